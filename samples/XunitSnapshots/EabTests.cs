using Semantics;
using Semantics.Eab;
using Semantics.Testing;

namespace XunitSnapshots;

public class EabTests
{
    // begin-snippet: verify-snapshots
    private static readonly TermLanguage Eab = EabLanguage.Definition;

    [Fact]
    public Task Typing() => Verify(Eab.DeriveType(Eab.Parse("let x = 1 in x + 2 end").Value));

    [Fact]
    public Task Steps() => Verify(Eab.Trace(Eab.Parse("let x = 1 + 2 in iszero x end").Value));

    [Fact]
    public Task TypeError() => Verify(Eab.DeriveType(Eab.Parse("iszero (1 + true)").Value).Failure);
    // end-snippet

    [Fact]
    public void Assertions()
    {
        // begin-snippet: plain-assertions
        SemanticsAssert.HasType(Eab, "iszero 1", "Bool");
        SemanticsAssert.StepsTo(Eab, "1 + 2 + 3", "3 + 3");
        SemanticsAssert.EvaluatesTo(Eab, "1 + 2 + 3", "6");
        SemanticsAssert.IsStuck(Eab, "1 + true");
        // end-snippet
    }

    [Fact]
    public Task FailedAssertion() =>
        Verify(Assert.Throws<SemanticsAssertionException>(() => SemanticsAssert.StepsTo(Eab, "1 + 2 + 3", "6")).Message);
}
