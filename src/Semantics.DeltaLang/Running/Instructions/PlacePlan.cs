using static Semantics.DeltaLang.Phrases;

namespace Semantics.DeltaLang;

/// <summary>The place that was last looked for: a heap cell or a stack address, and the way into it.</summary>
internal sealed class Location
{
    private int[] path = new int[8];
    private int depth;

    public Allocation? Cell { get; private set; }

    public int Address { get; private set; }

    /// <summary>The shape that its owner declared for it. Null for a variable that is no array or tuple.</summary>
    public Shape? Shape { get; set; }

    public ReadOnlySpan<int> Path => path.AsSpan(0, depth);

    public void Start(Allocation? cell, int address, Shape? shape) => (Cell, Address, Shape, depth) = (cell, address, shape, 0);

    public Value Enter(Value aggregate, int index)
    {
        if (depth == path.Length)
        {
            Array.Resize(ref path, 2 * depth);
        }

        path[depth++] = index;
        return ((Cells)aggregate.Kind!)[index];
    }

    public void Store(Machine machine, Value value)
    {
        ref var holder = ref Cell is null ? ref machine.StackAt(Address) : ref Cells.ToChange(ref machine.State.Heap, (2 * Cell.Address) + 1);
        foreach (var index in Path)
        {
            holder = ref Cells.ToChange(ref holder, index);
        }

        holder = value;
    }
}

/// <summary>A step into an array, or into the field of a tuple at <paramref name="Field"/>.</summary>
internal sealed record Selector(Place Written, int Field);

/// <summary>How to find a place: from a variable or from a pointer, through selectors. The pointer and the indices are operands.</summary>
/// <param name="root">The variable, or the last dereference.</param>
/// <param name="slot">The variable's slot, or -1.</param>
/// <param name="isReference">Whether the variable is an <c>out</c> or <c>in/out</c> parameter.</param>
/// <param name="selectors">The way from the root.</param>
internal sealed class PlacePlan(Place root, int slot, bool isReference, Selector[] selectors)
{
    /// <summary>The bits of the slot of an <c>out</c> parameter that nothing has been written to.</summary>
    public const int Unwritten = 1;

    public int Operands { get; } = (slot < 0 ? 1 : 0) + selectors.Sum(selector => (selector.Written as ElementAccess)?.Indices.Count ?? 0);

    public Place Written => selectors is [.., var last] ? last.Written : root;

    public int Slot => slot;

    public bool IsReference => isReference;

    public bool IsWholeVariable => slot >= 0 && selectors.Length == 0;

    /// <summary>What the place holds. The machine's location is left at it.</summary>
    public Value Locate(Machine machine, ReadOnlySpan<Value> operands)
    {
        var (at, used) = (machine.Location, slot < 0 ? 1 : 0);
        var value = slot < 0 ? Follow(machine, operands[0]) : machine.Local(slot);
        if (isReference)
        {
            var reference = (Reference)value.Kind!;
            at.Start(reference.Cell, reference.Address, reference.Shape);
            value = reference.Cell is null ? machine.StackAt(reference.Address)
                : machine.State.Content(reference.Cell) ?? throw machine.Error(Codes.FreedMemory, $"{Quoted(root)} is in the cell {reference.Cell}, which has been freed", root);
            foreach (var index in reference.Path)
            {
                value = at.Enter(value, index);
            }
        }
        else if (slot >= 0)
        {
            at.Start(null, machine.State.Frame.Base + slot, (value.Kind as Cells)?.Shape);
        }

        foreach (var selector in selectors)
        {
            var shape = ((Cells)value.Kind!).Shape!;
            var index = shape.IsArray ? Index(machine, shape, operands[used..], (ElementAccess)selector.Written) : selector.Field;
            used += shape.Ranges.Length;
            at.Shape = (at.Shape ?? shape).PartAt(index);
            value = at.Enter(value, index);
        }

        return value;
    }

    /// <summary>Whether a function is about to change what its caller can see.</summary>
    public static void RequireOwn(Machine machine, Allocation? cell, string verb)
    {
        if (cell is not null && cell.Serial < machine.State.Frame.FirstOwnCell)
        {
            var function = machine.State.Frame.Calls().First(call => call.Routine.IsFunction).Routine.Name;
            throw machine.Error(Codes.SideEffect, $"the function {Quoted(function)} {verb} the cell {cell}, which it did not allocate: only a procedure may change its caller's memory");
        }
    }

    public void NoteWritten(Machine machine)
    {
        if (isReference && machine.Local(slot).Bits == Unwritten)
        {
            machine.Local(slot) = new(machine.Local(slot).Kind);
        }
    }

    /// <summary>The place with the values of its operands, such as <c>a[3].next</c> or <c>#2.elem</c>.</summary>
    public string Describe(ReadOnlySpan<Value> operands)
    {
        var (text, used) = (slot < 0 ? (selectors.Length == 0 ? "*" : "") + operands[0] : root.ToString(), slot < 0 ? 1 : 0);
        foreach (var selector in selectors.Take(20))
        {
            var count = (selector.Written as ElementAccess)?.Indices.Count ?? 0;
            text += selector.Written is FieldAccess access ? $".{access.Field}" : $"[{string.Join(", ", operands.Slice(used, count).ToArray())}]";
            used += count;
        }

        return selectors.Length > 20 ? text + "..." : text;
    }

    private static int Index(Machine machine, Shape shape, ReadOnlySpan<Value> indices, ElementAccess access)
    {
        var flat = 0L;
        for (var i = 0; i < shape.Ranges.Length; i++)
        {
            var (range, index) = (shape.Ranges[i], indices[i]);
            if (index.Kind != range.Tag || index.Bits < range.Low || index.Bits > range.High)
            {
                throw OutOfBounds(machine, range, index, access, i);
            }

            flat = (flat * range.Length) + (index.Bits - range.Low);
        }

        return (int)flat;
    }

    private static DiagnosticException OutOfBounds(Machine machine, IndexRange range, Value index, ElementAccess access, int position)
    {
        var indices = range.Length == 0 ? "has no elements" : $"goes from {new Value(range.Tag, range.Low)} to {new Value(range.Tag, range.High)}{(access.Indices.Count > 1 ? " there" : "")}";
        return machine.Error(Codes.OutOfBounds, $"the index {index} is out of bounds: {Quoted(access.Array)} {indices}", access.Indices[position]);
    }

    private Value Follow(Machine machine, Value pointer)
    {
        var written = ((Dereference)root).Pointer;
        var cell = pointer.Kind as Allocation ?? throw machine.Error(Codes.NullPointer, $"{Quoted(written)} is `null`, so it points to nothing", written);
        machine.Location.Start(cell, 0, cell.Shape);
        return machine.State.Content(cell) ?? throw machine.Error(Codes.FreedMemory, $"{Quoted(written)} points to the cell {cell}, which has been freed", written);
    }
}
