namespace Semantics;

/// <summary>How the machine uses a step rule.</summary>
internal enum MoveKind
{
    /// <summary>Its premises only say yes or no, so it is applied in place.</summary>
    Contract,

    /// <summary>It is a congruence that stays the first rule to apply for as long as its subterm can step, so it can be kept as a frame.</summary>
    Descend,

    /// <summary>Anything else. Plain search decides.</summary>
    Search,
}

/// <summary>A clause of the step judgment, with the argument that it descends into if it does.</summary>
internal sealed record Move(Clause Clause, MoveKind Kind, int Hole)
{
    /// <summary>The instructions to run before it is taken: all but the step of the subterm.</summary>
    public Instruction[] Guards { get; } = Array.FindAll(Clause.Body, instruction => instruction.Kind != InstructionKind.Derive || instruction.Outputs.Length == 0);
}

/// <summary>The moves for each form of term, worked out from the rules alone.</summary>
internal sealed class StepPlan
{
    private readonly Move[][] moves;

    public StepPlan(CompiledRules rules, Judgment step)
    {
        Step = rules[step];
        var analysis = new CongruenceAnalysis(rules, Step);
        NormalCategories = analysis.NormalCategories.ToArray();
        moves = new Move[Step.Buckets.Count][];
        for (var i = 0; i < moves.Length; i++)
        {
            var bucket = Step.Buckets[i];
            moves[i] = Array.ConvertAll(bucket, clause =>
                Array.TrueForAll(clause.Body, instruction => instruction.Kind != InstructionKind.Derive || instruction.Outputs.Length == 0) ? new(clause, MoveKind.Contract, -1)
                : analysis.StableHole(clause, bucket) is >= 0 and var hole ? new(clause, MoveKind.Descend, hole)
                : new Move(clause, MoveKind.Search, -1));
        }
    }

    public Procedure Step { get; }

    /// <summary>The categories whose members cannot step.</summary>
    public Procedure[] NormalCategories { get; }

    public Move[] MovesFor(Term term) => moves[Step.BucketOf(term.Head)];
}
