using System.Numerics;

namespace Semantics.DeltaLang;

/// <summary>The kind of a value that fits in its bits.</summary>
internal sealed class Tag(string[]? constants = null)
{
    public static readonly Tag Integer = new();
    public static readonly Tag Infinity = new();
    public static readonly Tag Real = new();
    public static readonly Tag Boolean = new(["false", "true"]);
    public static readonly Tag Character = new();
    public static readonly Tag Null = new(["null"]);

    /// <summary>The names of the values, for an enumeration.</summary>
    public string[]? Constants => constants;
}

/// <summary>
/// What a cell holds. The default is "never assigned". <see cref="Kind"/> is a <see cref="Tag"/>, or the value itself:
/// a large integer, a string, the <see cref="Cells"/> of an array or tuple, an <see cref="Allocation"/> that it points
/// to, the <see cref="Reference"/> of a parameter, or the <see cref="Shape"/> that a type variable is bound to.
/// </summary>
internal readonly struct Value(object? kind, long bits = 0)
{
    public readonly object? Kind = kind;
    public readonly long Bits = bits;

    public bool IsAssigned => Kind is not null;

    public bool IsSmall => ReferenceEquals(Kind, Tag.Integer);

    public bool IsInfinite => ReferenceEquals(Kind, Tag.Infinity);

    public bool IsReal => ReferenceEquals(Kind, Tag.Real);

    public double Real => BitConverter.Int64BitsToDouble(Bits);

    public BigInteger Integer => Kind is BigInteger large ? large : Bits;

    /// <summary>Whether it is, or holds, an integer below zero.</summary>
    public bool HasNegative => IsSmall || IsInfinite ? Bits < 0 : Kind is Cells cells ? cells.Has(Facts.Negative) : Kind is BigInteger { Sign: < 0 };

    /// <summary>Like <see cref="HasNegative"/>, without looking into arrays and tuples.</summary>
    public bool MayHaveNegative => Kind is Cells || HasNegative;

    public static Value Of(long integer) => new(Tag.Integer, integer);

    public static Value Of(BigInteger integer) => integer.GetBitLength() < 64 ? Of((long)integer) : new(integer);

    public static Value Of(double real) => new(Tag.Real, BitConverter.DoubleToInt64Bits(real));

    public static Value Of(bool truth) => new(Tag.Boolean, truth ? 1 : 0);

    /// <summary>Itself, ready to be held in a second place.</summary>
    public Value Shared()
    {
        (Kind as Cells)?.Share();
        return this;
    }

    public override string ToString() => ValuePrinter.Brief(this);
}

/// <summary>A cell of the heap, as <c>alloc</c> made it. Addresses are used again, and serial numbers are not.</summary>
internal sealed record Allocation(int Address, long Serial, Shape Shape, Instruction Site)
{
    public bool Equals(Allocation? other) => Serial == other?.Serial;

    public override int GetHashCode() => Serial.GetHashCode();

    public override string ToString() => FormattableString.Invariant($"#{Serial + 1}");
}

/// <summary>Where an <c>out</c> or <c>in/out</c> argument is: a heap cell or a stack address, and the way into it.</summary>
internal sealed record Reference(Allocation? Cell, int Address, int[] Path, Shape? Shape)
{
    public bool Equals(Reference? other) => other is not null && Cell == other.Cell && Address == other.Address && Path.AsSpan().SequenceEqual(other.Path);

    public override int GetHashCode() => Address;
}
