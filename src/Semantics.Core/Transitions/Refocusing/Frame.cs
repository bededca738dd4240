namespace Semantics;

/// <summary>One level of an evaluation context. Immutable, so a step can keep the context that it was taken in.</summary>
internal sealed class Frame
{
    public Frame(Frame? outer, Node node, Move move, int moveIndex)
    {
        (Outer, Node, Move, MoveIndex) = (outer, node, move, moveIndex);
        Depth = (outer?.Depth ?? 0) + 1;
        Size = Math.Min((outer?.Size ?? 0) + node.Size - node.Child(move.Hole).Size, Term.LargestSize);
        Shape = Term.Mix(outer?.Shape ?? 0, node.Shape);
    }

    public Frame? Outer { get; }

    /// <summary>The node as it was when the machine went into it. What is in its hole may have stepped since.</summary>
    public Node Node { get; }

    public Move Move { get; }

    public int MoveIndex { get; }

    public int Depth { get; }

    /// <summary>The number of nodes in the context, without the hole.</summary>
    public int Size { get; }

    public int Shape { get; }

    public static Term Plug(Frame? context, Term term)
    {
        for (; context is not null; context = context.Outer)
        {
            term = context.Around(term);
        }

        return term;
    }

    public Node Around(Term term) => ReferenceEquals(Node.Child(Move.Hole), term) ? Node : Node.WithChild(Move.Hole, term);
}
