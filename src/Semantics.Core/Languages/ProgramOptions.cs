namespace Semantics;

/// <summary>How a <see cref="Language"/> reads and runs programs.</summary>
public sealed record ProgramOptions
{
    /// <summary>Bounds on the work for each program.</summary>
    public Limits Limits { get; init; } = Limits.Default;

    /// <summary>Whether evaluation skips type checking.</summary>
    public bool Untyped { get; init; }

    /// <summary>In a language with routines, the call to run in place of <c>main</c>, such as <c>f(3)</c>.</summary>
    public string? Call { get; init; }

    /// <summary>Receives each line that a program prints while it is evaluated.</summary>
    public Action<string>? Print { get; init; }

    /// <summary>Stops the work.</summary>
    public CancellationToken Cancellation { get; init; }
}
