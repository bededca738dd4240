namespace Semantics.DeltaLang;

/// <summary>The indices of one dimension at run time, and the tag that they have.</summary>
internal readonly record struct IndexRange(Tag Tag, long Low, long High)
{
    public long Length => Math.Max(0, High - Low + 1);

    public override string ToString() => $"{new Value(Tag, Low)}..{new Value(Tag, High)}";
}

/// <summary>A type at run time, with every size known. What a pointer points to is no part of it. Immutable.</summary>
internal sealed class Shape
{
    /// <summary>More cells than any limit allows, and few enough to add and multiply without overflow.</summary>
    private const long TooMany = 1L << 31;

    private Cells? blank;

    private Shape(string name, Shape[] parts, IndexRange[] ranges, string[]? fields, bool isVague)
    {
        (Name, Parts, Ranges, Fields) = (name, parts, ranges, fields);
        Length = ranges.Length == 0 ? parts.Length : ranges.Aggregate(1L, (product, range) => Math.Min(TooMany, product * Math.Min(TooMany, range.Length)));
        Size = Math.Clamp(IsArray ? Math.Max(1, Length) * parts[0].Size : parts.Sum(part => part.Size), 1, TooMany);
        HasNaturals = name == Ty.Nat.Name && parts.Length == 0 && fields is null || Array.Exists(parts, part => part.HasNaturals);
        IsVague = isVague || Array.Exists(parts, part => part.IsVague);
    }

    public static Shape Natural { get; } = new(Ty.Nat.Name, [], [], null, false);

    public string Name { get; }

    /// <summary>An array's element, or a tuple's fields.</summary>
    public Shape[] Parts { get; }

    public IndexRange[] Ranges { get; }

    public string[]? Fields { get; }

    /// <summary>The number of elements or fields.</summary>
    public long Length { get; }

    /// <summary>The cells that a value takes, with those of its parts.</summary>
    public long Size { get; }

    public bool HasNaturals { get; }

    /// <summary>Some bound in it was computed in another routine, and is not known here.</summary>
    public bool IsVague { get; }

    public bool IsArray => Ranges.Length > 0;

    public bool IsScalar => Parts.Length == 0;

    /// <summary>A value of this shape in which nothing is assigned.</summary>
    public Value Blank => IsScalar ? default : new(blank ??= StackGuard.HasRoom ? MakeBlank() : StackGuard.OnNewStack(MakeBlank));

    public static Shape Scalar(string name) => new(name, [], [], [], false);

    public static Shape OfArray(IndexRange[] ranges, Shape element, bool isVague) => new("array", [element], ranges, null, isVague);

    public static Shape OfTuple(string name, string[] fields, Shape[] parts) => new(name, parts, [], fields, false);

    public Shape PartAt(int index) => Parts[IsArray ? 0 : index];

    public bool HasBoundsOf(Shape other)
    {
        if (this == other || !StackGuard.HasRoom)
        {
            return this == other || Deep.Continue(HasBoundsOf, other);
        }

        var same = Parts.Length == other.Parts.Length && Ranges.AsSpan().SequenceEqual(other.Ranges);
        for (var i = 0; same && Size < TooMany && i < Parts.Length; i++)
        {
            same = Parts[i].HasBoundsOf(other.Parts[i]);
        }

        return same;
    }

    /// <summary>A negative number that a value has where this shape has a <c>nat</c>.</summary>
    public Value? NegativeIn(Value value)
    {
        if (value.Kind is not Cells cells)
        {
            return HasNaturals && value.HasNegative ? value : null;
        }

        if (!StackGuard.HasRoom)
        {
            return Deep.Continue(NegativeIn, value);
        }

        var negative = (Value?)null;
        for (var i = IsCheckedBy(cells.Shape!) || !value.HasNegative ? int.MaxValue : 0; negative is null && i < cells.Shape!.Length; i++)
        {
            negative = PartAt(i).NegativeIn(cells[i]);
        }

        return negative;
    }

    public override bool Equals(object? obj) => obj is Shape other && Name == other.Name && HasNaturals == other.HasNaturals && HasBoundsOf(other);

    public override int GetHashCode() => Size.GetHashCode();

    public override string ToString() => Describe(3);

    /// <summary>Whether another shape has a <c>nat</c> wherever this one has, so that its values need no check.</summary>
    private bool IsCheckedBy(Shape other) =>
        !HasNaturals || this == other || (other.HasNaturals && StackGuard.HasRoom && (IsArray ? Parts[0].IsCheckedBy(other.Parts[0]) : Parts.Zip(other.Parts).All(pair => pair.First.IsCheckedBy(pair.Second))));

    private string Describe(int depth) => !IsArray ? Name : $"array[{string.Join(", ", Ranges)}] of {(depth == 0 ? "..." : Parts[0].Describe(depth - 1))}";

    private Cells MakeBlank()
    {
        var holder = new Value(Cells.Filled(Length, IsArray ? Parts[0].Blank : default, this));
        for (var i = 0; !IsArray && i < Parts.Length; i++)
        {
            Cells.ToChange(ref holder, i) = Parts[i].Blank;
        }

        return (Cells)holder.Shared().Kind!;
    }
}
