namespace Semantics.Arith;

/// <summary>Stuck terms in the words of the operator at fault. Where this gives null, Core's wording stands.</summary>
internal static class ArithWording
{
    private const int QuotedLength = 60;

    public static string? Of(Failure failure) => failure is { Kind: FailureKind.Shape, Goal.Subject: Node("succ" or "pred" or "iszero", [var operand]) node }
        ? $"`{node.Operator}` needs a numeric value, but `{operand.ToString(QuotedLength)}` is not one"
        : null;
}
