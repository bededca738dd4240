using System.Runtime.CompilerServices;

namespace Semantics;

/// <summary>
/// A derivation by a rule that is data. Typing a large term is bound by the memory of these, so each is as small as its
/// rule allows, and statements and side conditions are made when asked for. This class itself has no premises.
/// </summary>
internal class ClauseDerivation : Derivation
{
    private const int InlineArguments = 3;

    private readonly Term? argument0;
    private readonly Term? argument1;
    private readonly Term? argument2;

    private ClauseDerivation(Clause clause, Term? first, Term? second, Term? third) => (Clause, argument0, argument1, argument2) = (clause, first, second, third);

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

    private int ArgumentCount => Clause.ArgumentCount;

    /// <summary>Copies the arguments from the first slots, and as many premises as the clause shows.</summary>
    public static ClauseDerivation Of(Clause clause, Slot[] slots, ClauseDerivation? premise0, ClauseDerivation? premise1, ReadOnlySpan<ClauseDerivation> further)
    {
        var (arguments, premises) = (clause.ArgumentCount, clause.ShownCount);
        var (first, second, third) = (arguments > 0 ? slots[0].Term : null, arguments > 1 ? slots[1].Term : null, arguments > 2 ? slots[2].Term : null);
        return arguments > InlineArguments || premises > 2 ? new Wide(clause, first, second, third, slots, premise0, premise1, further)
            : premises > 0 ? new Narrow(clause, first, second, third, premise0, premises > 1 ? premise1 : null)
            : new ClauseDerivation(clause, first, second, third);
    }

    /// <summary>A step by a clause with at most one premise.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ClauseDerivation OfStep(Clause clause, Term from, Term to, ClauseDerivation? premise) =>
        premise is null ? new ClauseDerivation(clause, from, to, null) : new Narrow(clause, from, to, null, premise, null);

    public Term Argument(int position) => position switch
    {
        0 => argument0!,
        1 => argument1!,
        2 => argument2!,
        _ => ((Wide)this).FurtherArguments[position - InlineArguments].Term,
    };

    private ClauseDerivation Premise(int index) => index == 0 ? ((Narrow)this).Premise0! : index == 1 ? ((Narrow)this).Premise1! : ((Wide)this).FurtherPremises[index - 2];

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

    private class Narrow : ClauseDerivation
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Narrow(Clause clause, Term? first, Term? second, Term? third, ClauseDerivation? premise0, ClauseDerivation? premise1)
            : base(clause, first, second, third)
        {
            (Premise0, Premise1) = (premise0, premise1);
            if (premise0 is not null)
            {
                Count(premise0);
            }

            if (premise1 is not null)
            {
                Count(premise1);
            }
        }

        public ClauseDerivation? Premise0 { get; }

        public ClauseDerivation? Premise1 { get; }
    }

    private sealed class Wide : Narrow
    {
        public Wide(Clause clause, Term? first, Term? second, Term? third, Slot[] slots, ClauseDerivation? premise0, ClauseDerivation? premise1, ReadOnlySpan<ClauseDerivation> further)
            : base(clause, first, second, third, clause.ShownCount > 0 ? premise0 : null, clause.ShownCount > 1 ? premise1 : null)
        {
            FurtherArguments = clause.ArgumentCount > InlineArguments ? slots[InlineArguments..clause.ArgumentCount] : [];
            FurtherPremises = further[..Math.Max(0, clause.ShownCount - 2)].ToArray();
            foreach (var premise in FurtherPremises)
            {
                Count(premise);
            }
        }

        public Slot[] FurtherArguments { get; }

        public ClauseDerivation[] FurtherPremises { get; }
    }
}
