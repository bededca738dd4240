using static Semantics.DeltaLang.Generated.DeltaLangParser;

namespace Semantics.DeltaLang;

/// <summary>Reads from the layout which <c>else if</c>s share the <c>fi</c> of the <c>if</c> before them, and which have their own.</summary>
internal static class Chains
{
    /// <summary>Marks the chains, if reading them as they are laid out gives every <c>if</c> and loop its closer. Otherwise it marks none.</summary>
    /// <param name="first">The first word of the body.</param>
    /// <param name="stop">The word after the body.</param>
    /// <param name="acceptsIndented">Whether an <c>if</c> that is indented below its <c>else</c> can be in a chain.</param>
    public static void MarkByLayout(Word first, Word stop, bool acceptsIndented)
    {
        var (open, chained, outdone) = (new Stack<Word>(), new List<Word>(), new HashSet<Word>());
        foreach (var word in first.Until(stop))
        {
            // What follows an indented `if` at its own margin is not meant to be inside it.
            if (word.StartsLine && open.TryPeek(out var inner) && word.Indent <= inner.Indent && word.Type is not (THEN or ELSE or ELIF) && !word.IsCloser)
            {
                outdone.Add(inner);
            }

            if (word.IsOpener)
            {
                open.Push(word);
            }
            else if (word.IsCloser)
            {
                if (!open.TryPop(out var opener) || opener.IsIf != word.ClosesIf)
                {
                    return;
                }

                while (opener is { Type: IF, Previous.Type: ELSE } && open.TryPeek(out var outer) && outer.Type == IF && !GoesOn(Margin(outer, opener.Previous), word)
                    && (opener.MayChain || (acceptsIndented && !outdone.Contains(opener) && word.StartsLine && word.Indent < opener.Indent)))
                {
                    chained.Add(opener);
                    opener = open.Pop();
                }
            }
        }

        if (open.Count == 0)
        {
            chained.ForEach(word => word.Type = CHAINED_IF);
        }
    }

    /// <summary>The column where the parts of an <c>if</c> line up. For one that follows an <c>else</c> on its line, only its own <c>else</c> shows it.</summary>
    private static int Margin(Word choice, Word itsElse) => choice is { Previous.Type: ELSE, StartsLine: false } ? itsElse.Indent : choice.Indent;

    /// <summary>Whether what follows the closer is laid out as a part of the <c>if</c> with this margin.</summary>
    private static bool GoesOn(int margin, Word closer) => closer.AfterCloser is var next && next.ClosesIf
        ? next.Indent >= margin
        : next.StartsLine && next.Indent > margin && next.Type is not (ELSE or ELIF) && !next.IsCloser;
}
