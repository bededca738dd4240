namespace Semantics;

/// <summary>Bounds on the work done for one program. Past one, the result is a diagnostic that names it.</summary>
public sealed record Limits
{
    /// <summary>The limits that hold where none are given.</summary>
    public static Limits Default { get; } = new();

    /// <summary>The size of a source file.</summary>
    public int MaxSourceBytes { get; init; } = 16 * 1024 * 1024;

    /// <summary>Levels of nesting in source text.</summary>
    public int MaxNesting { get; init; } = 20_000;

    /// <summary>Steps of an evaluation.</summary>
    public long MaxSteps { get; init; } = 50_000_000;

    /// <summary>Steps of a trace, which keeps every state.</summary>
    public int MaxTraceSteps { get; init; } = 10_000;

    /// <summary>States in a graph of reachable states.</summary>
    public int MaxStates { get; init; } = 10_000;

    /// <summary>The size of one computed number.</summary>
    public long MaxNumberBits { get; init; } = 10_000_000;

    /// <summary>Nodes in a term that rules produce. A shared subterm counts each time it occurs.</summary>
    public int MaxTermSize { get; init; } = 20_000_000;

    /// <summary>The size of a unary numeral, and the memory cells or call depth of a running program.</summary>
    public int MaxCells { get; init; } = 10_000_000;

    /// <summary>The height of a derivation under search.</summary>
    public int MaxSearchDepth { get; init; } = 3_000_000;

    /// <summary>Rule applications in the search for one derivation.</summary>
    public long MaxFuel { get; init; } = 12_000_000;
}
