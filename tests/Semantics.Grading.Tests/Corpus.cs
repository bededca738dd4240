using Semantics.Arith;
using Semantics.Eab;
using Semantics.L1;
using Semantics.MinHs;

namespace Semantics.Grading.Tests;

/// <summary>The languages, their example programs, seeded random terms, and what the engine derives about them.</summary>
internal static class Corpus
{
    public static readonly string[] Names = ["eab", "arith", "arith-branches-first", "l1", "minhs"];

    private static readonly Limits Short = new() { MaxTraceSteps = 12 };

    public static TermLanguage Language(string name) => name switch
    {
        "eab" => EabLanguage.Definition,
        "arith" => ArithLanguage.Definition,
        "arith-branches-first" => ArithLanguage.BranchesFirst,
        "l1" => L1Language.Definition,
        "minhs" => MinHsLanguage.Definition,
        _ => throw new ArgumentOutOfRangeException(nameof(name)),
    };

    public static IEnumerable<Term> Examples(TermLanguage language) =>
        from path in Directory.EnumerateFiles(Repository.PathOf("examples"), "*", SearchOption.AllDirectories).Order(StringComparer.Ordinal)
        where language.Extensions.Contains(Path.GetExtension(path))
        from program in language.ParseAll(File.ReadAllText(path))
        where program.Succeeded
        select program.Value;

    /// <summary>Closed, open, well-typed and ill-typed terms, whose few names often shadow each other.</summary>
    public static IEnumerable<Term> RandomTerms(TermLanguage language, int count, long seed) => language.Generators.Programs().Sample(seed, maxSize: 20).Take(count);

    public static Trace<Term> ShortTrace(TermLanguage language, Term term) => language.Trace(term, Short);

    /// <summary>Every typing, big step, first step and proof of being a value, and the start of the run as →*, →⁺ and →ⁿ.</summary>
    public static IEnumerable<Derivation> Derivations(TermLanguage language, Term term)
    {
        var trace = ShortTrace(language, term);
        DerivationResult?[] results =
        [
            language.DeriveType(term),
            language.BigStep is null ? null : language.DeriveBigStep(term),
            language.Rules.Derive(language.Values![trace.Last]),
            trace.ToDerivation(),
            trace.Steps.Any() ? language.Transitions.DeriveOneOrMoreSteps(term, trace.Last) : null,
            language.Transitions.DeriveCountedSteps(term, trace.Last, trace.Steps.Count()),
        ];
        return results.Where(result => result is { Succeeded: true }).Select(result => result!.Value).Concat(language.Rules.DeriveAll(language.Step![term]));
    }

    public static Verdict Grade(string language, string answer, string? against = null) =>
        Language(language).Grade(answer, new() { Against = against is null ? null : new SourceText(against) }).Value;

    /// <summary>Each mistake as its line and kind, such as "3 Premise".</summary>
    public static string Summary(this Verdict verdict) => string.Join("; ", verdict.Mistakes.Select(mistake => $"{mistake.Line} {mistake.Kind}".Trim()));

    public static string Messages(this Verdict verdict) => string.Join('\n', verdict.Mistakes.Select(mistake => string.Join(" | ", [$"{mistake}", .. mistake.Notes])));

    /// <summary>What the search says of a statement, which is the oracle for the checker.</summary>
    public static bool IsTrue(TermLanguage language, Statement statement) => (statement.Judgment.Name, statement.Arguments) switch
    {
        ("steps", [Term from, Term to]) => language.Transitions.DeriveSteps(from, to, new() { MaxStates = 50 }).Succeeded,
        ("one-or-more-steps", [Term from, Term to]) => language.Transitions.DeriveOneOrMoreSteps(from, to, new() { MaxStates = 50 }).Succeeded,
        ("counted-steps", [Term from, int count, Term to]) => language.Transitions.DeriveCountedSteps(from, to, count, new() { MaxStates = 50 }).Succeeded,
        _ => language.Rules.Holds(statement),
    };
}
