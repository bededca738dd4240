using System.Globalization;
using System.Text.RegularExpressions;

namespace Semantics;

/// <summary>Finds the signs, names and literals of notations in a text, and keeps the furthest place where something was missed.</summary>
internal sealed partial class NotationScanner(SourceSpan text, Signature signature)
{
    private readonly string source = text.Source.Text;
    private readonly List<string> missed = [];
    private int furthest = -1;

    /// <summary>The words of the notations, and the names of the operators that have none.</summary>
    private readonly HashSet<string> keywords =
    [
        .. signature.Operators.Where(each => each is not ILiteralOperator).SelectMany(each =>
            each.Notation?.Template.Parts.SelectMany(part => Words().Matches(part.Text ?? "").Select(word => word.Value)) ?? [each.Name]),
    ];

    public SourceSpan Span(int start, int end) => new(text.Source, start, end - start);

    public int Skip(int at)
    {
        while (at < text.End && char.IsWhiteSpace(At(at)))
        {
            at++;
        }

        return at;
    }

    /// <summary>The offset after the fixed text of a notation, as it is declared or in ASCII, or else -1.</summary>
    public int Take(string wanted, int at) =>
        Math.Max(EndOf(wanted, at), Math.Max(EndOf(AsciiSigns.Program(wanted), at), EndOf(AsciiSigns.Notation(wanted), at)));

    public int Expect(string wanted, int at)
    {
        var end = Take(wanted, at);
        if (end < 0)
        {
            Miss($"`{wanted.Trim()}`", Skip(at));
        }

        return end;
    }

    public bool EndsAt(int at)
    {
        Miss("the end of the term", Skip(at));
        return Skip(at) == text.End;
    }

    public string Word(int start)
    {
        var end = start;
        while (IsInWord(At(end)))
        {
            end++;
        }

        return source[start..end];
    }

    /// <summary>The name of a variable, if one starts here.</summary>
    public string? Name(int start) =>
        (char.IsLetter(At(start)) || At(start) == '_') && Word(start) is var word && !keywords.Contains(word)
        && !(At(start + word.Length) == '(' && signature.Operators.Any(each => each.Name == word))
            ? word
            : null;

    /// <summary>What may be the text of a literal here, the longest first.</summary>
    public IEnumerable<string> Literals(int start)
    {
        if (At(start) is '"' or '\'')
        {
            var close = start + 1;
            while (close < text.End && At(close) != At(start))
            {
                close += At(close) == '\\' ? 2 : 1;
            }

            return close < text.End ? [source[start..(close + 1)]] : [];
        }

        var sign = At(start) == '-' ? "-" : "";
        var whole = sign + Word(start + sign.Length);
        var end = start + whole.Length;
        return whole == sign ? [] : At(end) == '.' && char.IsAsciiDigit(At(end + 1)) ? [$"{whole}.{Word(end + 1)}", whole] : [whole];
    }

    public void Miss(string wanted, int at)
    {
        if (at > furthest)
        {
            furthest = at;
            missed.Clear();
        }

        if (at == furthest && !missed.Contains(wanted))
        {
            missed.Add(wanted);
        }
    }

    public Diagnostic Error()
    {
        var found = Span(furthest, Math.Min(text.End, furthest + Math.Max(Word(furthest).Length, char.IsHighSurrogate(At(furthest)) ? 2 : 1)));
        return new(DiagnosticCodes.UnexpectedToken, $"expected {Display.Alternatives(missed)}, but found {(found.Length == 0 ? "the end of the input" : Display.Quoted(found.Text))}", found);
    }

    [GeneratedRegex(@"[\p{L}_][\w']*")]
    private static partial Regex Words();

    private static bool IsInWord(char c) => char.IsLetterOrDigit(c) || c is '_' or '\'' || char.GetUnicodeCategory(c) == UnicodeCategory.NonSpacingMark;

    private char At(int offset) => offset < text.End ? PastedSigns.Plain(source[offset]) : '\0';

    private int EndOf(string wanted, int start)
    {
        var (at, word) = (Skip(start), wanted.Trim());
        foreach (var c in word)
        {
            if (char.IsWhiteSpace(c))
            {
                at = Skip(at);
            }
            else if (At(at++) != PastedSigns.Plain(c))
            {
                return -1;
            }
        }

        // `in` does not start `inl`, but `λ` does start `λx`.
        return word is [.., var last] && char.IsAsciiLetterOrDigit(last) && IsInWord(At(at)) ? -1 : at;
    }
}
