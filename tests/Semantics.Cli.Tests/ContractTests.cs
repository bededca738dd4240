using System.Text;

namespace Semantics.Cli.Tests;

public class ContractTests
{
    [TestCase("type", "minhs", "lam x :: Nat => x < 1", "Nat -> Bool\n")]
    [TestCase("eval", "eab", "1+2", "3\n")]
    [TestCase("eval", "l1", "-1; 2 * 3", "-1\n6\n")]
    [TestCase("eval", "arith", "if true then 1 else false", "1\n")]
    [TestCase("type", "delta", "proc main() skip end proc", "ok\n")]
    public void A_result_is_one_line_on_standard_output(string command, string language, string text, string output) =>
        Assert.That(ToolRun.Of(command, "-e", text, "--lang", language), Is.EqualTo(new ToolRun(0, output, "")));

    [Test]
    public void A_diagnostic_has_its_place_and_its_source_line() => Assert.That(
        ToolRun.WithInput(Encoding.UTF8.GetBytes("1 +\n  x"), "eval", "-", "--lang", "eab"),
        Is.EqualTo(new ToolRun(1, "", "<stdin>(2,3): error SEM005: `x` is a free variable: nothing binds it here (rule tvar)\n    x\n    ^\n")));

    [TestCase(1, "SYN001", "eval", "--lang", "eab", "-e", "1 +")]
    [TestCase(1, "SYN001", "eval", "--lang", "eab", "-e", "let x = in")]
    [TestCase(1, "SEM002", "eval", "--lang", "eab", "-e", "iszero true")]
    [TestCase(1, "RUN001", "eval", "--lang", "eab", "-e", "iszero true", "--untyped")]
    [TestCase(1, "RUN001", "trace", "--lang", "eab", "-e", "iszero true")]
    [TestCase(1, "SYN004", "eval", "--lang", "eab", "-e", "")]
    [TestCase(2, "FIL001", "eval", "missing.eab")]
    [TestCase(2, "FIL001", "eval", "examples", "--lang", "eab")]
    [TestCase(2, "FIL001", "eval", "", "--lang", "eab")]
    [TestCase(2, "FIL003", "eval", "examples/eab/let.eab", "-o", "missing/out.txt")]
    [TestCase(2, "USE001")]
    [TestCase(2, "USE001", "run", "examples/eab/let.eab")]
    [TestCase(2, "USE001", "eval", "-e", "1")]
    [TestCase(2, "USE001", "eval", "LICENSE")]
    [TestCase(2, "USE001", "eval", "--lang", "cobol", "-e", "1")]
    [TestCase(2, "USE001", "eval", "--lang", "eab")]
    [TestCase(2, "USE001", "eval", "examples/eab/let.eab", "--fast")]
    [TestCase(2, "USE001", "eval", "examples/eab/let.eab", "--max-steps", "many")]
    [TestCase(2, "USE001", "eval", "examples/eab/let.eab", "--max-steps")]
    [TestCase(2, "USE001", "derive", "examples/eab/let.eab", "--format", "pdf")]
    [TestCase(2, "USE001", "derive", "examples/eab/let.eab", "--judgment", "fair")]
    [TestCase(2, "SEM006", "derive", "examples/eab/let.eab", "--judgment", "big-step")]
    [TestCase(3, "RUN002", "eval", "--lang", "minhs", "-e", "fix(Nat, x.x)")]
    [TestCase(3, "LIM003", "eval", "examples/eab/let.eab", "--max-steps=5")]
    [TestCase(3, "LIM003", "trace", "examples/eab/let.eab", "--max-steps", "5")]
    [TestCase(3, "LIM001", "eval", "examples/eab/let.eab", "--max-source-bytes", "5")]
    public void Each_kind_of_failure_has_its_exit_status(int status, string code, params string[] arguments)
    {
        var run = ToolRun.Of(arguments);
        Assert.That((run.Status, run.Error.Contains($"error {code}: ", StringComparison.Ordinal)), Is.EqualTo((status, true)), run.Error);
    }

    [Test]
    public void A_failing_program_does_not_stop_the_rest_and_the_highest_status_counts()
    {
        var run = ToolRun.Of("eval", "--lang", "l1", "-e", "1; let rec f : int -> int = fn x : int => f x in f 0; 1 +; true + 1; 2");
        Assert.That((run.Status, run.Output), Is.EqualTo((3, "1\n2\n")));
    }

    [Test]
    public void In_json_each_program_gives_one_line()
    {
        var lines = ToolRun.Of("type", "--lang", "eab", "--format", "json", "-e", "1 + 2; iszero true; 1 +").JsonLines.ToList();
        Assert.That(lines[0].GetRawText(), Is.EqualTo("""{"ok":true,"type":"Nat"}"""));
        Assert.That(
            lines.Skip(1).Select(line => (line.GetProperty("ok").GetBoolean(), line.GetProperty("diagnostics")[0].GetProperty("column").GetInt32())),
            Is.EqualTo(new[] { (false, 15), (false, 24) }));
        Assert.That(ToolRun.Of("eval", "--lang", "eab", "--format", "json", "-e", "2 * 60").Output, Is.EqualTo("{\"ok\":true,\"value\":\"120\"}\n"));
        Assert.That(ToolRun.Of("eval", "missing.eab", "--format", "json").JsonLines.Single().GetProperty("ok").GetBoolean(), Is.False);
    }

    [Test]
    public void A_trace_in_json_lists_the_rules_of_each_step()
    {
        var trace = ToolRun.Of("trace", "examples/eab/let.eab", "--format", "json").JsonLines.Single();
        Assert.That((trace.GetProperty("outcome").GetString(), trace.GetProperty("result").GetString()), Is.EqualTo(("value", "false")));
        Assert.That(
            trace.GetProperty("steps").EnumerateArray().Select(step => string.Join(' ', step.GetProperty("rules").EnumerateArray())),
            Is.EqualTo(new[] { "eleti esumaf", "eletf", "eisz eprodi esumaf", "eisz eprodd esumaf", "eisz eprodf", "eiszs" }));
    }

    [Test]
    public void An_output_file_is_replaced_only_by_a_result()
    {
        var folder = Directory.CreateTempSubdirectory();
        try
        {
            var path = Path.Combine(folder.FullName, "out.eab");
            File.WriteAllText(path, "7");
            Assert.That(ToolRun.Of("eval", "--lang", "eab", "-e", "1 +", "-o", path).Status, Is.EqualTo(1));
            Assert.That(ToolRun.Of("eval", path, "-o", path).Status, Is.EqualTo(2));
            Assert.That(File.ReadAllText(path), Is.EqualTo("7"));
            Assert.That(ToolRun.Of("eval", "--lang", "eab", "-e", "1 + 1", "-o", path), Is.EqualTo(new ToolRun(0, "", "")));
            Assert.That((File.ReadAllText(path), folder.GetFiles().Length), Is.EqualTo(("2\n", 1)));
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    [Test]
    public void The_tools_list_of_languages_agrees_with_the_languages()
    {
        Assert.That(Languages.All.Select(entry => entry.Load().Name), Is.EqualTo(Languages.All.Select(entry => entry.Name)));
        Assert.That(Languages.All.SelectMany(entry => entry.Load().Extensions).Distinct(), Is.EqualTo(Languages.All.SelectMany(entry => entry.Extensions)));
    }
}
