namespace Semantics.DeltaLang;

internal sealed partial class SyntaxPrinter
{
    private SyntaxPrinter Print(DeltaExpression expression) => expression switch
    {
        NameExpression name => Add(name.Name),
        IntegerLiteral literal => Add(isBrief ? Constants.Brief(literal.Value) : Constants.Text(literal.Value)),
        RealLiteral literal => Add(Constants.Text(literal.Value)),
        BooleanLiteral literal => Add(literal.Value ? "true" : "false"),
        CharacterLiteral literal => Add(Constants.Quoted(literal.Value.ToString(), '\'')),
        StringLiteral literal => Add(Constants.Quoted(isBrief ? Phrases.Cut(literal.Value, BriefLength) : literal.Value, '"')),
        InfinityLiteral => Add("inf"),
        FunctionCall call => Add(call.Name).Add("(").Each(call.Arguments, ", ").Add(")"),
        UnaryExpression unary => Add(unary.Operator == UnaryOperator.Not ? "!" : "-").Grouped(unary.Operand, unary.Operand is BinaryExpression),
        BinaryExpression binary => Grouped(binary.Left, BindsLooser(binary.Left, binary.Operator.Precedence()))
            .Add($" {binary.Operator.Sign()} ")
            .Grouped(binary.Right, BindsLooser(binary.Right, binary.Operator.Precedence() + 1)),
        ElementAccess access => Grouped(access.Array, access.Array is Dereference).Add("[").Each(access.Indices, ", ").Add("]"),
        FieldAccess { Tuple: Dereference pointed } access => Grouped(pointed.Pointer, pointed.Pointer is Dereference).Add("->").Add(access.Field),
        FieldAccess access => Add(access.Tuple).Add(".").Add(access.Field),
        Dereference pointed => Add("*").Grouped(pointed.Pointer, HasDot(pointed.Pointer)),
        _ => Add("null"),
    };

    private SyntaxPrinter Grouped(DeltaExpression expression, bool needsParentheses) => needsParentheses ? Add("(").Add(expression).Add(")") : Add(expression);

    private static bool BindsLooser(DeltaExpression operand, int precedence) => operand is BinaryExpression binary && binary.Operator.Precedence() < precedence;

    /// <summary>Whether a <c>*</c> before this place would stop at a <c>.</c> inside it.</summary>
    private bool HasDot(Place place)
    {
        for (var seen = 0; !isBrief || seen < BriefDepth; seen++)
        {
            switch (place)
            {
                case ElementAccess access:
                    place = access.Array;
                    break;
                case FieldAccess { Tuple: Dereference pointed }:
                    place = pointed.Pointer;
                    break;
                default:
                    return place is FieldAccess;
            }
        }

        return true;
    }
}
