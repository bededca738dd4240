using static Semantics.MinHs.MinHsSyntax;

namespace Semantics.MinHs;

/// <summary>MinHs: a call-by-name functional language with natural numbers, booleans and <c>recfun</c>.</summary>
public static class MinHsLanguage
{
    /// <summary>The parser, the rules and all that follows from them. To read a term that holds <c>fix</c>, parse it with its sort.</summary>
    public static TermLanguage Definition { get; } = new("minhs", ExprSort, new RuleSet([.. MinHsTyping.Rules(), .. MinHsSteps.Rules()]).WithWording(MinHsWording.Of))
    {
        Extensions = [".minhs"],
        Parser = MinHsReader.Parser,
        Typing = Types,
        Step = Steps,
        Values = Value,
        Claims = MinHsTheorems.Of,
    };
}
