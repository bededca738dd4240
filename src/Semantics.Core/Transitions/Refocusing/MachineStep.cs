namespace Semantics;

/// <summary>A step of the <see cref="Machine"/>. Its whole states and its derivation are made from its context when they are asked for.</summary>
internal sealed class MachineStep(Procedure step, Frame? context, Term redex, Term result, Clause clause, ClauseDerivation? searched) : IStepSource<Term>
{
    /// <summary>What is made for a deeper step is not kept, or a trace would take memory for its length times its depth.</summary>
    private const int DeepestKept = 64;

    private ClauseDerivation? derivation;
    private Term? to;

    public Term From => derivation?.Argument(0) ?? Frame.Plug(context, redex);

    public Term To => IsKept ? to ??= derivation?.Argument(1) ?? Frame.Plug(context, result) : Frame.Plug(context, result);

    public Derivation Derivation => IsKept ? derivation ??= Derive() : Derive();

    private bool IsKept => context is not { Depth: > DeepestKept };

    private ClauseDerivation Derive()
    {
        var inner = searched ?? (clause.ShownCount == 0 ? ClauseDerivation.OfStep(clause, redex, result, null) : new Search(step, SlotsFor(redex), Budget.Unlimited, only: clause).Next()!);
        var (before, after) = (redex, result);
        for (var frame = context; frame is not null; frame = frame.Outer)
        {
            (before, after) = (frame.Around(before), frame.Around(after));
            inner = frame.Move.Clause.ShownCount == 1 ? ClauseDerivation.OfStep(frame.Move.Clause, before, after, inner) : WithOtherPremises(frame.Move.Clause, before, after, inner);
        }

        return inner;
    }

    /// <summary>For a congruence that also shows premises such as <c>v value</c>.</summary>
    private ClauseDerivation WithOtherPremises(Clause congruence, Term before, Term after, ClauseDerivation inner)
    {
        var slots = SlotsFor(before);
        var goal = new Goal(slots) { Clause = congruence };
        congruence.Matches(slots);
        foreach (var instruction in congruence.Body)
        {
            if (instruction.Kind == InstructionKind.Derive)
            {
                goal.SetPremise(instruction.ShownBefore, instruction.Outputs.Length > 0 ? inner : new Search(instruction.Target, instruction.Call(slots, Budget.Unlimited)!, Budget.Unlimited).Next()!);
            }
            else if (instruction.Kind == InstructionKind.Where)
            {
                instruction.Check(slots, Budget.Unlimited);
            }
        }

        slots[1].Term = after;
        return goal.ToDerivation();
    }

    private Slot[] SlotsFor(Term subject)
    {
        var slots = new Slot[step.SlotCount];
        slots[0].Term = subject;
        return slots;
    }
}
