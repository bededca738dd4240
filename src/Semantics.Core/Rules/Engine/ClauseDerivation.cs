namespace Semantics;

/// <summary>A derivation by a rule that is data. Most are one small object: statements and side conditions are made when asked for.</summary>
internal sealed class ClauseDerivation : Derivation
{
    private const int InlineArguments = 3;

    private readonly Term? argument0;
    private readonly Term? argument1;
    private readonly Term? argument2;
    private readonly ClauseDerivation? premise0;
    private readonly ClauseDerivation? premise1;

    /// <summary>The arguments past the third, then the premises past the second.</summary>
    private readonly object[]? overflow;

    /// <summary>Copies the arguments from the first slots, and as many premises as the clause shows.</summary>
    public ClauseDerivation(Clause clause, Slot[] slots, ClauseDerivation? first, ClauseDerivation? second, ReadOnlySpan<ClauseDerivation> further)
    {
        Clause = clause;
        var (arguments, premises) = (ArgumentCount, clause.ShownCount);
        argument0 = arguments > 0 ? slots[0].Term : null;
        argument1 = arguments > 1 ? slots[1].Term : null;
        argument2 = arguments > 2 ? slots[2].Term : null;
        premise0 = premises > 0 ? first : null;
        premise1 = premises > 1 ? second : null;
        if (arguments > InlineArguments || premises > 2)
        {
            overflow = new object[OverflowingArguments + Math.Max(0, premises - 2)];
            for (var i = 0; i < overflow.Length; i++)
            {
                overflow[i] = i < OverflowingArguments ? slots[InlineArguments + i].Term : further[i - OverflowingArguments];
            }
        }

        for (var i = 0; i < premises; i++)
        {
            Count(Premise(i));
        }
    }

    /// <summary>A step <c>from → to</c> by a clause with at most one premise.</summary>
    public ClauseDerivation(Clause clause, Term first, Term second, ClauseDerivation? premise)
    {
        (Clause, argument0, argument1, premise0) = (clause, first, second, premise);
        if (premise is not null)
        {
            Count(premise);
        }
    }

    public Clause Clause { get; }

    public override string Rule => Clause.Rule;

    public override Statement Conclusion
    {
        get
        {
            var arguments = new object?[ArgumentCount];
            for (var i = 0; i < arguments.Length; i++)
            {
                arguments[i] = Argument(i);
            }

            return new(Clause.Judgment, arguments);
        }
    }

    public override IReadOnlyList<Derivation> Premises
    {
        get
        {
            Derivation[] premises = Clause.ShownCount == 0 ? [] : new Derivation[Clause.ShownCount];
            for (var i = 0; i < premises.Length; i++)
            {
                premises[i] = Premise(i);
            }

            return premises;
        }
    }

    public override IReadOnlyList<string> Conditions
    {
        get
        {
            var shown = Array.FindAll(Clause.Form.Premises, premise => premise is not StatementPremise && !premise.IsImplicit);
            var slots = shown.Length == 0 ? [] : Rebind();
            return Array.ConvertAll(shown, premise => premise.Map(pattern => Clause.Fill(pattern, slots, Clause.Body.Length)).ToString());
        }
    }

    public override SourceSpan? Span => Clause.Judgment.Subject < 0 ? null : Argument(Clause.Judgment.Subject).Span;

    private int ArgumentCount => Clause.Judgment.Inputs.Length + Clause.Judgment.Outputs.Length;

    private int OverflowingArguments => Math.Max(0, ArgumentCount - InlineArguments);

    public Term Argument(int position) => position switch
    {
        0 => argument0!,
        1 => argument1!,
        2 => argument2!,
        _ => (Term)overflow![position - InlineArguments],
    };

    private ClauseDerivation Premise(int index) => index == 0 ? premise0! : index == 1 ? premise1! : (ClauseDerivation)overflow![OverflowingArguments + index - 2];

    /// <summary>The values that the metavariables had, found by matching again.</summary>
    private Slot[] Rebind()
    {
        var slots = new Slot[Clause.SlotCount];
        for (var i = 0; i < ArgumentCount; i++)
        {
            slots[i].Term = Argument(i);
        }

        Clause.Matches(slots);
        foreach (var instruction in Clause.Body)
        {
            if (instruction.Kind == InstructionKind.Derive)
            {
                instruction.Receive(Premise(instruction.ShownBefore), slots);
            }
            else if (instruction.Kind == InstructionKind.Where)
            {
                instruction.Check(slots, Budget.Unlimited);
            }
        }

        return slots;
    }
}
