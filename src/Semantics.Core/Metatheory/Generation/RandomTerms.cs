namespace Semantics;

/// <summary>Makes random terms from a signature alone.</summary>
internal sealed class RandomTerms(Vocabulary vocabulary, RandomSource random)
{
    /// <summary>A term of about this size whose free variables are in scope, or null if the sort has none.</summary>
    public Term? Next(Sort sort, int size, Variable[] scope)
    {
        if (!StackGuard.HasRoom)
        {
            return OnNewStack(sort, size, scope);
        }

        if (sort is ContextSort context)
        {
            return NextContext(context, size, scope);
        }

        var inScope = vocabulary.InScope(scope);
        size = Math.Max(size, vocabulary.LeastSize(sort, inScope));
        var fitting = size is 1 or Vocabulary.Uninhabited ? [] : Array.FindAll(vocabulary.Branches(sort), head => LeastSize(head, inScope) <= size);
        if (fitting.Length == 0)
        {
            return NextLeaf(sort, scope);
        }

        var head = random.Pick(fitting);
        var shares = random.Shares(size - LeastSize(head, inScope), head.Arguments.Count);
        var arguments = new Term[shares.Length];
        for (var i = 0; i < arguments.Length; i++)
        {
            var valence = head.Arguments[i];
            var bound = valence.Binds.Select(NextName).ToArray();
            var argument = Next(valence.Sort, vocabulary.LeastSize(valence, inScope) + (valence.Sort == sort ? shares[i] : Math.Min(shares[i], 1 + (size / 2))), [.. scope, .. bound])!;
            arguments[i] = Enumerable.Reverse(bound).Aggregate(argument, (body, variable) => variable.Dot(body));
        }

        return new Node(head, arguments);
    }

    /// <summary>A term for a place that nothing constrains, such as an unused parameter's type.</summary>
    public Term? NextSmall(Sort sort, Variable[] scope) => Next(sort, random.OneIn(4) ? 2 + random.Next(3) : 1, scope);

    public Variable NextName(Sort sort) => random.Pick(vocabulary.Names(sort));

    /// <summary>A variable in scope, or any name if there is none.</summary>
    public Variable NextVariable(Sort sort, Variable[] scope) => vocabulary.Variables(sort, scope) is { Count: > 0 } visible ? random.Pick(visible) : NextName(sort);

    public Context NextContext(ContextSort sort, int size, Variable[] scope)
    {
        var context = sort.Empty;
        for (var count = random.Next(Math.Min(size, 4)); count > 0; count--)
        {
            context = NextSmall(sort.Values, scope) is { } value ? context.Bind(NextName(sort.Keys), value) : context;
        }

        return context;
    }

    private Term? OnNewStack(Sort sort, int size, Variable[] scope) => StackGuard.OnNewStack(() => Next(sort, size, scope));

    private int LeastSize(Operator head, long inScope) => (int)Math.Min(1 + head.Arguments.Sum(valence => (long)vocabulary.LeastSize(valence, inScope)), int.MaxValue);

    private Term? NextLeaf(Sort sort, Variable[] scope)
    {
        var (leaves, variables) = (vocabulary.Leaves(sort), vocabulary.Variables(sort, scope));
        return variables.Count > 0 && (leaves.Length == 0 || random.OneIn(2)) ? random.Pick(variables) : leaves.Length > 0 ? random.Pick(leaves) : null;
    }
}
