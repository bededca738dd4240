using System.Text;

namespace Semantics;

/// <summary>A piece of a template: fixed text, or a hole for an argument or for a variable that the argument binds.</summary>
internal sealed record TemplatePart(string? Text, int Argument = -1, int Binder = -1);

/// <summary>Text with holes such as <c>{0}</c> and <c>{1.0}</c>. Any other brace is itself.</summary>
internal sealed class Template
{
    public Template(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        var parts = new List<TemplatePart>();
        var start = 0;
        for (var i = 0; i < text.Length; i++)
        {
            if (HoleAt(text, i, out var end) is { } hole)
            {
                if (i > start)
                {
                    parts.Add(new(text[start..i]));
                }

                parts.Add(hole);
                start = end;
                i = end - 1;
            }
        }

        if (start < text.Length)
        {
            parts.Add(new(text[start..]));
        }

        Text = text;
        Parts = parts.ToArray();
    }

    public string Text { get; }

    public TemplatePart[] Parts { get; }

    /// <summary>Parses a template whose holes must all be among the first <paramref name="arguments"/>.</summary>
    public static Template For(string text, int arguments)
    {
        var template = new Template(text);
        foreach (var part in template.Parts)
        {
            if (part.Argument >= arguments || part.Binder >= 0)
            {
                throw new ArgumentException($"\"{text}\" has a hole that none of its {arguments} arguments fills.", nameof(text));
            }
        }

        return template;
    }

    public string Fill(Func<int, string> argument, Func<string, string>? fixedText = null)
    {
        var text = new StringBuilder();
        foreach (var part in Parts)
        {
            text.Append(part.Text is null ? argument(part.Argument) : fixedText?.Invoke(part.Text) ?? part.Text);
        }

        return text.ToString();
    }

    private static TemplatePart? HoleAt(string text, int start, out int end)
    {
        end = start + 1;
        if (text[start] != '{' || Digits(text, ref end) is not (>= 0 and var argument))
        {
            return null;
        }

        var binder = -1;
        if (end < text.Length && text[end] == '.')
        {
            end++;
            if ((binder = Digits(text, ref end)) < 0)
            {
                return null;
            }
        }

        return end < text.Length && text[end++] == '}' ? new(null, argument, binder) : null;
    }

    private static int Digits(string text, ref int at)
    {
        var number = -1;
        for (; at < text.Length && char.IsAsciiDigit(text[at]) && number < 1000; at++)
        {
            number = (Math.Max(number, 0) * 10) + (text[at] - '0');
        }

        return number;
    }
}
