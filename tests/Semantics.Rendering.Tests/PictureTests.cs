using System.Text.RegularExpressions;
using System.Xml.Linq;
using static Semantics.Rendering.Tests.Examples;

namespace Semantics.Rendering.Tests;

public class PictureTests
{
    [Test]
    public void The_picture_in_the_readme_is_what_the_library_draws() => Assert.That(
        File.ReadAllText(Repository.PathOf("docs/images/let-typing.svg")),
        Is.EqualTo(LetTyping.Render(Format.Svg)),
        "To draw it again: semantics derive examples/eab/let.eab --format svg -o docs/images/let-typing.svg");

    [Test]
    public void Svg_keeps_awkward_text_as_text() => Assert.That(TextsOf(AwkwardTree.Render(Format.Svg)), Is.SupersetOf(Awkward.Select(text => text + " ok").Concat(Awkward)));

    [Test]
    public void Dot_tells_the_start_and_final_and_stuck_states_apart() => Assert.That(new Countdown().Graph(1).Render(Format.Dot), Does.EndWith("""
          s0 [label="1", penwidth=2];
          s1 [label="0", peripheries=2];
          s2 [label="-1", shape=octagon, style=solid, color="#cf222e", fontcolor="#cf222e"];
          s0 -> s1 [label=" one"];
          s0 -> s2 [label=" two"];
        }

        """));

    [Test]
    public void Mermaid_tells_them_apart_too() => Assert.That(new Countdown().Graph(1).Render(Format.Mermaid), Does.StartWith("""
        flowchart TD
          s0("1"):::start
          s1[["0"]]
          s2{{"#45;1"}}:::fault
          s0 -->|"one"| s1
          s0 -->|"two"| s2

        """));

    [Test]
    public void A_graph_as_text_lists_the_steps_from_each_state() => Assert.That(new Countdown().Graph(1).Render(), Is.EqualTo("""
        s0: 1
            → s1   (one)
            → s2   (two)
        s1: 0   [final]
        s2: -1   [stuck]

        """));

    [Test]
    public async Task Graphviz_draws_awkward_text_as_it_is()
    {
        using var outside = new Outside();
        outside.Write("graph.dot", new Document().Add(new Walk(Awkward).Graph(Awkward[0])).Add(AwkwardTree).Add(Run("1 + true")).Render(Format.Dot));
        Assert.That(TextsOf(await outside.Run("dot", "-Tsvg", "graph.dot")), Is.SupersetOf(Awkward.Concat(Awkward.Select(text => text + " ok"))));
    }

    [Test]
    public void Mermaid_labels_hold_no_markup_and_decode_to_their_text()
    {
        var labels = Regex.Matches(AwkwardTrace.Render(Format.Mermaid), "^  s\\d+[(\\[]+\"(.*)\"", RegexOptions.Multiline).Select(match => match.Groups[1].Value).ToList();
        Assert.That(labels, Has.None.Match("[<>&\"`$%_\\\\|]"));
        Assert.That(labels.Select(label => Regex.Replace(label, @"#(\d+);", code => $"{(char)int.Parse(code.Groups[1].Value, null)}")), Is.EqualTo(Awkward));
    }

    [Test]
    public void A_format_that_a_thing_lacks_is_refused_with_those_it_has() =>
        Assert.That(() => new Countdown().Graph(1).Render(Format.Latex), Throws.ArgumentException.With.Message.Contain("Text, Dot, Mermaid or Json"));

    private static IEnumerable<string> TextsOf(string svg) =>
        XDocument.Parse(svg[svg.IndexOf("<svg", StringComparison.Ordinal)..]).Descendants().Where(element => element.Name.LocalName == "text").Select(text => text.Value);
}
