using System.Diagnostics;
using System.Globalization;

namespace Semantics.Cli;

/// <summary>One line on standard error that says how far a test has come. It is redrawn in place, and wiped at the end.</summary>
internal sealed class ProgressLine(Terminal terminal, List<Property> properties, int cases) : IDisposable
{
    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(80);

    private Property? current;
    private long drawnAt;
    private int width;

    public void Show(TestProgress progress)
    {
        if (ReferenceEquals(progress.Property, current) && Stopwatch.GetElapsedTime(drawnAt) < Interval)
        {
            return;
        }

        (current, drawnAt) = (progress.Property, Stopwatch.GetTimestamp());
        var state = progress.IsShrinking ? "shrinking a counterexample" : string.Create(CultureInfo.InvariantCulture, $"{progress.Cases:N0} of {cases:N0} cases");
        Draw($"[{properties.IndexOf(current) + 1}/{properties.Count}] {current.Name}: {state}", "");
    }

    public void Dispose()
    {
        if (width > 0)
        {
            Draw("", "\r");
        }
    }

    /// <summary>Spaces cover the last text, since not every terminal knows the code that erases a line.</summary>
    private void Draw(string text, string end)
    {
        terminal.Error.Write("\r" + text.PadRight(width) + end);
        terminal.Error.Flush();
        width = text.Length;
    }
}
