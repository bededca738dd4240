namespace Semantics;

/// <summary>A rule whose conclusion is still to come. Premises are tried in the order written. Immutable.</summary>
public sealed class RuleBuilder
{
    private readonly string name;
    private readonly RuleForm[] earlierForms;
    private readonly RulePremise[] premises;

    internal RuleBuilder(string name, RuleForm[] earlierForms, RulePremise[] premises) => (this.name, this.earlierForms, this.premises) = (name, earlierForms, premises);

    /// <summary>Adds premises. Their inputs must be bound by then; their outputs are matched, and bind metavariables.</summary>
    public RuleBuilder If(params ReadOnlySpan<Statement> statements)
    {
        var builder = this;
        foreach (var statement in statements)
        {
            builder = builder.And(new StatementPremise(statement ?? throw new ArgumentNullException(nameof(statements))));
        }

        return builder;
    }

    /// <summary>Adds the side condition that a statement, given by its inputs alone, has no derivation.</summary>
    public RuleBuilder Unless(Statement statement) => And(new NegatedPremise(statement ?? throw new ArgumentNullException(nameof(statement))));

    /// <summary>Adds a side condition on a literal.</summary>
    /// <param name="display">How it reads, with <c>{0}</c> for the literal.</param>
    /// <param name="literal">The literal.</param>
    /// <param name="holds">A pure predicate.</param>
    public RuleBuilder When<T>(string display, Metavariable<T> literal, Func<T, bool> holds)
        where T : notnull => When(display, [literal], values => holds(((Literal<T>)values[0]).Value));

    /// <summary>Adds a side condition on two literals.</summary>
    /// <param name="display">How it reads, with <c>{0}</c> and <c>{1}</c> for the literals.</param>
    /// <param name="left">The first literal.</param>
    /// <param name="right">The second.</param>
    /// <param name="holds">A pure predicate.</param>
    public RuleBuilder When<TLeft, TRight>(string display, Metavariable<TLeft> left, Metavariable<TRight> right, Func<TLeft, TRight, bool> holds)
        where TLeft : notnull
        where TRight : notnull => When(display, [left, right], values => holds(((Literal<TLeft>)values[0]).Value, ((Literal<TRight>)values[1]).Value));

    /// <summary>Adds a side condition on any terms.</summary>
    /// <param name="display">How it reads, with <c>{0}</c>, <c>{1}</c>… for the arguments.</param>
    /// <param name="arguments">Patterns whose instances are passed to <paramref name="holds"/>.</param>
    /// <param name="holds">A pure predicate.</param>
    public RuleBuilder When(string display, IEnumerable<Term> arguments, Func<IReadOnlyList<Term>, bool> holds)
    {
        ArgumentNullException.ThrowIfNull(holds);
        Term[] all = [.. arguments];
        return And(new ConditionPremise(Template.For(display, all.Length), all, holds));
    }

    /// <summary>Adds the side condition that <paramref name="value"/> is defined and matches <paramref name="pattern"/>, which it binds.</summary>
    public RuleBuilder Where(Term pattern, Term value) =>
        And(new WherePremise(pattern ?? throw new ArgumentNullException(nameof(pattern)), value ?? throw new ArgumentNullException(nameof(value))));

    /// <summary>Gives the message for when the last side condition is false, or the last premise has the wrong output.</summary>
    public RuleBuilder Otherwise(string message) => premises.Length == 0
        ? throw new RuleException(name, "Otherwise must follow a premise or a side condition")
        : new(name, earlierForms, [.. premises[..^1], premises[^1] with { Otherwise = message }]);

    /// <summary>Ends the rule. The conclusion's inputs are matched before the premises, and its outputs are built after them.</summary>
    public InferenceRule Then(Statement conclusion) => new(name, [.. earlierForms, new(premises, conclusion ?? throw new ArgumentNullException(nameof(conclusion)))]);

    private RuleBuilder And(RulePremise premise) => new(name, earlierForms, [.. premises, premise]);
}
