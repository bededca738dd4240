namespace Semantics;

/// <summary>Turns derivations, failures, traces, graphs and rules into text. The result has <c>\n</c> after every line, in any culture.</summary>
public static class Renderer
{
    /// <summary>Renders a derivation.</summary>
    public static string Render(this Derivation derivation, Format format = Format.Text, RenderOptions? options = null) =>
        One(derivation ?? throw new ArgumentNullException(nameof(derivation)), format, options);

    /// <summary>Renders the partial derivation, with the failing premise marked, and the reason.</summary>
    public static string Render(this Failure failure, Format format = Format.Text, RenderOptions? options = null) =>
        One(failure ?? throw new ArgumentNullException(nameof(failure)), format, options);

    /// <summary>Renders each state with the rules that led to it. This takes all the steps that remain.</summary>
    public static string Render(this Trace trace, Format format = Format.Text, RenderOptions? options = null) =>
        One(trace ?? throw new ArgumentNullException(nameof(trace)), format, options);

    /// <summary>Renders a graph of states.</summary>
    /// <exception cref="ArgumentException">The format is not among <see cref="Formats.ForGraph"/>.</exception>
    public static string Render(this StateGraph graph, Format format = Format.Text, RenderOptions? options = null) =>
        One(graph ?? throw new ArgumentNullException(nameof(graph)), format, options);

    /// <summary>Renders a sheet of rules.</summary>
    /// <exception cref="ArgumentException">The format is not among <see cref="Formats.ForRules"/>.</exception>
    public static string Render(this RuleSheet rules, Format format = Format.Text, RenderOptions? options = null) =>
        One(rules ?? throw new ArgumentNullException(nameof(rules)), format, options);

    private static string One(object subject, Format format, RenderOptions? options)
    {
        options ??= RenderOptions.Default;
        var blocks = new Presenter(format, options).Present(subject);
        return format is Format.Text or Format.Outline or Format.Linear
            ? TextWriting.Write(PlainLayout.Of(blocks, format, options), options)
            : throw new ArgumentException($"There is no {format} rendering.", nameof(format));
    }
}
