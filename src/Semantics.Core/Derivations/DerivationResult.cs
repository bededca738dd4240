namespace Semantics;

/// <summary>A derivation, or the diagnostics and the partial derivation that say why there is none.</summary>
public sealed class DerivationResult : Result<Derivation>
{
    /// <summary>A success.</summary>
    public DerivationResult(Derivation derivation, IEnumerable<Diagnostic>? warnings = null)
        : base(derivation, warnings)
    {
    }

    /// <summary>A failure, reported by its own diagnostic.</summary>
    public DerivationResult(Failure failure)
        : this([failure?.ToDiagnostic() ?? throw new ArgumentNullException(nameof(failure))], failure)
    {
    }

    /// <summary>A failure with any number of diagnostics, and the partial derivation of the first if there is one.</summary>
    public DerivationResult(IEnumerable<Diagnostic> diagnostics, Failure? failure = null)
        : base(diagnostics) => Failure = failure;

    /// <summary>The partial derivation. Null after a success, and where work stopped at a limit or a syntax error.</summary>
    public Failure? Failure { get; }

    /// <summary>A success with no warnings.</summary>
    public static implicit operator DerivationResult(Derivation derivation) => new(derivation);

    /// <summary>A failure, reported by its own diagnostic.</summary>
    public static implicit operator DerivationResult(Failure failure) => new(failure);

    /// <summary>A failure with no partial derivation.</summary>
    public static implicit operator DerivationResult(Diagnostic diagnostic) => new([diagnostic]);
}
