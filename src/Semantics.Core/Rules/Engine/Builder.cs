namespace Semantics;

/// <summary>A pattern compiled for instantiation. It gives null where a computed term is undefined.</summary>
internal abstract class Builder
{
    public static Term[]? BuildAll(Builder[] builders, int from, Slot[] slots, Budget budget)
    {
        var terms = new Term[builders.Length - from];
        for (var i = 0; i < terms.Length; i++)
        {
            if (builders[from + i].Build(slots, budget) is not { } term)
            {
                return null;
            }

            terms[i] = term;
        }

        return terms;
    }

    public abstract Term? Build(Slot[] slots, Budget budget);
}

internal sealed class SlotBuilder(int slot) : Builder
{
    public override Term? Build(Slot[] slots, Budget budget) => slots[slot].Term;
}

internal sealed class ConstantBuilder(Term constant) : Builder
{
    public override Term? Build(Slot[] slots, Budget budget) => constant;
}

/// <summary>Builds a node, with the span of the term in <paramref name="spanSlot"/> if that is not -1.</summary>
internal sealed class OperatorBuilder(Operator head, Builder[] arguments, int spanSlot) : Builder
{
    public override Term? Build(Slot[] slots, Budget budget)
    {
        Term? second = null;
        Term[]? rest = null;
        return arguments[0].Build(slots, budget) is not { } first
            || (arguments.Length > 1 && (second = arguments[1].Build(slots, budget)) is null)
            || (arguments.Length > 2 && (rest = BuildAll(arguments, 2, slots, budget)) is null)
            ? null
            : new Node(head, first, second, rest, spanSlot < 0 ? null : slots[spanSlot].Term.Span);
    }
}

internal sealed class BinderBuilder(int slot, Builder body) : Builder
{
    public override Term? Build(Slot[] slots, Budget budget) => body.Build(slots, budget) is { } term ? new Binder((Variable)slots[slot].Term, term) : null;
}

/// <summary>Builds a substitution or an extended context, from the children of a <see cref="WithPattern"/>.</summary>
internal sealed class WithBuilder(Builder[] children, bool extendsContext) : Builder
{
    public override Term? Build(Slot[] slots, Budget budget)
    {
        if (children[0].Build(slots, budget) is not { } target)
        {
            return null;
        }

        if (children.Length == 3)
        {
            var variable = (Variable)children[1].Build(slots, budget)!;
            return children[2].Build(slots, budget) is not { } value ? null
                : extendsContext ? ((Context)target).Bind(variable, value)
                : Substitution.Apply(target, variable, value);
        }

        var pairs = new (Variable Variable, Term Value)[children.Length / 2];
        for (var i = 0; i < pairs.Length; i++)
        {
            if (children[(2 * i) + 2].Build(slots, budget) is not { } value)
            {
                return null;
            }

            pairs[i] = ((Variable)children[(2 * i) + 1].Build(slots, budget)!, value);
        }

        return extendsContext ? pairs.Aggregate((Context)target, (context, pair) => context.Bind(pair.Variable, pair.Value)) : Substitution.Apply(target, pairs);
    }
}

internal sealed class ComputedBuilder(string rule, ComputedPattern pattern, Builder[] arguments) : Builder
{
    public override Term? Build(Slot[] slots, Budget budget)
    {
        var term = BuildAll(arguments, 0, slots, budget) is { } values ? pattern.Compute(values) : null;
        budget.CheckNumber(term);
        return term is null || pattern.Yields is not null || (term.Sort == pattern.Sort && !term.IsPattern && term is not Binder)
            ? term
            : throw new RuleException(rule, $"`{pattern}` must give a term of sort {pattern.Sort}, but gave {Display.Quoted(term)}");
    }
}
