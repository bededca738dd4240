using System.Text.Json.Nodes;
using Json.Schema;
using static Semantics.Rendering.Tests.Examples;

namespace Semantics.Rendering.Tests;

public class JsonTests
{
    private static readonly JsonSchema Schema = JsonSchema.FromFile(Repository.PathOf("docs/semantics.schema.json"));
    private static readonly string[] Kinds = ["derivation", "failure", "trace", "graph", "rules"];

    [Test]
    public void A_trace_is_one_line_with_its_outcome_result_and_steps()
    {
        var text = Run("let x = 1 + 2 in x end").Render(Format.Json);
        Assert.That(text.Count('\n'), Is.EqualTo(1));
        AssertHolds(JsonNode.Parse(text), JsonNode.Parse("""
            {"outcome":"value","result":"3","steps":[{"rules":["eleti","esumaf"],"to":"let x = 3 in x end"},{"rules":["eletf"],"to":"3"}]}
            """));
    }

    [Test]
    public void A_derivation_comes_back_with_its_judgments_arguments_and_places()
    {
        var program = Examples.Eab.ParseAll(new("1;\n  let x = 1 in\n x end", "two.eab")).Last().Value;
        var body = SemanticsJson.ReadDerivation(Examples.Eab.DeriveType(program).Render(Format.Json)).Value.Premises[1];
        Assert.That((body.Rule, body.Conclusion.Judgment.Name), Is.EqualTo(("tvar", "typing")));
        Assert.That(body.Conclusion.Arguments, Is.EqualTo(new[] { "x : Nat", "x", "Nat" }));
        Assert.That((body.Span!.ToString(), body.Span.Start, body.Span.Text), Is.EqualTo(("two.eab(3,2)", 19, "x")));
    }

    [Test]
    public void All_that_is_written_fits_the_schema_and_is_written_again_the_same()
    {
        var document = EveryLanguage().Add(AwkwardTree).Add(AwkwardTrace).Add(AwkwardRules).Add(Run("2 * 6 + true")).Add(Run(Let).ToDerivation())
            .Add(new Countdown().Graph(9, new() { MaxStates = 4 })).Add(new Countdown().Trace(9, new() { MaxTraceSteps = 2 }));
        foreach (var line in document.Render(Format.Json).Split('\n')[..^1])
        {
            Assert.That(Schema.Evaluate(JsonNode.Parse(line)).IsValid, line);
            Assert.That(Reread(line, (string)JsonNode.Parse(line)!["kind"]!, Format.Json).Value, Is.EqualTo(line + "\n"));
        }
    }

    [Test]
    public void What_is_read_back_looks_as_it_did()
    {
        var (trace, failure) = (Run("let x = 2 in pred x + true"), Typing("suc (1 + true)").Failure!);
        Assert.That(SemanticsJson.ReadTrace(trace.Render(Format.Json)).Value.Render(Format.Outline), Is.EqualTo(trace.Render(Format.Outline)));
        Assert.That(SemanticsJson.ReadFailure(failure.Render(Format.Json)).Value.Render(), Is.EqualTo(failure.Render()));
        Assert.That(SemanticsJson.ReadDerivation(AwkwardTree.Render(Format.Json)).Value.Render(), Is.EqualTo(AwkwardTree.Render()));
    }

    /// <summary>These files stand for those that users have saved. They are never to be written again.</summary>
    [Test]
    public void A_file_of_version_1_opens_whole([ValueSource(nameof(Kinds))] string kind)
    {
        var saved = Saved(kind);
        var again = Reread(saved, kind, Format.Json);
        Assert.That(again.Diagnostics, Is.Empty);
        Assert.That(Schema.Evaluate(JsonNode.Parse(saved)).IsValid);
        var expected = JsonNode.Parse(saved)!.AsObject();
        expected.Remove("version");
        AssertHolds(JsonNode.Parse(again.Value), expected);
    }

    [Test]
    public void The_sizes_of_other_formats_do_not_cut_json() =>
        Assert.That(LetTyping.Render(Format.Json, new() { MaxNodes = 1, MaxTermLength = 1, Ascii = true }), Is.EqualTo(LetTyping.Render(Format.Json)));

    [Test]
    public void What_is_elided_is_marked_and_warned_of_and_steps_keep_their_rules()
    {
        var text = Run(Let).Render(Format.Json, new() { MaxJsonLength = 10 });
        var read = SemanticsJson.ReadTrace(text);
        Assert.That(Schema.Evaluate(JsonNode.Parse(text)).IsValid);
        Assert.That((bool)JsonNode.Parse(text)!["steps"]![2]!["elided"]!);
        Assert.That(read.Diagnostics.Select(warning => (warning.Code, warning.Severity)), Is.EqualTo(new[] { ("JSN003", Severity.Warning) }));
        Assert.That(read.Value.Steps.ElementAt(2).Rules, Is.EqualTo(new[] { "eisz", "eprodi", "esumaf" }));
    }

    [TestCase("", "(1,1): error JSN001: this is not one well-formed JSON value")]
    [TestCase("{\n\"ñ\": ]", "(2,6): error JSN001: this is not one well-formed JSON value")]
    [TestCase("[]", "the document must be an object")]
    [TestCase("{}", "the document lacks the member \"version\"")]
    [TestCase("""{"version":2}""", "JSN002: the document has version 2")]
    [TestCase("""{"version":1,"kind":"trace"}""", "has the kind `trace`, but `derivation` is expected")]
    [TestCase("""{"version":1,"kind":"\ud800"}""", "`kind` holds half of a surrogate pair")]
    [TestCase("""{"version":1,"kind":"derivation","root":0}""", "`root` must be the index of a node")]
    [TestCase("""{"version":1,"kind":"derivation","sources":[{"offset":2000000000}]}""", "`sources[0].offset` must be a whole number from 0 to")]
    [TestCase(
        """{"version":1,"kind":"derivation","judgments":[{"name":"j","notation":"j","positions":[]}],"nodes":[{"rule":"r","judgment":"j","arguments":[],"premises":[0]}]}""",
        "`nodes[0].premises[0]` must be the index of an earlier node")]
    public void A_bad_file_gets_a_diagnostic(string json, string expected) => Assert.That(SemanticsJson.ReadDerivation(json).Diagnostics.Single().ToString(), Does.Contain(expected));

    [Test]
    public void Deep_nesting_gets_a_diagnostic() => Assert.That(SmallStack.Run(() => SemanticsJson.ReadTrace(new string('[', 100_000))).Diagnostics.Single().Code, Is.EqualTo("JSN001"));

    [Test]
    public void No_damage_to_a_file_makes_reading_or_showing_it_throw([ValueSource(nameof(Kinds))] string kind)
    {
        var random = new Random(1);
        string[] replacements = ["null", "-1", "1", "99999", "1.5", "\"\"", "\"{7}\"", "[]", "[null]", "{}", "true"];
        var refused = 0;
        for (var i = 0; i < 200; i++)
        {
            var document = JsonNode.Parse(Saved(kind))!;
            var parts = Parts(document).Skip(1).ToList();
            parts[random.Next(parts.Count)].ReplaceWith(JsonNode.Parse(replacements[random.Next(replacements.Length)]));
            refused += Reread(document.ToJsonString(), kind, i % 2 == 0 ? Format.Text : Format.Json).Succeeded ? 0 : 1;
        }

        Assert.That(refused, Is.InRange(50, 199));
    }

    private static string Saved(string kind) => File.ReadAllText(Repository.PathOf($"tests/Semantics.Rendering.Tests/Version1/{kind}.json"));

    private static Result<string> Reread(string json, string kind, Format format) => kind switch
    {
        "derivation" => SemanticsJson.ReadDerivation(json).Select(read => read.Render(format)),
        "failure" => SemanticsJson.ReadFailure(json).Select(read => read.Render(format)),
        "trace" => SemanticsJson.ReadTrace(json).Select(read => read.Render(format)),
        "graph" => SemanticsJson.ReadGraph(json).Select(read => read.Render(format)),
        _ => SemanticsJson.ReadRules(json).Select(read => read.Render(format)),
    };

    private static IEnumerable<JsonNode> Parts(JsonNode? node) => node switch
    {
        JsonObject members => members.SelectMany(member => Parts(member.Value)).Prepend(node),
        JsonArray items => items.SelectMany(Parts).Prepend(node),
        _ => node is null ? [] : [node],
    };

    /// <summary>All of <paramref name="expected"/> is in <paramref name="actual"/>, whose objects may have more members.</summary>
    private static void AssertHolds(JsonNode? actual, JsonNode? expected)
    {
        switch (expected)
        {
            case JsonObject members:
                members.ToList().ForEach(member => AssertHolds(actual?[member.Key], member.Value));
                break;
            case JsonArray items:
                Assert.That(actual?.AsArray().Count, Is.EqualTo(items.Count), items.GetPath());
                items.Zip(actual!.AsArray()).ToList().ForEach(pair => AssertHolds(pair.Second, pair.First));
                break;
            default:
                Assert.That(actual?.ToJsonString(), Is.EqualTo(expected?.ToJsonString()), expected?.GetPath());
                break;
        }
    }
}
