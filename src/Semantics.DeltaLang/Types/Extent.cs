using System.Numerics;

namespace Semantics.DeltaLang;

/// <summary>The indices of one dimension. The size <c>n</c> is the extent from 0 to <c>n - 1</c>, written as a size.</summary>
internal sealed record Extent(Ty Index, Bound Low, Bound High, bool IsWrittenAsSize = false)
{
    public static Extent OfSize(Bound size) => new(Ty.Int, new(null, 0), size.Plus(-1), IsWrittenAsSize: true);
}

/// <summary>A constant, or a constant added to something that is known only at run time.</summary>
internal readonly record struct Bound(BoundBase? Base, BigInteger Offset)
{
    /// <summary>Itself, with what its unknown has been found to be.</summary>
    public Bound Known
    {
        get
        {
            var bound = this;
            while (bound.Base is UnknownBound { Solution: { } solution })
            {
                bound = solution.Plus(bound.Offset);
            }

            return bound;
        }
    }

    public Bound Plus(BigInteger offset) => new(Base, Offset + offset);

    public override string ToString() => TypeSyntax.Of(this, Ty.Int).ToString();
}

internal abstract class BoundBase;

/// <summary>A size variable. A <see cref="TypeTable"/> makes one for each name.</summary>
internal sealed class SizeVariable(string name) : BoundBase
{
    public string Name => name;
}

/// <summary>A callee's size variable, while its value is looked for.</summary>
internal sealed class UnknownBound(string name) : BoundBase
{
    public string Name => name;

    public Bound? Solution { get; set; }
}

/// <summary>The dialect's bound that is any expression. It matches every bound here, and is compared at run time.</summary>
internal sealed class ComputedBound(DeltaExpression expression) : BoundBase
{
    public DeltaExpression Expression => expression;

    public Proof? Typing { get; set; }
}
