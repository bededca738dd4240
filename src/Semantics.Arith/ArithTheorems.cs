using static Semantics.Arith.ArithSyntax;

namespace Semantics.Arith;

/// <summary>What is claimed of Arith. The two strategies differ on ill-typed terms: only one looks at the branch that is not taken.</summary>
internal static class ArithTheorems
{
    public static IEnumerable<Property> Of(TermLanguage language) =>
    [
        .. Theorems.Standard(language),
        CanonicalForms(language),

        // A changed language has no second strategy to agree with.
        .. language == ArithLanguage.Definition ? [Theorems.StrategiesAgree(language, ArithLanguage.BranchesFirst)] : Array.Empty<Property>(),
    ];

    private static Property CanonicalForms(TermLanguage language) => Theorems.CanonicalForms(
        language, (value, type) => type == NatType ? language.Rules.Holds(NumericValue[value]) : type != BoolType || value == True || value == False);
}
