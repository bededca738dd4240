using System.Globalization;
using System.Text;
using Antlr4.Runtime;
using Antlr4.Runtime.Tree;
using static Semantics.DeltaLang.Generated.DeltaLangParser;

namespace Semantics.DeltaLang;

internal sealed partial class TreeBuilder
{
    private DeltaExpression Expression(ExpressionContext node) => node switch
    {
        NameContext name => Variable(name.NAME()),
        ConstantContext constant => Constant(constant) with { Span = built.Span(node) },
        BinaryContext binary => new BinaryExpression(Operator(binary.@operator), Get(binary.expression(0)), Get(binary.expression(1))) { Span = built.Span(node) },
        PrefixContext prefix => new UnaryExpression(PrefixOperator(prefix.@operator), Get(prefix.expression())) { Span = built.Span(node) },
        FunctionCallContext call => new FunctionCall(Name(call.ROUTINE_NAME()), All<DeltaExpression>(call.arguments().expression())) { Span = built.Span(node) },
        ElementContext access => new ElementAccess(AsPlace(access.expression(0)), All<DeltaExpression>(access.expression()[1..])) { Span = built.Span(node) },
        ArrowContext access => Arrow(AsPlace(access.expression()), access.NAME(), node),
        PointedContext access => new Dereference(AsPlace(access.expression())) { Span = built.Span(node) },
        FieldContext access => new FieldAccess(AsPlace(access.expression()), Name(access.NAME())) { Span = built.Span(node) },
        _ => Get(((GroupContext)node).expression()),
    };

    private Place Place(PlaceContext node) => node switch
    {
        NamePlaceContext name => Variable(name.NAME()),
        ElementPlaceContext access => new ElementAccess(Get(access.place()), All<DeltaExpression>(access.expression())) { Span = built.Span(node) },
        ArrowPlaceContext access => Arrow(Get(access.place()), access.NAME(), node),
        PointedPlaceContext access => new Dereference(Get(access.place())) { Span = built.Span(node) },
        FieldPlaceContext access => new FieldAccess(Get(access.place()), Name(access.NAME())) { Span = built.Span(node) },
        _ => Get(((GroupPlaceContext)node).place()),
    };

    private DeltaExpression Get(ExpressionContext node) => built.Get<DeltaExpression>(node);

    private Place Get(PlaceContext node) => built.Get<Place>(node);

    private Place AsPlace(ExpressionContext node) =>
        Get(node) as Place ?? throw IllFormed(node, $"`[ ]`, `.`, `->` and `*` apply to variables, and {Phrases.Quoted(Get(node))} is not one: assign it to a variable first");

    private NameExpression Variable(ITerminalNode name) => new(name.GetText()) { Span = built.Span(name.Symbol) };

    private FieldAccess Arrow(Place pointer, ITerminalNode field, ParserRuleContext node) =>
        new(new Dereference(pointer) { Span = pointer.Span }, Name(field)) { Span = built.Span(node) };

    private DeltaExpression Constant(ConstantContext node)
    {
        switch (node.value.Type)
        {
            case INTEGER:
                return new IntegerLiteral(built.Number(node.INTEGER()));
            case REAL:
                var real = double.Parse(node.value.Text, CultureInfo.InvariantCulture);
                return double.IsFinite(real) ? new RealLiteral(real) : throw IllFormed(node, "this number is too large for a `real`");
            case CHARACTER or STRING:
                var text = Constants.Unquoted(node.value.Text) ?? throw IllFormed(node, @"unknown escape: after `\` comes one of `n`, `t`, `r`, `0`, `\`, `'` and `""`");
                return node.value.Type == STRING ? new StringLiteral(text) : new CharacterLiteral(Rune.TryGetRuneAt(text, 0, out var rune) ? rune : Rune.ReplacementChar);
            case INF:
                NoteSpelling(node.value, "inf");
                return new InfinityLiteral();
            default:
                return node.value.Type == NULL ? new NullLiteral() : new BooleanLiteral(node.value.Type == TRUE);
        }
    }

    private UnaryOperator PrefixOperator(IToken sign)
    {
        NoteSpelling(sign, "!");
        return sign.Type == MINUS ? UnaryOperator.Negate : UnaryOperator.Not;
    }

    private BinaryOperator Operator(IToken sign)
    {
        var op = sign.Type switch
        {
            PLUS => BinaryOperator.Add,
            MINUS => BinaryOperator.Subtract,
            STAR => BinaryOperator.Multiply,
            SLASH or DIV => BinaryOperator.Divide,
            PERCENT or MOD => BinaryOperator.Remainder,
            LESS => BinaryOperator.Less,
            AT_MOST => BinaryOperator.AtMost,
            GREATER => BinaryOperator.Greater,
            AT_LEAST => BinaryOperator.AtLeast,
            EQUAL or EQUALS => BinaryOperator.Equal,
            UNEQUAL => BinaryOperator.Unequal,
            BOTH or AND => BinaryOperator.And,
            _ => BinaryOperator.Or,
        };
        NoteSpelling(sign, op.Sign());
        return op;
    }

    private void NoteSpelling(IToken sign, string strict)
    {
        // These three also come with text that is pasted from a PDF, which every language reads.
        var isPasted = sign.Type is AT_MOST or AT_LEAST or UNEQUAL;
        if (!readsDialect && (isPasted || sign.Type is INF or NOT or AND or OR or DIV or MOD or EQUALS) && sign.Text != strict)
        {
            DialectForm(sign, $"`{sign.Text}`", $"write `{strict}`", isPasted ? Severity.Warning : Severity.Error);
        }
    }
}
