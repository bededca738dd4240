namespace Semantics;

/// <summary>One way to read a line of a trace: a state, and the names of the rules that led to it.</summary>
internal sealed record StateReading(Result<Term> State, IReadOnlyList<string> Rules);

/// <summary>A line of a trace, with its readings, the likeliest first. In <c>f (app)</c> the brackets may hold a rule or an argument.</summary>
internal sealed record WrittenState(LinePlace Place, IEnumerable<StateReading> Readings)
{
    /// <summary>The first reading that is a state, or else the first.</summary>
    public StateReading Likeliest => field ??= Readings.FirstOrDefault(reading => reading.State.Succeeded) ?? Readings.First();
}

/// <summary>Judges each state of one trace by the one before it.</summary>
internal sealed class TraceGrader(Marking marking)
{
    /// <summary>The states that are searched for skipped steps: so many in all, and then a few for each wrong line.</summary>
    private const int LookaheadInAll = 10_000, LeastLookahead = 10;

    private int lookaheadLeft = LookaheadInAll;

    /// <summary>Gives the state that each line was taken for, or null where it cannot be read.</summary>
    public List<Term?> Grade(List<WrittenState> lines)
    {
        var states = new List<Term?>();

        // After a wrong line, the next may follow from it or from what it should have been.
        Term? intended = null;
        foreach (var line in lines)
        {
            marking.Start(line.Place);
            var before = states.Count > 0 ? states[^1] : null;
            var right = line.Readings.FirstOrDefault(reading => reading.State.Succeeded && (Follows(before, reading) || Follows(intended, reading)));
            var (state, rules) = right ?? line.Likeliest;
            states.Add(state.Succeeded ? state.Value : null);
            var from = before ?? intended;
            marking.Report(
                right is not null ? null
                : !state.Succeeded ? Marking.Unreadable(state.Diagnostics[0], line.Place)
                : before is not null ? WrongStep(intended is not null && Follows(intended, new(state, [])) ? intended : before, state.Value, rules)
                : states.Count == 1 && rules.Count > 0 ? new(MistakeKind.WrongStep, "the first state comes from no step, so it has no rule")
                : null,
                line.Place);
            intended = right is null && from is not null ? marking.StepsFrom(from).Select(Target).FirstOrDefault() : null;
        }

        var claim = states is [{ } first, ..] && states[^1] is { } last ? Closures.Star[first, last] : null;
        marking.Answers.Add(new(new(claim, lines[^1].Place)) { IsTrace = true, IsCycle = claim is not null && states.SkipLast(1).Contains(states[^1]) });
        return states;
    }

    private static Term Target(Derivation step) => (Term)step.Conclusion.Output!;

    private bool Follows(Term? before, StateReading reading) =>
        before is not null && marking.StepsFrom(before).Any(step => Target(step) == reading.State.Value && Unused(reading.Rules, step) is null);

    /// <summary>A name that is written more often than the step uses its rule. Naming only some of its rules is enough.</summary>
    private string? Unused(IReadOnlyList<string> written, Derivation step)
    {
        var uses = written.Count == 0 ? [] : step.Nodes().GroupBy(node => node.Rule).ToDictionary(rule => rule.Key, rule => rule.Count());
        foreach (var name in written)
        {
            if (marking.Rules.Meant(name).FirstOrDefault(rule => uses.GetValueOrDefault(rule) > 0) is not { } used)
            {
                return name;
            }

            uses[used]--;
        }

        return null;
    }

    private Mistake WrongStep(Term before, Term state, IReadOnlyList<string> rules)
    {
        if (marking.StepsFrom(before).FirstOrDefault(step => Target(step) == state) is { } taken)
        {
            var name = rules.FirstOrDefault(rule => marking.Rules.Meant(rule).Count == 0) ?? Unused(rules, taken)!;
            return marking.Rules.Meant(name) is [var rule, ..]
                ? new(MistakeKind.WrongStep, $"the state is right, but the step is by {RulesOf(taken)}, not by {Display.Cut(string.Join(", ", rules), 200)}") { Rule = rule }
                : marking.Rules.NoSuchRule(name);
        }

        if (marking.StepsFrom(before).FirstOrDefault() is not { } next)
        {
            var why = marking.IsFinal(before) ? $"is {Display.WithArticle(marking.Language.Values!.Name)}" : "is stuck";
            return new(MistakeKind.WrongStep, $"wrong step: {Mistake.Shown(before)} {why}, so it takes no step");
        }

        var instead = $"{Mistake.Shown(before)} steps to {Mistake.Shown(Target(next))} by {RulesOf(next)}";
        return state == before ? new(MistakeKind.WrongStep, $"wrong step: this is the same state again, but {instead}")
            : Distance(before, state) is { } distance ? new(MistakeKind.SkippedStep, $"{(distance == 2 ? "a step is" : $"{Display.Number(distance - 1)} steps are")} skipped: first {instead}")
            : new(MistakeKind.WrongStep, $"wrong step: {instead}, not to {Mistake.Shown(state)}");
    }

    private static string RulesOf(Derivation step) => Display.Cut(string.Join(", ", step.Nodes(node => node.Conclusion.Judgment is not Category).Select(node => node.Rule)), 200);

    /// <summary>The number of steps from one state to another, if it is found soon.</summary>
    private int? Distance(Term from, Term to)
    {
        var (seen, frontier) = (new HashSet<Term> { from }, new Queue<(Term State, int Distance)>([(from, 0)]));
        try
        {
            // The work of a step grows with its state, so the allowance is spent faster on large ones.
            for (var least = LeastLookahead; (least-- > 0 || lookaheadLeft > 0) && frontier.TryDequeue(out var place); lookaheadLeft = Math.Max(0, lookaheadLeft - 1 - (place.State.Size / 100)))
            {
                foreach (var next in marking.StepsFrom(place.State).Take(LookaheadInAll).Select(Target).Where(seen.Add))
                {
                    if (next == to)
                    {
                        return place.Distance + 1;
                    }

                    frontier.Enqueue((next, place.Distance + 1));
                }
            }
        }
        catch (DiagnosticException)
        {
            // The limit is in states that the student never wrote. The line is wrong whatever lies beyond it.
            lookaheadLeft = 0;
        }

        return null;
    }
}
