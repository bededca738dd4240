using System.Text;

namespace Semantics.Cli.Tests;

public class GradeTests
{
    private const string Typing = "examples/grading/typing.txt";

    [TestCase("derive", "--format", "linear")]
    [TestCase("derive", "--format", "linear", "--judgment", "step", "--ascii")]
    [TestCase("derive", "--format", "json", "--judgment", "steps")]
    [TestCase("trace", "--ascii")]
    [TestCase("trace", "--width", "30")]
    [TestCase("trace", "--format", "json")]
    public void The_tools_own_output_is_correct(params string[] command)
    {
        const string Program = "examples/grading/square.l1";
        var graded = ToolRun.WithInput(Encoding.UTF8.GetBytes(ToolRun.Of([.. command, Program]).Output), "grade", "-", "--against", Program);

        Assert.That((graded.Status, graded.Error), Is.EqualTo((0, "")));
        Assert.That(graded.Output, Does.StartWith("correct: "));
    }

    [TestCase(1, "GRD009", Typing, "--lang", "eab", "--against", "1 + 2")]
    [TestCase(1, "GRD009", Typing, "--lang", "eab", "--judgment", "step")]
    [TestCase(1, "SYN004", "-e", "", "--lang", "eab")]
    [TestCase(2, "GRD011", Typing, "--lang", "eab", "--against", "1 +")]
    [TestCase(2, "FIL001", Typing, "--against", "missing.eab")]
    [TestCase(2, "SEM006", Typing, "--lang", "delta")]
    [TestCase(2, "USE001", Typing, "--lang", "eab", "--format", "svg")]
    [TestCase(2, "USE001", "-", "--lang", "eab", "--against", "-")]
    [TestCase(3, "LIM002", Typing, "--lang", "eab", "--max-nesting", "2")]
    public void The_status_tells_a_wrong_answer_from_a_wrong_question(int status, string code, params string[] arguments)
    {
        var run = ToolRun.Of(["grade", .. arguments]);

        Assert.That(run.Status, Is.EqualTo(status));
        Assert.That(run.Error, Does.Contain($"error {code}:"));
    }

    [TestCase("1. |- año >= 2 : int (T>=)", "rule T>= has 2")]
    [TestCase("1. año : int |- 1 : bool (TINT)", "gives `año : int |- 1 : int`")]
    [TestCase("1. |- 1 ⊢ 2 : int (TINT)", "the character `⊢`")]
    public void Mistakes_are_spelled_in_ascii_if_asked(string answer, string message) =>
        Assert.That(ToolRun.Of("grade", "--lang", "l1", "--ascii", "-e", answer).Error, Does.Contain(message));

    [Test]
    public void Json_lists_each_mistake()
    {
        var verdict = ToolRun.Of("grade", "examples/grading/typing-wrong.txt", "--lang", "eab", "--format", "json").JsonLines.Single();

        Assert.That(verdict.GetProperty("ok").GetBoolean(), Is.False);
        Assert.That(
            verdict.GetProperty("mistakes").EnumerateArray().Select(mistake => $"{mistake.GetProperty("line")} {mistake.GetProperty("kind")}"),
            Is.EqualTo(new[] { "1 no-such-rule", "3 premise", "5 citation" }));
    }
}
