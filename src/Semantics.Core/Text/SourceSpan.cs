namespace Semantics;

/// <summary>A stretch of a source text. Two spans are equal if they cover the same place in the same text object.</summary>
public sealed record SourceSpan
{
    /// <summary>Covers <paramref name="length"/> UTF-16 units from <paramref name="start"/>.</summary>
    public SourceSpan(SourceText source, int start, int length)
    {
        ArgumentNullException.ThrowIfNull(source);
        ArgumentOutOfRangeException.ThrowIfNegative(start);
        ArgumentOutOfRangeException.ThrowIfNegative(length);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(length, source.Text.Length - start);
        (Source, Start, Length) = (source, start, length);
    }

    /// <summary>The text that this is a part of.</summary>
    public SourceText Source { get; }

    /// <summary>The offset of the first character.</summary>
    public int Start { get; }

    /// <summary>The number of UTF-16 units covered.</summary>
    public int Length { get; }

    /// <summary>The offset just past the last character.</summary>
    public int End => Start + Length;

    /// <summary>The line of the first character, from 1.</summary>
    public int Line => Source.LineOf(Start);

    /// <summary>The column of the first character, from 1. A tab counts as one.</summary>
    public int Column => Start - Source.Line(Line).Start + 1;

    /// <summary>The characters covered.</summary>
    public string Text => Source.Text.Substring(Start, Length);

    /// <summary>The span from the start of this one to the end of <paramref name="last"/>.</summary>
    public SourceSpan Through(SourceSpan last)
    {
        ArgumentNullException.ThrowIfNull(last);
        return new(Source, Start, Math.Max(End, last.End) - Start);
    }

    /// <summary>The place, as <c>file(line,column)</c>.</summary>
    public override string ToString() => FormattableString.Invariant($"{Source.Name}({Line},{Column})");

    internal bool Contains(SourceSpan other) => Source == other.Source && Start <= other.Start && other.End <= End;
}
