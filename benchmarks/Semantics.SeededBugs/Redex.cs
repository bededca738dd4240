using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;

namespace Semantics.SeededBugs;

/// <summary>Runs seeded-bugs.rkt, which times Redex's generators on its own copy of the model.</summary>
internal static class Redex
{
    /// <summary>For each bug that some generator found within the cap, the quickest one. Null if Racket or Redex cannot be run.</summary>
    public static Dictionary<int, (string Generator, double Milliseconds)>? Best(double capSeconds, int seeds)
    {
        string[] arguments = [Path.Combine(AppContext.BaseDirectory, "seeded-bugs.rkt"), capSeconds.ToString(CultureInfo.InvariantCulture), seeds.ToString(CultureInfo.InvariantCulture)];
        try
        {
            using var racket = Process.Start(new ProcessStartInfo("racket", arguments) { RedirectStandardOutput = true })!;
            var best = new Dictionary<int, (string Generator, double Milliseconds)>();
            while (racket.StandardOutput.ReadLine() is { } line)
            {
                Console.Error.WriteLine($"Redex: {line}");
                if (line.Split(' ') is [var number, var generator, var time]
                    && int.TryParse(number, CultureInfo.InvariantCulture, out var bug)
                    && double.TryParse(time, CultureInfo.InvariantCulture, out var milliseconds)
                    && !(best.TryGetValue(bug, out var earlier) && earlier.Milliseconds <= milliseconds))
                {
                    best[bug] = (generator.Replace("-mod", "", StringComparison.Ordinal), milliseconds);
                }
            }

            racket.WaitForExit();
            return racket.ExitCode == 0 ? best : null;
        }
        catch (Win32Exception)
        {
            return null;
        }
    }
}
