using Antlr4.Runtime;

namespace Semantics;

/// <summary>A lexer whose errors are tokens, so that the parser meets them in order with its own.</summary>
internal sealed class TolerantTokenSource : ITokenSource, IAntlrErrorListener<int>
{
    public const string UnclosedComment = "UNCLOSED_COMMENT";
    public const string Unsupported = "UNSUPPORTED";

    private readonly Lexer lexer;
    private readonly SourceSpan text;
    private readonly Queue<IToken> ready = new();

    public TolerantTokenSource(Func<ICharStream, Lexer> createLexer, SourceSpan text)
    {
        this.text = text;
        lexer = createLexer(new SpanCharStream(text));
        lexer.RemoveErrorListeners();
        lexer.AddErrorListener(this);
    }

    public Lexer Lexer => lexer;

    public int Line => lexer.Line;

    public int Column => lexer.Column;

    public ICharStream InputStream => (ICharStream)lexer.InputStream;

    public string SourceName => lexer.SourceName;

    public ITokenFactory TokenFactory
    {
        get => lexer.TokenFactory;
        set => lexer.TokenFactory = value;
    }

    /// <summary>Whether tokens on other channels are left out, for a stream that does not do so itself.</summary>
    public bool SkipsHidden { get; init; }

    public IToken NextToken()
    {
        while (ready.Count == 0)
        {
            var token = lexer.NextToken();
            if (!SkipsHidden || token.Channel == TokenConstants.DefaultChannel)
            {
                ready.Enqueue(token);
            }

            if (token.Type > 0 && lexer.Vocabulary.GetSymbolicName(token.Type) == UnclosedComment)
            {
                // The rest is inside the comment. Reading on would also search for the end again at each opener.
                InputStream.Seek(text.End);
            }
        }

        return ready.Dequeue();
    }

    public void SyntaxError(TextWriter output, IRecognizer recognizer, int offendingSymbol, int line, int charPositionInLine, string msg, RecognitionException e)
    {
        // The lexer drops one more character when it recovers, so it is sent back to drop only the first.
        var start = lexer.TokenStartCharIndex;
        var stop = char.IsSurrogatePair(text.Source.Text, start) && start + 1 < text.End ? start + 1 : start;
        InputStream.Seek(stop);
        ready.Enqueue(new CommonToken(Tuple.Create<ITokenSource, ICharStream>(this, InputStream), TokenConstants.InvalidType, TokenConstants.DefaultChannel, start, stop));
    }

    public IEnumerable<IToken> Visible()
    {
        for (var token = NextToken(); token.Type != TokenConstants.EOF; token = NextToken())
        {
            if (token.Channel == TokenConstants.DefaultChannel)
            {
                yield return token;
            }
        }
    }

    /// <summary>The stretches between separators that hold a token, from their first token to their last.</summary>
    public IEnumerable<SourceSpan> Split(int? separator)
    {
        var (start, end) = (-1, -1);
        foreach (var token in Visible())
        {
            if (token.Type != separator)
            {
                (start, end) = (start < 0 ? token.StartIndex : start, token.StopIndex + 1);
            }
            else if (start >= 0)
            {
                yield return new(text.Source, start, end - start);
                start = -1;
            }
        }

        if (start >= 0)
        {
            yield return new(text.Source, start, end - start);
        }
    }
}
