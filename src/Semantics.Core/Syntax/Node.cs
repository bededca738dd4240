using System.Runtime.CompilerServices;

namespace Semantics;

/// <summary>An operator applied to arguments.</summary>
/// <example><code>term is Node("let", [var bound, Binder(var x, var body)])</code></example>
public sealed class Node : Term
{
    // Most operators have at most two arguments, and then a node is one allocation.
    private readonly Term? first;
    private readonly Term? second;
    private readonly Term[]? rest;
    private long memo;

    internal Node(Operator head, ReadOnlySpan<Term> arguments, SourceSpan? span = null)
        : this(head, arguments.Length > 0 ? arguments[0] : null, arguments.Length > 1 ? arguments[1] : null, arguments.Length > 2 ? arguments[2..].ToArray() : null, span)
    {
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal Node(Operator head, Term? first, Term? second, Term[]? rest, SourceSpan? span)
    {
        // Storing a reference costs a write barrier, even a null one.
        (this.first, this.second) = (first, second);
        var (size, shape, free) = (1, head.Id, (Variable[]?)FreeSets.None);
        if (first is not null)
        {
            (size, shape, free) = (size + first.Size, Mix(shape, first.Shape), first.Free);
        }

        if (second is not null)
        {
            (size, shape, free) = (size + second.Size, Mix(shape, second.Shape), FreeSets.Union(free, second.Free));
        }

        if (rest is not null)
        {
            this.rest = rest;
            (size, shape, free) = Including(rest, size, shape, free);
        }

        Head = head;
        Span = span;
        Size = Math.Min(size, LargestSize);
        Shape = shape;
        Free = free;
    }

    /// <summary>The operator.</summary>
    public Operator Operator => Head!;

    /// <summary>The arguments, in order.</summary>
    public NodeArguments Arguments => new(this);

    /// <inheritdoc/>
    public override Sort Sort => Head!.Sort;

    /// <summary>Facts that a rule set has worked out about this node. Written whole, so a race only loses a fact.</summary>
    internal long Memo
    {
        get => Volatile.Read(ref memo);
        set => Volatile.Write(ref memo, value);
    }

    internal override int ChildCount => rest is not null ? 2 + rest.Length : second is not null ? 2 : first is not null ? 1 : 0;

    /// <summary>For patterns such as <c>Node("suma", [var left, var right])</c>.</summary>
    public void Deconstruct(out string name, out NodeArguments arguments) => (name, arguments) = (Operator.Name, Arguments);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal override Term Child(int index) => index == 0 ? first! : index == 1 ? second! : rest![index - 2];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal Node WithChild(int index, Term child) => new(Head!, index == 0 ? child : first, index == 1 ? child : second, index < 2 ? rest : RestWith(index, child), Span);

    internal override Term WithChildren(ReadOnlySpan<Term> children) => new Node(Head!, children, Span);

    internal override bool HasSameRoot(Term other) => other.Head == Head && other.ChildCount == ChildCount;

    private static (int Size, int Shape, Variable[]? Free) Including(Term[] arguments, int size, int shape, Variable[]? free)
    {
        foreach (var argument in arguments)
        {
            (size, shape, free) = (Math.Min(size, LargestSize) + argument.Size, Mix(shape, argument.Shape), FreeSets.Union(free, argument.Free));
        }

        return (size, shape, free);
    }

    private Term[] RestWith(int index, Term child)
    {
        Term[] changed = [.. rest!];
        changed[index - 2] = child;
        return changed;
    }
}
