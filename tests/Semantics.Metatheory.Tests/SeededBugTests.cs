using Semantics.SeededBugs;
using Semantics.Testing;

namespace Semantics.Metatheory.Tests;

public class SeededBugTests
{
    /// <summary>Each size is that of the example beside it, which is the least that shows the bug.</summary>
    [TestCase(1, 3)] // hd 0
    [TestCase(2, 5)] // cons 0 nil
    [TestCase(3, 3)] // hd 0
    [TestCase(4, 9)] // (+) 0 (cons 0 nil)
    [TestCase(5, 7)] // tl (cons 0 nil)
    [TestCase(6, 7)] // hd (cons 0 nil)
    [TestCase(7, 5)] // hd (tl nil)
    [TestCase(8, 5)] // (λx : list int. x) nil
    [TestCase(9, 7)] // (λx : int. λy : list int. x) 0
    public void The_default_options_find_and_shrink_the_bug(int number, int size)
    {
        var soundness = Stlc.Soundness(Bug.All[number - 1].Model());

        using var all = Assert.EnterMultipleScope();
        Assert.That(Enumerable.Range(1, 3).Select(seed => Quick.Refuted(soundness, seed).Size), Is.All.EqualTo(size));
        Assert.That(Enumerable.Range(4, 7).Select(seed => soundness.Test(new() { Seed = seed, MaxShrinkAttempts = 0 }).Outcome), Is.All.EqualTo(TestOutcome.Refuted));
    }

    [Test]
    public void The_unbroken_model_passes_with_every_rule_fired() => Assert.That(SemanticsAssert.PassesTest(Stlc.Soundness(Stlc.Unbroken)).RulesNeverFired, Is.Empty);
}
