namespace StackMachine;

internal abstract record Instruction;

internal sealed record Push(Value Value) : Instruction;

/// <summary>Pushes the value that lies this far below the top.</summary>
internal sealed record Copy(int Depth) : Instruction;

/// <summary>Removes the value under the top.</summary>
internal sealed record Slide : Instruction;

internal sealed record Add : Instruction;

internal sealed record Multiply : Instruction;

/// <summary>Subtracts one, and stops at zero.</summary>
internal sealed record Decrement : Instruction;

internal sealed record TestZero : Instruction;

/// <summary>Passes over this many instructions.</summary>
internal sealed record Jump(int Distance) : Instruction;

/// <summary>Pops a truth, and jumps if it is false.</summary>
internal sealed record JumpUnless(int Distance) : Instruction;
