using System.Collections.Immutable;

namespace Semantics.DeltaLang;

internal enum VariableKind
{
    Local,
    Loop,
    Size,
    Parameter,
    Result,
}

/// <summary>One declared variable. Two that have the same name in different places are different objects.</summary>
internal sealed class DeclaredVariable(Identifier name, Ty type, VariableKind kind, ParameterMode mode = ParameterMode.In)
{
    public Identifier Name => name;

    public Ty Type { get; set; } = type;

    public VariableKind Kind => kind;

    public ParameterMode Mode => mode;

    /// <summary>Its declaration has been reported, so nothing is blamed on how it is used.</summary>
    public bool IsInDoubt { get; set; }

    public override string ToString() => $"({name}, {Type})";
}

/// <summary>πsn and πtv: the size variables and type variables that a prototype introduces.</summary>
internal sealed record Introduced(ImmutableSortedSet<string> Sizes, ImmutableSortedSet<string> TypeVariables)
{
    public static Introduced None { get; } = new(ImmutableSortedSet.Create<string>(StringComparer.Ordinal), ImmutableSortedSet.Create<string>(StringComparer.Ordinal));

    public static Introduced By(IEnumerable<Proof> proofs) => proofs.Select(proof => proof.Detail).OfType<Introduced>().Aggregate(None, (all, next) => all.And(next));

    public Introduced And(Introduced other) => ReferenceEquals(this, None) ? other : new(Sizes.Union(other.Sizes), TypeVariables.Union(other.TypeVariables));

    public Introduced WithSize(string name) => this with { Sizes = Sizes.Add(name) };

    public Introduced WithTypeVariable(string name) => this with { TypeVariables = TypeVariables.Add(name) };
}

/// <summary>The contexts at the place being checked: πT, πR, πsn, πtv and πv.</summary>
internal sealed class Scope(RuleBook rules)
{
    private readonly Stack<(string Name, DeclaredVariable? Hidden)> declared = new();

    public Dictionary<string, TypeDefinition> Types { get; } = [];

    /// <summary>The type of each enumeration constant, and its place there.</summary>
    public Dictionary<string, (Ty Type, int Ordinal)> Constants { get; } = [];

    public Dictionary<string, Prototype> Functions { get; } = [];

    public Dictionary<string, Prototype> Procedures { get; } = [];

    public Dictionary<string, DeclaredVariable> Variables { get; private set; } = [];

    /// <summary>Every declaration of the program by name, in scope or not, to say that one comes too late.</summary>
    public ILookup<string, Declaration> Everything { get; set; } = Array.Empty<Declaration>().ToLookup(declaration => "");

    /// <summary>Names whose declarations could not be read.</summary>
    public HashSet<string> Unreadable { get; init; } = [];

    /// <summary>Places that are reached into in the wrong way, as a pointer is by <c>.</c>. Whether they were meant to be read or assigned is not known.</summary>
    public HashSet<DeltaSyntax> Mistaken { get; } = new(ReferenceEqualityComparer.Instance);

    /// <summary>The routine whose prototype or body is being checked.</summary>
    public Prototype? Routine { get; private set; }

    /// <summary>The type whose declaration is being checked.</summary>
    public TypeDefinition? Defining { get; set; }

    public Introduced Introduced { get; set; } = Introduced.None;

    /// <summary>Marks the variables now in scope, for <see cref="Leave"/>.</summary>
    public int Mark => declared.Count;

    public void Enter(Prototype? routine)
    {
        (Routine, Introduced, Variables) = (routine, Introduced.None, []);
        declared.Clear();
    }

    public void Declare(DeclaredVariable variable)
    {
        declared.Push((variable.Name.Text, Variables.GetValueOrDefault(variable.Name.Text)));
        Variables[variable.Name.Text] = variable;
    }

    public void Leave(int mark)
    {
        while (declared.Count > mark)
        {
            var (name, hidden) = declared.Pop();
            _ = Variables.Remove(name) && hidden is not null && Variables.TryAdd(name, hidden);
        }
    }

    /// <summary>The basic type of this name, unless the program declares a type of its own with it.</summary>
    public Ty? BasicType(string name) => Types.ContainsKey(name) ? null : rules.BasicTypes.GetValueOrDefault(name);

    public bool IsTypeVariable(string name) =>
        name is [var first, ..] && char.IsUpper(first) && !Types.ContainsKey(name) && BasicType(name) is null && !Unreadable.Contains(name) && Defining?.Name != name && !Everything[name].OfType<TypeDeclaration>().Any();

    public bool IsConstant(string name) => !Variables.ContainsKey(name) && Constants.ContainsKey(name);
}
