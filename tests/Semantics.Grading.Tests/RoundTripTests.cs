using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Semantics.Grading.Tests;

/// <summary>What the tool prints is graded right, and stops being so when it is spoilt.</summary>
[TestFixtureSource(typeof(Corpus), nameof(Corpus.Names))]
[Parallelizable]
public partial class RoundTripTests(string name)
{
    private const int Rounds = 200;

    private readonly TermLanguage language = Corpus.Language(name);

    [Test]
    public void Printed_derivations_are_correct()
    {
        foreach (var (derivation, index) in Derivations(seed: 6).Select((derivation, index) => (derivation, index)))
        {
            var text = derivation.Render(index % 5 == 0 ? Format.Json : Format.Linear, new() { Ascii = index % 2 == 0 });
            var verdict = language.Grade(text).Value;
            Assert.That(verdict.Messages(), Is.Empty, text);
            Assert.That(verdict.Conclusions, Is.EqualTo(new[] { derivation.Conclusion }), text);
        }
    }

    [Test]
    public void Printed_traces_are_correct()
    {
        foreach (var (trace, index) in Traces(seed: 7).Select((trace, index) => (trace, index)))
        {
            var text = trace.Render(index % 3 == 0 ? Format.Json : Format.Text, new() { Ascii = index % 2 == 0, MaxTermLength = 100_000 });
            var verdict = language.Grade(text).Value;
            Assert.That(verdict.Messages(), Is.Empty, text);
            Assert.That(verdict.Conclusions, Is.EqualTo(new[] { trace.ToDerivation().Conclusion }), text);
        }
    }

    [Test]
    public void What_is_printed_for_several_programs_is_correct()
    {
        var traces = Traces(seed: 8).Where(trace => trace.IsMaximal).Take(20).ToList();
        string[] texts = [.. new[] { Format.Text, Format.Json }.Select(format => string.Concat(traces.Select(trace => trace.Render(format, new() { MaxTermLength = 100_000 })))), string.Concat(traces.Select(trace => trace.ToDerivation().Render(Format.Linear)))];

        Assert.That(texts.Select(text => language.Grade(text).Value).Select(verdict => (verdict.Messages(), verdict.Conclusions.Count)), Is.All.EqualTo(("", 20)));
    }

    [Test]
    public void Every_spoilt_derivation_is_caught_at_its_line()
    {
        var random = new RandomSource(9);
        var caught = new HashSet<int>();
        foreach (var derivation in Derivations(seed: 9).Where(derivation => derivation.Size > 1))
        {
            var lines = derivation.Render(Format.Linear, new() { Ascii = random.OneIn(2) }).TrimEnd().Split('\n').Select(line => NumberedLine().Match(line)).ToList();
            var (index, mutation) = (random.Next(lines.Count), random.Next(7));
            var (statement, rule, cited) = (lines[index].Groups["statement"].Value, lines[index].Groups["rule"].Value, lines[index].Groups["cited"].Value);
            var isAboutValues = lines.Exists(line => line.Groups["statement"].Value.EndsWith(" value", StringComparison.Ordinal));
            var otherRule = random.Pick(language.Rules.Rules).Name;
            var spoilt = mutation switch
            {
                0 => $"{statement}  (x{rule}) {cited}",
                1 when otherRule != rule && !otherRule.Any(c => c > 127) => $"{statement}  ({otherRule}) {cited}",
                2 => $"{statement}  ({rule}) {index + 1 + random.Next(3)}, {cited}",
                3 when cited.Length > 0 && !isAboutValues => $"{statement}  ({rule}) {string.Join(',', cited.Split(',').Skip(1))}",
                4 when index > 0 && !isAboutValues => $"{statement}  ({rule}) {cited} {1 + random.Next(index)}",
                5 when cited.Split(", ") is [var first, var second] && first != second => $"{statement}  ({rule}) {second}, {first}",
                6 when Falsified(statement, random) is { } falsehood => $"{falsehood}  ({rule}) {cited}",
                _ => null,
            };
            if (spoilt is not null)
            {
                var text = string.Join('\n', lines.Select((line, i) => i == index ? $"{index + 1}. {spoilt}" : line.Value));
                var wrongLines = language.Grade(text).Value.Mistakes.Select(mistake => mistake.Line).ToList();

                // A changed statement also fails the lines that rely on it. Any other slip stays in its line.
                Assert.That(mutation == 6 ? wrongLines.Take(1) : wrongLines, Is.EqualTo(new[] { index + 1 }), text);
                caught.Add(mutation);
            }
        }

        Assert.That(caught, Has.Count.EqualTo(7));
    }

    [Test]
    public void Every_spoilt_trace_is_caught()
    {
        var random = new RandomSource(10);
        var traces = Traces(seed: 10).Where(trace => trace.Steps.Count() > 1 && trace.Outcome != Outcome.Cycle).ToList();
        foreach (var trace in traces)
        {
            var lines = trace.Render(Format.Linear).Split('\n');
            var index = 1 + random.Next(trace.Steps.Count() - 1);
            var json = JsonNode.Parse(trace.Render(Format.Json))!;
            json["steps"]!.AsArray().RemoveAt(index - 1);
            using (Assert.EnterMultipleScope())
            {
                Assert.That(Summary([.. lines[..index], .. lines[(index + 1)..]]), Is.EqualTo($"{index + 1} SkippedStep"));
                Assert.That(Summary([.. lines[..(index + 1)], .. lines[index..]]), Is.EqualTo($"{index + 2} WrongStep"));
                Assert.That(Summary([.. lines[..index], lines[index + 1], lines[index], .. lines[(index + 2)..]]), Does.StartWith($"{index + 1} SkippedStep"));
                Assert.That(Summary([json.ToJsonString()]), Does.StartWith("SkippedStep"));
            }
        }

        Assert.That(traces, Has.Count.GreaterThan(5));

        string Summary(string[] lines) => language.Grade(string.Join('\n', lines)).Value.Summary();
    }

    [Test]
    public void Any_damage_gives_a_verdict_or_a_diagnostic_and_never_proves_a_falsehood()
    {
        string[] scraps = ["(", ")", "[", "]", "{", "}", ",", ":", "->", "→", "⊢", "|-", "*", "1", "0.", "99999999999", " ", "\n", "\r", "x", "true", "//", "/*", "\"", "\\", "\0", "\uD83D", "value", "^", "null", "by"];
        var random = new RandomSource(11);
        string[] texts =
        [
            .. Derivations(seed: 11).Where(derivation => derivation.Size < 8).Select(derivation => derivation.Render(random.OneIn(4) ? Format.Json : Format.Linear, new() { Ascii = random.OneIn(2) })),
            .. Traces(seed: 11).Where(trace => trace.Steps.Count() < 4).Select(trace => trace.Render(random.OneIn(4) ? Format.Json : Format.Text)),
        ];
        var correct = 0;
        for (var i = 0; i < Rounds; i++)
        {
            var text = random.Pick(texts);
            for (var edits = 1 + random.Next(2); edits > 0; edits--)
            {
                var at = random.Next(text.Length + 1);
                text = text[..at] + (random.OneIn(3) ? "" : random.Pick(scraps)) + text[Math.Min(text.Length, at + (random.OneIn(10) ? 40 : random.Next(3)))..];
            }

            Result<Verdict> result = null!;
            Assert.That(() => result = language.Grade(text, new() { Limits = new() { MaxCells = 2_000 } }), Throws.Nothing, text);
            Assert.That(result.Succeeded ? result.Value.Mistakes.Select(mistake => mistake.ToDiagnostic().Format()) : [result.ToString()], Is.All.Not.Empty);
            if (result is { Succeeded: true, Value.IsCorrect: true })
            {
                correct++;
                Assert.That(result.Value.Conclusions.All(conclusion => Corpus.IsTrue(language, conclusion)), text);
            }
        }

        Assert.That(correct, Is.InRange(1, Rounds / 2));
    }

    [GeneratedRegex(@"^\d+\. (?<statement>.*?)  +\((?<rule>[^ ]+)\) ?(?<cited>[\d, ]*?)( +//.*)?$")]
    private static partial Regex NumberedLine();

    [GeneratedRegex(@"\b(\d+|true|false|Nat|Bool|int|bool)\b")]
    private static partial Regex Atom();

    /// <summary>The statement with one atom changed, if the search finds that it is then false.</summary>
    private string? Falsified(string statement, RandomSource random)
    {
        if (Atom().Matches(statement).ToList() is not [_, ..] atoms)
        {
            return null;
        }

        var atom = random.Pick(atoms);
        var other = atom.Value switch { "true" => "false", "false" => "true", "Nat" => "Bool", "Bool" => "Nat", "int" => "bool", "bool" => "int", var digits => "1" + digits };
        var changed = statement[..atom.Index] + other + statement[(atom.Index + atom.Length)..];
        return language.Grade($"1. {changed}  (crt1)").Value.Conclusions is [var read] && !Corpus.IsTrue(language, read) ? changed : null;
    }

    private IEnumerable<Term> Terms(long seed) => Corpus.RandomTerms(language, 60, seed).Concat(Corpus.Examples(language).Where(program => program.Size < 40).Take(8));

    private IEnumerable<Derivation> Derivations(long seed) => Terms(seed).SelectMany(term => Corpus.Derivations(language, term));

    private IEnumerable<Trace<Term>> Traces(long seed) => Terms(seed).Select(term => Corpus.ShortTrace(language, term));
}
