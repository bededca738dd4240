using System.Runtime.CompilerServices;

namespace Semantics.DeltaLang;

/// <summary>Makes the types of one check, substitutes in them and expands their synonyms, within a limit on the work.</summary>
internal sealed class TypeTable(ProgramOptions options) : IEqualityComparer<Ty>
{
    /// <summary>What is kept for each part of an expanded type takes far more memory than a step of the solver.</summary>
    public const int FuelPerNode = 20;

    private readonly Dictionary<string, SizeVariable> sizes = [];
    private readonly Dictionary<Ty, Ty> heads = [];
    private readonly Dictionary<Ty, Ty> resolved = [];
    private HashSet<Ty>? made;
    private long work;

    public Ty Pointer(Ty target) => Shared(new(TyKind.Pointer, "pointer", [target]));

    public Ty Array(Extent[] extents, Ty element) => Shared(new(TyKind.Array, "array", [element], extents));

    public Ty Defined(TypeDefinition definition, Ty[] arguments) => Shared(new(TyKind.Defined, definition.Name, arguments, null, definition));

    public Ty Variable(string name) => Shared(new(TyKind.Variable, name));

    public Bound Size(string name) => new(sizes.TryGetValue(name, out var size) ? size : sizes[name] = new(name), 0);

    /// <summary>Counts one piece of work on types. A few synonyms can stand for a type too large to compare.</summary>
    public void Spend(int fuel = 1)
    {
        options.Cancellation.ThrowIfCancellationRequested();
        if ((work += fuel) > options.Limits.MaxFuel)
        {
            throw new DiagnosticException(Phrases.Past(Codes.Fuel, "expanding the types ran out of fuel at", options.Limits.MaxFuel, "rule applications", "max-fuel"));
        }
    }

    /// <summary>The type, expanded until it starts with no synonym.</summary>
    public Ty Head(Ty type)
    {
        for (type = type.Known; type.Definition is { } definition && (type.IsSynonym || definition.IsBroken); type = type.Known)
        {
            if (definition.IsBroken)
            {
                return Ty.Error;
            }

            definition.Head ??= StackGuard.HasRoom ? Head(definition.Parts[0]) : Deep.Continue(Head, definition.Parts[0]);
            type = heads.TryGetValue(type, out var head) ? head : heads[type] = Instance(definition.Head, type);
        }

        return type;
    }

    /// <summary>A synonym's own definition, with its arguments.</summary>
    public Ty Unfold(Ty synonym) => Instance(synonym.Definition!.Parts[0], synonym);

    /// <summary>A part of a declared type's definition, with the arguments of <paramref name="defined"/> for its parameters.</summary>
    public Ty Instance(Ty part, Ty defined) => !part.IsGeneric ? part : Substitute(part, new(defined.Definition!.Parameters, defined.Arguments, [], []));

    /// <summary><c>θ | δsn | δtv</c>, both at once, so that the caller's variables are never taken for the callee's.</summary>
    public Ty Substitute(Ty type, Instantiation by) => type.IsGeneric ? Substitute(type, by, []) : type;

    /// <summary>The type with no unknowns left in it. They must all have been found.</summary>
    public Ty Resolve(Ty type)
    {
        type = type.Known;
        if (type.NewestUnknown == 0 || type is UnknownTy)
        {
            return type;
        }

        return resolved.TryGetValue(type, out var known) ? known
            : !StackGuard.HasRoom ? Deep.Continue(Resolve, type)
            : resolved[type] = Rebuild(type, Resolve, bound => bound.Known);
    }

    bool IEqualityComparer<Ty>.Equals(Ty? x, Ty? y) =>
        x!.Kind == y!.Kind && x.Name == y.Name && x.Definition == y.Definition && x.Arguments.SequenceEqual(y.Arguments) && x.Extents.SequenceEqual(y.Extents);

    int IEqualityComparer<Ty>.GetHashCode(Ty type)
    {
        var hash = type.Name.GetHashCode(StringComparison.Ordinal);
        foreach (var argument in type.Arguments)
        {
            hash = HashCode.Combine(hash, RuntimeHelpers.GetHashCode(argument));
        }

        return type.Extents.Aggregate(hash, HashCode.Combine);
    }

    private Ty Substitute(Ty type, Instantiation by, Dictionary<Ty, Ty> done)
    {
        if (!type.IsGeneric || type.Kind == TyKind.Variable)
        {
            return type.IsGeneric ? by.TypeOf(type.Name) ?? type : type;
        }

        return done.TryGetValue(type, out var result) ? result
            : !StackGuard.HasRoom ? Deep.Continue(Substitute, type, by, done)
            : done[type] = Rebuild(type, part => Substitute(part, by, done), bound => bound.Base is SizeVariable size && by.SizeOf(size.Name) is { } value ? value.Plus(bound.Offset) : bound);
    }

    private Ty Rebuild(Ty type, Func<Ty, Ty> part, Func<Bound, Bound> bound)
    {
        Spend();
        Extent[] extents = [.. type.Extents.Select(extent => extent with { Low = bound(extent.Low), High = bound(extent.High) })];
        return Shared(new(type.Kind, type.Name, [.. type.Arguments.Select(part)], extents, type.Definition));
    }

    private Ty Shared(Ty type)
    {
        made ??= new(this);
        return made.Add(type) || !made.TryGetValue(type, out var earlier) ? type : earlier;
    }
}

/// <summary>The two substitutions of a call: δtv for type variables and δsn for size variables.</summary>
internal sealed record Instantiation(string[] TypeVariables, Ty[] Types, string[] SizeVariables, Bound[] Sizes)
{
    public bool IsEmpty => Types.Length + Sizes.Length == 0;

    public Ty? TypeOf(string name) => Array.IndexOf(TypeVariables, name) is >= 0 and var index ? Types[index] : null;

    public Bound? SizeOf(string name) => Array.IndexOf(SizeVariables, name) is >= 0 and var index ? Sizes[index] : null;

    public override string ToString() =>
        Phrases.List(SizeVariables.Select((name, i) => $"δsn({name}) = {Sizes[i]}").Concat(TypeVariables.Select((name, i) => $"δtv({name}) = {Types[i]}")));
}
