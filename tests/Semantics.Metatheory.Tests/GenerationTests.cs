using Semantics.Arith;
using Semantics.L1;
using Semantics.MinHs;
using static Semantics.L1.L1Syntax;

namespace Semantics.Metatheory.Tests;

public class GenerationTests
{
    private static readonly TermLanguage L1 = L1Language.Definition;

    [Test]
    public void The_random_source_is_SplitMix64()
    {
        var random = new RandomSource(0);

        // The top 16 bits of that sequence's first three numbers.
        Assert.That(new[] { random.Next(1 << 16), random.Next(1 << 16), random.Next(1 << 16) }, Is.EqualTo(new[] { 0xE220, 0x6E78, 0x06C4 }));
    }

    /// <summary>With three constants, three unary operators and <c>if</c>: size 4 has 3·27 + 3³ terms, and size 5 has 3·108 + 3·(9·3·3).</summary>
    [Test]
    public void Arith_has_as_many_terms_of_each_size_as_its_grammar_says() =>
        Assert.That(Enumerable.Range(1, 5).Select(size => ArithLanguage.Definition.Generators.Enumerate(size).Distinct().Count()), Is.EqualTo(new[] { 3, 9, 27, 108, 567 }));

    /// <summary>With k variables in scope, T(1, k) = k and T(n, k) = T(n - 1, k + 1) + the sum of T(i, k)·T(n - 1 - i, k).</summary>
    [Test]
    public void Closed_lambda_terms_are_listed_once_up_to_renaming()
    {
        var terms = new Sort("term", hasVariables: true);
        var lambda = new TermLanguage("lambda", terms, new()) { Signature = new(terms.Operator("lam", [terms.Dot(terms)]), terms.Operator("app", [terms, terms])) };
        var bySize = Enumerable.Range(1, 7).Select(size => lambda.Generators.Enumerate(size).ToList()).ToList();

        using var all = Assert.EnterMultipleScope();
        Assert.That(bySize.Select(list => list.Count), Is.EqualTo(new[] { 0, 1, 2, 4, 13, 42, 139 }));
        Assert.That(bySize.SelectMany(list => list), Is.Unique.And.All.Matches<Term>(term => term.IsClosed));
        Assert.That(lambda.Generators.Terms().Sample().Take(100), Has.Exactly(100).Matches<Term>(term => term.IsClosed));
    }

    [Test]
    public void A_language_gives_its_terms_in_three_ways()
    {
        // begin-snippet: theorems-generators
        var l1 = L1Language.Definition;
        var context = L1Syntax.Contexts.Empty.With("n", L1Syntax.IntType);

        var all = l1.Generators.Enumerate(size: 2);
        var any = l1.Generators.Terms().Sample(seed: 7).Take(100);
        var typed = l1.Generators.WellTyped(context, L1Syntax.BoolType).Sample(seed: 7).Take(100);
        // end-snippet

        using var scope = Assert.EnterMultipleScope();
        Assert.That(all.Select(term => $"{term}"), Has.Exactly(8).StartsWith("not "));
        Assert.That(any, Has.Some.Matches<Term>(term => !l1.TypeOf(term).Succeeded));
        Assert.That(typed, Has.Exactly(100).Matches<Term>(term => l1.CheckType(term, BoolType, context).Succeeded));
    }

    [Test]
    public void Enumeration_is_lazy_and_takes_a_sort_and_free_variables()
    {
        using var all = Assert.EnterMultipleScope();
        Assert.That(L1.Generators.Enumerate(100).First().Size, Is.EqualTo(100));
        Assert.That(L1.Generators.Enumerate(3, TypeSort).Select(type => $"{type}"), Is.EquivalentTo(new[] { "int -> int", "int -> bool", "bool -> int", "bool -> bool" }));
        Assert.That(L1.Generators.Enumerate(40, TypeSort), Is.Empty);
        Assert.That(L1.Generators.Enumerate(1, free: [ExprSort.Variable("k")]).Last().ToString(), Is.EqualTo("k"));
    }

    [TestCase("int")]
    [TestCase("(int -> bool) -> bool")]
    [TestCase("int -> int -> int -> (bool -> int) -> bool")]
    public void Terms_are_made_in_a_given_context_at_a_given_type(string text)
    {
        var (context, type) = (Contexts.Empty.With("g", Arrow[IntType, BoolType]).With("n", IntType), L1.Parse(TypeSort, text).Value);
        var terms = L1.Generators.WellTyped(context, type).Sample().Take(200).ToList();

        using var all = Assert.EnterMultipleScope();
        Assert.That(terms.Select(term => L1.TypeOf(term, context).Value), Has.Exactly(200).EqualTo(type));
        Assert.That(terms.SelectMany(term => term.FreeVariables).Select(variable => variable.Name).Distinct(), Is.EquivalentTo(new[] { "g", "n" }));
        Assert.That(terms.Distinct().Count(), Is.GreaterThan(120));
    }

    [Test]
    public void Variables_shadow_and_collide()
    {
        var parts = L1.Generators.WellTyped().Sample().Take(500).SelectMany(term => term.Subterms()).ToList();

        using var all = Assert.EnterMultipleScope();
        Assert.That(parts, Has.Some.Matches<Term>(term => term is Node("letrec", [_, Binder(var f, Node("rec", [_, Binder(var y, _), _]))]) && f == y));
        Assert.That(parts, Has.Some.Matches<Term>(term => term is Node("fn", [_, Binder(var x, Node("fn", [_, Binder(var y, _)]))]) && x == y));
    }

    [Test]
    public void Shrinking_keeps_the_context_and_the_type()
    {
        var (context, type) = (Contexts.Empty.With("n", IntType), Arrow[IntType, BoolType]);
        var generator = L1.Generators.WellTyped(context, type);
        var pairs = generator.Sample().Take(20).SelectMany(term => generator.Shrink(term).Take(30).Select(simpler => (term, simpler))).ToList();

        Assert.That(pairs, Is.Not.Empty.And.All.Matches<(Term Term, Term Simpler)>(pair => pair.Simpler.Size <= pair.Term.Size && L1.CheckType(pair.Simpler, type, context).Succeeded));
    }

    [Test]
    public void Shrinking_changes_annotations_together_with_what_they_describe()
    {
        var large = L1.Parse("let f : (bool -> int) -> bool -> int = fn g : bool -> int => g in f (fn b : bool => 7) true end").Value;

        var small = L1.Generators.WellTyped().Minimize(large, term => term is Node("let", [_, Node("fn", _), _]));

        Assert.That(small.ToString(), Is.EqualTo("let x : int -> int = fn x : int => 0 in 0 end"));
    }

    /// <summary>The snapshot was written by another process, so it also shows that nothing depends on hashes or on the order of loading.</summary>
    [Test]
    public Task A_seed_gives_the_same_terms_everywhere() => Verify(string.Concat(
        from language in Quick.Languages
        from term in language.Generators.WellTyped().Sample(seed: 7).Skip(10).Take(3).Concat(language.Generators.Terms().Sample(seed: 7).Skip(8).Take(1))
        select $"{language}: {term}\n"));

    [Test]
    public void Threads_share_a_language_and_get_the_same_reports()
    {
        var language = MinHsLanguage.Definition.With(MinHsLanguage.Definition.Rules);

        var reports = Enumerable.Range(0, 4).AsParallel().Select(_ => language.Test(new() { Cases = 30, Seed = 5 }).ToString()).ToList();

        Assert.That(reports.Distinct().Count(), Is.EqualTo(1));
    }

    [Test]
    public void Large_and_deep_terms_need_little_stack()
    {
        var unary = ArithLanguage.Definition.With(ArithLanguage.Definition.Rules.Remove("T-IF"));
        var deep = Enumerable.Range(0, 20_000).Aggregate((Term)ArithSyntax.True, (term, _) => ArithSyntax.Succ[term]);

        using var all = Assert.EnterMultipleScope();
        Assert.That(SmallStack.Run(() => unary.Generators.Terms().TryGenerate(new(1), 50_000, out var term) ? term.Size : 0), Is.GreaterThan(10_000));
        Assert.That(SmallStack.Run(() => unary.Generators.Enumerate(100).First().Size), Is.EqualTo(100));
        Assert.That(SmallStack.Run(() => unary.Generators.WellTyped().Sample(maxSize: 400).Take(400).Max(term => term.Size)), Is.GreaterThan(100));
        Assert.That(SmallStack.Run(() => unary.Generators.Terms().Minimize(deep, term => term.Size > 2).Size), Is.EqualTo(3));
    }

    [Test]
    public void Misuse_is_refused_at_once()
    {
        using var all = Assert.EnterMultipleScope();
        Assert.That(() => L1.Generators.WellTyped(type: Num[1]), Throws.ArgumentException.With.Message.Contains("is not a type of l1"));
        Assert.That(() => L1.Generators.WellTyped(MinHsSyntax.Contexts.Empty), Throws.ArgumentException.With.Message.Contains("no context of this sort"));
        Assert.That(() => new TermLanguage("bare", ExprSort, L1.Rules).Generators.WellTyped(), Throws.InvalidOperationException.With.Message.Contains("does not set Typing"));
        Assert.That(() => Theorems.Weakening(ArithLanguage.Definition), Throws.InvalidOperationException.With.Message.Contains("no context"));
        Assert.That(() => L1.Generators.Enumerate(0), Throws.TypeOf<ArgumentOutOfRangeException>());
        Assert.That(() => new TestOptions { Cases = 0 }, Throws.TypeOf<ArgumentOutOfRangeException>());
    }
}
