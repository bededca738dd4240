using System.Text;

namespace Semantics;

/// <summary>Writes blocks as a LaTeX fragment or document.</summary>
internal sealed class LatexPage
{
    /// <summary>Columns of small typewriter type, less room for a part's name: in a plain article, and between our own margins.</summary>
    private const int FragmentWidth = 62;
    private const int DocumentWidth = 92;

    /// <summary>Rows of text and bars that fit a page, and that nested rules can take without running out of TeX's grouping levels.</summary>
    private const int Height = 24;

    private readonly StringBuilder tex = new();
    private readonly LatexPackage package;
    private readonly int width;
    private readonly TreeLayout trees;

    private LatexPage(RenderOptions options)
    {
        (package, width) = (options.LatexPackage, options.Width ?? (options.WholeDocument ? DocumentWidth : FragmentWidth));
        trees = new(width, "✗ ") { Height = Height, MostPremises = LatexTree.MostPremises(package), HasFullBars = package == LatexPackage.Mathpartir, Spelling = LatexText.Padded };
    }

    public static string Write(IEnumerable<Block> blocks, RenderOptions options)
    {
        var page = new LatexPage(options);
        var packages = $"\\usepackage{{amssymb,{options.LatexPackage.ToString().ToLowerInvariant()}}}\n";
        page.tex.Append(options.WholeDocument
            ? $"\\documentclass{{article}}\n\\usepackage[a4paper,margin=2cm]{{geometry}}\n{packages}\\pagestyle{{empty}}\n\\begin{{document}}\n"
            : "% Needs " + packages);
        page.tex.Append("\\begingroup\\small\\frenchspacing\n");
        foreach (var block in blocks)
        {
            page.Add(block);
        }

        return page.tex.Append("\\endgroup\n").Append(options.WholeDocument ? "\\end{document}\n" : "").ToString();
    }

    private void Add(Block block)
    {
        switch (block)
        {
            case HeadingBlock heading:
                tex.Append(heading.IsTitle ? @"\section*{" : @"\subsection*{").Append(LatexText.Prose(heading.Text)).Append("}\n");
                break;
            case NoteBlock note:
                Environment("flushleft", LatexText.Prose(note.Text));
                break;
            case TreeBlock tree:
                foreach (var (name, box) in trees.Parts(tree.Root))
                {
                    Environment("center", $"\\leavevmode\\hbox{{{(name is null ? "" : $"${LatexTree.Name(name)} = {{}}$\\enspace")}%\n{new LatexTree(package, null).Write(box)}}}");
                }

                break;
            case RulesBlock rules:
                var boxes = rules.Rules.Select(rule => $"\\hbox{{%\n{new LatexTree(package, rules.Metavariables).Write(trees.Parts(rule)[0].Box)}}}");
                Environment("center", $"\\lineskip=3ex \\lineskiplimit=3ex \\leavevmode\n{string.Join("\\hskip 3em\n", boxes)}");
                break;
            case TraceBlock trace:
                Environment("flushleft", string.Join("\\par\n", trace.Steps.Prepend(new(trace.Start, null)).SelectMany(Lines)));
                break;
        }
    }

    /// <summary>Each line is a paragraph, so that a long trace breaks across pages.</summary>
    private IEnumerable<string> Lines(ShownStep step)
    {
        var lines = Columns.Wrap(LatexText.Padded(step.Text), width);
        var labels = step.Rules is null ? [] : Columns.Wrap(LatexText.Padded($"({step.Rules})"), width);
        var isBeside = labels is [var only] && Columns.Of(lines[^1]) + Columns.Of(only) < width;
        for (var i = 0; i < lines.Count; i++)
        {
            var arrow = i == 0 && step.Rules is not null ? @"$\to$" : "";
            yield return $@"\makebox[2em][l]{{{arrow}}}${{{LatexText.Math(lines[i])}}}${(isBeside && i == lines.Count - 1 ? Label(labels[0]) : "")}";
        }

        foreach (var label in isBeside ? [] : labels)
        {
            yield return @"\leavevmode" + Label(label);
        }

        static string Label(string rules) => $@"\hfill{{\scriptsize${LatexText.Math(rules)}$}}";
    }

    private void Environment(string name, string body) => tex.Append("\\begin{").Append(name).Append("}\n").Append(body).Append("\n\\end{").Append(name).Append("}\n");
}
