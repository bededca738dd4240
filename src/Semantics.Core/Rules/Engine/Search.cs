namespace Semantics;

/// <summary>
/// Depth-first search with backtracking, on the heap. It is the reference for what a rule set means.
/// Each private method gives the goal to go on with, at instruction <see cref="step"/>, or null to backtrack.
/// </summary>
internal sealed class Search
{
    private readonly List<Goal> choices = [];
    private readonly Budget budget;
    private readonly Explainer? explainer;
    private Goal? unstarted;

    /// <summary>Goals that nothing can backtrack into. Using them again leaves the derivation as all that a search allocates.</summary>
    private Goal? spare;
    private int step;
    private long fuel;

    /// <summary>Prepares to derive the statement whose inputs are in <paramref name="slots"/>, by any clause or by <paramref name="only"/> one.</summary>
    public Search(Procedure procedure, Slot[] slots, Budget budget, Explainer? explainer = null, Clause? only = null)
    {
        (this.budget, this.explainer) = (budget, explainer);
        unstarted = new(slots)
        {
            Candidates = only is null ? procedure.Candidates(slots) : [only],
            Watch = explainer is null ? null : new(procedure) { Explains = true },
        };
        Refuel();
    }

    /// <summary>In a search that explains and has found nothing, why.</summary>
    public Failure? Failure { get; private set; }

    public void Refuel() => fuel = budget.Limits.MaxFuel;

    /// <summary>The next derivation, or null if there are no more.</summary>
    public ClauseDerivation? Next()
    {
        var goal = unstarted is null ? null : TryNext(unstarted);
        unstarted = null;
        while (true)
        {
            if (goal is null)
            {
                if (choices.Count == 0)
                {
                    return null;
                }

                var choice = choices[^1];
                choices.RemoveAt(choices.Count - 1);
                goal = TryNext(choice);
            }
            else if (step < goal.Clause.Body.Length)
            {
                goal = Execute(goal, goal.Clause.Body[step]);
            }
            else if (!goal.Clause.Conclude(goal.Slots, budget))
            {
                goal = Undefined(goal);
            }
            else if (goal.Caller is null)
            {
                return goal.ToDerivation();
            }
            else
            {
                goal = Succeed(goal);
            }
        }
    }

    private Explainer? ExplainerOf(Goal goal) => goal.Watch is { Explains: true } ? explainer : null;

    private Goal? TryNext(Goal goal)
    {
        Spend();
        if (goal.Watch is { Replays: true, Answers: { } answers })
        {
            return Replay(goal, answers);
        }

        var candidates = goal.Candidates;
        for (var next = goal.Next; next < candidates.Length;)
        {
            var clause = candidates[next++];
            if (clause.Matches(goal.Slots))
            {
                budget.CheckDepth(goal.Depth, clause);
                (goal.Clause, goal.Next, step) = (clause, next, 0);
                if (next < candidates.Length || goal.Watch is not null)
                {
                    choices.Add(goal);
                }

                return goal;
            }
        }

        return goal.Watch is null ? null : Exhaust(goal, goal.Watch);
    }

    private Goal? Execute(Goal goal, Instruction instruction)
    {
        if (instruction.Kind is InstructionKind.When or InstructionKind.Where)
        {
            return Resume(goal, step, instruction.Check(goal.Slots, budget));
        }

        var target = instruction.Target;
        var isTest = instruction.Kind != InstructionKind.Derive;
        if (isTest && target.Judgment is Category && instruction.Inputs[0].Build(goal.Slots, budget) is { } term)
        {
            if (goal.Clause.Judgment != target.Judgment)
            {
                Membership.LearnFromBelow(target, term, budget);
            }

            if (target.Known(term) is { } known)
            {
                return Tested(goal, step, known);
            }
        }

        if (spare is null || spare.Slots.Length < target.SlotCount)
        {
            spare = new(new Slot[target.SlotCount]);
        }

        var callee = spare;
        if (!instruction.PutInputs(goal.Slots, callee.Slots, budget))
        {
            return Undefined(goal);
        }

        var candidates = target.Candidates(callee.Slots);
        if (isTest || goal.Watch is not null || instruction.IsShared)
        {
            callee.Watch = isTest ? new(target) { IsTest = true } : WatchPremise(goal, instruction, callee.Slots);
        }
        else if (candidates is [{ Body: [] } axiom])
        {
            return ByAxiom(goal, axiom, callee.Slots);
        }

        spare = callee.Caller;
        (callee.Caller, callee.CallerStep, callee.Depth, callee.ChoicesBefore) = (goal, step, goal.Depth + 1, choices.Count);
        (callee.Candidates, callee.Next, callee.Kept) = (candidates, 0, null);
        return TryNext(callee);
    }

    /// <summary>Half the nodes of a derivation are leaves, which need no goal of their own.</summary>
    private Goal? ByAxiom(Goal goal, Clause axiom, Slot[] slots)
    {
        Spend();
        return axiom.Matches(slots) && axiom.Conclude(slots, budget) ? Deliver(goal, step, ClauseDerivation.Of(axiom, slots, null, null, [])) : null;
    }

    private void Spend()
    {
        budget.Cancellation.ThrowIfCancellationRequested();
        if (--fuel < 0)
        {
            throw budget.OutOfFuel();
        }
    }

    private static Watch? WatchPremise(Goal goal, Instruction instruction, Slot[] slots)
    {
        var (target, explains) = (instruction.Target, goal.Watch is { Explains: true });
        if (instruction.IsShared && Answers.Find(goal.Kept, target, slots) is { } kept)
        {
            return new(target) { Answers = kept, Replays = true };
        }

        if (instruction.IsShared && goal.Next < goal.Candidates.Length)
        {
            return new(target) { Answers = goal.Kept = new(target, slots, goal.Kept), Explains = explains };
        }

        return explains ? new(target) { Explains = true } : null;
    }

    private Goal? Replay(Goal goal, Answers answers)
    {
        if (answers.Derivations.Count == 0)
        {
            ExplainerOf(goal.Caller!)?.Underivable(goal.Caller!, goal.CallerStep, answers.Failure!);
            return null;
        }

        var derivation = answers.Derivations[goal.Next++];
        if (goal.Next < answers.Derivations.Count)
        {
            choices.Add(goal);
        }

        return Deliver(goal.Caller!, goal.CallerStep, derivation);
    }

    private Goal? Succeed(Goal goal)
    {
        var (watch, caller) = (goal.Watch, goal.Caller!);
        if (watch is { IsTest: true })
        {
            choices.RemoveRange(goal.ChoicesBefore, choices.Count - goal.ChoicesBefore);
            return EndTest(goal, watch, holds: true);
        }

        var derivation = goal.ToDerivation();
        if (watch is not null)
        {
            watch.Succeeded = true;
            watch.Answers?.Derivations.Add(derivation);
        }
        else if (choices.Count == goal.ChoicesBefore)
        {
            (goal.Caller, spare) = (spare, goal);
        }

        return Deliver(caller, goal.CallerStep, derivation);
    }

    private Goal? Exhaust(Goal goal, Watch watch)
    {
        if (watch.IsTest)
        {
            return EndTest(goal, watch, holds: false);
        }

        var failure = watch is { Explains: true, Succeeded: false } ? explainer!.Conclude(goal) : null;
        if (watch.Answers is { } answers)
        {
            (answers.IsComplete, answers.Failure) = (true, failure);
        }

        if (goal.Caller is null)
        {
            Failure = failure;
        }
        else if (failure is not null)
        {
            explainer!.Underivable(goal.Caller, goal.CallerStep, failure);
        }

        return null;
    }

    private Goal? EndTest(Goal goal, Watch watch, bool holds)
    {
        if (watch.Procedure.Judgment is Category)
        {
            watch.Procedure.Remember(goal.Slots[0].Term, holds);
        }

        return Tested(goal.Caller!, goal.CallerStep, holds);
    }

    private Goal? Undefined(Goal goal)
    {
        if (goal.Watch is { Explains: true })
        {
            Explainer.Undefined(goal, step);
        }

        return null;
    }

    private Goal? Tested(Goal goal, int at, bool holds) => Resume(goal, at, holds == (goal.Clause.Body[at].Kind == InstructionKind.Holds));

    private Goal? Resume(Goal goal, int at, bool passed)
    {
        if (!passed)
        {
            ExplainerOf(goal)?.False(goal, at);
            return null;
        }

        step = at + 1;
        return goal;
    }

    private Goal? Deliver(Goal goal, int at, ClauseDerivation derivation)
    {
        var instruction = goal.Clause.Body[at];
        goal.SetPremise(instruction.ShownBefore, derivation);
        if (instruction.Receive(derivation, goal.Slots) is >= 0 and var output)
        {
            ExplainerOf(goal)?.Mismatch(goal, at, derivation, output);
            return null;
        }

        step = at + 1;
        return goal;
    }
}
