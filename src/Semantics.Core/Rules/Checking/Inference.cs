namespace Semantics;

/// <summary>A claim that a conclusion follows from premises by a rule: one node of a derivation, or one numbered line.</summary>
internal sealed record Inference(string Rule, Statement Conclusion, IReadOnlyList<Statement> Premises)
{
    /// <summary>What to call the lines that the premises were written on, if they were.</summary>
    public IReadOnlyList<string>? CitedLines { get; init; }

    /// <summary>Whether a premise such as <c>3 value</c> may be given or left out, however the rule is written.</summary>
    public bool CategoriesAreOptional { get; init; }

    public Mistake Wrong(MistakeKind kind, string message) => new(kind, message) { Rule = Rule };

    public Mistake WrongForm(object form) =>
        Wrong(MistakeKind.Conclusion, $"the conclusion does not match: rule {Rule} concludes {Mistake.Shown(form)}, but this is {Mistake.Shown(Conclusion)}");

    public Mistake WrongCount(int wanted) => Wrong(
        MistakeKind.PremiseCount,
        $"wrong number of premises: rule {Rule} has {(wanted == 0 ? "none" : Display.Number(wanted))}, but {Premises.Count switch { 0 => "none is", 1 => "1 is", var given => $"{Display.Number(given)} are" }} given");

    public Mistake WrongPremise(int index, object needed) => new(
        MistakeKind.Premise,
        FormattableString.Invariant($"premise {index + 1} does not match: rule {Rule} needs {Mistake.Shown(needed)}, but {Source(index)} {Mistake.Shown(Premises[index])}"))
    {
        Rule = Rule,
        Premise = index + 1,
    };

    public Mistake WrongResult(Statement given) =>
        Wrong(MistakeKind.Conclusion, $"the conclusion does not match: rule {Rule} gives {Mistake.Shown(given)}, not {Mistake.Shown(Conclusion)}");

    private string Source(int index) => CitedLines is null ? "it is given" : $"{CitedLines[index]} is";
}
