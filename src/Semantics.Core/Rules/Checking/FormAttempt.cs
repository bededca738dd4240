namespace Semantics;

/// <summary>Checks an inference against one form of its rule, with one choice of names for the rule's binders.</summary>
internal sealed class FormAttempt(RuleForm form, Inference inference, Assignment start, Prover prover)
{
    private readonly List<Statement> memberships = [];

    /// <summary>The values that were found before any mistake.</summary>
    public Assignment Values { get; private set; } = start;

    /// <summary>The number of things that matched, by which the attempt that came closest is chosen.</summary>
    public int Progress { get; private set; }

    public Mistake? Run()
    {
        var (pattern, conclusion) = (form.Conclusion, inference.Conclusion);
        if (pattern.Judgment != conclusion.Judgment || Values.Match(pattern, conclusion, pattern.Judgment.Inputs, []) is not { } matched)
        {
            return inference.WrongForm(pattern);
        }

        Progress++;
        var wanted = form.Premises.OfType<StatementPremise>().Select(premise => premise.Statement.Judgment is Category).ToList();
        var given = inference.Premises.Select(premise => premise.Judgment is Category).ToList();
        var setsCategoriesAside = inference.CategoriesAreOptional && !given.SequenceEqual(wanted) && given.Count(isCategory => !isCategory) == wanted.Count(isCategory => !isCategory);
        if (!setsCategoriesAside && given.Count != wanted.Count)
        {
            return inference.WrongCount(wanted.Count);
        }

        var cited = new Queue<int>(Enumerable.Range(0, given.Count).Where(index => !(setsCategoriesAside && given[index])));
        var mistake = Advance(matched);
        foreach (var premise in form.Premises)
        {
            mistake ??= premise switch
            {
                StatementPremise { Statement: { Judgment: Category } member } when setsCategoriesAside =>
                    Values.Build(member, [0]) is { } goal ? RequireMember(goal) : FalseCondition(premise),
                StatementPremise derived => CheckPremise(derived.Statement, cited.Dequeue()),
                _ => Values.Given(premise, prover.Holds) is { } next ? Advance(next) : FalseCondition(premise),
            };
        }

        return mistake ?? CheckOutputs() ?? CheckBinders(matched) ?? (setsCategoriesAside && !inference.Premises.All(IsCalledFor) ? inference.WrongCount(wanted.Count) : null);
    }

    private Mistake? Advance(Assignment next)
    {
        var before = Values;
        (Values, Progress) = (next, Progress + 1);
        return next.MembershipsSince(before).Reverse().Select(RequireMember).FirstOrDefault(mistake => mistake is not null);
    }

    private Mistake? RequireMember(Statement goal)
    {
        memberships.Add(goal);
        return prover.Holds(goal) ? null
            : inference.Wrong(MistakeKind.Condition, $"a side condition is false: rule {inference.Rule} needs {Mistake.Shown(goal.Subject)} to be {Display.WithArticle(goal.Judgment.Name)}");
    }

    private Mistake? CheckPremise(Statement pattern, int index)
    {
        var (judgment, premise) = (pattern.Judgment, inference.Premises[index]);
        var goal = Values.Build(pattern, judgment.Inputs);
        if (goal is not null && premise.Judgment == judgment && judgment.Inputs.All(position => goal.Arguments[position]!.Equals(premise.Arguments[position])))
        {
            Progress++;
            if (Values.Match(pattern, premise, judgment.Outputs, Values.Exposed(judgment.Inputs.Select(position => (Term)pattern.Arguments[position]!))) is { } next)
            {
                return Advance(next);
            }
        }

        return inference.WrongPremise(index, new Statement(judgment, [.. pattern.Arguments.Select((part, position) => goal?.Arguments[position] ?? Values.Fill((Term)part!))]));
    }

    private Mistake? CheckOutputs()
    {
        var (pattern, conclusion) = (form.Conclusion, inference.Conclusion);
        Progress++;
        if (Values.Build(pattern, pattern.Judgment.Outputs) is not { } outputs)
        {
            return inference.Wrong(MistakeKind.Condition, $"a side condition is false: rule {inference.Rule} gives {Mistake.Shown(Patterns.Map(pattern, Values.Fill))}, which is undefined");
        }

        foreach (var position in pattern.Judgment.Outputs.Where(position => !outputs.Arguments[position]!.Equals(conclusion.Arguments[position])))
        {
            // On paper, an output that a side condition defines is the student's to choose, and the condition is what fails.
            return form.Premises.OfType<WherePremise>().FirstOrDefault(where => !where.IsImplicit && ReferenceEquals(where.Pattern, pattern.Arguments[position])) is { } defining
                ? FalseCondition(defining with { Pattern = (Term)conclusion.Arguments[position]!, Otherwise = $"it is {Mistake.Shown(outputs.Arguments[position])}" })
                : inference.WrongResult(new(pattern.Judgment, [.. conclusion.Arguments.Select((argument, i) => outputs.Arguments[i] ?? argument)]));
        }

        return null;
    }

    private Mistake? CheckBinders(Assignment matched)
    {
        Progress++;
        return matched.Bindings.FirstOrDefault(binding => binding.Opened is not null && BinderNames.Captures(binding, form, inference)) is { } binder
            ? inference.Wrong(MistakeKind.Condition, $"a side condition is false: rule {inference.Rule} needs {Mistake.Shown(binder.Value)} not to be free in the context, so the bound variable must be renamed")
            : null;
    }

    private Mistake FalseCondition(RulePremise premise) => inference.Wrong(
        MistakeKind.Condition,
        premise is WherePremise { Value: LookupPattern lookup } && Values.Build(lookup) is null
            ? $"a side condition is false: rule {inference.Rule} needs {Mistake.Shown(Values.Build(lookup.Variable))} to be in the {lookup.Context.Sort}"
            : $"a side condition is false: rule {inference.Rule} needs {Mistake.Shown(premise.Map(Values.Fill))}{(premise.Otherwise is { } why ? $" ({why})" : "")}");

    /// <summary>Whether the rule has a use for a premise. One that evaluates may be told that its literals are values.</summary>
    private bool IsCalledFor(Statement premise) =>
        premise.Judgment is not Category
        || memberships.Exists(needed => needed.Subject!.Equals(premise.Subject))
        || ((inference.Conclusion.Output as Term)?.Sort == (inference.Conclusion.Subject as Term)?.Sort
            && Values.Bindings.Any(binding => binding.Metavariable.Literals is not null && binding.Value.Equals(premise.Subject)));
}
