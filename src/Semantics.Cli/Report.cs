namespace Semantics.Cli;

/// <summary>Where a command's results and diagnostics go, and the exit status that they add up to.</summary>
internal sealed class Report(Terminal terminal)
{
    /// <summary>Core's code for a judgment that the language lacks, which is a mistake in the command line.</summary>
    private const string NoSuchJudgment = "SEM006";

    private TextWriter output = terminal.Output;
    private string? outputPath;
    private bool ascii;

    public Terminal Terminal => terminal;

    public ExitStatus Status { get; private set; }

    /// <summary>Whether each program gives one line of JSON, failures included.</summary>
    public bool IsJson { get; private set; }

    public void Open(CommandLine line)
    {
        IsJson = "json".Equals(line["--format"], StringComparison.OrdinalIgnoreCase);
        ascii = line.Has("--ascii");
        if (line["-o"] is { } path and not "-")
        {
            (outputPath, output) = OutputFile.IsSameFile(path, line.File) ? throw new UsageException($"-o would overwrite the input `{path}`") : (path, new StringWriter());
        }
    }

    /// <summary>Writes a result, and ends its last line.</summary>
    public void Line(string text)
    {
        output.Write(text);
        output.Write(text.EndsWith('\n') ? "" : "\n");
    }

    /// <summary>Writes diagnostics to standard error, and raises the exit status to what they call for.</summary>
    public void Diagnose(IReadOnlyList<Diagnostic> diagnostics)
    {
        foreach (var diagnostic in diagnostics)
        {
            // In a terminal the two streams interleave, so earlier results go first.
            output.Flush();
            terminal.Error.Write(diagnostic.Format(ascii) + "\n");
            terminal.Error.Flush();
            Raise(diagnostic switch
            {
                { Severity: Severity.Warning } => ExitStatus.Success,
                { Severity: Severity.Limit } => ExitStatus.Limit,
                { Code: NoSuchJudgment } => ExitStatus.Usage,
                _ => ExitStatus.Rejected,
            });
        }
    }

    /// <summary>Reports that a program has no result. In JSON that is a line of its own.</summary>
    public void Fail(IReadOnlyList<Diagnostic> diagnostics, ExitStatus atLeast = ExitStatus.Rejected)
    {
        if (IsJson)
        {
            Line(JsonLines.Failure(diagnostics));
        }

        Diagnose(diagnostics);
        Raise(atLeast);
    }

    public void Raise(ExitStatus status) => Status = status > Status ? status : Status;

    public void Flush() => output.Flush();

    /// <summary>Writes the output file. A failure that gave no output leaves an existing file as it was.</summary>
    public void Close()
    {
        if (outputPath is not null && output.ToString() is { } text && (text.Length > 0 || Status == ExitStatus.Success))
        {
            OutputFile.Write(outputPath, text);
        }
    }
}
