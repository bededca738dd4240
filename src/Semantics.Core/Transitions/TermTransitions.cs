namespace Semantics;

/// <summary>The transition system of a step judgment whose rules are data. Closed terms are its initial states.</summary>
public sealed class TermTransitions : IEvaluator<Term>, IStepper<Term>
{
    private readonly RuleSet rules;
    private readonly Judgment step;
    private readonly Category values;
    private readonly Budget budget;
    private readonly Lazy<StepPlan> plan;

    /// <summary>Makes the system.</summary>
    /// <param name="rules">The rules of the steps and of the values.</param>
    /// <param name="step">A judgment with an input and then an output of one sort, such as <see cref="Judgment.Step"/> makes.</param>
    /// <param name="values">The final states.</param>
    public TermTransitions(RuleSet rules, Judgment step, Category values)
    {
        ArgumentNullException.ThrowIfNull(rules);
        ArgumentNullException.ThrowIfNull(step);
        ArgumentNullException.ThrowIfNull(values);
        if (step.Positions is not [{ IsInput: true, Sort: { } from }, { IsInput: false, Sort: var to }] || from != to || from != values.Positions[0].Sort)
        {
            throw new ArgumentException($"The judgment {step} must have an input and then an output, both with the sort of {values}.", nameof(step));
        }

        (this.rules, this.step, this.values, budget) = (rules, step, values, new(null, default));
        plan = new(() => new(rules.Compiled, step));
    }

    private TermTransitions(TermTransitions other, Budget budget) => (rules, step, values, plan, this.budget) = (other.rules, other.step, other.values, other.plan, budget);

    /// <inheritdoc/>
    public bool IsInitial(Term state) => Checked(state).IsClosed;

    /// <inheritdoc/>
    public bool IsFinal(Term state) => Membership.Holds(rules.Compiled[values], Checked(state), budget);

    /// <inheritdoc/>
    public IEnumerable<Step<Term>> Successors(Term state) =>
        rules.DeriveAll(step[Checked(state)], budget.Limits, budget.Cancellation).Select(derivation => new Step<Term>(state, ((ClauseDerivation)derivation).Argument(1), derivation));

    /// <inheritdoc/>
    public Failure? WhyStuck(Term state)
    {
        if (IsFinal(state) || Runs.FirstSteps(this, state, default).Any())
        {
            return null;
        }

        var failure = rules.Explain(step[state], budget, values);
        var span = failure.Chain().Select(level => (level.Goal.Subject as Term)?.Span).LastOrDefault(place => place is not null);
        return failure.Reported(DiagnosticCodes.Stuck, $"{Display.Quoted(failure.Innermost.Goal.Subject)} is stuck: {failure.Message}", span);
    }

    ITransitionSystem<Term> ITransitionSystem<Term>.Within(Limits limits, CancellationToken cancellation) => new TermTransitions(this, new(limits, cancellation));

    Evaluation<Term> IEvaluator<Term>.RunToEnd(Term start, Limits limits, CancellationToken cancellation)
    {
        var bound = new TermTransitions(this, new(limits, cancellation));
        return new Machine(plan.Value, Checked(start), bound.budget).RunToEnd(bound);
    }

    IEnumerable<Step<Term>> IStepper<Term>.FirstSteps(Term start)
    {
        for (var machine = new Machine(plan.Value, Checked(start), budget); machine.Advance();)
        {
            yield return new(machine.LastStep());
        }
    }

    private Term Checked(Term state)
    {
        ArgumentNullException.ThrowIfNull(state);
        return state is { IsPattern: false, BoundVariable: null } && state.Sort == step.Positions[0].Sort
            ? state
            : throw new ArgumentException($"A state is a term of sort {step.Positions[0].Sort}, and {Display.Quoted(state)} is not.", nameof(state));
    }
}
