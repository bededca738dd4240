using System.Collections;
using System.Runtime.CompilerServices;

namespace Semantics.DeltaLang;

/// <summary>An immutable list of syntax that is equal by its items. Write one as <c>[a, b]</c>.</summary>
[CollectionBuilder(typeof(SyntaxList), nameof(SyntaxList.Create))]
public sealed class SyntaxList<T> : IReadOnlyList<T>
    where T : DeltaSyntax
{
    private readonly T[] items;

    internal SyntaxList(T[] items) => this.items = items;

    /// <inheritdoc/>
    public int Count => items.Length;

    /// <inheritdoc/>
    public T this[int index] => items[index];

    /// <inheritdoc/>
    public IEnumerator<T> GetEnumerator() => ((IEnumerable<T>)items).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is SyntaxList<T> other && Count == other.Count && items.Zip(other.items).All(pair => DeltaSyntax.Same(pair.First, pair.Second));

    /// <inheritdoc/>
    public override int GetHashCode() => Count;
}

/// <summary>Makes syntax lists.</summary>
public static class SyntaxList
{
    /// <summary>A list of these items.</summary>
    public static SyntaxList<T> Create<T>(ReadOnlySpan<T> items)
        where T : DeltaSyntax => new(items.ToArray());
}
