using static Semantics.Core.Tests.Toy;
using static Semantics.InferenceRule;

namespace Semantics.Core.Tests;

/// <summary>Runs keep their evaluation context; successors come from plain search. The two must give the same steps for any rule set.</summary>
public class FastPathTests
{
    private const int MostSteps = 40;

    private static readonly Category Even = new("even number", Expr);

    /// <summary>Rules that could overtake a kept congruence, or that only look like one.</summary>
    private static readonly InferenceRule[] Awkward =
    [
        Rule("zero").Then(Steps[Plus[Num[0], a], a]),
        Rule("regroup").Then(Steps[Plus[Plus[a, b], c], Plus[a, Plus[b, c]]]),
        Rule("same").Then(Steps[Pair[a, a], a]),
        Rule("small").When("{0} is small", [a], terms => terms[0].Size < 4).Then(Steps[Plus[a, b], b]),
        Rule("defined").Then(Steps[Pair[a, b], Expr.Compute("odd({0})", [a], terms => terms[0].Size == 3 ? terms[0] : null)]),
        Rule("blocked").Unless(Steps[a]).Then(Steps[App[a, b], b]),
        Rule("not-value").Unless(Value[a]).If(Steps[b, c]).Then(Steps[Plus[a, b], Plus[a, c]]),
        Rule("under").If(Steps[a, c]).Then(Steps[Lam[x.Dot(a)], Lam[x.Dot(c)]]),
        Rule("deeper").If(Steps[a, c]).Then(Steps[Bang[Bang[a]], Bang[Bang[c]]]),
        Rule("bang").If(Steps[a, c]).Then(Steps[Bang[a], Bang[c]]),
        Rule("swap").If(Steps[a, c]).Then(Steps[Power[a, b], Power[b, c]]),
        Rule("to-number").If(Steps[a, n]).Then(Steps[Either[a, b], Either[n, b]]),
        Rule("guarded").When("{0} is large", [b], terms => terms[0].Size > 1).If(Steps[a, c]).Then(Steps[Power[a, b], Power[c, b]]),
        Rule("countdown").When("{0} > 2", n, i => i > 2).Then(Steps[n, Num.Compute("{0} - 1", n, i => i - 1)]),
        Rule("typed").If(Types[Contexts.Empty, a, Number]).Then(Steps[Pair[a, b], b]),
        Rule("variable").Then(Steps[x, Num[1]]),
        Rule("even-operand").Then(Steps[Plus[Even.Meta("e"), b], b]),
        Rule("v-sum").Then(Value[Plus[v, w]]),
        Rule("v-bang").Then(Value[Bang[a]]),
    ];

    [TestCase("eab")]
    [TestCase("arith")]
    [TestCase("arith-branches-first")]
    [TestCase("l1")]
    [TestCase("minhs")]
    public void The_languages_and_their_shuffled_rule_sets_step_as_plain_search_does(string name)
    {
        var (language, random) = (DepthTests.Named(name), new RandomSource(1));
        var programs = language.Generators.WellTyped().Sample(seed: 2).Take(60).Concat(language.Generators.Terms().Sample(seed: 3).Take(40)).ToList();
        var steps = programs.Sum(program => Compare(language, program));
        for (var round = 0; round < 6; round++)
        {
            var changed = language.With(Shuffled(language.Rules.Rules.Where(rule => rule.Judgment != language.Step || !random.OneIn(8)), random));
            steps += programs.Sum(program => Compare(changed, program));
        }

        Assert.That(steps, Is.GreaterThan(500));
    }

    [Test]
    public void Nondeterministic_and_extended_rule_sets_step_as_plain_search_does()
    {
        InferenceRule[] evens = [Rule("even").When("{0} is even", n, i => i.IsEven).Then(Even[n]), Rule("even-choice").Then(Even[Either[Even.Meta("e"), a]])];
        var random = new RandomSource(4);
        var programs = Toy.Language.Generators.Terms(free: [Var("z")]).Sample(seed: 5).Take(80).ToList();
        var steps = 0;
        for (var round = 0; round < 120; round++)
        {
            var changed = Toy.Language.With(Shuffled([.. Rules.Rules, .. evens, .. Awkward.Where(_ => random.OneIn(4))], random));
            steps += programs.Sum(program => Compare(changed, program));
        }

        Assert.That(steps, Is.GreaterThan(5000));
    }

    [Test]
    public void A_context_deeper_than_what_is_kept_whole_gives_the_same_steps()
    {
        var deep = Enumerable.Range(0, 400).Aggregate(Read("plus(either(1, 2), plus(3, 4))"), (term, i) => (i % 3) switch
        {
            0 => Pair[Num[i], term],
            1 => Pair[term, Num[i]],
            _ => App[Read("lam(x.x)"), term],
        });
        Assert.That(Compare(Toy.Language, deep), Is.EqualTo(MostSteps));
    }

    [TestCase("eab")]
    [TestCase("arith")]
    [TestCase("arith-branches-first")]
    [TestCase("l1")]
    [TestCase("minhs")]
    [TestCase("toy")]
    public void No_step_rule_of_ours_falls_back_to_search(string name)
    {
        var language = DepthTests.Named(name);
        var (plan, terms) = (new StepPlan(language.Rules.Compiled, language.Step!), language.Generators.Terms().Sample(seed: 6).Take(200).SelectMany(term => term.Subterms()));
        Assert.That(terms.SelectMany(plan.MovesFor).Select(move => move.Kind).Distinct(), Is.EquivalentTo(new[] { MoveKind.Contract, MoveKind.Descend }));
    }

    private static RuleSet Shuffled(IEnumerable<InferenceRule> rules, RandomSource random) => new(rules.OrderBy(_ => random.Next(1000)));

    private static int Compare(TermLanguage language, Term program)
    {
        var (system, expected) = (language.Transitions, new List<Step<Term>>());
        for (var state = program; expected.Count < MostSteps && system.Successors(state).FirstOrDefault() is { } step; state = step.To)
        {
            expected.Add(step);
        }

        var actual = system.Run(program).Take(MostSteps).ToList();
        var end = system.Evaluate(program, new() { MaxSteps = MostSteps });
        var agrees = actual.Select(step => (step.From, step.To, step.Derivation)).SequenceEqual(expected.Select(step => (step.From, step.To, step.Derivation)))
            && (end.Outcome == Outcome.Cycle || end.StepCount == expected.Count)
            && end.Last == (end.StepCount == 0 ? program : expected[(int)end.StepCount - 1].To);
        Assert.That(agrees, Is.True, () => $"{program} under {string.Join(' ', language.Rules.Rules.Select(rule => rule.Name))}");
        return expected.Count;
    }
}
