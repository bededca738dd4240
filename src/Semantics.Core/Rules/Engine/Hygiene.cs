namespace Semantics;

/// <summary>A bound variable that a rule moves, and what it must then be kept apart from. All are slots.</summary>
/// <param name="Slot">The variable.</param>
/// <param name="Outside">Terms that are put under it, in which it must not be free.</param>
/// <param name="Others">Variables bound further out, whose names it must not share.</param>
/// <param name="Inside">Terms that were under it, in which it is renamed if it must be.</param>
/// <param name="Invented">The variable to start from, if the rule did not match this one but makes it up.</param>
internal sealed record MovedBinder(int Slot, int[] Outside, int[] Others, int[] Inside, Variable? Invented);

/// <summary>Keeps the variable convention that rules on paper assume: before building, it renames binders that would capture.</summary>
internal sealed class HygienicBuilder(Builder inner, MovedBinder[] innermostFirst, int[] used) : Builder
{
    public override Term? Build(Slot[] slots, Budget budget)
    {
        foreach (var binder in innermostFirst)
        {
            if (binder.Invented is not null)
            {
                slots[binder.Slot].Term = binder.Invented;
            }
        }

        foreach (var binder in innermostFirst)
        {
            if (Clashes(binder, slots))
            {
                slots = Renamed(binder, slots);
            }
        }

        return inner.Build(slots, budget);
    }

    private static bool Clashes(MovedBinder binder, Slot[] slots)
    {
        var variable = (Variable)slots[binder.Slot].Term;
        foreach (var slot in binder.Outside)
        {
            if (FreeSets.IsFreeIn(variable, slots[slot].Term))
            {
                return true;
            }
        }

        foreach (var slot in binder.Others)
        {
            if (variable.Is((Variable)slots[slot].Term))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>A copy, because backtracking may come back to the slots as they were.</summary>
    private Slot[] Renamed(MovedBinder binder, Slot[] slots)
    {
        var variable = (Variable)slots[binder.Slot].Term;
        var fresh = variable.Fresh(used.SelectMany(slot => slots[slot].Term.FreeVariables));
        Slot[] renamed = [.. slots];
        renamed[binder.Slot].Term = fresh;
        foreach (var slot in binder.Inside)
        {
            renamed[slot].Term = Substitution.Apply(slots[slot].Term, variable, fresh);
        }

        return renamed;
    }
}

/// <summary>Works out, once for each pattern that a rule builds, which binders could capture.</summary>
/// <param name="slots">The slot of each metavariable.</param>
/// <param name="scopes">The binders that each metavariable was found under, outermost first.</param>
/// <param name="binders">The metavariables that were matched as binders or are made up, outermost first.</param>
/// <param name="invented">Those that are made up.</param>
internal sealed class Hygiene(Dictionary<Metavariable, int> slots, Dictionary<Metavariable, Metavariable[]> scopes, List<Metavariable> binders, List<Metavariable> invented)
{
    private readonly List<Metavariable[]> keptOutside = [];
    private readonly List<Metavariable[]> keptDistinct = [];

    public Builder Guard(Term pattern, Builder builder)
    {
        Visit(pattern, []);
        if (keptOutside.Count + keptDistinct.Count + invented.Count == 0)
        {
            return builder;
        }

        var used = Patterns.Metavariables(pattern).Distinct().ToList();
        var moved = Enumerable.Reverse(binders).Where(binder => used.Contains(binder) || keptDistinct.Exists(pair => pair[0] == binder)).Select(binder => new MovedBinder(
            slots[binder],
            SlotsOf(keptOutside.Where(pair => pair[0] == binder).Select(pair => pair[1])),
            SlotsOf(keptDistinct.Where(pair => pair[0] == binder).Select(pair => pair[1])),
            SlotsOf(used.Where(metavariable => ScopeOf(metavariable).Contains(binder))),
            invented.Contains(binder) ? binder.Sort.Variable(binder.Name) : null));
        return new HygienicBuilder(builder, [.. moved], SlotsOf(used.Concat(keptDistinct.SelectMany(pair => pair))));
    }

    private int[] SlotsOf(IEnumerable<Metavariable> metavariables) => [.. metavariables.Distinct().Select(metavariable => slots[metavariable])];

    private Metavariable[] ScopeOf(Metavariable metavariable) => scopes.GetValueOrDefault(metavariable) ?? [];

    private void Visit(Term pattern, Metavariable[] under)
    {
        if (pattern is Metavariable metavariable)
        {
            Occurs(metavariable, under);
        }
        else if (pattern is WithPattern { ExtendsContext: false } substitution)
        {
            var replaced = under;
            foreach (var (variable, value) in substitution.Pairs)
            {
                replaced = Extended(replaced, variable);
                Visit(value, under);
            }

            Visit(substitution.Target, replaced);
        }
        else if (pattern.IsPattern)
        {
            for (var i = 0; i < pattern.ChildCount; i++)
            {
                Visit(pattern.Child(i), Extended(under, pattern.BoundVariable));
            }
        }
    }

    private Metavariable[] Extended(Metavariable[] under, Term? variable) => variable is Metavariable binder && binders.Contains(binder) ? [.. under, binder] : under;

    private void Occurs(Metavariable metavariable, Metavariable[] under)
    {
        var scope = ScopeOf(metavariable);
        if (under.Length == 0 || metavariable.Literals is not null || under.SequenceEqual(scope))
        {
            return;
        }

        foreach (var binder in under)
        {
            if (binder != metavariable && !scope.Contains(binder))
            {
                keptOutside.Add([binder, metavariable]);
            }
        }

        for (var inner = 1; inner < scope.Length; inner++)
        {
            for (var outer = 0; outer < inner; outer++)
            {
                keptDistinct.Add([scope[inner], scope[outer]]);
            }
        }
    }
}
