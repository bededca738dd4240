namespace Semantics;

/// <summary>
/// A run over states of any type, with every step. Steps are taken when they are asked for, and are kept.
/// Members that speak of the end take all that remain. Safe to share between threads.
/// </summary>
public abstract class Trace
{
    private protected Trace()
    {
    }

    /// <summary>The first state.</summary>
    public object Start => UntypedStart;

    /// <summary>The steps, lazily. In a cycle, the last one leads to the state that came before.</summary>
    public IEnumerable<Step> Steps => UntypedSteps;

    /// <summary>The last state.</summary>
    public object Last => UntypedLast;

    /// <summary>How the run ended.</summary>
    public abstract Outcome Outcome { get; }

    /// <summary>Why the run has no value. Null if it has one.</summary>
    public abstract Diagnostic? Diagnostic { get; }

    /// <summary>Why a stuck state has no step, if the system can say.</summary>
    public abstract Failure? Failure { get; }

    /// <summary>Whether the last state is blocked.</summary>
    public bool IsMaximal => Outcome is Outcome.Value or Outcome.Stuck;

    /// <summary>Whether the last state is final.</summary>
    public bool IsComplete => Outcome is Outcome.Value;

    private protected abstract object UntypedStart { get; }

    private protected abstract IEnumerable<Step> UntypedSteps { get; }

    private protected abstract object UntypedLast { get; }

    /// <summary>The derivation of <c>start →* last</c>, by <c>crt1</c> and <c>crt2</c>.</summary>
    public Derivation ToDerivation() => Closures.ReflexiveTransitive([.. Steps], Last);
}

/// <summary>A run with every step. See <see cref="Trace"/>.</summary>
public sealed class Trace<TState> : Trace
    where TState : notnull
{
    private readonly List<Step<TState>> taken = [];
    private readonly Func<Step<TState>?>? takeStep;
    private readonly Func<Evaluation<TState>> end;

    /// <summary>A trace whose steps come from <paramref name="takeStep"/>, and whose end is known once that gives null.</summary>
    internal Trace(TState start, Func<Step<TState>?> takeStep, Func<Evaluation<TState>> end) => (Start, this.takeStep, this.end) = (start, takeStep, end);

    /// <summary>A trace that is already over.</summary>
    internal Trace(TState start, IEnumerable<Step<TState>> steps, Evaluation<TState> end) => (Start, taken, this.end) = (start, [.. steps], () => end);

    /// <summary>The first state.</summary>
    public new TState Start { get; }

    /// <summary>The steps, lazily. In a cycle, the last one leads to the state that came before.</summary>
    public new IEnumerable<Step<TState>> Steps
    {
        get
        {
            for (var i = 0; StepAt(i) is { } step; i++)
            {
                yield return step;
            }
        }
    }

    /// <summary>The first state, then the one after each step, lazily.</summary>
    public IEnumerable<TState> States => Steps.Select(step => step.To).Prepend(Start);

    /// <summary>The last state.</summary>
    public new TState Last => End.Last;

    /// <inheritdoc/>
    public override Outcome Outcome => End.Outcome;

    /// <inheritdoc/>
    public override Diagnostic? Diagnostic => End.Diagnostic?.OrAt((Start as Term)?.Span);

    /// <inheritdoc/>
    public override Failure? Failure => End.Failure;

    private protected override object UntypedStart => Start;

    private protected override IEnumerable<Step> UntypedSteps => Steps;

    private protected override object UntypedLast => Last;

    private Evaluation<TState> End
    {
        get
        {
            StepAt(int.MaxValue);
            return end();
        }
    }

    private Step<TState>? StepAt(int index)
    {
        lock (taken)
        {
            while (taken.Count <= index && takeStep?.Invoke() is { } step)
            {
                taken.Add(step);
            }

            return index < taken.Count ? taken[index] : null;
        }
    }
}
