using System.Numerics;

namespace Semantics.MinHs;

/// <summary>What is claimed of MinHs. With <c>recfun</c> and <c>fix</c> a program need not end.</summary>
internal static class MinHsTheorems
{
    public static IEnumerable<Property> Of(TermLanguage language) => [.. Theorems.Standard(language, terminates: false), Theorems.CanonicalForms(language, IsCanonical)];

    private static bool IsCanonical(Term value, Term type) => type switch
    {
        Node("Nat", _) => value is Literal<BigInteger>,
        Node("Bool", _) => value is Literal<bool>,
        Node("arrow", _) => value is Node("lam" or "recfun", _) or Node("fix", [_, Binder(_, Binder)]),
        _ => true,
    };
}
