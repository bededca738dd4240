using Semantics.Eab;
using Semantics.L1;
using Semantics.MinHs;
using Semantics.Testing;
using static Semantics.InferenceRule;
using static Semantics.L1.L1Syntax;

namespace Semantics.Metatheory.Tests;

/// <summary>Claims that are known to be false, each refuted by a smallest term whatever the seed.</summary>
public class FalsehoodTests
{
    private static readonly long[] Seeds = [1, 2, 3, 4, 5];

    /// <summary>L1 with LETREC read literally: the body is moved under <c>f</c> even where its parameter has that name.</summary>
    internal static TermLanguage CapturingL1()
    {
        Metavariable f = ExprSort.VariableMeta("f"), y = ExprSort.VariableMeta("y"), e1 = ExprSort.Meta("e1"), e2 = ExprSort.Meta("e2"), T = TypeSort.Meta("T"), T1 = TypeSort.Meta("T1");
        var unfolded = ExprSort.Compute("unfold({0})", [T, T1, f, y, e1], parts => parts is [var type, var from, Variable name, Variable parameter, var body]
            ? Fn[from, parameter.Dot(LetRec[type, name.Dot(Rec[from, parameter.Dot(body), body])])]
            : null);
        var l1 = L1Language.Definition;
        return l1.With(l1.Rules.Replace(Rule("LETREC").Then(Steps[LetRec[T, f.Dot(Rec[T1, y.Dot(e1), e2])], e2.With(f, unfolded)])));
    }

    [TestCaseSource(nameof(Seeds))]
    public void Not_every_normal_form_of_EAB_is_a_value(long seed)
    {
        var found = Quick.Refuted(Theorems.NormalFormsAreValues(EabLanguage.Definition), seed);

        using var all = Assert.EnterMultipleScope();
        Assert.That(found.Text, Is.EqualTo("suc true"));
        Assert.That(found.Failure, Is.Not.Null);
    }

    [TestCaseSource(nameof(Seeds))]
    public void MinHs_does_not_terminate(long seed) =>
        Assert.That(Quick.Refuted(Theorems.Termination(MinHsLanguage.Definition), seed).Text, Is.EqualTo("fix(Nat, x.x)"));

    [Test]
    public void MinHs_does_not_terminate_even_in_programs_that_can_be_written()
    {
        var minhs = MinHsLanguage.Definition;
        var written = minhs.Generators.WellTyped().Where(term => !term.Subterms().Any(part => part is Node("fix", _)));

        // An application, a recfun with a type of three nodes, a call of three, and an argument.
        Assert.That(Quick.Refuted(Theorems.Termination(minhs, written)).Size, Is.EqualTo(9));
    }

    [TestCaseSource(nameof(Seeds))]
    public void Progress_fails_in_MinHs_if_recfun_is_no_value(long seed)
    {
        var minhs = MinHsLanguage.Definition;
        var found = Quick.Refuted(Theorems.Progress(minhs.With(minhs.Rules.Remove("vrecfun"))), seed);

        Assert.That(found.Text, Is.EqualTo("recfun x :: (Nat -> Nat) x => 0"));
    }

    [TestCaseSource(nameof(Seeds))]
    public void Preservation_fails_in_L1_if_LETREC_captures(long seed)
    {
        var found = Quick.Refuted(Theorems.Preservation(CapturingL1()), seed);

        // No let rec has fewer than these 8 nodes.
        Assert.That(((TypedTerm)found.Case).Term.ToString(), Is.EqualTo("let rec x : int -> int = fn x : int => x in x end"));
    }

    [Test]
    public Task The_report_shows_the_derivations() => Verify(Theorems.Preservation(CapturingL1()).Test().Render());

    [Test]
    public Task One_line_tests_a_changed_language()
    {
        // begin-snippet: theorems-changed-language
        var minhs = MinHsLanguage.Definition;
        var report = minhs.With(minhs.Rules.Remove("vrecfun")).Test(new() { Cases = 200 });
        // end-snippet

        return Verify(report.Render());
    }

    [Test]
    public void The_assertion_fails_with_the_report()
    {
        var failed = Assert.Throws<SemanticsAssertionException>(() => SemanticsAssert.PassesTest(Theorems.Termination(MinHsLanguage.Definition)));

        Assert.That(failed.Message, Does.StartWith("Expected termination to pass its test.").And.Contain("fix(Nat, x.x)").And.Contain("seed 1"));
    }
}
