using static Semantics.InferenceRule;
using static Semantics.SeededBugs.Stlc;

namespace Semantics.SeededBugs;

/// <summary>One mistake in the rules of <see cref="Stlc"/>.</summary>
internal sealed record Bug(int Number, string Description, Func<RuleSet, RuleSet> Break)
{
    /// <summary>A name that no program uses, under which a context keeps the type of its latest binding.</summary>
    private static readonly Variable Nearest = Terms.Variable("nearest");

    public static IReadOnlyList<Bug> All { get; } =
    [
        new(1, "the argument is checked against the result type", rules => rules.Replace(
            Rule("T-App").If(Types[Γ, M, Arrow[S, T]], Types[Γ, N, T]).Then(Types[Γ, App[M, N], T]))),
        new(2, "`cons v v` is no value", rules => rules.Remove("V-Cons2")),
        new(3, "application swaps domain and range", rules => rules.Replace(
            Rule("T-App").If(Types[Γ, M, Arrow[T, S]], Types[Γ, N, S]).Then(Types[Γ, App[M, N], T]))),
        new(4, "`cons` returns `int`", rules => rules.Replace(
            Rule("T-Cons").Then(Types[Γ, Cons, Arrow[Int, Arrow[List, Int]]]))),
        new(5, "`tl` returns the head", rules => rules.Replace(
            Rule("E-Tl").Then(Steps[App[Tl, App[App[Cons, v], w]], v]))),
        new(6, "`hd` matches only `cons v`", rules => rules.Replace(
            Rule("E-Hd").Then(Steps[App[Hd, App[Cons, v]], v]))),
        new(7, "arguments are never evaluated", rules => rules.Remove("E-Argument")),
        new(8, "every variable is typed `int`", rules => rules.Replace(
            Rule("T-Var").Where(T, Γ.Lookup(x)).Then(Types[Γ, x, Int]))),
        new(9, "lookup takes the nearest binder", rules => rules.Replace(
            Rule("T-Lam").If(Types[Γ.With(x, S).With(Nearest, S), M, T]).Then(Types[Γ, Lam[S, x.Dot(M)], Arrow[S, T]]),
            Rule("T-Var").Where(T, Γ.Lookup(Nearest)).Then(Types[Γ, x, T]))),
    ];

    /// <summary>A new copy of the model, with this bug in it.</summary>
    public TermLanguage Model() => Unbroken.With(Break(Unbroken.Rules));
}
