using System.Runtime.CompilerServices;

namespace Semantics.DeltaLang;

[Flags]
internal enum Facts
{
    Assigned = 1,
    Unassigned = 2,
    Negative = 4,
    Known = 8,
}

/// <summary>
/// The cells of an array, a tuple, the stack or the heap, as a tree 32 wide. A node is changed in place until it is
/// shared, and is copied before a change from then on. So copying a value or keeping a state costs nothing, and a
/// write costs the few nodes on its path.
/// </summary>
internal sealed class Cells(Value[] items, int shift, Shape? shape = null)
{
    public const int WidthBits = 5;
    public const int Width = 1 << WidthBits;
    public const int Mask = Width - 1;

    private const int FactBits = 4;

    private bool isShared;

    // The facts about everything below, under a hash of it, or 0 if that has changed since it was last needed.
    private int summary;

    /// <summary>The values of a leaf, or the children of any other node.</summary>
    public Value[] Items => items;

    public int Shift => shift;

    /// <summary>The shape of the array or tuple whose root this is.</summary>
    public Shape? Shape => shape;

    public int Hash => Summary();

    public Value this[int index]
    {
        get
        {
            var node = this;
            while (node.Shift > 0)
            {
                node = Unsafe.As<Cells>(node.Items[(index >> node.Shift) & Mask].Kind!);
            }

            return node.Items[index & Mask];
        }
    }

    /// <summary>That many cells that all hold one value, in memory that grows with the logarithm of their number.</summary>
    public static Cells Filled(long length, Value each, Shape? shape = null, int? leastShift = null)
    {
        var shift = leastShift ?? 0;
        while (length > (long)Width << shift)
        {
            shift += WidthBits;
        }

        var (full, rest) = Math.DivRem(length, 1L << shift);
        var items = new Value[full + (rest > 0 ? 1 : 0)];
        Array.Fill(items, shift == 0 ? each.Shared() : new(Filled(1L << shift, each, null, shift - WidthBits)));
        if (rest > 0)
        {
            items[^1] = new(Filled(rest, each, null, shift - WidthBits));
        }

        return new(items, shift, shape) { isShared = true };
    }

    /// <summary>The leaf that holds a cell, made safe to change. <paramref name="holder"/> is what holds the root.</summary>
    public static Value[] LeafToChange(ref Value holder, int index)
    {
        while (true)
        {
            var node = Unsafe.As<Cells>(holder.Kind!);
            if (node.isShared)
            {
                holder = new(node = node.Copy(node.Shape));
            }

            node.summary = 0;
            if (node.Shift == 0)
            {
                return node.Items;
            }

            holder = ref node.Items[(index >> node.Shift) & Mask];
        }
    }

    public static ref Value ToChange(ref Value holder, int index) => ref LeafToChange(ref holder, index)[index & Mask];

    /// <summary>Widens a stack or a heap until it has that many cells.</summary>
    public static void Reserve(ref Value holder, long length)
    {
        for (var root = (Cells)holder.Kind!; length > (long)Width << root.Shift; root = (Cells)holder.Kind!)
        {
            var wider = Filled((long)Width << (root.Shift + WidthBits), default).Copy(null);
            wider.Items[0] = holder;
            holder = new(wider);
        }
    }

    public void Share() => isShared = true;

    public bool Has(Facts fact) => (Summary() & (int)fact) != 0;

    public Cells Copy(Shape? newShape)
    {
        var copy = new Value[items.Length];
        for (var i = 0; i < copy.Length; i++)
        {
            copy[i] = items[i].Shared();
        }

        return new(copy, shift, newShape);
    }

    /// <summary>Whether two trees hold the same, cell by cell. <paramref name="same"/> compares the cells that are no trees.</summary>
    public bool Matches(Cells other, Func<Value, Value, bool> same)
    {
        var pending = new Stack<(Cells Left, Cells Right)>([(this, other)]);
        while (pending.TryPop(out var pair))
        {
            if (pair.Left.Items.Length != pair.Right.Items.Length || pair.Left.Shift != pair.Right.Shift)
            {
                return false;
            }

            for (var i = 0; pair.Left != pair.Right && i < pair.Left.Items.Length; i++)
            {
                var (left, right) = (pair.Left.Items[i], pair.Right.Items[i]);
                if (left.Kind is Cells leftCells && right.Kind is Cells rightCells)
                {
                    pending.Push((leftCells, rightCells));
                }
                else if (!same(left, right))
                {
                    return false;
                }
            }
        }

        return true;
    }

    private int Summary() => summary != 0 ? summary : summary = StackGuard.HasRoom ? Summarise() : StackGuard.OnNewStack(Summarise);

    private int Summarise()
    {
        var (facts, hash) = ((int)Facts.Known, 0);
        foreach (var item in items)
        {
            var below = item.Kind is Cells cells ? cells.Summary()
                : (HashCode.Combine(item.Bits, item.Kind is Tag ? null : item.Kind) << FactBits) | (int)(item.IsAssigned ? Facts.Assigned | (item.HasNegative ? Facts.Negative : 0) : Facts.Unassigned);
            (facts, hash) = (facts | (below & ((1 << FactBits) - 1)), HashCode.Combine(hash, below));
        }

        return (hash << FactBits) | facts;
    }
}
