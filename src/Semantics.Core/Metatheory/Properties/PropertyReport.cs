namespace Semantics;

/// <summary>What a test found.</summary>
public enum TestOutcome
{
    /// <summary>Every case that met the hypothesis met the conclusion, and there was at least one. That is evidence, not a proof.</summary>
    Tested,

    /// <summary>There is a counterexample.</summary>
    Refuted,

    /// <summary>No case met the hypothesis, so nothing is known.</summary>
    Untested,
}

/// <summary>The result of testing one property. Immutable.</summary>
public sealed class PropertyReport
{
    internal PropertyReport(Property property, long seed, HashSet<string> fired) =>
        (Property, Seed, RulesFired, RulesNeverFired) = (property, seed, [.. fired.Order(StringComparer.Ordinal)], [.. property.Rules.Except(fired)]);

    /// <summary>What was tested.</summary>
    public Property Property { get; }

    /// <summary>What was found.</summary>
    public TestOutcome Outcome => Counterexample is not null ? TestOutcome.Refuted : Cases == 0 ? TestOutcome.Untested : TestOutcome.Tested;

    /// <summary>Whether the outcome is <see cref="TestOutcome.Tested"/>.</summary>
    public bool Passed => Outcome == TestOutcome.Tested;

    /// <summary>The seed that repeats this run.</summary>
    public long Seed { get; }

    /// <summary>The cases that met the hypothesis, with the one that failed.</summary>
    public int Cases { get; internal init; }

    /// <summary>The attempts that gave no case, did not meet the hypothesis, or passed a limit.</summary>
    public long Discards { get; internal init; }

    /// <summary>The size of the smallest case, or 0 if there was none.</summary>
    public int SmallestSize { get; internal init; }

    /// <summary>The size of the largest case.</summary>
    public int LargestSize { get; internal init; }

    /// <summary>The mean size of the cases.</summary>
    public double MeanSize { get; internal init; }

    /// <summary>The rules that some case fired, by name.</summary>
    public IReadOnlyList<string> RulesFired { get; }

    /// <summary>Those of <see cref="Property.Rules"/> that no case fired.</summary>
    public IReadOnlyList<string> RulesNeverFired { get; }

    /// <summary>The simplest failing case that was found, or null.</summary>
    public Counterexample? Counterexample { get; internal init; }

    /// <summary>The report as text, with the derivations of a counterexample. Every line ends in <c>\n</c>.</summary>
    public string Render(RenderOptions? options = null) => ReportText.Of(this, options);

    /// <summary>The report as text.</summary>
    public override string ToString() => Render().TrimEnd('\n');
}

/// <summary>A case that a property fails on, and what shows it. Immutable.</summary>
public sealed class Counterexample
{
    internal Counterexample(object item, string text, CaseResult result) =>
        (Case, Text, Message, Derivations, Failure) = (item, text, result.Message!, result.Derivations, result.Failure);

    /// <summary>The case: a <see cref="Term"/>, a <see cref="TypedTerm"/>, or whatever the generator makes.</summary>
    public object Case { get; }

    /// <summary>The text of the case.</summary>
    public string Text { get; }

    /// <summary>What is wrong with it.</summary>
    public string Message { get; }

    /// <summary>The derivations that show it.</summary>
    public IReadOnlyList<Derivation> Derivations { get; }

    /// <summary>Why something that should be derivable is not, if that is the fault.</summary>
    public Failure? Failure { get; }

    /// <summary>The size of the case.</summary>
    public int Size { get; internal init; }

    /// <summary>The size of the first case that failed, before shrinking.</summary>
    public int SizeAsFound { get; internal init; }

    /// <summary>The text of the case.</summary>
    public override string ToString() => Text;
}
