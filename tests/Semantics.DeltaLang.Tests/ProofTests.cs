namespace Semantics.DeltaLang.Tests;

/// <summary>The nine proofs that illustrate the static semantics.</summary>
public class ProofTests
{
    private const string Sort = "proc sort(in/out a : array n of A) where A : Ord skip end proc";

    private static DeltaContext Empty => Delta.EmptyContext;

    [Test]
    public Task Proof1() => Verify(Empty.WithDeclarations(NodeTuple).Derive(DeltaJudgments.DeclarationType, "pointer node of A").Value.Render());

    [Test]
    public Task Proof2() => Verify(Empty.Derive(DeltaJudgments.TypeDeclaration, NodeTuple).Value.Render());

    [Test]
    public Task Proof3() => Verify(Empty.Derive(DeltaJudgments.PrototypeType, "pointer array n, m of A").Value.Render());

    [Test]
    public Task Proof4() => Verify(Empty.WithTypeVariables("A").Derive(DeltaJudgments.Constraints, "A : Eq, Ord | Z : Eq").Failure!.Render());

    [Test]
    public Task Proof5() => Verify(Empty.Derive(DeltaJudgments.Routine, Sort).Value.Render());

    [Test]
    public Task Proof6() => Verify(Empty.WithDeclarations(Sort).Inside("sort").Derive(DeltaJudgments.Variables, "var aux : A").Value.Render());

    [Test]
    public Task Proof7()
    {
        // begin-snippet: delta-judgment
        var context = DeltaLanguage.Definition.EmptyContext
            .WithDeclarations("proc sort(in/out a : array n of A) where A : Ord skip end proc")
            .WithVariable("a", "array 10 of int");
        var text = context.Derive(DeltaJudgments.Statement, "sort(a)").Value.Render();
        // end-snippet
        return Verify(text);
    }

    [Test]
    public Task Proof8() => Verify(Empty.Derive(DeltaJudgments.Expression, "4 == 4.0").Value.Render());

    [Test]
    public Task Proof9()
    {
        var context = Empty.WithDeclarations("syn matrix of A = array 5, 5 of A  syn nat = int");
        return Verify(context.DeriveEquivalence(context.Parse<DeltaType>("matrix of nat").Value, context.Parse<DeltaType>("array 5, 5 of int").Value).Value.Render());
    }

    [Test]
    public Task A_whole_program() => Verify(Delta.Derive(InMain("var x : metres x := 1", "syn metres = real")).Value.Render());

    [Test]
    public Task A_mismatch() => Verify(Empty.WithVariable("i", DeltaType.Int).Derive(DeltaJudgments.Statement, "i := 2.5").Failure!.Render());
}
