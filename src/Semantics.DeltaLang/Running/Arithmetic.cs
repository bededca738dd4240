using System.Numerics;

namespace Semantics.DeltaLang;

/// <summary>The operators on values. Both operands have one type: the checker has said where an integer becomes a real.</summary>
internal static class Arithmetic
{
    public static Value Apply(Machine machine, BinaryOperator op, Value left, Value right)
    {
        if (op >= BinaryOperator.Divide && (right.IsReal ? right.Real == 0 : right is { IsSmall: true, Bits: 0 }))
        {
            var divisor = ((BinaryExpression)machine.Current.Source).Right;
            throw machine.Error(Codes.DivisionByZero, divisor is IntegerLiteral or RealLiteral ? "division by zero" : $"division by zero: {Phrases.Quoted(divisor)} is {right}");
        }

        if (left.IsReal || left.IsInfinite || right.IsInfinite)
        {
            return Unbounded(machine, op, left, right);
        }

        var (a, b) = (left.Integer, right.Integer);
        var (aBits, bBits) = (a.GetBitLength(), b.GetBitLength());
        if (op == BinaryOperator.Multiply && aBits + bBits - 1 > machine.Limits.MaxNumberBits)
        {
            throw TooLarge(machine);
        }

        machine.Spend(Math.Max(aBits, bBits) / 32.0 * (op < BinaryOperator.Multiply ? 1 : Math.Sqrt(1 + (Math.Min(aBits, bBits) / 8.0))));
        var result = op switch
        {
            BinaryOperator.Add => a + b,
            BinaryOperator.Subtract => a - b,
            BinaryOperator.Multiply => a * b,
            BinaryOperator.Divide => a / b,
            _ => a % b,
        };
        return result.GetBitLength() <= machine.Limits.MaxNumberBits ? Value.Of(result) : throw TooLarge(machine);
    }

    public static Value Negate(Value value) => value.IsReal ? Value.Of(-value.Real) : value.IsInfinite ? new(Tag.Infinity, -value.Bits) : Value.Of(-value.Integer);

    public static Value ToReal(Machine machine, Value integer) =>
        integer.IsInfinite ? Value.Of(integer.Bits * double.PositiveInfinity) : Finite(machine, integer.IsSmall ? integer.Bits : (double)integer.Integer);

    public static int Compare(Value left, Value right) => true switch
    {
        _ when left.IsReal => left.Real < right.Real ? -1 : left.Real > right.Real ? 1 : 0,
        _ when left.Kind is Tag && left.Kind == right.Kind => left.Bits.CompareTo(right.Bits),
        _ when left.Kind is string text => string.CompareOrdinal(text, (string)right.Kind!),
        _ when left.IsInfinite || right.IsInfinite => (int)(left.IsInfinite ? left.Bits : -right.Bits),
        _ => BigInteger.Compare(left.Integer, right.Integer),
    };

    public static bool AreEqual(Machine machine, Value left, Value right)
    {
        if (left.Kind is not Cells leftCells || right.Kind is not Cells rightCells)
        {
            return AreEqual(left, right);
        }

        if (leftCells.Has(Facts.Unassigned) || rightCells.Has(Facts.Unassigned))
        {
            var comparison = (BinaryExpression)machine.Current.Source;
            var (side, value) = leftCells.Has(Facts.Unassigned) ? (comparison.Left, left) : (comparison.Right, right);
            throw machine.Error(Codes.Unassigned, $"{Phrases.Quoted(side)} is compared, but parts of it were never assigned: it is {value}", side);
        }

        machine.Spend(10.0 * leftCells.Shape!.Size);
        return leftCells.Shape.HasBoundsOf(rightCells.Shape!) && leftCells.Matches(rightCells, AreEqual);
    }

    private static bool AreEqual(Value left, Value right) => left.IsReal ? left.Real == right.Real : left.Bits == right.Bits && Equals(left.Kind, right.Kind);

    /// <summary>Reals, and integers of which one is infinite. For those, only the sign of a finite operand matters.</summary>
    private static Value Unbounded(Machine machine, BinaryOperator op, Value left, Value right)
    {
        var (a, b) = (AsReal(left), AsReal(right));
        var result = op switch
        {
            BinaryOperator.Add => a + b,
            BinaryOperator.Subtract => a - b,
            BinaryOperator.Multiply => a * b,
            BinaryOperator.Divide => a / b,
            _ => a % b,
        };
        return double.IsNaN(result) ? throw machine.Error(Codes.Indeterminate, $"`{left} {op.Sign()} {right}` has no value")
            : left.IsReal ? (double.IsFinite(a) && double.IsFinite(b) ? Finite(machine, result) : Value.Of(result))
            : double.IsInfinity(result) ? new(Tag.Infinity, Math.Sign(result))
            : op == BinaryOperator.Remainder ? left : Value.Of(0);

        static double AsReal(Value value) => value.IsReal ? value.Real : value.IsInfinite ? value.Bits * double.PositiveInfinity : value.Integer.Sign;
    }

    /// <summary>A number that overflows must not become <c>inf</c>, which lies beyond every number.</summary>
    private static Value Finite(Machine machine, double real) =>
        double.IsFinite(real) ? Value.Of(real) : throw machine.Stop(new(Codes.NumberSize, "a number is too large for a `real`, whose limit is about 1.8e308", null, Severity.Limit));

    private static DiagnosticException TooLarge(Machine machine) =>
        machine.Stop(Phrases.Past(Codes.NumberSize, "a number is larger than", machine.Limits.MaxNumberBits, "bits", "max-number-bits"));
}
