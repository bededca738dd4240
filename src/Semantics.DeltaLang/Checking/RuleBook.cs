using System.Collections.Immutable;

namespace Semantics.DeltaLang;

/// <summary>The rules of a dialect. Immutable: another dialect is made by adding and replacing rules.</summary>
internal sealed class RuleBook
{
    private readonly Dictionary<Judgment, TypingRule[]> typing;

    private RuleBook(ImmutableList<RuleForm> all, ImmutableList<RuleForm> byPriority, ImmutableDictionary<string, Ty> basicTypes)
    {
        (All, ByPriority, BasicTypes) = (all, byPriority, basicTypes);
        typing = byPriority.OfType<TypingRule>().GroupBy(rule => rule.Judgment).ToDictionary(group => group.Key, group => group.ToArray());
        Equivalences = [.. byPriority.OfType<EquivalenceRule>()];
    }

    public static RuleBook Strict { get; } = Of(
        [.. TypeRules.All, .. DeclarationRules.All, .. RoutineRules.All, .. StatementRules.All, .. PhiRules.All,
        .. ExpressionRules.All, .. PlaceRules.All, .. EquivalenceRules.All, ProgramRules.InOrder, .. StepRules.All]);

    /// <summary>In the order of the rule sheet.</summary>
    public ImmutableList<RuleForm> All { get; }

    public ImmutableDictionary<string, Ty> BasicTypes { get; }

    public EquivalenceRule[] Equivalences { get; }

    private ImmutableList<RuleForm> ByPriority { get; }

    public TypingRule? Find(Judgment judgment, Scope scope, DeltaSyntax subject)
    {
        foreach (var rule in typing[judgment])
        {
            if (rule.IsAbout(scope, subject))
            {
                return rule;
            }
        }

        return null;
    }

    /// <summary>Adds rules, which are tried before those already here.</summary>
    public RuleBook Add(params RuleForm[] rules) => new(All.AddRange(rules), ByPriority.InsertRange(0, rules), BasicTypes);

    /// <summary>Puts each rule in the place of the one with its name.</summary>
    public RuleBook Replace(params RuleForm[] rules) => new(Replaced(All, rules), Replaced(ByPriority, rules), BasicTypes);

    public RuleBook Remove(params string[] names) => new(All.RemoveAll(rule => names.Contains(rule.Name)), ByPriority.RemoveAll(rule => names.Contains(rule.Name)), BasicTypes);

    public RuleBook AddBasicTypes(IEnumerable<KeyValuePair<string, Ty>> types) => new(All, ByPriority, BasicTypes.SetItems(types));

    private static RuleBook Of(ImmutableList<RuleForm> rules) => new(rules, rules, new[] { Ty.Int, Ty.Real, Ty.Bool, Ty.Char }.ToImmutableDictionary(type => type.Name));

    private static ImmutableList<RuleForm> Replaced(ImmutableList<RuleForm> list, RuleForm[] rules) =>
        rules.Aggregate(list, (sofar, rule) => sofar.SetItem(sofar.FindIndex(old => old.Name == rule.Name), rule));
}
