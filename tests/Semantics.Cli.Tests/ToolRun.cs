using System.Text.Json;

namespace Semantics.Cli.Tests;

/// <summary>What one command line gave.</summary>
internal sealed record ToolRun(int Status, string Output, string Error)
{
    public IEnumerable<JsonElement> JsonLines => Output.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => JsonSerializer.Deserialize<JsonElement>(line));

    public static ToolRun Of(params string[] arguments) => WithInput([], arguments);

    public static ToolRun WithInput(byte[] input, params string[] arguments)
    {
        using var output = new StringWriter();
        using var error = new StringWriter();
        var status = Tool.Run(arguments, new(() => new MemoryStream(input), output, error));
        return new((int)status, output.ToString(), error.ToString());
    }
}

/// <summary>Runs the tests from the root of the checkout, as the manual's commands are.</summary>
[SetUpFixture]
public class FromTheRoot
{
    [OneTimeSetUp]
    public void ChangeDirectory() => Directory.SetCurrentDirectory(Repository.Root);
}
