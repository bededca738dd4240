using System.Globalization;

namespace Semantics.Cli;

/// <summary>The words of a command line. It is read by hand because loading a library for it would be a large part of start-up.</summary>
internal sealed class CommandLine
{
    /// <summary>The options that take no value.</summary>
    private static readonly string[] Switches = ["--help", "--version", "--ascii", "--untyped", "--document"];

    /// <summary>The options that every command takes, beside the limits.</summary>
    private static readonly string[] Common = ["-e", "-o", "--lang", "--format", "--ascii"];

    private readonly Dictionary<string, string?> options = [];

    public string? Command { get; private set; }

    /// <summary>The file to read, or "-" for standard input.</summary>
    public string? File { get; private set; }

    public string? this[string option] => options.GetValueOrDefault(option);

    public static CommandLine Parse(string[] words)
    {
        var line = new CommandLine();
        var optionsEnded = false;
        for (var i = 0; i < words.Length; i++)
        {
            var word = words[i];
            if (optionsEnded || word == "-" || !word.StartsWith('-'))
            {
                line.AddOperand(word);
            }
            else if (word == "--")
            {
                optionsEnded = true;
            }
            else
            {
                var equals = word.StartsWith("--", StringComparison.Ordinal) ? word.IndexOf('=', StringComparison.Ordinal) : -1;
                var name = (equals < 0 ? word : word[..equals]) switch { "-h" or "-?" => "--help", "--output" => "-o", var other => other };
                var isSwitch = Array.IndexOf(Switches, name) >= 0;
                var value = equals >= 0 ? word[(equals + 1)..] : !isSwitch && i + 1 < words.Length ? words[++i] : null;
                if (!line.options.TryAdd(name, value) || (isSwitch && value is not null))
                {
                    throw new UsageException(isSwitch && value is not null ? $"{name} takes no value" : $"{name} is given twice");
                }
            }
        }

        return line;
    }

    public bool Has(string option) => options.ContainsKey(option);

    /// <summary>The value of an option that is a whole number from <paramref name="smallest"/> to <paramref name="largest"/>, if it is given.</summary>
    public long? Number(string option, long largest = long.MaxValue, long smallest = 0) =>
        this[option] is not { } text ? null
        : long.TryParse(text.Replace("_", "", StringComparison.Ordinal), NumberStyles.None, CultureInfo.InvariantCulture, out var number) && number >= smallest && number <= largest ? number
        : throw new UsageException($"{option} needs a whole number from {smallest} to {largest}, not `{text}`");

    /// <summary>Refuses options that the command does not take, and those that lack their value.</summary>
    public void RequireOnly(string[] allowed)
    {
        foreach (var name in options.Keys)
        {
            if (Array.IndexOf(Common, name) < 0 && Array.IndexOf(allowed, name) < 0 && Array.IndexOf(LimitOptions.Names, name) < 0)
            {
                throw new UsageException($"`{Command}` has no option {name}");
            }

            if (options[name] is null && Array.IndexOf(Switches, name) < 0)
            {
                throw new UsageException($"{name} needs a value");
            }
        }
    }

    private void AddOperand(string word)
    {
        if (Command is null && word == "help")
        {
            options["--help"] = null;
        }
        else if (Command is null)
        {
            Command = word;
        }
        else
        {
            File = File is null ? word : throw new UsageException($"only one file can be read, but both `{File}` and `{word}` are given");
        }
    }
}
