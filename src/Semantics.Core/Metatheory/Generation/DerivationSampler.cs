namespace Semantics;

/// <summary>
/// Fills the holes of a statement by building a random derivation of it, from the conclusion up. It keeps the first
/// derivation of each premise and has little fuel, so it is quick but may miss. Callers check what it makes.
/// </summary>
internal sealed class DerivationSampler
{
    /// <summary>How many levels past its size a term may grow, where its type has no smaller member.</summary>
    private const int Overshoot = 8;

    private const int BranchesTried = 3;

    /// <summary>Up to this size a subterm is often a leaf, so that operators meet values.</summary>
    private const int SmallSize = 6;

    /// <summary>The size of one application, which a function always has room for, or few would get all their arguments.</summary>
    private const int RoomToApply = 3;

    private readonly Dictionary<Judgment, Recipe[]> recipes;
    private readonly RandomSource random;
    private readonly RandomTerms terms;
    private readonly Unifier unifier;
    private readonly SideConditions conditions;
    private readonly Dictionary<Judgment, int[]> tastes = [];
    private long fuel;

    /// <summary>The number of rules applied in what has been kept so far.</summary>
    private int spent;

    /// <summary>A sampler for one term. If it is frugal, what nothing constrains is made as small as it can be.</summary>
    public DerivationSampler(RuleSet rules, Dictionary<Judgment, Recipe[]> recipes, Vocabulary vocabulary, RandomSource random, bool isFrugal)
    {
        (this.recipes, this.random, terms) = (recipes, random, new(vocabulary, random));
        unifier = new((hole, scope) => hole switch
        {
            { IsVariable: true } => terms.NextVariable(hole.Sort, scope),
            { Literals: { } family } => Array.FindAll(vocabulary.Leaves(hole.Sort), leaf => leaf.Head == family) is { Length: > 0 } samples ? isFrugal ? samples[0] : random.Pick(samples) : null,
            _ => isFrugal ? terms.Next(hole.Sort, 1, scope) : terms.NextSmall(hole.Sort, scope),
        });
        conditions = new(rules, unifier, random);
    }

    /// <summary>The subject of the statement, once its holes are filled. Null if no derivation was found.</summary>
    public Term? Sample(Judgment judgment, Term[] arguments, int size, Variable[] scope)
    {
        fuel = 100 + (10L * Math.Max(size, arguments[judgment.Subject].Size));
        return Derive(judgment, arguments, size, scope) ? unifier.Complete(arguments[judgment.Subject], scope) : null;
    }

    private static bool MayUnify(Term[] patterns, Term[] arguments)
    {
        for (var i = 0; i < patterns.Length; i++)
        {
            if (patterns[i].Head is { } wanted && Unifier.Follow(arguments[i]) is not Hole and var given && given.Head != wanted)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>How much of the type that is asked for is fixed: 0 for a basic or an open type, 1 for <c>S -> T</c>, 2 for <c>R -> S -> T</c>.</summary>
    private static int Demand(Judgment judgment, Term[] arguments)
    {
        var depth = 0;
        for (var type = judgment.Outputs is [.., var last] ? Unifier.Follow(arguments[last]) : null; type is Node { ChildCount: > 0 } && depth < 3; depth++)
        {
            type = Unifier.Follow(type.Child(type.ChildCount - 1));
        }

        return depth;
    }

    /// <summary>
    /// With room to grow, rules that have subterms come first. With none, leaves do, and then rules that simplify the type.
    /// A leaf that fits a demanding type is a rare find, such as a function for the arguments at hand, so it is likely even with room.
    /// Under a binder, so is a rule such as application, or variables of compound types would go unused.
    /// </summary>
    private static long Weight(Recipe recipe, int size, int demand, int scopeSize) => recipe.BranchCount switch
    {
        0 => (size <= 1 ? 1_000_000L : (size <= SmallSize ? 300L : 10L) + (100L * demand * demand)) * (recipe.IsVariable ? 1 + Math.Min(2 * scopeSize, 6) : 1),
        var count when count < size => recipe.Eliminates && scopeSize > 0 && demand == 0 ? 2_000 : 400,
        _ when size > 1 => 10,
        var count => recipe.Introduces ? 1 + (1_000 / count) : 1,
    };

    private bool Derive(Judgment judgment, Term[] arguments, int size, Variable[] scope)
    {
        if (--fuel < 0 || size < -Overshoot || !recipes.TryGetValue(judgment, out var choices))
        {
            return false;
        }

        if (!StackGuard.HasRoom)
        {
            return DeriveOnNewStack(judgment, arguments, size, scope);
        }

        var subjectIsOpen = judgment.Subject < 0 || Unifier.Follow(arguments[judgment.Subject]) is Hole;
        if (!subjectIsOpen && !judgment.Inputs.Any(position => Unifier.Holds(arguments[position], null)))
        {
            return conditions.DeriveForwards(judgment, arguments);
        }

        var (taste, demand) = (TasteFor(judgment, choices.Length), Demand(judgment, arguments));
        var weights = new long[choices.Length];
        for (var i = 0; i < weights.Length; i++)
        {
            weights[i] = MayUnify(choices[i].Conclusion, arguments) ? Weight(choices[i], size, demand, scope.Length) * taste[i] : 0;
        }

        for (var (mark, spentBefore, branches) = (unifier.Mark, spent, 0); fuel >= 0 && random.Weighted(weights) is >= 0 and var index; weights[index] = 0)
        {
            var recipe = choices[index];
            if (recipe.BranchCount > 0 && subjectIsOpen && ++branches > (size > 1 ? BranchesTried : 1))
            {
                continue;
            }

            // Taking a given subject apart uses up no size.
            if (Apply(recipe, arguments, subjectIsOpen ? size : size + 1, scope))
            {
                return true;
            }

            unifier.Undo(mark);
            spent = spentBefore;
        }

        return false;
    }

    private bool DeriveOnNewStack(Judgment judgment, Term[] arguments, int size, Variable[] scope) => StackGuard.OnNewStack(() => Derive(judgment, arguments, size, scope));

    /// <summary>Each term favours a few rules, so that some terms use one rule many times.</summary>
    private int[] TasteFor(Judgment judgment, int count)
    {
        if (!tastes.TryGetValue(judgment, out var taste))
        {
            tastes[judgment] = taste = new int[count];
            for (var i = 0; i < count; i++)
            {
                taste[i] = random.OneIn(4) ? 5 : 1;
            }
        }

        return taste;
    }

    private bool Apply(Recipe recipe, Term[] arguments, int size, Variable[] scope)
    {
        var holes = new Hole?[recipe.MetavariableCount];
        for (var i = 0; i < arguments.Length; i++)
        {
            if (!unifier.Unify(Instance(recipe.Conclusion[i]), arguments[i]))
            {
                return false;
            }
        }

        foreach (var binder in recipe.Binders)
        {
            var variable = Unifier.Follow(Instance(binder)) as Variable ?? terms.NextName(binder.Sort);
            unifier.Unify(Instance(binder), variable);
            scope = scope.Contains(variable) ? scope : [.. scope, variable];
        }

        var shares = random.Shares(Math.Max(size - 1 - recipe.BranchCount, 0), recipe.BranchCount);
        var allowed = ++spent;
        for (var (i, branch) = (0, 0); i < recipe.Steps.Length; i++)
        {
            // What one subterm leaves of its share, or takes beyond it, is the next one's gain or loss.
            allowed += recipe.IsBranch[i] ? 1 + shares[branch++] : 0;
            var room = size <= 1 ? size - 1 : recipe.IsBranch[i] ? Math.Max(allowed - spent, 1) : 1 + random.Next(3);
            if (!(recipe.Steps[i] is StatementPremise premise ? DerivePremise(premise.Statement, room) : conditions.Meet(recipe.Steps[i].Map(Instance), scope)))
            {
                return false;
            }
        }

        return true;

        Term Instance(Term pattern) => recipe.Instantiate(pattern, holes);

        bool DerivePremise(Statement statement, int room)
        {
            var instances = new Term[statement.Arguments.Count];
            for (var i = 0; i < instances.Length; i++)
            {
                instances[i] = Instance((Term)statement.Arguments[i]!);
            }

            var atLeast = Demand(statement.Judgment, instances) > 0 ? Math.Min(RoomToApply, size - recipe.BranchCount) : room;
            return Derive(statement.Judgment, instances, Math.Max(room, atLeast), scope);
        }
    }
}
