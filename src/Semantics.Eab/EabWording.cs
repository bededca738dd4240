using Antlr4.Runtime;
using static Semantics.Diagnostic;
using static Semantics.Eab.Generated.EabParser;

namespace Semantics.Eab;

/// <summary>Failures in the terms of the operator at fault. Where this gives null, Core's wording stands.</summary>
internal static class EabWording
{
    private const string Operators = "the operators of EAB are `+`, `*`, `suc`, `pred` and `iszero`";

    public static string? Of(Failure failure) => (failure, failure.Goal.Subject) switch
    {
        ({ Kind: FailureKind.Shape }, Node("suma", _)) => $"`+` needs numbers, but {Quote(failure.Found)} is not one",
        ({ Kind: FailureKind.Shape }, Node("prod", _)) => $"`*` needs numbers, but {Quote(failure.Found)} is not one",
        ({ Kind: FailureKind.Shape }, Node("suc" or "pred" or "iszero", _) node) => $"`{node.Operator}` needs a number, but {Quote(failure.Found)} is not one",
        ({ Kind: FailureKind.Shape }, Node("if", _)) => $"the condition of `if` must be `true` or `false`, but is {Quote(failure.Found)}",
        ({ Kind: FailureKind.Mismatch, Premise: { } premise }, Node node) when Role(node, failure.Proved.Count) is { } role =>
            $"{role} must be {failure.Expected}, but {Quote(premise.Subject)} is {failure.Found} (rule {failure.Rule})",
        _ => null,
    };

    public static Diagnostic? Of(SyntaxError error) => Hint(error) is { } hint ? error.Diagnostic with { Notes = [hint] } : null;

    private static string? Hint(SyntaxError error) => (error.Found, error.Context) switch
    {
        ({ Text: "-" or "/" or "<" or ">" or "&" or "|" or "!" or "and" or "or" }, _) => Operators,
        ({ Type: NAME or NUMBER or TRUE or FALSE } or { Text: "(" }, _) when error.Found.TokenIndex > 0 && error.Tokens.Get(error.Found.TokenIndex - 1) is { Type: NAME } name
            && (error.Found.TokenIndex == 1 || error.Tokens.Get(error.Found.TokenIndex - 2).Text != "let") => $"`{name.Text}` is read as a variable; {Operators}",
        ({ Text: "end" }, _) when error.Expects(TokenConstants.EOF) => "no `let` is open here for `end` to close",
        _ when error.Expects(TokenConstants.EOF) => null,
        (_, LetContext) => "a `let` is written `let x = e1 in e2 end`",
        (_, IfContext) => "an `if` is written `if e1 then e2 else e3`",
        _ => null,
    };

    private static string? Role(Node node, int premise) => (node.Operator.Name, premise) switch
    {
        ("suma", _) => "an operand of `+`",
        ("prod", _) => "an operand of `*`",
        ("suc" or "pred" or "iszero", _) => $"the argument of `{node.Operator}`",
        ("if", 0) => "the condition of `if`",
        ("if", 2) => "the `else` branch, like the `then` branch,",
        _ => null,
    };
}
