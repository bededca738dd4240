using System.Numerics;
using static Semantics.InferenceRule;

namespace Semantics.SeededBugs;

/// <summary>A call-by-value λ-calculus with integers, lists of them and curried constants: the model that Redex's benchmark calls "stlc".</summary>
internal static class Stlc
{
    public static readonly Sort Terms = new("term", hasVariables: true), TypeSort = new("type");
    public static readonly ContextSort Contexts = new(Terms, TypeSort);

    public static readonly Node Int = TypeSort.Constant("int"), List = TypeSort.Constant("list", "list int");
    public static readonly Operator Arrow = TypeSort.Operator("arrow", [TypeSort, TypeSort], Notation.Right("->", 10));

    public static readonly LiteralOperator<BigInteger> Num = Terms.Integers("num");
    public static readonly Node Nil = Terms.Constant("nil"), Cons = Terms.Constant("cons"), Hd = Terms.Constant("hd"), Tl = Terms.Constant("tl");
    public static readonly Node Plus = Terms.Constant("plus", "(+)"), Error = Terms.Constant("error");
    public static readonly Operator Lam = Terms.Operator("lam", [TypeSort, Terms.Dot(Terms)], Notation.Mixfix("λ{1.0} : {0}. {1}"));
    public static readonly Operator App = Terms.Operator("app", [Terms, Terms], Notation.Application(70));

    public static readonly Judgment Types = Judgment.Typing(Contexts, Terms), Steps = Judgment.Step(Terms);
    public static readonly Category Value = new("value", Terms);

    public static readonly Metavariable Γ = Contexts.Meta("Γ"), x = Terms.VariableMeta("x"), S = TypeSort.Meta("S"), T = TypeSort.Meta("T");
    public static readonly Metavariable M = Terms.Meta("M"), Mp = Terms.Meta("M'"), N = Terms.Meta("N"), Np = Terms.Meta("N'"), v = Value.Meta("v"), w = Value.Meta("w");
    private static readonly Metavariable<BigInteger> n = Num.Meta("n"), m = Num.Meta("m");

    public static TermLanguage Unbroken { get; } = new("stlc", Terms, Rules()) { Typing = Types, Step = Steps, Values = Value };

    /// <summary>A closed, well-typed term is a value or has exactly one successor, which is the error or has the same type.</summary>
    public static Property Soundness(TermLanguage model)
    {
        var property = Property.ForAll("soundness", model.Generators.WellTyped().Where(term => term.IsClosed), (term, trial) =>
        {
            var typing = trial.Cover(model.DeriveType(term).Value);
            if (model.Transitions.IsFinal(term))
            {
                return true;
            }

            var steps = model.Transitions.Successors(term).DistinctBy(step => step.To).ToList();
            Derivation[] evidence = [typing, .. steps.Select(step => trial.Cover(step.Derivation))];
            return steps is not [{ To: var next }] ? CaseResult.Fails($"it is not a value, and has {steps.Count} successors", evidence, model.Transitions.WhyStuck(term))
                : next == Error || model.Rules.Holds(Types[Contexts.Empty, next, typing.Conclusion.Output]) ? CaseResult.Holds
                : CaseResult.Fails($"it steps to `{next}`, which does not have its type", evidence);
        });
        return property with { Rules = [.. model.Rules.Rules.Where(rule => rule.Judgment != Value).Select(rule => rule.Name)] };
    }

    private static RuleSet Rules() => new(
        Rule("T-Num").Then(Types[Γ, n, Int]),
        Rule("T-Nil").Then(Types[Γ, Nil, List]),
        Rule("T-Cons").Then(Types[Γ, Cons, Arrow[Int, Arrow[List, List]]]),
        Rule("T-Hd").Then(Types[Γ, Hd, Arrow[List, Int]]),
        Rule("T-Tl").Then(Types[Γ, Tl, Arrow[List, List]]),
        Rule("T-Plus").Then(Types[Γ, Plus, Arrow[Int, Arrow[Int, Int]]]),
        Rule("T-Var").Where(T, Γ.Lookup(x)).Then(Types[Γ, x, T]),
        Rule("T-Lam").If(Types[Γ.With(x, S), M, T]).Then(Types[Γ, Lam[S, x.Dot(M)], Arrow[S, T]]),
        Rule("T-App").If(Types[Γ, M, Arrow[S, T]], Types[Γ, N, S]).Then(Types[Γ, App[M, N], T]),

        Rule("V-Lam").Then(Value[Lam[S, x.Dot(M)]]),
        Rule("V-Constant").Then(Value[n]).Or().Then(Value[Nil]).Or().Then(Value[Cons]).Or().Then(Value[Hd]).Or().Then(Value[Tl]).Or().Then(Value[Plus]),
        Rule("V-Cons1").Then(Value[App[Cons, v]]),
        Rule("V-Cons2").Then(Value[App[App[Cons, v], w]]),
        Rule("V-Plus1").Then(Value[App[Plus, v]]),

        Rule("E-Beta").Then(Steps[App[Lam[S, x.Dot(M)], v], M.With(x, v)]),
        Rule("E-Hd").Then(Steps[App[Hd, App[App[Cons, v], w]], v]),
        Rule("E-Tl").Then(Steps[App[Tl, App[App[Cons, v], w]], w]),
        Rule("E-HdNil").Then(Steps[App[Hd, Nil], Error]),
        Rule("E-TlNil").Then(Steps[App[Tl, Nil], Error]),
        Rule("E-Plus").Then(Steps[App[App[Plus, n], m], Num.Compute("{0} + {1}", n, m, (a, b) => a + b)]),

        // An error throws away its surroundings.
        Rule("E-Function").If(Steps[M, Mp]).When("{0} ≠ error", [Mp], IsNoError).Then(Steps[App[M, N], App[Mp, N]])
            .Or().If(Steps[M, Error]).Then(Steps[App[M, N], Error]),
        Rule("E-Argument").If(Steps[N, Np]).When("{0} ≠ error", [Np], IsNoError).Then(Steps[App[v, N], App[v, Np]])
            .Or().If(Steps[N, Error]).Then(Steps[App[v, N], Error]));

    private static bool IsNoError(IReadOnlyList<Term> terms) => terms[0] != Error;
}
