using System.Collections;

namespace Semantics;

/// <summary>The arguments of a <see cref="Node"/>, as a list that works with list patterns.</summary>
public readonly struct NodeArguments : IReadOnlyList<Term>
{
    private readonly Node? node;

    internal NodeArguments(Node node) => this.node = node;

    /// <inheritdoc/>
    public int Count => node?.ChildCount ?? 0;

    /// <inheritdoc/>
    public Term this[int index] => (uint)index < (uint)Count ? node!.Child(index) : throw new ArgumentOutOfRangeException(nameof(index));

    /// <inheritdoc/>
    public IEnumerator<Term> GetEnumerator()
    {
        for (var i = 0; i < Count; i++)
        {
            yield return this[i];
        }
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
