using System.Globalization;

namespace Semantics;

/// <summary>The numbered form of a derivation: premises come first, and a judgment that is needed again is cited again.</summary>
internal static class NumberedLines
{
    public static void Add(Grid grid, ProofNode root, string faultMark)
    {
        var numbers = new Dictionary<ProofNode, string>();
        var written = new Dictionary<(string Text, string? Rule, string Cited), string>();
        var count = 0;
        foreach (var node in root.PostOrder().Where(node => node.Kind != NodeKind.Condition))
        {
            var cited = string.Join(", ", node.Above.Where(numbers.ContainsKey).Select(premise => numbers[premise]));
            var isCitable = node is { Kind: NodeKind.Proved, IsCut: false };
            if (isCitable && written.TryGetValue((node.Text, node.Rule, cited), out var earlier))
            {
                numbers[node] = earlier;
                continue;
            }

            numbers[node] = (++count).ToString(CultureInfo.InvariantCulture);
            if (isCitable)
            {
                written[(node.Text, node.Rule, cited)] = numbers[node];
            }

            var mark = node.Kind switch { NodeKind.Failed => faultMark, NodeKind.Unproved => "? ", _ => "" };
            var label = $"{(node.Rule is null ? "" : $"({node.Rule})")} {cited}".Trim();
            grid.Line(mark + node.Text, Grid.StyleOf(node), lead: numbers[node] + ". ", label: label.Length == 0 ? null : label);
            if (node.Above.Where(premise => premise.Kind == NodeKind.Condition).Select(condition => condition.Text).ToList() is [_, ..] conditions)
            {
                var last = grid.Rows[^1][^1];
                grid.Rows[^1].Add(new(last.Column + Columns.Of(last.Text) + TreeLayout.Gap, "// " + string.Join("; ", conditions), Style.Faint));
            }
        }
    }
}
