using System.Runtime.CompilerServices;
using Antlr4.Runtime;
using Antlr4.Runtime.Tree;

namespace Semantics;

/// <summary>Follows a parser into and out of its rules, and stops it at the nesting limit, the end of the stack, or cancellation.</summary>
internal abstract class DepthWatch : IParseTreeListener
{
    private readonly List<(int Rule, int OuterPrecedence, bool OpensLevel)> open = [];
    private readonly SourceText source;
    private readonly Limits limits;
    private readonly CancellationToken cancellation;
    private readonly int[] levels;
    private readonly int[] precedences;

    protected DepthWatch(Parser parser, SourceText source, Limits limits, CancellationToken cancellation)
    {
        (Parser, this.source, this.limits, this.cancellation) = (parser, source, limits, cancellation);
        (levels, precedences) = (new int[parser.RuleNames.Length], new int[parser.RuleNames.Length]);
        parser.RemoveErrorListeners();
        parser.AddParseListener(this);
    }

    protected Parser Parser { get; }

    /// <summary>The number of rules that are open.</summary>
    protected int Depth => open.Count;

    /// <summary>Whether an exception is on its way out. The rules that it passes through are left too, but are not whole.</summary>
    protected bool IsUnwinding { get; set; }

    public void EnterEveryRule(ParserRuleContext ctx)
    {
        // The operands of tighter and tighter operators are one level: there are only so many precedences.
        var rule = ctx.RuleIndex;
        var opensLevel = Parser.Precedence <= precedences[rule];
        open.Add((rule, precedences[rule], opensLevel));
        precedences[rule] = Parser.Precedence;
        IsUnwinding = true;
        if (opensLevel && levels[rule]++ > limits.MaxNesting)
        {
            throw new DiagnosticException(LimitDiagnostics.Nesting(limits) with { Span = SyntaxError.SpanOf(Parser.CurrentToken, source) });
        }

        RuntimeHelpers.EnsureSufficientExecutionStack();
        cancellation.ThrowIfCancellationRequested();
        IsUnwinding = false;
        Entered();
    }

    public void ExitEveryRule(ParserRuleContext ctx)
    {
        if (!IsUnwinding)
        {
            var (rule, outerPrecedence, opensLevel) = open[^1];
            open.RemoveAt(open.Count - 1);
            precedences[rule] = outerPrecedence;
            levels[rule] -= opensLevel ? 1 : 0;
            Left(ctx);
        }
    }

    public void VisitTerminal(ITerminalNode node)
    {
    }

    public void VisitErrorNode(IErrorNode node)
    {
    }

    protected virtual void Entered()
    {
    }

    protected abstract void Left(ParserRuleContext node);
}
