using System.Diagnostics;

namespace Semantics.Benchmarks;

/// <summary>Times and sizes for the comparison.</summary>
internal static class Measure
{
    private static readonly TimeSpan WarmUp = TimeSpan.FromSeconds(1.5);

    /// <summary>The median milliseconds of each piece of work, after warm-up. They take turns, so that a busy moment hits them alike.</summary>
    public static double[] Milliseconds(int runs, params Action[] works)
    {
        Array.ForEach(works, Warm);
        var times = Enumerable.Range(0, runs).Select(_ => Array.ConvertAll(works, Once)).ToList();
        return [.. works.Select((_, i) => Median(times.Select(round => round[i])))];
    }

    /// <summary>A peer's run and then ours, five times. Gives the round with the median ratio, because the machine's speed drifts between rounds.</summary>
    public static (double Peer, double Ours) Rounds(Func<double> peerMilliseconds, Action ours)
    {
        Warm(ours);
        return Enumerable.Range(0, 5).Select(_ => (Peer: peerMilliseconds(), Ours: Once(ours))).OrderBy(round => round.Peer / round.Ours).ToList()[2];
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

    private static void Warm(Action work)
    {
        for (var clock = Stopwatch.StartNew(); clock.Elapsed < WarmUp;)
        {
            work();
        }
    }

    private static double Once(Action work)
    {
        GC.Collect();
        var start = Stopwatch.GetTimestamp();
        work();
        return Stopwatch.GetElapsedTime(start).TotalMilliseconds;
    }
}
