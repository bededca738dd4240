using Antlr4.Runtime;

namespace Semantics;

/// <summary>Makes the value of one node of a parse tree from those of its children. Null passes on the first child's value.</summary>
public delegate object? NodeBuilder(ParserRuleContext node, BuiltNodes built);

/// <summary>
/// Drives a generated ANTLR lexer and parser. It reports the first error in plain words, refuses trailing input, limits
/// nesting on any thread, tries SLL prediction before LL, and never writes to the console. Safe to share between threads.
/// </summary>
/// <remarks>
/// Messages use the grammar's own names, so call rules <c>expression</c> and tokens <c>NUMBER</c>. Two token names have
/// a meaning: <c>UNCLOSED_COMMENT</c> is a comment's opener alone, and <c>UNSUPPORTED</c> is a word reserved for a form
/// that the language lacks. No-break spaces, and the minus signs, asterisks and quotes of typeset text, reach the lexer as ASCII.
/// </remarks>
/// <param name="createLexer">Such as <c>input => new MyLexer(input)</c>.</param>
/// <param name="createParser">Such as <c>tokens => new MyParser(tokens)</c>.</param>
public sealed class Grammar<TParser>(Func<ICharStream, Lexer> createLexer, Func<ITokenStream, TParser> createParser)
    where TParser : Parser
{
    private const int StackBytesPerLevel = 8 * 1024;

    /// <summary>A longer text starts on a large stack. The thread costs far less than running out and parsing again.</summary>
    private const int LongestOnCallersStack = 4096;

    private const int TokensReadFirst = 200_000;

    /// <summary>The language's own diagnostic for a syntax error, or null to keep the standard one.</summary>
    public Func<SyntaxError, Diagnostic?>? Wording { get; init; }

    /// <summary>Parses all of <paramref name="text"/> and builds its value from the leaves up, without recursion.</summary>
    /// <param name="text">A whole source text or any part of one.</param>
    /// <param name="start">The start rule, such as <c>parser => parser.expression()</c>. It need not end in <c>EOF</c>, but parsing is quicker if some rule does.</param>
    /// <param name="build">Called for each node after its children.</param>
    /// <param name="limits">Bounds on size and nesting.</param>
    /// <param name="cancellation">Stops the work.</param>
    public Result<T> Parse<T>(SourceSpan text, Func<TParser, ParserRuleContext> start, NodeBuilder build, Limits? limits = null, CancellationToken cancellation = default)
        where T : notnull
    {
        ArgumentNullException.ThrowIfNull(text);
        ArgumentNullException.ThrowIfNull(start);
        ArgumentNullException.ThrowIfNull(build);
        limits ??= Limits.Default;
        if (text.Length > limits.MaxSourceBytes)
        {
            return LimitDiagnostics.SourceSize(limits);
        }

        try
        {
            var tree = TreeOnAnyStack(text, start, limits, cancellation);
            return new Result<T>(new BuiltNodes(text.Source, limits).Build<T>(tree, build, cancellation));
        }
        catch (DiagnosticException exception)
        {
            return exception.Diagnostic;
        }
    }

    /// <summary>
    /// The tokens that the parser would see, lazily, without the end of input. Their indices are offsets in the source text.
    /// A character that the lexer does not know gives a token of type <see cref="TokenConstants.InvalidType"/>.
    /// </summary>
    public IEnumerable<IToken> Tokenize(SourceSpan text)
    {
        ArgumentNullException.ThrowIfNull(text);
        return new TolerantTokenSource(createLexer, text).Visible();
    }

    /// <summary>The parser of a language whose syntax trees are terms.</summary>
    /// <param name="build">Makes the terms. Those that have no span are given that of their node.</param>
    /// <param name="program">The start rule of one program.</param>
    /// <param name="sorts">The start rule of each sort, for reading the terms of a hand-written derivation.</param>
    /// <param name="separator">The token type that stands between the programs of a file, if a file may hold several.</param>
    public TermParser ForTerms(NodeBuilder build, Func<TParser, ParserRuleContext> program, IEnumerable<(Sort Sort, Func<TParser, ParserRuleContext> Start)> sorts, int? separator = null)
    {
        (Sort Sort, Func<TParser, ParserRuleContext> Start)[] starts = [.. sorts];
        return new(
            (sort, text, limits, cancellation) => (sort is null ? program : Array.Find(starts, each => each.Sort == sort).Start) is { } start
                ? Parse<Term>(text, start, build, limits, cancellation)
                : null,
            text => new TolerantTokenSource(createLexer, text).Split(separator));
    }

    private ParserRuleContext TreeOnAnyStack(SourceSpan text, Func<TParser, ParserRuleContext> start, Limits limits, CancellationToken cancellation)
    {
        var tokens = new RewindingTokenStream(new TolerantTokenSource(createLexer, text));

        // A collection scans the whole stack, so tokens are cheaper to make before the parser is deep.
        tokens.ReadAhead(TokensReadFirst);
        return (text.Length <= LongestOnCallersStack ? TreeIfStackAllows() : null)
            ?? StackGuard.OnNewStack(TreeIfStackAllows, (int)Math.Clamp((long)limits.MaxNesting * StackBytesPerLevel, 16 << 20, 1 << 30))
            ?? throw new DiagnosticException(new(DiagnosticCodes.Nesting, "the nesting is deeper than the parser's stack allows", SyntaxError.SpanOf(tokens.LT(1), text.Source), Severity.Limit));

        ParserRuleContext? TreeIfStackAllows()
        {
            try
            {
                var attempt = new ParseAttempt(text.Source, tokens, limits, cancellation);
                return attempt.Run(createParser(tokens), start, fullContext: false)
                    ?? attempt.Run(createParser(tokens), start, fullContext: true)
                    ?? throw new DiagnosticException(Wording?.Invoke(attempt.Error!) ?? attempt.Error!.Diagnostic);
            }
            catch (InsufficientExecutionStackException)
            {
                return null;
            }
        }
    }
}
