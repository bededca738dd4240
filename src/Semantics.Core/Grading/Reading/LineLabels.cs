using System.Globalization;

namespace Semantics;

/// <summary>The reason at the end of a numbered line.</summary>
/// <param name="Statement">What comes before it.</param>
/// <param name="Rule">The name as it is written, which may be no rule's.</param>
/// <param name="Cited">The numbers after the name.</param>
/// <param name="IsBracketed">Whether the name is in brackets, and so is surely meant as one.</param>
internal sealed record Justification(Stretch Statement, string Rule, IReadOnlyList<int> Cited, bool IsBracketed);

/// <summary>Reads what stands around a statement or a state: its number, its rule and the lines that it cites.</summary>
internal static class LineLabels
{
    /// <summary>The most lines that a range such as <c>1-3</c> may cite.</summary>
    private const int LongestRange = 20;

    private static readonly string[] BeforeRule = ["by", "por", "pela", "rule", "regla", "regra"];
    private static readonly string[] AmongNumbers = ["and", "y", "e", "&", "from", "on", "with", "de", "con", "com", "line", "lines"];

    /// <summary>Takes <c>1.</c>, <c>1)</c>, <c>(1)</c> or <c>[1]</c> off the start of a line.</summary>
    public static (int? Number, Stretch Body) Number(Stretch line)
    {
        var start = line.Start + (line[line.Start] is '(' or '[' ? 1 : 0);
        var end = start;
        while (char.IsAsciiDigit(line[end]))
        {
            end++;
        }

        var isMarked = line[line.Start] switch { '(' => line[end] == ')', '[' => line[end] == ']', _ => line[end] == ')' || (line[end] == '.' && !char.IsAsciiDigit(line[end + 1])) };
        return isMarked && end > start ? (NumberIn(line with { Start = start, End = end }), line.From(end + 1)) : (null, line);
    }

    /// <summary>Takes <c>(rule) 1, 2</c>, <c>[rule 1 2]</c>, <c>by rule from 1 and 2</c> or the like off the end of a line.</summary>
    public static Justification? Justification(Stretch line, RuleNames rules)
    {
        var (cited, rest, depth) = (new List<int>(), line, 0);
        while (!rest.IsEmpty)
        {
            // A name in brackets of its own may hold spaces, digits or brackets.
            if (depth == 0 && rest.LastGroupStart() is >= 0 and var open && rest.From(open).Inside().Text is var inside && rules.Knows(inside))
            {
                return Found(rest.UpTo(open), inside, isBracketed: true);
            }

            var (last, word) = (rest[rest.End - 1], LastWord(rest));
            if (word.IsEmpty)
            {
                depth += Stretch.Closes(last) ? 1 : Stretch.Opens(last) ? -1 : 0;
                rest = depth is 0 or 1 or 2 ? rest.UpTo(rest.End - 1) : rest.UpTo(rest.Start);
                continue;
            }

            rest = rest.UpTo(word.Start);
            var name = word.Text.TrimEnd('.', ':');
            if (name.Length > 0 && name.All(char.IsAsciiDigit))
            {
                cited.Add(NumberIn(word with { End = word.Start + name.Length }));
            }
            else if (name.Split('-') is [var from, var to] && IsNumber(from, out var first) && IsNumber(to, out var final) && final - first is > 0 and < LongestRange)
            {
                cited.AddRange(Enumerable.Range(first, final - first + 1).Reverse());
            }
            else if (name.Length > 0 && (rules.Knows(name) || cited.Count == 0 || !AmongNumbers.Contains(name, StringComparer.OrdinalIgnoreCase)))
            {
                rest = WithoutIntroduction(rest);
                return depth == 0 ? Found(rest, name, isBracketed: false)
                    : depth == 1 && Stretch.Opens(rest[rest.End - 1]) ? Found(rest.UpTo(rest.End - 1), name, isBracketed: true)
                    : null;
            }
        }

        return null;

        Justification Found(Stretch before, string rule, bool isBracketed)
        {
            cited.Reverse();
            return new(WithoutIntroduction(before), rule, cited, isBracketed);
        }
    }

    /// <summary>The characters at the end, back to a space, a comma or a bracket.</summary>
    public static Stretch LastWord(Stretch text)
    {
        var start = text.End;
        while (text[start - 1] is var c && !char.IsWhiteSpace(c) && c is not (',' or ';') && !Stretch.Opens(c) && !Stretch.Closes(c))
        {
            start--;
        }

        return text with { Start = start };
    }

    /// <summary>Takes "by" or "by rule" off the end.</summary>
    public static Stretch WithoutIntroduction(Stretch text)
    {
        while (LastWord(text) is var word && BeforeRule.Contains(word.Text, StringComparer.OrdinalIgnoreCase))
        {
            text = text.UpTo(word.Start);
        }

        return text;
    }

    private static int NumberIn(Stretch digits) => IsNumber(digits.Chars, out var number) ? number : int.MaxValue;

    private static bool IsNumber(ReadOnlySpan<char> digits, out int number) => int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out number);
}
