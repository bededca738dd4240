using Semantics.Arith;
using Semantics.Testing;
using static Semantics.Arith.ArithSyntax;

namespace Semantics.Languages.Tests;

public class ArithTests
{
    private static readonly TermLanguage Arith = ArithLanguage.Definition;

    [TestCase("T", "true")]
    [TestCase("F", "false")]
    [TestCase("true", "true")]
    [TestCase("false", "false")]
    [TestCase("succ (succ (succ 0))", "3")]
    [TestCase("pred 1000", "999")]
    public void Values_print_as_words_and_decimals(string program, string value) => Assert.That(Arith.ValueOf(program), Is.EqualTo(value));

    [Test]
    public void A_numeral_is_a_chain_of_successors() => Assert.That(Arith.Read("3"), Is.EqualTo(Succ[Succ[Succ[Zero]]]));

    [Test]
    public void Pred_waits_for_a_numeric_value()
    {
        var successors = Arith.Transitions.Successors(Arith.Read("pred (succ (pred 0))"));
        Assert.That(successors.Select(step => step.To), Is.EqualTo(new[] { Arith.Read("pred (succ 0)") }));
    }

    [TestCase("pred (succ false)")]
    [TestCase("iszero (succ true)")]
    [TestCase("succ F")]
    public void The_successor_of_a_boolean_is_stuck(string program) => Assert.That(SemanticsAssert.IsStuck(Arith, program).Span!.Text, Does.StartWith("succ"));

    [TestCase("2", "B-VAL")]
    [TestCase("succ (pred 2)", "B-SUCC B-PREDSUCC B-VAL")]
    [TestCase("iszero (pred 0)", "B-ISZEROZERO B-PREDZERO B-VAL")]
    [TestCase("if iszero 1 then 0 else succ 0", "B-IFFALSE B-ISZEROSUCC B-VAL B-VAL")]
    public void A_big_step_has_one_derivation(string program, string rules)
    {
        var derivations = Arith.Rules.DeriveAll(Evaluates[Arith.Read(program)]);
        Assert.That(derivations.Select(derivation => string.Join(' ', derivation.Nodes().Select(node => node.Rule))), Is.EqualTo(new[] { rules }));
    }

    [Test]
    public void A_true_condition_never_gives_the_else_branch() =>
        Assert.That(Arith.Rules.Holds(Evaluates[Arith.Read("if T then T else F"), False]), Is.False);

    [Test]
    public void The_second_strategy_takes_the_branches_first()
    {
        // begin-snippet: arith-strategies
        var term = ArithLanguage.Definition.Parse("if iszero 0 then pred 1 else pred 2").Value;

        var usual = ArithLanguage.Definition.Trace(term);            // the condition first: 3 steps
        var branchesFirst = ArithLanguage.BranchesFirst.Trace(term); // the condition last: 4 steps
        var bigStep = ArithLanguage.Definition.DeriveBigStep(term).Value;
        // end-snippet
        Assert.That(usual.Steps.Select(step => step.Rules[0]), Is.EqualTo(new[] { "E-IF", "E-IFTRUE", "E-PREDSUCC" }));
        Assert.That(branchesFirst.Steps.Select(step => step.Rules[0]), Is.EqualTo(new[] { "E-IFTHEN", "E-IFELSE", "E-IF", "E-IFTRUE" }));
        Assert.That(new[] { usual.Last, branchesFirst.Last, bigStep.Conclusion.Output }, Has.All.EqualTo(Zero));
    }

    [Test]
    public void The_second_strategy_is_stuck_on_a_branch_that_is_not_taken()
    {
        const string program = "if true then 0 else succ false";
        Assert.That(Arith.ValueOf(program), Is.EqualTo("0"));
        Assert.That(SemanticsAssert.IsStuck(ArithLanguage.BranchesFirst, program).Span!.Text, Is.EqualTo("succ false"));
        Assert.That(ArithLanguage.BranchesFirst.DeriveBigStep(Arith.Read(program)).Succeeded, Is.False);
    }

    [Test]
    public void Evaluation_does_not_check_types()
    {
        const string program = "if true then 0 else false";
        Assert.That(Arith.ValueOf(program), Is.EqualTo("0"));
        Assert.That(SemanticsAssert.HasNoType(Arith, program).Rule, Is.EqualTo("T-IF"));
    }
}
