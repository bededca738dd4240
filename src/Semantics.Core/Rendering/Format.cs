namespace Semantics;

/// <summary>A form of output. <see cref="Formats"/> says which things have which forms.</summary>
public enum Format
{
    /// <summary>Plain text. A derivation is a proof tree with bars.</summary>
    Text,

    /// <summary>Plain text, one node a line, with premises indented under their conclusion.</summary>
    Outline,

    /// <summary>Plain text in numbered lines that cite earlier ones. Lines are never wrapped, so that they can be read back.</summary>
    Linear,

    /// <summary>LaTeX, as a fragment or a whole document.</summary>
    Latex,

    /// <summary>An SVG picture.</summary>
    Svg,

    /// <summary>One interactive HTML page that needs no other file.</summary>
    Html,

    /// <summary>A Graphviz graph.</summary>
    Dot,

    /// <summary>A Mermaid flowchart.</summary>
    Mermaid,

    /// <summary>One line of versioned JSON.</summary>
    Json,
}

/// <summary>The formats that each kind of thing can be rendered in.</summary>
public static class Formats
{
    /// <summary>Those of a <see cref="Derivation"/> or a <see cref="Failure"/>: all.</summary>
    public static IReadOnlyList<Format> ForDerivation { get; } = Array.AsReadOnly(Enum.GetValues<Format>());

    /// <summary>Those of a <see cref="Trace"/>: all.</summary>
    public static IReadOnlyList<Format> ForTrace => ForDerivation;

    /// <summary>Those of a <see cref="StateGraph"/>.</summary>
    public static IReadOnlyList<Format> ForGraph { get; } = [Format.Text, Format.Dot, Format.Mermaid, Format.Json];

    /// <summary>Those of a <see cref="RuleSheet"/>.</summary>
    public static IReadOnlyList<Format> ForRules { get; } = [Format.Text, Format.Outline, Format.Latex, Format.Svg, Format.Html, Format.Json];
}
