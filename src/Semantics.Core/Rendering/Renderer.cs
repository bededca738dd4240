namespace Semantics;

/// <summary>Turns derivations, failures, traces, graphs and rules into text. The result has <c>\n</c> after every line, in any culture.</summary>
public static class Renderer
{
    /// <summary>Renders a derivation.</summary>
    public static string Render(this Derivation derivation, Format format = Format.Text, RenderOptions? options = null) => new Document().Add(derivation).Render(format, options);

    /// <summary>Renders the partial derivation, with the failing premise marked, and the reason.</summary>
    public static string Render(this Failure failure, Format format = Format.Text, RenderOptions? options = null) => new Document().Add(failure).Render(format, options);

    /// <summary>Renders the derivation of a success, or else the failure, or else the diagnostics.</summary>
    public static string Render(this DerivationResult result, Format format = Format.Text, RenderOptions? options = null) => new Document().Add(result).Render(format, options);

    /// <summary>Renders each state with the rules that led to it. This takes all the steps that remain.</summary>
    public static string Render(this Trace trace, Format format = Format.Text, RenderOptions? options = null) => new Document().Add(trace).Render(format, options);

    /// <summary>Renders a graph of states.</summary>
    /// <exception cref="ArgumentException">The format is not among <see cref="Formats.ForGraph"/>.</exception>
    public static string Render(this StateGraph graph, Format format = Format.Text, RenderOptions? options = null) => new Document().Add(graph).Render(format, options);

    /// <summary>Renders a sheet of rules.</summary>
    /// <exception cref="ArgumentException">The format is not among <see cref="Formats.ForRules"/>.</exception>
    public static string Render(this RuleSheet rules, Format format = Format.Text, RenderOptions? options = null) => new Document().Add(rules).Render(format, options);

    /// <summary>Renders the sheet of a rule set.</summary>
    /// <exception cref="ArgumentException">The format is not among <see cref="Formats.ForRules"/>.</exception>
    public static string Render(this RuleSet rules, Format format = Format.Text, RenderOptions? options = null) => rules.Describe().Render(format, options);
}
