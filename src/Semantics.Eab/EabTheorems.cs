using System.Numerics;
using static Semantics.Eab.EabSyntax;

namespace Semantics.Eab;

/// <summary>What is claimed of EAB.</summary>
internal static class EabTheorems
{
    public static IEnumerable<Property> Of(TermLanguage language) =>
    [
        .. Theorems.Standard(language, terminates: false),

        // Ill-typed and open expressions end too, though not in a value.
        Theorems.Termination(language, language.Generators.Programs()),
        Theorems.UniqueDerivations(language),
        Theorems.CanonicalForms(language, (value, type) => type == NatType ? value is Literal<BigInteger> : type != BoolType || value is Literal<bool>),
    ];
}
