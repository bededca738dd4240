namespace Semantics;

/// <summary>The claims about a language that has big steps and no small ones. A program that passes a limit is discarded.</summary>
internal static class BigStepChecks
{
    private const int ResultsCompared = 20;

    public static CaseResult Determinism(TermLanguage language, Term program, Trial trial) => Results(language, program, trial).Take(ResultsCompared).ToList() switch
    {
        [] => CaseResult.Discard,
        [var first, .. var rest] when rest.Find(other => !other.Conclusion.Equals(first.Conclusion)) is { } second =>
            CaseResult.Fails($"big steps give both {Display.Quoted(first.Conclusion.Output)} and {Display.Quoted(second.Conclusion.Output)}", [first, second]),
        _ => CaseResult.Holds,
    };

    public static CaseResult Progress(TermLanguage language, Term program, Trial trial, Func<Failure, bool>? mayBeStuck)
    {
        if (new TypingChecks(language).Derive(program, null, null, trial) is not { } typing)
        {
            return CaseResult.Discard;
        }

        return Results(language, program, trial).Any() ? CaseResult.Holds
            : language.DeriveBigStep(program, trial.Limits, trial.Cancellation).Failure is not { } failure || mayBeStuck?.Invoke(failure) == true ? CaseResult.Discard
            : CaseResult.Fails("it is well typed, but big steps give it no result", [typing], failure);
    }

    private static IEnumerable<Derivation> Results(TermLanguage language, Term program, Trial trial) =>
        language.Rules.DeriveAll(language.BigStepGoal(program), trial.Limits, trial.Cancellation).Select(trial.Cover);
}
