namespace Semantics;

/// <summary>
/// Carries a diagnostic out of code that has no result to put it in: a lazy sequence that reaches a limit, a tree builder,
/// or the <see cref="Result{T}.Value"/> of a failure. Methods that return a result catch it.
/// </summary>
public sealed class DiagnosticException(Diagnostic diagnostic) : Exception
{
    /// <summary>What went wrong.</summary>
    public Diagnostic Diagnostic { get; } = diagnostic;

    /// <inheritdoc/>
    public override string Message => Diagnostic.Format();
}
