using Semantics.Eab;

namespace Semantics.Rendering.Tests;

/// <summary>The code in docs/rendering.md and docs/json.md.</summary>
public class ManualTests
{
    [Test]
    public void Rendering_one_thing_and_several()
    {
        // begin-snippet: rendering
        var eab = EabLanguage.Definition;
        var program = eab.Parse("let x = 1 in x + 2 end").Value;

        string tree = eab.DeriveType(program).Render();
        string latex = eab.Trace(program).Render(Format.Latex, new() { WholeDocument = true });
        string page = new Document()
            .AddHeading("Exercise 1").Add(eab.DeriveType(program)).Add(eab.Trace(program))
            .Add(eab.DescribeRules())
            .Render(Format.Html);
        // end-snippet

        Assert.That(tree, Does.EndWith("⊢ let x = 1 in x + 2 end : Nat\n"));
        Assert.That(latex, Does.StartWith(@"\documentclass"));
        Assert.That(page, Does.Contain("<h2>Exercise 1</h2>"));
    }

    [Test]
    public void Describing_rules_that_are_code()
    {
        // begin-snippet: rule-sheet
        var sheet = new RuleSheet(
            new RuleDescription("zero", "0 even") { Section = "parity" },
            new RuleDescription("next", "m even", "n even") { Section = "parity", Conditions = ["m = n + 2"] });
        // end-snippet

        Assert.That(sheet.Render(Format.Outline), Is.EqualTo("## parity\n\n0 even   (zero)\nm even   (next)\n  n even\n  where m = n + 2\n"));
    }

    [Test]
    public void Reading_json()
    {
        var derivation = Examples.Typing("1 + 2").Value;

        // begin-snippet: json
        string json = derivation.Render(Format.Json);
        Result<Derivation> read = SemanticsJson.ReadDerivation(json);
        string shown = read.Succeeded ? read.Value.Render(Format.Svg) : read.Diagnostics[0].Format();
        // end-snippet

        Assert.That(shown, Is.EqualTo(derivation.Render(Format.Svg)));
    }
}
