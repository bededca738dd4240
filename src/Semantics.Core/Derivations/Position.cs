namespace Semantics;

/// <summary>One place in a judgment: an input, which is given, or an output, which a derivation finds.</summary>
public sealed class Position
{
    private Position(bool isInput, string name, Sort? sort) => (IsInput, Name, Sort) = (isInput, name ?? throw new ArgumentNullException(nameof(name)), sort);

    /// <summary>Whether it is given, not found.</summary>
    public bool IsInput { get; }

    /// <summary>What messages call it, such as "type".</summary>
    public string Name { get; }

    /// <summary>The sort of its terms, or null in a judgment whose rules are code.</summary>
    public Sort? Sort { get; }

    /// <summary>An input that is a term.</summary>
    public static Position In(Sort sort, string? name = null) => new(true, name ?? sort?.Name!, sort ?? throw new ArgumentNullException(nameof(sort)));

    /// <summary>An output that is a term.</summary>
    public static Position Out(Sort sort, string? name = null) => new(false, name ?? sort?.Name!, sort ?? throw new ArgumentNullException(nameof(sort)));

    /// <summary>An input of any type, for rules as code.</summary>
    public static Position In(string name) => new(true, name, null);

    /// <summary>An output of any type, for rules as code.</summary>
    public static Position Out(string name) => new(false, name, null);
}
