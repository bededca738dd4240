using Semantics.Eab;

namespace Semantics.Languages.Tests;

/// <summary>The vocabulary of transition systems, on EAB.</summary>
public class ClosureTests
{
    private static readonly TermLanguage Eab = EabLanguage.Definition;
    private static readonly TermTransitions System = Eab.Transitions;

    [TestCase("1 + 2", true, false, false, false)]
    [TestCase("3", true, true, true, false)]
    [TestCase("iszero true", true, false, true, true)]
    [TestCase("x", false, false, true, true)]
    [TestCase("1 + 2 + x", false, false, false, false)]
    public void States_are_initial_final_blocked_or_stuck(string program, bool initial, bool final, bool blocked, bool stuck)
    {
        var state = Eab.Read(program);
        Assert.That((System.IsInitial(state), System.IsFinal(state), System.IsBlocked(state), System.IsStuck(state)), Is.EqualTo((initial, final, blocked, stuck)));
    }

    [TestCase("1 + 2", true, true)]
    [TestCase("1 + 2 + true", true, false)]
    [TestCase("1 + 2 + 3 + 4", false, false)]
    public void Sequences_of_two_steps_at_most_are_maximal_or_complete(string program, bool maximal, bool complete)
    {
        var trace = Eab.Trace(Eab.Read(program), new() { MaxTraceSteps = 2 });
        Assert.That((trace.IsMaximal, trace.IsComplete), Is.EqualTo((maximal, complete)));
    }

    [Test]
    public Task Closures_have_derivations()
    {
        var (start, end) = (Eab.Read("suc (1 + 2)"), Eab.Read("4"));
        return Verify(new Exhibit(Eab)
            .Add("no step", System.DeriveSteps(start, start))
            .Add("any number", System.DeriveSteps(start, end))
            .Add("part of the way", System.DeriveSteps(start, Eab.Read("suc 3")))
            .Add("one or more", System.DeriveOneOrMoreSteps(start, end))
            .Add("exactly none", System.DeriveCountedSteps(start, start, 0))
            .Add("exactly two", System.DeriveCountedSteps(start, end, 2)).ToString());
    }

    [Test]
    public void Closures_hold_only_where_there_are_the_steps()
    {
        var (start, end) = (Eab.Read("suc (1 + 2)"), Eab.Read("4"));
        DerivationResult[] results =
            [System.DeriveSteps(end, start), System.DeriveOneOrMoreSteps(start, start), System.DeriveCountedSteps(start, end, 1), System.DeriveCountedSteps(start, end, 3)];
        Assert.That(results.Select(result => result.Succeeded), Has.All.False);
    }
}
