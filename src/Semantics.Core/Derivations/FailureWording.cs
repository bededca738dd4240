namespace Semantics;

/// <summary>What a rule wants, where that is better said than shown: "a number", "`true` or `false`".</summary>
internal sealed record Description(string Text)
{
    public override string ToString() => Text;
}

/// <summary>The message and code of a failure whose language gives none.</summary>
internal static class FailureWording
{
    public static string Code(Failure failure) => failure.Kind switch
    {
        _ when failure.IsUnbound => DiagnosticCodes.Unbound,
        FailureKind.Mismatch => DiagnosticCodes.Mismatch,
        FailureKind.Condition => DiagnosticCodes.FalseCondition,
        FailureKind.Shape => DiagnosticCodes.WrongShape,
        _ => DiagnosticCodes.NoRule,
    };

    public static string Message(Failure failure)
    {
        var rule = failure.Rule is null ? null : $"rule {failure.Rules ?? failure.Rule}";
        var subject = Display.Quoted(failure.Goal.Subject ?? failure.Goal);
        return failure.Kind switch
        {
            _ when failure.IsUnbound => $"{Display.Quoted(failure.Found)} is a free variable: nothing binds it here ({rule})",
            FailureKind.Mismatch => Mismatch(failure, rule),
            FailureKind.Shape => $"{rule ?? "the rule"} needs {SortUnlessSubjects(failure)}{Describe(failure.Expected)}, but found {Display.Quoted(failure.Found)}",
            FailureKind.Condition => $"{rule ?? "the rule"} does not apply to {subject}: it needs {Display.Quoted(failure.Condition)}",
            FailureKind.Premise => $"{rule ?? "the rule"} needs {Display.Quoted(failure.Premise)}, which cannot be derived",
            _ when failure.Goal.Judgment is Category category => $"{subject} is not {Display.WithArticle(category.Name)}",
            _ when failure.Goal.Subject is Variable => $"{subject} is a free variable, and no {failure.Goal.Judgment} rule applies to it",
            _ => $"no {failure.Goal.Judgment} rule applies to {subject}",
        };
    }

    public static string Describe(object? expected) => expected switch
    {
        Description description => description.Text,
        CategoryMetavariable member => Display.WithArticle(member.Category.Name),
        Metavariable { Literals: ILiteralOperator family } => Display.WithArticle(family.Noun),
        Metavariable { IsVariable: true } => "a variable",
        Term { IsPattern: true } => $"the form {Display.Quoted(expected)}",
        _ => Display.Quoted(expected),
    };

    /// <summary>Says "type" before an annotation that is not as the rule wants.</summary>
    private static string SortUnlessSubjects(Failure failure) =>
        failure is { Expected: Term { IsPattern: false } expected, Goal.Subject: Term subject } && expected.Sort != subject.Sort ? $"{expected.Sort} " : "";

    private static string Mismatch(Failure failure, string? rule)
    {
        var statement = failure.Premise ?? failure.Goal;
        var role = statement.Judgment.Outputs is [.., var last] ? statement.Judgment.Positions[last].Name : "result";
        var expected = Describe(failure.Expected);
        var wanted = expected.StartsWith('`') ? $"{role} {expected}" : failure.Expected is Term and not Metavariable ? $"{Display.WithArticle(role)} of {expected}" : expected;
        var about = Equals(statement.Subject, failure.Found) ? "" : $" for {Display.Quoted(statement.Subject ?? statement)}";
        return $"{(rule is null ? "expected" : $"{rule} expects")} {wanted}{about}, but found {Display.Quoted(failure.Found)}";
    }
}
