using static Semantics.DeltaLang.Phrases;

namespace Semantics.DeltaLang;

/// <summary>Reads a place. An array or a tuple may have parts that are not assigned, until those are read.</summary>
internal sealed class Read(PlacePlan place) : Instruction
{
    public override RuleForm? Execute(Machine machine)
    {
        var operands = machine.Take(place.Operands);
        var value = place.Locate(machine, operands);
        if (!value.IsAssigned || (place.IsReference && machine.Local(place.Slot).Bits == PlacePlan.Unwritten))
        {
            throw NeverAssigned(machine, place, operands);
        }

        machine.Push(value);
        return null;
    }

    public static DiagnosticException NeverAssigned(Machine machine, PlacePlan place, ReadOnlySpan<Value> operands)
    {
        var (written, exact) = (place.Written.ToString(), place.Describe(operands));
        return machine.Error(Codes.Unassigned, $"{Quoted(written)}{(written == exact || place.Slot < 0 ? "" : $", which is {Quoted(exact)},")} is read, but it was never assigned", place.Written);
    }
}

/// <summary>The commonest read: that of a variable in the frame itself.</summary>
internal sealed class ReadVariable(PlacePlan place) : Instruction
{
    private readonly int slot = place.Slot;

    public override RuleForm? Execute(Machine machine)
    {
        var value = machine.Local(slot);
        machine.Push(value.IsAssigned ? value : throw Read.NeverAssigned(machine, place, []));
        return null;
    }
}

/// <summary>Makes the argument for an <c>out</c> or <c>in/out</c> parameter.</summary>
internal sealed class Refer(PlacePlan place, ShapePlan? naturals, ParameterMode mode) : Instruction
{
    public override RuleForm? Execute(Machine machine)
    {
        place.Locate(machine, machine.Take(place.Operands));
        var at = machine.Location;
        var shape = naturals is not null && at.Shape is null or { IsScalar: true, HasNaturals: false } ? naturals.Make(machine) : at.Shape;
        var passed = place.IsReference && place.IsWholeVariable ? (Reference)machine.Local(place.Slot).Kind! : null;
        machine.Push(new(passed is not null && passed.Shape == shape ? passed : new Reference(at.Cell, at.Address, at.Path.ToArray(), shape), mode == ParameterMode.Out ? PlacePlan.Unwritten : 0));
        return null;
    }
}

internal sealed class Assign(PlacePlan place, ShapePlan? naturals) : Instruction
{
    public override RuleForm? Execute(Machine machine)
    {
        var operands = machine.Take(place.Operands + 1);
        var (value, at) = (operands[^1], machine.Location);
        var old = place.Locate(machine, operands);
        PlacePlan.RequireOwn(machine, at.Cell, "writes to");
        if (value.Kind is Cells cells)
        {
            if (!cells.Has(Facts.Assigned) && cells.Has(Facts.Unassigned) && Source is Assignment assignment)
            {
                throw machine.Error(Codes.Unassigned, $"{Quoted(assignment.Value)} is read, but no part of it was ever assigned", assignment.Value);
            }

            value = Fitted(machine, cells, at.Shape ?? ((Cells)old.Kind!).Shape!, place.Written);
        }
        else if (at.Shape is { HasNaturals: true })
        {
            RequireNaturals(machine, value, at.Shape, place.Written);
        }

        if (naturals is not null && value.MayHaveNegative)
        {
            RequireNaturals(machine, operands[^1], naturals.Make(machine), place.Written);
        }

        at.Store(machine, value);
        place.NoteWritten(machine);
        machine.Changes?.Add($"{place.Describe(operands)} = {value}");
        return StepRules.Assign;
    }

    /// <summary>An array or tuple, ready to be stored where another shape was declared.</summary>
    public static Value Fitted(Machine machine, Cells value, Shape shape, DeltaSyntax target)
    {
        if (!shape.HasBoundsOf(value.Shape!))
        {
            throw machine.Error(Codes.BoundsDiffer, $"the bounds differ: {Quoted(target)} is {Quoted(shape)}, and is given {Quoted(value.Shape!)}");
        }

        RequireNaturals(machine, new(value), shape, target);
        return shape == value.Shape || !(shape.HasNaturals || value.Shape!.HasNaturals) ? new Value(value).Shared() : new(value.Copy(shape));
    }

    public static void RequireNaturals(Machine machine, Value value, Shape? shape, DeltaSyntax target)
    {
        if (shape is { HasNaturals: true } && shape.NegativeIn(value) is { } negative)
        {
            throw machine.Error(Codes.NegativeNatural, $"{Quoted(target)} {(shape.IsScalar ? "is" : "holds")} a `nat`, so it cannot be given {negative}: use `int` where a number may go below 0");
        }
    }
}

internal sealed class Allocate(PlacePlan place, ShapePlan target) : Instruction
{
    public override RuleForm? Execute(Machine machine)
    {
        var operands = machine.Take(place.Operands);
        place.Locate(machine, operands);
        PlacePlan.RequireOwn(machine, machine.Location.Cell, "writes to");
        var shape = Declare.Known(machine, target.Make(machine));
        machine.Reserve(shape.Size);

        ref var state = ref machine.State;
        var cell = new Allocation(state.FirstFree ?? state.Addresses++, state.Allocations++, shape, this);
        Cells.Reserve(ref state.Heap, 2L * state.Addresses);
        var link = ((Cells)state.Heap.Kind!)[2 * cell.Address];
        (state.FirstFree, state.HeapCells) = (link.IsSmall ? (int)link.Bits : null, state.HeapCells + shape.Size);
        Cells.ToChange(ref state.Heap, 2 * cell.Address) = new(cell);
        Cells.ToChange(ref state.Heap, (2 * cell.Address) + 1) = shape.Blank;
        machine.Location.Store(machine, new(cell));
        place.NoteWritten(machine);
        machine.Changes?.Add($"{place.Describe(operands)} = {cell}");
        return StepRules.Alloc;
    }
}

internal sealed class Release(Place pointer) : Instruction
{
    public override RuleForm? Execute(Machine machine)
    {
        ref var state = ref machine.State;
        var cell = machine.Pop().Kind as Allocation ?? throw machine.Error(Codes.NullPointer, $"{Quoted(pointer)} is `null`, so there is nothing to free", pointer);
        _ = state.Content(cell) ?? throw machine.Error(Codes.FreedTwice, $"{Quoted(pointer)} points to the cell {cell}, which has been freed already", pointer);
        PlacePlan.RequireOwn(machine, cell, "frees");
        Cells.ToChange(ref state.Heap, 2 * cell.Address) = state.FirstFree is { } free ? Value.Of(free) : default;
        Cells.ToChange(ref state.Heap, (2 * cell.Address) + 1) = default;
        (state.FirstFree, state.HeapCells) = (cell.Address, state.HeapCells - cell.Shape.Size);
        machine.Changes?.Add($"{cell} is freed");
        return StepRules.Free;
    }
}

/// <summary>Gives variables their cells. Its operands are the bounds that are computed, then any initial value.</summary>
internal sealed class Declare((Identifier Name, int Slot)[] variables, ShapePlan type, int[] boundSlots, bool hasInitial) : Instruction
{
    public override RuleForm? Execute(Machine machine)
    {
        var operands = machine.Take(boundSlots.Length + (hasInitial ? 1 : 0));
        var shape = Known(machine, type.MakeWith(machine, boundSlots, operands));
        var growth = 0L;
        foreach (var (_, slot) in shape.IsScalar ? [] : variables)
        {
            // A declaration in a loop gives up the cells of its last turn.
            growth += shape.Size - ((machine.Local(slot).Kind as Cells)?.Shape!.Size ?? 0);
        }

        machine.Reserve(growth);
        var value = hasInitial ? operands[^1] : shape.Blank;
        if (hasInitial)
        {
            value = value.Kind is Cells cells ? Assign.Fitted(machine, cells, shape, variables[0].Name).Shared() : value;
            Assign.RequireNaturals(machine, value, shape, variables[0].Name);
        }

        machine.State.StackCells += growth;
        machine.SetLocals(boundSlots, operands);
        foreach (var (name, slot) in variables)
        {
            machine.Local(slot) = value;
            machine.Changes?.Add($"{name} = {value}");
        }

        return StepRules.Declare;
    }

    public static Shape Known(Machine machine, Shape shape) =>
        !shape.IsVague ? shape : throw machine.Error(Codes.BoundsDiffer, "the bounds of this array were computed in another routine, and are not known here");
}
