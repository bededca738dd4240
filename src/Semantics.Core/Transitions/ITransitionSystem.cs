namespace Semantics;

/// <summary>
/// States and the steps between them. Two members give traces, evaluation, closures and graphs: see
/// <see cref="TransitionSystems"/>. States must be immutable, and their equality is what finds cycles and joins graphs.
/// </summary>
public interface ITransitionSystem<TState>
    where TState : notnull
{
    /// <summary>Whether a run that ends here has a result. A final state has no successors.</summary>
    bool IsFinal(TState state);

    /// <summary>Every step from a state, in a fixed order. A run takes the first. At a limit, throw <see cref="DiagnosticException"/>.</summary>
    IEnumerable<Step<TState>> Successors(TState state);

    /// <summary>Whether a run may start here. By default, any state will do.</summary>
    bool IsInitial(TState state) => true;

    /// <summary>Why a state that is not final has no successor. Null gives a general message.</summary>
    Failure? WhyStuck(TState state) => null;

    /// <summary>This system, for one whose single steps must respect limits or notice cancellation.</summary>
    ITransitionSystem<TState> Within(Limits limits, CancellationToken cancellation) => this;
}

/// <summary>A transition system with a quicker way to the end of a run than making each step.</summary>
public interface IEvaluator<TState> : ITransitionSystem<TState>
    where TState : notnull
{
    /// <summary>The outcome, last state and number of steps that taking the first successor again and again would give.</summary>
    Evaluation<TState> RunToEnd(TState start, Limits limits, CancellationToken cancellation);
}

/// <summary>A transition system that can keep its place between the steps of a run.</summary>
internal interface IStepper<TState>
    where TState : notnull
{
    IEnumerable<Step<TState>> FirstSteps(TState start);
}
