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

/// <summary>A clause of the step judgment, with its place among the moves for its form, and the argument that it descends into if it does.</summary>
internal sealed record Move(Clause Clause, int Index, MoveKind Kind, int Hole)
{
    /// <summary>The pattern of the terms that it steps.</summary>
    public Term Form { get; } = Clause.Subject!;

    /// <summary>The instructions to run before it is taken: all but the step of the subterm.</summary>
    public Instruction[] Guards { get; } = Array.FindAll(Clause.Body, IsGuard);

    public static bool IsGuard(Instruction instruction) => instruction.Kind != InstructionKind.Derive || instruction.Outputs.Length == 0;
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
            moves[i] = new Move[bucket.Length];
            for (var index = 0; index < bucket.Length; index++)
            {
                var clause = bucket[index];
                var hole = analysis.StableHole(clause, bucket);
                var kind = hole >= 0 ? MoveKind.Descend : Array.TrueForAll(clause.Body, Move.IsGuard) ? MoveKind.Contract : MoveKind.Search;
                moves[i][index] = new(clause, index, kind, hole);
            }
        }
    }

    public Procedure Step { get; }

    /// <summary>The categories whose members cannot step.</summary>
    public Procedure[] NormalCategories { get; }

    public Move[] MovesFor(Term term) => moves[Step.BucketOf(term.Head)];
}
