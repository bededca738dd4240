using static Semantics.DeltaLang.Generated.DeltaLangParser;

namespace Semantics.DeltaLang;

/// <summary>
/// Pairs each <c>if</c> and loop of a routine with its closer, before parsing. It marks guards and <c>else if</c> chains,
/// and mends a wrong, missing or stray closer. Where closers are too few, indentation says which one is missing.
/// </summary>
internal sealed class Nesting(SourceText source, Guards guards, bool readsDialect, List<Diagnostic> diagnostics)
{
    private readonly Stack<Word> open = new();
    private readonly HashSet<Word> swapped = [];
    private readonly HashSet<Word> pastElse = [];
    private int unclosedIfs;
    private int unclosedLoops;
    private int possibleChains;
    private int guardEnd;

    /// <summary>Whether a closer has been supplied or dropped, so that the body may not have the shape that was meant.</summary>
    public bool IsGuessed { get; private set; }

    public void Match(Word first, Word stop)
    {
        new Headers(source, guards, diagnostics).Mark(first, stop);
        Chains.MarkByLayout(first, stop, acceptsIndented: readsDialect);
        Count(first, stop);
        foreach (var word in first.Until(stop))
        {
            MarkFurtherGuard(word);
            if (word.IsOpener)
            {
                open.Push(word);
            }
            else if (word.IsCloser)
            {
                Close(word);
            }
            else if (word.Type is ELSE or ELIF)
            {
                StartAlternative(word);
            }
        }

        while (open.Count > 0)
        {
            ReportMissing(stop);
        }
    }

    private static string CloserOf(Word opener) => opener.IsIf ? "fi" : "od";

    private void Count(Word first, Word stop)
    {
        foreach (var word in first.Until(stop))
        {
            possibleChains += word.MayChain ? 1 : 0;
            if (word.IsOpener || (word.IsCloser && !word.IsBareEnd))
            {
                Unclosed(word.IsOpener ? word.IsIf : word.ClosesIf) += word.IsOpener ? 1 : -1;
            }
        }
    }

    private ref int Unclosed(bool ifs) => ref ifs ? ref unclosedIfs : ref unclosedLoops;

    /// <summary>Marks a guard after the first. The <c>[]</c> before it may be a line break.</summary>
    private void MarkFurtherGuard(Word word)
    {
        if (word.Type is GUARDED_IF or GUARDED_DO or BOX)
        {
            guardEnd = int.MaxValue;
            _ = word.Type == BOX && guards.Mark(word.Next, mayBeStatement: false);
        }
        else if (word.Type == GUARD_ARROW)
        {
            guardEnd = word.StartIndex;
        }
        else if (word.StartsLine && word.StartIndex > guardEnd && open.TryPeek(out var opener) && opener.Type is GUARDED_IF or GUARDED_DO
            && (word.Previous.EndsOperand || word.Previous.FollowsEnd || word.Previous.Type is SKIP_STATEMENT or FI or OD or SEMICOLON or BASIC_TYPE)
            && guards.Mark(word, mayBeStatement: true))
        {
            word.Prepend(BOX, "[]");
            guardEnd = int.MaxValue;
        }
    }

    /// <summary>Closes what stands between an <c>else</c> or <c>elif</c> and an <c>if</c> that can still take one.</summary>
    private void StartAlternative(Word word)
    {
        while (open.TryPeek(out var inner) && (inner.IsIf ? (inner.Type == GUARDED_IF || pastElse.Contains(inner)) && open.Count > 1 && unclosedIfs > 0 : unclosedLoops > 0))
        {
            ReportMissing(word);
        }

        if (word.Type == ELSE && word.Next.Type != CHAINED_IF && open.TryPeek(out var choice))
        {
            pastElse.Add(choice);
        }
    }

    private void Close(Word closer)
    {
        var (closesIf, isBare) = (closer.ClosesIf, closer.IsBareEnd);
        while (!isBare && open.TryPeek(out var inner) && Unclosed(inner.IsIf) > (inner.IsIf ? possibleChains : 0)
            && (inner.IsIf != closesIf ? Unclosed(closesIf) >= 0 : closer.StartsLine && closer.Indent < inner.Indent && open.Count > 1))
        {
            ReportMissing(closer);
        }

        if (!open.TryPop(out var opener))
        {
            IsGuessed = true;
            Report(Codes.WrongCloser, $"this `{closer.Text}` has no {(isBare ? "`if` or loop" : closesIf ? "`if`" : "loop")} to close", closer);
            Unclosed(closesIf) += isBare ? 0 : 1;
            if (closer.Type == END && !isBare)
            {
                closer.Next.Remove();
            }

            closer.Remove();
            return;
        }

        for (; opener.MayChain; opener = open.Pop())
        {
            var isChained = open.Count > 0 && open.Peek().IsIf && unclosedIfs > 0 && (unclosedIfs >= possibleChains || !ClosesOuter(closer.AfterCloser, opener));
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

    private static bool ClosesOuter(Word next, Word inner) => next.ClosesIf && next.Indent >= inner.Indent;

    private void Mend(Word opener, Word closer)
    {
        var (closesIf, isBare) = (closer.ClosesIf, closer.IsBareEnd);
        var isPair = closer.Type == END && !isBare;
        if (!isBare && closer.Text != "do" && opener.IsIf == closesIf && (!isPair || closesIf || opener.Type == GUARDED_DO || closer.Next.Type == opener.Type))
        {
            return;
        }

        var written = isPair ? $"end {closer.Next.Text}" : closer.Text;
        if (!swapped.Contains(opener))
        {
            Report(Codes.WrongCloser, $"`{written}` is written for `{CloserOf(opener)}`, which should close the `{opener.Text}`{Phrases.OnLine(opener.SpanIn(source))}", closer, isPair ? closer.Next : closer);
        }

        // Two closers in the wrong order are one slip.
        if (!isBare && opener.IsIf != closesIf && Unclosed(closesIf) == 0 && open.TryPeek(out var outer))
        {
            swapped.Add(outer);
        }

        Unclosed(closesIf) += isBare ? 0 : 1;
        Unclosed(opener.IsIf)--;
        if (isPair)
        {
            closer.Next.Type = opener.IsIf ? IF : FOR;
        }
        else
        {
            closer.Type = opener.IsIf ? FI : OD;
        }
    }

    private void ReportMissing(Word before)
    {
        var opener = open.Pop();
        while (opener.MayChain && open.Count > 0 && unclosedIfs > 1)
        {
            before.Prepend(FI, "fi");
            (possibleChains, unclosedIfs, opener) = (possibleChains - 1, unclosedIfs - 1, open.Pop());
        }

        Unclosed(opener.IsIf)--;
        IsGuessed = true;
        before.Prepend(opener.IsIf ? FI : OD, CloserOf(opener));
        var where = before.IsEnd ? "" : $" before the `{before.Text}`{Phrases.OnLine(before.SpanIn(source))}";
        Report(Codes.MissingCloser, $"this `{opener.Text}` is never closed: `{CloserOf(opener)}` is missing{where}", opener);
    }

    private void Report(string code, string message, Word first, Word? last = null) =>
        diagnostics.Add(new(code, message, first.SpanIn(source).Through((last ?? first).SpanIn(source))));
}
