using System.Text.RegularExpressions;
using static Semantics.Rendering.Tests.Examples;

namespace Semantics.Rendering.Tests;

[Parallelizable(ParallelScope.Children)]
public class LatexTests
{
    [Test]
    public async Task A_document_of_every_language_compiles_and_fits_its_pages([Values] LatexPackage package)
    {
        var document = EveryLanguage().Add(Fan(6)).Add(Fan(130)).Add(Tower(80)).Add(RandomTree(new(3), 4));
        var text = await Compile(document.Render(Format.Latex, new() { LatexPackage = package, WholeDocument = true }));
        Assert.That(Enumerable.Range(1, 130).Where(n => !text.Contains($"item{n}ok", StringComparison.Ordinal)), Is.Empty);
    }

    [Test]
    public async Task A_fragment_fits_an_article_and_prints_awkward_text_as_it_is([Values] LatexPackage package)
    {
        var fragment = new Document().Add(LetTyping).Add(AwkwardTree).Add(AwkwardTrace).Add(AwkwardRules).Add(Holds["数 ⊢ ð"].By("r")).Render(Format.Latex, new() { LatexPackage = package });
        var needs = fragment.Split('\n')[0]["% Needs ".Length..];
        var text = await Compile($"\\documentclass{{article}}\\usepackage[T1]{{fontenc}}\\usepackage{{lmodern}}{needs}\\begin{{document}}\n{fragment}\\end{{document}}");
        Assert.That(Awkward.Where(each => !text.Contains(each + "ok", StringComparison.Ordinal)), Is.Empty, text);
        Assert.That(text, Does.Contain("[U+6570]"));
    }

    [Test]
    public async Task Every_character_compiles_in_the_default_encoding()
    {
        var characters = Enumerable.Range(0x20, 0x3E0).Concat(Enumerable.Range(0x2000, 0x330)).Concat(Enumerable.Range(0x27E0, 0x20)).Select(code => (char)code);
        var document = new Document().Add(new Walk([.. characters.Chunk(50).Select(chunk => new string(chunk))]).Trace(new([.. characters.Take(50)]))).Add(AwkwardTree);
        Assert.That(await Compile(document.Render(Format.Latex, new() { WholeDocument = true })), Does.Contain("my_xok"));
    }

    [Test]
    public void Rules_set_metavariables_in_italics_with_subscripts() =>
        Assert.That(Examples.Eab.Rules.Render(Format.Latex), Does.Contain(@"\hypo{{t_{1}}\;{\to}\;{t_{1}'}}"));

    [Test]
    public void A_long_run_of_named_premises_is_abbreviated() => Assert.That(Fan(130).Render(Format.Latex), Does.Contain(@"\vdots").And.Contain(@"\quad \mathcal{D}_{130}"));

    /// <summary>The text of the PDF, without white space and with plain quotes.</summary>
    private static async Task<string> Compile(string latex)
    {
        using var outside = new Outside();
        outside.Write("page.tex", latex);
        var log = await outside.Run("pdflatex", "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", "page.tex");
        Assert.That(log.Split('\n').Where(line => line.StartsWith("Overfull", StringComparison.Ordinal)), Is.Empty);
        return Regex.Replace(await outside.Run("pdftotext", "-raw", "page.pdf", "-"), @"\s", "").Replace('’', '\'').Replace('‘', '`');
    }
}
