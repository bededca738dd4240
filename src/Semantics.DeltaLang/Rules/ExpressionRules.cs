using static Semantics.DeltaLang.RuleForm;

namespace Semantics.DeltaLang;

/// <summary>Constants, operators and function calls.</summary>
internal static class ExpressionRules
{
    private const string Numeric = "θ ∈ {int, real}";

    public static IEnumerable<RuleForm> All =>
    [
        Rule("E-Int").Types("n : int").For<IntegerLiteral>((by, _) => by.Type = Ty.Int),
        Rule("E-Real").Types("r : real").For<RealLiteral>((by, _) => by.Type = Ty.Real),
        Rule("E-Bool").Types("b : bool").For<BooleanLiteral>((by, _) => by.Type = Ty.Bool),
        Rule("E-Char").Types("c : char").For<CharacterLiteral>((by, _) => by.Type = Ty.Char),
        Rule("E-Inf").Types("inf : int").For<InfinityLiteral>((by, _) => by.Type = Ty.Int),
        Rule("E-Null").Types("null : pointer θ").For<NullLiteral>((by, _) => by.Type = by.Types.Pointer(by.Checker.Solver.Unknown("θ"))),

        Rule("E-Enum").Where("(tn, {..., cn, ...}) ∈ πe").Types("cn : tn").For<NameExpression>(
            (by, name) =>
            {
                (by.Type, by.Detail) = by.Scope.Constants[name.Name];
                by.Since($"{by.Type.Definition} ∈ πe");
            },
            (scope, name) => scope.IsConstant(name.Name)),

        Rule("E-Arith").If("π ⊢e e1 : θ", "π ⊢e e2 : θ").Where("op ∈ {+, -, *, /, %}", Numeric).Types("e1 op e2 : θ").For<BinaryExpression>(
            (by, binary) => by.Type = Number(by, $"an operand of `{binary.Operator.Sign()}`", by.Expression(binary.Left), by.Expression(binary.Right)),
            (_, binary) => binary.Operator.IsArithmetic()),

        Rule("E-Neg").If("π ⊢e e : θ").Where(Numeric).Types("-e : θ").For<UnaryExpression>(
            (by, unary) => by.Type = Number(by, $"the operand of `-`", by.Expression(unary.Operand)),
            (_, unary) => unary.Operator == UnaryOperator.Negate),

        Rule("E-Logic").If("π ⊢e e1 : bool", "π ⊢e e2 : bool").Where("op ∈ {&&, ||}").Types("e1 op e2 : bool").For<BinaryExpression>(
            (by, binary) =>
            {
                FormattableString role = $"an operand of `{binary.Operator.Sign()}`";
                by.Expression(binary.Left, Ty.Bool, role);
                by.Expression(binary.Right, Ty.Bool, role);
                by.Type = Ty.Bool;
            },
            (_, binary) => binary.Operator.IsLogical()),

        Rule("E-Not").If("π ⊢e e : bool").Types("!e : bool").For<UnaryExpression>((by, unary) =>
        {
            by.Expression(unary.Operand, Ty.Bool, $"the operand of `!`");
            by.Type = Ty.Bool;
        }),

        Rule("E-Equal").If("π ⊢e e1 : θ", "π ⊢e e2 : θ").Where("op ∈ {==, !=}", "θ satisfies Eq").Types("e1 op e2 : bool")
            .For(Comparison(TypeClass.Eq), (_, binary) => binary.Operator.IsEquality()),

        Rule("E-Order").If("π ⊢e e1 : θ", "π ⊢e e2 : θ").Where("op ∈ {<, >, <=, >=}", "θ satisfies Ord").Types("e1 op e2 : bool")
            .For(Comparison(TypeClass.Ord)),

        Rule("E-Call").If("π ⊢e ei : θi | δsn | δtv").Where("f(a1 : θ1, ..., an : θn) ret ar : θr where rs ∈ πf", "δtv satisfies rs").Types("f(e1, ..., en) : θr | δsn | δtv")
            .For<FunctionCall>((by, call) => Calls.Check(by, call.Name, call.Arguments, isFunction: true)),
    ];

    public static RuleForm Types(this RuleForm rule, string typing) => rule.Then(DeltaJudgments.Expression, "π ⊢e " + typing);

    /// <summary>The least type that two expressions can both be read at.</summary>
    public static Ty Common(Proof by, Proof first, Proof second, FormattableString roleOfSecond)
    {
        var (left, right) = (by.Types.Head(first.Type), by.Types.Head(second.Type));
        if (left == Ty.Error || right == Ty.Error)
        {
            return Ty.Error;
        }

        var type = left.IsNumber && right.IsNumber ? (left == Ty.Real || right == Ty.Real ? Ty.Real : Ty.Int) : by.Checker.Solver.Unknown("θ");
        return by.Use(first, type, roleOfSecond) && by.Use(second, type, roleOfSecond) ? type : Ty.Error;
    }

    /// <summary>The least numeric type that the operands can all be read at.</summary>
    public static Ty Number(Proof by, FormattableString role, params ReadOnlySpan<Proof> operands)
    {
        var (type, isKnown) = (Ty.Int, true);
        foreach (var operand in operands)
        {
            var head = by.Types.Head(operand.Type);
            (type, isKnown) = (head == Ty.Error || (head == Ty.Real && type != Ty.Error) ? head : type, isKnown && (head.IsNumber || head == Ty.Error));
        }

        var wanted = isKnown ? type : by.Checker.Solver.Unknown("θ");
        (wanted as UnknownTy)?.IsNumeric = true;
        foreach (var operand in operands)
        {
            // Two operands of one wrong type are one mistake.
            if (by.Types.Head(operand.Type) != Ty.Error && !by.Use(operand, wanted, role))
            {
                return Ty.Error;
            }
        }

        return type == Ty.Error ? type : wanted;
    }

    private static Action<Proof, BinaryExpression> Comparison(TypeClass needed) => (by, binary) =>
    {
        var (left, right, sign) = (by.Expression(binary.Left), by.Expression(binary.Right), binary.Operator.Sign());
        by.Type = Ty.Bool;
        if (binary.Left is BinaryExpression inner && inner.Operator.IsOrder() && needed == TypeClass.Ord && by.Types.Head(right.Type) is { Kind: not (TyKind.Error or TyKind.Unknown) } last && last != Ty.Bool)
        {
            by.Fail($"{binary.Right} : bool", Codes.Mismatch, $"comparisons do not chain: write {Phrases.Quoted($"{inner} && {binary with { Left = inner.Right }}")}", binary);
            return;
        }

        Classes.Require(by, Common(by, left, right, $"like its left side, the right side of `{sign}`"), needed, $"`{sign}`", binary);
    };
}
