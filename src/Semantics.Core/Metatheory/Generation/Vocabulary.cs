using System.Collections.Concurrent;

namespace Semantics;

/// <summary>What terms can be made of: the operators, sample literals and variable names of each sort, and the sizes that terms can have.</summary>
internal sealed class Vocabulary
{
    public const int Uninhabited = int.MaxValue / 64;

    private const int LargestLeastSize = 64;

    /// <summary>Few names to a sort, so that variables often shadow and collide.</summary>
    private static readonly string[][] NamePools = [["x", "y", "z", "f"], ["a", "b", "c"], ["u", "v", "w"], ["p", "q", "r"]];

    private readonly Operator[] operators;
    private readonly List<Sort> variableSorts;
    private readonly long neverBound;
    private readonly ConcurrentDictionary<Sort, (Term[] Leaves, Operator[] Branches, Variable[] Names)> bySort = new();
    private readonly ConcurrentDictionary<(object Of, int From, int Size, long InScope), bool> exists = new();
    private readonly ConcurrentDictionary<(Sort, long), int> leastSizes = new();

    public Vocabulary(Signature signature, Sort programs)
    {
        operators = [.. signature.Operators];
        var valences = operators.SelectMany(each => each.Arguments).ToList();
        var bound = valences.SelectMany(valence => valence.Binds).ToList();
        var used = valences.Select(valence => valence.Sort).Prepend(programs).SelectMany(sort => sort is ContextSort context ? [context.Keys, context.Values] : new[] { sort });
        variableSorts = [.. bound.Prepend(programs).Concat(used).Where(sort => sort.HasVariables).Distinct()];
        neverBound = MaskOf(variableSorts.Except(bound));
    }

    /// <summary>The constants and sample literals of a sort, simplest first.</summary>
    public Term[] Leaves(Sort sort) => Of(sort).Leaves;

    /// <summary>The operators of a sort that take arguments.</summary>
    public Operator[] Branches(Sort sort) => Of(sort).Branches;

    public Variable[] Names(Sort sort) => Of(sort).Names;

    /// <summary>Whether no operator binds the variables of a sort, so that programs can only use them free, like the names in a store.</summary>
    public bool IsGlobal(Sort sort) => (neverBound & MaskOf([sort])) != 0;

    /// <summary>The variables that a term of this sort may be.</summary>
    public List<Variable> Variables(Sort sort, Variable[] scope)
    {
        var visible = IsGlobal(sort) ? Names(sort).Take(2).ToList() : [];
        foreach (var variable in scope)
        {
            if (variable.Sort == sort && !visible.Contains(variable))
            {
                visible.Add(variable);
            }
        }

        return visible;
    }

    /// <summary>The sorts that have a variable in scope, as bits.</summary>
    public long InScope(Variable[] scope) => neverBound | MaskOf(scope.Select(variable => variable.Sort));

    /// <summary>The size of the smallest argument of this shape, or <see cref="Uninhabited"/>.</summary>
    public int LeastSize(Valence valence, long inScope) => leastSizes.GetOrAdd(
        (valence.Sort, inScope | MaskOf(valence.Binds)),
        static (key, self) => Enumerable.Range(1, LargestLeastSize).FirstOrDefault(size => self.Exists(key.Item1, size, key.Item2), Uninhabited),
        this);

    /// <summary>Whether an argument of this shape can have exactly this size.</summary>
    public bool Exists(Valence valence, int size, long inScope) => Exists(valence.Sort, size, inScope | MaskOf(valence.Binds));

    /// <summary>Whether an operator's arguments, from one of them on, can have exactly this size together.</summary>
    public bool Exist(Operator head, int from, int size, long inScope) => from == head.Arguments.Count ? size == 0 : exists.GetOrAdd(
        (head, from, size, inScope),
        _ => Enumerable.Range(1, size).Any(first => Exists(head.Arguments[from], first, inScope) && Exist(head, from + 1, size - first, inScope)));

    private bool Exists(Sort sort, int size, long inScope) => exists.GetOrAdd((sort, 0, size, inScope), _ => sort switch
    {
        ContextSort { Values: var values } => size == 1 || Enumerable.Range(1, size - 1).Any(
            first => Exists(values, first, inScope) && (first == size - 1 || Exists(values, size - 1 - first, inScope))),
        _ when size == 1 => Leaves(sort).Length > 0 || (inScope & MaskOf([sort])) != 0,
        _ => Array.Exists(Branches(sort), head => Exist(head, 0, size - 1, inScope)),
    });

    private long MaskOf(IEnumerable<Sort> sorts)
    {
        var mask = 0L;
        foreach (var sort in sorts)
        {
            mask |= variableSorts.IndexOf(sort) is >= 0 and var index ? 1L << index : 0;
        }

        return mask;
    }

    private (Term[] Leaves, Operator[] Branches, Variable[] Names) Of(Sort sort) => bySort.GetOrAdd(sort, static (sort, self) => self.Gather(sort), this);

    private (Term[], Operator[], Variable[]) Gather(Sort sort)
    {
        var own = Array.FindAll(operators, each => each.Sort == sort);
        var names = sort.HasVariables ? NamePools[Math.Max(variableSorts.IndexOf(sort), 0) % NamePools.Length] : [];
        return (
            [.. own.SelectMany(each => each is ILiteralOperator literals ? literals.Samples : each.Arguments.Count == 0 ? [each[[]]] : [])],
            Array.FindAll(own, each => each.Arguments.Count > 0),
            Array.ConvertAll(names, sort.Variable));
    }
}
