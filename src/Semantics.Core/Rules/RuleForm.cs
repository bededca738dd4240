namespace Semantics;

/// <summary>Premises and a conclusion, over patterns.</summary>
internal sealed class RuleForm(RulePremise[] premises, Statement conclusion)
{
    public RulePremise[] Premises => premises;

    public Statement Conclusion => conclusion;

    /// <summary>The outermost patterns: those of the conclusion, then those of the premises.</summary>
    public IEnumerable<Term> Patterns => conclusion.Arguments.OfType<Term>().Concat(premises.SelectMany(premise => premise.Patterns));

    /// <summary>
    /// The positions of the contexts in which a binder of the conclusion must not be free. A term variable shadows the
    /// context, but a type variable would capture those that are free in its types.
    /// </summary>
    public int[] ContextsApartFrom(Metavariable binder) => binder.Sort == (conclusion.Subject as Term)?.Sort || premises.Length == 0
        ? []
        : Array.FindAll(conclusion.Judgment.Inputs, position => conclusion.Judgment.Positions[position].Sort is ContextSort sort && sort.Values == binder.Sort && sort.Keys != binder.Sort);

    public RuleForm Map(Func<Term, Term> change) => new(Array.ConvertAll(premises, premise => premise.Map(change)), Semantics.Patterns.Map(conclusion, change));

    public override string ToString() => premises.Length == 0 ? $"{conclusion}" : $"if {string.Join(" and ", premises.AsEnumerable())} then {conclusion}";
}

/// <summary>Something above the bar of a rule.</summary>
internal abstract record RulePremise
{
    /// <summary>The author's message for when it fails.</summary>
    public string? Otherwise { get; init; }

    /// <summary>Whether it stands for something that the author wrote elsewhere in the rule, and so is not shown.</summary>
    public bool IsImplicit { get; init; }

    public abstract IEnumerable<Term> Patterns { get; }

    public abstract RulePremise Map(Func<Term, Term> change);
}

/// <summary>A statement that must be derived. It is the only kind of premise that is a node in a derivation.</summary>
internal sealed record StatementPremise(Statement Statement) : RulePremise
{
    public override IEnumerable<Term> Patterns => Statement.Arguments.OfType<Term>();

    public override RulePremise Map(Func<Term, Term> change) => this with { Statement = Semantics.Patterns.Map(Statement, change) };

    public override string ToString() => Statement.ToString();
}

/// <summary>A statement that must have no derivation. Its outputs are null.</summary>
internal sealed record NegatedPremise(Statement Statement) : RulePremise
{
    public override IEnumerable<Term> Patterns => Statement.Arguments.OfType<Term>();

    public override RulePremise Map(Func<Term, Term> change) => this with { Statement = Semantics.Patterns.Map(Statement, change) };

    public override string ToString() => $"not ({Statement.Print(Semantics.Patterns.ShownLength)})";
}

/// <summary>A C# predicate over instances of patterns.</summary>
internal sealed record ConditionPremise(Template Template, Term[] Arguments, Func<Term[], bool> Holds) : RulePremise
{
    public override IEnumerable<Term> Patterns => Arguments;

    public override RulePremise Map(Func<Term, Term> change) => this with { Arguments = Array.ConvertAll(Arguments, argument => change(argument)) };

    public override string ToString() => Template.Fill(index => Arguments[index].ToString(Semantics.Patterns.ShownLength));
}

/// <summary>Builds <paramref name="Value"/> and matches <paramref name="Pattern"/> against it.</summary>
internal sealed record WherePremise(Term Pattern, Term Value) : RulePremise
{
    public override IEnumerable<Term> Patterns => [Value, Pattern];

    public override RulePremise Map(Func<Term, Term> change) => this with { Pattern = change(Pattern), Value = change(Value) };

    public override string ToString()
    {
        var pattern = Pattern.ToString(Semantics.Patterns.ShownLength);
        return Value is LookupPattern lookup
            ? $"{(lookup.Context is Context ? "Γ" : lookup.Context)}({lookup.Variable}) = {pattern}"
            : $"{pattern} = {Value.ToString(Semantics.Patterns.ShownLength)}";
    }
}
