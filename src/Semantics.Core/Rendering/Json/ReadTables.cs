namespace Semantics;

/// <summary>The sources, judgments and nodes of a JSON document that is being read.</summary>
internal sealed class ReadTables
{
    /// <summary>Bounds the blanks that stand for the text before the excerpts, whatever offsets a file claims.</summary>
    private int paddingLeft = 100_000_000;

    private readonly List<SourceText> sources;
    private readonly List<Judgment> judgments;
    private readonly List<Derivation> nodes = [];

    public ReadTables(JsonPart document, CancellationToken cancellation)
    {
        sources = [.. document.Items("sources").Select(Source)];
        judgments = [.. document.Items("judgments").Select(Judgment)];
        foreach (var node in document.Items("nodes"))
        {
            cancellation.ThrowIfCancellationRequested();
            var premises = node.Items("premises").Select(premise => premise.In(nodes, "an earlier node"));
            nodes.Add(Derivation.Create(node["rule"].Name(), Statement(node), premises, node.Texts("conditions"), Place(node)));
        }
    }

    public Derivation Node(JsonPart index) => index.In(nodes, "a node");

    public Statement Statement(JsonPart part)
    {
        var name = part["judgment"].Text();
        var judgment = part.Optional("form")?.In(judgments, "a judgment") ?? judgments.Find(known => known.Name == name);
        object?[] arguments = [.. part["arguments"].Items().Select(argument => argument.IsNull ? null : argument.Text())];
        return judgment?.Name != name ? throw part["judgment"].Wrong("must be the name of its form in \"judgments\"")
            : arguments.Length != judgment.Positions.Count ? throw part["arguments"].Wrong($"must have {Display.Count(judgment.Positions.Count, "item")}")
            : new(judgment, arguments);
    }

    public SourceSpan? Place(JsonPart part)
    {
        if (part.Optional("source")?.In(sources, "a source") is not { } source)
        {
            return null;
        }

        var start = part["offset"].Number(0, source.Text.Length);
        return new(source, start, part["length"].Number(0, source.Text.Length - start));
    }

    private static Judgment Judgment(JsonPart part)
    {
        var name = part["name"].Name();
        try
        {
            return part.Flag("category")
                ? new Category(name, new(part["positions"].Items().FirstOrDefault()?["name"].Name() ?? name))
                : new Judgment(name, part["notation"].Text(), [.. part["positions"].Items().Select(Position)]);
        }
        catch (ArgumentException)
        {
            throw part.Wrong("has a hole in its notation that none of its positions fills");
        }
    }

    private static Position Position(JsonPart part) => part.Flag("input") ? Semantics.Position.In(part["name"].Text()) : Semantics.Position.Out(part["name"].Text());

    /// <summary>The excerpt, after blanks that put it at its old line, column and offset.</summary>
    private SourceText Source(JsonPart part)
    {
        var offset = part["offset"].Number(0, paddingLeft);
        var breaks = part["line"].Number(1, offset + 1) - 1;
        var indent = part["column"].Number(1, offset - breaks + 1) - 1;
        paddingLeft -= offset;
        return new(new string(' ', offset - breaks - indent) + new string('\n', breaks) + new string(' ', indent) + part["text"].Text(), part["name"].Text());
    }
}
