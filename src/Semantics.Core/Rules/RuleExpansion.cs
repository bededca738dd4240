namespace Semantics;

/// <summary>Checks the sorts in a written form of a rule, and rewrites it to forms that have no abbreviations.</summary>
internal static class RuleExpansion
{
    public static List<RuleForm> Expand(string rule, RuleForm written)
    {
        var parts = new List<Term>();
        foreach (var pattern in written.Patterns)
        {
            parts.AddRange(Patterns.Parts(pattern));
        }

        if (parts.Find(part => part.Head?.Members is not null)?.Head is { Members: { } members } standIn)
        {
            return [.. members.SelectMany(member => Expand(rule, written.Map(pattern => Patterns.Replace(pattern, standIn, member))))];
        }

        return Misfit(written, parts) is { } misfit ? throw new RuleException(rule, misfit) : [WithLookups(written, parts)];
    }

    private static string? Misfit(RuleForm form, List<Term> parts)
    {
        var misfit = Misfit(form.Conclusion, wantsOutputs: true);
        foreach (var premise in form.Premises)
        {
            misfit ??= premise switch
            {
                StatementPremise derived => Misfit(derived.Statement, wantsOutputs: true),
                NegatedPremise negated => Misfit(negated.Statement, wantsOutputs: false),
                WherePremise where when where.Pattern.Sort != where.Value.Sort => $"`{where}` has sort {where.Pattern.Sort} on one side and {where.Value.Sort} on the other",
                _ => null,
            };
        }

        var named = new Dictionary<string, Term>();
        foreach (var part in parts)
        {
            misfit ??= part switch
            {
                Node node => node.Operator.Misfit([.. node.Arguments]),
                Metavariable { Name: var name } when !named.TryAdd(name, part) && named[name] != part => $"two different metavariables are called {name}",
                BinderPattern { Variable.IsVariable: false } binder => $"{binder.Variable} is bound, so it must come from VariableMeta",
                Binder binder => $"it binds the particular variable {binder.Variable}; bind a metavariable from VariableMeta",
                WithPattern with => Misfit(with),
                LookupPattern { Context.Sort: not ContextSort } lookup => $"{lookup.Context} is not a context, so nothing can be looked up in it",
                LookupPattern lookup => Replacements.Misfit(lookup.Context, lookup.Variable, lookup),
                _ => null,
            };
        }

        return misfit;
    }

    private static string? Misfit(WithPattern with)
    {
        string? misfit = null;
        foreach (var (variable, value) in with.Pairs)
        {
            misfit ??= Replacements.Misfit(with.Target, variable, value);
        }

        return misfit;
    }

    private static string? Misfit(Statement statement, bool wantsOutputs)
    {
        var judgment = statement.Judgment;
        var misfit = statement.Misfit();
        for (var i = 0; misfit is null && i < judgment.Positions.Count; i++)
        {
            var position = judgment.Positions[i];
            misfit = position.Sort is null ? $"position {i + 1} of the judgment {judgment} has no sort, so its rules must be code"
                : position.IsInput || wantsOutputs == (statement.Arguments[i] is not null) ? null
                : wantsOutputs ? $"the judgment {judgment} has {Display.Count(judgment.Positions.Count, "position")}, but `{statement}` leaves out its {position.Name}"
                : $"Unless takes only the inputs of `{statement}`";
        }

        return misfit;
    }

    /// <summary>Reads the input <c>Γ, x : T</c>, where Γ is not used again, as any context that gives x the term T.</summary>
    private static RuleForm WithLookups(RuleForm form, List<Term> parts)
    {
        foreach (var position in form.Conclusion.Judgment.Inputs)
        {
            if (form.Conclusion.Arguments[position] is WithPattern { ExtendsContext: true, Target: Metavariable context, Pairs: [var (variable, value)] } extension
                && parts.FindAll(part => part == context).Count == 1)
            {
                var lookup = new WherePremise(value, context.Lookup(variable)) { IsImplicit = true };
                form = new([lookup, .. form.Premises], Patterns.Map(form.Conclusion, pattern => ReferenceEquals(pattern, extension) ? context : pattern));
            }
        }

        return form;
    }
}
