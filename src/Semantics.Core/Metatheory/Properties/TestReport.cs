namespace Semantics;

/// <summary>The result of testing several properties, such as those of a language. Immutable.</summary>
public sealed class TestReport
{
    /// <summary>Gathers the reports of properties.</summary>
    /// <param name="name">What they are properties of.</param>
    /// <param name="properties">The reports, in the order in which to show them.</param>
    public TestReport(string name, IEnumerable<PropertyReport> properties)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        (Name, Properties) = (name, [.. properties]);
        RulesNeverFired = [.. Properties.SelectMany(report => report.RulesNeverFired).Except(Properties.SelectMany(report => report.RulesFired))];
    }

    /// <summary>What was tested.</summary>
    public string Name { get; }

    /// <summary>The report of each property.</summary>
    public IReadOnlyList<PropertyReport> Properties { get; }

    /// <summary>Whether there are properties, and all passed.</summary>
    public bool Passed => Properties.Count > 0 && Properties.All(report => report.Passed);

    /// <summary>The rules that no case of any property fired.</summary>
    public IReadOnlyList<string> RulesNeverFired { get; }

    /// <summary>The report of the property with this name.</summary>
    /// <exception cref="KeyNotFoundException">There is none.</exception>
    public PropertyReport this[string name] => Properties.FirstOrDefault(report => report.Property.Name == name)
        ?? throw new KeyNotFoundException($"No property is called \"{name}\". There are: {string.Join(", ", Properties.Select(report => report.Property))}.");

    /// <summary>A table of the properties, then each counterexample with its derivations. Every line ends in <c>\n</c>.</summary>
    public string Render(RenderOptions? options = null) => ReportText.Of(this, options);

    /// <summary>The report as text.</summary>
    public override string ToString() => Render().TrimEnd('\n');
}
