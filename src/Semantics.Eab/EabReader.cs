using Antlr4.Runtime;
using Semantics.Eab.Generated;
using static Semantics.Eab.EabSyntax;
using static Semantics.Eab.Generated.EabParser;

namespace Semantics.Eab;

/// <summary>From grammars/Eab.g4 to terms.</summary>
internal static class EabReader
{
    public static TermParser Parser { get; } = new Grammar<EabParser>(input => new EabLexer(input), tokens => new(tokens)) { Wording = EabWording.Of }
        .ForTerms(Build, parser => parser.program(), [(ExprSort, parser => parser.expression()), (TypeSort, parser => parser.type())], SEPARATOR);

    private static Term? Build(ParserRuleContext node, BuiltNodes built) => node switch
    {
        PrefixContext e => (e.@operator.Type switch { SUC => Suc, PRED => Pred, _ => IsZero })[built[e.operand]],
        ProductContext e => Prod[built[e.left], built[e.right]],
        SumContext e => Suma[built[e.left], built[e.right]],
        IfContext e => If[built[e.condition], built[e.yes], built[e.no]],
        LetContext e => Let[built[e.bound], ExprSort.Variable(e.NAME().GetText()).Dot(built[e.body])],
        NumberContext e => Num[built.Number(e.NUMBER())],
        TruthContext e => Bool[e.truth.Type == TRUE],
        NameContext e => ExprSort.Variable(e.NAME().GetText()),
        TypeContext type => type.name.Type == NAT ? NatType : BoolType,
        _ => null,
    };
}
