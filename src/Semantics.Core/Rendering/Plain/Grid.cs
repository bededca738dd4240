namespace Semantics;

internal enum Style
{
    Plain,
    Rule,
    Faint,
    Fault,
    Heading,
    Bar,

    /// <summary>The bar over a goal that was not proved.</summary>
    BrokenBar,
}

internal readonly record struct Piece(int Column, string Text, Style Style = Style.Plain);

/// <summary>Styled text in rows and columns, from which both plain text and SVG are written.</summary>
/// <param name="width">The columns that lines are wrapped at, if any.</param>
internal sealed class Grid(int? width)
{
    /// <summary>Each row's pieces, left to right.</summary>
    public List<List<Piece>> Rows { get; } = [];

    public int? Width => width;

    /// <summary>Ends a paragraph.</summary>
    public void Skip()
    {
        if (Rows is [.., [_, ..]])
        {
            Rows.Add([]);
        }
    }

    /// <summary>Adds a line: a lead such as an arrow, text whose later lines hang under its start, and a label such as a rule's name.</summary>
    public void Line(string text, Style style = Style.Plain, int indent = 0, string lead = "", string? label = null, int hang = 2)
    {
        var start = indent + Columns.Of(lead);
        var room = width is { } columns ? Math.Max(columns - start, hang + 2) : int.MaxValue;
        var lines = Columns.Of(text) <= room ? [text] : Columns.Wrap(text, room - hang);
        Rows.Add(lead.Length == 0 ? [new(start, lines[0], style)] : [new(indent, lead, style == Style.Fault ? style : Style.Faint), new(start, lines[0], style)]);
        Rows.AddRange(lines.Skip(1).Select(line => new List<Piece> { new(start + hang, line, style) }));
        if (label is null)
        {
            return;
        }

        var column = Rows[^1][^1].Column + Columns.Of(lines[^1]) + TreeLayout.Gap;
        if (width is null || column + Columns.Of(label) <= width)
        {
            Rows[^1].Add(new(column, label, Style.Rule));
        }
        else
        {
            Rows.AddRange(Columns.Wrap(label, room - hang).Select(line => new List<Piece> { new(start + hang, line, Style.Rule) }));
        }
    }

    /// <summary>Adds trees side by side, standing on one line.</summary>
    public void Trees(IReadOnlyList<Box> trees, int gap, bool ascii)
    {
        Rows.AddRange(Enumerable.Range(0, trees.Max(tree => tree.Height)).Select(_ => new List<Piece>()));
        var pending = new Stack<(Box Box, int Column, int Row)>();
        var left = 0;
        foreach (var tree in trees)
        {
            pending.Push((tree, left, Rows.Count - 1));
            left += tree.Width + gap;
            while (pending.TryPop(out var next))
            {
                Draw(next.Box, next.Column, next.Row, ascii);
                foreach (var premise in next.Box.Rows.SelectMany(row => row).Reverse())
                {
                    pending.Push((premise, next.Column + premise.Offset.Column, next.Row - premise.Offset.Row));
                }
            }
        }
    }

    public static Style StyleOf(ProofNode node) => node.Kind switch
    {
        NodeKind.Failed => Style.Fault,
        NodeKind.Condition or NodeKind.Elided => Style.Faint,
        NodeKind.Reference => Style.Heading,
        _ => Style.Plain,
    };

    private void Draw(Box box, int column, int bottom, bool ascii)
    {
        var bar = bottom - box.Lines.Count;
        for (var i = 0; i < box.Lines.Count; i++)
        {
            Rows[bar + 1 + i].Add(new(column + box.TextStart, box.Lines[i], StyleOf(box.Node)));
        }

        if (box.Node.HasBar)
        {
            var isProved = box.Node.Kind == NodeKind.Proved;
            Rows[bar].Add(new(column + box.BarStart, new(isProved ? ascii ? '-' : '─' : ascii ? '.' : '╌', box.BarWidth), isProved ? Style.Bar : Style.BrokenBar));
        }

        if (box.Node.Rule is { } rule)
        {
            Rows[bar].Add(new(column + box.BarStart + box.BarWidth + 1, rule, Style.Rule));
        }
    }
}
