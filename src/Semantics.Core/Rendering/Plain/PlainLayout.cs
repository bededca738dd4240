namespace Semantics;

/// <summary>Lays out blocks as text, as an outline or in numbered lines.</summary>
internal sealed class PlainLayout
{
    private const int DefaultTreeWidth = 160;
    private const int RuleGap = 6;

    /// <summary>Where an outline stops indenting and counts levels instead, so that its size stays linear.</summary>
    private const int DeepestIndent = 40;

    private readonly Format format;
    private readonly bool ascii;
    private readonly Grid grid;
    private readonly TreeLayout trees;

    private PlainLayout(Format format, RenderOptions options)
    {
        (this.format, ascii) = (format, options.Ascii);
        grid = new(format == Format.Linear ? null : options.Width);
        trees = new(options.Width ?? DefaultTreeWidth, FaultMark);
    }

    private string FaultMark => ascii ? "[X] " : "✗ ";

    private string Arrow => ascii ? "-> " : "→ ";

    public static Grid Of(IEnumerable<Block> blocks, Format format, RenderOptions options)
    {
        var layout = new PlainLayout(format, options);
        Block? before = null;
        foreach (var block in blocks)
        {
            layout.Add(block, before);
            before = block is NoteBlock && before is TraceBlock ? before : block;
        }

        return layout.grid;
    }

    private void Add(Block block, Block? before)
    {
        if (block is not NoteBlock || before is not (NoteBlock or TraceBlock))
        {
            grid.Skip();
        }

        switch (block)
        {
            case HeadingBlock heading:
                grid.Line(heading.Text, Style.Heading, lead: format == Format.Linear ? "// " : heading.IsTitle ? "# " : "## ");
                break;
            case NoteBlock note:
                // What can be read back keeps its remarks in comments.
                var lead = format == Format.Linear || before is TraceBlock ? "// " : note.IsFault ? FaultMark : "";
                grid.Line(note.Text, note.IsFault ? Style.Fault : Style.Plain, lead: lead, hang: 0);
                break;
            case TreeBlock tree when format == Format.Linear:
                NumberedLines.Add(grid, tree.Root, FaultMark);
                break;
            case TreeBlock tree when format == Format.Outline:
                AddOutline(tree.Root, 0);
                break;
            case TreeBlock tree:
                AddTree(tree.Root);
                break;
            case RulesBlock rules:
                AddRules(rules);
                break;
            case TraceBlock trace:
                AddTrace(trace);
                break;
            case GraphBlock graph:
                AddGraph(graph);
                break;
        }
    }

    private void AddTree(ProofNode root)
    {
        foreach (var (name, box) in trees.Parts(root))
        {
            if (name is not null)
            {
                grid.Skip();
                grid.Line(name + ":", Style.Heading);
            }

            grid.Trees([box], 0, ascii);
        }
    }

    private void AddOutline(ProofNode root, int margin)
    {
        var deepest = Math.Min(DeepestIndent, (grid.Width - 12) / 4 ?? DeepestIndent);
        foreach (var (node, depth) in root.PreOrder())
        {
            var level = depth > deepest ? FormattableString.Invariant($"[{depth}] ") : "";
            var lead = node.Kind switch { NodeKind.Failed => FaultMark, NodeKind.Unproved => "? ", NodeKind.Condition => "where ", _ => "" };

            // The rest of a long line hangs deeper than a premise would.
            grid.Line(level + lead + node.Text, Grid.StyleOf(node), margin + (2 * Math.Min(depth, deepest)), label: node.Rule is null ? null : $"({node.Rule})", hang: 4);
        }
    }

    private void AddRules(RulesBlock block)
    {
        if (format == Format.Outline)
        {
            block.Rules.ToList().ForEach(rule => AddOutline(rule, 0));
            return;
        }

        foreach (var row in TreeLayout.InRows(block.Rules.Select(rule => trees.Parts(rule)[0].Box), grid.Width ?? 100, RuleGap))
        {
            grid.Skip();
            grid.Trees(row, RuleGap, ascii);
        }
    }

    private void AddTrace(TraceBlock trace)
    {
        grid.Line(trace.Start, indent: Arrow.Length);
        foreach (var step in trace.Steps)
        {
            if (step.Rules is null)
            {
                grid.Line(step.Text, Style.Faint, Arrow.Length);
                continue;
            }

            grid.Line(step.Text, lead: Arrow, label: $"({step.Rules})");
            if (step.Derivation is { } derivation)
            {
                AddOutline(derivation, Arrow.Length + 4);
            }
        }
    }

    private void AddGraph(GraphBlock graph)
    {
        var leaving = graph.Edges.ToLookup(edge => edge.From);
        for (var i = 0; i < graph.States.Count; i++)
        {
            var (text, kind) = graph.States[i];
            var label = kind switch { StateKind.Final => "[final]", StateKind.Stuck => "[stuck]", StateKind.Unexplored => "[unexplored]", _ => null };
            grid.Line(text, kind == StateKind.Stuck ? Style.Fault : Style.Plain, lead: FormattableString.Invariant($"s{i}: "), label: label);
            foreach (var edge in leaving[i])
            {
                grid.Line(FormattableString.Invariant($"s{edge.To}"), indent: 4, lead: Arrow, label: $"({edge.Rules})");
            }
        }
    }
}
