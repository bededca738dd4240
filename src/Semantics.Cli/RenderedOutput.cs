namespace Semantics.Cli;

/// <summary>The rendered results of a command. Text and JSON go out program by program; any other format is one document at the end.</summary>
internal sealed class RenderedOutput
{
    public static readonly string[] Options = ["--width", "--color", "--latex-package", "--document", "--max-nodes", "--max-term-length", "--max-json-length"];

    private const int NarrowestWidth = 20;

    private readonly Report report;
    private readonly Format format;
    private readonly RenderOptions options;
    private readonly List<Action<Document>> held = [];
    private bool hasWritten;

    public RenderedOutput(CommandLine line, Report report, IReadOnlyList<Format> formats, Format usual = Format.Text)
    {
        this.report = report;
        format = Choice(line, "--format", formats) ?? usual;
        if (format != Format.Latex && Array.Find(["--latex-package", "--document"], line.Has) is { } misplaced)
        {
            throw new UsageException($"{misplaced} needs --format latex");
        }

        var screen = IsPlainText && line["-o"] is null or "-" ? report.Terminal.Screen() : null;
        var defaults = RenderOptions.Default;
        options = new()
        {
            Ascii = line.Has("--ascii"),
            Width = Count(line, "--width", NarrowestWidth) ?? (screen?.Width >= NarrowestWidth ? screen.Width : null),
            Color = Choice(line, "--color", Enum.GetValues<When>()) switch { When.Always => true, When.Never => false, _ => screen?.HasColor == true },
            LatexPackage = Choice(line, "--latex-package", Enum.GetValues<LatexPackage>()) ?? defaults.LatexPackage,
            WholeDocument = line.Has("--document"),
            MaxNodes = Count(line, "--max-nodes", 1) ?? defaults.MaxNodes,
            MaxTermLength = Count(line, "--max-term-length", 1) ?? defaults.MaxTermLength,
            MaxJsonLength = Count(line, "--max-json-length", 1) ?? defaults.MaxJsonLength,
        };
    }

    private enum When
    {
        Auto,
        Always,
        Never,
    }

    private bool IsPlainText => format is Format.Text or Format.Outline or Format.Linear;

    public void Add(Action<Document> addResult)
    {
        if (!IsPlainText && format != Format.Json)
        {
            held.Add(addResult);
            return;
        }

        var single = new Document();
        addResult(single);
        if (hasWritten && IsPlainText)
        {
            report.Line("");
        }

        report.Line(single.Render(format, options));
        hasWritten = true;
    }

    public void End()
    {
        var whole = new Document();
        for (var i = 0; i < held.Count; i++)
        {
            held[i](held.Count > 1 && format is not (Format.Dot or Format.Mermaid) ? whole.AddHeading($"Result {i + 1}") : whole);
        }

        if (held.Count > 0)
        {
            report.Line(whole.Render(format, options));
        }
    }

    private static T? Choice<T>(CommandLine line, string option, IReadOnlyList<T> choices)
        where T : struct, Enum
    {
        if (line[option] is not { } given)
        {
            return null;
        }

        var names = choices.Select(choice => choice.ToString().ToLowerInvariant()).ToList();
        return names.IndexOf(given.ToLowerInvariant()) is >= 0 and var index
            ? choices[index]
            : throw new UsageException($"`{line.Command}` has no {option[2..].Replace('-', ' ')} `{given}`; give {option} one of {string.Join(", ", names)}");
    }

    private static int? Count(CommandLine line, string option, int least) => line.Number(option, 500_000_000) is not { } number ? null
        : number >= least ? (int)number
        : throw new UsageException($"{option} must be at least {least}");
}
