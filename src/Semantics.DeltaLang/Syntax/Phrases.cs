using System.Globalization;

namespace Semantics.DeltaLang;

/// <summary>Pieces of messages.</summary>
internal static class Phrases
{
    private const int QuotedLength = 60;
    private const int ListedItems = 8;

    public static string Quoted(object value) => $"`{Cut(value.ToString()!, QuotedLength)}`";

    public static string Cut(string text, int length) => text.Length <= length ? text : text[..(char.IsHighSurrogate(text[length - 1]) ? length - 1 : length)] + "...";

    public static string Number(long number) => number.ToString("N0", CultureInfo.InvariantCulture);

    public static string Count(long number, string noun, string? plural = null) => $"{Number(number)} {(number == 1 ? noun : plural ?? noun + "s")}";

    public static string List(IEnumerable<string> items)
    {
        var first = items.Take(ListedItems + 1).ToList();
        return string.Join(", ", first.Count > ListedItems ? first.Take(ListedItems).Append("...") : first);
    }

    public static string Set(IEnumerable<string> items) => List(items) is { Length: > 0 } list ? $"{{{list}}}" : "∅";

    public static string Line(SourceSpan span) => string.Create(CultureInfo.InvariantCulture, $"line {span.Line}");

    public static string OnLine(SourceSpan? span) => span is null ? "" : " on " + Line(span);

    public static string Mode(ParameterMode mode) => mode switch { ParameterMode.In => "in", ParameterMode.Out => "out", _ => "in/out" };

    public static string Keyword(Declaration declaration) => declaration switch
    {
        EnumDeclaration => "enum",
        SynonymDeclaration => "syn",
        TupleDeclaration => "tuple",
        RoutineDeclaration { Result: null } => "proc",
        _ => "fun",
    };

    public static string OnlyInDialect(string form, string? instead = null) =>
        $"{form} belongs to the course dialect: {(instead is null ? "" : instead + ", or ")}use `--lang ayed`";

    /// <summary>A limit, in the words that Core uses for its own.</summary>
    public static Diagnostic Past(string code, string what, long limit, string unit, string setting, SourceSpan? span = null) =>
        new(code, $"{what} the limit of {Number(limit)} {unit} ({setting})", span, Severity.Limit);
}

/// <summary>Quotes a value only if the message that holds it is ever shown.</summary>
internal sealed class Shown(object value)
{
    public override string ToString() => Phrases.Quoted(value);
}
