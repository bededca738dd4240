using Antlr4.Runtime;
using Antlr4.Runtime.Atn;
using Antlr4.Runtime.Misc;

namespace Semantics;

/// <summary>One run of a parser that keeps its tokens and its tree, and stops at the first error.</summary>
internal sealed class ParseAttempt(Parser parser, SourceText source, bool fullContext, Limits limits, CancellationToken cancellation)
    : DepthWatch(parser, source, limits, cancellation)
{
    /// <summary>Full-context prediction costs time and stack in proportion to the depth, so deeper rules stay with SLL.</summary>
    private const int DeepestFullContext = 100;

    private readonly SourceText source = source;
    private readonly RewindingTokenStream tokens = (RewindingTokenStream)parser.TokenStream;
    private Lookahead? furthest;

    public SyntaxError? Error { get; private set; }

    /// <summary>The tree, or null with <see cref="Error"/> set.</summary>
    public ParserRuleContext? Run(Func<ParserRuleContext> start)
    {
        tokens.Rewinding = null;
        tokens.Seek(0);
        tokens.Rewinding = fullContext ? NoteLookahead : null;
        Parser.ErrorHandler = new StopAtFirstError(offending => SetError(Parser.Context, offending, Needed()));
        try
        {
            var tree = start();
            if (tokens.LA(1) == TokenConstants.EOF)
            {
                return tree;
            }

            SetError(tree, tokens.LT(1), new IntervalSet(TokenConstants.EOF));
        }
        catch (ParseCanceledException)
        {
        }

        return null;
    }

    protected override void Entered() => ChoosePrediction();

    protected override void Left(ParserRuleContext node) => ChoosePrediction();

    private void ChoosePrediction() => Parser.Interpreter.PredictionMode = fullContext && Depth <= DeepestFullContext ? PredictionMode.LL : PredictionMode.SLL;

    private void NoteLookahead(int from)
    {
        if (tokens.Index > (furthest?.Furthest ?? 0))
        {
            furthest = new(Parser.State, Parser.Context, from, tokens.Index);
        }
    }

    private void SetError(ParserRuleContext context, IToken offending, IntervalSet expected)
    {
        IsUnwinding = true;
        var isPastDecision = offending.TokenIndex > tokens.Index;
        Error = furthest?.DeadEnd(Parser.Atn, tokens) is var (found, wanted) && (isPastDecision || found.TokenIndex > offending.TokenIndex)
            ? new(source, tokens, Parser, furthest.Context, found, wanted)
            : new(source, tokens, Parser, context, offending, expected);
    }

    /// <summary>What the innermost rule that cannot end here needs next. Listing every operator that could also come would hide it.</summary>
    private IntervalSet Needed()
    {
        var needed = Parser.Atn.NextTokens(Parser.Atn.states[Parser.State]);
        for (RuleContext context = Parser.Context; needed.Contains(TokenConstants.EPSILON); context = context.Parent)
        {
            if (context is not { invokingState: >= 0, Parent: not null })
            {
                return new(TokenConstants.EOF);
            }

            needed = Parser.Atn.NextTokens(((RuleTransition)Parser.Atn.states[context.invokingState].Transition(0)).followState);
        }

        return needed;
    }
}
