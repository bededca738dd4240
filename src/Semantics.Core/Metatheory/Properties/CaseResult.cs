namespace Semantics;

/// <summary>What a property says of one case. A <see cref="bool"/> converts to one. Immutable.</summary>
public sealed class CaseResult
{
    private CaseResult(string? message, Derivation[] derivations, Failure? failure) => (Message, Derivations, Failure) = (message, derivations, failure);

    /// <summary>The case meets the hypothesis and the conclusion.</summary>
    public static CaseResult Holds { get; } = new(null, [], null);

    /// <summary>The case does not meet the hypothesis, so it shows nothing.</summary>
    public static CaseResult Discard { get; } = new(null, [], null);

    /// <summary>What is wrong. Null unless the case fails.</summary>
    internal string? Message { get; }

    internal Derivation[] Derivations { get; }

    internal Failure? Failure { get; }

    /// <summary>A later state of the case's run, if that is where the property fails. It is a counterexample itself.</summary>
    internal object? Culprit { get; private init; }

    /// <summary><see cref="Holds"/> for true, and a failure for false.</summary>
    public static implicit operator CaseResult(bool holds) => holds ? Holds : Fails("the property is false of it");

    /// <summary>The case is a counterexample.</summary>
    /// <param name="message">What is wrong with it.</param>
    /// <param name="derivations">The derivations that show it.</param>
    /// <param name="failure">Why something that should be derivable is not.</param>
    public static CaseResult Fails(string message, IEnumerable<Derivation>? derivations = null, Failure? failure = null) =>
        new(message ?? throw new ArgumentNullException(nameof(message)), [.. derivations ?? []], failure);

    internal CaseResult At(object? culprit) => new(Message, Derivations, Failure) { Culprit = culprit };
}
