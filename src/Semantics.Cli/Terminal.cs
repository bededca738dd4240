namespace Semantics.Cli;

/// <summary>The standard streams, so that tests can run the tool without a process.</summary>
internal sealed record Terminal(Func<Stream> OpenInput, TextWriter Output, TextWriter Error);
