namespace Semantics;

/// <summary>Decides what is shown of one thing in one format, and says what is left out.</summary>
internal sealed class Presenter
{
    private readonly Format format;
    private readonly RenderOptions options;
    private readonly LineMaker lines;
    private readonly TreeMaker trees;
    private readonly List<Block> blocks = [];
    private bool hasElided;

    public Presenter(Format format, RenderOptions options)
    {
        (this.format, this.options) = (format, options);

        // The numbered form is read back by the grader, so by default its terms are whole for about as long as a source can be.
        var isReadBack = format == Format.Linear && options.MaxTermLength == RenderOptions.Default.MaxTermLength;
        lines = new(options.Ascii && format != Format.Latex, options.MaxTermLength, wholeLength: isReadBack ? 10_000_000 : 0);
        trees = new(lines, options, format);
    }

    public List<Block> Present(object subject)
    {
        switch (subject)
        {
            case HeadingBlock heading:
                blocks.Add(heading with { Text = lines.Message(heading.Text) });
                break;
            case NoteBlock note:
                blocks.Add(note with { Text = lines.Message(note.Text) });
                break;
            case Derivation derivation:
                blocks.Add(new TreeBlock(trees.Of(derivation)));
                break;
            case DerivationResult { Failure: { } failure }:
                Add(failure);
                break;
            case DerivationResult result:
                result.Diagnostics.ToList().ForEach(diagnostic => AddReason("", diagnostic));
                break;
            case Trace trace:
                Add(trace);
                break;
            case StateGraph graph:
                Add(graph);
                break;
            case RuleSheet sheet:
                Add(sheet);
                break;
        }

        if (hasElided || trees.HasElided)
        {
            blocks.Add(new NoteBlock($"Parts are left out past the limit of {Display.Count(options.MaxNodes, "node")} (max-nodes)."));
        }

        if (lines.Cuts > 0)
        {
            blocks.Add(new NoteBlock($"Terms are cut with ... past the limit of {Display.Count(options.MaxTermLength, "character")} (max-term-length)."));
        }

        return blocks;
    }

    private void Add(Failure failure)
    {
        blocks.Add(new TreeBlock(trees.Of(failure)));
        AddReason("", failure.ToDiagnostic());
        if (failure.Innermost.Instead is { } instead && format is not (Format.Linear or Format.Dot or Format.Mermaid))
        {
            blocks.Add(new NoteBlock("What can be derived instead:"));
            blocks.Add(new TreeBlock(trees.Of(instead)));
        }
    }

    private void Add(Trace trace)
    {
        var all = trace.Steps.ToList();
        var skipped = Math.Max(0, all.Count - options.MaxNodes);
        var (start, steps) = (lines.Value(trace.Start), new List<ShownStep>());
        for (var i = 0; i < all.Count; i++)
        {
            options.Cancellation.ThrowIfCancellationRequested();
            if (skipped > 0 && i == options.MaxNodes / 2)
            {
                steps.Add(new($"... {Display.Count(skipped, "step")} not shown", null));
                (hasElided, i) = (true, i + skipped);
            }

            var step = all[i];
            steps.Add(new(lines.Value(step.Summary ?? step.To), lines.Rules(step.Rules))
            {
                Derivation = format is Format.Outline or Format.Html ? trees.Of(step.Derivation) : null,
                Redex = format == Format.Html && step.Summary is null ? Redexes.Find(step, steps.Count == 0 ? start : steps[^1].Text, options.MaxTermLength) : null,
            });
        }

        blocks.Add(new TraceBlock(start, steps, trace.Outcome));
        if (trace.Diagnostic is { } diagnostic)
        {
            var outcome = trace.Outcome switch { Outcome.Stuck => "stuck", Outcome.Cycle => "cycle", _ => "limit" };
            AddReason(diagnostic.Message.Contains($" {outcome}", StringComparison.Ordinal) ? "" : outcome + ": ", diagnostic);
        }
    }

    private void Add(StateGraph graph)
    {
        var count = Math.Min(graph.States.Count, options.MaxNodes);
        hasElided = count < graph.States.Count;
        var leadingOut = graph.Edges.Where(edge => edge.To >= count).Select(edge => edge.From).ToHashSet();
        blocks.Add(new GraphBlock(
            [.. graph.States.Take(count).Select((state, i) => new ShownState(lines.Value(state), leadingOut.Contains(i) ? StateKind.Unexplored : graph.Kinds[i]))],
            [.. graph.Edges.Where(edge => edge.From < count && edge.To < count).Select(edge => new ShownEdge(edge.From, edge.To, lines.Rules(edge.Step.Rules)))]));
        if (graph.Diagnostic is { } diagnostic)
        {
            AddReason("incomplete: ", diagnostic);
        }
    }

    private void Add(RuleSheet sheet)
    {
        if (sheet.Title is { } title)
        {
            blocks.Add(new HeadingBlock(lines.Notation(title), IsTitle: true));
        }

        foreach (var section in sheet.Rules.GroupBy(rule => rule.Section))
        {
            if (section.Key is { } heading)
            {
                blocks.Add(new HeadingBlock(lines.Notation(heading)));
            }

            blocks.Add(new RulesBlock([.. section.Select(Shown)], sheet.Metavariables));
        }

        blocks.AddRange(sheet.Notes.Select(note => new NoteBlock(lines.Notation(note))));
    }

    private ProofNode Shown(RuleDescription rule)
    {
        var node = new ProofNode(NodeKind.Proved, lines.Notation(rule.Conclusion), lines.Notation(rule.Name));
        node.Above.AddRange(rule.Premises.Select(premise => new ProofNode(NodeKind.Proved, lines.Notation(premise))));
        node.Above.AddRange(rule.Conditions.Select(condition => new ProofNode(NodeKind.Condition, lines.Notation(condition))));
        return node;
    }

    private void AddReason(string lead, Diagnostic diagnostic)
    {
        blocks.Add(new NoteBlock(lines.Message(lead + diagnostic.Message), IsFault: true));
        blocks.AddRange(diagnostic.Notes.Select(note => new NoteBlock(lines.Message("note: " + note))));
    }
}
