namespace Semantics.Cli;

/// <summary>The standard streams, so that tests can run the tool without a process.</summary>
internal sealed record Terminal(Func<Stream> OpenInput, TextWriter Output, TextWriter Error)
{
    /// <summary>Finds the window that output is shown in, if there is one. It is asked only when text is to be fitted to it.</summary>
    public Func<Screen?> Screen { get; init; } = () => null;

    /// <summary>Whether standard error is a window, where a line can be redrawn.</summary>
    public bool ShowsProgress { get; init; }
}
