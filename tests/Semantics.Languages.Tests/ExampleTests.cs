namespace Semantics.Languages.Tests;

public class ExampleTests
{
    [TestCase("eab/let.eab", "false")]
    [TestCase("eab/abstract.eab", "2")]
    [TestCase("eab/shadowing.eab", "7")]
    [TestCase("eab/stuck.eab", "SEM002")]
    [TestCase("arith/if.arith", "false")]
    [TestCase("arith/numbers.arith", "true")]
    [TestCase("arith/several.f", "false 2 4 true")]
    [TestCase("arith/stuck.arith", "RUN001")]
    [TestCase("l1/factorial.l1", "120")]
    [TestCase("l1/gcd.l1", "21")]
    [TestCase("l1/twice.l1", "81")]
    [TestCase("l1/strict.l1", "RUN002")]
    [TestCase("minhs/factorial.minhs", "120")]
    [TestCase("minhs/power.minhs", "1024")]
    [TestCase("minhs/lazy.minhs", "1")]
    [TestCase("minhs/cycle.minhs", "RUN002")]
    public void Gives_its_values_or_error_codes(string path, string expected)
    {
        var language = Languages.Named(path.Split('/')[0]);
        var results = language.Load(File.ReadAllText(Repository.PathOf("examples/" + path))).Select(program => program.Value.Evaluate());
        Assert.That(results.Select(result => result.Succeeded ? result.Value : result.Diagnostics.Single().Code), Is.EqualTo(expected.Split(' ')));
        Assert.That(language.Extensions, Does.Contain(Path.GetExtension(path)));
    }
}
