namespace Semantics.Cli;

/// <summary>A command, and the options that it takes beside those that all take.</summary>
internal sealed record Command(string Name, Action<CommandLine, Report> Run, string[] Options);

/// <summary>The list of commands.</summary>
internal static class Commands
{
    private static readonly Command[] All =
    [
        new("type", ValueCommands.Type, []),
        new("eval", ValueCommands.Eval, ["--untyped", "--call"]),
        new("trace", RenderingCommands.Trace, ["--untyped", "--call", .. RenderedOutput.Options]),
        new("derive", RenderingCommands.Derive, ["--judgment", "--untyped", "--call", .. RenderedOutput.Options]),
        new("rules", RenderingCommands.Rules, ["--section", .. RenderedOutput.Options]),
        new("graph", RenderingCommands.Graph, ["--untyped", "--call", .. RenderedOutput.Options]),
        new("grade", GradeCommand.Run, ["--against", "--judgment"]),
        new("test", TestCommand.Run, ["--seed", "--cases", "--size", "--property"]),
    ];

    public static Command Named(string? name) => Array.Find(All, command => command.Name == name) ?? throw new UsageException(
        $"{(name is null ? "no command is given" : $"there is no command `{name}`")}; the commands are {string.Join(", ", All.Select(command => command.Name))}");
}
