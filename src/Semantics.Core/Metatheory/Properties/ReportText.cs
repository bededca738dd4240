using System.Globalization;

namespace Semantics;

/// <summary>Writes the results of tests as text.</summary>
internal static class ReportText
{
    private const int NodesShown = 200;

    private static readonly string[] Headings = ["property", "result", "cases", "discards", "sizes", "mean", "rules fired"];

    public static string Of(TestReport report, RenderOptions? options)
    {
        if (report.Properties.Count == 0)
        {
            return $"{report.Name}: no property is stated, so nothing was tested\n";
        }

        var tally = report.Properties.GroupBy(each => each.Outcome).OrderBy(group => group.Key).Select(group => $"{group.Count()} {Word(group.Key)}");
        var seeds = report.Properties.Select(each => each.Seed.ToString(CultureInfo.InvariantCulture)).Distinct();
        List<string> parts = [Prose($"{report.Name}: {string.Join(", ", tally)}, with seed {string.Join(" and ", seeds)}", options), Table(report.Properties, options)];
        if (report.Properties.Any(each => each.Property.Rules.Count > 0))
        {
            parts.Add(Coverage(report.RulesNeverFired, options));
        }

        return string.Join('\n', parts.Concat(report.Properties.SelectMany(each => Explanation(each, options))));
    }

    public static string Of(PropertyReport report, RenderOptions? options)
    {
        var sizes = report.Cases == 0 ? "" : $", sizes {Sizes(report)} (mean {Mean(report)})";
        var heading = $"{report.Property.Name}: {Word(report.Outcome)}, with seed {report.Seed.ToString(CultureInfo.InvariantCulture)}: "
            + $"{Display.Count(report.Cases, "case")}, {Display.Count(report.Discards, "discard")}{sizes}";
        var summary = Prose(heading, options) + (report.Property.Rules.Count > 0 ? Coverage(report.RulesNeverFired, options) : "");
        return string.Join('\n', Explanation(report, options).Prepend(summary));
    }

    private static string Word(TestOutcome outcome) => outcome.ToString().ToLowerInvariant();

    private static string Sizes(PropertyReport report) => report.Cases == 0 ? "-" : $"{Display.Number(report.SmallestSize)}-{Display.Number(report.LargestSize)}";

    private static string Mean(PropertyReport report) => report.Cases == 0 ? "-" : report.MeanSize.ToString("F1", CultureInfo.InvariantCulture);

    private static string Coverage(IReadOnlyList<string> neverFired, RenderOptions? options) =>
        Prose(neverFired.Count == 0 ? "Every rule fired." : $"Rules that never fired: {string.Join(", ", neverFired)}", options);

    /// <summary>One line, in which <paramref name="program"/> keeps its letters.</summary>
    private static string Prose(string text, RenderOptions? options, string program = "") =>
        LineMaker.Printable(options?.Ascii == true ? AsciiSigns.About(text, program) : text) + "\n";

    private static string Table(IEnumerable<PropertyReport> reports, RenderOptions? options)
    {
        var rows = reports.Select(report => new[]
        {
            Prose(report.Property.Name, options)[..^1],
            Word(report.Outcome),
            Display.Number(report.Cases),
            Display.Number(report.Discards),
            Sizes(report),
            Mean(report),
            report.Property.Rules.Distinct().Count() is > 0 and var count ? $"{count - report.RulesNeverFired.Count} of {count}" : "-",
        }).Prepend(Headings).ToList();
        var widths = Headings.Select((_, column) => rows.Max(row => row[column].Length)).ToArray();
        return string.Concat(rows.Select(row => string.Join("  ", row.Select((cell, column) => column < 2 ? cell.PadRight(widths[column]) : cell.PadLeft(widths[column]))) + "\n"));
    }

    private static IEnumerable<string> Explanation(PropertyReport report, RenderOptions? options)
    {
        if (report.Outcome == TestOutcome.Untested)
        {
            yield return Prose($"Untested: {report.Property.Name}. No case met its hypothesis, so this is not a pass.", options);
        }

        if (report.Counterexample is not { } found)
        {
            yield break;
        }

        var shrunk = found.SizeAsFound > found.Size ? $", shrunk from {Display.Number(found.SizeAsFound)}" : "";
        yield return Prose($"Refuted: {report.Property.Name}. {report.Property.Claim}".TrimEnd(), options)
            + $"Counterexample, of size {Display.Number(found.Size)}{shrunk}:\n"
            + string.Concat(found.Text.ReplaceLineEndings("\n").TrimEnd('\n').Split('\n').Select(line => Prose("  " + line, options, line)))
            + Prose($"Why: {found.Message}", options, found.Text);

        var shown = options ?? new() { MaxNodes = NodesShown };
        foreach (var derivation in found.Derivations)
        {
            yield return derivation.Render(Format.Text, shown);
        }

        if (found.Failure is { } failure)
        {
            yield return failure.Render(Format.Text, shown);
        }
    }
}
