namespace Semantics;

/// <summary>A variable bound in a body, <c>x.t</c>. It stands only as the argument of an operator.</summary>
public sealed class Binder : Term
{
    internal Binder(Variable variable, Term body)
    {
        Variable = variable;
        Body = body;
        Sort = body.Sort;
        Size = body.Size;
        Free = FreeSets.Without(body.Free, variable);
        Shape = Mix(body.Shape, Free == body.Free ? 1 : 2);
    }

    /// <summary>The bound variable.</summary>
    public Variable Variable { get; }

    /// <summary>Its scope.</summary>
    public Term Body { get; }

    /// <inheritdoc/>
    public override Sort Sort { get; }

    internal override Term BoundVariable => Variable;

    internal override int ChildCount => 1;

    /// <summary>For patterns such as <c>Binder(var x, var body)</c>.</summary>
    public void Deconstruct(out Variable variable, out Term body) => (variable, body) = (Variable, Body);

    internal override Term Child(int index) => Body;

    internal override Term WithChildren(ReadOnlySpan<Term> children) => new Binder(Variable, children[0]);

    internal override bool HasSameRoot(Term other) => other is Binder binder && binder.Variable.Sort == Variable.Sort;
}
