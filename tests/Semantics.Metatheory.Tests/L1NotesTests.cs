using System.Numerics;
using Semantics.L1;
using static Semantics.L1.L1Syntax;

namespace Semantics.Metatheory.Tests;

/// <summary>The claims and exercises of L1's notes that are not in its list of properties.</summary>
public class L1NotesTests
{
    private static readonly TermLanguage L1 = L1Language.Definition;
    private static readonly Variable X = ExprSort.Variable("x"), Y = ExprSort.Variable("y");

    [Test]
    public void A_step_brings_in_no_free_variable() => Quick.ForAll(L1.Generators.Programs(), program => L1.ShortRun(program).Steps.ToList() is [_, ..] steps
        ? steps.TrueForAll(step => !L1Language.Fv(step.To).Except(L1Language.Fv(step.From)).Any())
        : CaseResult.Discard);

    [Test]
    public void Fv_is_the_function_that_the_notes_define() => Quick.ForAll(L1.Generators.Terms(free: [X, Y]), term => Fv(term).ToHashSet().SetEquals(L1Language.Fv(term)));

    [Test]
    public void Substituting_a_closed_value_needs_no_renaming() => Quick.ForAll(L1.Generators.Terms(free: [X, Y]), term =>
    {
        var value = Fn[IntType, Y.Dot(Y)];
        return L1Language.Substitute(value, "x", term) == Naively(term, X, value);
    });

    [Test]
    public void Substituting_an_open_term_captures_nothing() => Quick.ForAll(L1.Generators.Terms(free: [X]), term =>
        term.IsClosed ? CaseResult.Discard : L1Language.Substitute(Y, "x", term) is var result && result.FreeVariables is [{ Name: "y" }] && result.With(Y, X) == term);

    [Test]
    public void Let_as_sugar_keeps_the_type() =>
        Quick.ForAll(L1.Generators.Typings(), typed => L1.CheckType(L1Language.LetAsApplication(typed.Term), typed.Type!, typed.Context).Succeeded);

    [Test]
    public void Let_as_sugar_keeps_every_state_of_the_run() => Quick.ForAll(L1.Generators.WellTyped(), program => L1Language.LetAsApplication(program) is var plain && plain == program
        ? CaseResult.Discard
        : L1.ShortRun(program).States.Select(L1Language.LetAsApplication).SequenceEqual(L1.ShortRun(plain).States));

    [Test]
    public void A_well_typed_program_meets_no_error_but_division_by_zero() =>
        Quick.ForAll(L1.Generators.WellTyped(), program => L1.ShortRun(program) is not { Outcome: Outcome.Stuck } stuck || stuck.Diagnostic!.Message.EndsWith("division by zero", StringComparison.Ordinal));

    [Test]
    public void Without_its_exception_progress_fails_at_a_division_by_zero() => Assert.That(Quick.Refuted(Theorems.Progress(L1)).Text, Is.EqualTo("0 / 0"));

    /// <summary>The smallest case is like <c>let rec f : int -> int = fn y : int => f 0 in f 0 end</c>.</summary>
    [Test]
    public void A_well_typed_program_need_not_end() => Assert.That(Quick.Refuted(Theorems.Termination(L1)).Size, Is.EqualTo(12));

    [Test]
    public void The_rules_decide_typability_as_the_algorithm_does()
    {
        var Γ = Contexts.Empty.With("x", IntType).With("y", Arrow[IntType, BoolType]);
        foreach (var terms in new[] { L1.Generators.Terms(free: [X, Y]), L1.Generators.WellTyped(Γ) })
        {
            Quick.Passes(Theorems.Agreement("typability", terms, term => L1.TypeOf(term, Γ) is { Succeeded: true } type ? type.Value : null, term => Infer(Γ, term)));
        }
    }

    private static IEnumerable<string> Fv(Term term) => term switch
    {
        Variable(var name) => [name],
        Binder(var variable, var body) => Fv(body).Where(name => name != variable.Name),
        Node node => node.Arguments.SelectMany(Fv),
        _ => [],
    };

    private static Term Naively(Term term, Variable x, Term value) => term switch
    {
        Variable => term == x ? value : term,
        Binder(var variable, var body) => variable == x ? term : variable.Dot(Naively(body, x, value)),
        Node node => node.Operator[[.. node.Arguments.Select(argument => Naively(argument, x, value))]],
        _ => term,
    };

    /// <summary>The inference algorithm that the notes ask for, written without the rules.</summary>
    private static Term? Infer(Context Γ, Term term) => term switch
    {
        Literal<BigInteger> => IntType,
        Literal<bool> => BoolType,
        Variable(var name) => Γ[name],
        Node("add" or "sub" or "mul" or "div", var operands) => operands.All(e => Infer(Γ, e) == IntType) ? IntType : null,
        Node("eq" or "ne" or "lt" or "le" or "gt" or "ge", var operands) => operands.All(e => Infer(Γ, e) == IntType) ? BoolType : null,
        Node("and" or "or" or "not", var operands) => operands.All(e => Infer(Γ, e) == BoolType) ? BoolType : null,
        Node("if", [var e1, var e2, var e3]) => Infer(Γ, e1) == BoolType && Infer(Γ, e2) is { } type && Infer(Γ, e3) == type ? type : null,
        Node("fn", [var from, Binder(var x, var e)]) => Infer(Γ.With(x.Name, from), e) is { } to ? Arrow[from, to] : null,
        Node("app", [var e1, var e2]) => Infer(Γ, e1) is Node("arrow", [var from, var to]) && Infer(Γ, e2) == from ? to : null,
        Node("let", [var type, var e1, Binder(var x, var e2)]) => Infer(Γ, e1) == type ? Infer(Γ.With(x.Name, type), e2) : null,
        Node("letrec", [Node("arrow", [var from, var to]) type, Binder(var f, Node("rec", [var parameter, Binder(var y, var e1), var e2]))]) =>
            parameter == from && Infer(Γ.With(f.Name, type).With(y.Name, from), e1) == to ? Infer(Γ.With(f.Name, type), e2) : null,
        _ => null,
    };
}
