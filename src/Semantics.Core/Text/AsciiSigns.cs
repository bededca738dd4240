using System.Text;

namespace Semantics;

/// <summary>The ASCII spellings of mathematical signs and Greek letters.</summary>
internal static class AsciiSigns
{
    private const string Table =
        "⊢ |- ⊣ -| ⊨ |= ⊬ |/- → -> ⟶ --> ← <- ↔ <-> ⇒ => ⟹ ==> ⇐ <= ⇔ <=> ↦ |-> ⟼ |-> ↠ ->> ⇝ ~> ↝ ~> ↛ -/-> ⇓ ==> ↓ ==> ⇑ ^^ ↑ ^ " +
        "⟦ [[ ⟧ ]] ⟨ < ⟩ > ⌊ |_ ⌋ _| ≥ >= ≤ <= ≠ != ≡ == ≈ ~~ ∼ ~ ≃ ~= ≅ ~= ≔ := ≜ := ≺ < ≻ > ⊑ <= ⊒ >= ∧ /\\ ∨ \\/ ¬ ~ " +
        "∈ in ∉ notin ⊆ subseteq ⊂ subset ⊇ supseteq ∪ union ⋃ Union ∩ inter ⊎ uplus ∖ \\ ∅ {} ∀ forall ∃ exists ∄ notexists ∞ inf ⊥ bot ⊤ top " +
        "× * ∗ * ⋆ * · . ∘ o • * ÷ / − - ∸ -. ± +- ⊕ (+) ⊗ (*) ▷ |> ◁ <| ∣ | ∥ || □ [] … ... ⋯ ... ⋮ : ′ ' ″ '' – - — -- ✗ X ✓ ok " +
        "⁺ + ⁻ - ⁿ ^n ⁰ ^0 ¹ ^1 ² ^2 ³ ^3 ₀ 0 ₁ 1 ₂ 2 ₃ 3 ₄ 4 ₅ 5 ₆ 6 ₇ 7 ₈ 8 ₉ 9 ₊ + ₋ - " +
        "ₐ _a ₑ _e ᵢ _i ⱼ _j ₖ _k ₗ _l ₘ _m ₙ _n ₚ _p ᵣ _r ₛ _s ₜ _t ₓ _x ℕ N ℤ Z ℝ R ℓ l " +
        "α alpha β beta γ gamma δ delta ε epsilon ϵ epsilon ζ zeta η eta θ theta ι iota κ kappa λ lambda μ mu ν nu ξ xi π pi ρ rho " +
        "σ sigma τ tau υ upsilon φ phi ϕ phi χ chi ψ psi ω omega Γ Gamma Δ Delta Θ Theta Λ Lambda Ξ Xi Π Pi Σ Sigma Φ Phi Ψ Psi Ω Omega";

    private static readonly Dictionary<char, string> Spellings = Table.Split(' ').Chunk(2).ToDictionary(pair => pair[0][0], pair => pair[1]);

    /// <summary>Text that a language's author wrote, such as a rule's name: signs and Greek letters are spelled out.</summary>
    public static string Notation(string text) => Replace(text, _ => false);

    /// <summary>Text that may hold a program's identifiers: every letter stays.</summary>
    public static string Program(string text) => Replace(text, _ => true);

    /// <summary>Text about <paramref name="program"/>: the letters that occur there stay.</summary>
    public static string About(string text, string program) => Replace(text, program.Contains);

    private static string Replace(string text, Func<char, bool> keepsLetter)
    {
        if (Ascii.IsValid(text))
        {
            return text;
        }

        var result = new StringBuilder();
        for (var i = 0; i < text.Length; i++)
        {
            if (LiteralLength(text, i) is > 0 and var length)
            {
                result.Append(text, i, length);
                i += length - 1;
            }
            else if (!Spellings.TryGetValue(text[i], out var spelling) || (char.IsLetter(text[i]) && keepsLetter(text[i])))
            {
                result.Append(text[i]);
            }
            else
            {
                // A word must not run into its neighbours: x∈A is "x in A", and λx is "lambda x".
                var isWord = char.IsLetter(spelling[0]);
                var isApartFromBefore = isWord && i > 0 && char.IsLetterOrDigit(text[i - 1]) && !char.IsLetter(text[i]);
                var isApartFromAfter = isWord && i + 1 < text.Length && char.IsAsciiLetter(text[i + 1]) && (text[i] == 'λ' || !char.IsLetter(text[i]));
                result.Append(isApartFromBefore ? " " : "").Append(spelling).Append(isApartFromAfter ? " " : "");
            }
        }

        return result.ToString();
    }

    /// <summary>The length of the character or string literal that starts here, or 0.</summary>
    private static int LiteralLength(string text, int at) => text[at] switch
    {
        '\'' when at + 2 < text.Length && text[at + 2] == '\'' && (at == 0 || text[at - 1] is ' ' or '(' or '[' or '`') => 3,
        '"' when text.IndexOf('"', at + 1) is >= 0 and var end => end + 1 - at,
        _ => 0,
    };
}
