using System.Text.RegularExpressions;

namespace Semantics.DeltaLang.Tests;

/// <summary>A slip in the shape of a routine is one error, and hides no other.</summary>
public class RecoveryTests
{
    [TestCase("for i := 1 to 2 do\n    x := y\n  x := true", "DEL103 for; DEL301 y; DEL303 true")]
    [TestCase("x := y\n  if x > 0 then\n    x := true", "DEL301 y; DEL103 if; DEL303 true")]
    [TestCase("while true do\n    if true then x := y\n  od\n  x := true", "DEL103 if; DEL301 y; DEL303 true")]
    [TestCase("if true then\n    if true then skip else skip\n  else x := y\n  fi", "DEL103 if; DEL301 y")]
    [TestCase("x := y\n  od\n  x := true", "DEL301 y; DEL104 od; DEL303 true")]
    [TestCase("x := y\n  end if\n  x := true", "DEL301 y; DEL104 end; DEL303 true")]
    [TestCase("if true do x := y fi\n  while true then x := true od", "DEL102 do; DEL301 y; DEL102 then; DEL303 true")]
    public void The_rest_of_the_routine_is_still_checked(string body, string verdict) => AssertBoth(body, verdict);

    [TestCase("for i := 1 to 2 do\n    x := i\n  for i := 'a' to 'b' do\n    skip\n  od", "DEL103 for")]
    [TestCase("for i := 1 to 2 do\n    x := i\n    od\n    x := i\n  od", "DEL104 od")]
    public void Nothing_is_blamed_on_a_shape_that_was_guessed(string body, string verdict) => AssertBoth(body, verdict);

    [Test]
    public void Leaving_any_one_word_out_of_an_example_is_one_error([Values("delta", "ayed")] string name, [Values("then", "ret", ":", "od", "fi")] string word)
    {
        var dialect = name == "ayed" ? Ayed : Delta;
        foreach (var path in Directory.GetFiles(Repository.PathOf("examples/" + name)).Where(path => !path.EndsWith("mistakes.dd", StringComparison.Ordinal)))
        {
            var text = Regex.Replace(File.ReadAllText(path), @"\{[^}]*\}|//.*", "");
            foreach (Match found in Regex.Matches(text, word == ":" ? @"(?<!where \w+ ):(?!=)" : $@"\b{word}\b"))
            {
                var damaged = text.Remove(found.Index, found.Length).Insert(found.Index, " ");
                Assert.That(dialect.Check(damaged).Diagnostics.Select(diagnostic => diagnostic.Message), Has.Exactly(1).Items.And.All.Contain($"`{word}` is missing"), damaged);
            }
        }
    }

    private static void AssertBoth(string body, string verdict)
    {
        var program = $"proc p(in/out x : int)\n  {body}\nend proc";
        Assert.That((Delta.Verdict(program), Ayed.Verdict(program)), Is.EqualTo((verdict, verdict)));
    }
}
