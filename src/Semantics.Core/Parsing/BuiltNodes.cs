using System.Globalization;
using System.Numerics;
using Antlr4.Runtime;
using Antlr4.Runtime.Tree;

namespace Semantics;

/// <summary>What a <see cref="NodeBuilder"/> works with: the values already made for the nodes below, and their places.</summary>
public sealed class BuiltNodes
{
    private readonly SourceText source;
    private readonly Limits limits;
    private readonly NodeBuilder build;
    private readonly bool dropsSubtrees;
    private readonly Dictionary<ParserRuleContext, object?> values = new(ReferenceEqualityComparer.Instance);
    private readonly List<ParserRuleContext> dropped = [];

    /// <summary>The numerals made so far, from zero up. Each is inside the next, so a program's numerals share their memory.</summary>
    private readonly List<Term> numerals = [];

    internal BuiltNodes(SourceText source, Limits limits, NodeBuilder build, bool dropsSubtrees) =>
        (this.source, this.limits, this.build, this.dropsSubtrees) = (source, limits, build, dropsSubtrees);

    /// <summary>The term made for a node below the current one.</summary>
    public Term this[ParserRuleContext node] => Get<Term>(node);

    /// <summary>The value made for a node below the current one.</summary>
    public T Get<T>(ParserRuleContext node)
    {
        ArgumentNullException.ThrowIfNull(node);
        return values.GetValueOrDefault(node) is T value ? value : throw new InvalidOperationException($"No {typeof(T).Name} was built for a {node.GetType().Name}.");
    }

    /// <summary>The place of a node.</summary>
    public SourceSpan Span(ParserRuleContext node)
    {
        ArgumentNullException.ThrowIfNull(node);
        return new(source, node.Start.StartIndex, Math.Max(0, (node.Stop?.StopIndex ?? -1) + 1 - node.Start.StartIndex));
    }

    /// <summary>The place of a token.</summary>
    public SourceSpan Span(IToken token) => SyntaxError.SpanOf(token ?? throw new ArgumentNullException(nameof(token)), source);

    /// <summary>The value of a token of decimal digits, within the limit on the size of a number.</summary>
    public BigInteger Number(ITerminalNode digits)
    {
        ArgumentNullException.ThrowIfNull(digits);
        var text = digits.GetText();
        return (text.AsSpan().TrimStart('0').Length - 1) * Math.Log2(10) <= limits.MaxNumberBits
            ? BigInteger.Parse(text, NumberStyles.None, CultureInfo.InvariantCulture)
            : throw new DiagnosticException(LimitDiagnostics.NumberSize(limits) with { Span = Span(digits.Symbol) });
    }

    /// <summary>A token of decimal digits as that many successors of zero, within the limit on the size of a numeral.</summary>
    public Term Numeral(ITerminalNode digits, Term zero, Operator successor)
    {
        ArgumentNullException.ThrowIfNull(successor);
        var count = Number(digits);
        if (count > limits.MaxCells)
        {
            throw new DiagnosticException(LimitDiagnostics.Numeral(limits) with { Span = Span(digits.Symbol) });
        }

        if (numerals.Count == 0 || !ReferenceEquals(numerals[0], zero) || (numerals.Count > 1 && numerals[1].Head != successor))
        {
            numerals.Clear();
            numerals.Add(zero);
        }

        for (var wanted = (int)count; numerals.Count <= wanted;)
        {
            numerals.Add(successor[numerals[^1]]);
        }

        return numerals[(int)count];
    }

    /// <summary>An exception to throw for a form that the grammar lets through and the language does not.</summary>
    public DiagnosticException Error(ParserRuleContext node, string message) => new(new(DiagnosticCodes.IllFormed, message, Span(node)));

    /// <summary>An exception to throw for a part of a term that the grammar lets through and the language does not.</summary>
    public DiagnosticException Error(Term part, string message) => new(new(DiagnosticCodes.IllFormed, message, part?.Span ?? source.All));

    /// <summary>Builds every node of a finished tree.</summary>
    internal void AddAll(ParserRuleContext root, CancellationToken cancellation)
    {
        var pending = new Stack<(ParserRuleContext Node, bool Entered)>([(root, false)]);
        while (pending.TryPop(out var item))
        {
            cancellation.ThrowIfCancellationRequested();
            if (item.Entered)
            {
                Add(item.Node);
                continue;
            }

            pending.Push((item.Node, true));
            for (var i = item.Node.ChildCount - 1; i >= 0; i--)
            {
                if (item.Node.children[i] is ParserRuleContext child)
                {
                    pending.Push((child, false));
                }
            }
        }
    }

    /// <summary>Builds a node whose children have been built.</summary>
    internal void Add(ParserRuleContext node)
    {
        var own = build(node, this);
        var value = own ?? (node.GetRuleContext<ParserRuleContext>(0) is { } first ? values.GetValueOrDefault(first) : null);
        values[node] = value is Term { Span: null, IsPattern: false } term ? term.At(Span(node)) : value;
        if (dropsSubtrees && own is Term)
        {
            DropBelow(node);
        }
    }

    private void DropBelow(ParserRuleContext root)
    {
        dropped.Add(root);
        for (var next = 0; next < dropped.Count; next++)
        {
            var node = dropped[next];
            for (var i = 0; i < node.ChildCount; i++)
            {
                if (node.children[i] is ParserRuleContext child)
                {
                    values.Remove(child);
                    (child.Start, child.Stop) = (null, null);
                    dropped.Add(child);
                }
            }

            node.children = null;
        }

        dropped.Clear();
    }
}
