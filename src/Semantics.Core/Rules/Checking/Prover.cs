namespace Semantics;

/// <summary>
/// Decides the statements that a derivation leaves unproved: categories of metavariables, and those under <c>Unless</c>.
/// It is a naive search with a table. A goal that needs an unknown one waits for it on a stack and then starts over.
/// </summary>
internal sealed class Prover(ILookup<Judgment, RuleForm> forms, Limits limits, CancellationToken cancellation)
{
    private readonly Dictionary<Question, Statement[]> answers = [];
    private readonly Assignment empty = Assignment.Empty(limits);
    private Question? missing;

    /// <summary>Whether a statement, whose outputs are null, has a derivation.</summary>
    public bool Holds(Statement goal)
    {
        var root = new Question(goal, WantsAll: false);
        var waiting = new Stack<Question>(answers.ContainsKey(root) ? [] : [root]);
        for (var fuel = limits.MaxFuel; waiting.TryPeek(out var question); fuel--)
        {
            cancellation.ThrowIfCancellationRequested();
            if (fuel == 0 || waiting.Count > limits.MaxSearchDepth)
            {
                throw new DiagnosticException(fuel == 0 ? LimitDiagnostics.Fuel(limits) : LimitDiagnostics.SearchDepth(limits, $"for {question.Goal.Judgment}"));
            }

            missing = null;
            var found = forms[question.Goal.Judgment].SelectMany(form => Conclusions(form, question.Goal));
            Statement[] all = [.. question.WantsAll ? found.Distinct() : found.Take(1)];
            if (missing is { } needed)
            {
                waiting.Push(needed);
            }
            else
            {
                answers[waiting.Pop()] = all;
            }
        }

        return answers[root].Length > 0;
    }

    private IEnumerable<Statement> Conclusions(RuleForm form, Statement goal) =>
        Continue(form, 0, empty, empty.Match(form.Conclusion, goal, goal.Judgment.Inputs, []));

    private IEnumerable<Statement> Continue(RuleForm form, int index, Assignment before, Assignment? now)
    {
        if (now is null || missing is not null || !now.MembershipsSince(before).All(IsKnownToHold))
        {
            return [];
        }

        if (index == form.Premises.Length)
        {
            return now.Build(form.Conclusion, form.Conclusion.Judgment.Outputs) is { } outputs ? [outputs] : [];
        }

        if (form.Premises[index] is not StatementPremise { Statement: var premise })
        {
            return Continue(form, index + 1, now, now.Given(form.Premises[index], IsKnownToHold));
        }

        var judgment = premise.Judgment;
        var scope = now.Exposed(judgment.Inputs.Select(position => (Term)premise.Arguments[position]!));
        return now.Build(premise, judgment.Inputs) is { } goal
            ? Known(new(goal, WantsAll: judgment.Outputs.Length > 0)).SelectMany(answer => Continue(form, index + 1, now, now.Match(premise, answer, judgment.Outputs, scope)))
            : [];
    }

    private bool IsKnownToHold(Statement goal) => Known(new(goal, WantsAll: false)).Length > 0;

    private Statement[] Known(Question question)
    {
        if (!answers.TryGetValue(question, out var found))
        {
            missing ??= question;
        }

        return found ?? [];
    }

    private readonly record struct Question(Statement Goal, bool WantsAll);
}
