namespace Semantics;

/// <summary>A claim about every case of a generator. <see cref="Theorems"/> has ready ones. Immutable and safe to share between threads.</summary>
public sealed record Property
{
    private readonly Func<Property, TestOptions, PropertyReport> test;

    private Property(string name, Func<Property, TestOptions, PropertyReport> test)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        (Name, this.test) = (name, test);
    }

    /// <summary>A short name, such as "progress".</summary>
    public string Name { get; init; }

    /// <summary>The claim as a sentence, for the report of a counterexample.</summary>
    public string? Claim { get; init; }

    /// <summary>The rules that its cases should fire. The report names those that none did.</summary>
    public IReadOnlyList<string> Rules { get; init; } = [];

    /// <summary>The claim that <paramref name="check"/> accepts every case. If it throws, the case is a counterexample.</summary>
    public static Property ForAll<T>(string name, Generator<T> cases, Func<T, CaseResult> check)
        where T : notnull
    {
        ArgumentNullException.ThrowIfNull(check);
        return ForAll(name, cases, (item, _) => check(item));
    }

    /// <summary>The claim that <paramref name="check"/> accepts every case, for a check that keeps to limits or says which rules fired.</summary>
    public static Property ForAll<T>(string name, Generator<T> cases, Func<T, Trial, CaseResult> check)
        where T : notnull
    {
        ArgumentNullException.ThrowIfNull(cases);
        ArgumentNullException.ThrowIfNull(check);
        return new(name, (property, options) => new PropertyRun<T>(property, cases, check, options).Run());
    }

    /// <summary>Tries the claim on small and on random cases, and shrinks the first that fails.</summary>
    public PropertyReport Test(TestOptions? options = null) => test(this, options ?? new());

    /// <summary>The name.</summary>
    public override string ToString() => Name;
}
