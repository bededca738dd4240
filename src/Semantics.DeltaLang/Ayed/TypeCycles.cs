namespace Semantics.DeltaLang;

/// <summary>Refuses the recursive types that mean nothing: a synonym that never unfolds, and a value that would hold itself.</summary>
internal sealed class TypeCycles(Proof by, bool followsValues)
{
    /// <summary>The parameters that each visited definition exposes. Null while its visit is under way.</summary>
    private readonly Dictionary<TypeDefinition, HashSet<string>?> exposed = [];
    private int finished;

    public static void Refuse(Proof by)
    {
        foreach (var followsValues in new[] { false, true })
        {
            var cycles = new TypeCycles(by, followsValues);
            foreach (var definition in by.Scope.Types.Values.Where(definition => followsValues || definition.Declaration is SynonymDeclaration))
            {
                cycles.Visit(definition);
            }
        }
    }

    private HashSet<string> Visit(TypeDefinition definition)
    {
        if (exposed.TryAdd(definition, null))
        {
            var parameters = new HashSet<string>();
            var pending = new Stack<Ty>(definition.IsBroken ? [] : definition.Parts);
            while (pending.TryPop(out var type))
            {
                _ = type.Kind == TyKind.Variable && parameters.Add(type.Name);
                Array.ForEach(Inside(type), pending.Push);
            }

            exposed[definition] = parameters;

            // Equivalence unfolds the later of two synonyms, which must be the one that mentions the other.
            definition.Order = followsValues ? definition.Order : finished++;
        }
        else if (exposed[definition] is null && !definition.IsBroken)
        {
            var (name, isSynonym) = (definition.Declaration.Name, !followsValues);
            var fault = isSynonym ? "is defined by itself: a recursive type must go through a tuple" : "would hold itself, and so have no end: reach it through a `pointer to`";
            by.Fail($"{name} does not hold itself", Codes.RecursiveType, $"the type {Phrases.Quoted(name)} {fault}", name);
            definition.IsBroken = true;
        }

        return exposed[definition] ?? [];
    }

    private Ty[] Inside(Ty type)
    {
        if (type.Definition is not { } definition || (!followsValues && !type.IsSynonym))
        {
            return followsValues && type.Kind == TyKind.Pointer ? [] : type.Arguments;
        }

        var parameters = StackGuard.HasRoom ? Visit(definition) : Deep.Continue(Visit, definition);
        return [.. type.Arguments.Where((_, i) => !followsValues || parameters.Contains(definition.Parameters[i]))];
    }
}
