namespace Semantics.Eab;

/// <summary>Failures in the terms of the operator at fault. Where this gives null, Core's wording stands.</summary>
internal static class EabWording
{
    private const int QuotedLength = 60;

    public static string? Of(Failure failure) => (failure, failure.Goal.Subject) switch
    {
        ({ Kind: FailureKind.Shape }, Node("suma", _)) => $"`+` needs numbers, but {Quoted(failure.Found)} is not one",
        ({ Kind: FailureKind.Shape }, Node("prod", _)) => $"`*` needs numbers, but {Quoted(failure.Found)} is not one",
        ({ Kind: FailureKind.Shape }, Node("suc" or "pred" or "iszero", _) node) => $"`{node.Operator}` needs a number, but {Quoted(failure.Found)} is not one",
        ({ Kind: FailureKind.Shape }, Node("if", _)) => $"the condition of `if` must be `true` or `false`, but is {Quoted(failure.Found)}",
        ({ Kind: FailureKind.Mismatch, Premise: { } premise }, Node node) when Role(node, failure.Proved.Count) is { } role =>
            $"{role} must be {failure.Expected}, but {Quoted(premise.Subject)} is {failure.Found} (rule {failure.Rule})",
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

    private static string Quoted(object? term) => $"`{(term as Term)?.ToString(QuotedLength)}`";
}
