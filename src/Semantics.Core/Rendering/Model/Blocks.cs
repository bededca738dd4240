namespace Semantics;

/// <summary>A part of a page, already cut to size and turned into text. Every format but JSON is written from these.</summary>
internal abstract record Block
{
    /// <summary>A short name for a whole page.</summary>
    public static string TitleOf(IEnumerable<Block> blocks) => Display.Cut(
        blocks.Select(block => block switch { HeadingBlock { IsTitle: true } title => title.Text, TreeBlock tree => tree.Root.Text, TraceBlock trace => trace.Start, _ => null })
            .FirstOrDefault(title => title is not null) ?? "Semantics",
        100);
}

internal sealed record HeadingBlock(string Text, bool IsTitle = false) : Block;

internal sealed record NoteBlock(string Text, bool IsFault = false) : Block;

internal sealed record TreeBlock(ProofNode Root) : Block;

/// <summary>Rules, each a tree of one bar.</summary>
internal sealed record RulesBlock(IReadOnlyList<ProofNode> Rules, IReadOnlyList<string> Metavariables) : Block;

internal sealed record TraceBlock(string Start, IReadOnlyList<ShownStep> Steps, Outcome Outcome) : Block;

internal sealed record GraphBlock(IReadOnlyList<ShownState> States, IReadOnlyList<ShownEdge> Edges) : Block;

/// <summary>A step, or with no rules, a line that stands for steps that are left out.</summary>
internal sealed record ShownStep(string Text, string? Rules)
{
    public ProofNode? Derivation { get; init; }

    /// <summary>The part of the line before that this step rewrites.</summary>
    public Range? Redex { get; init; }
}

internal sealed record ShownState(string Text, StateKind Kind);

internal sealed record ShownEdge(int From, int To, string Rules);
