namespace Semantics;

/// <summary>What was asked of a student, and the bounds on the work of grading.</summary>
public sealed record GradeOptions
{
    /// <summary>
    /// The program that the conclusion must be about, or the whole statement that it must be. A typing must then have the
    /// empty context, and a run must go on to its end. If there are several programs, each needs its conclusion.
    /// </summary>
    public SourceText? Against { get; init; }

    /// <summary>The judgment that the conclusion must have. A trace counts as <see cref="JudgmentKind.Steps"/>. By default any will do.</summary>
    public JudgmentKind? Judgment { get; init; }

    /// <summary>Bounds on the work.</summary>
    public Limits Limits { get; init; } = Limits.Default;

    /// <summary>Stops the work.</summary>
    public CancellationToken Cancellation { get; init; }
}
