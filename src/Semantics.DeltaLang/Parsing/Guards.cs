using static Semantics.DeltaLang.Generated.DeltaLangParser;

namespace Semantics.DeltaLang;

/// <summary>Tells the arrow of a guard, as in <c>if b -> x := 1</c>, from that of a field, as in <c>p->x := 1</c>.</summary>
/// <param name="fields">The names of the fields of every tuple of the program.</param>
internal sealed class Guards(IReadOnlySet<string> fields)
{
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

                beforeNoField ??= IsSpaced(word) && !fields.Contains(word.Next.Text) ? word : null;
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
