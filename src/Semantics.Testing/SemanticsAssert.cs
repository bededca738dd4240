namespace Semantics.Testing;

/// <summary>
/// Assertions about derivations and runs, for any test framework. One that fails throws
/// <see cref="SemanticsAssertionException"/>, whose message is the explanation. Reaching a limit fails every assertion.
/// </summary>
public static partial class SemanticsAssert
{
    private const int ShownLength = 10_000;

    /// <summary>Asserts that there is a derivation, and gives it.</summary>
    public static Derivation Derives(DerivationResult result)
    {
        ArgumentNullException.ThrowIfNull(result);
        return result.Succeeded ? result.Value : throw Failed("Expected a derivation, but there is none.", result);
    }

    /// <summary>Asserts that a goal has a derivation, and gives the first.</summary>
    public static Derivation Derives(RuleSet rules, Statement goal, Limits? limits = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(rules);
        return Derives(rules.Derive(goal, limits, cancellation));
    }

    /// <summary>Asserts that there is no derivation, and gives the error that says why.</summary>
    public static Diagnostic DoesNotDerive(DerivationResult result)
    {
        ArgumentNullException.ThrowIfNull(result);
        return result.Succeeded ? throw Failed("Expected no derivation, but there is one.", result)
            : result.Diagnostics.FirstOrDefault(diagnostic => diagnostic.Severity == Severity.Error) ?? throw Failed("Expected no derivation, but the search did not end.", result);
    }

    /// <summary>Asserts that a goal has no derivation, and gives the error that says why.</summary>
    public static Diagnostic DoesNotDerive(RuleSet rules, Statement goal, Limits? limits = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(rules);
        return DoesNotDerive(rules.Derive(goal, limits, cancellation));
    }

    /// <summary>Asserts that one of the steps from a state leads to <paramref name="to"/>, and gives that step.</summary>
    public static Step<TState> StepsTo<TState>(ITransitionSystem<TState> system, TState from, TState to, Limits? limits = null, CancellationToken cancellation = default)
        where TState : notnull
    {
        var expectation = $"Expected {Quoted(from)} to step to {Quoted(to)}";
        var bound = Bound(system, limits, cancellation);
        return FailingAtLimits(expectation, () =>
        {
            var others = new List<object>();
            foreach (var step in bound.Successors(from))
            {
                if (EqualityComparer<TState>.Default.Equals(step.To, to))
                {
                    return step;
                }

                others.Add(step);
            }

            throw others is [Step first, ..] ? Failed($"{expectation}, but it steps to {Quoted(first.To)}{(others.Count > 1 ? " and elsewhere" : "")}.", [.. others])
                : bound.IsFinal(from) ? Failed($"{expectation}, but it is final.")
                : Failed($"{expectation}, but it is stuck.", bound.WhyStuck(from));
        });
    }

    /// <summary>Asserts that the run from a state ends in the final state <paramref name="value"/>.</summary>
    public static void EvaluatesTo<TState>(ITransitionSystem<TState> system, TState start, TState value, Limits? limits = null, CancellationToken cancellation = default)
        where TState : notnull
    {
        var end = system.Evaluate(start, limits, cancellation);
        if (end.Outcome != Outcome.Value || !EqualityComparer<TState>.Default.Equals(end.Last, value))
        {
            throw Failed($"Expected {Quoted(start)} to evaluate to {Quoted(value)}, but {Ending(end)}.", Shown(system, start, end, limits, cancellation));
        }
    }

    /// <summary>Asserts that a state is not final and has no step, and gives the error that says why.</summary>
    public static Diagnostic IsStuck<TState>(ITransitionSystem<TState> system, TState state, Limits? limits = null, CancellationToken cancellation = default)
        where TState : notnull
    {
        var expectation = $"Expected {Quoted(state)} to be stuck";
        var bound = Bound(system, limits, cancellation);
        return FailingAtLimits(expectation, () =>
            bound.IsFinal(state) ? throw Failed($"{expectation}, but it is final.")
            : bound.Successors(state).FirstOrDefault() is { } step ? throw Failed($"{expectation}, but it steps to {Quoted(step.To)}.", step)
            : new Evaluation<TState>(Outcome.Stuck, state, 0) { Failure = bound.WhyStuck(state) }.Diagnostic!);
    }

    /// <summary>Asserts that the run from a state ends in a stuck one, and gives the error that says why.</summary>
    public static Diagnostic GetsStuck<TState>(ITransitionSystem<TState> system, TState start, Limits? limits = null, CancellationToken cancellation = default)
        where TState : notnull
    {
        var end = system.Evaluate(start, limits, cancellation);
        return end.Outcome == Outcome.Stuck
            ? end.Diagnostic!
            : throw Failed($"Expected {Quoted(start)} to get stuck, but {Ending(end)}.", Shown(system, start, end, limits, cancellation));
    }

    private static string Ending<TState>(Evaluation<TState> end)
        where TState : notnull => end.Outcome switch
        {
            Outcome.Value => $"its value is {Quoted(end.Last)}",
            Outcome.Stuck => $"it gets stuck at {Quoted(end.Last)}",
            Outcome.Cycle => "it never ends",
            _ => "it reached a limit",
        };

    /// <summary>The whole run if it is short enough to read, or else its end.</summary>
    private static object Shown<TState>(ITransitionSystem<TState> system, TState start, Evaluation<TState> end, Limits? limits, CancellationToken cancellation)
        where TState : notnull => end is { StepCount: <= 50, Outcome: not Outcome.Limit } ? system.Trace(start, limits, cancellation) : end;

    private static ITransitionSystem<TState> Bound<TState>(ITransitionSystem<TState> system, Limits? limits, CancellationToken cancellation)
        where TState : notnull => (system ?? throw new ArgumentNullException(nameof(system))).Within(limits ?? Limits.Default, cancellation);

    private static T FailingAtLimits<T>(string expectation, Func<T> assert)
    {
        try
        {
            return assert();
        }
        catch (DiagnosticException exception)
        {
            throw Failed($"{expectation}, but the search for a step did not end.", exception.Diagnostic);
        }
    }

    private static SemanticsAssertionException Failed(string heading, params object?[] evidence) =>
        new(string.Join('\n', [heading, .. evidence.OfType<object>().Select(each => Cut(Snapshot.Of(each), ShownLength))]));

    private static string Quoted(object value) => $"`{(value is Term term ? term.ToString(200) : Cut(Snapshot.Of(value), 200))}`";

    private static string Cut(string text, int length) => text.Length <= length ? text : text[..(char.IsHighSurrogate(text[length - 1]) ? length - 1 : length)] + "...";
}
