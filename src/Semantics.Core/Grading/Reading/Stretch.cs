namespace Semantics;

/// <summary>A part of a text that is being taken apart. Offsets are those of the whole source.</summary>
/// <param name="Source">The text as it was written.</param>
/// <param name="Plain">The same text, of the same length, with comments blanked and pasted signs made plain.</param>
/// <param name="Start">The first offset.</param>
/// <param name="End">The offset past the last.</param>
internal readonly record struct Stretch(SourceText Source, string Plain, int Start, int End)
{
    public bool IsEmpty => Start == End;

    public ReadOnlySpan<char> Chars => Plain.AsSpan(Start, End - Start);

    public string Text => Plain[Start..End];

    public SourceSpan Span => new(Source, Start, End - Start);

    /// <summary>The character at an offset, or a space outside this stretch.</summary>
    public char this[int offset] => offset >= Start && offset < End ? Plain[offset] : ' ';

    public static Stretch Of(SourceText source) => new Stretch(source, string.Concat(source.Text.Select(PastedSigns.Plain)), 0, source.Text.Length).Trim();

    public static bool Opens(char c) => c is '(' or '[' or '{' or '⟨' or '⟦';

    public static bool Closes(char c) => c is ')' or ']' or '}' or '⟩' or '⟧';

    public static bool IsInWord(char c) => char.IsLetterOrDigit(c) || c is '_' or '\'';

    public Stretch From(int offset) => (this with { Start = offset }).Trim();

    public Stretch UpTo(int offset) => (this with { End = offset }).Trim();

    public Stretch Trim()
    {
        var start = End - Chars.TrimStart().Length;
        return this with { Start = start, End = start + Chars.Trim().Length };
    }

    /// <summary>The offsets that are inside no bracket opened in this stretch, up to a closing bracket that has no partner in it.</summary>
    public IEnumerable<int> Outermost()
    {
        for (var (offset, depth) = (Start, 0); offset < End && depth >= 0; offset++)
        {
            if (depth == 0)
            {
                yield return offset;
            }

            depth += Opens(Plain[offset]) ? 1 : Closes(Plain[offset]) ? -1 : 0;
        }
    }

    /// <summary>The offset of the bracket that the last character closes, or -1.</summary>
    public int LastGroupStart()
    {
        for (var (offset, depth) = (End - 1, 0); offset >= Start && Closes(this[End - 1]); offset--)
        {
            if ((depth += Closes(Plain[offset]) ? 1 : Opens(Plain[offset]) ? -1 : 0) == 0)
            {
                return offset;
            }
        }

        return -1;
    }

    /// <summary>What is between the first character and the last.</summary>
    public Stretch Inside() => (this with { Start = Start + 1, End = End - 1 }).Trim();
}
