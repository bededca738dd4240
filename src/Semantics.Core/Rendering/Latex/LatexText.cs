using System.Globalization;
using System.Text;

namespace Semantics;

/// <summary>
/// Sets any text so that pdflatex prints it, in any font encoding and under babel: programs in typewriter type, and signs as mathematics.
/// </summary>
internal static class LatexText
{
    /// <summary>Takes up a column in a layout and prints as nothing. Shown text holds no other control character.</summary>
    private const char Filler = '\u0001';

    private const string Table =
        @"⊢ \vdash ⊣ \dashv ⊨ \models ⊬ \nvdash → \to ⟶ \longrightarrow ← \leftarrow ↔ \leftrightarrow ⇒ \Rightarrow ⟹ \Longrightarrow ⇐ \Leftarrow " +
        @"⇔ \Leftrightarrow ↦ \mapsto ⟼ \longmapsto ↠ \twoheadrightarrow ⇝ \rightsquigarrow ↝ \rightsquigarrow ↛ \nrightarrow ⇓ \Downarrow ↓ \downarrow " +
        @"⇑ \Uparrow ↑ \uparrow ⟦ [\![ ⟧ ]\!] ⟨ \langle ⟩ \rangle ⌊ \lfloor ⌋ \rfloor ≥ \geq ≤ \leq ≠ \neq ≡ \equiv ≈ \approx ∼ \sim ≃ \simeq ≅ \cong " +
        @"≔ := ≜ \triangleq ≺ \prec ≻ \succ ⊑ \sqsubseteq ⊒ \sqsupseteq ∧ \wedge ∨ \vee ¬ \neg ∈ \in ∉ \notin ⊆ \subseteq ⊂ \subset ⊇ \supseteq " +
        @"∪ \cup ⋃ \bigcup ∩ \cap ⊎ \uplus ∖ \setminus ∅ \emptyset ∀ \forall ∃ \exists ∄ \nexists ∞ \infty ⊥ \bot ⊤ \top × \times ∗ \ast ⋆ \star · \cdot " +
        @"∘ \circ • \bullet ÷ \div − - ∸ \dot{-} ± \pm ⊕ \oplus ⊗ \otimes ▷ \triangleright ◁ \triangleleft ∣ \mid ∥ \parallel □ \square … \ldots ⋯ \cdots " +
        @"⋮ \vdots ′ {}' ″ {}'' – \mbox{--} — \mbox{---} ✗ \times ✓ \checkmark ⁺ {}^+ ⁻ {}^- ⁿ {}^n ⁰ {}^0 ¹ {}^1 ² {}^2 ³ {}^3 " +
        @"₀ {}_0 ₁ {}_1 ₂ {}_2 ₃ {}_3 ₄ {}_4 ₅ {}_5 ₆ {}_6 ₇ {}_7 ₈ {}_8 ₉ {}_9 ₊ {}_+ ₋ {}_- ₐ {}_a ₑ {}_e ᵢ {}_i ⱼ {}_j ₖ {}_k ₗ {}_l ₘ {}_m ₙ {}_n " +
        @"ₚ {}_p ᵣ {}_r ₛ {}_s ₜ {}_t ₓ {}_x ℕ \mathbb{N} ℤ \mathbb{Z} ℝ \mathbb{R} ℓ \ell " +
        @"α \alpha β \beta γ \gamma δ \delta ε \varepsilon ϵ \epsilon ζ \zeta η \eta θ \theta ι \iota κ \kappa λ \lambda μ \mu ν \nu ξ \xi ο o π \pi ρ \rho " +
        @"ς \varsigma σ \sigma τ \tau υ \upsilon φ \varphi ϕ \phi χ \chi ψ \psi ω \omega Γ \Gamma Δ \Delta Θ \Theta Λ \Lambda Ξ \Xi Π \Pi Σ \Sigma " +
        @"Υ \Upsilon Φ \Phi Ψ \Psi Ω \Omega";

    /// <summary>The letters outside ASCII that LaTeX has in its default encoding.</summary>
    private const string Letters = "¡¿ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÑÒÓÔÕÖØÙÚÛÜÝßàáâãäåæçèéêëìíîïñòóôõöøùúûüýÿĀāĂăĆćČčĎďĒēĚěĞğĪīıŃńŇňŌōŒœŘřŚśŞşŠšŤťŪūŮůŹźŽž";

    private static readonly Dictionary<int, string> Signs = Table.Split(' ').Chunk(2).ToDictionary(pair => (int)pair[0][0], pair => pair[1]);

    /// <summary>The text with fillers after whatever prints wider than one column.</summary>
    public static string Padded(string text) => Ascii.IsValid(text) ? text : string.Concat(text.EnumerateRunes().Select(rune =>
        rune + new string(Filler, IsTyped(rune) ? 0 : rune.Value is '⟶' or '⟹' or '⟼' ? 3 : Signs.ContainsKey(rune.Value) ? 1 : 8)));

    /// <summary>Text for math mode. A rule has <paramref name="metavariables"/>, as <see cref="RuleSheet.Metavariables"/> gives them.</summary>
    public static string Math(string text, IReadOnlyList<string>? metavariables = null)
    {
        text = text.Replace(Filler.ToString(), "", StringComparison.Ordinal);
        var (math, typed) = (new StringBuilder(), new StringBuilder());
        for (var at = 0; at < text.Length;)
        {
            Rune.DecodeFromUtf16(text.AsSpan(at), out var rune, out var length);
            if (metavariables is not null && WordAt(text, at) is [_, ..] word && AsMetavariable(word, metavariables) is { } metavariable)
            {
                AddMath(metavariable);
                length = word.Length;
            }
            else if (Signs.TryGetValue(rune.Value, out var sign))
            {
                var mark = MarkOf(text, at, isRule: metavariables is not null);
                AddMath(mark.Length == 0 ? sign : mark == "*" ? sign + "^*" : $@"{sign}_{{\mathit{{{mark.Replace('_', ',')}}}}}");
                length += mark.Length;
            }
            else
            {
                typed.Append(Typed(rune, at > 0 ? text[at - 1] : ' '));
            }

            at += length;
        }

        EndTyped();
        return math.ToString();

        void AddMath(string sign)
        {
            EndTyped();
            math.Append('{').Append(sign).Append('}');
        }

        void EndTyped()
        {
            math.Append(typed.Length == 0 ? "" : typed.Equals(" ".AsSpan()) ? @"\;" : $@"\texttt{{{typed}}}");
            typed.Clear();
        }
    }

    /// <summary>A sentence, for text mode. What stands in backquotes is code.</summary>
    public static string Prose(string text) => string.Concat(text.Split('`').Select((part, i) => string.Join(' ', part.Split(' ').Select(word =>
        word.Length == 0 || (i % 2 == 0 && word.All(c => char.IsAsciiLetterOrDigit(c) || c is '.' or ',' or ':' or ';' or '(' or ')' or '-'))
            ? word
            : string.Join(@"\allowbreak", Columns.Wrap(word, 20).Select(piece => $"${{{Math(piece)}}}$"))))));

    private static bool IsTyped(Rune rune) => rune.IsAscii || (rune.IsBmp && Letters.Contains((char)rune.Value, StringComparison.Ordinal));

    private static string Typed(Rune rune, char before) => rune.Value switch
    {
        ' ' when before == ' ' => @"\ ",

        // Some typewriter fonts join pairs such as -- and << into one sign.
        '-' or ',' or '\'' when before == rune.Value => "{}" + rune,
        '<' or '>' when before == rune.Value => FormattableString.Invariant($@"{{}}\symbol{{{rune.Value}}}"),
        '`' => @"{}\symbol{96}{}",
        '\\' or '{' or '}' or '$' or '&' or '#' or '^' or '_' or '%' or '~' or '<' or '>' or '"' or '|' => FormattableString.Invariant($@"\symbol{{{rune.Value}}}"),
        _ when IsTyped(rune) => rune.ToString(),
        _ => $"[U+{rune.Value.ToString("X4", CultureInfo.InvariantCulture)}]",
    };

    /// <summary>What is attached to the sign here: the star of →*, or the index of ⊢e and, in a rule, of θi.</summary>
    private static string MarkOf(string text, int at, bool isRule)
    {
        var takesIndex = text[at] == '⊢' || (isRule && char.IsLetter(text[at]) && text[at] is >= 'Α' and <= 'ω' and not 'λ');
        return text.AsSpan(at) is ['→', '*', ..] ? "*" : takesIndex ? string.Concat(text[(at + 1)..].TakeWhile(c => char.IsAsciiLetterOrDigit(c) || c == '_')) : "";
    }

    private static string WordAt(string text, int at)
    {
        var end = at;
        while (end < text.Length && IsInWord(text[end]) && (at == 0 || !IsInWord(text[at - 1])))
        {
            end++;
        }

        return text[at..end];

        static bool IsInWord(char c) => (char.IsLetterOrDigit(c) && c != 'λ' && char.GetUnicodeCategory(c) != UnicodeCategory.ModifierLetter) || c is '_' or '\'';
    }

    /// <summary>A name such as <c>t1'</c> in italics, with its digits lowered. Null if it is no metavariable, or has no such form.</summary>
    private static string? AsMetavariable(string word, IReadOnlyList<string> metavariables)
    {
        var unprimed = word.TrimEnd('\'');
        var stem = unprimed.AsSpan().TrimEnd("0123456789").ToString();
        var letters = stem.Length == 1 && Signs.TryGetValue(stem[0], out var greek) ? greek
            : stem.Length == 0 || !stem.All(char.IsAsciiLetter) ? null
            : stem.Length == 1 ? stem : $@"\mathit{{{stem}}}";
        return letters is not null && (metavariables.Count == 0 ? stem.Length == 1 : metavariables.Contains(word))
            ? $"{letters}{(unprimed.Length > stem.Length ? $"_{{{unprimed[stem.Length..]}}}" : "")}{word[unprimed.Length..]}"
            : null;
    }
}
