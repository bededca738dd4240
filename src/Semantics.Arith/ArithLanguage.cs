using static Semantics.Arith.ArithSyntax;

namespace Semantics.Arith;

/// <summary>Arith: booleans and unary numbers. It has types, but evaluation does not check them.</summary>
public static class ArithLanguage
{
    /// <summary>The parser, the rules and all that follows from them.</summary>
    public static TermLanguage Definition { get; } = new("arith", ExprSort, new RuleSet([.. ArithTyping.Rules(), .. ArithSteps.Rules()]).WithWording(ArithWording.Of))
    {
        Extensions = [".arith", ".f"],
        Parser = ArithReader.Parser,
        Typing = Types,
        Step = Steps,
        Values = Value,
        BigStep = Evaluates,
        IsUntyped = true,
        Claims = ArithTheorems.Of,
    };

    /// <summary>The second strategy: an <c>if</c> evaluates its then-branch, its else-branch, and then its condition.</summary>
    public static TermLanguage BranchesFirst => field ??= Definition.With(ArithSteps.BranchesFirst(Definition.Rules), "arith-branches-first");
}
