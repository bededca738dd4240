namespace Semantics;

/// <summary>Random choices that depend on the seed alone, on every platform and version of .NET. Not safe to share between threads.</summary>
/// <param name="seed">Any number.</param>
public sealed class RandomSource(long seed)
{
    private ulong state = unchecked((ulong)seed);

    /// <summary>A number from 0 up to, but not including, <paramref name="bound"/>.</summary>
    public int Next(int bound)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(bound);
        return (int)Below(bound);
    }

    /// <summary>True once in so many times.</summary>
    public bool OneIn(int times) => Next(times) == 0;

    /// <summary>One of the items, each as likely as any other.</summary>
    public T Pick<T>(IReadOnlyList<T> items)
    {
        ArgumentNullException.ThrowIfNull(items);
        return items.Count > 0 ? items[Next(items.Count)] : throw new ArgumentException("There is nothing to pick from.", nameof(items));
    }

    /// <summary>An index, as likely as its weight says, or -1 if every weight is 0.</summary>
    internal int Weighted(ReadOnlySpan<long> weights)
    {
        var total = 0L;
        foreach (var weight in weights)
        {
            total += weight;
        }

        var index = -1;
        for (var left = total == 0 ? -1 : Below(total); left >= 0;)
        {
            left -= weights[++index];
        }

        return index;
    }

    /// <summary>Shares out an amount unevenly, so that lopsided terms are as common as balanced ones.</summary>
    internal int[] Shares(int amount, int count)
    {
        var shares = new int[count];
        var total = 0;
        for (var i = 0; i < count; i++)
        {
            total += shares[i] = Next(4);
        }

        var left = amount;
        for (var i = 0; i < count; i++)
        {
            left -= shares[i] = total == 0 ? 0 : (int)((long)amount * shares[i] / total);
        }

        if (count > 0)
        {
            shares[Next(count)] += left;
        }

        return shares;
    }

    /// <summary>The SplitMix64 sequence, scaled to a bound.</summary>
    private long Below(long bound)
    {
        unchecked
        {
            var mixed = state += 0x9E3779B97F4A7C15;
            mixed = (mixed ^ (mixed >> 30)) * 0xBF58476D1CE4E5B9;
            mixed = (mixed ^ (mixed >> 27)) * 0x94D049BB133111EB;
            return (long)Math.BigMul(mixed ^ (mixed >> 31), (ulong)bound, out _);
        }
    }
}
