using System.Globalization;
using System.Text;

namespace Semantics;

/// <summary>Writes a diagram for Graphviz.</summary>
internal static class DotGraph
{
    public static string Write(IEnumerable<Block> blocks)
    {
        var diagram = new Diagram(blocks, labelWidth: 60);
        var dot = new StringBuilder("digraph {\n  node [shape=box, style=rounded, fontname=\"monospace\"];\n  edge [fontname=\"monospace\", fontsize=11, fontcolor=\"#0550ae\"];\n");
        for (var i = 0; i < diagram.Boxes.Count; i++)
        {
            var look = diagram.Boxes[i].Shape switch
            {
                Shape.Start => ", penwidth=2",
                Shape.Final => ", peripheries=2",
                Shape.Fault => ", shape=octagon, style=solid, color=\"#cf222e\", fontcolor=\"#cf222e\"",
                Shape.Open => ", style=\"rounded,dashed\"",
                Shape.Note => ", shape=plaintext",
                _ => "",
            };
            dot.Append(CultureInfo.InvariantCulture, $"  s{i} [label=\"{Label(diagram.Boxes[i].Lines)}\"{look}];\n");
        }

        foreach (var (from, to, lines) in diagram.Arrows)
        {
            dot.Append(CultureInfo.InvariantCulture, $"  s{from} -> s{to}{(lines.Count == 0 ? "" : $" [label=\" {Label(lines)}\"]")};\n");
        }

        return dot.Append("}\n").ToString();
    }

    /// <summary>Graphviz reads both backslash escapes and HTML entities in a label.</summary>
    private static string Label(List<string> lines) =>
        string.Join("\\n", lines.Select(line => new StringBuilder(line).Replace("\\", "\\\\").Replace("\"", "\\\"").Replace("&", "&amp;")));
}
