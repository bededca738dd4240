using Antlr4.Runtime;
using static Semantics.Arith.ArithSyntax;
using static Semantics.Arith.Generated.ArithParser;
using static Semantics.Diagnostic;

namespace Semantics.Arith;

/// <summary>Failures in the terms of the operator at fault. Where this gives null, Core's wording stands.</summary>
internal static class ArithWording
{
    public static string? Of(Failure failure) => (failure.Goal.Subject, failure) switch
    {
        (Node node, { Kind: FailureKind.Shape }) when Needs(node) is { } needs => $"{needs}, but {Quote(node.Arguments[0])} is not one",
        (Node node, { Kind: FailureKind.Mismatch, Premise: { } premise }) when premise.Judgment == Evaluates && Needs(node) is { } needs =>
            $"{needs}, but {Quote(premise.Subject)} {(Equals(premise.Subject, failure.Found) ? "is not one" : $"evaluates to {Quote(failure.Found)}")}",
        _ => null,
    };

    public static Diagnostic? Of(SyntaxError error) => Hint(error) is { } hint ? error.Diagnostic with { Notes = [hint] } : null;

    private static string? Hint(SyntaxError error) => (error.Found.Type, error.Context) switch
    {
        (UNSUPPORTED, _) => "Arith has no variables; its words are `true`, `false`, `if`, `then`, `else`, `succ`, `pred` and `iszero`",
        (_, IfContext) when !error.Expects(TokenConstants.EOF) => "an `if` is written `if t1 then t2 else t3`",
        _ => null,
    };

    private static string? Needs(Node node) => node.Operator.Name switch
    {
        "succ" or "pred" or "iszero" => $"`{node.Operator}` needs a numeric value",
        "if" => "`if` needs a boolean as its condition",
        _ => null,
    };
}
