using System.Text.RegularExpressions;

namespace Semantics.Cli.Tests.Manual;

public partial class ManualTests
{
    private static IEnumerable<string> Pages() =>
        Directory.GetFiles(Repository.PathOf("docs"), "*.md").Concat(Directory.GetDirectories(Repository.PathOf("src")).SelectMany(project => Directory.GetFiles(project, "README.md")))
            .Select(path => Path.GetRelativePath(Repository.Root, path).Replace('\\', '/')).Append("README.md").Order(StringComparer.Ordinal);

    [TestCaseSource(nameof(Pages))]
    public void A_page_shows_the_code_that_runs_and_what_it_prints(string page)
    {
        var truth = Page.Refilled(File.ReadAllText(page));
        if (Environment.GetEnvironmentVariable("REFILL_DOCS") is not null)
        {
            File.WriteAllText(page, truth);
        }

        Assert.That(File.ReadAllText(page), Is.EqualTo(truth), "Run the tests with REFILL_DOCS=1, and read the change.");
    }

    [TestCaseSource(nameof(Pages))]
    public void A_pages_links_lead_to_files(string page) => Assert.That(
        Link().Matches(File.ReadAllText(page)).Select(link => Path.Combine(Path.GetDirectoryName(page)!, link.Groups[1].Value)).Where(target => !Path.Exists(target)),
        Is.Empty);

    [Test]
    public void The_readme_lists_every_page() =>
        Assert.That(Link().Matches(File.ReadAllText("README.md")).Select(link => link.Groups[1].Value), Is.SupersetOf(Pages().Where(page => page.StartsWith("docs/", StringComparison.Ordinal))));

    [Test]
    public void Every_diagnostic_code_is_in_the_manual()
    {
        var manual = string.Concat(Pages().Select(File.ReadAllText));
        var codes = Page.SourceFiles("src").SelectMany(path => Code().Matches(File.ReadAllText(path))).Select(code => code.Groups[1].Value).ToList();
        Assert.That(codes, Does.Contain("SYN001"));
        Assert.That(codes.Where(code => !manual.Contains(code, StringComparison.Ordinal)), Is.Empty);
    }

    [GeneratedRegex(@"\]\(([\w./-]+)(?:#[\w-]*)?\)")]
    private static partial Regex Link();

    [GeneratedRegex("\"([A-Z]{3}[0-9]{3})\"")]
    private static partial Regex Code();
}
