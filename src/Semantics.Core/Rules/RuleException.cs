namespace Semantics;

/// <summary>A rule is not well formed. It is a mistake in the definition of a language, not in a program.</summary>
public sealed class RuleException : ArgumentException
{
    internal RuleException(string rule, string problem)
        : base($"Rule {rule}: {problem}.") => Rule = rule;

    /// <summary>The name of the rule.</summary>
    public string Rule { get; }
}
