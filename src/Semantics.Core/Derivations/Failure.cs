namespace Semantics;

/// <summary>Why a rule did not give its conclusion.</summary>
public enum FailureKind
{
    /// <summary>No rule is about anything of this form.</summary>
    NoRule,

    /// <summary>The rule is about this form, but a part of it is not as the rule wants: a boolean where it wants a number.</summary>
    Shape,

    /// <summary>A premise has no derivation. <see cref="Failure.Cause"/> says why.</summary>
    Premise,

    /// <summary>A premise can be derived, but with another output than the rule needs.</summary>
    Mismatch,

    /// <summary>A side condition is false, or a computed term is undefined.</summary>
    Condition,
}

/// <summary>
/// Why a statement has no derivation: the rule that came closest, the premises that held, and the one that did not.
/// Following <see cref="Cause"/> gives the partial derivation, down to the <see cref="Innermost"/> fault. Immutable.
/// </summary>
public sealed class Failure
{
    /// <summary>A failure to derive <paramref name="goal"/>. Rules as code fill in the members that apply.</summary>
    public Failure(FailureKind kind, Statement goal)
    {
        ArgumentNullException.ThrowIfNull(goal);
        (Kind, Goal, Innermost) = (kind, goal, this);
    }

    /// <summary>What sort of fault this is.</summary>
    public FailureKind Kind { get; }

    /// <summary>What could not be derived. Outputs that were asked for are null.</summary>
    public Statement Goal { get; }

    /// <summary>The rule that came closest, if any did.</summary>
    public string? Rule { get; init; }

    /// <summary>The derivations of that rule's premises before the one that failed.</summary>
    public IReadOnlyList<Derivation> Proved { get; init; } = [];

    /// <summary>The premise that failed, as the rule needed it. It is premise number <c>Proved.Count + 1</c>.</summary>
    public Statement? Premise { get; init; }

    /// <summary>Why the premise has no derivation.</summary>
    public Failure? Cause
    {
        get;
        init => (field, Innermost) = (value, value?.Innermost ?? this);
    }

    /// <summary>In a mismatch, what could be derived instead.</summary>
    public Derivation? Instead { get; init; }

    /// <summary>The side condition that is false, as text.</summary>
    public string? Condition { get; init; }

    /// <summary>What the rule needed: a term, a pattern, a description, or a value of the user's own.</summary>
    public object? Expected { get; init; }

    /// <summary>What was there instead.</summary>
    public object? Found { get; init; }

    /// <summary>The place of the smallest part at fault, as far as this level knows it.</summary>
    public SourceSpan? Span
    {
        get => field ?? (Premise?.Subject as Term)?.Span ?? (Goal.Subject as Term)?.Span;
        init;
    }

    /// <summary>The stable code of the fault. By default it is that of the innermost failure.</summary>
    public string Code
    {
        get => field ?? (Innermost == this ? FailureWording.Code(this) : Innermost.Code);
        init;
    }

    /// <summary>The fault in plain words. By default it is made from the members of the innermost failure.</summary>
    public string Message
    {
        get => field ?? (Innermost == this ? Wording?.Invoke(this) ?? FailureWording.Message(this) : Innermost.Message);
        init;
    }

    /// <summary>Further lines for the diagnostic, such as a suggestion or a call stack.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>The end of the chain of causes.</summary>
    public Failure Innermost { get; private init; }

    /// <summary>A language's own wording, which is asked for only when the message is read.</summary>
    internal Func<Failure, string?>? Wording { get; init; }

    /// <summary>The rules to name in the message, where several came as close as <see cref="Rule"/>.</summary>
    internal string? Rules { get; init; }

    /// <summary>Whether the fault is a variable that the context does not bind.</summary>
    internal bool IsUnbound { get; init; }

    /// <summary>This failure, its cause, and so on to the innermost.</summary>
    public IEnumerable<Failure> Chain()
    {
        for (var failure = this; failure is not null; failure = failure.Cause)
        {
            yield return failure;
        }
    }

    /// <summary>The message, at the innermost place that is known.</summary>
    public Diagnostic ToDiagnostic() =>
        new(Code, Message, DiagnosticSpan ?? Chain().Select(failure => failure.Span).LastOrDefault(span => span is not null))
        {
            Rule = Innermost.Rule,
            Notes = Notes.Count > 0 ? Notes : Innermost.Notes,
        };

    /// <summary>The message.</summary>
    public override string ToString() => Message;

    /// <summary>The same failure, reported in other words and at another place.</summary>
    internal Failure Reported(string code, string message, SourceSpan? span) => new(Kind, Goal)
    {
        Rule = Rule,
        Proved = Proved,
        Premise = Premise,
        Cause = Cause,
        Instead = Instead,
        Condition = Condition,
        Expected = Expected,
        Found = Found,
        Span = Span,
        Notes = Notes,
        Code = code,
        Message = message,
        DiagnosticSpan = span,
    };

    private SourceSpan? DiagnosticSpan { get; init; }
}
