using Antlr4.Runtime;
using Semantics;
using static EabLogic.EabLogicParser;
using static Semantics.Eab.EabSyntax;

namespace EabLogic;

/// <summary>From EabLogic.g4 to terms. Without it the new operators are still read in abstract form, as in <c>and(true, lt(1, 2))</c>.</summary>
internal static class Reader
{
    public static readonly TermParser Parser = new Grammar<EabLogicParser>(input => new EabLogicLexer(input), tokens => new(tokens))
        .ForTerms(Build, parser => parser.expression(), [(ExprSort, parser => parser.expression())]);

    private static Term? Build(ParserRuleContext node, BuiltNodes built) => node switch
    {
        PrefixContext e => OperatorOf(e.@operator)[built[e.operand]],
        InfixContext e => OperatorOf(e.@operator)[built[e.left], built[e.right]],
        IfContext e => If[built[e.condition], built[e.yes], built[e.no]],
        LetContext e => Let[built[e.bound], ExprSort.Variable(e.NAME().GetText()).Dot(built[e.body])],
        NumberContext e => Num[built.Number(e.NUMBER())],
        TruthContext e => Bool[e.GetText() == "true"],
        NameContext e => ExprSort.Variable(e.GetText()),
        _ => null,
    };

    private static Operator OperatorOf(IToken sign) => sign.Text switch
    {
        "suc" => Suc,
        "pred" => Pred,
        "iszero" => IsZero,
        "*" => Prod,
        "+" => Suma,
        "<" => Logic.Lt,
        ">" => Logic.Gt,
        "=" => Logic.Eq,
        "not" => Logic.Not,
        "and" => Logic.And,
        _ => Logic.Or,
    };
}
