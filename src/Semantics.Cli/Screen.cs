namespace Semantics.Cli;

/// <summary>The window that standard output is shown in.</summary>
internal sealed record Screen(int Width, bool HasColor)
{
    /// <summary>The console's window, or null if output is redirected.</summary>
    public static Screen? OfConsole()
    {
        if (Console.IsOutputRedirected)
        {
            return null;
        }

        // The old Windows console shows escape codes as they are. Those that obey them set one of these variables.
        var term = Environment.GetEnvironmentVariable("TERM");
        var obeysCodes = term != "dumb" && (!OperatingSystem.IsWindows() || (term ?? Environment.GetEnvironmentVariable("WT_SESSION") ?? Environment.GetEnvironmentVariable("TERM_PROGRAM")) is not null);
        return new(Console.WindowWidth, obeysCodes && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR")));
    }
}
