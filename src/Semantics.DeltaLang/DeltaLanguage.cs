namespace Semantics.DeltaLang;

/// <summary>ΔΔLang, an imperative language for teaching algorithms, and the dialect that its course writes.</summary>
public static class DeltaLanguage
{
    /// <summary>ΔΔLang as its static semantics defines it: "delta", in <c>.dd</c> files.</summary>
    public static DeltaDialect Definition { get; } = new("delta", () => RuleBook.Strict, readsCourseSyntax: false) { Extensions = [".dd"] };

    /// <summary>The course dialect: "ayed", in <c>.ayed</c> files.</summary>
    public static DeltaDialect Ayed { get; } = new("ayed", () => AyedRules.Book, readsCourseSyntax: true) { Extensions = [".ayed"] };
}
