using static Semantics.Core.Tests.Toy;

namespace Semantics.Core.Tests;

public class TransitionTests
{
    private static readonly TermTransitions System = Toy.Language.Transitions;
    private static readonly Term Omega = Read("app(lam(x.app(x, x)), lam(x.app(x, x)))");

    [TestCase(6, Outcome.Value, new[] { 6, 3, 10, 5, 16, 8, 4, 2, 1 })]
    [TestCase(0, Outcome.Stuck, new[] { 0 })]
    [TestCase(-5, Outcome.Cycle, new[] { -5, -14, -7, -20, -10, -5 })]
    [TestCase(7, Outcome.Limit, new[] { 7, 22, 11, 34, 17, 52, 26, 13, 40 })]
    public void A_trace_over_the_users_own_type_ends_in_one_of_four_ways(int start, Outcome outcome, int[] states)
    {
        var trace = new Collatz().Trace(start, new() { MaxTraceSteps = 8 });
        Assert.That(trace.States, Is.EqualTo(states));
        Assert.That((trace.Outcome, trace.IsMaximal, trace.IsComplete), Is.EqualTo((outcome, start is 6 or 0, start is 6)));
        Assert.That(new Collatz().Evaluate(start, new() { MaxSteps = outcome == Outcome.Cycle ? 100 : 8 }).Outcome, Is.EqualTo(outcome));
    }

    [Test]
    public void A_trace_takes_only_the_steps_that_are_asked_for()
    {
        var taken = 0;
        Assert.That(new Counted(() => taken++).Trace(0).Steps.Take(3).Last().To, Is.EqualTo(3));
        Assert.That(taken, Is.EqualTo(3));
    }

    [Test]
    public void States_are_initial_final_blocked_or_stuck()
    {
        Term[] states = [Num[1], Read("plus(1, 2)"), Var("x")];
        Assert.That(states.Select(System.IsInitial), Is.EqualTo(new[] { true, true, false }));
        Assert.That(states.Select(System.IsFinal), Is.EqualTo(new[] { true, false, false }));
        Assert.That(states.Select(System.IsBlocked), Is.EqualTo(new[] { true, false, true }));
        Assert.That(states.Select(System.IsStuck), Is.EqualTo(new[] { false, false, true }));
    }

    [Test]
    public void A_cycle_under_a_context_is_found_by_evaluation_and_by_the_trace()
    {
        Assert.That(System.Evaluate(Plus[Num[1], Omega]).Outcome, Is.EqualTo(Outcome.Cycle));
        Assert.That(System.Trace(Plus[Read("plus(1, 1)"), Omega]).Steps.Count(), Is.EqualTo(2));
    }

    [Test]
    public void The_graph_joins_paths_that_meet()
    {
        var graph = System.Graph(Read("plus(plus(1, 2), plus(3, 4))"));
        Assert.That(graph.States.Select(state => state.ToString()), Is.EqualTo(new[] { "1 + 2 + (3 + 4)", "3 + (3 + 4)", "1 + 2 + 7", "3 + 7", "10" }));
        Assert.That(graph.Edges.Select(edge => (edge.From, edge.To)), Is.EqualTo(new[] { (0, 1), (0, 2), (1, 3), (2, 3), (3, 4) }));
        Assert.That(graph.FinalStates, Is.EqualTo(new Term[] { Num[10] }));
    }

    [Test]
    public void An_endless_graph_stops_at_its_limit()
    {
        var graph = new Counted(() => { }).Graph(0, new() { MaxStates = 3 });
        Assert.That(graph.Kinds, Is.EqualTo(new[] { StateKind.Running, StateKind.Running, StateKind.Unexplored }));
        Assert.That(graph.Diagnostic?.Code, Is.EqualTo("LIM009"));
    }

    [Test]
    public void Every_run_of_a_nondeterministic_system_is_listed() => Assert.That(
        System.AllTraces(Either[Read("either(1, z)"), Omega]).Select(trace => (trace.Outcome, trace.Steps.Count())),
        Is.EqualTo(new[] { (Outcome.Value, 2), (Outcome.Stuck, 2), (Outcome.Cycle, 2) }));

    [Test]
    public void The_closures_have_derivations()
    {
        var start = Read("either(0, plus(1, 2))");
        Assert.That(Names(System.DeriveSteps(start, Num[3])), Is.EqualTo("crt2 second crt2 add crt1"));
        Assert.That(Names(System.DeriveSteps(start, start)), Is.EqualTo("crt1"));
        Assert.That(Names(System.DeriveOneOrMoreSteps(start, Num[3])), Is.EqualTo("ct2 second ct1 add"));
        Assert.That(Names(System.DeriveOneOrMoreSteps(Omega, Omega)), Is.EqualTo("ct1 beta"));
        Assert.That(Names(System.DeriveCountedSteps(Omega, Omega, 2)), Is.EqualTo("itn beta itn beta it0"));
        Assert.That(System.DeriveCountedSteps(start, Num[3], 2).Value.Conclusion.ToString(), Is.EqualTo("0 | 1 + 2 →^2 3"));
        Assert.That(System.DeriveOneOrMoreSteps(start, start).Succeeded, Is.False);
        Assert.That(System.DeriveCountedSteps(start, Num[3], 1).Failure?.Message, Is.EqualTo("`0 | 1 + 2` does not reach `3` in exactly 1 step"));

        static string Names(DerivationResult result) => string.Join(' ', result.Value.Nodes().Select(node => node.Rule));
    }

    [Test]
    public void A_steps_rules_leave_out_premises_about_values()
    {
        var step = System.Trace(Read("app(lam(x.x), plus(1, 2))")).Steps.First();
        Assert.That(step.Derivation.Nodes().Select(node => node.Rule), Is.EqualTo(new[] { "argument", "v-lam", "add" }));
        Assert.That(step.Rules, Is.EqualTo(new[] { "argument", "add" }));
    }

    // begin-snippet: own-transition-system
    private sealed class Collatz : ITransitionSystem<int>
    {
        public bool IsFinal(int state) => state == 1;

        public IEnumerable<Step<int>> Successors(int state) => state switch
        {
            0 or 1 => [],
            _ when state % 2 == 0 => [new(state, state / 2, "halve")],
            _ => [new(state, (3 * state) + 1, "triple")],
        };
    }
    // end-snippet

    private sealed class Counted(Action onStep) : ITransitionSystem<int>
    {
        public bool IsFinal(int state) => false;

        public IEnumerable<Step<int>> Successors(int state)
        {
            onStep();
            return [new(state, state + 1, "next")];
        }
    }
}
