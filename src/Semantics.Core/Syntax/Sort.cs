using System.Globalization;
using System.Numerics;

namespace Semantics;

/// <summary>A kind of term, such as expression or type, and the maker of its operators. Equal only to itself.</summary>
/// <param name="name">A noun for messages, such as "expression".</param>
/// <param name="hasVariables">Whether variables are terms of this sort.</param>
public class Sort(string name, bool hasVariables = false)
{
    /// <summary>The noun used in messages.</summary>
    public string Name { get; } = name ?? throw new ArgumentNullException(nameof(name));

    /// <summary>Whether variables are terms of this sort.</summary>
    public bool HasVariables { get; } = hasVariables;

    /// <summary>Declares an operator that makes terms of this sort. With no notation it prints in abstract form.</summary>
    public Operator Operator(string name, IEnumerable<Valence> arguments, Notation? notation = null) => new(name, this, [.. arguments], notation);

    /// <summary>Declares an operator with no arguments, and gives its one term.</summary>
    /// <param name="name">Its name in abstract form.</param>
    /// <param name="text">How it prints, if not by its name.</param>
    public Node Constant(string name, string? text = null) => new(Operator(name, [], text is null ? null : Notation.Delimited(text)), []);

    /// <summary>Declares literals for the unbounded integers.</summary>
    public LiteralOperator<BigInteger> Integers(string name) => Numbers(name, NumberStyles.AllowLeadingSign, [0, 1, 2, -1, 3, 7]);

    /// <summary>Declares literals for the unbounded natural numbers.</summary>
    public LiteralOperator<BigInteger> Naturals(string name) => Numbers(name, NumberStyles.None, [0, 1, 2, 3, 7]);

    /// <summary>Declares the literals <c>true</c> and <c>false</c>.</summary>
    public LiteralOperator<bool> Booleans(string name) =>
        Literals<bool>(name, "boolean", truth => truth ? "true" : "false", bool.TryParse, [true, false]);

    /// <summary>Declares literals that hold values of an immutable type.</summary>
    /// <param name="name">The name in abstract form, as in <c>name[text]</c>.</param>
    /// <param name="noun">What messages call one, such as "number".</param>
    /// <param name="print">The text of a value.</param>
    /// <param name="parse">The inverse of <paramref name="print"/>.</param>
    /// <param name="samples">Values for generated terms, simplest first.</param>
    public LiteralOperator<T> Literals<T>(string name, string noun, Func<T, string> print, LiteralParser<T> parse, IEnumerable<T> samples)
        where T : notnull => new(name, this, noun, print, parse, [.. samples]);

    /// <summary>The valence of an argument that binds a variable of this sort in <paramref name="body"/>.</summary>
    public Valence Dot(Valence body)
    {
        ArgumentNullException.ThrowIfNull(body);
        return new([RequireVariables(), .. body.Binds], body.Sort);
    }

    /// <summary>A variable of this sort.</summary>
    public Variable Variable(string name) => new(name, RequireVariables());

    /// <summary>A metavariable for rules, which stands for any term of this sort.</summary>
    public Metavariable Meta(string name) => new(name, this);

    /// <summary>A metavariable for rules, which stands for any variable of this sort and can be bound.</summary>
    public Metavariable VariableMeta(string name) => new(name, RequireVariables()) { IsVariable = true };

    /// <summary>A term that a rule computes. Where <paramref name="compute"/> gives null, the rule does not apply.</summary>
    /// <param name="display">How it reads in the rule, with <c>{0}</c>, <c>{1}</c>… for the arguments.</param>
    /// <param name="arguments">Patterns whose instances are passed to <paramref name="compute"/>.</param>
    /// <param name="compute">A pure function.</param>
    public Term Compute(string display, IEnumerable<Term> arguments, Func<IReadOnlyList<Term>, Term?> compute) =>
        new ComputedPattern(this, display, [.. arguments], compute);

    /// <inheritdoc/>
    public override string ToString() => Name;

    private LiteralOperator<BigInteger> Numbers(string name, NumberStyles style, BigInteger[] samples) => new(
        name,
        this,
        "number",
        number => number.ToString(CultureInfo.InvariantCulture),
        (string text, out BigInteger number) => BigInteger.TryParse(text, style, CultureInfo.InvariantCulture, out number),
        samples,
        style == NumberStyles.None ? number => number.Sign >= 0 : null);

    private Sort RequireVariables() =>
        HasVariables ? this : throw new InvalidOperationException($"The sort {Name} has no variables. Declare it with hasVariables: true.");
}
