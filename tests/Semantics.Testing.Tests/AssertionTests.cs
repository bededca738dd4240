using Semantics.Eab;
using Semantics.MinHs;
using static Semantics.Eab.EabSyntax;
using static Semantics.InferenceRule;
using static Semantics.Testing.SemanticsAssert;

namespace Semantics.Testing.Tests;

public class AssertionTests
{
    private static readonly TermLanguage Eab = EabLanguage.Definition;

    [Test]
    public void True_assertions_give_their_evidence()
    {
        using (Assert.EnterMultipleScope())
        {
            Assert.That(Derives(Eab.Rules, Value[Num[3]]).Rule, Is.EqualTo("vnum"));
            Assert.That(DoesNotDerive(Eab.Rules, Steps[Num[3]]).Code, Is.EqualTo("SEM001"));
            Assert.That(HasType(Eab, "iszero 1", "Bool").Rule, Is.EqualTo("tisz"));
            Assert.That(HasNoType(Eab, "x").Code, Is.EqualTo("SEM005"));
            Assert.That(StepsTo(Eab, "let x = 1 + 2 in x", "let y = 3 in y").Rules, Is.EqualTo(new[] { "eleti", "esumaf" }));
            Assert.That(() => EvaluatesTo(Eab, "2 * 3 + 1", "7"), Throws.Nothing);
            Assert.That(IsStuck(Eab, "1 + true").Code, Is.EqualTo("RUN001"));
            Assert.That(GetsStuck(Eab, "2 * 6 + true").Message, Does.StartWith("`12 + true` is stuck"));
        }
    }

    [Test]
    public Task False_assertions_explain_themselves()
    {
        Action[] assertions =
        [
            () => Derives(Eab.DeriveType(Suc[Bool[true]])),
            () => DoesNotDerive(Eab.Rules, Steps[Suc[Num[1]]]),
            () => HasType(Eab, "1", "Bool"),
            () => HasNoType(Eab, "1 # 2"),
            () => StepsTo(Eab, "1 + 2 + 3", "6"),
            () => StepsTo(Eab, "1", "1"),
            () => StepsTo(Eab, "suc true", "1"),
            () => EvaluatesTo(Eab, "1 + 2 + 3", "7"),
            () => EvaluatesTo(Eab, "1 + 2 + true", "4"),
            () => IsStuck(Eab, "1"),
            () => IsStuck(Eab, "2 * 6 + true"),
            () => GetsStuck(Eab, "1 + 2"),
            () => GetsStuck(MinHsLanguage.Definition, "fix(Nat, x.x)"),
        ];

        return Verify(string.Join("\n\n", assertions.Select(MessageOf)));
    }

    [Test]
    public void A_limit_proves_nothing()
    {
        var (t, u) = (ExprSort.Meta("t"), ExprSort.Meta("u"));
        var endless = Eab.With(Eab.Rules.Add(Rule("again").If(Steps[Suc[Suc[t]], u]).Then(Steps[Suc[t], u])));
        var limits = new Limits { MaxSearchDepth = 50, MaxFuel = 10_000 };

        using (Assert.EnterMultipleScope())
        {
            Assert.That(MessageOf(() => DoesNotDerive(endless.Rules, Steps[Suc[Bool[true]]], limits)), Does.Contain("the search did not end").And.Contain("LIM"));
            Assert.That(MessageOf(() => IsStuck(endless, "suc true", limits)), Does.Contain("did not end").And.Contain("LIM"));
            Assert.That(MessageOf(() => EvaluatesTo(Eab, "1 + 1 + 1 + 1", "4", new Limits { MaxSteps = 2 })), Does.Contain("LIM003"));
        }
    }

    [Test]
    public void A_language_with_only_big_steps_evaluates()
    {
        var (evaluates, n) = (Judgment.BigStep(ExprSort), Num.Meta("n"));
        var language = new TermLanguage("numbers", ExprSort, new(Rule("num").Then(evaluates[n, n]))) { BigStep = evaluates };

        EvaluatesTo(language, "num[1]", "num[1]");
        Assert.That(MessageOf(() => EvaluatesTo(language, "num[1]", "num[2]")), Is.EqualTo("Expected `1` to evaluate to `2`.\n1 ⇓ 1  (num)"));
    }

    [Test]
    public void The_package_references_no_test_framework() =>
        Assert.That(typeof(Snapshot).Assembly.GetReferencedAssemblies().Select(name => name.Name), Has.None.Match("(?i)nunit|xunit|mstest|TestPlatform"));

    private static string MessageOf(Action assertion) => Assert.Throws<SemanticsAssertionException>(() => assertion())!.Message;
}
