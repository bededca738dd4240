namespace Semantics;

/// <summary>How one rule failed, before it is known to be the closest.</summary>
/// <param name="Score">How far the rule got. Higher is closer.</param>
/// <param name="Kind">The kind of failure.</param>
/// <param name="Rule">The rule.</param>
internal sealed record Miss(int Score, FailureKind Kind, string Rule)
{
    /// <summary>The rule is for another form of term altogether.</summary>
    public const int OtherForm = 0;

    /// <summary>The rule wants a step from a value. That is how such rules always fail on values, so it explains little.</summary>
    public const int Settled = 1;

    /// <summary>The conclusion nearly matches. The number of its parts that do is added.</summary>
    public const int Shape = 10;

    /// <summary>The conclusion matches. The progress through the premises is added.</summary>
    public const int InPremises = 1_000_000;

    public Derivation[] Proved { get; init; } = [];

    public Statement? Premise { get; init; }

    public Failure? Cause { get; init; }

    public Derivation? Instead { get; init; }

    public string? Condition { get; init; }

    public object? Expected { get; init; }

    public Term? Found { get; init; }

    public string? Message { get; init; }

    public bool IsUnbound { get; init; }

    /// <summary>Other rules that got as far and want something else of the same term.</summary>
    public Miss[] Alternatives { get; init; } = [];

    public static Miss Closer(Miss? earlier, Miss later) =>
        earlier is null || later.Score > earlier.Score ? later
        : later.Score == earlier.Score && later.Kind == earlier.Kind && later.Rule != earlier.Rule && later.Found is not null && later.Found == earlier.Found
            ? earlier with { Alternatives = [.. earlier.Alternatives, later] }
            : earlier;

    public Failure ToFailure(Statement goal, Func<Failure, string?>? wording)
    {
        Miss[] all = [this, .. Alternatives];
        var families = all.Select(miss => (miss.Expected as Metavariable)?.Literals).OfType<Operator>().ToList();
        var wanted = all.Where(miss => !families.Contains((miss.Expected as Term)?.Head!)).DistinctBy(miss => miss.Expected).ToList();
        var isWithinSubject = Found?.Span is { } span && (goal.Subject as Term)?.Span?.Contains(span) != false;
        return new(Kind, goal)
        {
            Rule = wanted[0].Rule,
            Rules = wanted.Count > 1 ? Display.Alternatives([.. wanted.Select(miss => miss.Rule)]) : null,
            Proved = Proved,
            Premise = Premise,
            Cause = Cause,
            Instead = Instead,
            Condition = Condition,
            Expected = wanted.Count > 1 ? new Description(Display.Alternatives([.. wanted.Select(miss => FailureWording.Describe(miss.Expected))])) : wanted[0].Expected,
            Found = Found,
            Span = Kind != FailureKind.Mismatch && isWithinSubject ? Found!.Span : null,
            IsUnbound = IsUnbound,
            Wording = Message is { } message ? _ => message : wording,
        };
    }
}
