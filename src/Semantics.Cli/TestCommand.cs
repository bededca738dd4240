using System.Text.Json;

namespace Semantics.Cli;

/// <summary>The command that tests a language's properties.</summary>
internal static class TestCommand
{
    public static void Run(CommandLine line, Report report)
    {
        if (line.File is not null || line.Has("-e"))
        {
            throw new UsageException("`test` makes its own programs and reads none; name the language with --lang");
        }

        if (line["--format"] is { } format && !report.IsJson && !format.Equals("text", StringComparison.OrdinalIgnoreCase))
        {
            throw new UsageException($"`test` has no format `{format}`; its formats are text and json");
        }

        var options = OptionsOf(line);
        var language = Languages.ChosenBy(line);
        var properties = Chosen(language, line["--property"]);
        TestReport results;
        using (var progress = new ProgressLine(report.Terminal, properties, options.Cases))
        {
            results = new(language.Name, properties.Select(property => property.Test(options with { Progress = report.Terminal.ShowsProgress ? progress.Show : null })));
        }

        report.Line(report.IsJson ? Json(results, options.Seed) : results.Render(new() { Ascii = line.Has("--ascii"), MaxNodes = 200 }));
        report.Raise(results.Passed ? ExitStatus.Success : ExitStatus.Rejected);
    }

    private static TestOptions OptionsOf(CommandLine line)
    {
        var usual = new TestOptions();
        return new()
        {
            Seed = line.Number("--seed") ?? usual.Seed,
            Cases = Positive("--cases", 1_000_000_000) ?? usual.Cases,
            MaxSize = Positive("--size", 1_000) ?? usual.MaxSize,
            Limits = LimitOptions.Of(line, usual.Limits),
        };

        int? Positive(string option, int largest) => (int?)line.Number(option, largest, smallest: 1);
    }

    private static List<Property> Chosen(Language language, string? name) =>
        language.Properties.Where(property => name is null || Spaced(property.Name).Equals(Spaced(name), StringComparison.OrdinalIgnoreCase)).ToList() is var chosen && (chosen.Count > 0 || name is null)
            ? chosen
            : throw new UsageException($"{language} has no property `{name}`; its properties are {string.Join(", ", language.Properties)}");

    private static string Spaced(string name) => name.Replace('-', ' ');

    private static string Json(TestReport results, long seed) => JsonLines.Object(json =>
    {
        json.WriteBoolean("ok", results.Passed);
        json.WriteString("language", results.Name);
        json.WriteNumber("seed", seed);
        WriteArray(json, "properties", results.Properties, each => WriteProperty(json, each));
        WriteArray(json, "rulesNeverFired", results.RulesNeverFired, json.WriteStringValue);
    });

    private static void WriteProperty(Utf8JsonWriter json, PropertyReport result)
    {
        json.WriteStartObject();
        json.WriteString("name", result.Property.Name);
        json.WriteString("outcome", result.Outcome.ToString().ToLowerInvariant());
        json.WriteNumber("cases", result.Cases);
        json.WriteNumber("discards", result.Discards);
        json.WriteNumber("smallestSize", result.SmallestSize);
        json.WriteNumber("largestSize", result.LargestSize);
        json.WriteNumber("meanSize", Math.Round(result.MeanSize, 1));
        WriteArray(json, "rulesNeverFired", result.RulesNeverFired, json.WriteStringValue);
        if (result.Counterexample is { } found)
        {
            json.WriteStartObject("counterexample");
            json.WriteString("case", found.Text);
            json.WriteNumber("size", found.Size);
            json.WriteString("message", found.Message);
            WriteArray(json, "derivations", found.Derivations, derivation => json.WriteRawValue(derivation.Render(Format.Json).TrimEnd(), skipInputValidation: true));
            JsonLines.WriteDiagnostics(json, found.Failure is { } failure ? [failure.ToDiagnostic()] : []);
            json.WriteEndObject();
        }

        json.WriteEndObject();
    }

    private static void WriteArray<T>(Utf8JsonWriter json, string member, IEnumerable<T> items, Action<T> write)
    {
        json.WriteStartArray(member);
        foreach (var item in items)
        {
            write(item);
        }

        json.WriteEndArray();
    }
}
