namespace Semantics.Cli;

/// <summary><c>type</c> and <c>eval</c>, whose results are plain text.</summary>
internal static class ValueCommands
{
    public static void Type(CommandLine line, Report report) => Run(line, report, "type", program => program.Type());

    public static void Eval(CommandLine line, Report report) => Run(line, report, "value", program => program.Evaluate());

    private static void Run(CommandLine line, Report report, string member, Func<LoadedProgram, Result<string>> ask)
    {
        if (!report.IsJson && line["--format"] is { } format && !format.Equals("text", StringComparison.OrdinalIgnoreCase))
        {
            throw new UsageException($"`{line.Command}` has no format `{format}`; its formats are text and json");
        }

        var printed = new List<string>();
        Programs.ForEach(line, report, Answer, report.IsJson ? printed.Add : report.Line);

        void Answer(LoadedProgram program)
        {
            var result = ask(program);
            if (report.IsJson)
            {
                report.Line(result.Succeeded ? JsonLines.Success(member, result.Value, result.Diagnostics, printed) : JsonLines.Failure(result.Diagnostics, printed));
                printed.Clear();
            }
            else if (result is { Succeeded: true, Value.Length: > 0 })
            {
                report.Line(result.Value);
            }

            report.Diagnose(result.Diagnostics);
        }
    }
}
