using Antlr4.Runtime;
using Semantics.L1.Generated;
using static Semantics.L1.Generated.L1Parser;
using static Semantics.L1.L1Syntax;

namespace Semantics.L1;

/// <summary>From grammars/L1.g4 to terms.</summary>
internal static class L1Reader
{
    public static TermParser Parser { get; } = new Grammar<L1Parser>(input => new L1Lexer(input), tokens => new(tokens)) { Wording = L1Wording.Of }
        .ForTerms(Build, parser => parser.program(), [(ExprSort, parser => parser.expression()), (TypeSort, parser => parser.type())], SEPARATOR);

    private static Term? Build(ParserRuleContext node, BuiltNodes built) => node switch
    {
        ApplicationContext e => App[built[e.function], built[e.operand()]],
        BinaryContext e => OperatorOf(e.@operator)[built[e.left], built[e.right]],
        ComparisonContext { left: ComparisonContext } e => throw built.Error(e, "comparisons do not chain: join them with `and`, or use parentheses"),
        ComparisonContext e => OperatorOf(e.@operator)[built[e.left], built[e.right]],
        NotContext e => Not[built[e.negated]],
        NegativeContext e => Num[-built.Number(e.NUMBER())],
        IfContext e => If[built[e.condition], built[e.yes], built[e.no]],
        FunctionContext e => Fn[built[e.type()], ExprSort.Variable(e.NAME().GetText()).Dot(built[e.body])],
        LetContext { recursive: null } e => Let[built[e.type()], built[e.bound], ExprSort.Variable(e.NAME().GetText()).Dot(built[e.body])],
        LetContext e => built[e.bound] is Node("fn", [var parameterType, var function])
            ? LetRec[built[e.type()], ExprSort.Variable(e.NAME().GetText()).Dot(Rec[parameterType, function, built[e.body]])]
            : throw built.Error(e.bound, "`let rec` defines a function, so `fn` must follow its `=`"),
        NumberContext e => Num[built.Number(e.NUMBER())],
        TruthContext e => Bool[e.truth.Type == TRUE],
        NameContext e => ExprSort.Variable(e.NAME().GetText()),
        ArrowTypeContext type => Arrow[built[type.from], built[type.to]],
        BasicTypeContext type => type.name.Type == INT ? IntType : BoolType,
        _ => null,
    };

    private static Operator OperatorOf(IToken token) => token.Type switch
    {
        TIMES => Mul,
        DIVIDE => Div,
        PLUS => Add,
        MINUS => Sub,
        IS or EQ => Eq,
        NE => Ne,
        LT => Lt,
        LE => Le,
        GT => Gt,
        GE => Ge,
        AND => And,
        _ => Or,
    };
}
