using Semantics.Eab;
using Semantics.MinHs;

namespace Semantics.Testing.Tests;

public class PluginTests
{
    private static readonly TermLanguage Eab = EabLanguage.Definition;

    [Test]
    public Task Derivation() => Verify(Eab.DeriveType(Parse("let x = 1 in x + 2 end")).Value);

    [Test]
    public Task Derivation_with_a_side_condition() => Verify(Eab.Rules.Derive(EabSyntax.Steps[Parse("suc pred 3")]));

    [Test]
    public Task Derivation_of_a_run() => Verify(Eab.Trace(Parse("1 + 2 + 3")).ToDerivation());

    [Test]
    public Task Failure() => Verify(Eab.DeriveType(Parse("iszero (1 + true)")).Failure);

    [Test]
    public Task Trace() => Verify(Eab.Trace(Parse("let x = 1 + 2 in iszero x end")));

    [Test]
    public Task Stuck_trace() => Verify(Eab.Trace(Parse("2 * 6 + true")));

    [Test]
    public Task Evaluation() => Verify(Eab.Transitions.Evaluate(Parse("2 * 6")));

    [Test]
    public Task Graph() => Verify(Eab.Transitions.Graph(Parse("1 + 2 + 3")));

    [Test]
    public Task Term() => Verify(Parse("(1 + (2)) * 3"));

    [Test]
    public Task Result() => Verify(MinHsLanguage.Definition.Parse("lam x :: Nat => x").Then(term => MinHsLanguage.Definition.TypeOf(term)));

    [Test]
    public Task Diagnostics() => Verify(Eab.Parse("1 # 2").Diagnostics);

    [Test]
    public Task Members_of_another_object() => Verify(new { Term = Parse("1 + 2"), Type = Eab.DeriveType(Parse("1 + 2")), Values = new[] { Eab.Evaluate(Parse("1 + 2")) } });

    [Test]
    public void A_second_initialization_is_refused() => Assert.That(VerifySemantics.Initialize, Throws.InvalidOperationException);

    private static Term Parse(string program) => Eab.Parse(program).Value;
}
