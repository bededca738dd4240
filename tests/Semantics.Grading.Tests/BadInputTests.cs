using System.Text.Json.Nodes;

namespace Semantics.Grading.Tests;

public class BadInputTests
{
    private static readonly TermLanguage Eab = Corpus.Language("eab");

    [TestCase("", "SYN004")]
    [TestCase("// only this\n", "SYN004")]
    [TestCase("{\"version\": 1, ", "JSN001")]
    [TestCase("{\"version\": 1, \"kind\": \"rules\"}", "JSN001")]
    [TestCase("{\"version\": 1, \"kind\": \"derivation\", \"root\": 0}", "JSN001")]
    [TestCase("{\"\\ud800\": 1}", "JSN001")]
    [TestCase("{\"version\": 2}", "JSN002")]
    public void There_is_no_verdict_on(string answer, string code) =>
        Assert.That(Eab.Grade(answer).Diagnostics.Select(diagnostic => (diagnostic.Code, diagnostic.Span is not null)), Is.EqualTo(new[] { (code, true) }));

    [Test]
    public void A_question_that_cannot_be_asked_is_no_mistake_of_the_answer()
    {
        using (Assert.EnterMultipleScope())
        {
            Assert.That(Eab.Grade("1", new() { Against = "1 +" }).Diagnostics.Single().Code, Is.EqualTo("GRD011"));
            Assert.That(Eab.Grade("1", new() { Judgment = JudgmentKind.BigStep }).Diagnostics.Single().Message, Is.EqualTo("the language eab has no big-step rules"));
        }
    }

    [TestCase("nodes/2/premises/0", "2", "nodes[2]: it cites itself")]
    [TestCase("nodes/2/premises/0", "1", "nodes[2]: premise 1 does not match: rule tsum needs `⊢ 1 : Nat`, but nodes[1] is `⊢ 2 : Nat`")]
    [TestCase("nodes/0/rule", "\"tone\"", "nodes[0]: there is no such rule as `tone`")]
    [TestCase("nodes/0/judgment", "\"kinding\"", "nodes[0]: cannot be read: the language has no judgment `kinding` with 3 positions")]
    [TestCase("nodes/2/arguments/2", "\"Bool\"", "nodes[2]: the conclusion does not match: rule tsum gives `⊢ 1 + 2 : Nat`, not `⊢ 1 + 2 : Bool`")]
    public void A_spoilt_json_derivation(string path, string value, string message)
    {
        var mistake = Eab.Grade(Edited(Eab.DeriveType(Eab.Parse("1 + 2").Value).Value.Render(Format.Json), path, value)).Value.Mistakes.Single();

        Assert.That($"{mistake}", Is.EqualTo(message));
        Assert.That(mistake.Span!.Text, Does.StartWith("{\"rule\"").And.EndWith("}"));
    }

    [TestCase("outcome", "\"stuck\"", "the document: a run that stops at `6` does not have the outcome `stuck`")]
    [TestCase("result", "\"7\"", "the document: the result is not the last state, `6`")]
    [TestCase("steps/1/derivation", "0", "steps[1]: its derivation is of another step, `1 + 2 → 3`")]
    [TestCase("steps/1/rules/0", "\"eprodf\"", "steps[1]: the state is right, but the step is by esumaf, not by eprodf")]
    public void A_spoilt_json_trace(string path, string value, string message) =>
        Assert.That(Eab.Grade(Edited(Eab.Trace(Eab.Parse("1 + 2 + 3").Value).Render(Format.Json), path, value)).Value.Messages(), Is.EqualTo(message));

    [Test]
    public void A_character_outside_the_basic_plane_is_a_syntax_error() =>
        Assert.That(Eab.Grade("1. 1 + 😀 -> 3 (esumaf)").Value.Messages(), Is.EqualTo("line 1: cannot be read: the character `😀` (U+1F600) is not part of this language"));

    [Test]
    public void A_printed_failure_is_not_correct() =>
        Assert.That(Eab.Grade(Eab.DeriveType(Eab.Parse("1 + true").Value).Failure!.Render(Format.Linear)).Value.IsCorrect, Is.False);

    [Test]
    public void The_numbered_form_keeps_long_terms_whole()
    {
        var text = Eab.DeriveType(Eab.Parse($"suc 1{new string('0', 3_000)}").Value).Value.Render(Format.Linear);

        Assert.That(Eab.Grade(text).Value.Messages(), Is.Empty);
    }

    [Test]
    public void Output_that_was_cut_says_how_to_get_it_whole()
    {
        var text = Eab.DeriveType(Eab.Parse("1 + 2 + 3 + 4").Value).Value.Render(Format.Linear, new() { MaxTermLength = 10 });

        Assert.That(Eab.Grade(text).Value.Messages(), Does.Contain("--max-term-length"));
    }

    [Test]
    public void Deep_terms_and_long_answers_need_no_stack()
    {
        var deep = string.Concat(Enumerable.Repeat("suc ", 5_000));
        var chain = string.Concat(Enumerable.Range(1, 5_000).Select(line => $"{line}. |- 1 : Nat (tnum)\n"));

        Assert.That(SmallStack.Run(() => Eab.Grade($"{deep}suc 0\n{deep}1").Value.IsCorrect && Eab.Grade(chain).Value.IsCorrect), Is.True);
    }

    [TestCase("eab", "1. ((((((1)))))) + 2 -> 3 (esumaf)", "LIM002")]
    [TestCase("arith", "1. 600 value (V-NUMERIC)\n2. 601 value (V-NUMERIC)", "LIM005")]
    public void A_limit_stops_the_grading(string language, string answer, string code) =>
        Assert.That(Corpus.Language(language).Grade(answer, new() { Limits = new() { MaxNesting = 4, MaxTermSize = 1_000 } }).Diagnostics.Single().Code, Is.EqualTo(code));

    [Test]
    public void Grading_can_be_cancelled() =>
        Assert.That(() => Eab.Grade("1 + 2\n3", new() { Cancellation = new(canceled: true) }), Throws.InstanceOf<OperationCanceledException>());

    private static string Edited(string json, string path, string value)
    {
        var (document, steps) = (JsonNode.Parse(json)!, path.Split('/'));
        steps.Aggregate(document, (node, step) => (int.TryParse(step, out var index) ? node[index] : node[step])!).ReplaceWith(JsonNode.Parse(value));
        return document.ToJsonString();
    }
}
