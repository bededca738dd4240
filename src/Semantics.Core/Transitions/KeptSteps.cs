namespace Semantics;

/// <summary>Bounds the memory of steps that are kept with their derivations. Their number does not, because states may grow.</summary>
internal sealed class KeptSteps(Limits limits)
{
    private long nodes;

    public Diagnostic Full => LimitDiagnostics.DerivationSize(limits);

    public bool HasRoomFor(Step step) => (nodes += step.Derivation.Size) <= limits.MaxSearchDepth;

    /// <exception cref="DiagnosticException">The steps so far are too large.</exception>
    public void Add(Step step)
    {
        if (!HasRoomFor(step))
        {
            throw new DiagnosticException(Full);
        }
    }
}
