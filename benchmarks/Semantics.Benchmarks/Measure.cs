using System.Diagnostics;

namespace Semantics.Benchmarks;

/// <summary>Times and sizes for the comparison.</summary>
internal static class Measure
{
    private static readonly TimeSpan WarmUp = TimeSpan.FromSeconds(1.5);

    /// <summary>The median milliseconds of each piece of work, after warm-up. They take turns, so that a busy moment hits them alike.</summary>
    public static double[] Milliseconds(int runs, params Action[] works)
    {
        foreach (var work in works)
        {
            for (var clock = Stopwatch.StartNew(); clock.Elapsed < WarmUp;)
            {
                work();
            }
        }

        var times = Enumerable.Range(0, runs).Select(_ => Array.ConvertAll(works, Once)).ToList();
        return [.. works.Select((_, i) => Median(times.Select(round => round[i])))];
    }

    public static double Median(IEnumerable<double> values) => values.Order().ToList() is var sorted ? sorted[sorted.Count / 2] : 0;

    /// <summary>The most bytes that a run keeps alive, sampled at twenty even places among its steps.</summary>
    public static double LiveBytes(Term program)
    {
        var interval = Workloads.Evaluate(program).Steps / 20;
        var (before, most, count) = (GC.GetTotalMemory(forceFullCollection: true), 0L, 0L);
        foreach (var _ in Workloads.L1.Transitions.Run(program))
        {
            most = ++count % interval == 0 ? Math.Max(most, GC.GetTotalMemory(forceFullCollection: true) - before) : most;
        }

        return most;
    }

    private static double Once(Action work)
    {
        GC.Collect();
        var start = Stopwatch.GetTimestamp();
        work();
        return Stopwatch.GetElapsedTime(start).TotalMilliseconds;
    }
}
