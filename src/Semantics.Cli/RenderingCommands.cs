namespace Semantics.Cli;

/// <summary>The commands whose results are rendered.</summary>
internal static class RenderingCommands
{
    public static void Trace(CommandLine line, Report report)
    {
        var (format, options) = Choices(line);
        Programs.ForEach(line, report, program =>
        {
            var trace = program.Trace();
            if (!trace.Succeeded)
            {
                report.Fail(trace.Diagnostics);
                return;
            }

            report.Line(trace.Value.Render(format, options));
            report.Diagnose(trace.Value.Diagnostic is { } end ? [.. trace.Diagnostics, end] : trace.Diagnostics);
        });
    }

    public static void Derive(CommandLine line, Report report)
    {
        var (format, options) = Choices(line);
        var judgment = line["--judgment"]?.ToLowerInvariant() switch
        {
            null or "typing" => JudgmentKind.Typing,
            "step" => JudgmentKind.Step,
            "steps" => JudgmentKind.Steps,
            "big-step" => JudgmentKind.BigStep,
            var other => throw new UsageException($"there is no judgment `{other}`; the judgments are typing, step, steps and big-step"),
        };
        Programs.ForEach(line, report, program =>
        {
            var result = program.Derive(judgment);
            if (result.Succeeded || (result.Failure is not null && !report.IsJson))
            {
                report.Line(result.Succeeded ? result.Value.Render(format, options) : result.Failure!.Render(format, options));
                report.Diagnose(result.Diagnostics);
            }
            else
            {
                report.Fail(result.Diagnostics);
            }
        });
    }

    private static (Format Format, RenderOptions Options) Choices(CommandLine line)
    {
        var name = line["--format"] ?? "text";
        return Enum.GetValues<Format>().Where(format => format.ToString().Equals(name, StringComparison.OrdinalIgnoreCase)).ToList() is [var chosen]
            ? (chosen, new() { Ascii = line.Has("--ascii") })
            : throw new UsageException($"there is no format `{name}`");
    }
}
