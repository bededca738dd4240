using static Semantics.DeltaLang.Generated.DeltaLangParser;

namespace Semantics.DeltaLang;

/// <summary>Where a closer was supplied or dropped, how far a loop's or a branch's variables reach is a guess. Nothing is blamed on that guess.</summary>
internal sealed class Guesses
{
    private readonly HashSet<int> names = [];

    /// <summary>Notes each occurrence of a variable that is declared from the first <c>if</c> or loop of the routine on.</summary>
    public void Add(Passage routine)
    {
        var words = routine.Words.SkipWhile(word => !word.IsOpener).ToList();
        var declared = words.Where(word => word.Type is FOR or VAR && !word.FollowsEnd)
            .SelectMany(keyword => keyword.Next.Until().TakeWhile(word => word.Type is NAME or COMMA)).Select(word => word.Text).ToHashSet();
        names.UnionWith(words.Where(word => word.Type == NAME && declared.Contains(word.Text)).Select(word => word.StartIndex));
    }

    public bool MayExplain(Diagnostic diagnostic) =>
        diagnostic is { Code: Codes.Duplicate or Codes.UnknownVariable or Codes.LoopVariableAssigned, Span: { } span } && names.Contains(span.Start);
}
