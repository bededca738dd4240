namespace Semantics.DeltaLang;

/// <summary>The layout of one routine's frame: gives each variable a slot, and each type a plan over those slots.</summary>
internal sealed class FrameLayout(RoutineCode code, TypeTable types, Dictionary<Ty, Tag> tags, bool hasNaturals)
{
    private readonly Dictionary<object, int> slots = [];
    private readonly Dictionary<string, int> sizeSlots = [];
    private readonly Dictionary<string, int> typeSlots = [];
    private readonly Dictionary<Ty, ShapePlan> plans = [];

    public void AddPrototype(Prototype prototype)
    {
        Array.ForEach(prototype.Parameters, parameter => Add(parameter, isOutermost: true));
        Array.ForEach(prototype.Sizes, size => sizeSlots[size.Name.Text] = Add(size, isOutermost: true));
        Array.ForEach(prototype.TypeVariables, variable => typeSlots[variable] = code.SlotCount++);
    }

    public int Add(DeclaredVariable variable, bool isOutermost)
    {
        code.Variables.Add((variable, code.SlotCount, isOutermost));
        slots[variable] = code.SlotCount;
        code.SlotCount += variable.Kind == VariableKind.Loop ? 3 : 1;
        return slots[variable];
    }

    public void Add(ComputedBound bound) => slots[bound] = code.SlotCount++;

    public int this[object variableOrBound] => slots[variableOrBound];

    public Tag TagOf(Ty type) => type == Ty.Char ? Tag.Character
        : type.Definition?.Declaration is not EnumDeclaration enumeration ? Tag.Integer
        : tags.TryGetValue(type, out var tag) ? tag
        : tags[type] = new([.. enumeration.Constants.Select(constant => constant.Text)]);

    public BoundPlan Plan(Bound bound) => bound.Known switch
    {
        (null, var constant) => new(null, constant),
        (SizeVariable size, var offset) when sizeSlots.TryGetValue(size.Name, out var slot) => new(slot, offset),
        (ComputedBound computed, var offset) when slots.TryGetValue(computed, out var slot) => new(slot, offset),
        _ => new(null, 0, IsForeign: true),
    };

    public ShapePlan Plan(Ty type)
    {
        type = types.Head(type);
        return plans.TryGetValue(type, out var plan) ? plan : plans[type] = StackGuard.HasRoom ? NewPlan(type) : Deep.Continue(NewPlan, type);
    }

    /// <summary>The plan of a type whose values must be checked for negative numbers, or null if they need not be.</summary>
    public ShapePlan? NaturalsPlan(Ty type) => hasNaturals && Plan(type) is { MayHoldNaturals: true } plan ? plan : null;

    private ShapePlan NewPlan(Ty type)
    {
        types.Spend(TypeTable.FuelPerNode);
        return type switch
        {
            { Kind: TyKind.Variable } when typeSlots.TryGetValue(type.Name, out var slot) => new(slot),
            { Kind: TyKind.Array } => new(null, [.. type.Extents.Select(extent => (TagOf(extent.Index), Plan(extent.Low), Plan(extent.High)))], [Plan(type.Arguments[0])]),
            { IsTuple: true } => new(type.Definition, [], [.. type.Definition!.Parts.Select(part => Plan(types.Instance(part, type)))]),
            _ => new(type == Ty.Nat ? Shape.Natural : Shape.Scalar(type.Kind == TyKind.Pointer ? type.ToString() : type.Name)),
        };
    }
}
