namespace Semantics;

/// <summary>A value, or the diagnostics that say why there is none. A value may come with warnings.</summary>
public class Result<T>
    where T : notnull
{
    private readonly T? value;

    /// <summary>A success.</summary>
    public Result(T value, IEnumerable<Diagnostic>? warnings = null)
    {
        ArgumentNullException.ThrowIfNull(value);
        this.value = value;
        Diagnostics = warnings is null ? [] : [.. warnings];
        Succeeded = true;
    }

    /// <summary>A failure. At least one diagnostic must be more than a warning.</summary>
    public Result(IEnumerable<Diagnostic> diagnostics)
    {
        Diagnostics = [.. diagnostics];
        if (Diagnostics.All(diagnostic => diagnostic.Severity == Severity.Warning))
        {
            throw new ArgumentException("A failure needs an error or a limit.", nameof(diagnostics));
        }
    }

    /// <summary>Whether there is a value.</summary>
    public bool Succeeded { get; }

    /// <summary>The value.</summary>
    /// <exception cref="DiagnosticException">There is none. The exception holds the first error.</exception>
    public T Value => Succeeded ? value! : throw new DiagnosticException(Diagnostics.First(diagnostic => diagnostic.Severity != Severity.Warning));

    /// <summary>Errors, limits and warnings, in the order in which to report them.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; }

    /// <summary>A success with no warnings.</summary>
    public static implicit operator Result<T>(T value) => new(value);

    /// <summary>A failure with one diagnostic.</summary>
    public static implicit operator Result<T>(Diagnostic diagnostic) => new([diagnostic]);

    /// <summary>Goes on with the value if there is one, and keeps the diagnostics of both stages.</summary>
    public Result<TNext> Then<TNext>(Func<T, Result<TNext>> next)
        where TNext : notnull
    {
        ArgumentNullException.ThrowIfNull(next);
        if (!Succeeded)
        {
            return new(Diagnostics);
        }

        var result = next(value!);
        return Diagnostics.Count == 0 ? result
            : result.Succeeded ? new(result.Value, Diagnostics.Concat(result.Diagnostics))
            : new(Diagnostics.Concat(result.Diagnostics));
    }

    /// <summary>Converts the value if there is one, and keeps the diagnostics.</summary>
    public Result<TNext> Select<TNext>(Func<T, TNext> convert)
        where TNext : notnull => Then(found => new Result<TNext>(convert(found)));

    /// <summary>The value's text, or the diagnostics with their source lines.</summary>
    public override string ToString() => Succeeded ? Display.Of(value) : string.Join('\n', Diagnostics.Select(diagnostic => diagnostic.Format()));
}
