namespace Semantics;

/// <summary>
/// A language as a tool sees it, whatever its syntax trees and states are. <see cref="TermLanguage"/> is one whose rules
/// are data; a language whose rules are code derives from this class. Safe to share between threads.
/// </summary>
public abstract class Language
{
    /// <summary>Names the language.</summary>
    protected Language(string name)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        Name = name;
    }

    /// <summary>Its short name, such as "eab".</summary>
    public string Name { get; }

    /// <summary>The extensions of its files, each with its dot.</summary>
    public IReadOnlyList<string> Extensions { get; init; } = [];

    /// <summary>What is claimed of it, for <see cref="Test"/>. A language whose rules are code overrides this; by default there is nothing.</summary>
    public virtual IReadOnlyList<Property> Properties => [];

    /// <summary>Tests each of its <see cref="Properties"/>.</summary>
    public TestReport Test(TestOptions? options = null) => new(Name, Properties.Select(property => property.Test(options)));

    /// <summary>Reads each program of a source text, lazily and in order. One that cannot be read does not stop the rest.</summary>
    public abstract IEnumerable<Result<LoadedProgram>> Load(SourceText source, ProgramOptions? options = null);

    /// <summary>Its rules, for reading. A language whose rules are code overrides this; by default the sheet is empty.</summary>
    public virtual RuleSheet DescribeRules() => new([]) { Title = Name };

    /// <inheritdoc/>
    public override string ToString() => Name;
}
