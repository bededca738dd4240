namespace Semantics;

/// <summary>
/// A clause arranged to be run backwards, to make a subject that it applies to. Its patterns hold nothing computed:
/// each computed part is a step of its own, and a condition on a subterm waits until that subterm is made.
/// </summary>
internal sealed class Recipe
{
    private readonly Dictionary<Metavariable, int> indices = new(ReferenceEqualityComparer.Instance);
    private readonly List<RulePremise> steps = [];
    private readonly List<Metavariable> subterms;

    public Recipe(Clause clause)
    {
        subterms = clause.Subject is { } subject ? [.. Patterns.Metavariables(subject).Where(part => part is { IsVariable: false, Literals: null })] : [];
        foreach (var instruction in clause.Body)
        {
            Add(instruction.Premise);
        }

        Conclusion = [.. clause.Form.Conclusion.Arguments.Select(argument => Flatten((Term)argument!))];
        var waiting = steps.Where((step, index) => !MakesSubterm(step) && steps.Skip(index).Any(later => Makes(later, step))).ToList();
        Steps = [.. steps.Where(step => !waiting.Exists(each => ReferenceEquals(each, step))), .. waiting];
        IsBranch = Array.ConvertAll(Steps, MakesSubterm);
        BranchCount = IsBranch.Count(isBranch => isBranch);
        Introduces = clause.Judgment.Outputs.Any(position => Conclusion[position] is not Metavariable);
        Eliminates = !Introduces && Steps.Any(step => step is StatementPremise { Statement.Output: Node { IsPattern: true } });
        IsVariable = clause.Subject is Metavariable { IsVariable: true };

        var parts = Conclusion.Concat(Steps.SelectMany(step => step.Patterns)).SelectMany(Patterns.Parts).ToList();
        Binders = [.. parts.OfType<BinderPattern>().Select(binder => binder.Variable).Distinct()];
        foreach (var metavariable in parts.OfType<Metavariable>())
        {
            indices.TryAdd(metavariable, indices.Count);
        }
    }

    public Term[] Conclusion { get; }

    public RulePremise[] Steps { get; }

    /// <summary>For each step, whether it makes a subterm of the subject, and so takes a share of the size.</summary>
    public bool[] IsBranch { get; }

    public int BranchCount { get; }

    /// <summary>Whether the conclusion fixes the form of its type, so that its premises are likely to ask for simpler ones.</summary>
    public bool Introduces { get; }

    /// <summary>Whether it takes apart the compound type of a premise, as application does.</summary>
    public bool Eliminates { get; }

    public bool IsVariable { get; }

    public Metavariable[] Binders { get; }

    public int MetavariableCount => indices.Count;

    /// <summary>A pattern of this recipe, with a hole for each metavariable.</summary>
    public Term Instantiate(Term pattern, Hole?[] holes)
    {
        switch (pattern)
        {
            case { IsPattern: false }:
                return pattern;
            case Metavariable metavariable:
                return holes[indices[metavariable]] ??= new(metavariable);
            case BinderPattern binder:
                return new BinderPattern((Hole)Instantiate(binder.Variable, holes), Instantiate(binder.Body, holes));
        }

        var children = new Term[pattern.ChildCount];
        for (var i = 0; i < children.Length; i++)
        {
            children[i] = Instantiate(pattern.Child(i), holes);
        }

        return pattern.WithChildren(children);
    }

    private static bool IsComputed(Term pattern) => pattern is ComputedPattern or WithPattern { ExtendsContext: false };

    private bool MakesSubterm(RulePremise step) => SubtermsMadeBy(step).Any();

    private bool Makes(RulePremise maker, RulePremise user) => SubtermsMadeBy(maker).Intersect(user.Patterns.SelectMany(Patterns.Metavariables)).Any();

    private IEnumerable<Metavariable> SubtermsMadeBy(RulePremise step) =>
        step is StatementPremise { Statement: { Judgment: not Category, Subject: Term subject } } ? Patterns.Metavariables(subject).Intersect(subterms) : [];

    private void Add(RulePremise premise)
    {
        switch (premise)
        {
            case StatementPremise { Statement: var statement }:
                // Inputs are computed before the premise is derived, and outputs after.
                object?[] arguments = [.. statement.Arguments];
                Array.ForEach(statement.Judgment.Inputs, position => arguments[position] = Flatten((Term)arguments[position]!));
                var place = steps.Count;
                Array.ForEach(statement.Judgment.Outputs, position => arguments[position] = Flatten((Term)arguments[position]!));
                steps.Insert(place, new StatementPremise(new(statement.Judgment, arguments)));
                break;
            case WherePremise where:
                steps.Add(new WherePremise(Flatten(where.Pattern), FlattenChildren(where.Value)));
                break;
            default:
                steps.Add(premise.Map(Flatten));
                break;
        }
    }

    private Term Flatten(Term pattern)
    {
        var flat = FlattenChildren(pattern);
        if (!IsComputed(flat))
        {
            return flat;
        }

        var result = flat.Sort.Meta("result");
        steps.Add(new WherePremise(result, flat));
        return result;
    }

    private Term FlattenChildren(Term pattern) =>
        pattern.IsPattern ? pattern.WithChildren([.. Enumerable.Range(0, pattern.ChildCount).Select(index => Flatten(pattern.Child(index)))]) : pattern;
}
