namespace Semantics;

/// <summary>The fixed text between two holes of a notation, such as <c>⊢</c>, in every way that people type it.</summary>
internal sealed class Sign
{
    /// <summary>Each ASCII spelling, and what else may stand for it.</summary>
    private static readonly (string Ascii, string[] Others)[] Variants =
    [
        ("->*", ["->^*"]),
        ("->+", ["->^+", "->⁺"]),
        ("->", ["→", "-->", "⟶", "↦", "|->"]),
        ("|-", ["⊢", "├", "|--"]),
        ("==>", ["⇓", "↓", "⟹", "⇒", "=>"]),
        (":", ["::", "∶"]),
        ("numeric value", ["valor numérico", "valor numerico"]),
        ("value", ["is a value", "valor", "es un valor", "es valor", "é valor", "val"]),
    ];

    private readonly string[] spellings;
    private readonly string firstCharacters;

    public Sign(string text)
    {
        Text = text.Trim();
        List<string> all = [Text, AsciiSigns.Notation(Text)];
        foreach (var (ascii, others) in Variants)
        {
            all.AddRange([.. from known in all where known.Contains(ascii, StringComparison.Ordinal) from other in others select known.Replace(ascii, other, StringComparison.Ordinal)]);
        }

        spellings = [.. all.Distinct().OrderByDescending(spelling => spelling.Length)];
        firstCharacters = string.Concat(spellings.SelectMany(spelling => spelling.Take(1)).Select(Folded));
    }

    public string Text { get; }

    /// <summary>The end of this sign if it starts at an offset, or else -1. A sign that is all space is any run of it.</summary>
    public int EndAt(Stretch text, int start)
    {
        if (Text.Length == 0)
        {
            return char.IsWhiteSpace(text[start]) && !char.IsWhiteSpace(text[start - 1]) ? start + 1 : -1;
        }

        foreach (var spelling in firstCharacters.Contains(Folded(text[start]), StringComparison.Ordinal) ? spellings : [])
        {
            if (EndOf(spelling, text, start) is >= 0 and var end)
            {
                return end;
            }
        }

        return -1;
    }

    /// <summary>Where it occurs among some offsets, with no overlaps.</summary>
    public List<(int Start, int End)> Among(Stretch text, IEnumerable<int> offsets)
    {
        var found = new List<(int Start, int End)>();
        foreach (var offset in offsets)
        {
            if ((found.Count == 0 || offset >= found[^1].End) && EndAt(text, offset) is >= 0 and var end)
            {
                found.Add((offset, end));
            }
        }

        return found;
    }

    private static char Folded(char c) => char.ToLowerInvariant(PastedSigns.Plain(c));

    private static int EndOf(string spelling, Stretch text, int start)
    {
        var at = start;
        foreach (var c in spelling)
        {
            if (c == ' ')
            {
                at = text.From(at).Start;
            }
            else if (at >= text.End || Folded(text[at++]) != Folded(c))
            {
                return -1;
            }
        }

        var splitsWord = (char.IsLetter(spelling[0]) && Stretch.IsInWord(text[start - 1])) || (char.IsLetter(spelling[^1]) && Stretch.IsInWord(text[at]));
        return splitsWord ? -1 : at;
    }
}
