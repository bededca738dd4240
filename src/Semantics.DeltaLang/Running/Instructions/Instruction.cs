namespace Semantics.DeltaLang;

/// <summary>A small piece of a step. Instructions are linked as the program runs them, so one of them is the control.</summary>
internal abstract class Instruction
{
    /// <summary>What it computes or does. Its errors point here.</summary>
    public DeltaSyntax Source { get; set; } = null!;

    /// <summary>The statement that it is a part of.</summary>
    public Heading Heading { get; set; } = null!;

    public Instruction Next { get; set; } = null!;

    /// <summary>The depth of calls at which a run that comes to this instruction is over.</summary>
    public int EndsRunAtDepth { get; protected init; } = -1;

    /// <summary>The rule of the step that it completes, or null if the step goes on.</summary>
    public abstract RuleForm? Execute(Machine machine);
}

/// <summary>A statement as a trace shows it: whole if it is plain, and without its body if it has one.</summary>
internal sealed record Heading(FormattableString Text, SourceSpan? Span)
{
    public override string ToString() => FormattableString.Invariant(Text);
}

internal sealed class Halt : Instruction
{
    public Halt() => EndsRunAtDepth = 0;

    public override RuleForm? Execute(Machine machine) => throw new InvalidOperationException("A final configuration has no step.");
}

/// <summary>Ends a step that changes nothing but the control.</summary>
internal sealed class Conclude(RuleForm rule) : Instruction
{
    public override RuleForm? Execute(Machine machine)
    {
        machine.SetOperandsAside();
        return rule;
    }
}

/// <summary>A place that no rule steps from.</summary>
internal sealed class Stuck(Diagnostic why) : Instruction
{
    public override RuleForm? Execute(Machine machine) => throw machine.Stop(why);
}

/// <summary>Goes to <see cref="WhenTrue"/> if the operand is true, and on otherwise.</summary>
internal sealed class Test(RuleForm ruleWhenTrue, RuleForm ruleWhenFalse) : Instruction
{
    public Instruction WhenTrue { get; set; } = null!;

    public override RuleForm? Execute(Machine machine)
    {
        var condition = machine.Pop();
        machine.Changes?.Add(condition.ToString());
        if (condition.Bits == 0)
        {
            return ruleWhenFalse;
        }

        machine.State.Control = WhenTrue;
        return ruleWhenTrue;
    }
}

/// <summary>
/// Starts a <c>for</c> from its two bounds, or takes it to its next turn. After the variable's slot come those of a
/// counter that the body cannot change, and of the last bound.
/// </summary>
internal sealed class Turn(ForStatement loop, int slot, bool isFirst) : Instruction
{
    private readonly int direction = loop.Descends ? -1 : 1;

    public Instruction Body { get; set; } = null!;

    public override RuleForm? Execute(Machine machine)
    {
        var bounds = isFirst ? machine.Take(2) : default;
        var (counter, last) = isFirst ? (bounds[0], bounds[1]) : (machine.Local(slot + 1), machine.Local(slot + 2));
        var order = direction * Arithmetic.Compare(counter, last);
        if (isFirst ? order > 0 : order >= 0)
        {
            machine.Local(slot) = machine.Local(slot + 1) = machine.Local(slot + 2) = default;
            machine.Changes?.Add(isFirst ? $"no turn from {counter} to {last}" : "done");
            return isFirst ? StepRules.ForEmpty : StepRules.ForLast;
        }

        counter = isFirst ? counter : Following(counter);
        machine.Local(slot) = machine.Local(slot + 1) = counter;
        machine.Local(slot + 2) = last;
        machine.Changes?.Add($"{loop.Variable} = {counter}");
        machine.State.Control = Body;
        return isFirst ? StepRules.ForFirst : StepRules.ForNext;
    }

    private Value Following(Value counter)
    {
        var next = counter.Bits + direction;
        return counter.IsInfinite ? counter
            : counter.Kind is not Tag || counter.Bits is long.MaxValue or long.MinValue ? Value.Of(counter.Integer + direction)
            : new(counter.Kind, counter.Kind == Tag.Character && next is >= 0xD800 and <= 0xDFFF ? (direction > 0 ? 0xE000 : 0xD7FF) : next);
    }
}
