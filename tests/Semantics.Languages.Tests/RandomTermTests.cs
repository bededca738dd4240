using System.Text;

namespace Semantics.Languages.Tests;

[TestFixture("eab")]
[TestFixture("arith")]
[TestFixture("arith-branches-first")]
[TestFixture("l1")]
[TestFixture("minhs")]
public class RandomTermTests(string name)
{
    private readonly TermLanguage language = Languages.Named(name);

    [Test]
    public void Printing_and_then_parsing_gives_the_same_term()
    {
        foreach (var term in Terms(seed: 1, count: 1000))
        {
            var text = term.ToString();
            Assert.That(Ascii.IsValid(text), text);
            Assert.That(Parse(text), Is.EqualTo(term), text);
        }
    }

    [Test]
    public void The_abstract_form_parses_to_the_same_term()
    {
        foreach (var term in Terms(seed: 2, count: 300))
        {
            Assert.That(Parse(term.ToAbstractString()), Is.EqualTo(term), term.ToAbstractString());
        }
    }

    [Test]
    public void No_printed_pair_of_parentheses_can_be_removed()
    {
        foreach (var term in Terms(seed: 3, count: 500))
        {
            var text = term.ToString();
            foreach (var (open, close) in Pairs(text))
            {
                // The notes write the type of a recfun in parentheses, so those belong to its notation.
                if (!(text[..open].Split(' ') is [.., var keyword, _, "::", ""] && keyword.EndsWith("recfun", StringComparison.Ordinal)))
                {
                    Assert.That(Parse($"{text[..open]} {text[(open + 1)..close]} {text[(close + 1)..]}"), Is.Not.EqualTo(term), $"at {open} of {text}");
                }
            }
        }
    }

    [Test]
    public void A_term_has_one_step_at_most_and_a_value_has_none()
    {
        foreach (var term in Terms(seed: 4, count: 500))
        {
            Assert.That(language.Transitions.Successors(term).Count(), Is.AtMost(language.Transitions.IsFinal(term) ? 0 : 1), term.ToString());
        }
    }

    [Test]
    public void Every_failure_has_a_place_and_shows_no_metavariable()
    {
        foreach (var term in Terms(seed: 5, count: 300).Select(term => Parse(term.ToString())!))
        {
            IEnumerable<Diagnostic> errors = [.. language.TypeOf(term).Diagnostics, .. language.Evaluate(term, new() { MaxSteps = 200 }).Diagnostics];
            foreach (var error in errors)
            {
                Assert.That(error.Span, Is.Not.Null, $"{term}: {error}");
                Assert.That(error.Message, Does.Not.Contain("the form"), term.ToString());
            }
        }
    }

    [Test]
    public void Evaluation_agrees_with_single_steps_and_with_big_steps()
    {
        foreach (var term in Terms(seed: 6, count: 300))
        {
            var evaluation = language.Transitions.Evaluate(term, new() { MaxSteps = 50 });
            var state = term;
            for (var i = 0; i < evaluation.StepCount; i++)
            {
                state = language.Transitions.Successors(state).Single().To;
            }

            Assert.That(evaluation.Last, Is.EqualTo(state), term.ToString());
            if (language.BigStep is { } bigStep)
            {
                Assert.That(language.Rules.DeriveAll(bigStep[term]).Select(each => each.Conclusion.Output), Is.EqualTo(evaluation.Outcome == Outcome.Value ? new[] { state } : []), term.ToString());
            }
        }
    }

    private static IEnumerable<(int Open, int Close)> Pairs(string text)
    {
        var open = new Stack<int>();
        for (var i = 0; i < text.Length; i++)
        {
            if (text[i] == '(')
            {
                open.Push(i);
            }
            else if (text[i] == ')')
            {
                yield return (open.Pop(), i);
            }
        }
    }

    private Term? Parse(string text) => language.Parse(language.Programs, text) is { Succeeded: true } parsed ? parsed.Value : null;

    private IEnumerable<Term> Terms(int seed, int count)
    {
        var terms = new RandomTerms(language, seed);
        return Enumerable.Range(0, count).Select(_ => terms.Next());
    }
}
