using System.Text;

namespace Semantics;

/// <summary>Writes one part of a proof tree, or one rule, with the commands of one package. The result is a box for text mode.</summary>
internal sealed class LatexTree(LatexPackage package, IReadOnlyList<string>? metavariables)
{
    private static readonly string[] Inferences = ["Unary", "Binary", "Trinary", "Quaternary", "Quinary"];

    /// <summary>Beyond this, <c>bussproofs</c> has no command: the premises are named, and the names are listed above the bar.</summary>
    public static int MostPremises(LatexPackage package) => package == LatexPackage.Bussproofs ? Inferences.Length : int.MaxValue;

    public static string Name(string name) => $@"\mathcal{{D}}_{{{name[1..]}}}";

    public string Write(Box root)
    {
        var tex = new StringBuilder();
        Add(tex, root, 0);
        return package switch
        {
            LatexPackage.Ebproof => $"\\begin{{prooftree}}\n{tex}\\end{{prooftree}}",
            LatexPackage.Bussproofs => $"{tex}\\DisplayProof",
            _ => $"$\n{tex}$",
        };
    }

    /// <summary>The depth is bounded: a part is no higher than a page.</summary>
    private void Add(StringBuilder tex, Box box, int depth)
    {
        if (!box.Node.HasBar)
        {
            AddLeaf(tex, Formula(box), depth);
            return;
        }

        var label = box.Node.Rule is { } rule ? $@"\scriptsize${LatexText.Math(rule)}$" : "";
        var isProved = box.Node.Kind == NodeKind.Proved;
        if (package == LatexPackage.Mathpartir)
        {
            Line(tex, depth, $@"\inferrule*[{(depth == 0 ? "vcenter, " : "")}right={{\normalfont{label}}}]{{");
        }

        var count = AddPremises(tex, box, depth + 1);
        Line(tex, depth, package switch
        {
            LatexPackage.Ebproof => FormattableString.Invariant($@"\infer{(isProved ? "" : "[dashed]")}{{{count}}}[{{{label}}}]{{{Formula(box)}}}"),
            LatexPackage.Bussproofs => $@"{(count == 0 ? @"\AxiomC{}" : "")}{(isProved ? "" : @"\dashedLine")}\RightLabel{{{label}}}\{Inferences[Math.Max(0, count - 1)]}InfC{{${Formula(box)}$}}",
            _ => $"{(count == 0 ? "{}" : "")}}}{{{{{Formula(box)}}}}}",
        });
    }

    private int AddPremises(StringBuilder tex, Box box, int depth)
    {
        if (box.Rows.Count > 1 || box.Node.Above.Count > MostPremises(package))
        {
            AddLeaf(tex, Stacked([.. Listed(box.Rows)], 'c'), depth);
            return 1;
        }

        var premises = box.Rows.FirstOrDefault() ?? [];
        foreach (var premise in premises)
        {
            if (package == LatexPackage.Mathpartir && premise != premises[0])
            {
                Line(tex, depth, @"\\");
            }

            Add(tex, premise, depth);
        }

        return premises.Count;
    }

    /// <summary>Names are numbered in order, so of a long run of them the middle can go. It would not fit a page.</summary>
    private IEnumerable<string> Listed(List<List<Box>> rows)
    {
        const int Kept = 3;
        var rowsOfNames = rows.TakeWhile(row => row.TrueForAll(premise => premise.Node.Kind == NodeKind.Reference)).Count();
        var lines = rows.Select(row => string.Join(@"\quad ", row.Select(Formula)));
        return rowsOfNames <= 3 * Kept ? lines : [.. lines.Take(Kept), @"\vdots", .. lines.Skip(rowsOfNames - Kept)];
    }

    private void AddLeaf(StringBuilder tex, string formula, int depth) => Line(tex, depth, package switch
    {
        LatexPackage.Ebproof => $@"\hypo{{{formula}}}",
        LatexPackage.Bussproofs => $@"\AxiomC{{${formula}$}}",
        _ => $"{{{formula}}}",
    });

    private string Formula(Box box)
    {
        var formula = box.Node.Kind == NodeKind.Reference ? Name(box.Node.Text) : Stacked(box.Lines.ConvertAll(line => LatexText.Math(line, metavariables)), 'l');
        return box.Node.Kind == NodeKind.Failed ? $@"\fbox{{${{{formula}}}$}}" : formula.Length == 0 ? "{}" : formula;
    }

    private static string Stacked(List<string> lines, char alignment) =>
        lines.Count == 1 ? lines[0] : $"{{\\begin{{array}}[b]{{@{{}}{alignment}@{{}}}}{string.Join("\\cr\n", lines)}\\end{{array}}}}";

    private static void Line(StringBuilder tex, int depth, string line) => tex.Append(' ', 2 * (depth + 1)).Append(line).Append('\n');
}
