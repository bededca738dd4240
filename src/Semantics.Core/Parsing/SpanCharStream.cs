using Antlr4.Runtime;
using Antlr4.Runtime.Misc;

namespace Semantics;

/// <summary>A part of a source text as a lexer's input, with no copy and with indices that are offsets in the whole.</summary>
internal sealed class SpanCharStream(SourceSpan span) : ICharStream
{
    private readonly string text = span.Source.Text;

    public int Index { get; private set; } = span.Start;

    public int Size { get; } = span.End;

    public string SourceName => span.Source.Name;

    public void Consume() => Index++;

    public int LA(int i)
    {
        var at = i > 0 ? Index + i - 1 : Index + i;
        return at >= span.Start && at < Size ? PastedSigns.Plain(text[at]) : IntStreamConstants.EOF;
    }

    public int Mark() => -1;

    public void Release(int marker)
    {
    }

    public void Seek(int index) => Index = Math.Clamp(index, span.Start, Size);

    public string GetText(Interval interval)
    {
        var part = interval.a >= Size || interval.b < interval.a ? "" : text[interval.a..Math.Min(interval.b + 1, Size)];

        // The lexer throws when it words an error about half of a surrogate pair, as it does for any emoji.
        return part.AsSpan().ContainsAnyInRange('\uD800', '\uDFFF') ? string.Concat(part.EnumerateRunes()) : part;
    }
}
