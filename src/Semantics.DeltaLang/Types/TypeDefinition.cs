namespace Semantics.DeltaLang;

/// <summary>An entry of πT: what a declared type stands for.</summary>
internal sealed class TypeDefinition(TypeDeclaration declaration, int order)
{
    public TypeDeclaration Declaration => declaration;

    public string Name => declaration.Name.Text;

    /// <summary>Its place among the declared types. A synonym comes after those that it mentions.</summary>
    public int Order { get; set; } = order;

    public string[] Parameters { get; } = [.. declaration.Parameters.Select(parameter => parameter.Text)];

    /// <summary>The one type of a synonym, or the type of each field of a tuple.</summary>
    public Ty[] Parts { get; set; } = [];

    /// <summary>The place of each field of a tuple.</summary>
    public Dictionary<string, int> Fields { get; } = [];

    /// <summary>An error in the declaration leaves its meaning in doubt, so its uses are not checked.</summary>
    public bool IsBroken { get; set; }

    /// <summary>A synonym's type, expanded until it starts with no synonym.</summary>
    public Ty? Head { get; set; }

    public override string ToString() => declaration switch
    {
        EnumDeclaration enumeration => $"({Name}, {{{Phrases.List(enumeration.Constants.Select(constant => constant.Text))}}})",
        SynonymDeclaration synonym => $"({Name}, {Phrases.Set(Parameters)}, {synonym.Type})",
        _ => $"({Name}, {Phrases.Set(Parameters)}, {Phrases.Set(((TupleDeclaration)declaration).Fields.Select(field => field.ToString()))})",
    };
}
