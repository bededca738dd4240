namespace Semantics;

/// <summary>How a run ended.</summary>
public enum Outcome
{
    /// <summary>In a final state.</summary>
    Value,

    /// <summary>In a state that is blocked but not final.</summary>
    Stuck,

    /// <summary>In a state that it had been in before, so it would never end.</summary>
    Cycle,

    /// <summary>At one of the <see cref="Limits"/>.</summary>
    Limit,
}

/// <summary>The end of a run, without the states on the way.</summary>
/// <param name="outcome">How it ended.</param>
/// <param name="last">The state that it ended in.</param>
/// <param name="stepCount">The number of steps that it took.</param>
public sealed class Evaluation<TState>(Outcome outcome, TState last, long stepCount)
    where TState : notnull
{
    /// <summary>How the run ended.</summary>
    public Outcome Outcome { get; } = outcome;

    /// <summary>The state that it ended in.</summary>
    public TState Last { get; } = last;

    /// <summary>The number of steps that it took.</summary>
    public long StepCount { get; } = stepCount;

    /// <summary>Why a stuck state has no step, if the system can say.</summary>
    public Failure? Failure { get; init; }

    /// <summary>Why there is no value. Null if there is one. By default it is made from the outcome and the failure.</summary>
    public Diagnostic? Diagnostic
    {
        get => field ??= Outcome switch
        {
            Outcome.Stuck => Failure?.ToDiagnostic() ?? new(DiagnosticCodes.Stuck, $"{Display.Quoted(Last)} is stuck: it is not final, and no rule applies to it", (Last as Term)?.Span),
            Outcome.Cycle => new(DiagnosticCodes.Cycle, $"the program never ends: it is in a cycle that comes back to {Display.Quoted(Last)}", (Last as Term)?.Span, Severity.Limit),
            Outcome.Limit => LimitDiagnostics.Steps(StepCount),
            _ => null,
        };
        init;
    }

    /// <summary>The final state, or the diagnostic.</summary>
    public Result<TState> ToResult() => Outcome == Outcome.Value ? new Result<TState>(Last) : Diagnostic!;

    /// <summary>The final state's text, or the diagnostic's.</summary>
    public override string ToString() => ToResult().ToString();

    /// <summary>The end of a run at a state that has no successor.</summary>
    internal static Evaluation<TState> Blocked(ITransitionSystem<TState> system, TState last, long stepCount) =>
        system.IsFinal(last) ? new(Outcome.Value, last, stepCount) : new(Outcome.Stuck, last, stepCount) { Failure = system.WhyStuck(last) };

    internal static Evaluation<TState> Stopped(DiagnosticException exception, TState last, long stepCount) =>
        new(exception.Diagnostic.Severity == Severity.Limit ? Outcome.Limit : Outcome.Stuck, last, stepCount) { Diagnostic = exception.Diagnostic };
}
