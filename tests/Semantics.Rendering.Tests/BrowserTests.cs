using Semantics.L1;
using static Semantics.Rendering.Tests.Examples;

namespace Semantics.Rendering.Tests;

[Parallelizable(ParallelScope.Self)]
public sealed class BrowserTests : IDisposable
{
    private static readonly string[] IntoTheTree = ["Tab", "Tab", "Tab", "Tab"];

    private readonly Browser browser = new();

    private Task<string> Focused => browser.Value("document.activeElement.textContent");

    [OneTimeSetUp]
    public Task Start() => browser.Start();

    [OneTimeTearDown]
    public void Dispose() => browser.Dispose();

    [TearDown]
    public void The_page_had_no_errors()
    {
        string[] errors = [.. browser.Errors];
        browser.Errors.Clear();
        Assert.That(errors, Is.Empty);
    }

    [Test]
    public async Task Keys_walk_the_tree_and_show_each_rule_and_source_span()
    {
        await browser.Open(LetTyping.Render(Format.Html));
        await browser.Press(IntoTheTree);
        Assert.That(await Focused, Is.EqualTo($"⊢ {Let} : Bool"));
        await browser.Press("ArrowUp", "ArrowRight", "ArrowUp", "ArrowUp", "ArrowRight", "ArrowLeft");
        Assert.That(await Focused, Is.EqualTo("x : Nat ⊢ x + 5 : Nat"));
        Assert.That(await browser.Texts(".details .name, .details .conclusion"), Is.EqualTo("tsum | Γ ⊢ t1 + t2 : Nat"));
        Assert.That(await browser.Texts(".details mark"), Does.Match(@"^\(?x \+ 5\)?$"));
        await browser.Press("ArrowDown");
        Assert.That(await Focused, Is.EqualTo("x : Nat ⊢ (x + 5) * (x + 2) : Nat"));
    }

    [Test]
    public async Task Subtrees_fold_by_key_and_by_mouse()
    {
        await browser.Open(LetTyping.Render(Format.Html));
        Assert.That(await browser.Count(".node"), Is.EqualTo(12));
        await browser.Press([.. IntoTheTree, "ArrowUp", "ArrowRight", "Enter"]);
        Assert.That((await browser.Count(".node"), await browser.Texts(".more")), Is.EqualTo((5, "⋯ 7 more")));
        await browser.Click(".more");
        Assert.That(await browser.Count(".node"), Is.EqualTo(12));
    }

    [Test]
    public async Task The_failing_premise_is_marked_and_chosen()
    {
        var failure = Typing("suc (1 + true)").Failure!;
        await browser.Open(failure.Render(Format.Html));
        Assert.That(await browser.Texts(".failed > [aria-selected=true]"), Is.EqualTo("⊢ true : Nat"));
        Assert.That(await browser.Texts(".reason"), Is.EqualTo(failure.Message.Replace("`", "")));
        await browser.Press([.. IntoTheTree, "Tab", "Home", "Enter", "f"]);
        Assert.That(await Focused, Is.EqualTo("⊢ true : Nat"));
    }

    [Test]
    public async Task Keys_step_through_a_trace_with_each_redex_marked()
    {
        await browser.Open(Run(Let).Render(Format.Html));
        Assert.That(await Redexes(7), Is.EqualTo(new[]
        {
            "let x = «1 + 2» in iszero ((x + 5) * (x + 2)) end", "«let x = 3 in iszero ((x + 5) * (x + 2)) end»", "iszero («(3 + 5)» * (3 + 2))",
            "iszero (8 * «(3 + 2)»)", "iszero «(8 * 5)»", "«iszero 40»", "false",
        }));
        Assert.That(await browser.Texts(".status"), Is.EqualTo("State 6 of 6: a value"));
        await browser.Press("Home");
        Assert.That(await browser.Texts(".tree .name"), Is.EqualTo("eleti | esumaf"));
    }

    [Test]
    public async Task Of_two_copies_of_one_subterm_only_the_one_that_steps_is_marked()
    {
        var l1 = L1Language.Definition;
        var sum = l1.Parse("1 + 2").Value;
        await browser.Open(l1.Trace(L1Syntax.Mul[sum, sum]).Render(Format.Html));
        Assert.That(await Redexes(2), Is.EqualTo(new[] { "«(1 + 2)» * (1 + 2)", "3 * «(1 + 2)»" }));
    }

    [Test]
    public async Task A_wide_tree_of_ten_thousand_nodes_opens_folded_and_unfolds_whole()
    {
        await browser.Open(Holds["top"].By("all", Enumerable.Repeat(Doubling(10), 10)).Render(Format.Html));
        Assert.That(await browser.Count(".node"), Is.InRange(11, 200));
        await browser.Press([.. IntoTheTree, "*", "ArrowUp", "Enter"]);
        Assert.That(await browser.Count(".node"), Is.EqualTo(2 + (9 * 1023)));
    }

    [Test]
    public async Task A_tree_ten_thousand_high_is_shown_some_levels_at_a_time()
    {
        await browser.Open(Tower(10_000).Render(Format.Html));
        await browser.Press([.. IntoTheTree, "*", .. Enumerable.Repeat("ArrowUp", 45)]);
        Assert.That((await Focused, await browser.Count(".node")), Is.EqualTo(("9954 ok", 41)));
        await browser.Press("Home");
        Assert.That(await Focused, Is.EqualTo("9999 ok"));
    }

    [Test]
    public async Task A_trace_of_ten_thousand_steps_goes_to_its_end()
    {
        await browser.Open(new Countdown().Trace(10_000).Render(Format.Html));
        await browser.Press("Tab", "End", "ArrowLeft");
        Assert.That(await browser.Texts(".status"), Is.EqualTo("State 9999 of 10000: next by one"));
        Assert.That(await browser.Count(".state"), Is.LessThan(300));
    }

    [Test]
    public async Task Awkward_text_stays_text()
    {
        await browser.Open(new Document().Add(AwkwardTree).Add(AwkwardTrace).Add(AwkwardRules).Render(Format.Html));
        await browser.Press([.. IntoTheTree, "*"]);
        Assert.That(await browser.Texts("section:first-child .node .proved > .conclusion"), Is.EqualTo(string.Join(" | ", Awkward.Select(text => text + " ok"))));
        Assert.That(await browser.Texts(".state"), Is.EqualTo(string.Join(" | ", Awkward)));
        Assert.That(await browser.Texts(".rules .conclusion"), Is.EqualTo(string.Join(" | ", Awkward)));
        Assert.That(await browser.Count("b"), Is.Zero);
    }

    [Test]
    public async Task A_page_of_every_language_draws_each_figure_and_loads_nothing()
    {
        await browser.Open(EveryLanguage().Render(Format.Html));
        Assert.That(await browser.Count("section:has(.node)"), Is.EqualTo(await browser.Count("section")).And.GreaterThanOrEqualTo(15));
        Assert.That(await browser.Count("[src], [href]"), Is.Zero);
    }

    [Test]
    public async Task Nothing_in_an_svg_overlaps_or_sticks_out()
    {
        await browser.Open(EveryLanguage().Add(RandomTree(new(5), 4)).Add(Fan(40)).Render(Format.Svg), "svg");
        var faults = await browser.Value("""
            (() => {
              const page = document.documentElement.viewBox.baseVal;
              const boxes = [...document.querySelectorAll("text, path")].map(e => Object.assign(e.getBBox(), { markup: e.outerHTML }));
              const meet = (a, b) => a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
              const plain = boxes.map(({ x, y, width, height, markup }) => ({ x, y, width, height, markup }));
              return plain.filter(a => a.x < 0 || a.y < 0 || a.x + a.width > page.width || a.y + a.height > page.height || plain.some(b => a !== b && meet(a, b))).map(a => a.markup);
            })()
            """);
        Assert.That(faults, Is.Empty);
        Assert.That(await browser.Count("text"), Is.GreaterThan(500));
    }

    private async Task<List<string>> Redexes(int states)
    {
        List<string> seen = [];
        await browser.Press("Tab");
        while (seen.Count < states)
        {
            seen.Add(await browser.Value("document.querySelector('[aria-selected=true] .state').innerHTML.replace('<mark>', '«').replace('</mark>', '»')"));
            await browser.Press("ArrowRight");
        }

        return seen;
    }
}
