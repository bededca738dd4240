using System.Text.Json;

namespace Semantics.Cli;

/// <summary><c>grade</c>: the verdict goes to standard output, and each mistake is a diagnostic.</summary>
internal static class GradeCommand
{
    /// <summary>Core's code for a question that cannot be read, which is no fault of the answer.</summary>
    private const string BadQuestion = "GRD011";

    public static void Run(CommandLine line, Report report)
    {
        if (!report.IsJson && line["--format"] is { } format && !format.Equals("text", StringComparison.OrdinalIgnoreCase))
        {
            throw new UsageException($"`grade` has no format `{format}`; its formats are text and json");
        }

        var against = line["--against"];
        if (against == "-" && line.File == "-")
        {
            throw new UsageException("standard input cannot hold both the answer and the program of --against");
        }

        var options = new GradeOptions { Limits = LimitOptions.Of(line), Judgment = RenderingCommands.JudgmentOf(line) };
        var againstFile = against == "-" || File.Exists(against) || LooksLikeFile(against) ? against : null;

        // A file that is missing is named before its extension is questioned, but standard input is not waited for in vain.
        var language = line.File == "-" ? Languages.ChosenBy(line, againstFile) : null;
        var result = Input.Read(line, report.Terminal).Then(answer => againstFile is null
            ? Grade(answer, against is null ? null : new(against, "<against>"))
            : Input.ReadFile(againstFile, report.Terminal, options.Limits).Then(program => Grade(answer, program)));
        if (!result.Succeeded)
        {
            report.Fail(result.Diagnostics, result.Diagnostics[0].Code == BadQuestion ? ExitStatus.Usage : ExitStatus.Rejected);
            return;
        }

        var verdict = result.Value;
        Diagnostic[] diagnostics = [.. verdict.Mistakes.Select(mistake => mistake.ToDiagnostic()), .. result.Diagnostics];
        report.Line(report.IsJson ? Json(verdict, diagnostics) : line.Has("--ascii") ? verdict.ToString(ascii: true) : verdict.ToString());
        report.Diagnose(diagnostics);

        Result<Verdict> Grade(SourceText answer, SourceText? program) => (language ?? Languages.ChosenBy(line, againstFile)).Grade(answer, options with { Against = program });
    }

    /// <summary>Whether it is one word with an extension, so that a missing file is not taken for a program.</summary>
    private static bool LooksLikeFile(string? text) =>
        text is not null && !text.Any(c => c is ' ' or '(') && Path.GetExtension(text) is ['.', var first, ..] && char.IsAsciiLetter(first);

    private static string Json(Verdict verdict, Diagnostic[] diagnostics) => JsonLines.Object(json =>
    {
        json.WriteBoolean("ok", verdict.IsCorrect);
        json.WriteNumber("lines", verdict.LineCount);
        json.WriteStartArray("conclusions");
        foreach (var conclusion in verdict.Conclusions)
        {
            json.WriteStringValue(conclusion.ToString());
        }

        json.WriteEndArray();
        json.WriteStartArray("mistakes");
        foreach (var mistake in verdict.Mistakes)
        {
            WriteMistake(json, mistake);
        }

        json.WriteEndArray();
        JsonLines.WriteDiagnostics(json, diagnostics);
    });

    private static void WriteMistake(Utf8JsonWriter json, Mistake mistake)
    {
        json.WriteStartObject();
        json.WriteString("kind", JsonNamingPolicy.KebabCaseLower.ConvertName(mistake.Kind.ToString()));
        if (mistake.Line is { } number)
        {
            json.WriteNumber("line", number);
        }

        if (mistake.Premise is { } premise)
        {
            json.WriteNumber("premise", premise);
        }

        json.WriteString("message", mistake.Message);
        json.WriteEndObject();
    }
}
