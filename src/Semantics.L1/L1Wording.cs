using Antlr4.Runtime;
using static Semantics.Diagnostic;
using static Semantics.L1.Generated.L1Parser;

namespace Semantics.L1;

/// <summary>Failures whose rule alone would not say what went wrong. Where this gives null, Core's wording stands.</summary>
internal static class L1Wording
{
    private const string FunctionForm = "a function is written `fn x : T => e`";

    public static string? Of(Failure failure) => failure switch
    {
        { Rule: "TAPP", Kind: FailureKind.Mismatch, Proved: [], Premise: { } premise } =>
            $"{Quote(premise.Subject)} is given an argument, so rule TAPP expects a function type for it, but found {Quote(failure.Found)}",
        { Rule: "TLETREC", Kind: FailureKind.Shape, Goal.Subject: Node(_, [Node("arrow", _), _]) } =>
            $"rule TLETREC expects type {Quote(failure.Expected)} for the parameter, as the function's type says, but found {Quote(failure.Found)}",
        { Rule: "TLETREC", Kind: FailureKind.Shape } => $"rule TLETREC expects a function type for a `let rec`, but found {Quote(failure.Found)}",
        { Rule: "β", Kind: FailureKind.Shape } => $"only a function can be given an argument, and {Quote(failure.Found)} is not one",
        _ => null,
    };

    public static Diagnostic? Of(SyntaxError error) => Hints(error).Distinct().ToList() is [_, ..] hints ? error.Diagnostic with { Notes = hints } : null;

    private static IEnumerable<string> Hints(SyntaxError error)
    {
        RuleContext construct = error.Context;
        for (; construct is TypeContext { Parent: not null }; construct = construct.Parent)
        {
            yield return "the types are `int`, `bool` and `T1 -> T2`";
        }

        if (Form(error, construct) is { } form)
        {
            yield return form;
        }
    }

    private static string? Form(SyntaxError error, RuleContext construct) => construct switch
    {
        _ when error.Found is { TokenIndex: >= 2 and var index } && error.Tokens.Get(index - 2).Text is "fun" or "lam" or "lambda" => FunctionForm,
        _ when error.Expects(TokenConstants.EOF) => error.Found.Text == "end" ? "no `let` is open here for `end` to close" : null,
        FunctionContext => FunctionForm,
        LetContext { recursive: null } => "a `let` is written `let x : T = e1 in e2 end`",
        LetContext => "a `let rec` is written `let rec f : T1 -> T2 = fn x : T1 => e1 in e2 end`",
        IfContext => "an `if` is written `if e1 then e2 else e3`",
        NegativeContext => "only a number takes a sign; to negate anything else, write `0 - e`",
        _ => null,
    };
}
