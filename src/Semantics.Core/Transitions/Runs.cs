using System.Runtime.InteropServices;

namespace Semantics;

/// <summary>The ways to follow a system's steps from one state.</summary>
internal static class Runs
{
    public static IEnumerable<Step<TState>> FirstSteps<TState>(ITransitionSystem<TState> system, TState start, CancellationToken cancellation)
        where TState : notnull
    {
        return system is IStepper<TState> stepper ? stepper.FirstSteps(start) : OneByOne(start);

        IEnumerable<Step<TState>> OneByOne(TState state)
        {
            for (; system.Successors(state).FirstOrDefault() is { } step; state = step.To)
            {
                cancellation.ThrowIfCancellationRequested();
                yield return step;
            }
        }
    }

    public static Trace<TState> Trace<TState>(ITransitionSystem<TState> system, TState start, Limits limits, CancellationToken cancellation)
        where TState : notnull
    {
        var steps = FirstSteps(system, start, cancellation).GetEnumerator();

        // States are looked up through their steps, which need not keep a deep state in memory.
        var stepsByHash = new Dictionary<int, List<Step<TState>>>();
        var (last, count) = (start, 0);
        Evaluation<TState>? end = null;
        return new(start, TakeStep, () => end!);

        Step<TState>? TakeStep()
        {
            cancellation.ThrowIfCancellationRequested();
            try
            {
                end ??= !steps.MoveNext() ? Evaluation<TState>.Blocked(system, last, count) : count >= limits.MaxTraceSteps ? new(Outcome.Limit, last, count) : null;
            }
            catch (DiagnosticException exception)
            {
                end = Evaluation<TState>.Stopped(exception, last, count);
            }

            if (end is not null)
            {
                return null;
            }

            (last, count) = (steps.Current.To, count + 1);
            var alike = CollectionsMarshal.GetValueRefOrAddDefault(stepsByHash, last.GetHashCode(), out _) ??= [];
            end = last.Equals(start) || alike.Exists(earlier => last.Equals(earlier.To)) ? new(Outcome.Cycle, last, count) : null;
            alike.Add(steps.Current);
            return steps.Current;
        }
    }

    /// <summary>Finds cycles in constant memory, by Brent's method: compare with the state at the last power of two.</summary>
    public static Evaluation<TState> Evaluate<TState>(ITransitionSystem<TState> system, TState start, Limits limits, CancellationToken cancellation)
        where TState : notnull
    {
        var (state, landmark, count) = (start, start, 0L);
        try
        {
            foreach (var step in FirstSteps(system, start, cancellation))
            {
                if (count >= limits.MaxSteps)
                {
                    return new(Outcome.Limit, state, count);
                }

                (state, count) = (step.To, count + 1);
                if (EqualityComparer<TState>.Default.Equals(state, landmark))
                {
                    return new(Outcome.Cycle, state, count);
                }

                landmark = long.IsPow2(count) ? state : landmark;
            }

            return Evaluation<TState>.Blocked(system, state, count);
        }
        catch (DiagnosticException exception)
        {
            return Evaluation<TState>.Stopped(exception, state, count);
        }
    }

    /// <summary>Every run, depth first.</summary>
    public static IEnumerable<Trace<TState>> All<TState>(ITransitionSystem<TState> system, TState start, Limits limits, CancellationToken cancellation)
        where TState : notnull
    {
        var path = new List<Step<TState>>();
        var onPath = new HashSet<TState>();
        var untried = new Stack<(TState State, Queue<Step<TState>> Steps)>();
        for (var state = start; ;)
        {
            cancellation.ThrowIfCancellationRequested();
            if (EndAt(state) is { } end)
            {
                yield return new(start, path, end);
            }

            while (untried.TryPeek(out var top) && top.Steps.Count == 0)
            {
                onPath.Remove(untried.Pop().State);
            }

            if (untried.Count == 0)
            {
                yield break;
            }

            path.RemoveRange(untried.Count - 1, path.Count - (untried.Count - 1));
            path.Add(untried.Peek().Steps.Dequeue());
            state = path[^1].To;
        }

        Evaluation<TState>? EndAt(TState state)
        {
            if (onPath.Contains(state))
            {
                return new(Outcome.Cycle, state, path.Count);
            }

            try
            {
                var steps = new Queue<Step<TState>>(system.Successors(state));
                if (steps.Count == 0 || path.Count >= limits.MaxTraceSteps)
                {
                    return steps.Count == 0 ? Evaluation<TState>.Blocked(system, state, path.Count) : new(Outcome.Limit, state, path.Count);
                }

                onPath.Add(state);
                untried.Push((state, steps));
                return null;
            }
            catch (DiagnosticException exception)
            {
                return Evaluation<TState>.Stopped(exception, state, path.Count);
            }
        }
    }
}
