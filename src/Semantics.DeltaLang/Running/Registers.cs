namespace Semantics.DeltaLang;

/// <summary>A call that has not returned. Immutable.</summary>
internal sealed class Activation(RoutineCode routine, Activation? caller, Instruction? site, int stackBase, long firstOwnCell, int cellsBefore)
{
    private const int LinesShown = 12;

    public RoutineCode Routine => routine;

    public Activation? Caller => caller;

    /// <summary>The instruction that made the call.</summary>
    public Instruction? Site => site;

    /// <summary>The stack address of its first slot.</summary>
    public int Base => stackBase;

    /// <summary>Heap cells with a lower serial number were allocated before the innermost function was called.</summary>
    public long FirstOwnCell => firstOwnCell;

    /// <summary>The cells that the stack took before it.</summary>
    public int CellsBefore => cellsBefore;

    public int Depth { get; } = (caller?.Depth ?? -1) + 1;

    /// <summary>The calls under way, from the innermost.</summary>
    public IEnumerable<Activation> Calls()
    {
        for (var call = this; call.Caller is not null; call = call.Caller)
        {
            yield return call;
        }
    }

    /// <summary>The call stack as the notes of a diagnostic. A call that repeats itself takes one line.</summary>
    public List<string> Describe()
    {
        var lines = new List<string>();
        var call = this;
        while (call.Depth > 1 && lines.Count < LinesShown)
        {
            var (innermost, times) = (call, 0);
            for (; call.Site == innermost.Site; call = call.Caller!)
            {
                times++;
            }

            var source = innermost.Site!.Source;
            lines.Add($"in {Phrases.Quoted(innermost.Routine.Name)}, called as {Phrases.Quoted(source)}{Phrases.OnLine(source.Span)}{(times > 1 ? $", {Phrases.Number(times)} calls deep" : "")}");
        }

        lines.AddRange(call.Depth > 1 ? [$"in {Phrases.Count(call.Depth - 1, "more call")}"] : []);
        lines.AddRange(call.Depth > 0 ? [$"in {Phrases.Quoted(call.Calls().Last().Routine.Name)}"] : []);
        return lines;
    }
}

/// <summary>The operands that wait for a call to return, from the latest. Immutable.</summary>
internal sealed class Waiting(Value value, Waiting? earlier)
{
    public Value Value => value;

    public Waiting? Earlier => earlier;
}

/// <summary>Everything that a run has between two steps. A copy is independent once its stack and heap are shared.</summary>
internal struct Registers
{
    public Instruction Control;
    public Activation Frame;
    public Waiting? Waiting;
    public Value Stack;
    public long StackCells;

    /// <summary>Two cells for each address: its allocation, and its content. A free address holds the next free one.</summary>
    public Value Heap;
    public long HeapCells;
    public int Addresses;
    public int? FirstFree;
    public long Allocations;

    public readonly bool IsFinal => Control.EndsRunAtDepth == Frame.Depth;

    public readonly Value StackAt(int address) => ((Cells)Stack.Kind!)[address];

    /// <summary>What a heap cell holds, or null if it has been freed.</summary>
    public readonly Value? Content(Allocation cell) =>
        (Cells)Heap.Kind! is var heap && cell.Equals(heap[2 * cell.Address].Kind as Allocation) ? heap[(2 * cell.Address) + 1] : null;

    public readonly Value? Content(Reference reference) =>
        reference.Path.Aggregate(reference.Cell is null ? StackAt(reference.Address) : Content(reference.Cell), (value, index) => (value?.Kind as Cells)?[index]);

    public readonly IEnumerable<Allocation> LiveCells()
    {
        var heap = (Cells)Heap.Kind!;
        return Enumerable.Range(0, HeapCells > 0 ? Addresses : 0).Select(address => heap[2 * address].Kind).OfType<Allocation>();
    }
}
