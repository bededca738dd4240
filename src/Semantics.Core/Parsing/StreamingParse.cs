using Antlr4.Runtime;
using Antlr4.Runtime.Atn;
using Antlr4.Runtime.Misc;

namespace Semantics;

/// <summary>
/// An SLL parse that builds each term as its rule ends, and keeps neither tokens nor tree, which are several times the
/// size of the term. It only says whether it succeeded: a <see cref="ParseAttempt"/> finds out why not.
/// </summary>
internal sealed class StreamingParse(Parser parser, SourceText source, BuiltNodes built, Limits limits, CancellationToken cancellation)
    : DepthWatch(parser, source, limits, cancellation)
{
    /// <summary>The root, whose value has been built, or null.</summary>
    public ParserRuleContext? Run(Func<ParserRuleContext> start)
    {
        Parser.ErrorHandler = new StopAtFirstError(_ => IsUnwinding = true);
        Parser.Interpreter.PredictionMode = PredictionMode.SLL;
        try
        {
            return start() is var root && Parser.CurrentToken.Type == TokenConstants.EOF ? root : null;
        }
        catch (ParseCanceledException)
        {
            return null;
        }
    }

    protected override void Left(ParserRuleContext node)
    {
        // A left operand is left before the parser has set its last token.
        node.Stop = Parser.TokenStream.LT(-1);
        IsUnwinding = true;
        built.Add(node);
        IsUnwinding = false;
    }
}
