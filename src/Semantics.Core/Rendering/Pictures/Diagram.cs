namespace Semantics;

internal enum Shape
{
    Plain,
    Start,
    Final,
    Fault,
    Open,
    Note,
}

/// <summary>Blocks as boxes and arrows, for the formats that leave the layout to another program.</summary>
internal sealed class Diagram
{
    private readonly int labelWidth;

    public Diagram(IEnumerable<Block> blocks, int labelWidth)
    {
        this.labelWidth = labelWidth;
        foreach (var block in blocks)
        {
            switch (block)
            {
                case HeadingBlock heading:
                    Add(heading.Text, Shape.Note);
                    break;
                case NoteBlock note:
                    Add(note.Text, Shape.Note);
                    break;
                case TreeBlock tree:
                    Add(tree.Root);
                    break;
                case TraceBlock trace:
                    Add(trace);
                    break;
                case GraphBlock graph:
                    Add(graph);
                    break;
            }
        }
    }

    public List<(List<string> Lines, Shape Shape)> Boxes { get; } = [];

    public List<(int From, int To, List<string> Lines)> Arrows { get; } = [];

    private int Add(string text, Shape shape)
    {
        Boxes.Add((Columns.Wrap(text, labelWidth), shape));
        return Boxes.Count - 1;
    }

    private void Join(int from, int to, string? label) => Arrows.Add((from, to, label is null ? [] : Columns.Wrap(label, labelWidth)));

    private void Add(ProofNode root)
    {
        var boxes = new Dictionary<ProofNode, int>();
        foreach (var node in root.PostOrder())
        {
            boxes[node] = Add(node.Text, node.Kind switch { NodeKind.Proved => Shape.Plain, NodeKind.Failed => Shape.Fault, NodeKind.Unproved => Shape.Open, _ => Shape.Note });
            Boxes[^1].Lines.AddRange(node.Rule is null ? [] : [$"({node.Rule})"]);
            node.Above.ForEach(premise => Join(boxes[premise], boxes[node], null));
        }
    }

    private void Add(TraceBlock trace)
    {
        var last = Add(trace.Start, Shape.Start);
        foreach (var step in trace.Steps)
        {
            Join(last, last = Add(step.Text, step.Rules is null ? Shape.Note : Shape.Plain), step.Rules);
        }

        Boxes[last] = (Boxes[last].Lines, trace.Outcome switch { Outcome.Value => Shape.Final, Outcome.Stuck => Shape.Fault, _ => Shape.Open });
    }

    private void Add(GraphBlock graph)
    {
        var first = Boxes.Count;
        foreach (var (text, kind) in graph.States)
        {
            Add(text, kind switch { StateKind.Final => Shape.Final, StateKind.Stuck => Shape.Fault, StateKind.Unexplored => Shape.Open, _ => Boxes.Count == first ? Shape.Start : Shape.Plain });
        }

        foreach (var edge in graph.Edges)
        {
            Join(first + edge.From, first + edge.To, edge.Rules);
        }
    }
}
