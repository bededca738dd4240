namespace Semantics.Cli;

/// <summary>The options that set the limits.</summary>
internal static class LimitOptions
{
    public static readonly string[] Names =
    [
        "--max-source-bytes", "--max-nesting", "--max-steps", "--max-states", "--max-number-bits", "--max-term-size", "--max-cells", "--max-search-depth", "--max-fuel",
    ];

    public static Limits Of(CommandLine line, Limits? usual = null)
    {
        usual ??= Limits.Default;
        return new()
        {
            MaxSourceBytes = Count("--max-source-bytes", usual.MaxSourceBytes),
            MaxNesting = Count("--max-nesting", usual.MaxNesting),
            MaxSteps = line.Number("--max-steps") ?? usual.MaxSteps,
            MaxTraceSteps = (int)Math.Min(line.Number("--max-steps") ?? usual.MaxTraceSteps, int.MaxValue - 1),
            MaxStates = Count("--max-states", usual.MaxStates),
            MaxNumberBits = line.Number("--max-number-bits") ?? usual.MaxNumberBits,
            MaxTermSize = Count("--max-term-size", usual.MaxTermSize),
            MaxCells = Count("--max-cells", usual.MaxCells),
            MaxSearchDepth = Count("--max-search-depth", usual.MaxSearchDepth),
            MaxFuel = line.Number("--max-fuel") ?? usual.MaxFuel,
        };

        int Count(string option, int otherwise) => (int)(line.Number(option, 1_000_000_000) ?? otherwise);
    }
}
