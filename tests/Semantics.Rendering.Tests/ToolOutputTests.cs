using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Semantics.Cli;

namespace Semantics.Rendering.Tests;

public class ToolOutputTests
{
    private static readonly Screen Narrow = new(50, HasColor: true);

    [Test]
    public void In_a_terminal_text_fits_and_is_coloured([Values("derive", "trace", "rules")] string command)
    {
        var (_, output, _) = Run(Narrow, command, "-e", Examples.Let);
        Assert.That(output, Does.Contain("\e[36m"));
        Assert.That(Regex.Replace(output, "\e\\[[0-9;]*m", "").Split('\n').Max(line => line.Length), Is.LessThanOrEqualTo(50));
    }

    [Test]
    public void Colour_is_off_when_redirected_or_unwanted_unless_it_is_asked_for()
    {
        Assert.That(Run(null, "derive", "-e", "1").Output, Is.EqualTo("───────── tnum\n⊢ 1 : Nat\n"));
        Assert.That(Run(Narrow with { HasColor = false }, "derive", "-e", "1").Output.Contains('\e'), Is.False);
        Assert.That(Run(Narrow, "derive", "-e", "1", "--color", "never").Output.Contains('\e'), Is.False);
        Assert.That(Run(null, "derive", "-e", "1", "--color", "always").Output.Contains('\e'));
    }

    [Test]
    public void A_file_and_a_picture_do_not_depend_on_the_terminal()
    {
        using var outside = new Outside();
        var path = Path.Combine(outside.Folder, "tree.txt");
        Run(Narrow, "derive", "-e", Examples.Let, "-o", path);
        Assert.That(File.ReadAllText(path), Is.EqualTo(Examples.LetTyping.Render()));
        Assert.That(Run(Narrow, "derive", "-e", Examples.Let, "--format", "svg").Output, Is.EqualTo(Examples.LetTyping.Render(Format.Svg)));
    }

    [TestCase("<!DOCTYPE html>", "html")]
    [TestCase("<svg ", "svg")]
    [TestCase("digraph", "dot")]
    [TestCase("flowchart", "mermaid")]
    [TestCase(@"\begin{document}", "latex", "--document", "--latex-package", "bussproofs")]
    public void Several_programs_make_one_document(string opening, params string[] format)
    {
        var (status, output, error) = Run(null, ["derive", "-e", "111; 1 +; suc true; 222", "--format", .. format]);
        Assert.That(Regex.Count(output, Regex.Escape(opening)), Is.EqualTo(1));
        Assert.That(output, Does.Contain("111").And.Contain("suc true").And.Contain("222"));
        Assert.That((status, Regex.Count(error, ": error ")), Is.EqualTo((ExitStatus.Rejected, 2)));
    }

    [Test]
    public void In_json_each_program_is_a_line_and_failures_say_where()
    {
        var lines = Run(null, "derive", "-e", "1; 1 +; suc true", "--format", "json").Output.Split('\n')[..^1].Select(line => JsonNode.Parse(line)!).ToList();
        Assert.That(lines.Select(line => (bool)line["ok"]!), Is.EqualTo(new[] { true, false, false }));
        Assert.That((int)lines[2]["diagnostics"]![0]!["column"]!, Is.EqualTo(13));
    }

    [Test]
    public void A_graph_is_dot_and_one_cut_short_ends_with_the_limit()
    {
        var (status, output, error) = Run(null, "graph", "-e", Examples.Let, "--max-states", "2");
        Assert.That(output, Does.StartWith("digraph").And.Contain("incomplete"));
        Assert.That((status, error.Contains("max-states", StringComparison.Ordinal)), Is.EqualTo((ExitStatus.Limit, true)));
    }

    [Test]
    public void Rules_can_be_confined_to_a_section() => Assert.That(Run(null, "rules", "--section", "Typing").Output, Does.Contain("tsum").And.Not.Contain("esumaf"));

    [TestCase("one of text, dot, mermaid, json", "graph", "--format", "latex")]
    [TestCase("has no format `3`", "derive", "--format", "3")]
    [TestCase("one of ebproof, bussproofs, mathpartir", "derive", "--format", "latex", "--latex-package", "proof")]
    [TestCase("--document needs --format latex", "trace", "--document")]
    [TestCase("--width must be at least 20", "derive", "--width", "5")]
    [TestCase("the sections are typing, value, step", "rules", "--section", "kinds")]
    public void A_wrong_option_names_the_right_ones(string expected, params string[] words)
    {
        var (status, output, error) = Run(null, [.. words, "-e", "1"]);
        Assert.That((status, output), Is.EqualTo((ExitStatus.Usage, "")));
        Assert.That(error, Does.Contain(expected));
    }

    private static (ExitStatus Status, string Output, string Error) Run(Screen? screen, params string[] words)
    {
        using StringWriter output = new(), error = new();
        var status = Tool.Run([.. words, "--lang", "eab"], new(() => Stream.Null, output, error) { Screen = () => screen });
        return (status, output.ToString(), error.ToString());
    }
}
