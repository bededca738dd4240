using static Semantics.DeltaLang.Generated.DeltaLangParser;

namespace Semantics.DeltaLang;

/// <summary>Says what each <c>if</c> and <c>do</c> of a body starts, and mends a wrong word between a header and its body.</summary>
internal sealed class Headers(SourceText source, Guards guards, List<Diagnostic> diagnostics)
{
    public void Mark(Word first, Word stop)
    {
        Word? loop = null;
        foreach (var word in first.Until(stop).Where(word => !(word.Type is IF or WHILE or FOR && word.FollowsEnd)))
        {
            switch (word.Type)
            {
                case IF or ELIF:
                    MarkChoice(word);
                    loop = null;
                    break;
                case WHILE or FOR:
                    loop = word;
                    MendArrow(word, condition: word.Type == WHILE ? word.Next : null);
                    break;
                case TO or DOWNTO when loop?.Type == FOR:
                    MendArrow(loop, word.Next);
                    break;
                case THEN when loop is not null:
                    Mend(word, DO, "do", loop);
                    loop = null;
                    break;
                case DO when loop is null:
                    MarkLoneDo(word);
                    break;
                case DO or OD or FI or END:
                    loop = null;
                    break;
            }
        }
    }

    /// <summary>The first word that no expression holds.</summary>
    private static Word EndOfHeader(Word word)
    {
        while (!word.IsEnd && word.Type is not (THEN or DO or BECOMES or IF or ELIF or ELSE or FI or WHILE or FOR or OD or END or SKIP_STATEMENT or VAR or SEMICOLON or BOX or TO or DOWNTO))
        {
            word = word.Next;
        }

        return word;
    }

    private void MarkChoice(Word keyword)
    {
        var end = EndOfHeader(keyword.Next);
        if (end.Type == THEN)
        {
            return;
        }

        if (keyword.Type == IF && (keyword.Next.Type == BOX || guards.Mark(keyword.Next, mayBeStatement: false)))
        {
            keyword.Type = GUARDED_IF;
        }
        else if (end.Type == DO && Guards.After(keyword.Next) == end && guards.ArrowAfter(end.Next, mayBeStatement: true) is null)
        {
            Mend(end, THEN, "then", keyword);
        }
    }

    private void MendArrow(Word loop, Word? condition)
    {
        if (condition is not null && EndOfHeader(condition) is var end && (end.Type != DO || end.Previous.Type == ARROW) && guards.ArrowAfter(condition, mayBeStatement: false) is { } arrow)
        {
            Mend(arrow, DO, "do", loop);
        }
    }

    private void MarkLoneDo(Word word)
    {
        if (word.Next.Type == BOX || guards.Mark(word.Next, mayBeStatement: word.Next.StartsLine))
        {
            word.Type = GUARDED_DO;
        }
        else if (word.StartsLine && !word.Next.StartsLine && Guards.After(word.Next) is { Type: not BECOMES, IsEnd: false } body)
        {
            word.Type = GUARDED_DO;
            body.Prepend(GUARD_ARROW, "->");
            diagnostics.Add(new(Codes.MissingWord, "`->` is missing after the guard", body.Previous.SpanIn(source)));
            if (body.Type is DO or THEN)
            {
                body.Remove();
            }
        }
        else
        {
            // A slip for `od`. Its text stays, to be reported with the loop that it closes.
            word.Type = OD;
        }
    }

    private void Mend(Word word, int type, string text, Word keyword)
    {
        diagnostics.Add(new(Codes.MissingWord, $"`{word.Text}` is written for `{text}`, which goes with `{keyword.Text}`", word.SpanIn(source)));
        word.Type = type;
    }
}
