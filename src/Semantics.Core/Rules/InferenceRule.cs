namespace Semantics;

/// <summary>A rule as data: a name, premises and a conclusion. Immutable. It is checked when a <see cref="RuleSet"/> is built.</summary>
/// <example><code>
/// using static Semantics.InferenceRule;
///
/// Rule("esumai").If(Step[t1, t1p]).Then(Step[Suma[t1, t2], Suma[t1p, t2]])
/// </code></example>
public sealed class InferenceRule
{
    internal InferenceRule(string name, RuleForm[] forms) => (Name, Forms) = (name, forms);

    /// <summary>The name, which is unique in a rule set.</summary>
    public string Name { get; }

    /// <summary>The judgment of its conclusion.</summary>
    public Judgment Judgment => Forms[0].Conclusion.Judgment;

    /// <summary>The rule as it was written: one form, unless <see cref="Or"/> added more.</summary>
    internal RuleForm[] Forms { get; }

    /// <summary>Starts a rule.</summary>
    public static RuleBuilder Rule(string name)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        return new(name, [], []);
    }

    /// <summary>Starts another form of the same rule, for a construct that can be written in two ways.</summary>
    public RuleBuilder Or() => new(Name, Forms, []);

    /// <summary>The rule on one line.</summary>
    public override string ToString() => $"({Name}) {string.Join("; or ", Forms.AsEnumerable())}";
}
