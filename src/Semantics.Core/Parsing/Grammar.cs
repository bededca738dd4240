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
        return Parse<T>(text, start, build, streams: false, limits ?? Limits.Default, cancellation);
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
    /// <param name="build">
    /// Makes the terms, and may be called twice for a node. A term with no span is given that of its node. Once a node has
    /// made a term, the tree below it is dropped.
    /// </param>
    /// <param name="program">The start rule of one program.</param>
    /// <param name="sorts">The start rule of each sort, for reading the terms of a hand-written derivation.</param>
    /// <param name="separator">The token type that stands between the programs of a file, if a file may hold several.</param>
    public TermParser ForTerms(NodeBuilder build, Func<TParser, ParserRuleContext> program, IEnumerable<(Sort Sort, Func<TParser, ParserRuleContext> Start)> sorts, int? separator = null)
    {
        (Sort Sort, Func<TParser, ParserRuleContext> Start)[] starts = [.. sorts];
        return new(
            (sort, text, limits, cancellation) => (sort is null ? program : Array.Find(starts, each => each.Sort == sort).Start) is { } start
                ? Parse<Term>(text, start, build, streams: true, limits, cancellation)
                : null,
            text => new TolerantTokenSource(createLexer, text).Split(separator));
    }

    private static T OnAnyStack<T>(SourceSpan text, Limits limits, Func<T> parse)
        where T : class
    {
        return (text.Length <= LongestOnCallersStack ? IfStackAllows() : null)
            ?? StackGuard.OnNewStack(IfStackAllows, (int)Math.Clamp((long)limits.MaxNesting * StackBytesPerLevel, 16 << 20, 1 << 30))
            ?? throw new DiagnosticException(new(DiagnosticCodes.Nesting, "the nesting is deeper than the parser's stack allows", new(text.Source, text.Start, 0), Severity.Limit));

        T? IfStackAllows()
        {
            try
            {
                return parse();
            }
            catch (InsufficientExecutionStackException)
            {
                return null;
            }
        }
    }

    private Result<T> Parse<T>(SourceSpan text, Func<TParser, ParserRuleContext> start, NodeBuilder build, bool streams, Limits limits, CancellationToken cancellation)
        where T : notnull
    {
        try
        {
            return text.Length > limits.MaxSourceBytes ? LimitDiagnostics.SourceSize(limits) : OnAnyStack(text, limits, () => (streams ? Streamed() : null) ?? Kept());
        }
        catch (DiagnosticException exception)
        {
            return exception.Diagnostic;
        }

        Result<T>? Streamed()
        {
            var parser = createParser(new UnbufferedTokenStream(new TolerantTokenSource(createLexer, text) { SkipsHidden = true }));
            var built = new BuiltNodes(text.Source, limits, build, streams);
            return new StreamingParse(parser, text.Source, built, limits, cancellation).Run(() => start(parser)) is { } root ? new(built.Get<T>(root)) : null;
        }

        Result<T> Kept()
        {
            var tokens = new RewindingTokenStream(new TolerantTokenSource(createLexer, text));
            SyntaxError? error = null;
            var root = (streams ? null : Attempt(fullContext: false)) ?? Attempt(fullContext: true) ?? throw new DiagnosticException(Wording?.Invoke(error!) ?? error!.Diagnostic);
            var built = new BuiltNodes(text.Source, limits, build, streams);
            built.AddAll(root, cancellation);
            return new(built.Get<T>(root));

            ParserRuleContext? Attempt(bool fullContext)
            {
                var parser = createParser(tokens);
                var attempt = new ParseAttempt(parser, text.Source, fullContext, limits, cancellation);
                var tree = attempt.Run(() => start(parser));
                error = attempt.Error;
                return tree;
            }
        }
    }
}
