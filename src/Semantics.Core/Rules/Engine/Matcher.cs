using System.Runtime.CompilerServices;

namespace Semantics;

/// <summary>The value of an argument or a metavariable. A struct, because storing in an array of a class checks the type each time.</summary>
internal struct Slot
{
    public Term Term;
}

/// <summary>A pattern compiled for matching. Whether a metavariable is bound or compared is known beforehand, so nothing is undone on failure.</summary>
internal abstract class Matcher
{
    public abstract bool Match(Term term, Slot[] slots);
}

internal sealed class BindMatcher(int slot) : Matcher
{
    public override bool Match(Term term, Slot[] slots)
    {
        slots[slot].Term = term;
        return true;
    }
}

internal sealed class BindKindMatcher(int slot, Metavariable metavariable) : Matcher
{
    public override bool Match(Term term, Slot[] slots)
    {
        slots[slot].Term = term;
        return metavariable.Admits(term);
    }
}

internal sealed class RepeatMatcher(int slot) : Matcher
{
    public override bool Match(Term term, Slot[] slots) => term.Equals(slots[slot].Term);
}

internal sealed class ConstantMatcher(Term constant) : Matcher
{
    public override bool Match(Term term, Slot[] slots) => term.Equals(constant);
}

/// <summary>For a computed term or a substitution where a pattern is wanted: builds it, and compares.</summary>
internal sealed class BuiltMatcher(Builder builder) : Matcher
{
    public override bool Match(Term term, Slot[] slots) => term.Equals(builder.Build(slots, Budget.Unlimited));
}

internal sealed class NodeMatcher(Operator head, Matcher[] arguments) : Matcher
{
    public override bool Match(Term term, Slot[] slots)
    {
        if (term.Head != head)
        {
            return false;
        }

        // Only literals and nodes have a head, and an operator with arguments makes no literals.
        var node = Unsafe.As<Node>(term);
        for (var i = 0; i < arguments.Length; i++)
        {
            if (!arguments[i].Match(node.Child(i), slots))
            {
                return false;
            }
        }

        return true;
    }
}

internal sealed class BinderMatcher(int slot, Matcher body) : Matcher
{
    public override bool Match(Term term, Slot[] slots)
    {
        var binder = (Binder)term;
        slots[slot].Term = binder.Variable;
        return body.Match(binder.Body, slots);
    }
}

/// <summary>For a binder that must not be free in the contexts at some positions: renames it if it is, to a name that no input uses.</summary>
internal sealed class FresheningMatcher(BinderMatcher opening, int[] contexts, int[] inputs) : Matcher
{
    public override bool Match(Term term, Slot[] slots)
    {
        var binder = (Binder)term;
        foreach (var position in contexts)
        {
            if (FreeSets.IsFreeIn(binder.Variable, slots[position].Term))
            {
                return opening.Match(Renamed(binder, slots), slots);
            }
        }

        return opening.Match(binder, slots);
    }

    private Binder Renamed(Binder binder, Slot[] slots)
    {
        var terms = inputs.Select(position => slots[position].Term).Append(binder).ToList();
        var fresh = binder.Variable.Fresh(terms.SelectMany(each => each.FreeVariables).Concat(terms.OfType<Context>().SelectMany(context => context.Bindings.Select(binding => binding.Variable))));
        return fresh.Dot(Substitution.Apply(binder.Body, binder.Variable, fresh));
    }
}

/// <summary>For a binder whose variable the rule has already fixed: renames the term's binder to it.</summary>
internal sealed class RenamingBinderMatcher(int slot, Matcher body) : Matcher
{
    public override bool Match(Term term, Slot[] slots)
    {
        var (binder, wanted) = ((Binder)term, (Variable)slots[slot].Term);
        return binder.Variable.Is(wanted)
            ? body.Match(binder.Body, slots)
            : !FreeSets.IsFreeIn(wanted, binder) && body.Match(Substitution.Apply(binder.Body, binder.Variable, wanted), slots);
    }
}
