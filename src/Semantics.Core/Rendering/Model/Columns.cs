using System.Globalization;
using System.Text;

namespace Semantics;

/// <summary>Measures and wraps text in the columns of a terminal or a monospaced font.</summary>
internal static class Columns
{
    public static int Of(ReadOnlySpan<char> text)
    {
        if (Ascii.IsValid(text))
        {
            return text.Length;
        }

        var columns = 0;
        foreach (var rune in text.EnumerateRunes())
        {
            columns += Of(rune);
        }

        return columns;
    }

    /// <summary>Lines of at most <paramref name="width"/> columns, broken at spaces where there are any. There is at least one.</summary>
    public static List<string> Wrap(string text, int width)
    {
        var lines = new List<string>();
        var (start, space, columns) = (0, -1, 0);
        for (var at = 0; at < text.Length;)
        {
            Rune.DecodeFromUtf16(text.AsSpan(at), out var rune, out var length);
            space = rune.Value == ' ' ? at : space;
            columns += Of(rune);
            if (columns > width && at > start)
            {
                lines.Add(text[start..(space > start ? space : at)]);
                at = start = space > start ? space + 1 : at;
                columns = 0;
                continue;
            }

            at += length;
        }

        if (start < text.Length || lines.Count == 0)
        {
            lines.Add(text[start..]);
        }

        return lines;
    }

    private static int Of(Rune rune) => rune.Value switch
    {
        < 0x300 => 1,
        (>= 0x1100 and <= 0x115F) or (>= 0x2E80 and <= 0xA4CF) or (>= 0xAC00 and <= 0xD7A3) or (>= 0xF900 and <= 0xFAFF) or (>= 0xFE30 and <= 0xFE6F)
            or (>= 0xFF00 and <= 0xFF60) or (>= 0xFFE0 and <= 0xFFE6) or (>= 0x1F300 and <= 0x1FAFF) or (>= 0x20000 and <= 0x3FFFD) => 2,
        _ => Rune.GetUnicodeCategory(rune) is UnicodeCategory.NonSpacingMark or UnicodeCategory.EnclosingMark or UnicodeCategory.Format ? 0 : 1,
    };
}
