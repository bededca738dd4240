using System.Text;

namespace Semantics.Cli.Tests;

/// <summary>Seeded mutations of the examples. Every outcome is a result or a diagnostic.</summary>
public class FuzzTests
{
    private const int Rounds = 150;

    private static readonly string[] Insertions =
    [
        "(", ")", "{", "}", "[", "]", ";", ",", ".", ":", "=", "-", "*", "'", "\"", "\\", "\n", "/*", "{-", "->", "end", "let", "if", "0", "99999999999999999999", "x", "\u0001", "😀", "λ",
    ];

    [TestCase("eab")]
    [TestCase("arith")]
    [TestCase("l1")]
    [TestCase("minhs")]
    [TestCase("delta")]
    [TestCase("ayed")]
    public void A_mutated_example_gives_a_result_or_a_diagnostic(string language)
    {
        var examples = Directory.GetFiles(Repository.PathOf($"examples/{language}")).Order(StringComparer.Ordinal).Select(File.ReadAllText).ToList();
        var random = new RandomSource(7);
        string[] commands = ["eval", "eval", "trace", "derive"];
        var statuses = new HashSet<int>();
        for (var round = 0; round < Rounds; round++)
        {
            var text = Mutated(random.Pick(examples), random);
            var run = ToolRun.WithInput(Encoding.UTF8.GetBytes(text), random.Pick(commands), "-", "--lang", language, "--max-steps", "200", "--max-cells", "10000");
            Assert.That(run.Status == 0 || (run.Status is 1 or 3 && run.Error.Contains("error ", StringComparison.Ordinal)), Is.True, () => $"{text}\n{run}");
            statuses.Add(run.Status);
        }

        Assert.That(statuses, Is.SupersetOf(new[] { 0, 1 }));
    }

    private static string Mutated(string text, RandomSource random)
    {
        for (var edits = 1 + random.Next(3); edits > 0 && text.Length > 0; edits--)
        {
            var start = random.Next(text.Length);
            var length = Math.Min(1 + random.Next(8), text.Length - start);
            text = random.Next(5) switch
            {
                0 => text.Remove(start, length),
                1 => text.Insert(start, random.Pick(Insertions)),
                2 => text.Insert(random.Next(text.Length), text.Substring(start, length)),
                3 => text[..start],
                _ => WithWordsSwapped(text.Split(' '), random),
            };
        }

        return text;
    }

    private static string WithWordsSwapped(string[] words, RandomSource random)
    {
        var (i, j) = (random.Next(words.Length), random.Next(words.Length));
        (words[i], words[j]) = (words[j], words[i]);
        return string.Join(' ', words);
    }
}
