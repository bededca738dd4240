namespace Semantics.DeltaLang;

/// <summary>The transition system over configurations. It is deterministic, and a run-time error is a stuck state.</summary>
internal sealed class Interpreter(Limits limits, Action<string>? print, CancellationToken cancellation) : IEvaluator<Configuration>
{
    private const int StepsBetweenChecks = 1 << 14;

    public bool IsFinal(Configuration state) => state.IsFinal;

    public IEnumerable<Step<Configuration>> Successors(Configuration state) => !state.IsFinal && TryStep(state, out _) is { } step ? [step] : [];

    public Failure? WhyStuck(Configuration state) => !state.IsFinal && TryStep(state, out var error) is null ? FailureAt(state, error!) : null;

    public ITransitionSystem<Configuration> Within(Limits limits, CancellationToken cancellation) => new Interpreter(limits, print, cancellation);

    public Evaluation<Configuration> RunToEnd(Configuration start, Limits limits, CancellationToken cancellation)
    {
        var machine = new Machine(start.State, limits, cancellation) { Print = print };
        var (count, control, waiting) = (0L, start.State.Control, start.State.Waiting);
        try
        {
            for (; !machine.State.IsFinal; count++)
            {
                if (count % StepsBetweenChecks == 0)
                {
                    cancellation.ThrowIfCancellationRequested();
                }

                (control, waiting) = (machine.State.Control, machine.State.Waiting);
                if (count >= limits.MaxSteps)
                {
                    // As in a trace, a state that is stuck just at the limit is stuck.
                    new Machine(machine.Snapshot(), limits, cancellation).Step();
                    var limit = Phrases.Past(Codes.Steps, "the program did not end within", limits.MaxSteps, "steps", "max-steps", control.Heading.Span);
                    throw machine.Stop(limit);
                }

                machine.Step();
            }

            return new(Outcome.Value, new(machine.Snapshot()), count);
        }
        catch (DiagnosticException exception)
        {
            var (last, diagnostic) = (new Configuration(machine.Snapshot() with { Control = control, Waiting = waiting }), exception.Diagnostic);
            return diagnostic.Severity == Severity.Limit
                ? new(Outcome.Limit, last, count) { Diagnostic = diagnostic }
                : new(Outcome.Stuck, last, count) { Failure = FailureAt(last, diagnostic) };
        }
    }

    private static Failure FailureAt(Configuration state, Diagnostic error) =>
        new(FailureKind.NoRule, Step.Judgment[state]) { Code = error.Code, Message = error.Message, Span = error.Span, Notes = error.Notes };

    private Step<Configuration>? TryStep(Configuration from, out Diagnostic? error)
    {
        var machine = new Machine(from.State, limits, cancellation) { Changes = [] };
        try
        {
            var (rule, last) = (machine.Step(), machine.Current);
            var to = new Configuration(machine.Snapshot());
            var (heading, changes) = (last.Heading, Phrases.List(machine.Changes));
            var line = heading.Span is { } span && from.State.Frame.Depth > 0 ? Phrases.Line(span) + ": " : "";
            var action = last is Call { Source: FunctionCall call } ? call.ToString() : heading.ToString();
            error = null;
            return new(from, to, Derivation.Create(rule.Name, Step.Judgment[from, to], conditions: changes.Length > 0 ? [changes] : null, span: heading.Span))
            {
                Summary = $"{line}{action}{(changes.Length > 0 ? "  ⇒  " : "")}{changes}",
            };
        }
        catch (DiagnosticException exception) when (exception.Diagnostic.Severity != Severity.Limit)
        {
            error = exception.Diagnostic;
            return null;
        }
    }
}
