namespace Semantics;

/// <summary>How a chain of operators of one precedence groups.</summary>
public enum Associativity
{
    /// <summary><c>a + b + c</c> is <c>(a + b) + c</c>.</summary>
    Left,

    /// <summary><c>a -> b -> c</c> is <c>a -> (b -> c)</c>.</summary>
    Right,

    /// <summary>A chain needs parentheses.</summary>
    None,
}

/// <summary>
/// How an operator is written. A higher precedence binds tighter. In a template, <c>{1}</c> is the body of argument 1,
/// and <c>{1.0}</c> is the first variable that it binds.
/// </summary>
public sealed class Notation
{
    private Notation(string template, int? precedence, Associativity associativity)
    {
        ArgumentException.ThrowIfNullOrEmpty(template);
        ArgumentOutOfRangeException.ThrowIfNegative(precedence ?? 0, nameof(precedence));
        Template = new(template);
        Precedence = precedence ?? 0;
        Associativity = associativity;
        OpensLeft = precedence is not null && Template.Parts[0] is { Text: null, Binder: < 0 };
        OpensRight = precedence is not null && Template.Parts[^1] is { Text: null, Binder: < 0 };
    }

    internal Template Template { get; }

    internal int Precedence { get; }

    internal Associativity Associativity { get; }

    internal bool OpensLeft { get; }

    internal bool OpensRight { get; }

    internal bool IsInfix => OpensLeft && OpensRight && Template.Parts.Length == 3;

    internal bool IsPrefixOperator { get; private init; }

    internal bool IsApplication { get; private init; }

    internal Term? CountsFrom { get; private init; }

    /// <summary>The lowest precedence that the left operand may have without parentheses.</summary>
    internal int LeftLevel => Associativity == Associativity.Left || !OpensRight ? Precedence : Precedence + 1;

    /// <summary>The lowest precedence that the right operand takes in.</summary>
    internal int RightLevel => Associativity == Associativity.Right ? Precedence : Precedence + 1;

    /// <summary>An infix operator that groups to the left.</summary>
    public static Notation Left(string symbol, int precedence) => Infix(symbol, precedence, Associativity.Left);

    /// <summary>An infix operator that groups to the right.</summary>
    public static Notation Right(string symbol, int precedence) => Infix(symbol, precedence, Associativity.Right);

    /// <summary>An infix operator that does not chain.</summary>
    public static Notation NonAssociative(string symbol, int precedence) => Infix(symbol, precedence, Associativity.None);

    /// <summary>An operator before its one argument.</summary>
    public static Notation Prefix(string symbol, int precedence) => new(symbol + " {0}", precedence, Associativity.Right) { IsPrefixOperator = true };

    /// <summary>A prefix operator whose chains down to <paramref name="zero"/> print as decimal numerals.</summary>
    public static Notation Successor(string symbol, int precedence, Term zero) =>
        new(symbol + " {0}", precedence, Associativity.Right) { IsPrefixOperator = true, CountsFrom = zero };

    /// <summary>Two arguments side by side. The second is parenthesised if it starts with a sign or a prefix operator.</summary>
    public static Notation Application(int precedence) => new("{0} {1}", precedence, Associativity.Left) { IsApplication = true };

    /// <summary>Any form. With the defaults it reaches as far right as it can, like <c>if {0} then {1} else {2}</c>.</summary>
    public static Notation Mixfix(string template, int precedence = 0, Associativity associativity = Associativity.Right) => new(template, precedence, associativity);

    /// <summary>A form that never needs parentheses around itself or its arguments, like <c>let {1.0} = {0} in {1} end</c>.</summary>
    public static Notation Delimited(string template) => new(template, null, Associativity.None);

    internal void RequireFits(string name, Valence[] arguments)
    {
        foreach (var part in Template.Parts)
        {
            if (part.Text is null && (part.Argument >= arguments.Length || part.Binder >= arguments[part.Argument].Binds.Count))
            {
                throw new ArgumentException($"The notation \"{Template.Text}\" has a hole that {name} has no argument or variable for.");
            }
        }

        for (var argument = 0; argument < arguments.Length; argument++)
        {
            for (var binder = -1; binder < arguments[argument].Binds.Count; binder++)
            {
                if (!HasHole(argument, binder))
                {
                    throw new ArgumentException($"The notation \"{Template.Text}\" of {name} leaves out {{{argument}{(binder < 0 ? "" : $".{binder}")}}}.");
                }
            }
        }
    }

    private bool HasHole(int argument, int binder) => Array.Exists(Template.Parts, part => part.Argument == argument && part.Binder == binder);

    private static Notation Infix(string symbol, int precedence, Associativity associativity) =>
        new(symbol is ";" or "," ? $"{{0}}{symbol} {{1}}" : $"{{0}} {symbol} {{1}}", precedence, associativity);
}
