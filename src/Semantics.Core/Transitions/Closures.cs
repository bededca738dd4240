namespace Semantics;

/// <summary>The derivations of →*, →⁺ and →ⁿ.</summary>
internal static class Closures
{
    public static Judgment Star { get; } = new("steps", "{0} →* {1}", Position.In("state"), Position.Out("result"));

    public static Judgment Plus { get; } = new("one-or-more-steps", "{0} →⁺ {1}", Position.In("state"), Position.Out("result"));

    public static Judgment Exactly { get; } = new("counted-steps", "{0} →^{1} {2}", Position.In("state"), Position.Out("count"), Position.Out("result"));

    public static Derivation ReflexiveTransitive(IReadOnlyList<Step> steps, object last) =>
        steps.Reverse().Aggregate(Star[last, last].By("crt1"), (rest, step) => Star[step.From, last].By("crt2", step.Derivation, rest));

    public static Derivation Transitive(IReadOnlyList<Step> steps, object last) =>
        steps.Reverse().Skip(1).Aggregate(Plus[steps[^1].From, last].By("ct1", steps[^1].Derivation), (rest, step) => Plus[step.From, last].By("ct2", step.Derivation, rest));

    public static Derivation Counted(IReadOnlyList<Step> steps, object last) =>
        steps.Reverse().Aggregate(Exactly[last, 0, last].By("it0"), (rest, step) => Exactly[step.From, (int)rest.Conclusion.Arguments[1]! + 1, last].By("itn", step.Derivation, rest));

    /// <summary>Derives <paramref name="goal"/> from a shortest path of at least <paramref name="fewest"/> steps, or of exactly that many.</summary>
    public static DerivationResult Search<TState>(ITransitionSystem<TState> system, Statement goal, int fewest, Limits limits, CancellationToken cancellation)
        where TState : notnull
    {
        var (from, to, isExact) = ((TState)goal.Arguments[0]!, (TState)goal.Output!, goal.Judgment == Exactly);

        // A place is a state and the number of steps to it, counted only as far as that matters.
        var reachedBy = new Dictionary<(TState State, int Count), (Step<TState> Step, int CountBefore)?> { [(from, 0)] = null };
        var frontier = new Queue<(TState State, int Count)>([(from, 0)]);
        var kept = new KeptSteps(limits);
        try
        {
            while (frontier.TryDequeue(out var place))
            {
                cancellation.ThrowIfCancellationRequested();
                if (place.Count == fewest && EqualityComparer<TState>.Default.Equals(place.State, to))
                {
                    var path = new List<Step>();
                    for (; reachedBy[place] is var (step, countBefore); place = (step.From, countBefore))
                    {
                        path.Add(step);
                    }

                    path.Reverse();
                    return isExact ? Counted(path, to) : fewest == 0 ? ReflexiveTransitive(path, to) : Transitive(path, to);
                }

                foreach (var step in isExact && place.Count == fewest ? [] : system.Successors(place.State))
                {
                    kept.Add(step);
                    var next = (step.To, Math.Min(place.Count + 1, fewest));
                    if (reachedBy.TryAdd(next, (step, place.Count)))
                    {
                        frontier.Enqueue(reachedBy.Count <= limits.MaxStates ? next : throw new DiagnosticException(LimitDiagnostics.States(limits)));
                    }
                }
            }
        }
        catch (DiagnosticException exception)
        {
            return exception.Diagnostic;
        }

        var steps = isExact ? $"exactly {Display.Count(fewest, "step")}" : fewest == 0 ? "any number of steps" : "one step or more";
        return new Failure(FailureKind.NoRule, goal) { Message = $"{Display.Quoted(from)} does not reach {Display.Quoted(to)} in {steps}" };
    }
}
