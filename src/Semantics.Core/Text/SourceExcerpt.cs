namespace Semantics;

/// <summary>Shows a span in its line.</summary>
internal static class SourceExcerpt
{
    private const int Width = 120;
    private const int LeadIn = 40;

    public static string[] Underline(SourceSpan span)
    {
        var line = span.Source.Line(span.Line);
        var start = Math.Min(span.Start, line.End);
        var from = line.Length <= Width ? line.Start : Math.Max(line.Start, start - LeadIn);
        var to = Math.Min(line.End, from + Width);
        var text = span.Source.Text;
        var before = (from > line.Start ? "..." : "") + text[from..start];
        var shown = before + text[start..to] + (to < line.End ? "..." : "");
        if (string.IsNullOrWhiteSpace(shown))
        {
            return [];
        }

        // Tabs are repeated under the line so that the marks align at any tab width.
        var padding = string.Concat(before.Select(c => c == '\t' ? '\t' : ' '));
        return ["  " + Visible(shown), "  " + padding + new string('^', Math.Max(1, Math.Min(span.End, to) - start))];
    }

    /// <summary>Replaces control characters, so that a program cannot send escape codes to a terminal.</summary>
    public static string Visible(string text) => string.Concat(text.Select(c => char.IsControl(c) && c != '\t' ? '\uFFFD' : c));
}
