namespace Semantics.Cli;

/// <summary>The programs that a command line names.</summary>
internal static class Programs
{
    /// <summary>Gives each program that can be read to <paramref name="handle"/>, and reports the others.</summary>
    public static void ForEach(CommandLine line, Report report, Action<LoadedProgram> handle, Action<string>? print = null)
    {
        var options = new ProgramOptions { Limits = LimitOptions.Of(line), Untyped = line.Has("--untyped"), Call = line["--call"], Print = print };

        // A file that is missing is named before its extension is questioned, but standard input is not waited for in vain.
        var language = line.File == "-" ? Languages.ChosenBy(line) : null;
        var source = Input.Read(line, report.Terminal);
        if (!source.Succeeded)
        {
            report.Fail(source.Diagnostics);
            return;
        }

        foreach (var program in (language ?? Languages.ChosenBy(line)).Load(source.Value, options))
        {
            if (program.Succeeded)
            {
                report.Diagnose(program.Diagnostics);
                handle(program.Value);
            }
            else
            {
                report.Fail(program.Diagnostics);
            }

            report.Flush();
        }
    }
}
