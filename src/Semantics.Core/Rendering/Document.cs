namespace Semantics;

/// <summary>
/// Several things rendered as one: one HTML page, one LaTeX document, one picture. In JSON each is a line of its own, and
/// headings and notes are left out. Not safe to change from several threads.
/// </summary>
public sealed class Document
{
    private readonly List<object> parts = [];

    /// <summary>Adds a derivation.</summary>
    public Document Add(Derivation derivation) => With(derivation ?? throw new ArgumentNullException(nameof(derivation)));

    /// <summary>Adds a failure.</summary>
    public Document Add(Failure failure) => With(new DerivationResult(failure));

    /// <summary>Adds the derivation of a success, or else the failure, or else the diagnostics.</summary>
    public Document Add(DerivationResult result) => (result ?? throw new ArgumentNullException(nameof(result))).Succeeded ? Add(result.Value) : With(result);

    /// <summary>Adds a trace.</summary>
    public Document Add(Trace trace) => With(trace ?? throw new ArgumentNullException(nameof(trace)));

    /// <summary>Adds a graph of states.</summary>
    public Document Add(StateGraph graph) => With(graph ?? throw new ArgumentNullException(nameof(graph)));

    /// <summary>Adds a sheet of rules.</summary>
    public Document Add(RuleSheet rules) => With(rules ?? throw new ArgumentNullException(nameof(rules)));

    /// <summary>Adds a heading.</summary>
    public Document AddHeading(string text) => With(new HeadingBlock(text ?? throw new ArgumentNullException(nameof(text))));

    /// <summary>Adds a paragraph.</summary>
    public Document AddNote(string text) => With(new NoteBlock(text ?? throw new ArgumentNullException(nameof(text))));

    /// <summary>Renders all that has been added, in order. The sizes in the options hold for each part.</summary>
    /// <exception cref="ArgumentException">A part has no such format. See <see cref="Formats"/>.</exception>
    public string Render(Format format = Format.Text, RenderOptions? options = null)
    {
        var chosen = options ?? RenderOptions.Default;
        foreach (var part in parts.DefaultIfEmpty())
        {
            var (formats, noun) = part switch { StateGraph => (Formats.ForGraph, "A graph"), RuleSheet => (Formats.ForRules, "A sheet of rules"), _ => (Formats.ForDerivation, "It") };
            if (!formats.Contains(format))
            {
                throw new ArgumentException($"{noun} can be rendered as {Display.Alternatives([.. formats.Select(known => known.ToString())])}, but not as {format}.", nameof(format));
            }
        }

        if (format == Format.Json)
        {
            return string.Concat(parts.Where(part => part is not Block).Select(part => JsonOutput.Write(part, chosen)));
        }

        List<Block> blocks = [.. parts.SelectMany(part => new Presenter(format, chosen).Present(part))];
        return format switch
        {
            Format.Latex => LatexPage.Write(blocks, chosen),
            Format.Html => HtmlPage.Write(blocks),
            Format.Svg => SvgPicture.Write(PlainLayout.Of(blocks, format, chosen), Block.TitleOf(blocks)),
            Format.Dot => DotGraph.Write(blocks),
            Format.Mermaid => MermaidGraph.Write(blocks),
            _ => TextWriting.Write(PlainLayout.Of(blocks, format, chosen), chosen),
        };
    }

    private Document With(object part)
    {
        parts.Add(part);
        return this;
    }
}
