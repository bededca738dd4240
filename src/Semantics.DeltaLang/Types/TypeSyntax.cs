using System.Numerics;
using System.Text;

namespace Semantics.DeltaLang;

/// <summary>Turns resolved types back into syntax, for derivations and messages.</summary>
internal sealed class TypeSyntax(int parts = int.MaxValue)
{
    private const int BriefParts = 40;

    private readonly Dictionary<Ty, DeltaType> written = [];
    private int remaining = parts;

    public static DeltaType Brief(Ty type) => new TypeSyntax(BriefParts).Of(type);

    public static DeltaExpression Of(Bound bound, Ty index)
    {
        bound = bound.Known;
        var start = bound.Base switch
        {
            SizeVariable size => new NameExpression(size.Name),
            UnknownBound unknown => new NameExpression(unknown.Name),
            ComputedBound computed => computed.Expression,
            _ => null,
        };
        return start is null ? Constant(bound.Offset, index)
            : bound.Offset.IsZero ? start
            : new BinaryExpression(bound.Offset.Sign > 0 ? BinaryOperator.Add : BinaryOperator.Subtract, start, new IntegerLiteral(BigInteger.Abs(bound.Offset)));
    }

    public DeltaType Of(Ty type)
    {
        type = type.Known;
        return written.TryGetValue(type, out var syntax) ? syntax
            : remaining-- <= 0 ? new NamedType("...", [])
            : written[type] = StackGuard.HasRoom ? Write(type) : Deep.Continue(Write, type);
    }

    private static DeltaExpression Constant(BigInteger value, Ty index) =>
        index == Ty.Char ? new CharacterLiteral(new Rune((int)value))
        : index.Definition?.Declaration is EnumDeclaration enumeration ? new NameExpression(enumeration.Constants[(int)value].Text)
        : new IntegerLiteral(value);

    private static Dimension Of(Extent extent) =>
        extent.IsWrittenAsSize ? new SizeDimension(Of(extent.High.Plus(1), Ty.Int)) : new RangeDimension(Of(extent.Low, extent.Index), Of(extent.High, extent.Index));

    private DeltaType Write(Ty type) => type switch
    {
        UnknownTy { IsNumeric: true } => DeltaType.Int,
        { Kind: TyKind.Pointer } => new PointerType(Of(type.Arguments[0])),
        { Kind: TyKind.Array } => new ArrayType([.. type.Extents.Select(Of)], Of(type.Arguments[0])),
        _ => new NamedType(type.Name, [.. type.Arguments.Select(Of)]),
    };
}
