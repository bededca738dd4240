using System.Diagnostics;
using System.Globalization;
using System.Reflection;
using System.Text.RegularExpressions;

namespace Semantics.Benchmarks;

/// <summary>Runs the other programs. Redex and Prolog time their own work, so their start-up is not counted.</summary>
internal static partial class Peers
{
    public static string Root { get; } = typeof(Peers).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>().Single(each => each.Key == "RepositoryRoot").Value!;

    public static (Answer? Answer, double Milliseconds) Prolog(string job, int size) => Timed("", "swipl", "-O", "benchmarks/peers/l1.pl", job, $"{size}");

    public static (Answer? Answer, double Milliseconds) Redex(string label, string job, int size) => Timed(label, "racket", "benchmarks/peers/l1.rkt", job, $"{size}");

    public static string Output(string program, params string[] arguments)
    {
        using var process = Process.Start(new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true, WorkingDirectory = Root })!;
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0 ? output : throw new InvalidOperationException($"{program} {string.Join(' ', arguments)} failed:\n{output}");
    }

    private static (Answer? Answer, double Milliseconds) Timed(string label, string program, params string[] arguments)
    {
        var line = Output(program, arguments).Split('\n').First(each => each.StartsWith(label, StringComparison.Ordinal));
        var answer = ValueAndSteps().Match(line);
        return (
            answer.Success ? new(answer.Groups[1].Value, long.Parse(answer.Groups[2].Value, CultureInfo.InvariantCulture)) : null,
            double.Parse(line.Split(' ')[^2], CultureInfo.InvariantCulture));
    }

    /// <summary>Prolog prints <c>n(610)-10851</c>, and Redex <c>(610 10851)</c>.</summary>
    [GeneratedRegex(@"\((\d+)(?:\)-| )(\d+)")]
    private static partial Regex ValueAndSteps();
}
