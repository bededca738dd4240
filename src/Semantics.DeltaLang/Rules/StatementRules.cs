using static Semantics.DeltaLang.Phrases;
using static Semantics.DeltaLang.RuleForm;

namespace Semantics.DeltaLang;

/// <summary>Statements.</summary>
internal static class StatementRules
{
    private const string Fresh = "x ∉ NameSpace";
    private const string BodyWithX = "π ∪ {(x, θ)} ⊢sb sb";

    public static IEnumerable<RuleForm> All =>
    [
        Rule("S-Seq").If("π ⊢s si").Where("m > 0").Then(DeltaJudgments.Statements, "π ⊢sb s1 ... sm").For<StatementSequence>(Sequence),

        Rule("S-Skip").Concludes("skip").For<SkipStatement>((_, _) => { }),

        Rule("S-Assign").If("π ⊢e v : θ", "π ⊢e e : θ").Concludes("v := e").For<Assignment>((by, statement) =>
            by.Expression(statement.Value, Target(by, statement.Target).Type, $"the value assigned to {new Shown(statement.Target)}")),

        Rule("S-Alloc").If("π ⊢e v : pointer θ").Concludes("alloc(v)").For<AllocStatement>((by, statement) =>
            by.Type = PlaceRules.Pointed(by, Target(by, statement.Pointer), "`alloc` needs a pointer")),

        Rule("S-Free").If("π ⊢e v : pointer θ").Concludes("free(v)").For<FreeStatement>((by, statement) =>
            by.Type = PlaceRules.Pointed(by, Target(by, statement.Pointer), "`free` needs a pointer")),

        Rule("S-While").If("π ⊢e e : bool", "π ⊢sb sb").Concludes("while e do sb od").For<WhileStatement>((by, loop) =>
        {
            by.Expression(loop.Condition, Ty.Bool, $"the condition of `while`");
            by.Statements(loop.Body);
        }),

        Rule("S-If").If("π ⊢e e : bool", "π ⊢sb sb").Concludes("if e then sb fi").For<IfStatement>(Conditional, (_, choice) => choice is { Branches.Count: 1, Else: null }),

        Rule("S-Else").If("π ⊢e e : bool", "π ⊢sb sb1", "π ⊢sb sb2").Concludes("if e then sb1 else sb2 fi").For<IfStatement>(Conditional, (_, choice) => choice.Branches.Count == 1),

        Rule("S-Elif").If("π ⊢e ei : bool", "π ⊢sb sbi", "π ⊢sb sb").Concludes("if e1 then sb1 elif ... elif en then sbn else sb fi").For<IfStatement>(Conditional),

        Rule("S-ForTo").If("π ⊢e e1 : θ", "π ⊢e e2 : θ", BodyWithX).Where(Fresh, "θ is enumerable").Concludes("for x := e1 to e2 do sb od").For<ForStatement>(Counted, (_, loop) => !loop.Descends),

        Rule("S-ForDownto").If("π ⊢e e1 : θ", "π ⊢e e2 : θ", BodyWithX).Where(Fresh, "θ is enumerable").Concludes("for x := e1 downto e2 do sb od").For<ForStatement>(Counted),

        Rule("S-ForIn").If("π ⊢e e : θ", BodyWithX).Where(Fresh, "θ satisfies Iter").Concludes("for x in e do sb od").For<ForInStatement>((by, loop) =>
        {
            var source = by.Expression(loop.Source);
            Classes.Require(by, source.Type, TypeClass.Iter, "`for ... in`", loop.Source);
            by.Checker.Settle();
            LoopBody(by, loop.Variable, by.Fault is null ? source.Type : Ty.Error, loop.Body);
        }),

        Rule("S-Call").If("π ⊢e ei : θi | δsn | δtv").Where("p(io1 a1 : θ1, ..., ion an : θn) where rs ∈ πp", "δtv satisfies rs", "ei is a variable unless ioi is in")
            .Concludes("p(e1, ..., en)").For<ProcedureCall>((by, call) => Calls.Check(by, call.Name, call.Arguments, isFunction: false)),
    ];

    public static RuleForm Concludes(this RuleForm rule, string statement) => rule.Then(DeltaJudgments.Statement, "π ⊢s " + statement);

    public static void Branches(Proof by, SyntaxList<Branch> branches)
    {
        foreach (var branch in branches)
        {
            by.Expression(branch.Condition, Ty.Bool, $"a condition");
            by.Statements(branch.Body);
        }
    }

    private static void Sequence(Proof by, StatementSequence sequence)
    {
        if (sequence.Statements.Count == 0)
        {
            by.Fail($"m > 0", Codes.Empty, "there must be at least one statement here: write `skip` to do nothing", sequence);
        }

        var mark = by.Scope.Mark;
        foreach (var statement in sequence.Statements)
        {
            by.Premise(DeltaJudgments.Statement, statement);
            by.Checker.Settle();
        }

        by.Scope.Leave(mark);
    }

    /// <summary>A place that is written. It keeps its own type: subsumption is for values that are read.</summary>
    private static Proof Target(Proof by, Place place)
    {
        var target = by.Expression(place);
        if (place is NameExpression name && by.Scope.IsConstant(name.Name))
        {
            by.Fail($"{place} is a variable", Codes.NotAVariable, $"{Quoted(place)} is a constant of an enumeration, so it cannot be changed", place);
            target.Type = Ty.Error;
        }

        return target;
    }

    private static void Conditional(Proof by, IfStatement choice)
    {
        Branches(by, choice.Branches);
        if (choice.Else is { } otherwise)
        {
            by.Statements(otherwise);
        }
    }

    private static void Counted(Proof by, ForStatement loop)
    {
        var (from, to) = (by.Expression(loop.From), by.Expression(loop.To));
        var type = ExpressionRules.Common(by, from, to, $"like the first bound, the last");
        by.Checker.Settle();
        by.Since($"{type} is enumerable");
        if (!by.Types.Head(type).IsEnumerable)
        {
            var bound = by.Types.Head(from.Type).IsEnumerable ? to : from;
            by.Fail($"{type} is enumerable", Codes.NotEnumerable, $"a `for` counts over `int`, `char` or an enumeration, but {Quoted(bound.Subject)} is {Quoted(bound.Type)}", bound.Subject);
        }

        LoopBody(by, loop.Variable, by.Fault is null ? type : Ty.Error, loop.Body);
    }

    private static void LoopBody(Proof by, Identifier name, Ty type, StatementSequence body)
    {
        var (mark, variable) = (by.Scope.Mark, new DeclaredVariable(name, by.Types.Resolve(type), VariableKind.Loop));
        by.Since($"{name} ∉ NameSpace");
        RoutineRules.Declare(by, variable);
        by.Detail = variable;
        by.Statements(body);
        by.Scope.Leave(mark);
    }
}
