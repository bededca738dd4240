using System.Numerics;

namespace StackMachine;

/// <summary>Records are immutable and compare by value, which is all that a transition system asks of its states.</summary>
internal sealed record State(int Counter, Cell? Stack)
{
    public override string ToString() => $"{Counter}: [{Stack}]";
}

internal sealed record Cell(Value Top, Cell? Below)
{
    public Value? At(int depth) => depth == 0 ? Top : Below?.At(depth - 1);

    public override string ToString() => Below is null ? $"{Top}" : $"{Below}, {Top}";
}

internal abstract record Value;

internal sealed record Number(BigInteger Amount) : Value
{
    public override string ToString() => $"{Amount}";
}

internal sealed record Truth(bool Holds) : Value
{
    public override string ToString() => Holds ? "true" : "false";
}
