using System.Diagnostics.CodeAnalysis;

namespace Semantics;

/// <summary>Reads the text of a literal, in the manner of <c>TryParse</c>.</summary>
public delegate bool LiteralParser<T>(string text, [MaybeNullWhen(false)] out T value);

/// <summary>What Core needs of a family of literals without knowing the type of their values.</summary>
internal interface ILiteralOperator
{
    string Noun { get; }

    IReadOnlyList<Term> Samples { get; }

    Term? Parse(string text);

    string Print(Term literal, int maxLength);
}

/// <summary>A family of literals, such as <c>num[0]</c>, <c>num[1]</c>…, declared through a <see cref="Sort"/>.</summary>
public sealed class LiteralOperator<T> : Operator, ILiteralOperator
    where T : notnull
{
    private readonly string noun;
    private readonly Func<T, string> print;
    private readonly LiteralParser<T> parse;
    private readonly T[] samples;
    private readonly Func<T, bool>? admits;

    internal LiteralOperator(string name, Sort sort, string noun, Func<T, string> print, LiteralParser<T> parse, T[] samples, Func<T, bool>? admits = null)
        : base(name, sort, [], null) => (this.noun, this.print, this.parse, this.samples, this.admits) = (noun, print, parse, samples, admits);

    string ILiteralOperator.Noun => noun;

    IReadOnlyList<Term> ILiteralOperator.Samples => [.. samples.Select(sample => this[sample])];

    /// <summary>The literal that holds <paramref name="value"/>.</summary>
    /// <exception cref="ArgumentOutOfRangeException">It is negative, and these are the natural numbers.</exception>
    public Literal<T> this[T value] => Admitted(value) ?? throw new ArgumentOutOfRangeException(nameof(value), $"{Name} cannot hold {print(value)}.");

    /// <summary>A metavariable for rules, which stands for any of these literals.</summary>
    public Metavariable<T> Meta(string name) => new(name, this);

    /// <summary>A literal that a rule computes from another.</summary>
    /// <param name="display">How it reads in the rule, with <c>{0}</c> for the argument.</param>
    /// <param name="argument">The literal to compute from.</param>
    /// <param name="compute">A pure function. The rule does not apply where a natural number would be negative.</param>
    public Term Compute<TArgument>(string display, Metavariable<TArgument> argument, Func<TArgument, T> compute)
        where TArgument : notnull =>
        new ComputedPattern(Sort, $"⟦{display}⟧", [argument], values => Admitted(compute(((Literal<TArgument>)values[0]).Value))) { Yields = this };

    /// <summary>A literal that a rule computes from two others.</summary>
    /// <param name="display">How it reads in the rule, with <c>{0}</c> and <c>{1}</c> for the arguments.</param>
    /// <param name="left">The first literal to compute from.</param>
    /// <param name="right">The second.</param>
    /// <param name="compute">A pure function. The rule does not apply where a natural number would be negative.</param>
    public Term Compute<TLeft, TRight>(string display, Metavariable<TLeft> left, Metavariable<TRight> right, Func<TLeft, TRight, T> compute)
        where TLeft : notnull
        where TRight : notnull =>
        new ComputedPattern(Sort, $"⟦{display}⟧", [left, right], values => Admitted(compute(((Literal<TLeft>)values[0]).Value, ((Literal<TRight>)values[1]).Value))) { Yields = this };

    Term? ILiteralOperator.Parse(string text) => parse(text, out var value) ? Admitted(value) : null;

    string ILiteralOperator.Print(Term literal, int maxLength) => ((Literal<T>)literal).Value switch
    {
        // Decimal conversion is superlinear, so a number that would be cut anyway is only described.
        System.Numerics.BigInteger number when number.GetBitLength() is var bits && bits / 4 > Math.Max(maxLength, 1000) => $"<a number of {Display.Number(bits)} bits>",
        var value => print(value),
    };

    internal override string? Misfit(ReadOnlySpan<Term> arguments) => $"{Name} holds {Display.WithArticle(noun)}, not terms; in a rule, use its Meta or Compute";

    private Literal<T>? Admitted(T value) => admits is null || admits(value) ? new(this, value) : null;
}
