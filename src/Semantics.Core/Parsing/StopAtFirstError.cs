using Antlr4.Runtime;
using Antlr4.Runtime.Misc;

namespace Semantics;

/// <summary>Tells <paramref name="stopping"/> the offending token, and throws <see cref="ParseCanceledException"/>.</summary>
internal sealed class StopAtFirstError(Action<IToken> stopping) : DefaultErrorStrategy
{
    public override void Sync(Parser recognizer)
    {
    }

    public override void ReportError(Parser recognizer, RecognitionException e)
    {
    }

    public override IToken RecoverInline(Parser recognizer) => throw Stop(recognizer.CurrentToken);

    public override void Recover(Parser recognizer, RecognitionException e) => throw Stop(e.OffendingToken ?? recognizer.CurrentToken);

    private ParseCanceledException Stop(IToken offending)
    {
        stopping(offending);
        return new();
    }
}
