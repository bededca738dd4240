using static Semantics.DeltaLang.Generated.DeltaLangParser;

namespace Semantics.DeltaLang;

/// <summary>Tells apart tokens that are spelt alike: keywords from names, calls from statements, and the two uses of <c>*</c>.</summary>
internal static class LookAlikes
{
    public static bool IsDialectWord(int type) => type is TYPE or ENUMERATE or IMPLEMENT or SPEC or NOT or AND or OR or DIV or MOD;

    /// <summary>Whether only a name could stand between tokens of these types.</summary>
    public static bool StandsAsName(int beforePrevious, int previous, int next) =>
        next is COLON or BECOMES or COMMA or CLOSE || (previous is FUN or PROC or SYN or ENUM or VAR or FOR or DOT or COLON && beforePrevious != END);

    public static void Mark(Word first, HashSet<string> usedAsNames)
    {
        foreach (var word in first.Until())
        {
            if (IsDialectWord(word.Type) && char.IsAsciiLetter(word.Text[0]) && !StandsAsKeyword(word, usedAsNames))
            {
                word.Type = NAME;
            }

            if (word.Type == NAME && word.Next.Type == OPEN && IsCalled(word))
            {
                word.Type = ROUTINE_NAME;
            }
            else if (word.Type == STAR && (word.StartsLine || !word.Previous.EndsOperand || StartsAssignment(word)))
            {
                word.Type = DEREFERENCE;
            }
        }
    }

    private static bool StandsAsKeyword(Word word, HashSet<string> usedAsNames) => word.Type switch
    {
        TYPE => word.Next.Type is NAME or BASIC_TYPE && !word.Next.StartsLine && (word.StartsLine || !usedAsNames.Contains(word.Text)),
        IMPLEMENT or SPEC => word.FollowsEnd || (word.Next.Type == NAME && !word.Next.StartsLine && !usedAsNames.Contains(word.Text)),
        ENUMERATE => word.FollowsEnd || (word.Previous.Type == EQUALS && !usedAsNames.Contains(word.Text)),
        NOT => !usedAsNames.Contains(word.Text),
        _ => !usedAsNames.Contains(word.Text) || (word.Previous.EndsOperand && !word.StartsLine && word.Next.Type != BECOMES && (word.Next.Type != OPEN || word.Next.FollowsSpace)),
    };

    /// <summary>In <c>x := y (*p).f := 1</c>, the parenthesis starts a statement. One that starts a line may also start a guard.</summary>
    private static bool IsCalled(Word name) =>
        (name.Previous.Type is FUN or PROC && !name.Previous.FollowsEnd)
        || (!(name.Next.StartsLine && (name.Next.Next.Type == STAR || name.Next.Partner?.Next is { Type: ARROW } or { IsBinaryOperator: true }))
            && !(name.Next.FollowsSpace && StartsAssignment(name.Next)));

    private static bool StartsAssignment(Word word)
    {
        while (word.Type == STAR)
        {
            word = word.Next;
        }

        var last = word.Type == NAME ? word : word.Type == OPEN ? word.Partner : null;
        while (last?.Next.Type is OPEN_BRACKET or DOT or ARROW)
        {
            last = last.Next.Type == OPEN_BRACKET ? last.Next.Partner : last.Next.Next.Type == NAME && !IsSpacedArrow(last.Next) ? last.Next.Next : null;
        }

        return last?.Next.Type == BECOMES;
    }

    /// <summary>In <c>if 0 &lt; a * b -> x := 1</c>, the assignment starts after the arrow.</summary>
    private static bool IsSpacedArrow(Word word) => word.Type == ARROW && (word.FollowsSpace || word.Next.FollowsSpace);
}
