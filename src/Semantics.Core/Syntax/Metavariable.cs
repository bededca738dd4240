using System.Runtime.CompilerServices;

namespace Semantics;

/// <summary>
/// A name in a rule that stands for any term of a sort, a category or a family of literals, or for any variable.
/// Where it occurs twice it stands for α-equivalent terms. Equal only to itself.
/// </summary>
public class Metavariable : Term
{
    internal Metavariable(string name, Sort sort)
    {
        ArgumentException.ThrowIfNullOrEmpty(name);
        Name = name;
        Sort = sort;
        Free = FreeSets.Pattern;
        Shape = RuntimeHelpers.GetHashCode(this);
    }

    /// <summary>The name shown in rules.</summary>
    public string Name { get; }

    /// <inheritdoc/>
    public sealed override Sort Sort { get; }

    internal bool IsVariable { get; init; }

    /// <summary>The family of literals that it is confined to, if any.</summary>
    internal Operator? Literals { get; private protected init; }

    /// <summary>The pattern <c>x.body</c>. A rule renames the variable where it would capture.</summary>
    public Term Dot(Term body)
    {
        ArgumentNullException.ThrowIfNull(body);
        return new BinderPattern(this, body);
    }

    /// <summary>The term that this context gives to <paramref name="variable"/>, <c>Γ(x)</c>. If there is none, the rule does not apply.</summary>
    public Term Lookup(Term variable)
    {
        ArgumentNullException.ThrowIfNull(variable);
        return new LookupPattern(this, variable);
    }

    /// <summary>Whether <paramref name="term"/>, which has the right sort, is of the right kind. Categories are checked by rules.</summary>
    internal bool Admits(Term term) => IsVariable ? term is Variable : Literals is null || term.Head == Literals;
}

/// <summary>A metavariable for the literals of one family, whose value side conditions and computed terms can use.</summary>
public sealed class Metavariable<T> : Metavariable
    where T : notnull
{
    internal Metavariable(string name, LiteralOperator<T> family)
        : base(name, family.Sort) => Literals = family;
}
