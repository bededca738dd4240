namespace Semantics;

/// <summary>What a state of a graph is.</summary>
public enum StateKind
{
    /// <summary>It has a successor.</summary>
    Running,

    /// <summary>It is final.</summary>
    Final,

    /// <summary>It is blocked but not final.</summary>
    Stuck,

    /// <summary>A limit was reached before all its successors were found.</summary>
    Unexplored,
}

/// <summary>A step between two states of a graph.</summary>
/// <param name="From">The index of the state before.</param>
/// <param name="To">The index of the state after.</param>
/// <param name="Step">The step, with its rules.</param>
public sealed record StateEdge(int From, int To, Step Step);

/// <summary>The states of any type that can be reached from a start, and the steps between them. Immutable.</summary>
public abstract class StateGraph
{
    private protected StateGraph(IReadOnlyList<object> states, IReadOnlyList<StateKind> kinds, IReadOnlyList<StateEdge> edges, Diagnostic? diagnostic) =>
        (States, Kinds, Edges, Diagnostic) = (states, kinds, edges, diagnostic);

    /// <summary>The states, breadth first from the start.</summary>
    public IReadOnlyList<object> States { get; }

    /// <summary>What each state is, by its index.</summary>
    public IReadOnlyList<StateKind> Kinds { get; }

    /// <summary>The steps, in the order of the states that they leave.</summary>
    public IReadOnlyList<StateEdge> Edges { get; }

    /// <summary>The limit that cut the graph short. Null if it is whole.</summary>
    public Diagnostic? Diagnostic { get; }
}

/// <summary>The states that can be reached from a start. See <see cref="StateGraph"/>.</summary>
public sealed class StateGraph<TState> : StateGraph
    where TState : notnull
{
    private StateGraph(List<TState> states, List<StateKind> kinds, List<StateEdge> edges, Diagnostic? diagnostic)
        : base([.. states.Cast<object>()], kinds, edges, diagnostic) => States = states;

    /// <summary>The states, breadth first from the start.</summary>
    public new IReadOnlyList<TState> States { get; }

    /// <summary>The states that are final.</summary>
    public IReadOnlyList<TState> FinalStates => [.. States.Where((_, i) => Kinds[i] == StateKind.Final)];

    /// <summary>The states that are stuck.</summary>
    public IReadOnlyList<TState> StuckStates => [.. States.Where((_, i) => Kinds[i] == StateKind.Stuck)];

    internal static StateGraph<TState> Explore(ITransitionSystem<TState> system, TState start, Limits limits, CancellationToken cancellation)
    {
        var (states, kinds, edges) = (new List<TState> { start }, new List<StateKind>(), new List<StateEdge>());
        var indices = new Dictionary<TState, int> { [start] = 0 };
        var kept = new KeptSteps(limits);
        try
        {
            for (var from = 0; from < states.Count; from++)
            {
                cancellation.ThrowIfCancellationRequested();
                var edgesBefore = edges.Count;
                foreach (var step in system.Successors(states[from]))
                {
                    kept.Add(step);
                    if (!indices.TryGetValue(step.To, out var to))
                    {
                        indices[step.To] = to = states.Count < limits.MaxStates ? states.Count : throw new DiagnosticException(LimitDiagnostics.States(limits));
                        states.Add(step.To);
                    }

                    edges.Add(new(from, to, step));
                }

                kinds.Add(edges.Count > edgesBefore ? StateKind.Running : system.IsFinal(states[from]) ? StateKind.Final : StateKind.Stuck);
            }

            return new(states, kinds, edges, null);
        }
        catch (DiagnosticException exception)
        {
            kinds.AddRange(Enumerable.Repeat(StateKind.Unexplored, states.Count - kinds.Count));
            return new(states, kinds, edges, exception.Diagnostic.OrAt((start as Term)?.Span));
        }
    }
}
