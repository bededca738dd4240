namespace Semantics;

/// <summary>
/// Takes the steps that plain search would take first, but keeps the evaluation context between them (refocusing), so
/// that a step's cost does not depend on how deep its redex lies.
/// </summary>
internal sealed class Machine(StepPlan plan, Term start, Budget budget)
{
    /// <summary>From this size on, asking whether a term is a value may save a long descent.</summary>
    private const int WorthAsking = 4096;

    private readonly Procedure step = plan.Step;
    private readonly Slot[] slots = new Slot[plan.Step.SlotCount];
    private Frame? context;
    private Term focus = start;
    private Term redex = start;
    private long count;
    private Clause? clause;
    private ClauseDerivation? searched;

    /// <summary>Takes a step. If there is none, the focus is left as the whole term.</summary>
    public bool Advance()
    {
        var (term, frame, first) = (focus, context, 0);
        while (true)
        {
            budget.Cancellation.ThrowIfCancellationRequested();
            var moves = plan.MovesFor(term);
            var taken = FirstMove(term, moves, first);
            if (taken < 0)
            {
                if (moves.Length > 0)
                {
                    step.Remember(term, holds: false);
                }

                if (frame is null)
                {
                    (focus, context) = (term, null);
                    return false;
                }

                // If the hole has changed, the earlier rules get another chance.
                term = frame.Around(term);
                (first, frame) = (frame.EnteredAt == count ? frame.Move.Index + 1 : 0, frame.Outer);
            }
            else if (moves[taken] is { Kind: MoveKind.Descend } move)
            {
                frame = new(frame, (Node)term, move, count);
                budget.CheckDepth(frame.Depth, move.Clause);
                (term, first) = (term.Child(move.Hole), 0);
            }
            else
            {
                budget.CheckSize((frame?.Size ?? 0) + slots[1].Term.Size);
                (redex, focus, context, clause) = (term, slots[1].Term, frame, moves[taken].Clause);
                count++;
                return true;
            }
        }
    }

    public MachineStep LastStep() => new(step, context, redex, focus, clause!, ReferenceEquals(searched?.Clause, clause) ? searched : null);

    /// <summary>Runs until the term is blocked. Cycles are found as in <see cref="Runs.Evaluate"/>, but by the hashes of the focus and the context.</summary>
    public Evaluation<Term> RunToEnd(ITransitionSystem<Term> system)
    {
        var (landmark, landmarkContext) = (focus, context);
        try
        {
            while (Advance())
            {
                if (count > budget.Limits.MaxSteps)
                {
                    return new(Outcome.Limit, Frame.Plug(context, redex), count - 1);
                }

                if (focus.Shape == landmark.Shape && context?.Shape == landmarkContext?.Shape && Frame.Plug(context, focus) is var state && state == Frame.Plug(landmarkContext, landmark))
                {
                    return new(Outcome.Cycle, state, count);
                }

                if (long.IsPow2(count))
                {
                    (landmark, landmarkContext) = (focus, context);
                }
            }

            return Evaluation<Term>.Blocked(system, focus, count);
        }
        catch (DiagnosticException exception)
        {
            return Evaluation<Term>.Stopped(exception, Frame.Plug(context, focus), count);
        }
    }

    /// <summary>The first move that applies or, for a descent, may apply. A result is left in slot 1.</summary>
    private int FirstMove(Term term, Move[] moves, int first)
    {
        slots[0].Term = term;
        for (var i = first; i < moves.Length; i++)
        {
            var move = moves[i];
            var applies = move.Kind switch
            {
                MoveKind.Contract => move.Clause.Matches(slots) && Pass(move.Guards) && move.Clause.Conclude(slots, budget),
                MoveKind.Descend => MayStep(term.Child(move.Hole)) && move.Clause.Matches(slots) && Pass(move.Guards),
                _ => (searched = new Search(step, slots, budget, only: move.Clause).Next()) is not null,
            };
            if (applies)
            {
                return i;
            }
        }

        return -1;
    }

    private bool MayStep(Term term) => step.Known(term) != false && (term.Size < WorthAsking || !IsInNormalCategory(term));

    private bool IsInNormalCategory(Term term)
    {
        foreach (var category in plan.NormalCategories)
        {
            if (Membership.Holds(category, term, budget))
            {
                return true;
            }
        }

        return false;
    }

    private bool Pass(Instruction[] guards)
    {
        foreach (var guard in guards)
        {
            var passes = guard.Kind is InstructionKind.When or InstructionKind.Where ? guard.Check(slots, budget)
                : guard.Target.Judgment is Category ? guard.Inputs[0].Build(slots, budget) is { } term && Membership.Holds(guard.Target, term, budget) != (guard.Kind == InstructionKind.Fails)
                : guard.Call(slots, budget) is { } call && (new Search(guard.Target, call, budget).Next() is not null) != (guard.Kind == InstructionKind.Fails);
            if (!passes)
            {
                return false;
            }
        }

        return true;
    }
}
