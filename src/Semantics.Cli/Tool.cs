using System.Reflection;

namespace Semantics.Cli;

/// <summary>Runs one command line.</summary>
internal static class Tool
{
    public static ExitStatus Run(string[] arguments, Terminal terminal)
    {
        var report = new Report(terminal);
        try
        {
            var line = CommandLine.Parse(arguments);
            if (line.Has("--help") || line.Has("--version"))
            {
                report.Line(line.Has("--help") ? Help.Text : typeof(Tool).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion);
            }
            else
            {
                var command = Commands.Named(line.Command);
                line.RequireOnly(command.Options);
                report.Open(line);
                command.Run(line, report);
            }

            report.Close();
        }
        catch (UsageException exception)
        {
            report.Fail([exception.Diagnostic], ExitStatus.Usage);
        }
        catch (OutOfMemoryException)
        {
            report.Fail([new("LIM010", "the program needs more memory than this process may use", Severity: Severity.Limit)]);
        }

        return report.Status;
    }
}
