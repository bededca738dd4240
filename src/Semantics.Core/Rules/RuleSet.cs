namespace Semantics;

/// <summary>
/// Rules for any number of judgments, checked and indexed. Search tries them in order, depth first, with backtracking.
/// Immutable and safe to share between threads.
/// </summary>
public sealed class RuleSet
{
    private readonly InferenceRule[] rules;

    /// <summary>Checks and indexes the rules.</summary>
    /// <exception cref="RuleException">A rule has a wrong sort or arity, repeats a name, or uses something that nothing binds or defines.</exception>
    public RuleSet(params IEnumerable<InferenceRule> rules)
        : this([.. rules], null)
    {
    }

    private RuleSet(InferenceRule[] rules, Func<Failure, string?>? wording) => (this.rules, Wording, Compiled) = (rules, wording, new(rules));

    private RuleSet(RuleSet other, Func<Failure, string?> wording) => (rules, Wording, Compiled) = (other.rules, wording, other.Compiled);

    /// <summary>The rules, in the order in which they are tried.</summary>
    public IReadOnlyList<InferenceRule> Rules => rules;

    /// <summary>The operators that the rules mention.</summary>
    public Signature Signature => field ??= new(
        from rule in rules
        from form in rule.Forms
        from pattern in form.Patterns
        from part in pattern.Subterms()
        let head = part.Head ?? (part as Metavariable)?.Literals ?? (part as ComputedPattern)?.Yields
        where head is not null
        select head);

    internal CompiledRules Compiled { get; }

    internal Func<Failure, string?>? Wording { get; }

    /// <summary>The rule with this name.</summary>
    /// <exception cref="RuleException">There is none.</exception>
    public InferenceRule this[string name] => rules[IndexOf(name)];

    /// <summary>These rules, then the new ones.</summary>
    public RuleSet Add(params IEnumerable<InferenceRule> added) => new([.. rules, .. added], Wording);

    /// <summary>These rules, without the named ones.</summary>
    public RuleSet Remove(params IEnumerable<string> names) => new([.. rules.Except(names.Select(name => this[name]))], Wording);

    /// <summary>These rules, with each replacement in the place of the rule that has its name.</summary>
    public RuleSet Replace(params IEnumerable<InferenceRule> replacements)
    {
        ArgumentNullException.ThrowIfNull(replacements);
        InferenceRule[] replaced = [.. rules];
        foreach (var rule in replacements)
        {
            replaced[IndexOf(rule.Name)] = rule;
        }

        return new(replaced, Wording);
    }

    /// <summary>The same rules, with the language's own words for failures. Where it gives null, the earlier wording stands.</summary>
    public RuleSet WithWording(Func<Failure, string?> wording)
    {
        ArgumentNullException.ThrowIfNull(wording);
        return new(this, Wording is { } earlier ? failure => wording(failure) ?? earlier(failure) : wording);
    }

    /// <summary>The first derivation of a goal, or why there is none.</summary>
    /// <param name="goal">Its inputs are terms. An output is left out to find it, or given to check it.</param>
    /// <param name="limits">Bounds on fuel, depth and sizes.</param>
    /// <param name="cancellation">Stops the search.</param>
    public DerivationResult Derive(Statement goal, Limits? limits = null, CancellationToken cancellation = default)
    {
        var budget = new Budget(limits, cancellation);
        try
        {
            Derivation? other = null;
            for (var search = Start(goal, budget); search.Next() is { } derivation; other ??= derivation)
            {
                if (DifferingOutput(goal, derivation) < 0)
                {
                    return derivation;
                }
            }

            return other is null ? Explain(goal, budget) : WrongOutput(goal, other);
        }
        catch (DiagnosticException exception)
        {
            return exception.Diagnostic.OrAt((goal.Subject as Term)?.Span);
        }
    }

    /// <summary>Every derivation of a goal, lazily. The fuel is renewed after each.</summary>
    /// <exception cref="DiagnosticException">The search for the next one passed a limit.</exception>
    public IEnumerable<Derivation> DeriveAll(Statement goal, Limits? limits = null, CancellationToken cancellation = default)
    {
        RequireGoal(goal);
        return All();

        IEnumerable<Derivation> All()
        {
            for (var search = Start(goal, new(limits, cancellation)); search.Next() is { } derivation;)
            {
                if (DifferingOutput(goal, derivation) < 0)
                {
                    yield return derivation;
                    search.Refuel();
                }
            }
        }
    }

    /// <summary>Whether a goal has a derivation. It is quicker than <see cref="Derive"/> where it has none.</summary>
    /// <exception cref="DiagnosticException">The search passed a limit.</exception>
    public bool Holds(Statement goal, Limits? limits = null, CancellationToken cancellation = default) =>
        RequireGoal(goal) is { Judgment: Category category, Subject: Term term }
            ? Membership.Holds(Compiled[category], term, new(limits, cancellation))
            : DeriveAll(goal, limits, cancellation).Any();

    /// <summary>Searches again, this time keeping what came closest. Terms in <paramref name="settled"/> are not expected to have a derivation.</summary>
    internal Failure Explain(Statement goal, Budget budget, Category? settled = null)
    {
        var search = Start(goal, budget, new(Wording, settled is null ? null : Compiled[settled], budget));
        return search.Next() is null ? search.Failure! : throw new InvalidOperationException($"`{goal}` failed once and then held: a side condition or computed term is not pure.");
    }

    private static Statement RequireGoal(Statement goal)
    {
        ArgumentNullException.ThrowIfNull(goal);
        foreach (var argument in goal.Arguments)
        {
            if (argument is not (null or Term { IsPattern: false }))
            {
                throw new ArgumentException($"A goal holds only terms, but {Display.Quoted(goal)} holds {Display.Quoted(argument)}.", nameof(goal));
            }
        }

        return goal;
    }

    private static int DifferingOutput(Statement goal, Derivation derivation)
    {
        foreach (var position in goal.Judgment.Outputs)
        {
            if (goal.Arguments[position] is { } wanted && !wanted.Equals(((ClauseDerivation)derivation).Argument(position)))
            {
                return position;
            }
        }

        return -1;
    }

    private Failure WrongOutput(Statement goal, Derivation instead)
    {
        var position = DifferingOutput(goal, instead);
        return new(FailureKind.Mismatch, goal) { Instead = instead, Expected = goal.Arguments[position], Found = instead.Conclusion.Arguments[position], Wording = Wording };
    }

    private Search Start(Statement goal, Budget budget, Explainer? explainer = null)
    {
        var procedure = Compiled[RequireGoal(goal).Judgment];
        var slots = new Slot[procedure.SlotCount];
        foreach (var position in goal.Judgment.Inputs)
        {
            slots[position].Term = (Term)goal.Arguments[position]!;
        }

        return new(procedure, slots, budget, explainer);
    }

    private int IndexOf(string name) =>
        Array.FindIndex(rules, rule => rule.Name == name) is >= 0 and var index ? index : throw new RuleException(name, "the rule set has no rule of this name");
}
