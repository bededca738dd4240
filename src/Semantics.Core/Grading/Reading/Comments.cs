namespace Semantics;

/// <summary>Finds the lines of an answer, without its comments.</summary>
internal static class Comments
{
    private static readonly (string Opener, string? Closer)[] Kinds = [("//", null), ("/*", "*/"), ("(*", "*)"), ("{-", "-}"), ("#", null), ("%", null), ("-- ", null)];

    /// <summary>The lines that hold something, trimmed.</summary>
    public static List<Stretch> LinesOf(SourceText source, TermLanguage language)
    {
        var whole = Stretch.Of(source);
        var blanked = new Stretch(source, Blank(whole.Plain, language), 0, whole.Plain.Length);
        var lines = new List<Stretch>();
        for (var start = 0; start < blanked.End;)
        {
            var end = LineEnd(blanked.Plain, start);
            if ((blanked with { Start = start }).UpTo(end) is { IsEmpty: false } line)
            {
                lines.Add(line);
            }

            start = end + 1;
        }

        return lines;
    }

    private static string Blank(string text, TermLanguage language)
    {
        // A sign that the language's own notations use starts no comment, except for the tool's own "  // ".
        var notations = string.Join(' ', language.Signature.Operators.Select(each => each.Notation?.Template.Text).Concat(language.Rules.Rules.Select(rule => $"({rule.Name}) {rule.Judgment.Template.Text}")));
        var kinds = Kinds.Where(kind => !notations.Contains(kind.Opener, StringComparison.Ordinal)).ToList();
        var blanked = text.ToCharArray();
        for (var i = 0; i < text.Length; i++)
        {
            if (text[i] == '"' && text.AsSpan(i + 1).IndexOfAny('"', '\n') is >= 0 and var length && text[i + 1 + length] == '"')
            {
                i += length + 1;
            }
            else if (text[i] is '/' or '(' or '{' or '#' or '%' or '-' && End(text, i, kinds) is var end && end > i)
            {
                for (; i < end; i++)
                {
                    blanked[i] = text[i] is '\n' or '\r' ? text[i] : ' ';
                }

                i--;
            }
        }

        return new(blanked);
    }

    /// <summary>The end of the comment that starts at an offset, or that offset if none does.</summary>
    private static int End(string text, int start, List<(string Opener, string? Closer)> kinds)
    {
        var rest = text.AsSpan(start);
        if (rest.StartsWith("// ") && (start == 0 || text.AsSpan(0, start) is [.., '\n'] or [.., ' ', ' ']))
        {
            return LineEnd(text, start);
        }

        foreach (var (opener, closer) in kinds)
        {
            // {-1} is a number in braces, and # inside a word is a slip that must be seen.
            if (!rest.StartsWith(opener) || rest is ['{', '-', >= '0' and <= '9', ..] || (opener[0] is '#' or '%' or '-' && !StandsApart(text, start)))
            {
                continue;
            }

            if (closer is null)
            {
                return LineEnd(text, start);
            }

            if (text.IndexOf(closer, start + opener.Length, StringComparison.Ordinal) is >= 0 and var end)
            {
                return end + closer.Length;
            }

            // No later one is closed either. Left in place, it makes its line unreadable.
            kinds.Remove((opener, closer));
            break;
        }

        return start;
    }

    private static bool StandsApart(string text, int start) => text.AsSpan(0, start) is [] or [.., '\n' or '\r' or '\t'] or [.., ' ', ' '];

    private static int LineEnd(string text, int start) => text.AsSpan(start).IndexOfAny('\n', '\r') is >= 0 and var length ? start + length : text.Length;
}
