namespace Semantics;

/// <summary>A constructor of terms, declared through a <see cref="Semantics.Sort"/>. Equal only to itself.</summary>
public class Operator
{
    private static int declared;

    internal Operator(string name, Sort sort, Valence[] arguments, Notation? notation)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        notation?.RequireFits(name, arguments);
        (Name, Sort, Arguments, Notation) = (name, sort, arguments, notation);
    }

    /// <summary>Its name in abstract form.</summary>
    public string Name { get; }

    /// <summary>The sort of the terms that it makes.</summary>
    public Sort Sort { get; }

    /// <summary>The shapes of its arguments.</summary>
    public IReadOnlyList<Valence> Arguments { get; }

    internal Notation? Notation { get; }

    /// <summary>A small number for dispatch tables and hashes. It differs from run to run, so nothing may be ordered by it.</summary>
    internal int Id { get; } = Interlocked.Increment(ref declared);

    /// <summary>The operators that this one stands for in a rule, if it was made by <see cref="AnyOf"/>.</summary>
    internal Operator[]? Members { get; private init; }

    /// <summary>Applies the operator to terms, which gives a term, or to patterns, which gives a pattern.</summary>
    /// <exception cref="ArgumentException">The terms do not fit. For patterns, the rule set reports that by the rule's name.</exception>
    public Term this[params ReadOnlySpan<Term> arguments]
    {
        get
        {
            var isPattern = false;
            foreach (var argument in arguments)
            {
                ArgumentNullException.ThrowIfNull(argument, nameof(arguments));
                isPattern |= argument.IsPattern;
            }

            return !isPattern && Misfit(arguments) is { } misfit ? throw new ArgumentException(misfit, nameof(arguments)) : new Node(this, arguments);
        }
    }

    /// <summary>
    /// A stand-in for several operators of one shape, like <c>op</c> in <c>e1 op e2</c>.
    /// A rule that uses it holds for each of them.
    /// </summary>
    public static Operator AnyOf(string name, params IEnumerable<Operator> members)
    {
        Operator[] all = [.. members];
        if (all.Length == 0)
        {
            throw new ArgumentException($"{name} must stand for at least one operator.", nameof(members));
        }

        var first = all[0];
        return new(name, first.Sort, [.. first.Arguments], first.Notation?.IsInfix == true ? Notation.NonAssociative(name, 0) : null) { Members = all };
    }

    /// <inheritdoc/>
    public override string ToString() => Name;

    /// <summary>Why the operator cannot take these arguments, or null if it can.</summary>
    internal virtual string? Misfit(ReadOnlySpan<Term> arguments)
    {
        if (arguments.Length != Arguments.Count)
        {
            return $"{Name} takes {Display.Count(Arguments.Count, "argument")}, but is given {arguments.Length}";
        }

        for (var i = 0; i < arguments.Length; i++)
        {
            if (!Arguments[i].Admits(arguments[i]))
            {
                return $"argument {i + 1} of {Name} must have sort {Arguments[i]}, but {Display.Quoted(arguments[i])} has sort {Valence.Of(arguments[i])}";
            }
        }

        return null;
    }
}
