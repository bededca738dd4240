using Semantics.Testing;
using static Semantics.InferenceRule;

namespace Semantics.Metatheory.Tests;

/// <summary>Generation for languages that are shaped unlike the four in the box.</summary>
public class OtherLanguageTests
{
    [Test]
    public void An_imperative_language_with_a_store_passes_with_every_rule_fired()
    {
        var report = SemanticsAssert.PassesTests(Imperative(checksAssignments: true), Quick.Options);

        using var all = Assert.EnterMultipleScope();
        Assert.That(string.Join(", ", report.Properties.Select(each => each.Property)), Is.EqualTo(
            "determinism, values are normal forms, unique normal forms, termination, progress, weakening, print then parse"));
        Assert.That(report.RulesNeverFired, Is.Empty);
    }

    [Test]
    public void An_unchecked_assignment_gets_a_well_formed_program_stuck()
    {
        var found = Quick.Refuted(Theorems.Progress(Imperative(checksAssignments: false)));

        // var(true, x.seq(set(x, 0), assert(get(x))))
        Assert.That(found.Size, Is.EqualTo(9), found.Text);
    }

    [Test]
    public void Contexts_inside_terms_are_enumerated()
    {
        var language = Imperative(checksAssignments: true);
        var states = language.Step!.Positions[0].Sort;

        // The state, the store and skip are three nodes. One more binds either of two names to one of five numbers and two booleans.
        Assert.That(language.Generators.Enumerate(4, states).Count(state => state is Node(_, [Context { Count: 1 }, _])), Is.EqualTo(2 * 7));
    }

    [Test]
    public void Subtyping_and_a_computed_lookup_pass_with_every_rule_fired() =>
        Assert.That(SemanticsAssert.PassesTests(Subtyping(isContravariant: true), Quick.Options).RulesNeverFired, Is.Empty);

    /// <summary>The smallest case is like <c>(λx : Top -> Unit. x x) (λy : Unit. y)</c>, of size 11. Shrinking may stop one arrow short of it.</summary>
    [Test]
    public void Covariant_parameters_are_refuted() => Assert.That(Quick.Refuted(Subtyping(isContravariant: false).Properties[^1]).Size, Is.InRange(11, 13));

    /// <summary>Names are a sort of variables alone, statements are only well formed, and a state is a store with a statement.</summary>
    private static TermLanguage Imperative(bool checksAssignments)
    {
        Sort names = new("name", hasVariables: true), exprs = new("expression"), statements = new("statement"), types = new("type"), states = new("state");
        ContextSort contexts = new(names, types), stores = new(names, exprs, "store", "=");
        Node nat = types.Constant("Nat"), boolean = types.Constant("Bool"), skip = statements.Constant("skip");
        var (num, truth) = (exprs.Naturals("num"), exprs.Booleans("bool"));
        Operator get = exprs.Operator("get", [names]), set = statements.Operator("set", [names, exprs]), assert = statements.Operator("assert", [exprs]);
        Operator seq = statements.Operator("seq", [statements, statements]), declare = statements.Operator("var", [exprs, names.Dot(statements)]), state = states.Operator("state", [stores, statements]);
        Judgment has = Judgment.Typing(contexts, exprs), ok = new("ok", "{0} ⊢ {1} ok", Position.In(contexts), Position.In(statements)), steps = Judgment.Step(states);
        Judgment gives = new("gives", "{0}, {1} ⇓ {2}", Position.In(stores), Position.In(exprs), Position.Out(exprs));
        var final = new Category("final", states);
        Metavariable Γ = contexts.Meta("Γ"), σ = stores.Meta("σ"), σ2 = stores.Meta("σ'"), x = names.VariableMeta("x"), y = names.VariableMeta("y"), T = types.Meta("T"), S = types.Meta("S");
        Metavariable e = exprs.Meta("e"), v = exprs.Meta("v"), n = num.Meta("n"), b = truth.Meta("b"), s1 = statements.Meta("s1"), s2 = statements.Meta("s2"), s3 = statements.Meta("s3");
        var fresh = names.Compute("fresh({0})", [σ], parts => names.Variable($"cell{((Context)parts[0]).Count}"));
        var rules = new RuleSet(
            Rule("t-num").Then(has[Γ, n, nat]),
            Rule("t-bool").Then(has[Γ, b, boolean]),
            Rule("t-get").Then(has[Γ, get[x], Γ.Lookup(x)]),
            Rule("ok-skip").Then(ok[Γ, skip]),
            Rule("ok-set").Where(T, Γ.Lookup(x)).If(has[Γ, e, checksAssignments ? T : S]).Then(ok[Γ, set[x, e]]),
            Rule("ok-assert").If(has[Γ, e, boolean]).Then(ok[Γ, assert[e]]),
            Rule("ok-seq").If(ok[Γ, s1], ok[Γ, s2]).Then(ok[Γ, seq[s1, s2]]),
            Rule("ok-var").If(has[Γ, e, T], ok[Γ.With(x, T), s1]).Then(ok[Γ, declare[e, x.Dot(s1)]]),
            Rule("e-literal").Then(gives[σ, n, n]).Or().Then(gives[σ, b, b]),
            Rule("e-get").Then(gives[σ, get[x], σ.Lookup(x)]),
            Rule("done").Then(final[state[σ, skip]]),
            Rule("set").If(gives[σ, e, v]).Then(steps[state[σ, set[x, e]], state[σ.With(x, v), skip]]),
            Rule("assert").If(gives[σ, e, b]).Then(steps[state[σ, assert[e]], state[σ, skip]]),
            Rule("next").Then(steps[state[σ, seq[skip, s2]], state[σ, s2]]),
            Rule("first").If(steps[state[σ, s1], state[σ2, s3]]).Then(steps[state[σ, seq[s1, s2]], state[σ2, seq[s3, s2]]]),
            Rule("var").If(gives[σ, e, v]).Where(y, fresh).Then(steps[state[σ, declare[e, x.Dot(s1)]], state[σ.With(y, v), s1.With(x, y)]]));
        return new("imp", statements, rules) { Typing = ok, Step = steps, Values = final, Start = program => state[stores.Empty, program] };
    }

    /// <summary>A λ-calculus with <c>Top</c>, whose types shrink as it runs, so it states its own list.</summary>
    private static TermLanguage Subtyping(bool isContravariant)
    {
        Sort terms = new("term", hasVariables: true), types = new("type");
        var contexts = new ContextSort(terms, types);
        Node top = types.Constant("Top"), unitType = types.Constant("Unit"), unit = terms.Constant("unit");
        Operator arrow = types.Operator("arrow", [types, types]), lam = terms.Operator("lam", [types, terms.Dot(terms)]), app = terms.Operator("app", [terms, terms]), use = terms.Operator("use", [terms]);
        Judgment has = Judgment.Typing(contexts, terms), steps = Judgment.Step(terms), below = new("subtype", "{0} <: {1}", Position.In(types), Position.In(types));
        var value = new Category("value", terms);
        Metavariable Γ = contexts.Meta("Γ"), x = terms.VariableMeta("x"), v = value.Meta("v"), t1 = terms.Meta("t1"), t2 = terms.Meta("t2"), t3 = terms.Meta("t3");
        Metavariable S1 = types.Meta("S1"), S2 = types.Meta("S2"), T1 = types.Meta("T1"), T2 = types.Meta("T2");
        var rules = new RuleSet(
            Rule("S-Top").Then(below[S1, top]),
            Rule("S-Unit").Then(below[unitType, unitType]),
            Rule("S-Arrow").If(isContravariant ? below[T1, S1] : below[S1, T1], below[S2, T2]).Then(below[arrow[S1, S2], arrow[T1, T2]]),
            Rule("T-Unit").Then(has[Γ, unit, unitType]),
            Rule("T-Use").If(has[Γ, t1, unitType]).Then(has[Γ, use[t1], unitType]),
            Rule("T-Var").Then(has[Γ, x, types.Compute("lookup({0}, {1})", [Γ, x], parts => ((Context)parts[0])[((Variable)parts[1]).Name])]),
            Rule("T-Lam").If(has[Γ.With(x, T1), t1, T2]).Then(has[Γ, lam[T1, x.Dot(t1)], arrow[T1, T2]]),
            Rule("T-App").If(has[Γ, t1, arrow[T1, T2]], has[Γ, t2, S1], below[S1, T1]).Then(has[Γ, app[t1, t2], T2]),
            Rule("V").Then(value[unit]).Or().Then(value[lam[T1, x.Dot(t1)]]),
            Rule("E-Use").Then(steps[use[unit], unit]).Or().If(steps[t1, t3]).Then(steps[use[t1], use[t3]]),
            Rule("E-Beta").Then(steps[app[lam[T1, x.Dot(t1)], v], t1.With(x, v)]),
            Rule("E-Function").If(steps[t1, t3]).Then(steps[app[t1, t2], app[t3, t2]]),
            Rule("E-Argument").If(steps[t2, t3]).Then(steps[app[v, t2], app[v, t3]]));
        return new("sub", terms, rules)
        {
            Typing = has,
            Step = steps,
            Values = value,
            Claims = language => [Theorems.Progress(language), Theorems.Weakening(language), Property.ForAll("subtyped preservation", language.Generators.WellTyped(), term =>
                language.Trace(term).States.Select(state => language.TypeOf(state)).All(type => type.Succeeded && rules.Holds(below[type.Value, language.TypeOf(term).Value])))],
        };
    }
}
