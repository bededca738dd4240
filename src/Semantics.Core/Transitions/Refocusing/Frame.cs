namespace Semantics;

/// <summary>One level of an evaluation context. Its meaning never changes, so a step can keep the context that it was taken in.</summary>
internal sealed class Frame
{
    /// <summary>Deeper frames drop what was in their hole. It is soon out of date, and a deep recursion would keep a function body for each call.</summary>
    private const int DeepestWhole = 256;

    private static readonly Term Nothing = new Sort("hole").Constant("hole");

    private readonly SourceSpan? span;

    /// <summary>
    /// The node that the machine went into, or only its other argument if <see cref="KeepsOnlySibling"/>.
    /// What is in the node's hole does not count, so any thread may change that.
    /// </summary>
    private Term kept;

    public Frame(Frame? outer, Node node, Move move, long enteredAt)
    {
        (Outer, Move, EnteredAt, span, Depth) = (outer, move, enteredAt, node.Span, (outer?.Depth ?? 0) + 1);
        kept = Depth <= DeepestWhole ? node : KeepsOnlySibling ? node.Child(1 - move.Hole) : node.WithChild(move.Hole, Nothing);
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

    private bool KeepsOnlySibling => Depth > DeepestWhole && Move.Form.ChildCount == 2;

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
        if (KeepsOnlySibling)
        {
            return new(Move.Form.Head!, Move.Hole == 0 ? term : kept, Move.Hole == 0 ? kept : term, null, span);
        }

        var around = (Node)kept;
        if (!ReferenceEquals(around.Child(Move.Hole), term))
        {
            around = around.WithChild(Move.Hole, term);
            kept = Depth <= DeepestWhole ? around : kept;
        }

        return around;
    }
}
