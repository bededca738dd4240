namespace Semantics;

/// <summary>Makes, checks and shrinks the terms that a language's typing rules accept.</summary>
internal sealed class TypedTerms(TermLanguage language, Judgment typing, Vocabulary vocabulary)
{
    private const int Attempts = 5;

    /// <summary>How often a sketch is filled at random, since the fault may need two of its types to differ, or to agree.</summary>
    private const int RepairsOfWhole = 16, RepairsOfChange = 3;

    private readonly TermShrinker shrinker = new(vocabulary);
    private readonly Dictionary<Judgment, Recipe[]> recipes = language.Rules.Compiled.Clauses
        .GroupBy(clause => clause.Judgment)
        .ToDictionary(clauses => clauses.Key, clauses => clauses.Select(clause => new Recipe(clause)).ToArray());

    /// <summary>The sort of the terms that have types.</summary>
    public Sort Sort { get; } = typing.Positions[typing.Subject].Sort!;

    /// <summary>The sort of types, or null where terms are only well formed.</summary>
    public Sort? Types { get; } = typing.Outputs is [.., var last] ? typing.Positions[last].Sort : null;

    /// <summary>The sort of the context of variables. Any other context of the judgment is left empty.</summary>
    public ContextSort? Contexts => field ??= typing.Inputs.Select(position => typing.Positions[position].Sort).OfType<ContextSort>().OrderBy(sort => sort.Keys != Sort).FirstOrDefault();

    /// <summary>The statement that a term has a type, or some type if that is null.</summary>
    public Statement Goal(Term term, Context? context, Term? type = null)
    {
        var goal = TermLanguage.Goal(typing, term, context);
        if (type is null)
        {
            return goal;
        }

        object?[] arguments = [.. goal.Arguments];
        arguments[typing.Outputs[^1]] = type;
        return typing[arguments];
    }

    /// <summary>The first typing of a term, or null if it has none that can be found quickly.</summary>
    public TypedTerm? Check(Term term, Context? context, Term? type = null)
    {
        try
        {
            return language.Rules.DeriveAll(Goal(term, context, type), TestOptions.DefaultLimits).FirstOrDefault() is { } derivation ? new(context, derivation) : null;
        }
        catch (DiagnosticException)
        {
            return null;
        }
    }

    public TypedTerm? Next(RandomSource random, int size, Context? context, Term? type)
    {
        // Annotations take no share of the size, so a term can come out far too large.
        TypedTerm? smallest = null;
        for (var attempt = 0; attempt < Attempts && !(smallest?.Term.Size <= (2L * size) + 10); attempt++)
        {
            // Left open, the type would often be that of a function, whose body never runs.
            var aim = type ?? (attempt == 0 && Types is not null && vocabulary.Leaves(Types) is { Length: > 0 } basic && !random.OneIn(3) ? random.Pick(basic) : null);
            if (Fill(new Hole(Sort), random, size, context, aim, isFrugal: false) is { } typed && !(smallest?.Term.Size <= typed.Term.Size))
            {
                smallest = typed;
            }
        }

        return smallest;
    }

    /// <summary>The term some steps later, if it is then still well typed and no larger, or else the term.</summary>
    public Term Advanced(Term term, RandomSource random, Context? context, Term? type)
    {
        if (language is not { Step.Positions: [{ Sort: var states }, ..], Start: null } || states != Sort)
        {
            return term;
        }

        var later = term;
        try
        {
            for (var steps = 1 + random.Next(1 + (term.Size / 4)); steps > 0 && Successor(later) is { } next; steps--)
            {
                later = next;
            }
        }
        catch (DiagnosticException)
        {
            return term;
        }

        return later.Size <= term.Size && Check(later, context, type) is not null ? later : term;

        Term? Successor(Term state) => language.Rules.DeriveAll(language.Step[state], TestOptions.DefaultLimits).FirstOrDefault()?.Conclusion.Output as Term;
    }

    /// <summary>Simpler well-typed terms: first those that one change gives, then those that need new annotations after it.</summary>
    public IEnumerable<TypedTerm> Shrink(Term term, Context? context, Term? type)
    {
        var scope = context.Variables();
        var changes = shrinker.Changes(term, scope);
        var direct = changes.Where(changed => shrinker.IsSimpler(changed, term)).Select(changed => Check(changed, context, type));
        var repaired =
            from changed in changes.Where(changed => changed.Size <= term.Size).Prepend(term)
            from erasesLeaves in (bool[])[false, true]
            let sketch = Sketch(changed, [.. shrinker.Escaped(changed, scope)], erasesLeaves)
            where sketch.IsPattern
            from seed in Enumerable.Range(0, ReferenceEquals(changed, term) ? RepairsOfWhole : RepairsOfChange)
            select Fill(sketch, new(seed + ((long)changed.Size << 8)), 1, context, type, isFrugal: true);
        return direct.OfType<TypedTerm>().Concat(repaired.OfType<TypedTerm>().Where(typed => shrinker.IsSimpler(typed.Term, term)).DistinctBy(typed => typed.Term));
    }

    /// <summary>The term with holes for its annotations and its escaped variables, and for its constants too if asked.</summary>
    private Term Sketch(Term term, Variable[] escaped, bool erasesLeaves)
    {
        if (!StackGuard.HasRoom)
        {
            return StackGuard.OnNewStack(() => Sketch(term, escaped, erasesLeaves));
        }

        return term switch
        {
            Binder(var variable, var body) => variable.Dot(Sketch(body, Array.FindAll(escaped, other => !other.Is(variable)), erasesLeaves)),
            Variable variable => escaped.Contains(variable) ? new Hole(term.Sort) : term,
            Context => term,
            _ when (term.Sort == Types && Types != Sort) || (erasesLeaves && term.ChildCount == 0) => new Hole(term.Sort),
            _ => term.WithChildren([.. Enumerable.Range(0, term.ChildCount).Select(index => Sketch(term.Child(index), escaped, erasesLeaves))]),
        };
    }

    private TypedTerm? Fill(Term subject, RandomSource random, int size, Context? context, Term? type, bool isFrugal)
    {
        Term[] arguments = [.. Goal(subject, context, type).Arguments.Select((argument, position) => argument as Term ?? new Hole(typing.Positions[position].Sort!))];
        try
        {
            var sampler = new DerivationSampler(language.Rules, recipes, vocabulary, random, isFrugal);
            return sampler.Sample(typing, arguments, size, context.Variables()) is { } term ? Check(term, context, type) : null;
        }
        catch (DiagnosticException)
        {
            return null;
        }
    }
}
