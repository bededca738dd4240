using static Semantics.DeltaLang.Generated.DeltaLangParser;

namespace Semantics.DeltaLang;

/// <summary>Tells the arrow of a guard, as in <c>if b -> x := 1</c>, from that of a field, as in <c>p->x := 1</c>.</summary>
/// <param name="fields">The names of the fields of every tuple of the program.</param>
/// <param name="isBoolean">Whether a variable or a field of this name is declared <c>bool</c>.</param>
internal sealed class Guards(IReadOnlySet<string> fields, Func<string, bool> isBoolean)
{
    /// <summary>The word after the expression that starts at <paramref name="start"/>, where every arrow is a field's. Null if none starts there.</summary>
    public static Word? After(Word start)
    {
        var word = SkipOperand(start, out _);
        while (word is { IsBinaryOperator: true } or { Type: DOT or ARROW or OPEN_BRACKET })
        {
            word = word.IsBinaryOperator ? SkipOperand(word.Next, out _) : word.Type == OPEN_BRACKET ? word.Partner?.Next : word.Next.Type == NAME ? word.Next.Next : null;
        }

        return word;
    }

    /// <summary>The same, knowing also the <c>bool</c> variables of a routine.</summary>
    public Guards Inside(Passage routine)
    {
        HashSet<string>? own = null;
        return new(fields, name => isBoolean(name) || (own ??= Outline.Booleans([routine])).Contains(name));
    }

    /// <summary>Marks the arrow of the guard that starts at <paramref name="start"/>, and says whether there is one.</summary>
    public bool Mark(Word start, bool mayBeStatement)
    {
        var arrow = ArrowAfter(start, mayBeStatement);
        arrow?.Type = GUARD_ARROW;
        return arrow is not null;
    }

    /// <summary>The arrow that ends a guard starting at <paramref name="start"/>, or null if no guard starts there.</summary>
    /// <param name="start">The first word of the expression.</param>
    /// <param name="mayBeStatement">Whether a statement could also start here.</param>
    public Word? ArrowAfter(Word start, bool mayBeStatement)
    {
        Word? beforeNoField = null;
        Word? likeliest = null;
        var word = SkipOperand(start, out var hasOperator);
        while (word is not null)
        {
            if (word.Type == ARROW)
            {
                if (word.Next.Type != NAME || word.Next.StartsLine || word.Previous.IsLiteral)
                {
                    return beforeNoField ?? word;
                }

                beforeNoField ??= IsSpaced(word) && (!fields.Contains(word.Next.Text) || isBoolean(word.Previous.Text)) ? word : null;
                likeliest = likeliest is null || Likelihood(word) >= Likelihood(likeliest) ? word : likeliest;
                word = word.Next.Next;
            }
            else if (word.IsBinaryOperator)
            {
                (hasOperator, likeliest) = (true, null);
                word = SkipOperand(word.Next, out _);
            }
            else if (word.Type is DOT or OPEN_BRACKET)
            {
                word = word.Type == DOT ? word.Next.Next : word.Partner?.Next;
            }
            else
            {
                break;
            }
        }

        return word?.Type == THEN ? null : beforeNoField ?? (word?.Type == BECOMES && (hasOperator || !mayBeStatement) ? likeliest : null);
    }

    private static bool IsSpaced(Word arrow) => arrow.FollowsSpace || arrow.Next.FollowsSpace;

    /// <summary>The word after an operand and its prefixes. <paramref name="isNoPlace"/> says that it could not be assigned.</summary>
    private static Word? SkipOperand(Word word, out bool isNoPlace)
    {
        for (isNoPlace = false; word.Type is MINUS or BANG or NOT or DEREFERENCE; word = word.Next)
        {
            isNoPlace |= word.Type != DEREFERENCE;
        }

        isNoPlace |= word.Type == ROUTINE_NAME || (word.Type == OPEN && word.Next.Type != DEREFERENCE);
        return word.Type == ROUTINE_NAME ? word.Next.Partner?.Next : word.Type == OPEN ? word.Partner?.Next : word.EndsOperand ? word.Next : null;
    }

    private int Likelihood(Word arrow) => (fields.Contains(arrow.Next.Text) ? 0 : 2) + (IsSpaced(arrow) ? 1 : 0);
}
