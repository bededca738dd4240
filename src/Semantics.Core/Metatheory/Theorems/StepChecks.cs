namespace Semantics;

/// <summary>The claims about a transition system, for cases that are states or that start one.</summary>
/// <param name="system">The system.</param>
/// <param name="start">The state that a case starts in.</param>
internal sealed class StepChecks<T, TState>(ITransitionSystem<TState> system, Func<T, TState> start)
    where T : notnull
    where TState : notnull
{
    /// <summary>How far a case's run is followed by the claims about one step, each state being a further test.</summary>
    public const int StepsFollowed = 20;

    private const int StepsCompared = 50;
    private const int StepsShown = 3;

    /// <summary>Whether a case is its own first state, so that any later state could be a case too.</summary>
    public bool StatesAreCases { get; init; }

    public Property Determinism(Generator<T> cases) => Property.ForAll("determinism", cases, (item, trial) => AlongRun(item, trial, (state, steps) =>
        steps.Find(step => !step.To.Equals(steps[0].To)) is { } other
            ? CaseResult.Fails($"{Display.Quoted(state)} steps both to {Display.Quoted(steps[0].To)} and to {Display.Quoted(other.To)}", [steps[0].Derivation, other.Derivation])
            : steps.Count > 0 ? CaseResult.Holds : CaseResult.Discard))
        with
    { Claim = "If s → s1 and s → s2, then s1 = s2." };

    public Property ValuesAreNormalForms(Generator<T> cases, Func<TState, IEnumerable<Derivation>>? whyFinal = null) =>
        Property.ForAll("values are normal forms", cases, (item, trial) => AlongRun(item, trial, (state, steps) =>
            !system.IsFinal(state) ? CaseResult.Discard
            : steps.Count == 0 ? CaseResult.Holds
            : CaseResult.Fails($"{Display.Quoted(state)} is a value, but steps to {Display.Quoted(steps[0].To)}", [.. whyFinal?.Invoke(state) ?? [], steps[0].Derivation])))
        with
        { Claim = "A value takes no step." };

    public Property NormalFormsAreValues(Generator<T> cases) => Property.ForAll("normal forms are values", cases, (item, trial) => AlongRun(item, trial, (state, steps) =>
        steps.Count > 0 ? CaseResult.Discard : system.IsFinal(state) ? CaseResult.Holds : Stuck(state, "", [])))
        with
    { Claim = "A state that takes no step is a value." };

    /// <summary>A stuck state fails, unless <paramref name="typing"/> gives null for it or its failure is excused.</summary>
    public Property Progress(Generator<T> cases, Func<T, TState, Trial, Derivation[]?> typing, Func<Failure, bool>? except) => Property.ForAll("progress", cases, (item, trial) =>
        typing(item, start(item), trial) is null ? CaseResult.Discard : AlongRun(item, trial, (state, steps) =>
            steps.Count > 0 || system.IsFinal(state) ? CaseResult.Holds
            : (except is not null && system.WhyStuck(state) is { } failure && except(failure)) || typing(item, state, trial) is not { } typed ? CaseResult.Discard
            : Stuck(state, StatesAreCases ? " is well typed, but it" : " is reached from a well-typed program, but it", typed)))
        with
    { Claim = "A closed, well-typed term is a value or takes a step." };

    public Property UniqueNormalForms(Generator<T> cases) => Property.ForAll("unique normal forms", cases, (item, trial) =>
    {
        var graph = system.Graph(start(item), trial.Limits, trial.Cancellation);
        foreach (var edge in graph.Edges.Take(StepsFollowed))
        {
            trial.Cover(edge.Step.Derivation);
        }

        return graph.FinalStates.Concat(graph.StuckStates).ToList() switch
        {
            [] => CaseResult.Discard,
            [var one, var other, ..] => CaseResult.Fails(
                $"it reaches two normal forms, {Display.Quoted(one)} and {Display.Quoted(other)}",
                new[] { one, other }.Select(end => system.DeriveSteps(graph.States[0], end, trial.Limits, trial.Cancellation)).Where(path => path.Succeeded).Select(path => path.Value)),
            _ => CaseResult.Holds,
        };
    })
        with
    { Claim = "If s →* u1 and s →* u2, and neither takes a step, then u1 = u2." };

    public Property Termination(Generator<T> cases) => Property.ForAll("termination", cases, (item, trial) =>
    {
        var fuel = (int)Math.Min(trial.Limits.MaxSteps, int.MaxValue);
        var trace = Run(item, trial, fuel);
        var first = trace.Steps.Take(StepsShown).Select(step => step.Derivation);
        return trace.Outcome switch
        {
            Outcome.Cycle => CaseResult.Fails($"it never ends: its run comes back to {Display.Quoted(trace.Last)}", first),
            Outcome.Limit => trace.Steps.Count() < fuel ? CaseResult.Discard : CaseResult.Fails($"it is still running after {Display.Count(fuel, "step")}", first),
            _ => CaseResult.Holds,
        };
    })
        with
    { Claim = "Every run ends, within the fuel." };

    /// <summary>The run of a case, with the rules of its first steps counted.</summary>
    public Trace<TState> Run(T item, Trial trial, int fuel)
    {
        var trace = system.Trace(start(item), trial.Limits with { MaxTraceSteps = fuel }, trial.Cancellation);
        foreach (var step in trace.Steps.Take(StepsFollowed))
        {
            trial.Cover(step.Derivation);
        }

        return trace;
    }

    /// <summary>Checks the first states of a run, each with its steps. The case counts if any of them met the hypothesis.</summary>
    public CaseResult AlongRun(T item, Trial trial, Func<TState, List<Step<TState>>, CaseResult> check)
    {
        var (bound, state, verdict) = (system.Within(trial.Limits, trial.Cancellation), start(item), CaseResult.Discard);
        for (var taken = 0; taken < StepsFollowed; taken++)
        {
            var steps = bound.Successors(state).Take(StepsCompared).ToList();
            steps.ForEach(step => trial.Cover(step.Derivation));
            var result = check(state, steps);
            if (result.Message is not null)
            {
                return taken > 0 && StatesAreCases ? result.At(state) : result;
            }

            verdict = result == CaseResult.Holds ? result : verdict;
            if (steps.Count == 0 || steps[0].To.Equals(state))
            {
                break;
            }

            state = steps[0].To;
        }

        return verdict;
    }

    private CaseResult Stuck(TState state, string although, Derivation[] evidence) =>
        CaseResult.Fails($"{Display.Quoted(state)}{although} is not a value and takes no step", evidence, system.WhyStuck(state));
}
