using System.Globalization;

namespace Semantics;

/// <summary>Something that can stop printing at a length, so that showing its start costs no more than that.</summary>
internal interface IElidable
{
    string ToString(int maxLength);
}

/// <summary>Text for any value, the same in every culture.</summary>
internal static class Display
{
    public const string Ellipsis = "...";

    /// <summary>Where the text of one term is cut when no shorter length is asked for.</summary>
    public const int Longest = 100_000_000;

    private const int QuotedLength = 60;

    public static string Of(object? value, int maxLength = Longest) => value switch
    {
        null => "?",
        IElidable elidable => elidable.ToString(maxLength),
        string text => Cut(text, maxLength),
        bool truth => truth ? "true" : "false",
        _ => Cut(Invariant(value), maxLength),
    };

    /// <summary>A value short enough to stand in a message.</summary>
    public static string Quoted(object? value) => $"`{Of(value, QuotedLength)}`";

    public static string Cut(string text, int maxLength) =>
        text.Length <= maxLength ? text : text[..(maxLength > 0 && char.IsHighSurrogate(text[maxLength - 1]) ? maxLength - 1 : maxLength)] + Ellipsis;

    public static string Number(long number) => number.ToString("N0", CultureInfo.InvariantCulture);

    public static string Count(long number, string noun) => $"{Number(number)} {noun}{(number == 1 ? "" : "s")}";

    public static string WithArticle(string noun) => (noun is ['a' or 'e' or 'i' or 'o' or 'u', ..] ? "an " : "a ") + noun;

    public static string Alternatives(IReadOnlyList<string> items) =>
        items.Count <= 1 ? string.Concat(items) : $"{string.Join(", ", items.Take(items.Count - 1))} or {items[^1]}";

    /// <summary>A record prints its members in the current culture, whatever provider it is given.</summary>
    private static string Invariant(object value)
    {
        var culture = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        try
        {
            return value.ToString() ?? "";
        }
        finally
        {
            CultureInfo.CurrentCulture = culture;
        }
    }
}
