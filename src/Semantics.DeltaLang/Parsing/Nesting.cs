using static Semantics.DeltaLang.Generated.DeltaLangParser;

namespace Semantics.DeltaLang;

/// <summary>
/// Pairs each <c>if</c> and loop of a routine with its closer, before parsing. It marks guards and <c>else if</c> chains,
/// and mends a wrong closer. Where closers are too few, indentation says which one is missing.
/// </summary>
internal sealed class Nesting(SourceText source, Guards guards, List<Diagnostic> diagnostics)
{
    private readonly Stack<Word> open = new();
    private readonly HashSet<Word> swapped = [];
    private int unclosedIfs;
    private int unclosedLoops;
    private int possibleChains;
    private int guardEnd;

    /// <summary>Whether the shape of the body is still known, so that it can be parsed.</summary>
    public bool IsSound { get; private set; } = true;

    public void Match(Word first, Word stop)
    {
        Count(first, stop);
        foreach (var word in first.Until(stop))
        {
            MarkFurtherGuard(word);
            if (IsOpener(word))
            {
                open.Push(word);
            }
            else if (IsCloser(word))
            {
                Close(word);
            }
            else if (word.Type is ELSE or ELIF)
            {
                while (open.TryPeek(out var loop) && !IsIf(loop) && unclosedLoops > 0)
                {
                    ReportMissing(word);
                }
            }
        }

        while (open.Count > 0)
        {
            ReportMissing(stop);
        }
    }

    private static bool IsOpener(Word word) => word.Type is IF or GUARDED_IF or WHILE or FOR or GUARDED_DO && !word.FollowsEnd;

    private static bool IsCloser(Word word) => word.Type is FI or OD or END;

    private static bool IsIf(Word opener) => opener.Type is IF or GUARDED_IF;

    private static bool IsBareEnd(Word closer) => closer.Type == END && !(closer.Next.FollowsEnd && closer.Next.Type is IF or FOR or WHILE);

    private static bool ClosesIf(Word closer) => closer.Type == FI || (closer.Type == END && !IsBareEnd(closer) && closer.Next.Type == IF);

    private static bool MayChain(Word word) => word.Type == IF && word.Previous.Type == ELSE && (!word.StartsLine || word.Indent <= word.Previous.Indent);

    private static Word After(Word closer) => closer.Type == END && !IsBareEnd(closer) ? closer.Next.Next : closer.Next;

    private static string CloserOf(Word opener) => IsIf(opener) ? "fi" : "od";

    private void Count(Word first, Word stop)
    {
        var awaitsDo = false;
        foreach (var word in first.Until(stop))
        {
            if (word.Type == IF && !word.FollowsEnd && (word.Next.Type == BOX || MarkGuard(word.Next, mayBeStatement: false)))
            {
                word.Type = GUARDED_IF;
            }
            else if (word.Type == DO && !awaitsDo)
            {
                // A `do` that belongs to no loop and has no guard is a slip for `od`. Its text stays, to be reported.
                word.Type = word.Next.Type == BOX || MarkGuard(word.Next, mayBeStatement: word.Next.StartsLine) ? GUARDED_DO : OD;
            }

            awaitsDo = word.Type is FOR or WHILE ? !word.FollowsEnd : awaitsDo && word.Type is not (DO or OD or IF or FI);
            possibleChains += MayChain(word) ? 1 : 0;
            if (IsOpener(word) || (IsCloser(word) && !IsBareEnd(word)))
            {
                Unclosed(IsOpener(word) ? IsIf(word) : ClosesIf(word)) += IsOpener(word) ? 1 : -1;
            }
        }
    }

    private ref int Unclosed(bool ifs) => ref ifs ? ref unclosedIfs : ref unclosedLoops;

    private bool MarkGuard(Word start, bool mayBeStatement)
    {
        var arrow = guards.ArrowAfter(start, mayBeStatement);
        arrow?.Type = GUARD_ARROW;
        return arrow is not null;
    }

    /// <summary>Marks a guard after the first. The <c>[]</c> before it may be a line break.</summary>
    private void MarkFurtherGuard(Word word)
    {
        if (word.Type is GUARDED_IF or GUARDED_DO or BOX)
        {
            guardEnd = int.MaxValue;
            _ = word.Type == BOX && MarkGuard(word.Next, mayBeStatement: false);
        }
        else if (word.Type == GUARD_ARROW)
        {
            guardEnd = word.StartIndex;
        }
        else if (word.StartsLine && word.StartIndex > guardEnd && open.TryPeek(out var opener) && opener.Type is GUARDED_IF or GUARDED_DO
            && (word.Previous.EndsOperand || word.Previous.FollowsEnd || word.Previous.Type is SKIP_STATEMENT or FI or OD or SEMICOLON or BASIC_TYPE)
            && MarkGuard(word, mayBeStatement: true))
        {
            word.Prepend(BOX, "[]");
            guardEnd = int.MaxValue;
        }
    }

    private void Close(Word closer)
    {
        var (closesIf, isBare) = (ClosesIf(closer), IsBareEnd(closer));
        while (!isBare && open.TryPeek(out var inner) && Unclosed(IsIf(inner)) > (IsIf(inner) ? possibleChains : 0)
            && (IsIf(inner) != closesIf ? Unclosed(closesIf) >= 0 : closer.StartsLine && closer.Indent < inner.Indent && open.Count > 1))
        {
            ReportMissing(closer);
        }

        if (!open.TryPop(out var opener))
        {
            IsSound = false;
            Report(Codes.WrongCloser, $"this `{closer.Text}` has no {(isBare ? "`if` or loop" : closesIf ? "`if`" : "loop")} to close", closer);
            return;
        }

        for (; MayChain(opener); opener = open.Pop())
        {
            var isChained = open.Count > 0 && IsIf(open.Peek()) && unclosedIfs > 0 && (unclosedIfs >= possibleChains || !ClosesOuter(After(closer), opener));
            possibleChains--;
            if (!isChained)
            {
                break;
            }

            opener.Type = CHAINED_IF;
            unclosedIfs--;
        }

        Mend(opener, closer);
    }

    private static bool ClosesOuter(Word next, Word inner) => ClosesIf(next) && next.Indent >= inner.Indent;

    private void Mend(Word opener, Word closer)
    {
        var (closesIf, isBare) = (ClosesIf(closer), IsBareEnd(closer));
        var isPair = closer.Type == END && !isBare;
        if (!isBare && closer.Text != "do" && IsIf(opener) == closesIf && (!isPair || closesIf || opener.Type == GUARDED_DO || closer.Next.Type == opener.Type))
        {
            return;
        }

        var written = isPair ? $"end {closer.Next.Text}" : closer.Text;
        if (!swapped.Contains(opener))
        {
            Report(Codes.WrongCloser, $"`{written}` is written for `{CloserOf(opener)}`, which should close the `{opener.Text}`{Phrases.OnLine(opener.SpanIn(source))}", closer, isPair ? closer.Next : closer);
        }

        // Two closers in the wrong order are one slip.
        if (!isBare && IsIf(opener) != closesIf && Unclosed(closesIf) == 0 && open.TryPeek(out var outer))
        {
            swapped.Add(outer);
        }

        Unclosed(closesIf) += isBare ? 0 : 1;
        Unclosed(IsIf(opener))--;
        if (isPair)
        {
            closer.Next.Type = IsIf(opener) ? IF : FOR;
        }
        else
        {
            closer.Type = IsIf(opener) ? FI : OD;
        }
    }

    private void ReportMissing(Word before)
    {
        var opener = open.Pop();
        while (MayChain(opener) && open.Count > 0 && unclosedIfs > 1)
        {
            (possibleChains, unclosedIfs, opener) = (possibleChains - 1, unclosedIfs - 1, open.Pop());
        }

        Unclosed(IsIf(opener))--;
        IsSound = false;
        var where = before.IsEnd ? "" : $" before the `{before.Text}`{Phrases.OnLine(before.SpanIn(source))}";
        Report(Codes.MissingCloser, $"this `{opener.Text}` is never closed: `{CloserOf(opener)}` is missing{where}", opener);
    }

    private void Report(string code, string message, Word first, Word? last = null) =>
        diagnostics.Add(new(code, message, first.SpanIn(source).Through((last ?? first).SpanIn(source))));
}
