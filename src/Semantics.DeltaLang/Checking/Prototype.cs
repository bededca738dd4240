namespace Semantics.DeltaLang;

internal enum TypeClass
{
    Eq,
    Ord,
    Iter,
}

/// <summary>An entry of πR: what a call needs to know of a routine.</summary>
internal sealed class Prototype(RoutineDeclaration declaration, ClassTable classes)
{
    public RoutineDeclaration Declaration => declaration;

    public string Name => declaration.Name.Text;

    public ClassTable Classes => classes;

    public DeclaredVariable[] Parameters { get; set; } = [];

    public DeclaredVariable? Result { get; set; }

    public DeclaredVariable[] Sizes { get; set; } = [];

    public string[] TypeVariables { get; set; } = [];

    /// <summary>Another routine has its name, so its calls are not checked.</summary>
    public bool IsAmbiguous { get; set; }

    public override string ToString()
    {
        var parameters = Phrases.List(declaration.Parameters.Select(parameter => Result is null ? $"{Phrases.Mode(parameter.Mode)} {parameter}" : $"{parameter}"));
        return $"{Name}({parameters}){(Result is null ? "" : $" ret {declaration.Result}")}";
    }
}

/// <summary>The classes of a routine's type variables. Where they are inferred, the table grows as bodies are checked.</summary>
internal sealed class ClassTable
{
    private readonly List<(string Variable, TypeClass Class)> entries = [];
    private readonly List<Action<string, TypeClass>> callers = [];

    public bool IsInferred { get; set; }

    public bool Has(string variable, TypeClass wanted) => entries.Contains((variable, wanted));

    public void Add(string variable, TypeClass added)
    {
        if (!Has(variable, added))
        {
            entries.Add((variable, added));
            callers.ForEach(caller => caller(variable, added));
        }
    }

    /// <summary>Tells a call of each constraint that it must meet, now and whenever one is inferred.</summary>
    public void Subscribe(Action<string, TypeClass> caller)
    {
        entries.ForEach(entry => caller(entry.Variable, entry.Class));
        if (IsInferred)
        {
            callers.Add(caller);
        }
    }

    public override string ToString() => Phrases.Set(entries.Select(entry => $"{entry.Variable} : {entry.Class}"));
}
