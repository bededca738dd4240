namespace Semantics;

/// <summary>The stretch of each source text that a rendering points into. One program of a long file does not carry the rest.</summary>
internal sealed class Excerpts
{
    private readonly Dictionary<SourceText, int> indices = [];
    private readonly List<SourceSpan> stretches = [];

    public IReadOnlyList<SourceSpan> All => stretches;

    /// <summary>The index of the excerpt that now covers <paramref name="span"/>.</summary>
    public int Cover(SourceSpan span)
    {
        if (indices.TryAdd(span.Source, stretches.Count))
        {
            stretches.Add(span);
        }

        var index = indices[span.Source];
        if (!stretches[index].Contains(span))
        {
            var start = Math.Min(stretches[index].Start, span.Start);
            stretches[index] = new(span.Source, start, Math.Max(stretches[index].End, span.End) - start);
        }

        return index;
    }
}
