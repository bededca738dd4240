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

    /// <summary>Whether the bar covers all that is above it, not only the conclusions of the premises.</summary>
    public bool HasFullBar { get; init; }

    /// <summary>In a reference, the box that it stands for.</summary>
    public Box? Target { get; init; }
}
