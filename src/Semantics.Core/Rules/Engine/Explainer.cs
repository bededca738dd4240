namespace Semantics;

/// <summary>Follows a search that is known to fail, and keeps for each goal the rule that came closest.</summary>
/// <param name="wording">The language's own wording.</param>
/// <param name="settled">The category of terms that are not expected to have a derivation: the values, when explaining a stuck term.</param>
/// <param name="budget">The search's budget.</param>
internal sealed class Explainer(Func<Failure, string?>? wording, Procedure? settled, Budget budget)
{
    /// <summary>A premise has no derivation.</summary>
    public void Underivable(Goal goal, int step, Failure cause)
    {
        var subject = cause.Goal.Subject as Term;
        if (cause.Goal.Judgment is Category category && goal.Clause.Judgment is not Category)
        {
            NotIn(goal, step, category.Meta(category.Name), subject!);
        }
        else if (settled is not null && subject?.Sort == settled.Judgment.Positions[0].Sort && Membership.Holds(settled, subject!, budget))
        {
            Note(goal, At(goal, step, FailureKind.Shape) with { Score = Miss.Settled, Expected = new Description("a term that can take a step"), Found = subject, Premise = cause.Goal });
        }
        else
        {
            Note(goal, At(goal, step, FailureKind.Premise) with { Premise = Needed(goal, step), Cause = cause, Message = null });
        }
    }

    /// <summary>A premise was derived with an output that the rule's pattern does not match.</summary>
    public void Mismatch(Goal goal, int step, ClauseDerivation instead, int output)
    {
        var (premise, position) = (Needed(goal, step), instead.Clause.Judgment.Outputs[output]);
        Note(goal, At(goal, step, FailureKind.Mismatch) with { Premise = premise, Instead = instead, Expected = premise.Arguments[position], Found = instead.Argument(position) });
    }

    /// <summary>A side condition is false, or a metavariable's term is not in its category.</summary>
    public void False(Goal goal, int step)
    {
        var (clause, instruction) = (goal.Clause, goal.Clause.Body[step]);
        if (instruction is { Kind: InstructionKind.Holds, Statement.Subject: Metavariable member })
        {
            var source = clause.BoundAfter[member] - 1;
            if (source >= 0 && clause.Body[source] is { Kind: InstructionKind.Derive, Statement: { } statement } premise)
            {
                var output = Array.FindIndex(statement.Judgment.Outputs, position => Patterns.Metavariables((Term)statement.Arguments[position]!).Contains(member));
                Mismatch(goal, source, (ClauseDerivation)goal.Premises(premise.ShownBefore + 1)[^1], output);
            }
            else
            {
                NotIn(goal, step, member, goal.Slots[clause.Slots[member]].Term);
            }
        }
        else if (!IsUnbound(goal, step, instruction.Premise.Patterns))
        {
            Note(goal, At(goal, step, FailureKind.Condition) with { Condition = instruction.Premise.Map(pattern => clause.Fill(pattern, goal.Slots, step)).ToString() });
        }
    }

    /// <summary>A computed term in a premise's input, or in the conclusion's output, is undefined.</summary>
    public static void Undefined(Goal goal, int step)
    {
        var clause = goal.Clause;
        var patterns = (step < clause.Body.Length ? clause.Body[step].Premise.Patterns : clause.Form.Conclusion.Arguments.OfType<Term>()).ToList();
        if (!IsUnbound(goal, step, patterns))
        {
            var computed = patterns.SelectMany(Patterns.Parts).OfType<ComputedPattern>().Select(part => clause.Fill(part, goal.Slots, step).ToString(Patterns.ShownLength));
            Note(goal, At(goal, step, FailureKind.Condition) with { Condition = $"{string.Join(" and ", computed)} defined" });
        }
    }

    /// <summary>The failure of a goal whose clauses have all been tried.</summary>
    public Failure Conclude(Goal goal)
    {
        var judgment = goal.Watch!.Procedure.Judgment;
        var statement = new Statement(judgment, [.. judgment.Positions.Select((position, i) => position.IsInput ? goal.Slots[i].Term : null)]);
        var closest = goal.Watch.Closest;
        if (closest is not { Score: >= Miss.InPremises })
        {
            foreach (var clause in goal.Candidates)
            {
                closest = NearMatch.Of(clause, statement) is { } miss ? Miss.Closer(closest, miss) : closest;
            }
        }

        return closest is { Score: > Miss.OtherForm } ? closest.ToFailure(statement, wording) : new(FailureKind.NoRule, statement) { Wording = wording };
    }

    private static void Note(Goal goal, Miss miss) => goal.Watch!.Closest = Miss.Closer(goal.Watch.Closest, miss);

    private static Miss At(Goal goal, int step, FailureKind kind)
    {
        var instruction = step < goal.Clause.Body.Length ? goal.Clause.Body[step] : null;
        var proved = instruction?.ShownBefore ?? goal.Clause.ShownCount;

        // A guard that turns a rule away, such as Unless, says less than a premise that fails in a rule that does apply.
        var progress = (4 * proved) + (kind == FailureKind.Condition ? 0 : kind == FailureKind.Premise ? 1 : 2);
        return new(Miss.InPremises + progress, kind, goal.Clause.Rule) { Proved = goal.Premises(proved), Message = instruction?.Premise.Otherwise };
    }

    /// <summary>The premise with its inputs, and as much of its outputs as the rule has fixed.</summary>
    private Statement Needed(Goal goal, int step)
    {
        var instruction = goal.Clause.Body[step];
        var (written, inputs) = (instruction.Statement!, instruction.Call(goal.Slots, budget)!);
        return new(written.Judgment, [.. written.Arguments.Select((pattern, i) => written.Judgment.Positions[i].IsInput ? inputs[i].Term : goal.Clause.Fill((Term)pattern!, goal.Slots, step))]);
    }

    private static void NotIn(Goal goal, int step, Metavariable member, Term found)
    {
        var isWholeSubject = ReferenceEquals(found, goal.Slots[goal.Clause.Judgment.Subject].Term);
        var score = goal.Clause.Body[step].ShownBefore > 0 ? Miss.InPremises : isWholeSubject ? Miss.OtherForm : Miss.Shape + Patterns.Parts(goal.Clause.Subject!).Count - 1;
        Note(goal, At(goal, step, FailureKind.Shape) with { Score = score, Expected = member, Found = found });
    }

    private static bool IsUnbound(Goal goal, int step, IEnumerable<Term> patterns)
    {
        foreach (var lookup in patterns.SelectMany(Patterns.Parts).OfType<LookupPattern>())
        {
            if (goal.Clause.Fill(lookup, goal.Slots, step) is LookupPattern { Context: Context context, Variable: Variable variable } && context[variable.Name] is null)
            {
                Note(goal, At(goal, step, FailureKind.Condition) with { IsUnbound = true, Found = variable, Condition = $"{variable} ∈ {lookup.Context}" });
                return true;
            }
        }

        return false;
    }
}
