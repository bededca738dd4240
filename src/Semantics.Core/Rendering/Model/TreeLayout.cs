namespace Semantics;

/// <summary>Lays out a proof tree in a grid of characters, and splits it into named parts where it is too wide or too high.</summary>
internal sealed class TreeLayout(int width, string faultMark)
{
    public const int Gap = 3;

    /// <summary>What a reference is taken to need until the parts are numbered.</summary>
    private const string WidestName = "D00000";

    /// <summary>How many names have been given. They run on through all the trees of a page.</summary>
    private int named;

    /// <summary>The rows that one part may have.</summary>
    public int Height { get; init; } = int.MaxValue;

    /// <summary>Over a bar with more premises than this, there stand only names and texts.</summary>
    public int MostPremises { get; init; } = int.MaxValue;

    /// <summary>See <see cref="Box.HasFullBar"/>.</summary>
    public bool HasFullBars { get; init; }

    /// <summary>Changes a text so that its columns tell how wide it prints.</summary>
    public Func<string, string> Spelling { get; init; } = text => text;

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
        var box = new Box(node, Wrapped(node, room)) { HasFullBar = HasFullBars };
        for (var i = 0; i < above.Length; i++)
        {
            above[i] = above[i].Node.HasBar && (above[i].Height + box.Lines.Count + 1 > Height || above.Length > MostPremises) ? Reference(above[i])
                : !above[i].Node.HasBar && above[i].Width > room ? Measured(new(above[i].Node, Wrapped(above[i].Node, room)))
                : above[i];
        }

        // The widest premises go first, but the way to a fault stays in sight for as long as it can.
        var candidates = new Queue<int>(Enumerable.Range(0, above.Length)
            .Where(i => above[i].Node.HasBar && above[i].Width > WidestName.Length)
            .OrderBy(i => above[i].Node.Kind != NodeKind.Proved && above[i].Width <= room - Gap - WidestName.Length)
            .ThenByDescending(i => above[i].Width));
        var total = above.Sum(premise => premise.Width + Gap) - Gap;
        while ((total > width || !Fits(box, above)) && candidates.TryDequeue(out var widest))
        {
            total -= above[widest].Width - WidestName.Length;
            above[widest] = Reference(above[widest]);
        }

        if (!Fits(box, above))
        {
            box.Rows = InRows(above.Select(premise => premise.Node.HasBar ? Reference(premise) : premise), room);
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

    private static Box Reference(Box target) => Measured(new(new(NodeKind.Reference, WidestName), [WidestName]) { Target = target });

    private List<string> Wrapped(ProofNode node, int room) => Columns.Wrap(Spelling(node.Kind == NodeKind.Failed ? faultMark + node.Text : node.Text), room);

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
        (start, end) = box.HasFullBar ? (0, right) : (Math.Min(start, end), end);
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
