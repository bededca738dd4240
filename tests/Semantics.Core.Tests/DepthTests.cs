using Semantics.Arith;
using Semantics.Eab;
using Semantics.L1;
using Semantics.MinHs;
using static Semantics.Core.Tests.Toy;

namespace Semantics.Core.Tests;

/// <summary>The sizes that must work. Each runs on a small stack.</summary>
public class DepthTests
{
    private const int Million = 1_000_000;

    [Test]
    public void Every_operation_works_on_a_term_a_million_deep()
    {
        static Term Nested(string name) => Enumerable.Range(0, Million).Aggregate<int, Term>(Plus[Var(name), Var("free")], (body, _) => Lam[Var(name).Dot(body)]);
        var facts = SmallStack.Run(() =>
        {
            var (term, renamed) = (Nested("x"), Nested("y"));
            return (
                term == renamed && term.GetHashCode() == renamed.GetHashCode(),
                term.FreeVariables.Single().Name,
                term.With(Var("free"), Num[1]).IsClosed,
                term.ToString()[^12..],
                term.ToAbstractString().Length,
                term.Subterms().Count(),
                term.Rewrite(part => part is Variable("free") ? Num[1] : part).IsClosed);
        });
        Assert.That(facts, Is.EqualTo((true, "free", true, "\\x. x + free", ("lam(x.)".Length * Million) + "plus(x, free)".Length, Million + 3, true)));
    }

    [Test]
    public void A_redex_a_million_deep_is_typed_stepped_and_explained()
    {
        static Term Sums(Term innermost) => Enumerable.Range(0, Million).Aggregate(innermost, (sum, _) => Plus[sum, Num[1]]);
        var facts = SmallStack.Run(() =>
        {
            var term = Sums(Num[0]);
            var step = Toy.Language.Transitions.Successors(term).First().Derivation;
            return (
                Toy.Language.DeriveType(term).Value.Height,
                step.Equals(Toy.Language.Transitions.Run(term).First().Derivation),
                step.Nodes().Count(),
                Toy.Language.Evaluate(term).ToString(),
                Toy.Language.DeriveType(Sums(Var("z"))).Failure!.Chain().Count());
        });
        Assert.That(facts, Is.EqualTo((Million + 1, true, Million, "1000000", Million + 1)));
    }

    [TestCase("eab", "let x = 1 in ", "x", "", "1")]
    [TestCase("eab", "(1 + ", "0", ")", "10000")]
    [TestCase("arith", "succ (", "0", ")", "10000")]
    [TestCase("l1", "let x : int = 1 in ", "x", "", "1")]
    [TestCase("l1", "(fn x : int => x + 1) (", "0", ")", "10000")]
    [TestCase("minhs", "if false then 0 else ", "1", "", "1")]
    public void Source_nested_ten_thousand_deep_is_parsed_typed_and_run(string language, string open, string innermost, string close, string value)
    {
        var source = string.Concat(Enumerable.Repeat(open, 10_000)) + innermost + string.Concat(Enumerable.Repeat(close, 10_000));
        string Evaluate() => Named(language).Load(source).Single().Value.Evaluate().ToString();
        Assert.That(SmallStack.Run(Evaluate), Is.EqualTo(value));
        Assert.That(Task.Run(() => Named(language).Parse(source).Succeeded).Result, Is.True);
    }

    [Test]
    public void A_short_deep_source_moves_to_a_larger_stack() =>
        Assert.That(SmallStack.Run(() => EabLanguage.Definition.Parse(new string('(', 2000) + "1" + new string(')', 2000)).ToString()), Is.EqualTo("1"));

    [Test]
    public void A_source_of_ten_megabytes_is_read()
    {
        var program = "1 + 2 /* " + new string('x', 990) + " */;\n";
        var programs = EabLanguage.Definition.ParseAll(string.Concat(Enumerable.Repeat(program, 10_500)));
        Assert.That(programs.Count(parsed => parsed.Succeeded), Is.EqualTo(10_500));
    }

    [Test]
    public void A_numeral_of_a_million_is_evaluated_by_small_and_by_big_steps()
    {
        var arith = ArithLanguage.Definition;
        var results = SmallStack.Run(() => arith.Parse("pred (pred 1000000)").Value is var term ? (arith.Evaluate(term).ToString(), arith.DeriveBigStep(term).Value.Conclusion.Output?.ToString()) : default);
        Assert.That(results, Is.EqualTo(("999998", "999998")));
    }

    [Test]
    public void A_number_of_a_million_bits_is_computed()
    {
        var squared = EabLanguage.Definition.Parse("let x = 2 in " + string.Concat(Enumerable.Repeat("let x = x * x in ", 20)) + "x").Value;
        Assert.That(EabLanguage.Eval(squared).Value == EabSyntax.Num[System.Numerics.BigInteger.One << (1 << 20)], Is.True);
    }

    internal static TermLanguage Named(string name) => name switch
    {
        "eab" => EabLanguage.Definition,
        "arith" => ArithLanguage.Definition,
        "arith-branches-first" => ArithLanguage.BranchesFirst,
        "l1" => L1Language.Definition,
        "minhs" => MinHsLanguage.Definition,
        _ => Toy.Language,
    };
}
