using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Semantics.L1;
using static Semantics.Rendering.Tests.Examples;

namespace Semantics.Rendering.Tests;

public class PlainTextTests
{
    [Test]
    public void A_tree_has_its_premises_over_a_bar_and_its_rule_beside_it() => Assert.That(Typing("1 + 2").Render(), Is.EqualTo("""
        ───────── tnum   ───────── tnum
        ⊢ 1 : Nat        ⊢ 2 : Nat
        ────────────────────────── tsum
              ⊢ 1 + 2 : Nat

        """));

    [Test]
    public void An_outline_indents_premises_and_side_conditions() => Assert.That(Run("iszero (pred 2)").Steps.First().Derivation.Render(Format.Outline), Is.EqualTo("""
        iszero pred 2 → iszero 1   (eisz)
          pred 2 → 1   (epreds)
            where 2 > 0

        """));

    [Test]
    public void The_numbered_form_cites_a_repeated_judgment_again() => Assert.That(LetTyping.Render(Format.Linear, new() { Width = 20 }), Is.EqualTo("""
        1. ⊢ 1 : Nat   (tnum)
        2. ⊢ 2 : Nat   (tnum)
        3. ⊢ 1 + 2 : Nat   (tsum) 1, 2
        4. x : Nat ⊢ x : Nat   (tvar)
        5. x : Nat ⊢ 5 : Nat   (tnum)
        6. x : Nat ⊢ x + 5 : Nat   (tsum) 4, 5
        7. x : Nat ⊢ 2 : Nat   (tnum)
        8. x : Nat ⊢ x + 2 : Nat   (tsum) 4, 7
        9. x : Nat ⊢ (x + 5) * (x + 2) : Nat   (tprod) 6, 8
        10. x : Nat ⊢ iszero ((x + 5) * (x + 2)) : Bool   (tisz) 9
        11. ⊢ let x = 1 + 2 in iszero ((x + 5) * (x + 2)) end : Bool   (tlet) 3, 10

        """));

    [Test]
    public void Judgments_that_only_look_alike_when_cut_keep_their_own_lines()
    {
        var both = Holds["both"].By("pair", Holds["long name 1"].By("a"), Holds["long name 2"].By("a"));
        Assert.That(both.Render(Format.Linear, new() { MaxTermLength = 4 }), Does.Contain("3. both ok   (pair) 1, 2\n").And.Contain("// Terms are cut"));
    }

    [Test]
    public void A_trace_gives_the_rules_of_each_step() => Assert.That(Run(Let).Render(), Is.EqualTo("""
          let x = 1 + 2 in iszero ((x + 5) * (x + 2)) end
        → let x = 3 in iszero ((x + 5) * (x + 2)) end   (eleti, esumaf)
        → iszero ((3 + 5) * (3 + 2))   (eletf)
        → iszero (8 * (3 + 2))   (eisz, eprodi, esumaf)
        → iszero (8 * 5)   (eisz, eprodd, esumaf)
        → iszero 40   (eisz, eprodf)
        → false   (eiszs)

        """));

    [Test]
    public void A_trace_says_how_it_ended_and_shows_a_summary_in_place_of_its_state() =>
        Assert.That(new Summarised().Trace(1).Render(), Does.Match("^  1\n→ x := 2   \\(assign\\)\n// .*stuck.*\n$"));

    [Test]
    public void A_failure_marks_the_premise_that_failed_and_says_why()
    {
        var failure = Typing("suc (1 + true)").Failure!;
        Assert.That(failure.Render(Format.Outline), Is.EqualTo($"""
            ? ⊢ suc (1 + true) : ?   (tsuc)
              ? ⊢ 1 + true : ?   (tsum)
                ⊢ 1 : Nat   (tnum)
                ✗ ⊢ true : Nat

            ✗ {failure.Message}
            What can be derived instead:

            ⊢ true : Bool   (ttrue)

            """));
    }

    [Test]
    public void A_false_side_condition_is_what_is_marked()
    {
        var l1 = L1Language.Definition;
        Assert.That(l1.Trace(l1.Parse("1 / 0").Value).Failure!.Render(), Does.Contain("✗ 0 ≠ 0\n").And.Contain("division by zero"));
    }

    [Test]
    public void A_result_without_a_partial_derivation_shows_its_diagnostics() =>
        Assert.That(new DerivationResult([new Diagnostic("X1", "no luck")]).Render(), Is.EqualTo("✗ no luck\n"));

    [Test]
    public void A_wide_tree_is_split_into_named_parts() => Assert.That(Typing("1 + 2").Render(options: new() { Width = 24, Ascii = true }), Is.EqualTo("""
             ---------- tnum
        D1   |- 2 : Nat
        --------------- tsum
        |- 1 + 2 : Nat

        D1:
        ---------- tnum
        |- 1 : Nat

        """));

    [Test]
    public void Any_tree_fits_any_width_and_loses_nothing([Values(Format.Text, Format.Outline)] Format format, [Values(20, 37, 80)] int width)
    {
        var random = new Random(width);
        for (var i = 0; i < 40; i++)
        {
            var tree = RandomTree(random, 4);
            var text = tree.Render(format, new() { Width = width });
            Assert.That(text.Split('\n').Max(line => line.Length), Is.LessThanOrEqualTo(width), text);
            Assert.That(text.Count('x'), Is.EqualTo(tree.Nodes().Sum(node => node.Conclusion.ToString().Count('x'))));
            Assert.That(Regex.Matches(text, @"D\d+").CountBy(name => name.Value).Select(name => name.Value), Is.All.EqualTo(2), "each name is used once and defined once");
        }
    }

    [Test]
    public void Wide_and_combining_characters_are_measured_in_columns() => Assert.That(Holds["数an\u0303o"].By("r").Render(), Does.StartWith("──────── r\n"));

    [Test]
    public void Ascii_spells_out_signs_and_rule_names_but_keeps_identifiers()
    {
        var judgment = new Judgment("eval", "{0} ⇓ {1}", Position.In("term"), Position.Out("value"));
        var derivation = Derivation.Create("β≥", judgment["año α '→'", "1"], conditions: ["⟦α⟧ ∈ Γ"]);
        Assert.That(derivation.Render(Format.Linear, new() { Ascii = true }), Is.EqualTo("1. año α '→' ==> 1   (beta>=)   // [[α]] in Gamma\n"));
    }

    [Test]
    public void In_ascii_no_language_shows_another_sign([Values(Format.Text, Format.Outline)] Format format) =>
        Assert.That(EveryLanguage().Render(format, new() { Ascii = true }).Where(c => !char.IsAscii(c)).Distinct(), Is.EqualTo("ñ"));

    [Test]
    public void Colour_adds_codes_and_changes_nothing_else([Values(Format.Text, Format.Outline, Format.Linear)] Format format)
    {
        var failure = Typing("1 + true");
        var coloured = failure.Render(format, new() { Color = true });
        Assert.That(coloured, Does.Contain("\e[1;31m"));
        Assert.That(Regex.Replace(coloured, "\e\\[[0-9;]*m", ""), Is.EqualTo(failure.Render(format)));
    }

    [Test]
    public void Control_characters_cannot_reach_a_terminal_or_break_a_line() =>
        Assert.That(Holds["a\e[2J\nb\ud800"].By("r\r").Render(Format.Outline), Is.EqualTo("a\uFFFD[2J b\uFFFD ok   (r )\n"));

    [Test]
    public void Awkward_text_stays_as_it_is([Values(Format.Text, Format.Outline, Format.Linear)] Format format)
    {
        var text = AwkwardTree.Render(format);
        Assert.That(Awkward.Where(each => !text.Contains(each + " ok", StringComparison.Ordinal)), Is.Empty);
    }

    [Test]
    public void Every_format_is_the_same_in_every_culture([Values] Format format)
    {
        var document = new Document().Add(Holds[-1234.5].By("I", Tower(1500))).Add(Run("1 + true"));
        var expected = document.Render(format, new() { MaxNodes = 20 });
        var odd = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        (odd.NumberFormat.NumberDecimalSeparator, odd.NumberFormat.NumberGroupSeparator, odd.NumberFormat.NegativeSign) = (",", ".", "~");
        var actual = SmallStack.Run(() =>
        {
            CultureInfo.CurrentCulture = odd;
            return document.Render(format, new() { MaxNodes = 20 });
        });
        Assert.That(actual, Is.EqualTo(expected).And.EndWith("\n"));
        Assert.That(Encoding.UTF8.GetBytes(actual), Has.None.EqualTo((byte)'\r'));
    }

    private sealed class Summarised : ITransitionSystem<int>
    {
        public bool IsFinal(int state) => false;

        public IEnumerable<Step<int>> Successors(int state) => state == 1 ? [new(1, 2, "assign") { Summary = "x := 2" }] : [];
    }
}
