namespace Semantics;

internal enum NodeKind
{
    Proved,

    /// <summary>A side condition that holds.</summary>
    Condition,

    /// <summary>A goal on the way to the fault.</summary>
    Unproved,

    /// <summary>The premise, condition or goal at fault.</summary>
    Failed,

    /// <summary>Words that stand for what is left out.</summary>
    Elided,

    /// <summary>The name of a part that is shown on its own.</summary>
    Reference,
}

/// <summary>A node of a proof tree as it is shown. One without a rule has no bar.</summary>
internal sealed class ProofNode(NodeKind kind, string text, string? rule = null)
{
    public NodeKind Kind => kind;

    public string Text { get; set; } = text;

    public string? Rule => rule;

    /// <summary>What stands above the bar: premises, then side conditions.</summary>
    public List<ProofNode> Above { get; } = [];

    public SourceSpan? Span { get; init; }

    /// <summary>The rule as it was written, where it is data and the format can show it.</summary>
    public RuleDescription? Description { get; init; }

    /// <summary>Whether the text is not the whole statement, so that equal texts prove nothing.</summary>
    public bool IsCut { get; init; }

    public bool HasBar => Rule is not null || Above.Count > 0;

    /// <summary>Each node once, after all that stand above it.</summary>
    public IEnumerable<ProofNode> PostOrder()
    {
        var seen = new HashSet<ProofNode>();
        var path = new Stack<(ProofNode Node, int Next)>([(this, 0)]);
        while (path.TryPop(out var top))
        {
            if (top.Next == top.Node.Above.Count)
            {
                yield return top.Node;
                continue;
            }

            path.Push((top.Node, top.Next + 1));
            if (seen.Add(top.Node.Above[top.Next]))
            {
                path.Push((top.Node.Above[top.Next], 0));
            }
        }
    }

    /// <summary>Each node with its depth, before all that stand above it.</summary>
    public IEnumerable<(ProofNode Node, int Depth)> PreOrder()
    {
        var pending = new Stack<(ProofNode Node, int Depth)>([(this, 0)]);
        while (pending.TryPop(out var top))
        {
            yield return top;
            for (var i = top.Node.Above.Count - 1; i >= 0; i--)
            {
                pending.Push((top.Node.Above[i], top.Depth + 1));
            }
        }
    }
}
