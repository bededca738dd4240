using System.Runtime.CompilerServices;
using Antlr4.Runtime;
using Antlr4.Runtime.Atn;
using Antlr4.Runtime.Misc;
using Antlr4.Runtime.Tree;

namespace Semantics;

/// <summary>One run of a parser, which stops at the first error and watches the depth of nesting.</summary>
internal sealed class ParseAttempt(SourceText source, RewindingTokenStream tokens, Limits limits, CancellationToken cancellation) : IParseTreeListener
{
    /// <summary>Full-context prediction costs time and stack in proportion to the depth, so deeper rules stay with SLL.</summary>
    private const int DeepestFullContext = 100;

    private readonly List<(int Rule, int OuterPrecedence, bool OpensLevel)> open = [];
    private Parser parser = null!;
    private bool usesFullContext;
    private Lookahead? furthest;
    private int[] levels = [];
    private int[] precedences = [];

    public SyntaxError? Error { get; private set; }

    /// <summary>The tree, or null with <see cref="Error"/> set.</summary>
    public ParserRuleContext? Run<TParser>(TParser generated, Func<TParser, ParserRuleContext> start, bool fullContext)
        where TParser : Parser
    {
        (parser, usesFullContext) = (generated, fullContext);
        levels = new int[parser.RuleNames.Length];
        precedences = new int[parser.RuleNames.Length];
        open.Clear();
        (tokens.Rewinding, furthest) = (null, null);
        tokens.Seek(0);
        tokens.Rewinding = fullContext ? NoteLookahead : null;
        parser.RemoveErrorListeners();
        parser.ErrorHandler = new StopAtFirstError(this);
        parser.Interpreter.PredictionMode = PredictionMode.SLL;
        parser.AddParseListener(this);
        try
        {
            var tree = start(generated);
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

    public void EnterEveryRule(ParserRuleContext ctx)
    {
        // The operands of tighter and tighter operators are one level: there are only so many precedences.
        var rule = ctx.RuleIndex;
        var opensLevel = parser.Precedence <= precedences[rule];
        open.Add((rule, precedences[rule], opensLevel));
        precedences[rule] = parser.Precedence;
        if (opensLevel && levels[rule]++ > limits.MaxNesting)
        {
            throw new DiagnosticException(LimitDiagnostics.Nesting(limits) with { Span = SyntaxError.SpanOf(tokens.LT(1), source) });
        }

        RuntimeHelpers.EnsureSufficientExecutionStack();
        cancellation.ThrowIfCancellationRequested();
        ChoosePrediction();
    }

    public void ExitEveryRule(ParserRuleContext ctx)
    {
        if (open.Count > 0)
        {
            var (rule, outerPrecedence, opensLevel) = open[^1];
            open.RemoveAt(open.Count - 1);
            precedences[rule] = outerPrecedence;
            levels[rule] -= opensLevel ? 1 : 0;
            ChoosePrediction();
        }
    }

    public void VisitTerminal(ITerminalNode node)
    {
    }

    public void VisitErrorNode(IErrorNode node)
    {
    }

    private void ChoosePrediction()
    {
        if (usesFullContext)
        {
            parser.Interpreter.PredictionMode = open.Count <= DeepestFullContext ? PredictionMode.LL : PredictionMode.SLL;
        }
    }

    private void NoteLookahead(int from)
    {
        if (tokens.Index > (furthest?.Furthest ?? 0))
        {
            furthest = new(parser.State, parser.Context, from, tokens.Index);
        }
    }

    private void SetError(ParserRuleContext context, IToken offending, IntervalSet expected)
    {
        var isPastDecision = offending.TokenIndex > tokens.Index;
        Error = furthest?.DeadEnd(parser.Atn, tokens) is var (found, wanted) && (isPastDecision || found.TokenIndex > offending.TokenIndex)
            ? new(source, tokens, parser, furthest.Context, found, wanted)
            : new(source, tokens, parser, context, offending, expected);
    }

    private ParseCanceledException Stop(IToken offending)
    {
        SetError(parser.Context, offending, Needed());
        return new();
    }

    /// <summary>What the innermost rule that cannot end here needs next. Listing every operator that could also come would hide it.</summary>
    private IntervalSet Needed()
    {
        var needed = parser.Atn.NextTokens(parser.Atn.states[parser.State]);
        for (RuleContext context = parser.Context; needed.Contains(TokenConstants.EPSILON); context = context.Parent)
        {
            if (context is not { invokingState: >= 0, Parent: not null })
            {
                return new(TokenConstants.EOF);
            }

            needed = parser.Atn.NextTokens(((RuleTransition)parser.Atn.states[context.invokingState].Transition(0)).followState);
        }

        return needed;
    }

    private sealed class StopAtFirstError(ParseAttempt attempt) : DefaultErrorStrategy
    {
        public override void Sync(Parser recognizer)
        {
        }

        public override void ReportError(Parser recognizer, RecognitionException e)
        {
        }

        public override IToken RecoverInline(Parser recognizer) => throw attempt.Stop(recognizer.CurrentToken);

        public override void Recover(Parser recognizer, RecognitionException e) => throw attempt.Stop(e.OffendingToken ?? recognizer.CurrentToken);
    }
}
