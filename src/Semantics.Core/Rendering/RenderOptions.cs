namespace Semantics;

/// <summary>The LaTeX package that sets proof trees.</summary>
public enum LatexPackage
{
    /// <summary><c>ebproof</c>.</summary>
    Ebproof,

    /// <summary><c>bussproofs</c>.</summary>
    Bussproofs,

    /// <summary><c>mathpartir</c>.</summary>
    Mathpartir,
}

/// <summary>How things are rendered. Whatever a size leaves out, the output says so.</summary>
public sealed record RenderOptions
{
    /// <summary>The options that are used when none are given.</summary>
    public static RenderOptions Default { get; } = new();

    /// <summary>Whether signs and bars are ASCII, as in <c>|-</c> and <c>-&gt;</c>. Identifiers stay as they are. LaTeX and JSON ignore it.</summary>
    public bool Ascii { get; init; }

    /// <summary>
    /// The columns that text, SVG and LaTeX must fit, 20 or more. Wider trees are split into named parts and longer lines are wrapped.
    /// If null, trees are split at 160 columns and other lines are left whole, and LaTeX fits the page of an article.
    /// </summary>
    public int? Width
    {
        get;
        init => field = value is { } columns ? AtLeast(20, columns) : null;
    }

    /// <summary>Whether plain text is coloured with ANSI escape codes.</summary>
    public bool Color { get; init; }

    /// <summary>How many nodes of a derivation, steps of a trace or states of a graph are shown. A long node counts once for each 200 characters. JSON keeps all.</summary>
    public int MaxNodes
    {
        get;
        init => field = AtLeast(1, value);
    } = 20_000;

    /// <summary>The characters after which one term or state is cut. At the default, <see cref="Format.Linear"/> cuts none in its first ten million characters.</summary>
    public int MaxTermLength
    {
        get;
        init => field = Math.Min(AtLeast(1, value), Display.Longest);
    } = 2_000;

    /// <summary>The characters of terms and states that one JSON document holds whole. Later ones are cut and marked <c>"elided"</c>.</summary>
    public int MaxJsonLength
    {
        get;
        init => field = AtLeast(1, value);
    } = 50_000_000;

    /// <summary>The package that LaTeX output is written for.</summary>
    public LatexPackage LatexPackage { get; init; }

    /// <summary>Whether LaTeX output is a document with its preamble, not a fragment.</summary>
    public bool WholeDocument { get; init; }

    /// <summary>Stops the rendering.</summary>
    public CancellationToken Cancellation { get; init; }

    private static int AtLeast(int least, int value)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(value, least);
        return value;
    }
}
