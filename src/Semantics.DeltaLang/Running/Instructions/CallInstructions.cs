using static Semantics.DeltaLang.Phrases;

namespace Semantics.DeltaLang;

/// <summary>A translated routine. Its slots are the parameters, the size variables, the type variables, and then the rest.</summary>
internal sealed class RoutineCode(Prototype? prototype)
{
    public Prototype Prototype => prototype!;

    public string Name => prototype?.Name ?? "";

    public bool IsFunction { get; } = prototype?.Result is not null;

    public Instruction Entry { get; set; } = null!;

    public int SlotCount { get; set; }

    public ShapePlan[] ParameterShapes { get; set; } = [];

    /// <summary>The variables that a configuration shows, and whether each is in scope all through the body.</summary>
    public List<(DeclaredVariable Variable, int Slot, bool IsOutermost)> Variables { get; } = [];
}

/// <summary>Enters a routine. Its operands are the arguments, and the plans say what they bind in the caller's terms.</summary>
internal sealed class Call(RoutineCode callee, ShapePlan?[] valueShapes, BoundPlan[] sizes, ShapePlan[] types) : Instruction
{
    private readonly bool learnsFromArguments = sizes.Any(size => size.IsForeign) || types.Any(type => type.IsForeign);

    /// <summary>The slots of the caller's own <c>out</c> parameters that the callee may write.</summary>
    public int[] Delegated { get; init; } = [];

    /// <summary>Whether nothing can change an argument during the call, so that the caller need not copy its arrays afterwards.</summary>
    public bool LendsArguments { get; init; }

    public override RuleForm? Execute(Machine machine)
    {
        foreach (var size in sizes)
        {
            machine.Push(size.IsForeign ? default : size.Find(machine));
        }

        foreach (var type in types)
        {
            machine.Push(type.IsForeign ? default : new(type.Make(machine)));
        }

        var bound = machine.Take(valueShapes.Length + sizes.Length + types.Length);
        bound = learnsFromArguments ? Completed(machine, bound.ToArray()) : bound;
        for (var i = 0; i < valueShapes.Length; i++)
        {
            if (valueShapes[i] is { } shape && bound[i].MayHaveNegative)
            {
                Assign.RequireNaturals(machine, bound[i], shape.Make(machine), callee.Prototype.Parameters[i].Name);
            }
        }

        // One more cell is for the way back.
        machine.Reserve(callee.SlotCount + 1);
        foreach (var slot in Delegated)
        {
            machine.Local(slot) = new(machine.Local(slot).Kind);
        }

        ref var state = ref machine.State;
        var caller = state.Frame;
        state.Frame = new(callee, caller, this, caller.Base + caller.Routine.SlotCount, callee.IsFunction ? state.Allocations : caller.FirstOwnCell, (int)state.StackCells);
        (state.Control, state.StackCells) = (callee.Entry, state.StackCells + callee.SlotCount + 1);
        Cells.Reserve(ref state.Stack, (long)state.Frame.Base + callee.SlotCount);
        for (var i = 0; i < bound.Length; i++)
        {
            machine.Local(i) = LendsArguments ? bound[i] : bound[i].Shared();
        }

        machine.SetOperandsAside();
        machine.Changes?.AddRange(Bindings(state, bound.ToArray()));
        return callee.IsFunction ? StepRules.CallFunction : StepRules.CallProcedure;
    }

    private IEnumerable<string> Bindings(Registers state, Value[] bound) =>
        callee.Prototype.Parameters.Concat(callee.Prototype.Sizes).Select(variable => variable.Name.Text).Concat(callee.Prototype.TypeVariables)
            .Zip(bound, (name, value) => $"{name} = {(value.Kind is Reference reference ? state.Content(reference) : value)}");

    /// <summary>Bounds that another routine computed are known only from the arguments themselves.</summary>
    private Value[] Completed(Machine machine, Value[] bound)
    {
        for (var i = 0; i < valueShapes.Length; i++)
        {
            if ((bound[i].Kind is Reference reference ? reference.Shape : (bound[i].Kind as Cells)?.Shape) is { } shape)
            {
                callee.ParameterShapes[i].Match(shape, bound);
            }
        }

        for (var i = valueShapes.Length; i < bound.Length; i++)
        {
            var type = i - valueShapes.Length - sizes.Length;
            bound[i] = bound[i].IsAssigned ? bound[i]
                : type >= 0 ? new(types[type].Make(machine))
                : throw machine.Error(Codes.BoundsDiffer, $"the size {Quoted(callee.Prototype.Sizes[i - valueShapes.Length].Name)} was computed in another routine, and is not known here");
        }

        return bound;
    }
}

/// <summary>Leaves a routine. The procedure that a run started in is not left, so that its variables can be shown.</summary>
internal sealed class Return : Instruction
{
    private readonly int? resultSlot;

    public Return(int? resultSlot) => (this.resultSlot, EndsRunAtDepth) = (resultSlot, resultSlot is null ? 1 : -1);

    public override RuleForm? Execute(Machine machine)
    {
        ref var state = ref machine.State;
        var frame = state.Frame;
        if (resultSlot is { } slot)
        {
            var result = machine.Local(slot);
            if (!result.IsAssigned || (result.Kind is Cells cells && cells.Has(Facts.Unassigned)))
            {
                var fault = result.IsAssigned ? $"is not wholly assigned: it is {result}" : "was never assigned";
                throw machine.Error(Codes.IncompleteResult, $"{Quoted(frame.Routine.Name)} ends, but its result {Quoted(frame.Routine.Prototype.Result!.Name)} {fault}");
            }

            state.Waiting = new(result.Shared(), state.Waiting);
            machine.Changes?.Add($"{frame.Site!.Source} = {result}");
        }

        for (var i = 0; i < frame.Routine.SlotCount; i++)
        {
            machine.Local(i) = default;
        }

        (state.Control, state.Frame, state.StackCells) = (frame.Site!.Next, frame.Caller!, frame.CellsBefore);
        return resultSlot is null ? StepRules.EndProcedure : StepRules.EndFunction;
    }
}
