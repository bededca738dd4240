using static Semantics.DeltaLang.RuleForm;

namespace Semantics.DeltaLang;

/// <summary>
/// The steps between configurations ⟨control, σ⟩, where σ is the call stack and the heap. The instruction that
/// completes a step names its rule.
/// </summary>
internal static class StepRules
{
    public static readonly RuleForm Skip = Rule("R-Skip").Steps("⟨skip; k, σ⟩ → ⟨k, σ⟩");
    public static readonly RuleForm Declare = Rule("R-Var").Steps("⟨var x : θ; k, σ⟩ → ⟨k, σ[x ↦ ?]⟩");
    public static readonly RuleForm Assign = Rule("R-Assign").Where("v is at l", "e ⇓ w").Steps("⟨v := e; k, σ⟩ → ⟨k, σ[l ↦ w]⟩");
    public static readonly RuleForm Alloc = Rule("R-Alloc").Where("v is at l", "#n is new").Steps("⟨alloc(v); k, σ⟩ → ⟨k, σ[l ↦ #n, #n ↦ ?]⟩");
    public static readonly RuleForm Free = Rule("R-Free").Where("v ⇓ #n", "#n ∈ σ").Steps("⟨free(v); k, σ⟩ → ⟨k, σ without #n⟩");
    public static readonly RuleForm IfTrue = Rule("R-IfTrue").Where("e ⇓ true").Steps("⟨if e then sb1 else sb2 fi; k, σ⟩ → ⟨sb1; k, σ⟩");
    public static readonly RuleForm IfFalse = Rule("R-IfFalse").Where("e ⇓ false").Steps("⟨if e then sb1 else sb2 fi; k, σ⟩ → ⟨sb2; k, σ⟩");
    public static readonly RuleForm WhileTrue = Rule("R-WhileTrue").Where("e ⇓ true").Steps("⟨while e do sb od; k, σ⟩ → ⟨sb; while e do sb od; k, σ⟩");
    public static readonly RuleForm WhileFalse = Rule("R-WhileFalse").Where("e ⇓ false").Steps("⟨while e do sb od; k, σ⟩ → ⟨k, σ⟩");
    public static readonly RuleForm ForFirst = Rule("R-ForFirst").Where("e1 ⇓ w1", "e2 ⇓ w2", "w1 is not past w2").Steps("⟨for x := e1 to e2 do sb od; k, σ⟩ → ⟨sb; next(x, w1, w2); k, σ[x ↦ w1]⟩");
    public static readonly RuleForm ForEmpty = Rule("R-ForEmpty").Where("e1 ⇓ w1", "e2 ⇓ w2", "w1 is past w2").Steps("⟨for x := e1 to e2 do sb od; k, σ⟩ → ⟨k, σ⟩");
    public static readonly RuleForm ForNext = Rule("R-ForNext").Where("w1 ≠ w2", "w follows w1").Steps("⟨next(x, w1, w2); k, σ⟩ → ⟨sb; next(x, w, w2); k, σ[x ↦ w]⟩");
    public static readonly RuleForm ForLast = Rule("R-ForLast").Steps("⟨next(x, w, w); k, σ⟩ → ⟨k, σ without x⟩");
    public static readonly RuleForm CallProcedure = Rule("R-CallProc").Where("F binds the parameters, sizes and type variables of p").Steps("⟨p(e1, ..., en); k, σ⟩ → ⟨block; end proc; k, σ with F⟩");
    public static readonly RuleForm CallFunction = Rule("R-CallFun").Where("F binds the parameters, sizes and type variables of f").Steps("⟨k[f(e1, ..., en)], σ⟩ → ⟨block; end fun; k[_], σ with F⟩");
    public static readonly RuleForm EndProcedure = Rule("R-EndProc").Steps("⟨end proc; k, σ with F⟩ → ⟨k, σ⟩");
    public static readonly RuleForm EndFunction = Rule("R-EndFun").Where("the result in F is w", "w is wholly assigned").Steps("⟨end fun; k[_], σ with F⟩ → ⟨k[w], σ⟩");
    public static readonly RuleForm Result = Rule("R-Result").Where("e is what the run was asked for", "e ⇓ w").Steps("⟨e, σ⟩ → ⟨w, σ⟩");

    public static IEnumerable<RuleForm> All =>
        [Skip, Declare, Assign, Alloc, Free, IfTrue, IfFalse, WhileTrue, WhileFalse, ForFirst, ForEmpty, ForNext, ForLast, CallProcedure, CallFunction, EndProcedure, EndFunction, Result];

    public static RuleForm Steps(this RuleForm rule, string step) => rule.Then(Step.Judgment, step);
}
