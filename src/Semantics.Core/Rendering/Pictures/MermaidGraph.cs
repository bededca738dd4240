using System.Globalization;
using System.Text;

namespace Semantics;

/// <summary>Writes a diagram as a Mermaid flowchart.</summary>
internal static class MermaidGraph
{
    public static string Write(IEnumerable<Block> blocks)
    {
        // Mermaid wraps labels itself.
        var diagram = new Diagram(blocks, labelWidth: int.MaxValue);
        var chart = new StringBuilder("flowchart TD\n");
        for (var i = 0; i < diagram.Boxes.Count; i++)
        {
            var (open, close) = diagram.Boxes[i].Shape switch
            {
                Shape.Start => ("(", "):::start"),
                Shape.Final => ("[[", "]]"),
                Shape.Fault => ("{{", "}}:::fault"),
                Shape.Open => ("(", "):::open"),
                Shape.Note => ("[", "]:::note"),
                _ => ("(", ")"),
            };
            chart.Append(CultureInfo.InvariantCulture, $"  s{i}{open}{Label(diagram.Boxes[i].Lines)}{close}\n");
        }

        foreach (var (from, to, lines) in diagram.Arrows)
        {
            chart.Append(CultureInfo.InvariantCulture, $"  s{from} -->{(lines.Count == 0 ? "" : $"|{Label(lines)}|")} s{to}\n");
        }

        foreach (var shape in diagram.Boxes.Select(box => box.Shape).Distinct())
        {
            chart.Append(shape switch
            {
                Shape.Start => "  classDef start stroke-width:3px\n",
                Shape.Fault => "  classDef fault stroke:#cf222e,stroke-width:2px\n",
                Shape.Open => "  classDef open stroke-dasharray:4 3\n",
                Shape.Note => "  classDef note fill:none,stroke:none\n",
                _ => "",
            });
        }

        return chart.ToString();
    }

    private static string Label(List<string> lines) => lines is [""] ? "\" \"" : $"\"{string.Join("<br>", lines.Select(Escape))}\"";

    /// <summary>A label is read as HTML, Markdown, mathematics, icons and directives, so only harmless signs stay as they are.</summary>
    private static string Escape(string line)
    {
        var text = new StringBuilder();
        for (var i = 0; i < line.Length; i++)
        {
            var c = line[i];
            var isHarmless = !char.IsAscii(c) || char.IsAsciiLetterOrDigit(c) || c is ' ' or '(' or ')' or ',' or '=' or '\'' or '/' or '?'
                || (c is '+' or '-' && i > 0) || (c is '*' or ':' && i > 0 && line.AsSpan(i - 1) is [' ', _, ' ', ..])
                || (c == '.' && i > 0 && !char.IsAsciiDigit(line[i - 1]));
            _ = isHarmless ? text.Append(c) : text.Append(CultureInfo.InvariantCulture, $"#{(int)c};");
        }

        return text.ToString();
    }
}
