using Antlr4.Runtime;
using Semantics.Arith.Generated;
using static Semantics.Arith.ArithSyntax;
using static Semantics.Arith.Generated.ArithParser;

namespace Semantics.Arith;

/// <summary>From grammars/Arith.g4 to terms.</summary>
internal static class ArithReader
{
    public static TermParser Parser { get; } = new Grammar<ArithParser>(input => new ArithLexer(input), tokens => new(tokens)) { Wording = ArithWording.Of }
        .ForTerms(Build, parser => parser.program(), [(ExprSort, parser => parser.term()), (TypeSort, parser => parser.type())], SEPARATOR);

    private static Term? Build(ParserRuleContext node, BuiltNodes built) => node switch
    {
        IfContext t => If[built[t.condition], built[t.yes], built[t.no]],
        PrefixContext t => (t.@operator.Type switch { SUCC => Succ, PRED => Pred, _ => IsZero })[built[t.operand]],
        TruthContext t => t.truth.Type == TRUE ? True : False,
        NumberContext t => built.Numeral(t.NUMBER(), Zero, Succ),
        TypeContext type => type.name.Type == NAT ? NatType : BoolType,
        _ => null,
    };
}
