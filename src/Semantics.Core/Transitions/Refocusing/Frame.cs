namespace Semantics;

/// <summary>One level of an evaluation context. Immutable, so a step can keep the context that it was taken in.</summary>
internal sealed class Frame
{
    /// <summary>Deeper frames drop what was in their hole. It is soon out of date, and a deep recursion would keep a function body for each call.</summary>
    private const int DeepestWhole = 256;

    private static readonly Term Nothing = new Sort("hole").Constant("hole");

    public Frame(Frame? outer, Node node, Move move, long enteredAt)
    {
        Depth = (outer?.Depth ?? 0) + 1;
        (Outer, Node, Move, EnteredAt) = (outer, Depth <= DeepestWhole ? node : node.WithChild(move.Hole, Nothing), move, enteredAt);
        Size = Math.Min((outer?.Size ?? 0) + node.Size - node.Child(move.Hole).Size, Term.LargestSize);
        Shape = Term.Mix(outer?.Shape ?? 0, node.Shape);
    }

    public Frame? Outer { get; }

    /// <summary>The node that the machine went into. What is in its hole does not count.</summary>
    private Node Node { get; }

    public Move Move { get; }

    /// <summary>The number of steps that had been taken when the frame was made.</summary>
    public long EnteredAt { get; }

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
