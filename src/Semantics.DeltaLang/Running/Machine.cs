using System.Runtime.CompilerServices;

namespace Semantics.DeltaLang;

/// <summary>
/// Takes steps from a configuration by changing its own copy. One step or fifty million, it is the same code, so a
/// quick run cannot disagree with a trace. An instruction makes all its checks before it changes anything.
/// </summary>
internal sealed class Machine(Registers start, Limits limits, CancellationToken cancellation)
{
    public Registers State = start;

    /// <summary>How many words of long numbers or cells of compared arrays may be gone over for each step of the limit.</summary>
    private const int WorkPerStep = 400;

    private Value[] operands = new Value[16];
    private int operandCount;
    private Value[] window = [];
    private int windowIndex = -1;
    private double work;
    private Instruction? current;

    public Limits Limits => limits;

    public Location Location { get; } = new();

    /// <summary>Receives each line that the program prints.</summary>
    public Action<string>? Print { get; set; }

    /// <summary>What the step changed, if anyone is to be told.</summary>
    public List<string>? Changes { get; init; }

    /// <summary>The instruction that runs, or that ended the last step.</summary>
    public Instruction Current => current ?? State.Control;

    /// <summary>Runs instructions up to the first that completes a step.</summary>
    public RuleForm Step()
    {
        while (true)
        {
            var instruction = current = State.Control;
            State.Control = instruction.Next;
            if (instruction.Execute(this) is { } rule)
            {
                return rule;
            }
        }
    }

    public Registers Snapshot()
    {
        _ = (State.Stack.Shared(), State.Heap.Shared(), windowIndex = -1);
        return State;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref Value Local(int slot) => ref StackAt(State.Frame.Base + slot);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref Value StackAt(int address)
    {
        if (address >> Cells.WidthBits != windowIndex)
        {
            (window, windowIndex) = (Cells.LeafToChange(ref State.Stack, address), address >> Cells.WidthBits);
        }

        return ref window[address & Cells.Mask];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Push(Value value)
    {
        if (operandCount == operands.Length)
        {
            Array.Resize(ref operands, 2 * operandCount);
        }

        operands[operandCount++] = value;
    }

    public Value[] Locals(int[] slots) => Array.ConvertAll(slots, slot => Local(slot));

    public void SetLocals(int[] slots, ReadOnlySpan<Value> values)
    {
        for (var i = 0; i < slots.Length; i++)
        {
            Local(slots[i]) = values[i];
        }
    }

    public Value Pop() => Take(1)[0];

    /// <summary>Removes the latest operands. They can be read until the next is pushed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<Value> Take(int count)
    {
        if (operandCount < count)
        {
            Recall(count);
        }

        operandCount -= count;
        return new(operands, operandCount, count);
    }

    /// <summary>Moves the operands into the state, to wait there until a call returns.</summary>
    public void SetOperandsAside()
    {
        for (var i = 0; i < operandCount; i++)
        {
            State.Waiting = new(operands[i].Shared(), State.Waiting);
        }

        operandCount = 0;
    }

    public void Reserve(long cells)
    {
        if (State.StackCells + State.HeapCells + cells > limits.MaxCells)
        {
            throw TooManyCells();
        }
    }

    /// <summary>Counts work that is more than a step's, so that a loop over ever longer numbers also comes to the limit.</summary>
    public void Spend(double amount)
    {
        cancellation.ThrowIfCancellationRequested();
        if ((work += amount) > (double)Math.Max(limits.MaxSteps, Limits.Default.MaxSteps) * WorkPerStep)
        {
            throw Stop(Phrases.Past(Codes.Steps, "the work on long numbers or arrays counts as more than", limits.MaxSteps, "steps", "max-steps"));
        }
    }

    public DiagnosticException TooManyCells() => Stop(Phrases.Past(Codes.Cells, "the variables, calls and heap of the program need more than", limits.MaxCells, "cells", "max-cells"));

    public DiagnosticException Error(string code, string message, DeltaSyntax? at = null) => Stop(new(code, message, at?.Span));

    /// <summary>The end of the run, at the instruction that runs unless the diagnostic has a place, with the call stack.</summary>
    public DiagnosticException Stop(Diagnostic diagnostic) => new(diagnostic with { Span = diagnostic.Span ?? Current.Source.Span, Notes = State.Frame.Describe() });

    private void Recall(int count)
    {
        var missing = count - operandCount;
        Array.Resize(ref operands, Math.Max(operands.Length, count));
        Array.Copy(operands, 0, operands, missing, operandCount);
        for (var i = missing - 1; i >= 0; i--)
        {
            (operands[i], State.Waiting) = (State.Waiting!.Value, State.Waiting.Earlier);
        }

        operandCount = count;
    }
}
