namespace Semantics;

/// <summary>
/// A proof tree: a conclusion, the rule that gives it, and the derivations of the rule's premises. Immutable.
/// Derivations are equal if their rules, conclusions and premises are. Any height is safe.
/// </summary>
public abstract class Derivation : IEquatable<Derivation>
{
    private protected Derivation()
    {
    }

    /// <summary>The name of the last rule.</summary>
    public abstract string Rule { get; }

    /// <summary>What is proved.</summary>
    public abstract Statement Conclusion { get; }

    /// <summary>The derivations of the premises, in the rule's order.</summary>
    public abstract IReadOnlyList<Derivation> Premises { get; }

    /// <summary>The side conditions that held, as text. They are not nodes of the tree.</summary>
    public abstract IReadOnlyList<string> Conditions { get; }

    /// <summary>Where the subject of the conclusion was written, if that is known.</summary>
    public abstract SourceSpan? Span { get; }

    /// <summary>The number of nodes. A shared subtree counts each time. It stops growing near a thousand million.</summary>
    public int Size { get; private set; } = 1;

    /// <summary>The number of nodes on the longest path from the root to a leaf.</summary>
    public int Height { get; private set; } = 1;

    /// <summary>One application of a rule that is written as code.</summary>
    /// <param name="rule">The rule's name.</param>
    /// <param name="conclusion">What it proves.</param>
    /// <param name="premises">The derivations of its premises.</param>
    /// <param name="conditions">Its side conditions. Each is turned into text only when it is shown.</param>
    /// <param name="span">Where the subject was written. A subject that is a term knows its own.</param>
    public static Derivation Create(string rule, Statement conclusion, IEnumerable<Derivation>? premises = null, IEnumerable<object>? conditions = null, SourceSpan? span = null)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(rule);
        ArgumentNullException.ThrowIfNull(conclusion);
        return new Written(rule, conclusion, premises is null ? [] : [.. premises], conditions is null ? [] : [.. conditions], span);
    }

    /// <summary>Every node, each before its premises, left to right.</summary>
    public IEnumerable<Derivation> Nodes() => Nodes(_ => true);

    /// <inheritdoc/>
    public bool Equals(Derivation? other)
    {
        var compared = new HashSet<(Derivation, Derivation)>(PairOfReferences<Derivation>.Comparer);
        var pending = new Stack<(Derivation Left, Derivation? Right)>([(this, other)]);
        var statements = new StatementComparison();
        while (pending.TryPop(out var pair))
        {
            var (left, right) = pair;
            if (ReferenceEquals(left, right))
            {
                continue;
            }

            if (right is null || left.Size != right.Size || left.Rule != right.Rule || !statements.AreEqual(left.Conclusion, right.Conclusion))
            {
                return false;
            }

            var (leftPremises, rightPremises) = (left.Premises, right.Premises);
            if (leftPremises.Count != rightPremises.Count)
            {
                return false;
            }

            // Shared subtrees would otherwise be compared exponentially often.
            if (leftPremises.Count < 2 || compared.Add((left, right)))
            {
                for (var i = 0; i < leftPremises.Count; i++)
                {
                    pending.Push((leftPremises[i], rightPremises[i]));
                }
            }
        }

        return true;
    }

    /// <inheritdoc/>
    public sealed override bool Equals(object? obj) => Equals(obj as Derivation);

    /// <inheritdoc/>
    public sealed override int GetHashCode() => HashCode.Combine(Rule, Conclusion, Size);

    /// <summary>The conclusion and the last rule. Rendering shows the whole tree.</summary>
    public sealed override string ToString() => $"{Conclusion} ({Rule})";

    /// <summary>The nodes, without the subtrees whose roots are not <paramref name="included"/>.</summary>
    internal IEnumerable<Derivation> Nodes(Func<Derivation, bool> included)
    {
        var pending = new Stack<Derivation>([this]);
        while (pending.TryPop(out var node))
        {
            if (included(node))
            {
                yield return node;
                var premises = node.Premises;
                for (var i = premises.Count - 1; i >= 0; i--)
                {
                    pending.Push(premises[i]);
                }
            }
        }
    }

    /// <summary>Called by constructors, once for each premise.</summary>
    private protected void Count(Derivation premise)
    {
        Size = Math.Min(Size + premise.Size, Term.LargestSize);
        Height = Math.Max(Height, premise.Height + 1);
    }

    private sealed class Written : Derivation
    {
        private readonly object[] conditions;

        public Written(string rule, Statement conclusion, Derivation[] premises, object[] conditions, SourceSpan? span)
        {
            (Rule, Conclusion, Premises, this.conditions) = (rule, conclusion, premises, conditions);
            Span = span ?? (conclusion.Subject as Term)?.Span;
            foreach (var premise in premises)
            {
                Count(premise ?? throw new ArgumentException("A premise is null.", nameof(premises)));
            }
        }

        public override string Rule { get; }

        public override Statement Conclusion { get; }

        public override IReadOnlyList<Derivation> Premises { get; }

        public override IReadOnlyList<string> Conditions => Array.ConvertAll(conditions, condition => Display.Of(condition));

        public override SourceSpan? Span { get; }
    }
}
