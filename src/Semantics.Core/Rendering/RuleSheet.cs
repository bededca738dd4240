namespace Semantics;

/// <summary>One rule as it reads on paper. Immutable.</summary>
public sealed class RuleDescription
{
    /// <summary>Describes a rule.</summary>
    /// <param name="name">The name that derivations cite.</param>
    /// <param name="conclusion">What stands under the bar.</param>
    /// <param name="premises">The judgments above the bar.</param>
    public RuleDescription(string name, string conclusion, params IEnumerable<string> premises)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        ArgumentNullException.ThrowIfNull(conclusion);
        (Name, Conclusion, Premises) = (name, conclusion, [.. premises]);
    }

    /// <summary>The name that derivations cite. A rule with several forms is described once for each.</summary>
    public string Name { get; }

    /// <summary>What stands under the bar.</summary>
    public string Conclusion { get; }

    /// <summary>The judgments above the bar.</summary>
    public IReadOnlyList<string> Premises { get; }

    /// <summary>The side conditions, which are shown after the premises.</summary>
    public IReadOnlyList<string> Conditions { get; init; } = [];

    /// <summary>The heading that the rule stands under, such as "typing".</summary>
    public string? Section { get; init; }
}

/// <summary>The rules of a language, for reading. Sections come in the order of their first rules. Immutable.</summary>
/// <param name="rules">The rules.</param>
public sealed class RuleSheet(params IEnumerable<RuleDescription> rules)
{
    /// <summary>The rules.</summary>
    public IReadOnlyList<RuleDescription> Rules { get; } = [.. rules];

    /// <summary>What the rules define, such as the name of a language.</summary>
    public string? Title { get; init; }

    /// <summary>The names that LaTeX sets in italics. If none is given, they are the single letters, with their digits and primes.</summary>
    public IReadOnlyList<string> Metavariables { get; init; } = [];

    /// <summary>Lines that explain the notation, such as what a metavariable stands for.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>The rules under one heading, in any case, without the notes on metavariables that they do not use.</summary>
    public RuleSheet Only(string section)
    {
        var kept = Rules.Where(rule => string.Equals(rule.Section, section, StringComparison.OrdinalIgnoreCase)).ToList();
        var texts = kept.SelectMany(rule => rule.Premises.Concat(rule.Conditions).Append(rule.Conclusion));
        var unused = Metavariables.Except(texts.SelectMany(text => string.Concat(text.Select(c => char.IsLetterOrDigit(c) || c is '_' or '\'' ? c : ' ')).Split(' '))).ToHashSet();
        return new(kept) { Title = Title, Metavariables = Metavariables, Notes = [.. Notes.Where(note => !unused.IsSupersetOf(note.Split(": ")[0].Split(", ")))] };
    }
}
