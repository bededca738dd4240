using System.Text.Json;
using Semantics.Cli;

namespace Semantics.Metatheory.Tests;

public class TestCommandTests
{
    [Test]
    public void The_seed_and_the_number_of_cases_are_used_and_shown()
    {
        var (status, output, error) = Run("test --lang eab --seed 42 --cases 25");

        using var all = Assert.EnterMultipleScope();
        Assert.That((status, error), Is.EqualTo((0, "")));
        Assert.That(output, Does.StartWith("eab: 12 tested, with seed 42\n").And.Match(@"\nprogress +tested +25 "));
        Assert.That(output, Is.EqualTo(Run("test --lang eab --seed 42 --cases 25").Output).And.Not.EqualTo(Run("test --lang eab --seed 43 --cases 25").Output.Replace("43", "42", StringComparison.Ordinal)));
    }

    [Test]
    public void A_refuted_property_gives_status_1_and_its_counterexample_as_JSON()
    {
        var (status, output, _) = Run("test --lang eab --property termination --max-steps 1 --format json");
        using var json = JsonDocument.Parse(output);
        var property = json.RootElement.GetProperty("properties").EnumerateArray().Single();

        using var all = Assert.EnterMultipleScope();
        Assert.That((status, output.Count(letter => letter == '\n'), json.RootElement.GetProperty("ok").GetBoolean()), Is.EqualTo((1, 1, false)));
        Assert.That(property.GetProperty("outcome").GetString(), Is.EqualTo("refuted"));
        Assert.That(property.GetProperty("counterexample").GetProperty("case").GetString(), Is.EqualTo("suc suc 0"));
        Assert.That(property.GetProperty("counterexample").GetProperty("derivations").GetArrayLength(), Is.EqualTo(1));
    }

    [Test]
    public void Ascii_covers_the_whole_report() => Assert.That(Run("test --lang l1 --cases 1 --ascii").Output, Does.Contain("OP!=").And.Match("^[\n -~]*$"));

    [Test]
    public void Progress_is_drawn_in_a_terminal_and_wiped() =>
        Assert.That(Run("test --lang arith --cases 5", isTerminal: true).Error, Does.StartWith("\r[1/11] determinism: ").And.Contain("\r[11/11] ").And.Match("\r +\r$"));

    [TestCase("test", "no language is given")]
    [TestCase("test --lang eab --cases 0", "--cases needs a whole number from 1")]
    [TestCase("test --lang eab --seed x", "--seed needs a whole number")]
    [TestCase("test --lang eab --format svg", "its formats are text and json")]
    [TestCase("test --lang l1 --property termination", "its properties are determinism, ")]
    [TestCase("test program.eab", "reads none")]
    public void Wrong_usage_is_explained(string line, string message)
    {
        var (status, output, error) = Run(line);

        using var all = Assert.EnterMultipleScope();
        Assert.That((status, output), Is.EqualTo((2, "")));
        Assert.That(error, Does.Contain(message));
    }

    private static (int Status, string Output, string Error) Run(string line, bool isTerminal = false)
    {
        using StringWriter output = new(), error = new();
        var status = Tool.Run(line.Split(' '), new(() => Stream.Null, output, error) { ShowsProgress = isTerminal });
        return ((int)status, output.ToString(), error.ToString());
    }
}
