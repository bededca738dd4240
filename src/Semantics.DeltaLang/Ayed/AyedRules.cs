using static Semantics.DeltaLang.RuleForm;

namespace Semantics.DeltaLang;

/// <summary>The course dialect: the rules of ΔΔLang, with some added and some replaced.</summary>
internal static class AyedRules
{
    public static RuleBook Book { get; } = RuleBook.Strict
        .AddBasicTypes(AyedTypeRules.BasicTypes)
        .Remove("D-Rec", "D-RecOf")
        .Replace([.. AyedTypeRules.Replaced, .. AyedProgramRules.Replaced, .. Replaced])
        .Add([.. AyedTypeRules.Added, .. Added, .. AyedSteps.Rules]);

    private static IEnumerable<RuleForm> Replaced =>
    [
        Rule("Phi-Out").Where("each read of an out parameter can come after an assignment to it").Then(DeltaJudgments.OutputsUnread, "φout(sb)").For<StatementSequence>((by, _) =>
        {
            foreach (var use in PhiRules.ReadsBeforeAssignment(by))
            {
                var message = $"the `out` parameter {Phrases.Quoted(use.Name)} is read before it is assigned: assign it first, or make it `in/out`";
                by.Fail($"{use.Name} is assigned before it is read", Codes.OutputRead, message, use.Name, use.Name.Name);
            }
        }),

        Rule("E-Index").If("π ⊢e v : array[l1..h1, ..., ln..hn] of θ", "π ⊢e ei : the type of li and hi").Where("v[e1][e2] is v[e1, e2]").Types("v[e1, ..., en] : θ").For<ElementAccess>(Element),
    ];

    private static IEnumerable<RuleForm> Added =>
    [
        Rule("B-VarInit").If("πT, πsn, πtv ⊢t θ", "π ⊢e e : θ").Where("xi ∉ NameSpace").Then(DeltaJudgments.Variables, "π ⊢vd var x1, ..., xl : θ := e : πv ∪ {(xi, θ)}")
            .For<VariableDeclaration>(RoutineRules.Variables, (_, declaration) => declaration.Initial is not null),

        Rule("S-Var").If("π ⊢vd vd : πv'").Where("the statements after it are checked in πv'").Concludes("vd")
            .For<VariableDeclaration>((by, declaration) => by.Premise(DeltaJudgments.Variables, declaration)).RunsBy(AyedSteps.Variables),

        Rule("S-Guards").If("π ⊢e ei : bool", "π ⊢sb sbi").Concludes("if e1 -> sb1 [] ... [] en -> sbn fi")
            .For<GuardedIf>((by, choice) => StatementRules.Branches(by, choice.Branches)).RunsBy(AyedSteps.Choice),

        Rule("S-Do").If("π ⊢e ei : bool", "π ⊢sb sbi").Concludes("do e1 -> sb1 [] ... [] en -> sbn od")
            .For<GuardedLoop>((by, loop) => StatementRules.Branches(by, loop.Branches)).RunsBy(AyedSteps.Loop),

        Rule("S-Print").If("π ⊢e ei : θi").Where("print ∉ πp").Concludes("print(e1, ..., en)").For<ProcedureCall>(
            (by, call) => _ = call.Arguments.Select(by.Expression).ToList(),
            (scope, call) => call.Name.Text == "print" && IsFree(scope, scope.Procedures, call.Name)).RunsBy(AyedSteps.Print),

        Rule("E-String").Types("\"text\" : string").For<StringLiteral>((by, _) => by.Type = Ty.String).RunsBy(AyedSteps.Text),

        Rule("E-MinMax").If("π ⊢e e1 : θ", "π ⊢e e2 : θ").Where("f ∈ {min, max}", "f ∉ πf", "θ satisfies Ord").Types("f(e1, e2) : θ").For<FunctionCall>(
            Extreme,
            (scope, call) => call.Name.Text is "min" or "max" && IsFree(scope, scope.Functions, call.Name)).RunsBy(AyedSteps.Extreme),

        Rule("E-Abs").If("π ⊢e e : θ").Where("abs ∉ πf", "θ ∈ {int, real}").Types("abs(e) : θ").For<FunctionCall>(
            (by, call) => by.Type = Arguments(by, call, 1) is [var operand] ? ExpressionRules.Number(by, $"the argument of `abs`", operand) : Ty.Error,
            (scope, call) => call.Name.Text == "abs" && IsFree(scope, scope.Functions, call.Name)).RunsBy(AyedSteps.Absolute),
    ];

    public static bool IsBuiltIn(string name, bool isFunction) => isFunction ? name is "min" or "max" or "abs" : name == "print";

    private static bool IsFree(Scope scope, Dictionary<string, Prototype> routines, Identifier name) => !routines.ContainsKey(name.Text) && !scope.Unreadable.Contains(name.Text);

    private static Proof[] Arguments(Proof by, FunctionCall call, int count)
    {
        Proof[] arguments = [.. call.Arguments.Select(by.Expression)];
        return Calls.HasArity(by, call.Name, count, arguments.Length) ? arguments : [];
    }

    private static void Extreme(Proof by, FunctionCall call)
    {
        if (Arguments(by, call, 2) is [var first, var second])
        {
            by.Type = ExpressionRules.Common(by, first, second, $"like the first, the second argument of `{call.Name}`");
            Classes.Require(by, by.Type, TypeClass.Ord, $"`{call.Name}`", call);
        }
    }

    /// <summary>Regroups the indices of <c>a[i][j]</c> and <c>a[i, j]</c> to fit the dimensions that the arrays have.</summary>
    private static void Element(Proof by, ElementAccess access)
    {
        var (root, groups) = ((Place)access, new Stack<ElementAccess>());
        for (; root is ElementAccess inner; root = inner.Array)
        {
            groups.Push(inner);
        }

        List<DeltaExpression> indices = [.. groups.SelectMany(group => group.Indices)];
        var array = by.Checker.Prove(DeltaJudgments.Expression, root);
        var taken = 0;
        while (by.Types.Head(array.Type) is { Kind: TyKind.Array, Extents.Length: var rank } && taken + rank < indices.Count)
        {
            var part = new ElementAccess((Place)array.Subject, [.. indices.GetRange(taken, rank)]) { Span = indices[taken + rank - 1].Span is { } last ? root.Span?.Through(last) : null };
            var step = new Proof(by.Checker, by.Judgment, part, by.Rule);
            PlaceRules.Element(step, step.Adopt(array), part.Indices);
            (array, taken) = (step, taken + rank);
        }

        PlaceRules.Element(by, by.Adopt(array), indices[taken..]);
    }
}
