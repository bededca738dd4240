namespace Semantics;

// The same theorems for rules that are code, over the caller's own generator.
public static partial class Theorems
{
    private const string ReadsBack = "What is printed reads back as itself.";

    /// <summary>A state, and each state that it reaches, has at most one successor.</summary>
    public static Property Determinism<TState>(ITransitionSystem<TState> system, Generator<TState> states)
        where TState : notnull => Steps(system).Determinism(states);

    /// <summary>A final state takes no step.</summary>
    public static Property ValuesAreNormalForms<TState>(ITransitionSystem<TState> system, Generator<TState> states)
        where TState : notnull => Steps(system).ValuesAreNormalForms(states);

    /// <summary>All the runs from a state that end, end in one state.</summary>
    public static Property UniqueNormalForms<TState>(ITransitionSystem<TState> system, Generator<TState> states)
        where TState : notnull => Steps(system).UniqueNormalForms(states);

    /// <summary>The run from a state ends within <see cref="Limits.MaxSteps"/>.</summary>
    public static Property Termination<TState>(ITransitionSystem<TState> system, Generator<TState> states)
        where TState : notnull => Steps(system).Termination(states);

    /// <summary>A well-typed state is final or takes a step.</summary>
    /// <param name="system">The steps.</param>
    /// <param name="states">The cases. Those that are not well typed are discarded.</param>
    /// <param name="typing">Derives the type of a state.</param>
    /// <param name="mayBeStuck">Says, from why a state is stuck, whether it is a stated exception.</param>
    public static Property Progress<TState>(ITransitionSystem<TState> system, Generator<TState> states, Func<TState, DerivationResult> typing, Func<Failure, bool>? mayBeStuck = null)
        where TState : notnull
    {
        ArgumentNullException.ThrowIfNull(typing);
        return Steps(system).Progress(states, (_, state, trial) => typing(state) is { Succeeded: true } typed ? [trial.Cover(typed.Value)] : null, mayBeStuck);
    }

    /// <summary>A step keeps the type of a state, which is the output of its typing derivation.</summary>
    /// <param name="system">The steps.</param>
    /// <param name="states">The cases. Those that are not well typed are discarded.</param>
    /// <param name="typing">Derives the type of a state.</param>
    public static Property Preservation<TState>(ITransitionSystem<TState> system, Generator<TState> states, Func<TState, DerivationResult> typing)
        where TState : notnull
    {
        ArgumentNullException.ThrowIfNull(typing);
        var checks = Steps(system);
        var property = Property.ForAll("preservation", states, (start, trial) => checks.AlongRun(start, trial, (state, steps) =>
            steps.Count > 0 && typing(state) is { Succeeded: true } before
                ? steps.Select(step => Keeps(trial.Cover(before.Value), step)).FirstOrDefault(result => result != CaseResult.Holds, CaseResult.Holds)
                : CaseResult.Discard));
        return property with { Claim = "If s : T and s → s', then s' : T." };

        CaseResult Keeps(Derivation before, Step<TState> step) => typing(step.To) switch
        {
            { Succeeded: false } after => CaseResult.Fails($"it steps to {Display.Quoted(step.To)}, which is not well typed", [before, step.Derivation], after.Failure),
            { Value: var after } when !Equals(after.Conclusion.Output, before.Conclusion.Output) => CaseResult.Fails(
                $"it steps to {Display.Quoted(step.To)}, which has type {Display.Quoted(after.Conclusion.Output)}, not {Display.Quoted(before.Conclusion.Output)}",
                [before, step.Derivation, after]),
            _ => CaseResult.Holds,
        };
    }

    /// <summary>Two semantics give equal results, such as an interpreter and a compiler.</summary>
    public static Property Agreement<T, TResult>(string name, Generator<T> cases, Func<T, TResult> one, Func<T, TResult> other)
        where T : notnull
    {
        ArgumentNullException.ThrowIfNull(one);
        ArgumentNullException.ThrowIfNull(other);
        return Property.ForAll(name, cases, item => (one(item), other(item)) is var (first, second) && !EqualityComparer<TResult>.Default.Equals(first, second)
            ? CaseResult.Fails($"one gives {Display.Quoted(first)}, and the other {Display.Quoted(second)}")
            : CaseResult.Holds);
    }

    /// <summary>What <paramref name="print"/> writes, <paramref name="parse"/> reads back as an equal value.</summary>
    public static Property PrintThenParse<T>(Generator<T> cases, Func<T, string> print, Func<string, Result<T>> parse)
        where T : notnull
    {
        ArgumentNullException.ThrowIfNull(print);
        ArgumentNullException.ThrowIfNull(parse);
        return Property.ForAll("print then parse", cases, item => AgreementChecks.ReadsBack(item, print(item), parse)) with { Claim = ReadsBack };
    }

    private static StepChecks<TState, TState> Steps<TState>(ITransitionSystem<TState> system)
        where TState : notnull => new(system ?? throw new ArgumentNullException(nameof(system)), state => state) { StatesAreCases = true };
}
