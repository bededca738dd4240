using System.Globalization;

namespace Semantics;

/// <summary>One wording for every limit: what happened, the figure, and the setting that raises it.</summary>
internal static class LimitDiagnostics
{
    public static Diagnostic SourceSize(Limits limits) =>
        Past(DiagnosticCodes.SourceSize, "the source is larger than", limits.MaxSourceBytes, "bytes", "max-source-bytes");

    public static Diagnostic Nesting(Limits limits) =>
        Past(DiagnosticCodes.Nesting, "the nesting is deeper than", limits.MaxNesting, "levels", "max-nesting");

    public static Diagnostic Steps(long limit) =>
        Past(DiagnosticCodes.Steps, "the program did not end within", limit, "steps", "max-steps");

    public static Diagnostic NumberSize(Limits limits) =>
        Past(DiagnosticCodes.NumberSize, "a number is larger than", limits.MaxNumberBits, "bits", "max-number-bits");

    public static Diagnostic TermSize(Limits limits) =>
        Past(DiagnosticCodes.TermSize, "the term size grew past", limits.MaxTermSize, "nodes", "max-term-size");

    public static Diagnostic SearchDepth(Limits limits, string rule) =>
        Past(DiagnosticCodes.SearchDepth, $"the recursion through rule {rule} is deeper than", limits.MaxSearchDepth, "levels", "max-search-depth");

    public static Diagnostic DerivationSize(Limits limits) =>
        Past(DiagnosticCodes.SearchDepth, "the derivations of the steps are together larger than", limits.MaxSearchDepth, "nodes", "max-search-depth");

    public static Diagnostic Fuel(Limits limits) =>
        Past(DiagnosticCodes.Fuel, "the search ran out of fuel at", limits.MaxFuel, "rule applications", "max-fuel");

    public static Diagnostic Numeral(Limits limits) =>
        Past(DiagnosticCodes.Cells, "the numeral is larger than", limits.MaxCells, "successors", "max-cells");

    public static Diagnostic States(Limits limits) =>
        Past(DiagnosticCodes.States, "the graph is larger than", limits.MaxStates, "states", "max-states");

    private static Diagnostic Past(string code, string what, long limit, string unit, string setting) =>
        new(code, string.Create(CultureInfo.InvariantCulture, $"{what} the limit of {limit:N0} {unit} ({setting})"), Severity: Severity.Limit);
}
