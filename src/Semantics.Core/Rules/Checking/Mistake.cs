using System.Globalization;

namespace Semantics;

/// <summary>What is wrong with a node of a derivation, or with a line that someone wrote. Its number is that of its <c>GRD</c> code.</summary>
public enum MistakeKind
{
    /// <summary>It cannot be read.</summary>
    Unreadable = 0,

    /// <summary>It names no rule, or one that does not exist.</summary>
    NoSuchRule = 1,

    /// <summary>It has more or fewer premises than its rule.</summary>
    PremiseCount = 2,

    /// <summary>A premise is not the one that the rule needs.</summary>
    Premise = 3,

    /// <summary>A side condition is false.</summary>
    Condition = 4,

    /// <summary>The rule does not give this conclusion.</summary>
    Conclusion = 5,

    /// <summary>It cites itself, a later line or one that does not exist, or it repeats the number of another.</summary>
    Citation = 6,

    /// <summary>The state comes later in the run, but is not the next.</summary>
    SkippedStep = 7,

    /// <summary>The state does not follow from the one before, or not by the rules that are named.</summary>
    WrongStep = 8,

    /// <summary>What is proved is not what was asked for.</summary>
    NotAsked = 9,
}

/// <summary>One fault in a derivation or a trace that was checked. Immutable.</summary>
public sealed class Mistake
{
    internal Mistake(MistakeKind kind, string message) => (Kind, Message) = (kind, message);

    /// <summary>What sort of fault it is.</summary>
    public MistakeKind Kind { get; }

    /// <summary>The fault in plain words.</summary>
    public string Message { get; }

    /// <summary>The rule that was applied, if it exists.</summary>
    public string? Rule { get; internal set; }

    /// <summary>The number, from 1, of the premise that does not match.</summary>
    public int? Premise { get; internal init; }

    /// <summary>The node at fault, where a <see cref="Derivation"/> was checked.</summary>
    public Derivation? Node { get; internal set; }

    /// <summary>The number that a graded text gives to the line at fault. For a trace without numbers, its line in the file. Null for JSON.</summary>
    public int? Line { get; internal set; }

    /// <summary>Where the fault was written, if that is known.</summary>
    public SourceSpan? Span { get; internal set; }

    /// <summary>Hints, such as the rule that would fit.</summary>
    public IReadOnlyList<string> Notes { get; internal set; } = [];

    /// <summary>What to call the line at fault, such as "line 3" or "nodes[2]".</summary>
    internal string? Label { get; set; }

    /// <summary>The fault as an error, whose code is from <c>GRD000</c> to <c>GRD009</c>.</summary>
    public Diagnostic ToDiagnostic() => new("GRD" + ((int)Kind).ToString("000", CultureInfo.InvariantCulture), ToString(), Span) { Rule = Rule, Notes = Notes };

    /// <summary>The message, after the number of its line if it has one.</summary>
    public override string ToString() => Label is null ? Message : $"{Label}: {Message}";

    /// <summary>A statement or a term, short enough to stand in a message and long enough to show a difference.</summary>
    internal static string Shown(object? value) => $"`{Display.Of(value, 120)}`";
}
