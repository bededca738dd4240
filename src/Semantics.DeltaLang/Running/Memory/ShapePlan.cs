using System.Numerics;

namespace Semantics.DeltaLang;

/// <summary>How to find a bound in a frame: a constant added to what a slot holds, if there is a slot.</summary>
internal sealed record BoundPlan(int? Slot, BigInteger Offset, bool IsForeign = false)
{
    /// <summary>Bounds stay far from overflow. No array within the limit on cells needs more.</summary>
    private static readonly BigInteger Largest = 1L << 60;

    public Value Find(Machine machine) => Slot is not { } slot ? Value.Of(Offset) : machine.Local(slot) is var start && (Offset.IsZero || start.IsInfinite) ? start : Value.Of(start.Integer + Offset);

    public long FindIndex(Machine machine) => Find(machine) is { IsInfinite: false } bound && BigInteger.Abs(bound.Integer) <= Largest ? bound.Bits : throw machine.TooManyCells();

    public void Match(long bound, Span<Value> frame)
    {
        if (Slot is { } slot && slot < frame.Length && !frame[slot].IsAssigned)
        {
            frame[slot] = Value.Of(bound - Offset);
        }
    }
}

/// <summary>How to make the shape of a type in a frame, whose slots hold the routine's size and type variables.</summary>
internal sealed class ShapePlan
{
    /// <summary>Past this, shared parts are made once each, or else they could be made exponentially often.</summary>
    private const int FewParts = 32;

    private readonly Shape? constant;
    private readonly int? slot;
    private readonly (Tag Tag, BoundPlan Low, BoundPlan High)[] ranges = [];
    private readonly TypeDefinition? tuple;
    private readonly string[] fields = [];
    private readonly ShapePlan[] parts = [];
    private readonly int partCount;

    public ShapePlan(Shape shape) => constant = shape;

    public ShapePlan(int typeVariableSlot) => slot = typeVariableSlot;

    public ShapePlan(TypeDefinition? tuple, (Tag Tag, BoundPlan Low, BoundPlan High)[] ranges, ShapePlan[] parts)
    {
        (this.tuple, this.ranges, this.parts) = (tuple, ranges, parts);
        fields = [.. (tuple?.Declaration as TupleDeclaration)?.Fields.Select(field => field.Name.Text) ?? []];
        partCount = Math.Min(FewParts, 1 + parts.Sum(part => part.partCount));
        IsForeign = ranges.Any(range => range.Low.IsForeign || range.High.IsForeign) || parts.Any(part => part.IsForeign);
        if (parts.All(part => part.constant is not null) && ranges.All(range => IsPlain(range.Low) && IsPlain(range.High)))
        {
            constant = Assemble([.. ranges.Select(range => new IndexRange(range.Tag, (long)range.Low.Offset, (long)range.High.Offset))], [.. parts.Select(part => part.constant!)]);
        }
    }

    /// <summary>Whether it has a bound that was computed in another routine.</summary>
    public bool IsForeign { get; }

    public bool IsScalar => constant is { IsScalar: true };

    /// <summary>Whether its shape can have a <c>nat</c>, in a dialect that has those.</summary>
    public bool MayHoldNaturals => constant?.HasNaturals ?? true;

    public Shape Make(Machine machine) => constant ?? Make(machine, partCount >= FewParts ? [] : null);

    /// <summary>The shape with these values for its computed bounds. The frame is left as it was, in case the step fails.</summary>
    public Shape MakeWith(Machine machine, int[] boundSlots, ReadOnlySpan<Value> bounds)
    {
        if (boundSlots.Length == 0)
        {
            return Make(machine);
        }

        var before = machine.Locals(boundSlots);
        try
        {
            machine.SetLocals(boundSlots, bounds);
            return Make(machine);
        }
        finally
        {
            machine.SetLocals(boundSlots, before);
        }
    }

    /// <summary>Binds the variables of a new frame that are still unbound to what an argument's shape has in their place.</summary>
    public void Match(Shape shape, Span<Value> frame)
    {
        var pending = new Stack<(ShapePlan Plan, Shape Shape)>([(this, shape)]);
        while (pending.TryPop(out var pair))
        {
            if (pair.Plan.slot is { } variable && !frame[variable].IsAssigned)
            {
                frame[variable] = new(pair.Shape);
            }

            foreach (var (planned, actual) in pair.Plan.ranges.Zip(pair.Shape.Ranges))
            {
                planned.Low.Match(actual.Low, frame);
                planned.High.Match(actual.High, frame);
            }

            foreach (var part in pair.Plan.parts.Zip(pair.Shape.Parts).Where(part => part.First.constant is null))
            {
                pending.Push(part);
            }
        }
    }

    private static bool IsPlain(BoundPlan bound) => bound is { Slot: null, IsForeign: false } && bound.Offset.GetBitLength() < 60;

    private Shape Assemble(IndexRange[] made, Shape[] inner) => tuple is null ? Shape.OfArray(made, inner[0], IsForeign) : Shape.OfTuple(tuple.Name, fields, inner);

    private Shape Make(Machine machine, Dictionary<ShapePlan, Shape>? made)
    {
        if ((constant ?? (slot is { } variable ? (Shape)machine.Local(variable).Kind! : made?.GetValueOrDefault(this))) is { } known)
        {
            return known;
        }

        return StackGuard.HasRoom ? MakeFromParts(machine, made) : Deep.Continue(MakeFromParts, machine, made);
    }

    private Shape MakeFromParts(Machine machine, Dictionary<ShapePlan, Shape>? made)
    {
        var shape = Assemble(
            Array.ConvertAll(ranges, range => new IndexRange(range.Tag, range.Low.FindIndex(machine), range.High.FindIndex(machine))),
            Array.ConvertAll(parts, part => part.Make(machine, made)));
        made?.Add(this, shape);
        return shape;
    }
}
