namespace Semantics;

/// <summary>The claims that two ways of getting something give the same.</summary>
internal static class AgreementChecks
{
    private const int ResultsCompared = 20;

    public static CaseResult BigAndSmallSteps(TermLanguage language, Term program, Trial trial)
    {
        var goal = language.BigStepGoal(program);
        var results = language.Rules.DeriveAll(goal, trial.Limits, trial.Cancellation).Take(ResultsCompared).Select(trial.Cover).ToList();
        var run = Run(language, program, trial);
        if (run.Outcome == Outcome.Limit)
        {
            return CaseResult.Discard;
        }

        return results.Find(result => !run.IsComplete || !Gives(run.Last, (Term)result.Conclusion.Output!)) is { } other
            ? CaseResult.Fails($"big steps give {Display.Quoted(other.Conclusion.Output)}, but by small steps it {Describe(run)}", [other, run.ToDerivation()], run.Failure)
            : results.Count == 0 && run.IsComplete
            ? CaseResult.Fails($"by small steps it {Describe(run)}, but big steps give nothing", [run.ToDerivation()], language.Rules.Derive(goal, trial.Limits, trial.Cancellation).Failure)
            : CaseResult.Holds;
    }

    public static CaseResult Strategies(TermLanguage one, TermLanguage other, Term program, Trial trial)
    {
        // The other language's rules may share names with these, so they do not count as fired.
        var (first, second) = (Run(one, program, trial), other.Trace(program, trial.Limits, trial.Cancellation));
        return first.Outcome == Outcome.Limit || second.Outcome == Outcome.Limit ? CaseResult.Discard
            : first.IsComplete == second.IsComplete && (!first.IsComplete || first.Last == second.Last) ? CaseResult.Holds
            : CaseResult.Fails($"in {one} it {Describe(first)}, but in {other} it {Describe(second)}", [first.ToDerivation(), second.ToDerivation()], first.Failure ?? second.Failure);
    }

    public static CaseResult PrintThenParse(TermLanguage language, Term term, Trial trial)
    {
        var result = ReadsBack(term, term.ToAbstractString(), text => language.Signature.Parse(term.Sort, text, trial.Limits));
        var known = (language.ParsedSignature ?? language.Signature).Operators;
        return result == CaseResult.Holds && language.Parser is not null && term.Subterms().All(part => part.Head is null || known.Contains(part.Head))
            ? ReadsBack(term, term.ToString(), text => language.Parse(term.Sort, text, trial.Limits, trial.Cancellation))
            : result;
    }

    public static CaseResult ReadsBack<T>(T item, string text, Func<string, Result<T>> parse)
        where T : notnull => parse(text) switch
        {
            { Succeeded: false } failed => CaseResult.Fails($"it prints as {Display.Quoted(text)}, which cannot be read: {failed.Diagnostics[0].Message}"),
            { Value: var read } when !read.Equals(item) => CaseResult.Fails($"{Tree(item)} prints as {Display.Quoted(text)}, which is read as {Tree(read)}"),
            _ => CaseResult.Holds,
        };

    private static string Tree(object item) => Display.Quoted(item is Term term ? term.ToAbstractString() : item);

    /// <summary>Where states are more than results, as with a store beside a program, the result is a part of the final state.</summary>
    private static bool Gives(Term state, Term result) =>
        state.Sort == result.Sort ? state == result : Enumerable.Range(0, state.ChildCount).Any(index => state.Child(index) == result);

    private static Trace<Term> Run(TermLanguage language, Term program, Trial trial) =>
        new StepChecks<Term, Term>(language.Transitions, language.StartOf).Run(program, trial, trial.Limits.MaxTraceSteps);

    private static string Describe(Trace<Term> run) => run.Outcome switch
    {
        Outcome.Value => $"reaches {Display.Quoted(run.Last)}",
        Outcome.Stuck => $"is stuck at {Display.Quoted(run.Last)}",
        _ => "never ends",
    };
}
