namespace Semantics;

/// <summary>One step between two states of any type, with its derivation. Immutable.</summary>
public abstract class Step
{
    private protected Step()
    {
    }

    /// <summary>The judgment <c>s → s'</c> over states of any type, for step rules that are written as code.</summary>
    public static Judgment Judgment { get; } = new("step", "{0} → {1}", Position.In("state"), Position.Out("result"));

    /// <summary>The state before.</summary>
    public object From => UntypedFrom;

    /// <summary>The state after.</summary>
    public object To => UntypedTo;

    /// <summary>Why the step may be taken.</summary>
    public abstract Derivation Derivation { get; }

    /// <summary>The rules from the root of the derivation to its axiom, without premises that only place a term in a category.</summary>
    public IReadOnlyList<string> Rules => [.. Derivation.Nodes(node => node.Conclusion.Judgment is not Category).Select(node => node.Rule)];

    /// <summary>What the step did, for states that are too large to show whole. A trace shows it in place of the state.</summary>
    public string? Summary { get; init; }

    private protected abstract object UntypedFrom { get; }

    private protected abstract object UntypedTo { get; }

    /// <summary>The step as <c>s → s'</c>.</summary>
    public override string ToString() => $"{Display.Of(From)} → {Display.Of(To)}";
}

/// <summary>One step between two states, with its derivation. Immutable.</summary>
public sealed class Step<TState> : Step
    where TState : notnull
{
    private readonly IStepSource<TState> source;

    /// <summary>A step with its whole derivation.</summary>
    public Step(TState from, TState to, Derivation derivation)
        : this(new Given(from, to, derivation ?? throw new ArgumentNullException(nameof(derivation))))
    {
    }

    /// <summary>A step by one rule, from the steps that are its premises, if any.</summary>
    public Step(TState from, TState to, string rule, params IEnumerable<Step> premises)
        : this(from, to, Judgment[from, to].By(rule, premises.Select(premise => premise.Derivation)))
    {
    }

    internal Step(IStepSource<TState> source) => this.source = source;

    /// <summary>The state before.</summary>
    public new TState From => source.From;

    /// <summary>The state after.</summary>
    public new TState To => source.To;

    /// <inheritdoc/>
    public override Derivation Derivation => source.Derivation;

    private protected override object UntypedFrom => From;

    private protected override object UntypedTo => To;

    private sealed class Given(TState from, TState to, Derivation derivation) : IStepSource<TState>
    {
        public TState From => from;

        public TState To => to;

        public Derivation Derivation => derivation;
    }
}

/// <summary>The parts of a step, which may be made only when they are asked for.</summary>
internal interface IStepSource<out TState>
{
    TState From { get; }

    TState To { get; }

    Derivation Derivation { get; }
}
