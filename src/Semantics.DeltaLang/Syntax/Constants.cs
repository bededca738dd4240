using System.Globalization;
using System.Numerics;
using System.Text;

namespace Semantics.DeltaLang;

/// <summary>The text of numbers, characters and strings, both ways.</summary>
internal static class Constants
{
    private const string Escapes = "ntr0\\'\"";
    private const string Escaped = "\n\t\r\0\\'\"";
    private const int BriefBits = 400;
    private const int DirectBits = 1 << 14;

    public static string Text(BigInteger number)
    {
        var bits = number.GetBitLength();
        if (bits <= DirectBits || number.Sign < 0)
        {
            return number.Sign < 0 ? "-" + Text(-number) : number.ToString(CultureInfo.InvariantCulture);
        }

        // Before .NET 9, printing a number whole takes quadratic time.
        var digits = (int)(bits * Math.Log10(2) / 2);
        var (high, low) = BigInteger.DivRem(number, BigInteger.Pow(10, digits));
        return Text(high) + Text(low).PadLeft(digits, '0');
    }

    public static string Brief(BigInteger number) => number.GetBitLength() <= BriefBits ? Text(number) : $"<a number of {Phrases.Number(number.GetBitLength())} bits>";

    public static string Text(double number)
    {
        if (double.IsInfinity(number))
        {
            return number > 0 ? "inf" : "-inf";
        }

        var parts = (number == 0 ? 0 : number).ToString("R", CultureInfo.InvariantCulture).Split('E');
        return parts[0] + (parts[0].Contains('.') ? "" : ".0") + (parts.Length > 1 ? "e" + parts[1].TrimStart('+') : "");
    }

    public static string Quoted(string value, char quote)
    {
        var text = new StringBuilder().Append(quote);
        foreach (var c in value)
        {
            var escape = c is '\'' or '"' && c != quote ? -1 : Escaped.IndexOf(c);
            _ = escape < 0 ? text.Append(c) : text.Append('\\').Append(Escapes[escape]);
        }

        return text.Append(quote).ToString();
    }

    /// <summary>What a literal in quotes stands for, or null if it has an unknown escape.</summary>
    public static string? Unquoted(string literal)
    {
        var text = new StringBuilder();
        for (var i = 1; i < literal.Length - 1; i++)
        {
            if (literal[i] != '\\')
            {
                text.Append(literal[i]);
            }
            else if (Escapes.IndexOf(literal[++i]) is >= 0 and var escape)
            {
                text.Append(Escaped[escape]);
            }
            else
            {
                return null;
            }
        }

        return text.ToString();
    }
}
