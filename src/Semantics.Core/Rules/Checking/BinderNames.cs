namespace Semantics;

/// <summary>
/// Finds the names that an inference may have given to a binder of its rule. The premise for <c>let x = 1 in x end</c> may
/// speak of <c>y</c>, and only the premise shows that.
/// </summary>
internal static class BinderNames
{
    /// <summary>The likely ones come first, and a wrong line with a long context must not try them all.</summary>
    private const int MostTried = 12;

    public static IEnumerable<Variable> For(Binding binder, RuleForm form, Inference inference, Assignment values)
    {
        var patterns = form.Premises.OfType<StatementPremise>().Select(premise => premise.Statement).ToList();
        var pairs = patterns.Count == inference.Premises.Count ? patterns.Zip(inference.Premises) : patterns.Where(IsNoCategory).Zip(inference.Premises.Where(IsNoCategory));
        var showing = (
            from pair in pairs.Where(pair => pair.First.Judgment == pair.Second.Judgment).Append((First: form.Conclusion, Second: inference.Conclusion))
            from position in ReferenceEquals(pair.First, form.Conclusion) ? pair.First.Judgment.Outputs : pair.First.Judgment.Inputs
            where Patterns.Metavariables((Term)pair.First.Arguments[position]!).Any(each => each == binder.Metavariable || values.Find(each)?.Scope.Contains(binder.Metavariable) == true)
            select (Term)pair.Second.Arguments[position]!).ToList();

        var labels = showing.SelectMany(Labels).ToList();
        var earlier = inference.Conclusion.Judgment.Inputs.SelectMany(position => Labels((Term)inference.Conclusion.Arguments[position]!)).ToHashSet();
        var taken = binder.Opened!.FreeVariables.Append(binder.Opened.Variable).ToHashSet();

        // Labels that are unchanged and unused differ only by their terms, so two of each will do.
        return labels.Where(label => !earlier.Contains(label)).Select(label => label.Variable)
            .Concat(showing.SelectMany(term => term.FreeVariables))
            .Concat(labels.Where(label => !taken.Contains(label.Variable)).GroupBy(label => label.Value).SelectMany(alike => alike.Take(2)).Select(label => label.Variable))
            .Where(name => name.Sort == binder.Metavariable.Sort && !taken.Contains(name))
            .Distinct()
            .Take(MostTried)
            .Concat(Captures(binder, form, inference) ? [Unused(binder, inference)] : []);
    }

    /// <summary>Whether the name that a binder has been given is free in a context that it must be kept apart from.</summary>
    public static bool Captures(Binding binder, RuleForm form, Inference inference) =>
        Array.Exists(form.ContextsApartFrom(binder.Metavariable), position => FreeSets.IsFreeIn((Variable)binder.Value, (Term)inference.Conclusion.Arguments[position]!));

    /// <summary>A binder that binds nothing leaves no trace of its new name, so any will do.</summary>
    private static Variable Unused(Binding binder, Inference inference) =>
        ((Variable)binder.Value).Fresh(inference.Premises.Append(inference.Conclusion).SelectMany(statement => statement.Arguments).OfType<Term>().SelectMany(term => term.FreeVariables));

    private static bool IsNoCategory(Statement statement) => statement.Judgment is not Category;

    /// <summary>The bindings of a context, or of those that a configuration holds.</summary>
    private static IEnumerable<(Variable Variable, Term Value)> Labels(Term term) =>
        Enumerable.Range(0, term is Node ? term.ChildCount : 0).Select(term.Child).Prepend(term).OfType<Context>().SelectMany(context => context.Bindings);
}
