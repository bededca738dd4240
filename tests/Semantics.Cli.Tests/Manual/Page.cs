using System.Text.RegularExpressions;

namespace Semantics.Cli.Tests.Manual;

/// <summary>Refills the fenced blocks of a page from their sources. docs/architecture.md describes the markers.</summary>
internal static partial class Page
{
    private const string Prompt = "$ semantics";

    private static readonly Lazy<Dictionary<string, string>> Snippets = new(ReadSnippets);

    public static IEnumerable<string> SourceFiles(params string[] folders) =>
        from folder in folders
        from path in Directory.EnumerateFiles(Repository.PathOf(folder), "*.cs", SearchOption.AllDirectories)
        where !path.Split(Path.DirectorySeparatorChar).Contains("obj")
        select path;

    public static string Refilled(string page) => Block().Replace(page, block =>
    {
        var (argument, body) = (block.Groups["argument"].Value, block.Groups["body"]);
        var truth = block.Groups["marker"].Value switch
        {
            "snippet" => Snippets.Value[argument],
            "file" => File.ReadAllText(Repository.PathOf(argument)),
            "output" => ToolRun.Of(Words(argument)).Output,
            _ when block.Groups["language"].Value == "console" => Replayed(body.Value),
            _ when block.Groups["language"].Value == "csharp" => throw new InvalidOperationException($"This C# is not from code that runs:\n{body.Value}"),
            _ => body.Value,
        };
        return page[block.Index..body.Index] + truth.TrimEnd('\n') + "\n" + block.Groups["fence"].Value;
    });

    private static string Replayed(string transcript) => string.Concat(
        from line in transcript.Split('\n')
        where line.StartsWith("$ ", StringComparison.Ordinal)
        let run = line.StartsWith(Prompt, StringComparison.Ordinal) ? ToolRun.Of(Words(line[2..])) : throw new InvalidOperationException($"Only the tool can be replayed: {line}")
        select line + "\n" + run.Output + run.Error);

    private static string[] Words(string command) => [.. Word().Matches(command).Skip(1).Select(word => word.Groups["word"].Value)];

    private static Dictionary<string, string> ReadSnippets() =>
        SourceFiles("tests", "samples").SelectMany(path => Snippet().Matches(File.ReadAllText(path))).ToDictionary(
            snippet => snippet.Groups["name"].Value,
            snippet => string.Join('\n', snippet.Groups["code"].Value.Split('\n').Select(line => line[Math.Min(snippet.Groups["indent"].Length, line.Length)..])));

    [GeneratedRegex(@"^(?:<!-- (?<marker>snippet|file|output): (?<argument>[^\n]*?) -->\n)?(?<fence>```+)(?<language>\w*)\n(?<body>.*?)^\k<fence>$", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Block();

    [GeneratedRegex(@"^(?<indent> *)// begin-snippet: (?<name>[\w-]+)\n(?<code>.*?)^ *// end-snippet", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Snippet();

    [GeneratedRegex(""" "(?<word>[^"]*)" | '(?<word>[^']*)' | (?<word>\S+) """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Word();
}
