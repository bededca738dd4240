namespace Semantics.Cli;

/// <summary>Reads the text that a command works on.</summary>
internal static class Input
{
    /// <summary>The file, standard input, or the text after <c>-e</c>. It fails as a result only at the size limit.</summary>
    public static Result<SourceText> Read(CommandLine line, Terminal terminal) => (line["-e"], line.File) switch
    {
        (null, null) => throw new UsageException("there is nothing to read: give a file, `-` for standard input, or -e TEXT"),
        ({ } text, null) => new SourceText(text),
        (null, { } path) => ReadFile(path, terminal, LimitOptions.Of(line)),
        _ => throw new UsageException("give either a file or -e TEXT, not both"),
    };

    public static Result<SourceText> ReadFile(string path, Terminal terminal, Limits limits)
    {
        try
        {
            using var stream = path == "-" ? terminal.OpenInput() : new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
            var source = SourceText.Read(stream, path == "-" ? "<stdin>" : path, limits);
            return source.Diagnostics is [{ Severity: Severity.Error } error] ? throw new UsageException(error.Message, error.Code) : source;
        }
        catch (Exception exception) when (FileErrors.Reason(exception, path) is { } reason)
        {
            throw new UsageException($"cannot read `{path}`: {reason}", UsageException.Unreadable);
        }
    }
}
