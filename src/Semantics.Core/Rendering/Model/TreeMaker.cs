namespace Semantics;

/// <summary>Makes the shown trees of one rendering, which share one allowance of nodes. Those nearest a root come first.</summary>
/// <param name="lines">Makes their text.</param>
/// <param name="options">Gives the allowance.</param>
/// <param name="format">Numbered lines can cite, so for them a subtree that occurs twice is made once.</param>
internal sealed class TreeMaker(LineMaker lines, RenderOptions options, Format format)
{
    /// <summary>A long conclusion counts as several nodes, which bounds the size of the output too.</summary>
    private const int CharactersOfOneNode = 200;

    private readonly Queue<(Derivation Derivation, ProofNode Node)> unexpanded = new();
    private readonly Dictionary<Derivation, ProofNode> made = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<Clause, RuleDescription> descriptions = [];
    private int remaining = options.MaxNodes;

    public bool HasElided { get; private set; }

    public ProofNode Of(Derivation derivation) => Expand(Start(derivation));

    /// <summary>The partial derivation. Of a chain of causes that is too long, the middle goes, so that the fault stays.</summary>
    public ProofNode Of(Failure failure)
    {
        var chain = failure.Chain().ToList();
        var kept = Math.Max(1, options.MaxNodes / 40);
        var skipped = Math.Max(0, chain.Count - (2 * kept));
        ProofNode? above = null;
        for (var i = chain.Count - 1; i >= 0; i--)
        {
            if (skipped > 0 && i == kept + skipped - 1)
            {
                var gap = Elision(Display.Count(skipped, "level"));
                gap.Above.Add(above!);
                (above, i) = (gap, kept - 1);
            }

            above = Level(chain[i], above);
        }

        return Expand(above!);
    }

    private ProofNode Level(Failure failure, ProofNode? cause)
    {
        var goal = lines.Statement(failure.Goal);
        var fault = cause
            ?? (failure.Condition is { } condition ? new(NodeKind.Failed, lines.Condition(condition, goal)) { Span = failure.Span }
            : failure.Premise is { } premise ? new ProofNode(NodeKind.Failed, lines.Statement(premise)) { Span = failure.Span }
            : null);
        var node = new ProofNode(fault is null ? NodeKind.Failed : NodeKind.Unproved, goal, failure.Rule is null ? null : lines.Notation(failure.Rule))
        {
            Span = fault is null ? failure.Span : (failure.Goal.Subject as Term)?.Span ?? failure.Span,
        };
        Charge(node);
        AddPremises(node, failure.Proved);
        if (fault is not null)
        {
            node.Above.Add(fault);
        }

        return node;
    }

    private ProofNode Start(Derivation derivation)
    {
        options.Cancellation.ThrowIfCancellationRequested();
        var cutsBefore = lines.Cuts;
        var node = new ProofNode(NodeKind.Proved, lines.Statement(derivation.Conclusion), lines.Notation(derivation.Rule))
        {
            Span = derivation.Span,
            IsCut = lines.Cuts > cutsBefore,
            Description = format == Format.Html && derivation is ClauseDerivation { Clause: var clause } ? Described(clause) : null,
        };
        Charge(node);
        unexpanded.Enqueue((derivation, node));
        if (format == Format.Linear)
        {
            made[derivation] = node;
        }

        return node;
    }

    private ProofNode Expand(ProofNode root)
    {
        while (unexpanded.TryDequeue(out var next))
        {
            AddPremises(next.Node, next.Derivation.Premises);
            next.Node.Above.AddRange(next.Derivation.Conditions.Select(condition => new ProofNode(NodeKind.Condition, lines.Condition(condition, next.Node.Text))));
        }

        return root;
    }

    private void AddPremises(ProofNode node, IReadOnlyList<Derivation> premises)
    {
        for (var i = 0; i < premises.Count; i++)
        {
            if (made.TryGetValue(premises[i], out var shared) || remaining > 0)
            {
                node.Above.Add(shared ?? Start(premises[i]));
                continue;
            }

            var size = premises.Skip(i).Sum(premise => (long)premise.Size);
            node.Above.Add(Elision((size >= Term.LargestSize ? "over " : "") + Display.Count(size, "node")));
            return;
        }
    }

    private void Charge(ProofNode node) => remaining -= Math.Max(1, node.Text.Length / CharactersOfOneNode);

    private RuleDescription Described(Clause clause) => descriptions.TryGetValue(clause, out var known) ? known : descriptions[clause] = RuleDescriptions.Of(clause);

    private ProofNode Elision(string what)
    {
        HasElided = true;
        return new(NodeKind.Elided, $"... {what} not shown");
    }
}
