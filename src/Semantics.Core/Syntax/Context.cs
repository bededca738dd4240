using System.Collections.Immutable;

namespace Semantics;

/// <summary>
/// A finite map from variables to terms. Binding a variable again replaces its term. The variables are labels: they are
/// not free in the context, and substitution leaves them alone. Equality ignores their order.
/// </summary>
public sealed class Context : Term
{
    private readonly ContextSort sort;
    private readonly ImmutableDictionary<string, Entry> entries;
    private readonly long totalSize;
    private Entry[]? byName;

    internal Context(ContextSort sort) => (this.sort, entries, Free) = (sort, ImmutableDictionary<string, Entry>.Empty, FreeSets.None);

    private Context(Context before, Variable variable, Term value)
    {
        var old = before.entries.GetValueOrDefault(variable.Name);
        var entry = new Entry(old?.Order ?? before.Count, variable, value);
        sort = before.sort;
        entries = before.entries.SetItem(variable.Name, entry);
        totalSize = before.totalSize + value.Size - (old?.Value.Size ?? 0);
        Size = (int)Math.Min(totalSize + 1, LargestSize);
        Shape = before.Shape + entry.Shape - (old?.Shape ?? 0);
        Free = old is null || old.Value.Free is []
            ? FreeSets.Union(before.Free, value.Free)
            : entries.Values.Aggregate((Variable[]?)FreeSets.None, (free, each) => FreeSets.Union(free, each.Value.Free));
    }

    /// <inheritdoc/>
    public override Sort Sort => sort;

    /// <summary>The number of variables bound.</summary>
    public int Count => entries.Count;

    /// <summary>The bindings, in the order in which their variables were first bound.</summary>
    public IReadOnlyList<(Variable Variable, Term Value)> Bindings
    {
        get
        {
            var bindings = new (Variable, Term)[Count];
            foreach (var entry in entries.Values)
            {
                bindings[entry.Order] = (entry.Variable, entry.Value);
            }

            return bindings;
        }
    }

    internal override int ChildCount => Count;

    private Entry[] ByName => byName ??= [.. entries.Values.OrderBy(entry => entry.Variable.Name, StringComparer.Ordinal)];

    /// <summary>The term bound to the variable called <paramref name="name"/>, or null.</summary>
    public Term? this[string name] => entries.GetValueOrDefault(name)?.Value;

    /// <summary>This context, with the variable called <paramref name="name"/> bound to <paramref name="value"/>.</summary>
    public Context With(string name, Term value) =>
        value?.IsPattern == false ? (Context)With(sort.Keys.Variable(name), value) : throw new ArgumentException("A context holds terms, not patterns.", nameof(value));

    internal Context Bind(Variable variable, Term value) => new(this, variable, value);

    internal override Term Child(int index) => ByName[index].Value;

    internal override Term WithChildren(ReadOnlySpan<Term> children)
    {
        var context = this;
        for (var i = 0; i < children.Length; i++)
        {
            context = ReferenceEquals(children[i], Child(i)) ? context : context.Bind(ByName[i].Variable, children[i]);
        }

        return context;
    }

    internal override bool HasSameRoot(Term other) =>
        other is Context context && context.sort == sort && context.Count == Count && entries.Keys.All(context.entries.ContainsKey);

    /// <summary>A class, not a record: the dictionary would skip a new value that is only α-equivalent to the old one.</summary>
    private sealed class Entry(int order, Variable variable, Term value)
    {
        public int Order { get; } = order;

        public Variable Variable { get; } = variable;

        public Term Value { get; } = value;

        public int Shape { get; } = HashCode.Combine(variable.Name, value.Shape);
    }
}
