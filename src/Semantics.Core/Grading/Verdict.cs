namespace Semantics;

/// <summary>What grading found in a derivation or a trace that someone wrote. Immutable.</summary>
public sealed class Verdict
{
    internal Verdict(IReadOnlyList<Statement> conclusions, int lineCount, IReadOnlyList<Mistake> mistakes) => (Conclusions, LineCount, Mistakes) = (conclusions, lineCount, mistakes);

    /// <summary>Whether there is no mistake.</summary>
    public bool IsCorrect => Mistakes.Count == 0;

    /// <summary>The first mistake of each wrong line, in order, then those of not proving what was asked for.</summary>
    public IReadOnlyList<Mistake> Mistakes { get; }

    /// <summary>What each derivation or trace of the text claims, where that can be read. A trace claims <c>start →* last</c>.</summary>
    public IReadOnlyList<Statement> Conclusions { get; }

    /// <summary>The number of lines, states or nodes that were judged.</summary>
    public int LineCount { get; }

    /// <summary>"correct" with each conclusion, or "incorrect" with the number of mistakes.</summary>
    public override string ToString() => ToString(ascii: false);

    /// <summary>The same text, with signs such as <c>|-</c> and <c>-&gt;</c> if <paramref name="ascii"/> is set.</summary>
    public string ToString(bool ascii) => IsCorrect
        ? string.Join('\n', Conclusions.Select(conclusion => $"correct: {new LineMaker(ascii, maxLength: 1_000).Statement(conclusion)}"))
        : $"incorrect: {Display.Count(Mistakes.Count, "mistake")} in {Display.Count(LineCount, "line")}";
}
