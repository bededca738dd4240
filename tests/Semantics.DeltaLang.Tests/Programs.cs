namespace Semantics.DeltaLang.Tests;

/// <summary>Short ways to write and to judge programs.</summary>
internal static class Programs
{
    public const string NodeTuple = "tuple node of Z = elem : Z, next : pointer node of Z\n";

    public static DeltaDialect Delta => DeltaLanguage.Definition;

    public static DeltaDialect Ayed => DeltaLanguage.Ayed;

    public static string InMain(string body, string before = "") => $"{before}\nproc main() {body} end proc";

    public static string Returning(string type, string expression, string before = "") => $"{before}\nfun main() ret r : {type} r := {expression} end fun";

    public static SourceText Example(string path) => new(File.ReadAllText(Repository.PathOf("examples/" + path)), path);

    /// <summary>Each diagnostic as its code and the text that it underlines, or "ok".</summary>
    public static string Verdict(this DeltaDialect dialect, string program) => Summary(dialect.Check(program).Diagnostics) is { Length: > 0 } summary ? summary : "ok";

    /// <summary>The result, or the diagnostics in the form of <see cref="Verdict"/>.</summary>
    public static string Run(this DeltaDialect dialect, string program, ProgramOptions? options = null) =>
        dialect.Evaluate(program, options) is var result && result.Succeeded ? result.Value : Summary(result.Diagnostics);

    public static Diagnostic OnlyDiagnostic(this DeltaDialect dialect, string program)
    {
        var diagnostics = dialect.Check(program).Diagnostics;
        Assert.That(diagnostics, Has.Count.EqualTo(1), Summary(diagnostics));
        return diagnostics[0];
    }

    public static string Repeat(string text, int times) => string.Concat(Enumerable.Repeat(text, times));

    private static string Summary(IEnumerable<Diagnostic> diagnostics) => string.Join("; ", diagnostics.Select(diagnostic => $"{diagnostic.Code} {diagnostic.Span?.Text}".Trim()));
}
