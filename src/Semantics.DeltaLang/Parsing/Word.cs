using Antlr4.Runtime;
using static Semantics.DeltaLang.Generated.DeltaLangParser;

namespace Semantics.DeltaLang;

/// <summary>A token that knows how it stands in its line, and its neighbours.</summary>
internal sealed class Word : CommonToken
{
    private Word(Tuple<ITokenSource, ICharStream> origin, Lexeme lexeme)
        : base(origin, lexeme.Type, TokenConstants.DefaultChannel, lexeme.Start, lexeme.Stop) => Previous = Next = this;

    private Word(int type, string text, int at)
        : base(type, text) => (StartIndex, StopIndex, Previous, Next) = (at, at - 1, this, this);

    public Word Previous { get; private set; }

    /// <summary>The next word. After the last comes the end of input, which is its own next.</summary>
    public Word Next { get; private set; }

    public bool StartsLine { get; private init; }

    /// <summary>The column of the first word of its line.</summary>
    public int Indent { get; private init; }

    /// <summary>The bracket that closes this one.</summary>
    public Word? Partner { get; private set; }

    public bool IsEnd => Type == TokenConstants.EOF;

    public bool FollowsSpace => Previous.StopIndex + 1 < StartIndex;

    public bool IsLiteral => Type is INTEGER or REAL or CHARACTER or STRING or TRUE or FALSE or INF or NULL;

    public bool EndsOperand => IsLiteral || Type is NAME or CLOSE or CLOSE_BRACKET;

    public bool IsBinaryOperator => Type is PLUS or MINUS or STAR or SLASH or PERCENT or DIV or MOD or BOTH or EITHER or AND or OR
        or EQUALS or EQUAL or UNEQUAL or LESS or GREATER or AT_MOST or AT_LEAST;

    /// <summary>Whether it is the second word of <c>end if</c>, <c>end fun</c> and the like.</summary>
    public bool FollowsEnd => Previous.Type == END && !StartsLine;

    public bool IsOpener => Type is IF or GUARDED_IF or WHILE or FOR or GUARDED_DO && !FollowsEnd;

    public bool IsIf => Type is IF or GUARDED_IF;

    /// <summary>Whether it is an <c>if</c> that is laid out as one with its <c>else</c>.</summary>
    public bool MayChain => Type == IF && Previous.Type == ELSE && (!StartsLine || Indent <= Previous.Indent);

    public bool IsCloser => Type is FI or OD or END;

    public bool IsBareEnd => Type == END && !(Next.FollowsEnd && Next.Type is IF or FOR or WHILE);

    public bool ClosesIf => Type == FI || (Type == END && !IsBareEnd && Next.Type == IF);

    /// <summary>The word after this closer, which may have two words.</summary>
    public Word AfterCloser => Type == END && !IsBareEnd ? Next.Next : Next;

    /// <summary>Links the tokens that follow an offset between two ends of input, and gives what follows the first of those.</summary>
    public static Word Chain(List<Lexeme> tokens, Tuple<ITokenSource, ICharStream>? origin, SourceText source, int offset)
    {
        var start = new Word(TokenConstants.EOF, "", offset);
        var last = start;
        var open = new Stack<Word>();
        foreach (var token in tokens)
        {
            var gap = source.Text.AsSpan((last.StopIndex + 1)..token.Start);
            var lineBreak = gap.LastIndexOfAny('\n', '\r');
            var startsLine = lineBreak >= 0 || last == start;
            var word = new Word(origin!, token) { StartsLine = startsLine, Indent = startsLine ? gap.Length - lineBreak - 1 : last.Indent, Previous = last };
            last = last.Next = word;
            if (word.Type is OPEN or OPEN_BRACKET)
            {
                open.Push(word);
            }
            else if (word.Type is CLOSE or CLOSE_BRACKET && open.TryPop(out var opener))
            {
                opener.Partner = word;
            }
            else if (word.Type is BECOMES or END)
            {
                open.Clear();
            }
        }

        last.Next = new(TokenConstants.EOF, "", last.StopIndex + 1) { Previous = last, StartsLine = true };
        return start.Next;
    }

    /// <summary>A word that is not in the text.</summary>
    public static Word Implied(int type, string text, int at) => new(type, text, at);

    /// <summary>This word and those after it, up to but without <paramref name="stop"/>.</summary>
    public IEnumerable<Word> Until(Word? stop = null)
    {
        for (var word = this; word != stop && !word.IsEnd; word = word.Next)
        {
            yield return word;
        }
    }

    /// <summary>Puts a word that is not in the text before this one.</summary>
    public void Prepend(int type, string text)
    {
        var word = new Word(type, text, Previous.StopIndex + 1) { Previous = Previous, Next = this };
        Previous = Previous.Next = word;
    }

    /// <summary>Takes it out from between its neighbours. A walk that has come to it can still go on.</summary>
    public void Remove() => (Previous.Next, Next.Previous) = (Next, Previous);

    public SourceSpan SpanIn(SourceText source) => new(source, StartIndex, StopIndex + 1 - StartIndex);
}
