using Antlr4.Runtime;
using Antlr4.Runtime.Tree;
using Semantics.MinHs.Generated;
using static Semantics.MinHs.Generated.MinHsParser;
using static Semantics.MinHs.MinHsSyntax;

namespace Semantics.MinHs;

/// <summary>From grammars/MinHs.g4 to terms.</summary>
internal static class MinHsReader
{
    public static TermParser Parser { get; } = new Grammar<MinHsParser>(input => new MinHsLexer(input), tokens => new(tokens)) { Wording = MinHsWording.Of }
        .ForTerms(Build, parser => parser.program(), [(ExprSort, parser => parser.expression()), (TypeSort, parser => parser.type())], SEPARATOR);

    private static Term? Build(ParserRuleContext node, BuiltNodes built) => node switch
    {
        ProgramContext program when built[program.expression()].Subterms().FirstOrDefault(term => term is Node("fix", _)) is { } fix =>
            throw built.Error(fix, "a program cannot contain `fix`, which only evaluation makes: write `recfun`"),
        ApplicationContext e => App[built[e.function], built[e.argument]],
        BinaryContext e => OperatorOf(e.@operator)[built[e.left], built[e.right]],
        ComparisonContext { left: ComparisonContext } e => throw built.Error(e, "comparisons do not chain: use parentheses"),
        ComparisonContext e => OperatorOf(e.@operator)[built[e.left], built[e.right]],
        IfContext e => If[built[e.condition], built[e.yes], built[e.no]],
        LambdaContext e => Lam[built[e.type()], Bind(e.NAME(), built[e.body])],
        RecFunContext e => BuildRecFun(e, built),
        LetContext e when e.type() is { } type => TypedLet[built[type], built[e.bound], Bind(e.NAME(), built[e.body])],
        LetContext e => Let[built[e.bound], Bind(e.NAME(), built[e.body])],
        FixContext e when e.NAME() is [var f, var x] => FixFun[built[e.type()], Bind(f, Bind(x, built[e.body]))],
        FixContext e => Fix[built[e.type()], Bind(e.NAME(0), built[e.body])],
        NumberContext e => Num[built.Number(e.NUMBER())],
        TruthContext e => Bool[e.truth.Type == TRUE],
        NameContext e => ExprSort.Variable(e.NAME().GetText()),
        ArrowTypeContext type => Arrow[built[type.from], built[type.to]],
        BasicTypeContext type => type.name.Type == NAT ? NatType : BoolType,
        _ => null,
    };

    /// <summary>Each parameter after the first is a <c>lam</c>, with the next argument type of the annotation.</summary>
    private static Term BuildRecFun(RecFunContext e, BuiltNodes built)
    {
        var (names, type) = (e.NAME(), built[e.type()]);
        var parameterTypes = new List<Term>();
        for (var rest = type; rest is Node("arrow", [var from, var to]); rest = to)
        {
            parameterTypes.Add(from);
        }

        if (names.Length > 2 && names.Length - 1 > parameterTypes.Count)
        {
            throw built.Error(e.type(), $"`{names[0].GetText()}` has {names.Length - 1} parameters, but its type has room for {parameterTypes.Count}");
        }

        var body = built[e.body];
        for (var i = names.Length - 1; i > 1; i--)
        {
            body = Lam[parameterTypes[i - 1], Bind(names[i], body)].At(built.Span(names[i].Symbol).Through(built.Span(e.body)));
        }

        return RecFun[type, Bind(names[0], Bind(names[1], body))];
    }

    private static Binder Bind(ITerminalNode name, Term body) => ExprSort.Variable(name.GetText()).Dot(body);

    private static Operator OperatorOf(IToken token) => token.Type switch
    {
        TIMES => Prod,
        PLUS => Suma,
        MINUS => Sub,
        LT => Lt,
        LE => Leq,
        GT => Gt,
        GE => Geq,
        _ => Eq,
    };
}
