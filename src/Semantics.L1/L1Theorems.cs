using System.Numerics;

namespace Semantics.L1;

/// <summary>What is claimed of L1. With <c>let rec</c> a program need not end, and division by zero is the one exception to progress.</summary>
internal static class L1Theorems
{
    public static IEnumerable<Property> Of(TermLanguage language) =>
    [
        .. Theorems.Standard(language, terminates: false, mayBeStuck: DividesByZero),
        Theorems.CanonicalForms(language, IsCanonical),
    ];

    private static bool DividesByZero(Failure failure) => failure.Innermost.Goal.Subject is Node("div", [Literal<BigInteger>, Literal<BigInteger> { Value.IsZero: true }]);

    private static bool IsCanonical(Term value, Term type) => type switch
    {
        Node("int", _) => value is Literal<BigInteger>,
        Node("bool", _) => value is Literal<bool>,
        Node("arrow", _) => value is Node("fn", _),
        _ => true,
    };
}
