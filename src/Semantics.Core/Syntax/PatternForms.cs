namespace Semantics;

/// <summary>A form that only patterns have.</summary>
internal abstract class PatternForm : Term
{
    private readonly Term[] children;

    protected PatternForm(Sort sort, Term[] children)
    {
        this.children = children;
        Sort = sort;
        Free = FreeSets.Pattern;
    }

    public override Sort Sort { get; }

    internal override int ChildCount => children.Length;

    internal override Term Child(int index) => children[index];
}

/// <summary><c>x.body</c>, where x is a metavariable.</summary>
internal sealed class BinderPattern(Metavariable variable, Term body) : PatternForm(body.Sort, [body])
{
    public Metavariable Variable => variable;

    public Term Body => Child(0);

    internal override Term BoundVariable => variable;

    internal override Term WithChildren(ReadOnlySpan<Term> children) => new BinderPattern(variable, children[0]);
}

/// <summary><c>t[x := v]</c> or <c>Γ, x : T</c>. Its children are the target, then each variable and its value.</summary>
internal sealed class WithPattern(Term target, (Term Variable, Term Value)[] pairs) : PatternForm(target.Sort, Flatten(target, pairs))
{
    public Term Target => Child(0);

    public (Term Variable, Term Value)[] Pairs => pairs;

    public bool ExtendsContext => Sort is ContextSort;

    internal override Term WithChildren(ReadOnlySpan<Term> children)
    {
        var changed = new (Term, Term)[pairs.Length];
        for (var i = 0; i < changed.Length; i++)
        {
            changed[i] = (children[(2 * i) + 1], children[(2 * i) + 2]);
        }

        return children[0].With(changed);
    }

    private static Term[] Flatten(Term target, (Term Variable, Term Value)[] pairs)
    {
        var children = new List<Term> { target };
        foreach (var (variable, value) in pairs)
        {
            children.Add(variable);
            children.Add(value);
        }

        return children.ToArray();
    }
}

/// <summary>A term that a C# function computes from its children. Null means that it is undefined there.</summary>
internal class ComputedPattern(Sort sort, string display, Term[] arguments, Func<Term[], Term?> compute) : PatternForm(sort, arguments)
{
    public Template Template { get; } = Template.For(display, arguments.Length);

    public Func<Term[], Term?> Compute { get; } = compute ?? throw new ArgumentNullException(nameof(compute));

    /// <summary>The family of literals that the result belongs to, where that is known.</summary>
    public Operator? Yields { get; init; }

    internal override Term WithChildren(ReadOnlySpan<Term> children) => new ComputedPattern(Sort, Template.Text, children.ToArray(), Compute) { Yields = Yields };
}

/// <summary><c>Γ(x)</c>.</summary>
internal sealed class LookupPattern(Term context, Term variable)
    : ComputedPattern((context.Sort as ContextSort)?.Values ?? context.Sort, "{0}({1})", [context, variable], values => ((Context)values[0])[((Variable)values[1]).Name])
{
    public Term Context => Child(0);

    public Term Variable => Child(1);

    internal override Term WithChildren(ReadOnlySpan<Term> children) => new LookupPattern(children[0], children[1]);
}
