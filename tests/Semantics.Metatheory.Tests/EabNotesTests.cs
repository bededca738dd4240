using System.Numerics;
using Semantics.Eab;
using static Semantics.Eab.EabSyntax;

namespace Semantics.Metatheory.Tests;

/// <summary>The claims of EAB's notes that are not in its list of properties.</summary>
public class EabNotesTests
{
    private static readonly TermLanguage Eab = EabLanguage.Definition;

    [Test]
    public void Inversion() => Quick.ForAll(Eab.Generators.Typings(), typed =>
    {
        var (Γ, type) = (typed.Context!, typed.Type!);
        return typed.Term switch
        {
            Variable(var x) => Γ[x] == type,
            Literal<BigInteger> => type == NatType,
            Literal<bool> => type == BoolType,
            Node("suma" or "prod", [var t1, var t2]) => type == NatType && Has(t1, NatType) && Has(t2, NatType),
            Node("suc" or "pred", [var t]) => type == NatType && Has(t, NatType),
            Node("if", [var t1, var t2, var t3]) => Has(t1, BoolType) && Has(t2, type) && Has(t3, type),
            Node("iszero", [var t]) => type == BoolType && Has(t, NatType),
            Node("let", [var t1, Binder(var x, var t2)]) => new[] { NatType, BoolType }.Any(T => Has(t1, T) && EabLanguage.Vt(Γ.With(x.Name, T), t2, type)),
            _ => false,
        };

        bool Has(Term term, Term wanted) => EabLanguage.Vt(Γ, term, wanted);
    });

    [Test]
    public void A_closed_well_typed_program_reaches_a_value_of_its_type() => Quick.ForAll(Eab.Generators.WellTyped(), program =>
        EabLanguage.Evalt(program) is { Succeeded: true, Value: var value } && Eab.Transitions.IsFinal(value) && Eab.TypeOf(value).Value == Eab.TypeOf(program).Value);

    [Test]
    public void A_closed_well_typed_program_is_a_value_or_steps_and_never_both() =>
        Quick.ForAll(Eab.Generators.WellTyped(), program => Eab.Transitions.IsFinal(program) != EabLanguage.Eval1(program).Succeeded);

    [Test]
    public void Every_expression_reaches_a_blocked_one() =>
        Quick.ForAll(Eab.Generators.Programs(), program => EabLanguage.Evals(program) is { Succeeded: true, Value: var last } && Eab.Transitions.IsBlocked(last));

    [Test]
    public void Progress_needs_the_empty_context()
    {
        var open = Property.ForAll("open progress", Eab.Generators.Typings(), typed => !Eab.Transitions.IsStuck(typed.Term));

        Assert.That(Quick.Refuted(open).Text, Does.Match("^[a-z] : Nat ⊢ [a-z] : Nat$"));
    }
}
