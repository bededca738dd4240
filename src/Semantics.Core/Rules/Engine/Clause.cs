namespace Semantics;

internal enum InstructionKind
{
    /// <summary>Derives a premise and matches its outputs.</summary>
    Derive,

    /// <summary>Goes on if a statement holds, keeping no derivation: the category of a metavariable.</summary>
    Holds,

    /// <summary>Goes on if a statement does not hold.</summary>
    Fails,

    /// <summary>Goes on if a predicate is true.</summary>
    When,

    /// <summary>Builds a term and matches it.</summary>
    Where,
}

/// <summary>One thing that a clause does between matching its inputs and building its outputs.</summary>
internal sealed class Instruction(InstructionKind kind, RulePremise premise, Builder[] inputs, Matcher[] outputs, Procedure? target)
{
    public InstructionKind Kind { get; } = kind;

    public RulePremise Premise { get; } = premise;

    public Builder[] Inputs { get; } = inputs;

    public Matcher[] Outputs { get; } = outputs;

    /// <summary>The rules of the statement, for the kinds that have one.</summary>
    public Procedure Target { get; } = target!;

    /// <summary>The number of premises before it that are nodes of the derivation.</summary>
    public int ShownBefore { get; init; }

    /// <summary>Whether another rule for the same form asks the same of the same subterm, so that the answers are worth keeping.</summary>
    public bool IsShared { get; set; }

    public Statement? Statement => (Premise as StatementPremise)?.Statement ?? (Premise as NegatedPremise)?.Statement;

    /// <summary>Carries out a <see cref="InstructionKind.When"/> or a <see cref="InstructionKind.Where"/>.</summary>
    public bool Check(Slot[] slots, Budget budget) => Kind == InstructionKind.Where
        ? Inputs[0].Build(slots, budget) is { } value && Outputs[0].Match(value, slots)
        : Builder.BuildAll(Inputs, 0, slots, budget) is { } arguments && ((ConditionPremise)Premise).Holds(arguments);

    /// <summary>The slots for a search of the statement, with its inputs in place. Null if one is undefined.</summary>
    public Slot[]? Call(Slot[] slots, Budget budget)
    {
        var callee = new Slot[Target.SlotCount];
        return PutInputs(slots, callee, budget) ? callee : null;
    }

    public bool PutInputs(Slot[] slots, Slot[] callee, Budget budget)
    {
        var positions = Target.Judgment.Inputs;
        for (var i = 0; i < positions.Length; i++)
        {
            if (Inputs[i].Build(slots, budget) is not { } input)
            {
                return false;
            }

            budget.CheckSize(input.Size);
            callee[positions[i]].Term = input;
        }

        return true;
    }

    /// <summary>Matches the outputs of a derivation of the statement. Gives the first that does not match, or -1.</summary>
    public int Receive(ClauseDerivation derivation, Slot[] slots)
    {
        for (var i = 0; i < Outputs.Length; i++)
        {
            if (!Outputs[i].Match(derivation.Argument(Target.Judgment.Outputs[i]), slots))
            {
                return i;
            }
        }

        return -1;
    }
}

/// <summary>One form of a rule, compiled. The first slots hold the conclusion's arguments, and the rest its metavariables.</summary>
internal sealed class Clause
{
    public required string Rule { get; init; }

    /// <summary>The form, with its abbreviations written out.</summary>
    public required RuleForm Form { get; init; }

    public required Judgment Judgment { get; init; }

    /// <summary>One for each input. Null where any term will do, and the metavariable is the argument's own slot.</summary>
    public required Matcher?[] Inputs { get; init; }

    public required Instruction[] Body { get; init; }

    public required Builder[] Outputs { get; init; }

    public required Dictionary<Metavariable, int> Slots { get; init; }

    /// <summary>For each metavariable, the number of instructions that must have run before it has its value.</summary>
    public required Dictionary<Metavariable, int> BoundAfter { get; init; }

    public required int ArgumentCount { get; init; }

    public required int SlotCount { get; init; }

    /// <summary>The number of premises that are nodes of the derivation.</summary>
    public required int ShownCount { get; init; }

    public Term? Subject => Form.Conclusion.Subject as Term;

    /// <summary>The operator that the subject must have, if the clause fixes it.</summary>
    public Operator? Head => Subject?.Head ?? (Subject as Metavariable)?.Literals;

    public bool Matches(Slot[] slots)
    {
        var positions = Judgment.Inputs;
        for (var i = 0; i < Inputs.Length; i++)
        {
            if (Inputs[i] is { } matcher && !matcher.Match(slots[positions[i]].Term, slots))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Builds the outputs into their slots. False if one is undefined.</summary>
    public bool Conclude(Slot[] slots, Budget budget)
    {
        var positions = Judgment.Outputs;
        for (var i = 0; i < Outputs.Length; i++)
        {
            if (Outputs[i].Build(slots, budget) is not { } output)
            {
                return false;
            }

            budget.CheckSize(output.Size);
            slots[positions[i]].Term = output;
        }

        return true;
    }

    /// <summary>A pattern of this clause with the values that it has after <paramref name="done"/> instructions.</summary>
    public Term Fill(Term pattern, Slot[] slots, int done) =>
        Patterns.Fill(pattern, metavariable => BoundAfter.TryGetValue(metavariable, out var needed) && needed <= done ? slots[Slots[metavariable]].Term : null);
}
