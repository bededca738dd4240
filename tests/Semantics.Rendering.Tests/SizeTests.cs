using Semantics.Arith;
using static Semantics.Eab.EabSyntax;
using static Semantics.Rendering.Tests.Examples;

namespace Semantics.Rendering.Tests;

public class SizeTests
{
    private static readonly Format[] Shown = [.. Formats.ForDerivation.Except([Format.Json])];
    private static readonly Lazy<Derivation> Million = new(() => Tower(1_000_000));

    [Test]
    public void A_derivation_a_million_high_is_elided_and_says_so([ValueSource(nameof(Shown))] Format format)
    {
        var text = SmallStack.Run(() => Million.Value.Render(format, new() { MaxNodes = 4000 }));
        Assert.That(text, Does.Contain("996,000 nodes not shown").And.Contain("limit of 4,000 nodes"));
        Assert.That(text, Has.Length.LessThan(4000 * 250));
    }

    [Test]
    public void Exponential_sharing_is_elided([Values(Format.Text, Format.Outline, Format.Html)] Format format) =>
        Assert.That(Doubling(200).Render(format, new() { MaxNodes = 100 }), Does.Contain("... over ").And.Length.LessThan(60_000));

    [Test]
    public void Numbered_lines_and_json_keep_a_shared_subtree_once()
    {
        Assert.That(Doubling(200).Render(Format.Linear), Does.EndWith("\n200. 199 ok   (both) 199, 199\n"));
        var read = SemanticsJson.ReadDerivation(Doubling(200).Render(Format.Json)).Value;
        Assert.That(read.Height, Is.EqualTo(200));
        Assert.That(read.Premises[0], Is.SameAs(read.Premises[1]));
    }

    [Test]
    public void Json_holds_a_tall_derivation_whole()
    {
        var read = SmallStack.Run(() => SemanticsJson.ReadDerivation(Tower(50_000).Render(Format.Json)));
        Assert.That((read.Value.Height, read.Diagnostics.Count), Is.EqualTo((50_000, 0)));
    }

    [Test]
    public void A_long_chain_of_causes_keeps_its_root_and_its_fault([ValueSource(nameof(Shown))] Format format)
    {
        var failure = Enumerable.Range(1, 50_000).Aggregate(
            new Failure(FailureKind.NoRule, Holds["culprit"]) { Message = "because" },
            (cause, n) => new(FailureKind.Premise, Holds[$"goal{n}"]) { Rule = "next", Cause = cause });
        Assert.That(SmallStack.Run(() => failure.Render(format)), Does.Contain("culprit").And.Contain("goal50000").And.Contain("49,001 levels not shown"));
    }

    [Test]
    public void A_term_of_a_thousand_million_nodes_is_cut_and_says_so([Values] Format format)
    {
        var huge = Enumerable.Range(0, 30).Aggregate((Term)Num[1], (half, _) => Suma[half, half]);
        var text = Holds[huge].By("big").Render(format, new() { MaxJsonLength = 1000 });
        Assert.That(text, Has.Length.LessThan(30_000).And.Contain(format == Format.Json ? "\"elided\":true" : "2,000 characters"));
    }

    [Test]
    public void The_start_of_a_deep_left_nested_term_is_not_looked_for()
    {
        var deep = Enumerable.Range(0, 100_000).Aggregate((Term)Num[1], (left, _) => Suma[left, Num[2]]);
        Assert.That(deep.ToString(11), Is.EqualTo("... + 2 + 2..."));
        Assert.That(deep.ToString(), Does.StartWith("1 + 2 + 2").And.Length.EqualTo(400_001));
    }

    [Test]
    public void Every_tail_of_a_long_numeral_prints_its_own_number()
    {
        var arith = ArithLanguage.Definition;
        var lines = arith.DeriveType(arith.Parse("1000").Value).Render(Format.Linear).Split('\n')[..^1];
        Assert.That(lines.Select(line => line.Split(" : ")[0].Split(' ')[^1]), Is.EqualTo(Enumerable.Range(0, 1001).Select(n => $"{n}")));
    }

    [Test]
    public void A_long_trace_keeps_both_ends() => Assert.That(new Countdown().Trace(100).Render(options: new() { MaxNodes = 3 }), Is.EqualTo("""
          100
        → 99   (one)
          ... 97 steps not shown
        → 1   (one)
        → 0   (one)
        // Parts are left out past the limit of 3 nodes (max-nodes).

        """));

    [Test]
    public void A_graph_that_is_cut_marks_where_it_goes_on() =>
        Assert.That(new Countdown().Graph(100).Render(options: new() { MaxNodes = 2 }), Does.Contain("s1: 99   [unexplored]").And.Contain("limit of 2 nodes"));

    [Test]
    public void Rendering_can_be_cancelled([Values] Format format) =>
        Assert.Throws<OperationCanceledException>(() => LetTyping.Render(format, new() { Cancellation = new(canceled: true) }));

    [Test]
    public void Sizes_that_make_no_sense_are_refused()
    {
        Assert.Throws<ArgumentOutOfRangeException>(() => _ = new RenderOptions { Width = 19 });
        Assert.Throws<ArgumentOutOfRangeException>(() => _ = new RenderOptions { MaxNodes = 0 });
    }
}
