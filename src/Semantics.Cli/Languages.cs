using Semantics.Arith;
using Semantics.DeltaLang;
using Semantics.Eab;
using Semantics.L1;
using Semantics.MinHs;

namespace Semantics.Cli;

/// <summary>The languages of the tool. Names and extensions are repeated here so that only the chosen one is loaded.</summary>
internal static class Languages
{
    public static readonly Entry[] All =
    [
        new("eab", [".eab"], () => EabLanguage.Definition),
        new("arith", [".arith", ".f"], () => ArithLanguage.Definition),
        new("arith-branches-first", [], () => ArithLanguage.BranchesFirst),
        new("l1", [".l1"], () => L1Language.Definition),
        new("minhs", [".minhs"], () => MinHsLanguage.Definition),
        new("delta", [".dd"], () => DeltaLanguage.Definition),
        new("ayed", [".ayed"], () => DeltaLanguage.Ayed),
    ];

    /// <summary>The language that <c>--lang</c> names, or else the one that the file's extension does, or else that of a second file.</summary>
    public static Language ChosenBy(CommandLine line, string? secondFile = null)
    {
        if (line["--lang"] is { } name)
        {
            return Array.Find(All, entry => entry.Name.Equals(name, StringComparison.OrdinalIgnoreCase))?.Load() ?? throw Unknown($"there is no language `{name}`");
        }

        return (OfFile(line.File) ?? OfFile(secondFile))?.Load()
            ?? throw Unknown(line.File is null or "-" ? "no language is given" : $"the extension of `{line.File}` does not tell its language");
    }

    private static Entry? OfFile(string? path) => Array.Find(All, entry => Array.IndexOf(entry.Extensions, Path.GetExtension(path)?.ToLowerInvariant()) >= 0);

    private static UsageException Unknown(string problem) => new($"{problem}; give --lang with one of {string.Join(", ", All.Select(entry => entry.Name))}");

    internal sealed record Entry(string Name, string[] Extensions, Func<Language> Load);
}
