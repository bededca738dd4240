namespace Semantics.Testing;

// The assertions about theorems. The message of one that fails is the report.
public static partial class SemanticsAssert
{
    /// <summary>Asserts that each of a language's properties met some case and no counterexample, and gives the report.</summary>
    public static TestReport PassesTests(Language language, TestOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(language);
        var report = language.Test(options);
        return report.Passed ? report : throw new SemanticsAssertionException($"Expected every property of {language} to pass its test.\n\n{report}");
    }

    /// <summary>Asserts that a property met some case and no counterexample, and gives the report.</summary>
    public static PropertyReport PassesTest(Property property, TestOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(property);
        var report = property.Test(options);
        return report.Passed ? report : throw new SemanticsAssertionException($"Expected {property} to pass its test.\n\n{report}");
    }

    /// <summary>Asserts that a test finds a counterexample to a property, and gives it, shrunk.</summary>
    public static Counterexample IsRefuted(Property property, TestOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(property);
        var report = property.Test(options);
        return report.Counterexample ?? throw new SemanticsAssertionException($"Expected a counterexample to {property}, but none was found.\n\n{report}");
    }
}
