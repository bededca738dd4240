namespace Semantics;

/// <summary>Meets the premises of a rule that cannot be run backwards, by guessing their arguments and running them forwards.</summary>
internal sealed class SideConditions(RuleSet rules, Unifier unifier, RandomSource random)
{
    private const int Guesses = 8;

    /// <summary>Fills holes so that the premise holds.</summary>
    public bool Meet(RulePremise premise, Variable[] scope)
    {
        if (premise is WherePremise { Value: LookupPattern lookup, Pattern: var found })
        {
            return LookUp(lookup, found, scope);
        }

        for (var (mark, guess) = (unifier.Mark, 0); guess < Guesses; guess++)
        {
            if (Guess(premise, scope))
            {
                return true;
            }

            if (unifier.Mark == mark)
            {
                break;
            }

            unifier.Undo(mark);
        }

        return false;
    }

    /// <summary>Asks the rules themselves about a statement whose inputs have no open holes.</summary>
    public bool DeriveForwards(Judgment judgment, Term[] arguments)
    {
        var goal = new object?[arguments.Length];
        Array.ForEach(judgment.Inputs, position => goal[position] = unifier.Complete(arguments[position], []));
        var mark = unifier.Mark;
        foreach (var derivation in rules.DeriveAll(new(judgment, goal), TestOptions.DefaultLimits).Take(Guesses))
        {
            if (Array.TrueForAll(judgment.Outputs, position => unifier.Unify(arguments[position], (Term)derivation.Conclusion.Arguments[position]!)))
            {
                return true;
            }

            unifier.Undo(mark);
        }

        return false;
    }

    private bool Guess(RulePremise premise, Variable[] scope) => premise switch
    {
        ConditionPremise condition => Complete(condition.Arguments, scope) is { } arguments && condition.Holds(arguments),
        NegatedPremise { Statement: var statement } negated =>
            Complete(negated.Patterns, scope) is { } inputs && !rules.Holds(statement.Judgment[[.. inputs]], TestOptions.DefaultLimits),
        WherePremise { Value: ComputedPattern computed } where =>
            Complete(Enumerable.Range(0, computed.ChildCount).Select(computed.Child), scope) is { } arguments && computed.Compute(arguments) is { } value && unifier.Unify(where.Pattern, value),
        WherePremise { Value: WithPattern { ExtendsContext: false } } where => unifier.Complete(where.Value, scope) is { } value && unifier.Unify(where.Pattern, value),
        _ => premise is WherePremise where && unifier.Unify(where.Pattern, where.Value),
    };

    private Term[]? Complete(IEnumerable<Term> terms, Variable[] scope)
    {
        var completed = terms.Select(term => unifier.Complete(term, scope)!).ToArray();
        return Array.Exists(completed, term => term is null) ? null : completed;
    }

    /// <summary>Chooses among the bindings that fit, without fixing the types that are still open in the others.</summary>
    private bool LookUp(LookupPattern lookup, Term found, Variable[] scope)
    {
        var visible = Bindings(lookup.Context, scope);
        for (var (mark, first, i) = (unifier.Mark, random.Next(Math.Max(visible.Count, 1)), 0); i < visible.Count; i++)
        {
            var (variable, value) = visible[(first + i) % visible.Count];
            if (unifier.Unify(lookup.Variable, variable) && unifier.Unify(found, value))
            {
                return true;
            }

            unifier.Undo(mark);
        }

        return false;
    }

    /// <summary>The bindings of a context that are not shadowed.</summary>
    private List<(Term Variable, Term Value)> Bindings(Term context, Variable[] scope)
    {
        var visible = new List<(Term Variable, Term Value)>();
        for (; Unifier.Follow(context) is WithPattern extension; context = extension.Target)
        {
            for (var i = extension.Pairs.Length - 1; i >= 0; i--)
            {
                Add(unifier.Complete(extension.Pairs[i].Variable, [])!, extension.Pairs[i].Value);
            }
        }

        foreach (var (variable, value) in (unifier.Complete(context, scope) as Context)?.Bindings ?? [])
        {
            Add(variable, value);
        }

        return visible;

        void Add(Term variable, Term value)
        {
            if (!visible.Exists(binding => binding.Variable == variable))
            {
                visible.Add((variable, value));
            }
        }
    }
}
