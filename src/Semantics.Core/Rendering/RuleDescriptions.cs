namespace Semantics;

/// <summary>Describes rules that are data, from the same patterns that the search runs.</summary>
public static class RuleDescriptions
{
    /// <summary>The rules as they were written, with a section for each judgment and notes on what the metavariables stand for.</summary>
    public static RuleSheet Describe(this RuleSet rules, string? title = null)
    {
        ArgumentNullException.ThrowIfNull(rules);
        var forms = rules.Rules.SelectMany(rule => rule.Forms, (rule, form) => (Rule: rule.Name, Form: form)).ToList();
        var ranges = forms.ConvertAll(each => each.Form.Patterns.SelectMany(Patterns.Parts).Select(RangeOf).OfType<(string Name, string? Range)>().Distinct().ToList());

        // A name with one meaning throughout is explained once. Any other is explained in each rule that confines it.
        var meanings = ranges.SelectMany(range => range).Distinct().ToLookup(range => range.Name, range => range.Range);
        var notes = from name in meanings
                    where name.Count() == 1 && name.First() is not null
                    group name.Key by name.First() into names
                    select $"{string.Join(", ", names)}: {names.Key}";
        return new(forms.Select((each, i) => Of(each.Rule, each.Form, ranges[i].Where(range => range.Range is not null && meanings[range.Name].Count() > 1).Select(range => $"{range.Name} is {range.Range}"))))
        {
            Title = title,
            Metavariables = [.. meanings.Select(name => name.Key)],
            Notes = [.. notes],
        };
    }

    /// <summary>The last rule of a derivation, if it is data.</summary>
    internal static RuleDescription Of(Clause clause) =>
        Of(clause.Rule, clause.Form, clause.Form.Patterns.SelectMany(Patterns.Parts).OfType<CategoryMetavariable>().Distinct().Select(member => $"{member.Name} {member.Category.Name}"));

    private static RuleDescription Of(string name, RuleForm form, IEnumerable<string> ranges) =>
        new(name, form.Conclusion.ToString(), form.Premises.OfType<StatementPremise>().Where(premise => !premise.IsImplicit).Select(premise => premise.ToString()))
        {
            Conditions = [.. form.Premises.Where(premise => premise is not StatementPremise).Select(premise => premise.ToString()), .. ranges],
            Section = form.Conclusion.Judgment.Name,
        };

    /// <summary>What a name in a rule stands for, which is null where it is any term of its sort.</summary>
    private static (string Name, string? Range)? RangeOf(Term part) => part switch
    {
        Metavariable metavariable => (metavariable.Name, metavariable is CategoryMetavariable or { Literals: not null } or { IsVariable: true } ? FailureWording.Describe(metavariable) : null),
        { Head: { Members: { } members } head } => (head.Name, "one of " + string.Join(" ", members.Select(SignOf))),
        _ => null,
    };

    private static string SignOf(Operator member) => member.Notation is { IsInfix: true } notation ? notation.Template.Parts[1].Text!.Trim() : member.Name;
}
