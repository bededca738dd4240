namespace Semantics;

/// <summary>What follows from any <see cref="ITransitionSystem{TState}"/>.</summary>
public static class TransitionSystems
{
    /// <summary>Whether a state has no successor.</summary>
    public static bool IsBlocked<TState>(this ITransitionSystem<TState> system, TState state)
        where TState : notnull => !Bound(system, null, default).Successors(state).Any();

    /// <summary>Whether a state is blocked but not final.</summary>
    public static bool IsStuck<TState>(this ITransitionSystem<TState> system, TState state)
        where TState : notnull => system.IsBlocked(state) && !system.IsFinal(state);

    /// <summary>Runs to the end by first successors, in memory that does not grow with the number of steps.</summary>
    public static Evaluation<TState> Evaluate<TState>(this ITransitionSystem<TState> system, TState start, Limits? limits = null, CancellationToken cancellation = default)
        where TState : notnull => system is IEvaluator<TState> evaluator
        ? evaluator.RunToEnd(start, limits ?? Limits.Default, cancellation)
        : Runs.Evaluate(Bound(system, limits, cancellation), start, limits ?? Limits.Default, cancellation);

    /// <summary>The run by first successors, with every step. It is lazy, and ends in a value, stuck, in a cycle or at a limit.</summary>
    public static Trace<TState> Trace<TState>(this ITransitionSystem<TState> system, TState start, Limits? limits = null, CancellationToken cancellation = default)
        where TState : notnull => Runs.Trace(Bound(system, limits, cancellation), start, limits ?? Limits.Default, cancellation);

    /// <summary>Every run of a nondeterministic system, lazily.</summary>
    public static IEnumerable<Trace<TState>> AllTraces<TState>(this ITransitionSystem<TState> system, TState start, Limits? limits = null, CancellationToken cancellation = default)
        where TState : notnull => Runs.All(Bound(system, limits, cancellation), start, limits ?? Limits.Default, cancellation);

    /// <summary>The steps of the run by first successors, lazily. None is kept or counted, so the sequence may never end.</summary>
    /// <exception cref="DiagnosticException">A single step passed a limit.</exception>
    public static IEnumerable<Step<TState>> Run<TState>(this ITransitionSystem<TState> system, TState start, Limits? limits = null, CancellationToken cancellation = default)
        where TState : notnull => Runs.FirstSteps(Bound(system, limits, cancellation), start, cancellation);

    /// <summary>The graph of the states that can be reached.</summary>
    public static StateGraph<TState> Graph<TState>(this ITransitionSystem<TState> system, TState start, Limits? limits = null, CancellationToken cancellation = default)
        where TState : notnull => StateGraph<TState>.Explore(Bound(system, limits, cancellation), start, limits ?? Limits.Default, cancellation);

    /// <summary>Derives <c>from →* to</c> by <c>crt1</c> and <c>crt2</c>, along a shortest path.</summary>
    public static DerivationResult DeriveSteps<TState>(this ITransitionSystem<TState> system, TState from, TState to, Limits? limits = null, CancellationToken cancellation = default)
        where TState : notnull => Closures.Search(Bound(system, limits, cancellation), Closures.Star[from, to], 0, limits ?? Limits.Default, cancellation);

    /// <summary>Derives <c>from →⁺ to</c> by <c>ct1</c> and <c>ct2</c>, along a shortest path.</summary>
    public static DerivationResult DeriveOneOrMoreSteps<TState>(this ITransitionSystem<TState> system, TState from, TState to, Limits? limits = null, CancellationToken cancellation = default)
        where TState : notnull => Closures.Search(Bound(system, limits, cancellation), Closures.Plus[from, to], 1, limits ?? Limits.Default, cancellation);

    /// <summary>Derives <c>from →ⁿ to</c> by <c>it0</c> and <c>itn</c>.</summary>
    public static DerivationResult DeriveCountedSteps<TState>(this ITransitionSystem<TState> system, TState from, TState to, int count, Limits? limits = null, CancellationToken cancellation = default)
        where TState : notnull
    {
        ArgumentOutOfRangeException.ThrowIfNegative(count);
        return Closures.Search(Bound(system, limits, cancellation), Closures.Exactly[from, count, to], count, limits ?? Limits.Default, cancellation);
    }

    private static ITransitionSystem<TState> Bound<TState>(ITransitionSystem<TState> system, Limits? limits, CancellationToken cancellation)
        where TState : notnull
    {
        ArgumentNullException.ThrowIfNull(system);
        return limits is null && !cancellation.CanBeCanceled ? system : system.Within(limits ?? Limits.Default, cancellation);
    }
}
