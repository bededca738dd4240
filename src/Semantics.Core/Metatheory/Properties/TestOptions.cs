namespace Semantics;

/// <summary>How a <see cref="Property"/> is tested. The same options always give the same report.</summary>
public sealed record TestOptions
{
    internal const int DefaultMaxSize = 30;

    /// <summary>Low enough that a case that never ends costs little.</summary>
    internal static Limits DefaultLimits { get; } = new()
    {
        MaxSteps = 1_000,
        MaxTraceSteps = 1_000,
        MaxStates = 100,
        MaxTermSize = 5_000,
        MaxNumberBits = 10_000,
        MaxSearchDepth = 5_000,
        MaxFuel = 50_000,
    };

    /// <summary>Chooses the random cases. The default is 1.</summary>
    public long Seed { get; init; } = 1;

    /// <summary>How many cases must meet each property's hypothesis. Testing stops early after ten times as many discards. The default is 2,000.</summary>
    public int Cases
    {
        get;
        init => field = value > 0 ? value : throw new ArgumentOutOfRangeException(nameof(Cases), "At least one case must be tested.");
    } = 2_000;

    /// <summary>The largest size that generators are asked for. The default is 30.</summary>
    public int MaxSize
    {
        get;
        init => field = value > 0 ? value : throw new ArgumentOutOfRangeException(nameof(MaxSize), "The smallest size is 1.");
    } = DefaultMaxSize;

    /// <summary>How many simpler cases are tried once one has failed. With 0 it is reported as it was found. The default is 20,000.</summary>
    public int MaxShrinkAttempts { get; init; } = 20_000;

    /// <summary>Bounds on the work for one case, which is discarded past them. <see cref="Limits.MaxSteps"/>, 1,000 by default, is the fuel of termination.</summary>
    public Limits Limits { get; init; } = DefaultLimits;

    /// <summary>Is told after each case, on the thread that tests.</summary>
    public Action<TestProgress>? Progress { get; init; }

    /// <summary>Stops the test.</summary>
    public CancellationToken Cancellation { get; init; }
}

/// <summary>How far the test of a property has come.</summary>
public sealed class TestProgress
{
    internal TestProgress(Property property, int cases, bool isShrinking) => (Property, Cases, IsShrinking) = (property, cases, isShrinking);

    /// <summary>The property under test.</summary>
    public Property Property { get; }

    /// <summary>The cases that have met its hypothesis so far.</summary>
    public int Cases { get; }

    /// <summary>Whether a case has failed, and is being shrunk.</summary>
    public bool IsShrinking { get; }
}
