namespace Semantics;

/// <summary>A node with its place, in columns from the left of its own box and in rows up from the bottom of it.</summary>
internal sealed class Box(ProofNode node, List<string> lines)
{
    public ProofNode Node => node;

    /// <summary>The node's text, wrapped.</summary>
    public List<string> Lines { get; } = lines;

    public int TextWidth => Lines.Max(line => Columns.Of(line));

    /// <summary>The boxes above the bar, top row first. There are several rows only where the premises do not fit on one.</summary>
    public List<List<Box>> Rows { get; set; } = [];

    /// <summary>Where the box is within that of its conclusion.</summary>
    public (int Column, int Row) Offset { get; set; }

    public int Width { get; set; }

    public int Height { get; set; }

    public int TextStart { get; set; }

    public int BarStart { get; set; }

    public int BarWidth { get; set; }

    /// <summary>In a reference, the box that it stands for.</summary>
    public Box? Target { get; init; }
}

/// <summary>Lays out a proof tree in a grid of characters, and splits it into named parts where it is too wide or too high.</summary>
internal sealed class TreeLayout
{
    public const int Gap = 3;

    private readonly int width;
    private readonly int height;
    private readonly string faultMark;
    private readonly string widestName;

    /// <summary>How many names have been given. They run on through all the trees of a page.</summary>
    private int named;

    public TreeLayout(int width, int height, string faultMark) => (this.width, this.height, this.faultMark, widestName) = (width, height, faultMark, "D00000");

    /// <summary>The tree, which has no name, then its parts in the order in which they are first mentioned.</summary>
    public List<(string? Name, Box Box)> Parts(ProofNode root)
    {
        var done = new Stack<Box>();
        foreach (var node in root.PostOrder())
        {
            var above = new Box[node.Above.Count];
            for (var i = above.Length - 1; i >= 0; i--)
            {
                above[i] = done.Pop();
            }

            done.Push(Fit(node, above));
        }

        List<(string? Name, Box Box)> parts = [(null, done.Pop())];
        for (var i = 0; i < parts.Count; i++)
        {
            var boxes = PostOrder(parts[i].Box);
            foreach (var reference in boxes.Where(box => box.Target is not null))
            {
                reference.Lines[0] = reference.Node.Text = FormattableString.Invariant($"D{++named}");
                parts.Add((reference.Node.Text, reference.Target!));
            }

            // Room was kept for the widest name; now the real ones are known.
            boxes.ForEach(Measure);
        }

        return parts;
    }

    /// <summary>The boxes of one part, each after those above it.</summary>
    public static List<Box> PostOrder(Box root)
    {
        var order = new List<Box>();
        var pending = new Stack<Box>([root]);
        while (pending.TryPop(out var box))
        {
            order.Add(box);
            box.Rows.ForEach(row => row.ForEach(pending.Push));
        }

        order.Reverse();
        return order;
    }

    private Box Fit(ProofNode node, Box[] above)
    {
        var room = Math.Max(width - LabelWidth(node), width / 3);
        var box = new Box(node, Columns.Wrap(node.Kind == NodeKind.Failed ? faultMark + node.Text : node.Text, room));
        for (var i = 0; i < above.Length; i++)
        {
            above[i] = above[i].Node.HasBar && above[i].Height + box.Lines.Count + 1 > height ? Reference(above[i])
                : !above[i].Node.HasBar && above[i].Width > room ? Rewrapped(above[i], room)
                : above[i];
        }

        // The widest premises go first, but the way to a fault stays in sight for as long as it can.
        var candidates = new Queue<int>(Enumerable.Range(0, above.Length)
            .Where(i => above[i].Node.HasBar && above[i].Width > widestName.Length)
            .OrderBy(i => above[i].Node.Kind != NodeKind.Proved && above[i].Width <= room - Gap - widestName.Length)
            .ThenByDescending(i => above[i].Width));
        var total = above.Sum(premise => premise.Width + Gap) - Gap;
        while ((total > width || !Fits(box, above)) && candidates.TryDequeue(out var widest))
        {
            total -= above[widest].Width - widestName.Length;
            above[widest] = Reference(above[widest]);
        }

        if (!Fits(box, above))
        {
            box.Rows = InRows(above, room);
            Measure(box);
        }

        return box;
    }

    /// <summary>Boxes side by side, starting a new row wherever the next would pass <paramref name="room"/>.</summary>
    public static List<List<Box>> InRows(IEnumerable<Box> boxes, int room, int gap = Gap)
    {
        var (rows, used) = (new List<List<Box>>(), 0);
        foreach (var box in boxes)
        {
            if (rows.Count == 0 || used + box.Width > room)
            {
                rows.Add([]);
                used = 0;
            }

            rows[^1].Add(box);
            used += box.Width + gap;
        }

        return rows;
    }

    private bool Fits(Box box, Box[] above)
    {
        box.Rows = above.Length == 0 ? [] : [[.. above]];
        Measure(box);
        return box.Width <= width;
    }

    private Box Reference(Box target) => Measured(new(new(NodeKind.Reference, widestName), [widestName]) { Target = target });

    private Box Rewrapped(Box leaf, int room) => Measured(new(leaf.Node, Columns.Wrap(leaf.Node.Kind == NodeKind.Failed ? faultMark + leaf.Node.Text : leaf.Node.Text, room)));

    private static Box Measured(Box box)
    {
        Measure(box);
        return box;
    }

    private static int LabelWidth(ProofNode node) => node.Rule is null ? 0 : 1 + Columns.Of(node.Rule);

    /// <summary>The bar covers the conclusion and the conclusions of the premises, which are centred on each other.</summary>
    private static void Measure(Box box)
    {
        var (start, end, right, row) = (int.MaxValue, 0, 0, box.Lines.Count + (box.Node.HasBar ? 1 : 0));
        for (var i = box.Rows.Count - 1; i >= 0; i--)
        {
            var column = 0;
            foreach (var premise in box.Rows[i])
            {
                premise.Offset = (column, row);
                (start, end) = (Math.Min(start, column + premise.TextStart), Math.Max(end, column + premise.TextStart + premise.TextWidth));
                column += premise.Width + Gap;
            }

            right = Math.Max(right, column - Gap);
            row += box.Rows[i].Max(premise => premise.Height);
        }

        var textWidth = box.TextWidth;
        start = Math.Min(start, end);
        box.BarWidth = Math.Max(textWidth, end - start);
        var barStart = start - ((box.BarWidth - (end - start)) / 2);
        var shift = Math.Max(0, -barStart);
        box.Rows.ForEach(premises => premises.ForEach(premise => premise.Offset = (premise.Offset.Column + shift, premise.Offset.Row)));
        box.BarStart = barStart + shift;
        box.TextStart = box.BarStart + ((box.BarWidth - textWidth) / 2);
        box.Width = Math.Max(right == 0 ? 0 : right + shift, box.BarStart + box.BarWidth + LabelWidth(box.Node));
        box.Height = row;
    }
}
