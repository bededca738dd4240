namespace Semantics;

/// <summary>A program of a <see cref="TermLanguage"/>.</summary>
internal sealed class TermProgram(TermLanguage language, Term term, ProgramOptions options) : LoadedProgram
{
    private bool HasSteps => language is { Step: not null, Values: not null };

    public override Result<string> Type() => Derive(JudgmentKind.Typing).Select(derivation => derivation.Conclusion.Output?.ToString() ?? "ok");

    public override Result<string> Evaluate()
    {
        if (language is { Typing: not null, IsUntyped: false } && !options.Untyped && Derive(JudgmentKind.Typing) is { Succeeded: false } rejected)
        {
            return new(rejected.Diagnostics);
        }

        return HasSteps || language is { Step: null, BigStep: not null }
            ? language.Evaluate(term, options.Limits, options.Cancellation).Select(value => value.ToString())
            : Lacks("step");
    }

    public override Result<Trace> Trace() => HasSteps ? new Result<Trace>(language.Trace(term, options.Limits, options.Cancellation)) : Lacks("step");

    public override Result<StateGraph> Graph() =>
        HasSteps ? new Result<StateGraph>(language.Graph(term, options.Limits, options.Cancellation)) : Lacks("step");

    public override DerivationResult Derive(JudgmentKind judgment) => judgment switch
    {
        JudgmentKind.Typing => language.Typing is null ? Lacks("typing") : language.DeriveType(term, null, options.Limits, options.Cancellation),
        JudgmentKind.BigStep => language.BigStep is null ? Lacks("big-step") : language.DeriveBigStep(term, options.Limits, options.Cancellation),
        _ when !HasSteps => Lacks("step"),
        JudgmentKind.Step => language.DeriveStep(term, options.Limits, options.Cancellation),
        JudgmentKind.Steps => AllSteps(),
        _ => throw new ArgumentOutOfRangeException(nameof(judgment)),
    };

    private DerivationResult AllSteps()
    {
        var trace = language.Trace(term, options.Limits, options.Cancellation);
        if (trace.Diagnostic is { } diagnostic)
        {
            return new([diagnostic], trace.Failure);
        }

        var kept = new KeptSteps(options.Limits);
        return trace.Steps.All(kept.HasRoomFor) ? trace.ToDerivation() : kept.Full.OrAt(term.Span);
    }

    private Diagnostic Lacks(string rules) => new(DiagnosticCodes.NoSuchJudgment, $"the language {language.Name} has no {rules} rules");
}
