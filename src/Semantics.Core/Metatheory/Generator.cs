using System.Diagnostics.CodeAnalysis;

namespace Semantics;

/// <summary>
/// A source of cases for a <see cref="Property"/>. <see cref="TermLanguage.Generators"/> makes them from rules that are
/// data; for rules as code, write one. Its functions must depend on their arguments alone, or runs will not repeat.
/// </summary>
public sealed record Generator<T>
    where T : notnull
{
    private const int MissesBeforeGivingUp = 1_000;

    private readonly Func<RandomSource, int, T?> generate;

    /// <summary>Makes a generator.</summary>
    /// <param name="generate">Makes a case of about the given size, or gives null if it found none this time.</param>
    public Generator(Func<RandomSource, int, T?> generate) => this.generate = generate ?? throw new ArgumentNullException(nameof(generate));

    /// <summary>Simpler cases than the given one, the boldest first. Following them must come to an end. By default there are none.</summary>
    public Func<T, IEnumerable<T>> Shrink { get; init; } = _ => [];

    /// <summary>The size of a case, for reports. By default a term's own size, or else the length of the case's text.</summary>
    public Func<T, int> Size { get; init; } = item => item is Term term ? term.Size : Display.Of(item).Length;

    /// <summary>The text of a case, for reports.</summary>
    public Func<T, string> Show { get; init; } = item => Display.Of(item);

    /// <summary>The smallest cases, in order of size. They are tried among the random ones. By default there are none.</summary>
    public IEnumerable<T> Smallest { get; init; } = [];

    /// <summary>The hypothesis that <see cref="Where"/> added.</summary>
    internal Func<T, bool> Admits { get; private init; } = _ => true;

    /// <summary>Only the cases that meet a hypothesis, also while shrinking. A test counts the others as discards.</summary>
    public Generator<T> Where(Func<T, bool> hypothesis)
    {
        ArgumentNullException.ThrowIfNull(hypothesis);
        return this with { Admits = item => Admits(item) && hypothesis(item) };
    }

    /// <summary>Tries once to make a case of about this size, as a part of a larger case, say.</summary>
    public bool TryGenerate(RandomSource random, int size, [MaybeNullWhen(false)] out T item)
    {
        ArgumentNullException.ThrowIfNull(random);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(size);
        item = generate(random, size);
        return item is not null && Admits(item);
    }

    /// <summary>Random cases, lazily, whose sizes rise to about <paramref name="maxSize"/> and start again. It ends only if it can find no more.</summary>
    public IEnumerable<T> Sample(long seed = 1, int maxSize = TestOptions.DefaultMaxSize)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(maxSize);
        return Cases();

        IEnumerable<T> Cases()
        {
            var random = new RandomSource(seed);
            for (var (size, misses) = (1, 0); misses < MissesBeforeGivingUp; size = (size % maxSize) + 1, misses++)
            {
                if (TryGenerate(random, size, out var item))
                {
                    misses = 0;
                    yield return item;
                }
            }
        }
    }

    /// <summary>Shrinks a case for as long as <paramref name="fails"/> stays true of it.</summary>
    public T Minimize(T item, Func<T, bool> fails, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(fails);
        while (Shrink(item).Where(StillFails).Take(1).ToList() is [var simpler])
        {
            item = simpler;
        }

        return item;

        bool StillFails(T candidate)
        {
            cancellation.ThrowIfCancellationRequested();
            return Admits(candidate) && fails(candidate);
        }
    }
}
