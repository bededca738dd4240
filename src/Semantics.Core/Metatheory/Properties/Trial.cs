namespace Semantics;

/// <summary>What the check of one case is handed: its limits, and a place to say which rules fired.</summary>
public sealed class Trial
{
    internal Trial(TestOptions options) => (Limits, Cancellation) = (options.Limits, options.Cancellation);

    /// <summary>Bounds on the work for this case. A <see cref="DiagnosticException"/> for a limit discards it.</summary>
    public Limits Limits { get; }

    /// <summary>Stops the test.</summary>
    public CancellationToken Cancellation { get; }

    internal HashSet<string> Fired { get; } = [];

    /// <summary>Counts every rule of a derivation as fired, and gives the derivation back.</summary>
    public Derivation Cover(Derivation derivation)
    {
        ArgumentNullException.ThrowIfNull(derivation);
        foreach (var node in derivation.Nodes())
        {
            Fired.Add(node.Rule);
        }

        return derivation;
    }
}
