using Antlr4.Runtime;
using static Semantics.Diagnostic;
using static Semantics.MinHs.Generated.MinHsParser;

namespace Semantics.MinHs;

/// <summary>Failures whose rule alone would not say what went wrong. Where this gives null, Core's wording stands.</summary>
internal static class MinHsWording
{
    public static string? Of(Failure failure) => failure switch
    {
        { Rule: "tapp", Kind: FailureKind.Mismatch, Proved: [], Premise: { } premise } =>
            $"{Quote(premise.Subject)} is given an argument, so rule tapp expects a function type for it, but found {Quote(failure.Found)}",
        { Rule: "trecfun" or "tfixF", Kind: FailureKind.Shape, Goal.Subject: Node node } =>
            $"rule {failure.Rule} expects a function type for a `{node.Operator}` with a parameter, but found {Quote(failure.Found)}",
        { Kind: FailureKind.Shape, Goal.Subject: Node("app", _) } => $"only a function can be given an argument, and {Quote(failure.Found)} is not one",
        _ => null,
    };

    public static Diagnostic? Of(SyntaxError error) => Hints(error).Distinct().ToList() is [_, ..] hints ? error.Diagnostic with { Notes = hints } : null;

    private static IEnumerable<string> Hints(SyntaxError error)
    {
        RuleContext construct = error.Context;
        for (; construct is TypeContext { Parent: not null }; construct = construct.Parent)
        {
            yield return "the types are `Nat`, `Bool` and `T1 -> T2`";
        }

        if (Form(error, construct) is { } form)
        {
            yield return form;
        }
    }

    private static string? Form(SyntaxError error, RuleContext construct) => construct switch
    {
        _ when error.Expects(TokenConstants.EOF) => error.Found.Text == "end" ? "no `let` is open here for `end` to close" : null,
        LambdaContext => "a function is written `lam x :: T => e`",
        RecFunContext => "a recursive function is written `recfun f :: (T1 -> T2) x => e`",
        LetContext => "a `let` is written `let x = e1 in e2 end`",
        IfContext => "an `if` is written `if e1 then e2 else e3`",
        _ => null,
    };
}
