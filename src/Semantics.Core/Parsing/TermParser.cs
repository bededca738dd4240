namespace Semantics;

/// <summary>The concrete syntax of a <see cref="TermLanguage"/>. Made by <see cref="Grammar{TParser}.ForTerms"/>.</summary>
public sealed class TermParser
{
    internal TermParser(Reader read, Func<SourceSpan, IEnumerable<SourceSpan>> split) => (Read, Split) = (read, split);

    /// <summary>Reads a term of a sort, or a program if the sort is null. Gives null if the grammar has no rule for the sort.</summary>
    internal delegate Result<Term>? Reader(Sort? sort, SourceSpan text, Limits limits, CancellationToken cancellation);

    internal Reader Read { get; }

    /// <summary>The programs of a file.</summary>
    internal Func<SourceSpan, IEnumerable<SourceSpan>> Split { get; }
}
