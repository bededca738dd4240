using static Semantics.DeltaLang.Phrases;
using static Semantics.DeltaLang.RuleForm;

namespace Semantics.DeltaLang;

/// <summary>The five checks on how a block uses its variables.</summary>
internal static class PhiRules
{
    public static IEnumerable<RuleForm> All =>
    [
        Rule("Phi-Sizes").Where("πsn ∩ AV(sb) = ∅").Then(DeltaJudgments.SizesKept, "φsizes(sb)").For<StatementSequence>((by, _) =>
            Forbid(by, variable => variable.Kind == VariableKind.Size, Roles.Assigned, Codes.SizeAssigned, use => $"{Quoted(use.Name)} is the size of an array, which cannot change: copy it to a variable of your own")),
        Rule("Phi-Result").Where("ar ∈ AV(sb)").Then(DeltaJudgments.ResultAssigned, "φresult(sb)").For<StatementSequence>((by, _) => ResultAssigned(by)),
        Rule("Phi-Arguments").Where("{a1, ..., al} ∩ AV(sb) = ∅").Then(DeltaJudgments.ArgumentsKept, "φarguments(sb)").For<StatementSequence>((by, _) =>
            Forbid(by, variable => IsParameter(by, variable, ParameterMode.In, ofFunction: true), Roles.Assigned, Codes.ArgumentAssigned, use => $"a function cannot change its parameter {Quoted(use.Name)}: copy it to a variable of your own")),
        Rule("Phi-In").Where("Inputs(p) ∩ AV(sb) = ∅").Then(DeltaJudgments.InputsKept, "φin(sb)").For<StatementSequence>((by, _) =>
            Forbid(by, variable => IsParameter(by, variable, ParameterMode.In), Roles.Assigned, Codes.InputAssigned, use => $"{Quoted(use.Name)} is an `in` parameter, so it cannot be changed: make it `in/out`, or copy it to a variable of your own")),
        Rule("Phi-Out").Where("Outputs(p) ∩ RV(sb) = ∅").Then(DeltaJudgments.OutputsUnread, "φout(sb)").For<StatementSequence>((by, _) =>
        {
            var early = ReadsBeforeAssignment(by).ToHashSet(ReferenceEqualityComparer.Instance);
            Forbid(by, variable => IsParameter(by, variable, ParameterMode.Out), Roles.Read, Codes.OutputRead, use =>
                $"{Quoted(use.Name)} is an `out` parameter, so it cannot be read{(early.Contains(use) ? ": make it `in/out`" : ". " + OnlyInDialect("Reading it once it is assigned", "make it `in/out`"))}");
        }),
    ];

    public static Judgment[] For(Prototype? routine) => routine switch
    {
        null => [DeltaJudgments.SizesKept],
        { Result: null } => [DeltaJudgments.SizesKept, DeltaJudgments.InputsKept, DeltaJudgments.OutputsUnread],
        _ => [DeltaJudgments.SizesKept, DeltaJudgments.ResultAssigned, DeltaJudgments.ArgumentsKept],
    };

    /// <summary>The reads of <c>out</c> parameters that no assignment can come before, in the text or in a turn of a loop.</summary>
    public static IEnumerable<VariableUse> ReadsBeforeAssignment(Proof by)
    {
        var uses = Uses(by).Where(use => by.Scope.Variables.GetValueOrDefault(use.Name.Name) is { IsInDoubt: false } variable && IsParameter(by, variable, ParameterMode.Out));
        foreach (var ofOne in uses.GroupBy(use => use.Name.Name))
        {
            var first = ofOne.FirstOrDefault(use => use.Roles is Roles.Assigned or Roles.Unsure);
            foreach (var read in ofOne.TakeWhile(use => !ReferenceEquals(use, first) && (use.Loop is null || !ReferenceEquals(use.Loop, first?.Loop))))
            {
                yield return read;
            }
        }
    }

    private static IEnumerable<VariableUse> Uses(Proof by) => (by.Checker.BlockUses ?? VariableUses.In(by.Subject, by.Scope)).Where(use => use.IsFree);

    private static bool IsParameter(Proof by, DeclaredVariable variable, ParameterMode mode, bool ofFunction = false) =>
        variable.Kind == VariableKind.Parameter && variable.Mode == mode && by.Scope.Routine?.Result is not null == ofFunction;

    private static void Forbid(Proof by, Func<DeclaredVariable, bool> isProtected, Roles role, string code, Func<VariableUse, string> message)
    {
        var names = by.Scope.Variables.Values.Where(variable => !variable.IsInDoubt && isProtected(variable)).Select(variable => variable.Name.Text).ToHashSet();
        var uses = Uses(by).Where(use => (use.Roles & role) != 0).DistinctBy(use => use.Name.Name).ToList();
        FormattableString condition = $"{Set(names)} ∩ {Set(uses.Select(use => use.Name.Name))} = ∅";
        by.Since(condition);
        foreach (var use in uses.Where(use => names.Contains(use.Name.Name)))
        {
            by.Fail(condition, code, message(use), use.Name);
        }
    }

    private static void ResultAssigned(Proof by)
    {
        if (by.Scope.Routine?.Result is not { } result)
        {
            return;
        }

        var assigned = Uses(by).Where(use => (use.Roles & (Roles.Assigned | Roles.Unsure)) != 0).Select(use => use.Name.Name).Distinct().ToList();
        FormattableString condition = $"{result.Name} ∈ {Set(assigned)}";
        by.Since(condition);

        // An empty body, or an assignment to a name that is not declared, has been reported already.
        var isExplained = by.Checker.BlockUses is not null && (by.Subject is StatementSequence { Statements.Count: 0 } || assigned.Exists(by.Checker.IsReportedUndeclared));
        if (!assigned.Contains(result.Name.Text) && !isExplained && by.Scope.Variables.GetValueOrDefault(result.Name.Text) is not { IsInDoubt: true })
        {
            var advice = by.Types.Head(result.Type).Kind == TyKind.Pointer ? $"`alloc({result.Name})` or `{result.Name} := ...`" : $"`{result.Name} := ...`";
            by.Fail(condition, Codes.ResultNotAssigned, $"the function {Quoted(by.Scope.Routine.Name)} never assigns its result {Quoted(result.Name)}: add {advice}", result.Name);
        }
    }
}
