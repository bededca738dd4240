namespace Semantics;

/// <summary>
/// Verifies that each node of a derivation is an instance of its rule, up to α-equivalence. It shares nothing with the
/// search but the rules. Immutable and safe to share between threads.
/// </summary>
public sealed class DerivationChecker
{
    private readonly ILookup<string, RuleForm> forms;

    /// <summary>Makes the checker of a rule set.</summary>
    /// <param name="rules">The rules that derivations may use.</param>
    /// <param name="step">The judgment that →*, →⁺ and →ⁿ are made of. By default it is the first that is called "step".</param>
    public DerivationChecker(RuleSet rules, Judgment? step = null)
    {
        ArgumentNullException.ThrowIfNull(rules);
        forms = (from rule in rules.Rules from written in rule.Forms from form in RuleExpansion.Expand(rule.Name, written) select (rule.Name, form)).ToLookup(each => each.Name, each => each.form);
        Step = step ?? rules.Rules.Select(rule => rule.Judgment).FirstOrDefault(judgment => judgment is { Name: "step", Positions: [{ IsInput: true }, { IsInput: false }] });
        if (step is { Positions: not [{ IsInput: true }, { IsInput: false }] })
        {
            throw new ArgumentException($"The judgment {step} must have an input and then an output.", nameof(step));
        }
    }

    private Judgment? Step { get; }

    /// <summary>The mistake in each wrong node, from the root up. There is none if the derivation is valid.</summary>
    /// <param name="derivation">Any derivation. A subtree that it shares is checked once.</param>
    /// <param name="limits">Bounds the work of deciding categories and <c>Unless</c>, which derivations do not show.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <exception cref="DiagnosticException">That work passed a limit.</exception>
    public IReadOnlyList<Mistake> Check(Derivation derivation, Limits? limits = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(derivation);
        var (checker, mistakes) = (Start(limits ?? Limits.Default, cancellation), new List<Mistake>());
        foreach (var node in derivation.Nodes(new HashSet<Derivation>(ReferenceEqualityComparer.Instance).Add))
        {
            if (checker.Check(new(node.Rule, node.Conclusion, [.. node.Premises.Select(premise => premise.Conclusion)])) is { } mistake)
            {
                (mistake.Node, mistake.Span) = (node, node.Span);
                mistakes.Add(mistake);
            }
        }

        return mistakes;
    }

    internal InferenceChecker Start(Limits limits, CancellationToken cancellation) => new(forms, Step, limits, cancellation);
}
