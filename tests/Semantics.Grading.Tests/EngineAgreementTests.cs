namespace Semantics.Grading.Tests;

/// <summary>The search and the checker share only the rules, so each tests the other.</summary>
[TestFixtureSource(typeof(Corpus), nameof(Corpus.Names))]
[Parallelizable]
public class EngineAgreementTests(string name)
{
    private readonly TermLanguage language = Corpus.Language(name);
    private readonly DerivationChecker checker = new(Corpus.Language(name).Rules);

    [Test]
    public void Everything_that_the_engine_derives_is_valid()
    {
        var derivations = Corpus.Examples(language).Concat(Corpus.RandomTerms(language, 1_200, seed: 1)).SelectMany(term => Corpus.Derivations(language, term))
            .Concat(language.Generators.Typings().Sample(seed: 2).Take(300).Select(typed => typed.Derivation))
            .ToList();
        var unused = language.Rules.Rules.Select(rule => rule.Name).Except(derivations.SelectMany(derivation => derivation.Nodes()).Select(node => node.Rule));

        using (Assert.EnterMultipleScope())
        {
            Assert.That(derivations.SelectMany(derivation => checker.Check(derivation)).Select(mistake => $"{mistake.Node}: {mistake}").Take(5), Is.Empty);

            // Membership of this category is never a node of a derivation.
            Assert.That(unused.Where(rule => !rule.StartsWith("NV-", StringComparison.Ordinal)), Is.Empty);
        }
    }

    [Test]
    public void Whole_runs_of_the_examples_are_valid()
    {
        var runs = Corpus.Examples(language).Select(program => language.Trace(program, new() { MaxTraceSteps = 150 }).ToDerivation()).ToList();

        Assert.That(runs, Is.Not.Empty);
        Assert.That(runs.SelectMany(run => checker.Check(run)).Select(mistake => $"{mistake.Node}: {mistake}"), Is.Empty);
    }

    [Test]
    public void A_node_is_valid_whatever_its_conclusion_calls_its_bound_variables()
    {
        var fresh = 0;
        var renamed =
            from term in Corpus.RandomTerms(language, 200, seed: 3)
            from derivation in Corpus.Derivations(language, term)
            from node in derivation.Nodes().Take(8)
            select node.Conclusion.Judgment[[.. node.Conclusion.Arguments.Select(argument => argument is Term part ? Rename(part) : argument)]].By(node.Rule, node.Premises);

        Assert.That(renamed.SelectMany(node => checker.Check(node)).Select(mistake => $"{mistake.Node}: {mistake}").Take(5), Is.Empty);

        Term Rename(Term term) => term switch
        {
            Binder(var variable, var body) when variable.Sort.Variable($"r{fresh++}") is var other => other.Dot(Rename(body.With(variable, other))),
            Node node => node.Operator[[.. node.Arguments.Select(Rename)]],
            _ => term,
        };
    }

    [Test]
    public void A_false_conclusion_is_never_accepted()
    {
        var random = new RandomSource(4);
        var nodes = Corpus.RandomTerms(language, 200, seed: 4).SelectMany(term => Corpus.Derivations(language, term)).SelectMany(derivation => derivation.Nodes()).ToList();
        var donors = nodes.SelectMany(node => node.Conclusion.Arguments.OfType<Term>()).SelectMany(term => term.Subterms()).Where(term => term.Size < 4).Distinct().GroupBy(term => term.Sort).ToDictionary(sort => sort.Key, sort => sort.ToList());
        var rejected = 0;
        for (var i = 0; i < 1_000; i++)
        {
            var node = random.Pick(nodes);
            object?[] arguments = [.. node.Conclusion.Arguments];
            var position = random.Next(arguments.Length);
            arguments[position] = arguments[position] is Term term ? WithOnePartReplaced(term) : (int)arguments[position]! + 1;
            var claim = node.Conclusion.Judgment[arguments];
            var isAccepted = checker.Check(claim.By(node.Rule, node.Premises)).Count == 0;
            rejected += isAccepted ? 0 : 1;
            Assert.That(!isAccepted || Corpus.IsTrue(language, claim), $"{claim} by {node.Rule}");
        }

        Assert.That(rejected, Is.GreaterThan(450));

        Term WithOnePartReplaced(Term term)
        {
            var countdown = random.Next(term.Subterms().Count());
            return term.Rewrite(part => countdown-- == 0 && donors.TryGetValue(part.Sort, out var others) ? random.Pick(others) : part);
        }
    }
}
