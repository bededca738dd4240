using static Semantics.DeltaLang.RuleForm;

namespace Semantics.DeltaLang;

/// <summary>Subsumption and type equivalence. The <see cref="Solver"/> decides them, and these rules prove what it decided.</summary>
internal static class EquivalenceRules
{
    public static RuleForm Subsumption { get; } = Rule("E-Subsume").If("π ⊢e e : int").Where("the value of e is read").Types("e : real");

    public static RuleForm Unification { get; } = Rule("E-Equiv").If("π ⊢e e : θ", "πT ⊢u θ ~ θ'").Types("e : θ'");

    public static IEnumerable<RuleForm> All =>
    [
        Subsumption,
        Unification,
        Rule("U-Refl").Equates("θ ~ θ", (_, left, right) => left == right ? new([]) : null),
        Rule("U-Pointer").If("πT ⊢u θ ~ θ'").Equates("pointer θ ~ pointer θ'", Congruence(TyKind.Pointer)),
        Rule("U-Array").If("πT ⊢u θ ~ θ'").Equates("array s1, ..., sn of θ ~ array s1, ..., sn of θ'", Congruence(TyKind.Array)),
        Rule("U-Defined").If("πT ⊢u θi ~ θi'").Equates("tn of θ1, ..., θn ~ tn of θ1', ..., θn'", Congruence(TyKind.Defined)),
        Rule("U-Syn").Where("(tn, ∅, θ) ∈ πs").Equates("tn ~ θ", Definition(withArguments: false)),
        Rule("U-SynOf").Where("(tn, {tv1, ..., tvn}, θ) ∈ πs").Equates("tn of θ1, ..., θn ~ θ | [tv1 : θ1, ..., tvn : θn]", Definition(withArguments: true)),
        Rule("U-Trans").If("πT ⊢u θ ~ θ'", "πT ⊢u θ' ~ θ''").Equates("θ ~ θ''", (types, left, right) =>
            left.IsSynonym && !(right.IsSynonym && right.Definition!.Order > left.Definition!.Order) ? new([(left, types.Unfold(left)), (types.Unfold(left), right)]) : null),
        Rule("U-Sym").If("πT ⊢u θ ~ θ'").Equates("θ' ~ θ", (_, left, right) => new([(right, left)])),
    ];

    public static EquivalenceRule Equates(this RuleForm rule, string types, Func<TypeTable, Ty, Ty, Reduction?> reduce) =>
        new(rule.Then(DeltaJudgments.Equivalence, "πT ⊢u " + types), reduce);

    private static Func<TypeTable, Ty, Ty, Reduction?> Congruence(TyKind kind) => (_, left, right) =>
        left.Kind == kind && right.Kind == kind && left.Definition == right.Definition ? new(left.Arguments.Zip(right.Arguments)) : null;

    private static Func<TypeTable, Ty, Ty, Reduction?> Definition(bool withArguments) => (types, left, right) =>
        left.IsSynonym && left.Arguments.Length > 0 == withArguments && types.Unfold(left) == right ? new([], (FormattableString)$"{left.Definition} ∈ πs") : null;
}
