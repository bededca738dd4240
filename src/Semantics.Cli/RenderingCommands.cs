namespace Semantics.Cli;

/// <summary>The commands whose results are rendered.</summary>
internal static class RenderingCommands
{
    public static void Trace(CommandLine line, Report report) =>
        RenderEach(line, report, new(line, report, Formats.ForTrace), program => program.Trace(), (page, trace) => page.Add(trace), trace => trace.Diagnostic);

    public static void Graph(CommandLine line, Report report) =>
        RenderEach(line, report, new(line, report, Formats.ForGraph, Format.Dot), program => program.Graph(), (page, graph) => page.Add(graph), graph => graph.Diagnostic);

    public static void Derive(CommandLine line, Report report)
    {
        var output = new RenderedOutput(line, report, Formats.ForDerivation);
        var judgment = JudgmentOf(line) ?? JudgmentKind.Typing;
        Programs.ForEach(line, report, program =>
        {
            var result = program.Derive(judgment);
            if (result.Succeeded || result.Failure is not null)
            {
                output.Add(page => page.Add(result));
                report.Diagnose(result.Diagnostics);
            }
            else
            {
                report.Fail(result.Diagnostics);
            }
        });
        output.End();
    }

    public static void Rules(CommandLine line, Report report)
    {
        var output = new RenderedOutput(line, report, Formats.ForRules);
        var sheet = Languages.ChosenBy(line).DescribeRules();
        if (line["--section"] is { } section)
        {
            sheet = sheet.Only(section) is { Rules.Count: > 0 } part
                ? part
                : throw new UsageException($"there is no section `{section}`; the sections are {string.Join(", ", sheet.Rules.Select(rule => rule.Section).Distinct())}");
        }

        output.Add(page => page.Add(sheet));
        output.End();
    }

    public static JudgmentKind? JudgmentOf(CommandLine line) => line["--judgment"]?.ToLowerInvariant() switch
    {
        null => null,
        "typing" => JudgmentKind.Typing,
        "step" => JudgmentKind.Step,
        "steps" => JudgmentKind.Steps,
        "big-step" => JudgmentKind.BigStep,
        var other => throw new UsageException($"there is no judgment `{other}`; the judgments are typing, step, steps and big-step"),
    };

    private static void RenderEach<T>(CommandLine line, Report report, RenderedOutput output, Func<LoadedProgram, Result<T>> make, Action<Document, T> add, Func<T, Diagnostic?> ending)
        where T : notnull
    {
        Programs.ForEach(line, report, program =>
        {
            var result = make(program);
            if (!result.Succeeded)
            {
                report.Fail(result.Diagnostics);
                return;
            }

            output.Add(page => add(page, result.Value));
            report.Diagnose(ending(result.Value) is { } end ? [.. result.Diagnostics, end] : result.Diagnostics);
        });
        output.End();
    }
}
