using System.Text;

namespace Semantics;

/// <summary>Turns values into single lines of printable text, and remembers whether any had to be cut.</summary>
/// <param name="ascii">Whether signs are spelled in ASCII.</param>
/// <param name="maxLength">Where a value is cut.</param>
/// <param name="wholeLength">The characters that are written in all before any value is cut.</param>
internal sealed class LineMaker(bool ascii, int maxLength, int wholeLength = 0)
{
    public int MaxLength => Math.Max(maxLength, wholeLength);

    /// <summary>How many values have been cut so far.</summary>
    public int Cuts { get; private set; }

    public string Value(object? value) => Message(Counted(Display.Of(value, MaxLength)));

    public string Statement(Statement statement)
    {
        return statement.Judgment.Template.Fill(Argument, Notation).Trim();

        // Beside its subject, a rule that is code may write names of its own, such as Γ.
        string Argument(int index)
        {
            var text = Counted(statement.PrintArgument(index, MaxLength));
            return ascii && index != statement.Judgment.Subject && statement.Arguments.ElementAtOrDefault(index) is not Term
                ? AsciiSigns.About(Printable(text), Display.Of(statement.Subject, maxLength))
                : Message(text);
        }
    }

    public string Condition(string condition, string conclusion)
    {
        var line = Printable(Counted(Display.Cut(condition, MaxLength)));
        return ascii ? AsciiSigns.About(line, conclusion) : line;
    }

    /// <summary>Text by the language's author.</summary>
    public string Notation(string text) => ascii ? AsciiSigns.Notation(Printable(text)) : Printable(text);

    /// <summary>Text that may quote the program.</summary>
    public string Message(string text) => ascii ? AsciiSigns.Program(Printable(text)) : Printable(text);

    /// <summary>The rules of a step. Of too many, the middle goes, because the axiom says most.</summary>
    public string Rules(IReadOnlyList<string> rules)
    {
        const int Kept = 20;
        return Notation(string.Join(", ", rules.Count <= 3 * Kept ? rules : [.. rules.Take(Kept), $"... {Display.Number(rules.Count - (2 * Kept))} more ...", .. rules.TakeLast(Kept)]));
    }

    /// <summary>Replaces, one for one, what would break a line, drive a terminal or be ill-formed in XML.</summary>
    public static string Printable(string text)
    {
        if (!text.AsSpan().ContainsAnyExceptInRange(' ', '~'))
        {
            return text;
        }

        var result = new StringBuilder(text.Length);
        foreach (var rune in text.EnumerateRunes())
        {
            _ = rune.Value is '\n' or '\r' or '\t' or '\u2028' or '\u2029' ? result.Append(' ')
                : Rune.IsControl(rune) || rune.Value is 0xFFFE or 0xFFFF ? result.Append('\uFFFD')
                : rune.IsBmp ? result.Append((char)rune.Value)
                : result.Append(rune.ToString());
        }

        return result.ToString();
    }

    private string Counted(string text)
    {
        var isCut = text.Length > MaxLength;
        (Cuts, wholeLength) = (Cuts + (isCut ? 1 : 0), Math.Max(0, wholeLength - text.Length));
        return isCut ? Display.Cut(text, maxLength) : text;
    }
}
