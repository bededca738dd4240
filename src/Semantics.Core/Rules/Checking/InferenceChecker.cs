using System.Collections.Immutable;

namespace Semantics;

/// <summary>Checks the inferences of one derivation, each on its own. Not safe to share between threads.</summary>
internal sealed class InferenceChecker(ILookup<string, RuleForm> forms, Judgment? step, Limits limits, CancellationToken cancellation)
{
    private readonly Prover prover = new(forms.SelectMany(rule => rule).ToLookup(form => form.Conclusion.Judgment), limits, cancellation);

    /// <summary>The name and the judgment of each rule, those of the closures included.</summary>
    public IEnumerable<(string Name, Judgment Judgment)> Rules =>
        forms.SelectMany(rule => rule.Select(form => (rule.Key, form.Conclusion.Judgment))).Distinct().Concat(step is null ? [] : ClosureRules.All);

    public Mistake? Check(Inference inference)
    {
        cancellation.ThrowIfCancellationRequested();
        if (inference.Premises.Prepend(inference.Conclusion).FirstOrDefault(statement => !IsWhole(statement)) is { } partial)
        {
            return new(MistakeKind.Unreadable, $"{Mistake.Shown(partial)} is not a whole statement: a part of it is unknown or a pattern");
        }

        var isOwn = forms.Contains(inference.Rule);
        if (step is not null && ClosureRules.JudgmentOf(inference.Rule) is { } closure && (!isOwn || closure == inference.Conclusion.Judgment))
        {
            return ClosureRules.Check(inference, step);
        }

        (Mistake Mistake, int Progress) closest = (new(MistakeKind.NoSuchRule, $"there is no such rule as {Display.Quoted(inference.Rule)}"), -1);
        return forms[inference.Rule].Any(form => Fits(form, ImmutableDictionary<Metavariable, Variable>.Empty, 0)) ? null : closest.Mistake;

        // Tries these names, then other names for each binder from the first that is not settled. It recurses once a binder of the rule.
        bool Fits(RuleForm form, ImmutableDictionary<Metavariable, Variable> names, int settled)
        {
            cancellation.ThrowIfCancellationRequested();
            var attempt = new FormAttempt(form, inference, Assignment.Empty(limits, names), prover);
            if (attempt.Run() is not { } mistake)
            {
                return true;
            }

            closest = attempt.Progress > closest.Progress ? (mistake, attempt.Progress) : closest;
            var binders = attempt.Values.Bindings.Where(binding => binding.Opened is not null).Reverse().ToList();
            return Enumerable.Range(0, binders.Count).Skip(settled).Any(i =>
                BinderNames.For(binders[i], form, inference, attempt.Values).Any(name => Fits(form, names.SetItem(binders[i].Metavariable, name), i + 1)));
        }
    }

    private static bool IsWhole(Statement statement) => statement.Misfit() is null && statement.Arguments.All(argument => argument is not (null or Term { IsPattern: true }));
}
