namespace Semantics;

/// <summary>One level of an evaluation context. Its meaning never changes, so a step can keep the context that it was taken in.</summary>
internal sealed class Frame
{
    /// <summary>Deeper frames drop what was in their hole. It is soon out of date, and a deep recursion would keep a function body for each call.</summary>
    private const int DeepestWhole = 256;

    private static readonly Term Nothing = new Sort("hole").Constant("hole");

    /// <summary>The node that the machine went into. What is in its hole does not count, so any thread may change that.</summary>
    private Node node;

    public Frame(Frame? outer, Node node, Move move, long enteredAt)
    {
        Depth = (outer?.Depth ?? 0) + 1;
        (Outer, this.node, Move, EnteredAt) = (outer, Depth <= DeepestWhole ? node : node.WithChild(move.Hole, Nothing), move, enteredAt);
        Size = Math.Min((outer?.Size ?? 0) + node.Size - node.Child(move.Hole).Size, Term.LargestSize);
        Shape = Term.Mix(outer?.Shape ?? 0, node.Shape);
    }

    public Frame? Outer { get; }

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

    /// <summary>The node with a term in its hole. The last one is kept, because the state after one step is the state before the next.</summary>
    public Node Around(Term term)
    {
        var around = node;
        if (!ReferenceEquals(around.Child(Move.Hole), term))
        {
            around = around.WithChild(Move.Hole, term);
            node = Depth <= DeepestWhole ? around : node;
        }

        return around;
    }
}
