namespace Semantics.DeltaLang;

internal sealed class Constant(Value value) : Instruction
{
    public override RuleForm? Execute(Machine machine)
    {
        machine.Push(value);
        return null;
    }
}

/// <summary>An operator that cannot fail.</summary>
internal sealed class Unary(Func<Value, Value> apply) : Instruction
{
    public override RuleForm? Execute(Machine machine)
    {
        machine.Push(apply(machine.Pop()));
        return null;
    }
}

/// <summary>Takes an integer as a real.</summary>
internal sealed class Widen : Instruction
{
    public override RuleForm? Execute(Machine machine)
    {
        machine.Push(Arithmetic.ToReal(machine, machine.Pop()));
        return null;
    }
}

internal sealed class Calculate(BinaryOperator op) : Instruction
{
    public override RuleForm? Execute(Machine machine)
    {
        var operands = machine.Take(2);
        var (left, right) = (operands[0], operands[1]);
        var (a, b) = (left.Bits, right.Bits);

        // Numbers of 32 bits cannot overflow 64.
        var isQuick = left.IsSmall && right.IsSmall && a == (int)a && b == (int)b && (b != 0 || op < BinaryOperator.Divide) && machine.Limits.MaxNumberBits >= 64;
        machine.Push(!isQuick ? Arithmetic.Apply(machine, op, left, right) : Value.Of(op switch
        {
            BinaryOperator.Add => a + b,
            BinaryOperator.Subtract => a - b,
            BinaryOperator.Multiply => a * b,
            BinaryOperator.Divide => a / b,
            _ => a % b,
        }));
        return null;
    }
}

internal sealed class Compare(BinaryOperator op) : Instruction
{
    public override RuleForm? Execute(Machine machine)
    {
        var operands = machine.Take(2);
        var (left, right) = (operands[0], operands[1]);
        var order = left.IsSmall && right.IsSmall ? left.Bits.CompareTo(right.Bits)
            : op.IsOrder() ? Arithmetic.Compare(left, right)
            : Arithmetic.AreEqual(machine, left, right) ? 0 : 1;
        machine.Push(Value.Of(op switch
        {
            BinaryOperator.Less => order < 0,
            BinaryOperator.AtMost => order <= 0,
            BinaryOperator.Greater => order > 0,
            BinaryOperator.AtLeast => order >= 0,
            BinaryOperator.Equal => order == 0,
            _ => order != 0,
        }));
        return null;
    }
}

/// <summary>Skips the right operand of <c>&amp;&amp;</c> or <c>||</c> if the left one decides.</summary>
internal sealed class ShortCircuit(bool decisive, Instruction after) : Instruction
{
    public override RuleForm? Execute(Machine machine)
    {
        var left = machine.Pop();
        if (left.Bits != 0 == decisive)
        {
            machine.Push(left);
            machine.State.Control = after;
        }

        return null;
    }
}
