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

    private readonly Dictionary<Judgment, Recipe[]> recipes;
    private readonly RandomSource random;
    private readonly RandomTerms terms;
    private readonly Unifier unifier;
    private readonly SideConditions conditions;
    private readonly Dictionary<Judgment, int[]> tastes = [];
    private long fuel;

    /// <summary>A sampler for one term. If it is frugal, what nothing constrains is made as small as it can be.</summary>
    public DerivationSampler(RuleSet rules, Dictionary<Judgment, Recipe[]> recipes, Vocabulary vocabulary, RandomSource random, bool isFrugal)
    {
        (this.recipes, this.random, terms) = (recipes, random, new(vocabulary, random));
        unifier = new((hole, scope) => hole switch
        {
            { IsVariable: true } => terms.NextVariable(hole.Sort, scope),
            { Literals: { } family } => Array.FindAll(vocabulary.Leaves(hole.Sort), leaf => leaf.Head == family) is { Length: > 0 } samples ? random.Pick(samples) : null,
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

    /// <summary>With room to grow, rules that have subterms come first. With none, leaves do, and then rules that simplify the type.</summary>
    private static long Weight(Recipe recipe, int size, int scopeSize) => recipe.BranchCount switch
    {
        0 => (size > 1 ? 10L : 1_000_000L) * (recipe.IsVariable ? 1 + Math.Min(2 * scopeSize, 6) : 1),
        var count when count < size => 400,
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

        var taste = TasteFor(judgment, choices.Length);
        var weights = new long[choices.Length];
        for (var i = 0; i < weights.Length; i++)
        {
            weights[i] = MayUnify(choices[i].Conclusion, arguments) ? Weight(choices[i], size, scope.Length) * taste[i] : 0;
        }

        for (var (mark, branches) = (unifier.Mark, 0); fuel >= 0 && random.Weighted(weights) is >= 0 and var index; weights[index] = 0)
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
        for (var (i, branch) = (0, 0); i < recipe.Steps.Length; i++)
        {
            var holds = recipe.Steps[i] is StatementPremise { Statement: var statement }
                ? Derive(statement.Judgment, Instances(statement), Math.Min(size - 1, 1) + (recipe.IsBranch[i] ? shares[branch++] : size > 1 ? random.Next(3) : 0), scope)
                : conditions.Meet(recipe.Steps[i].Map(Instance), scope);
            if (!holds)
            {
                return false;
            }
        }

        return true;

        Term Instance(Term pattern) => recipe.Instantiate(pattern, holes);

        Term[] Instances(Statement statement)
        {
            var instances = new Term[statement.Arguments.Count];
            for (var i = 0; i < instances.Length; i++)
            {
                instances[i] = Instance((Term)statement.Arguments[i]!);
            }

            return instances;
        }
    }
}
