namespace Semantics;

/// <summary>
/// The generators that follow from a language's signature and rules. Literals are their family's samples. Variables have
/// a few names, so they often shadow each other; those that no operator binds may occur free in any term. Safe to share between threads.
/// </summary>
public sealed class TermGenerators
{
    /// <summary>How many of the smallest terms are searched for well-typed ones.</summary>
    private const int SmallTermsChecked = 5_000;

    private readonly TermLanguage language;
    private readonly TermEnumeration enumeration;

    internal TermGenerators(TermLanguage language)
    {
        this.language = language;
        Vocabulary = new(language.Signature, language.Programs);
        (enumeration, Shrinker) = (new(Vocabulary), new(Vocabulary));
    }

    internal Vocabulary Vocabulary { get; }

    internal TermShrinker Shrinker { get; }

    internal TypedTerms Typed => field ??= new(language, language.Required(language.Typing, nameof(language.Typing)), Vocabulary);

    /// <summary>Every term of exactly this size, lazily, and only one of any that are α-equivalent.</summary>
    /// <param name="size">The number of nodes, from 1 to 100.</param>
    /// <param name="sort">The sort, if not that of programs.</param>
    /// <param name="free">The variables that may be free.</param>
    public IEnumerable<Term> Enumerate(int size, Sort? sort = null, IEnumerable<Variable>? free = null)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(size);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(size, TermEnumeration.LargestSize);
        return enumeration.OfSize(sort ?? language.Programs, size, [.. free ?? []]);
    }

    /// <summary>Terms made with no regard to types.</summary>
    /// <param name="sort">The sort, if not that of programs.</param>
    /// <param name="free">The variables that may be free.</param>
    public Generator<Term> Terms(Sort? sort = null, IEnumerable<Variable>? free = null)
    {
        Variable[] scope = [.. free ?? []];
        return new((random, size) => new RandomTerms(Vocabulary, random).Next(sort ?? language.Programs, size, scope))
        {
            Shrink = term => Shrinker.Shrink(term, scope),
            Smallest = enumeration.Ascending(sort ?? language.Programs, scope),
        };
    }

    /// <summary>
    /// Well-typed terms, made by building random derivations. Some are then run for a few steps, which puts values where
    /// rules look for them. They stay well typed as they shrink.
    /// </summary>
    /// <param name="context">The context, if not the empty one.</param>
    /// <param name="type">The type, if any will not do.</param>
    /// <exception cref="InvalidOperationException">The language has no typing judgment.</exception>
    public Generator<Term> WellTyped(Context? context = null, Term? type = null)
    {
        if (type is not null && (type.IsPattern || type.Sort != Typed.Types))
        {
            throw new ArgumentException($"{Display.Quoted(type)} is not a type of {language}.", nameof(type));
        }

        return context is not null && context.Sort != Typed.Contexts
            ? throw new ArgumentException($"The typing judgment of {language} takes no context of this sort.", nameof(context))
            : WellTyped(context, type, advances: true);
    }

    /// <summary>Well-typed terms in random contexts, with their types and derivations. The context shrinks with the term.</summary>
    /// <exception cref="InvalidOperationException">The language has no typing judgment.</exception>
    public Generator<TypedTerm> Typings() => new((random, size) => Typed.Next(random, size, NextContext(random), null))
    {
        Shrink = typed => SimplerContexts(typed.Context).Select(context => Typed.Check(typed.Term, context)).OfType<TypedTerm>().Concat(Typed.Shrink(typed.Term, typed.Context, null)),
        Size = typed => typed.Size,
        Smallest = SmallestTyped(Typed.Contexts?.Empty, null),
    };

    /// <summary>
    /// Programs of every kind, for claims about all of them: closed, open, and, if there is a typing judgment, well typed
    /// half the time, since few others run for long.
    /// </summary>
    public Generator<Term> Programs()
    {
        Variable[] free = [.. Vocabulary.Names(language.Programs).Take(2)];
        return new((random, size) =>
            (language.Typing is not null && Typed.Sort == language.Programs && random.OneIn(2) ? Typed.Next(random, size, null, null)?.Term : null)
            ?? new RandomTerms(Vocabulary, random).Next(language.Programs, size, random.OneIn(4) ? free : []))
        {
            Shrink = term => Shrinker.Shrink(term, []),
            Smallest = enumeration.Ascending(language.Programs, []),
        };
    }

    /// <summary>Closed, well-typed terms as they are made, for checks that run them anyway.</summary>
    internal Generator<Term> WellTypedStarts() => WellTyped(null, null, advances: false);

    internal Context? NextContext(RandomSource random) => Typed.Contexts is { } sort ? new RandomTerms(Vocabulary, random).NextContext(sort, 4, []) : null;

    internal IEnumerable<Context> SimplerContexts(Context? context) => context is null ? [] : Shrinker.Shrink(context, []).OfType<Context>();

    private Generator<Term> WellTyped(Context? context, Term? type, bool advances)
    {
        return new(Next)
        {
            Shrink = term => Typed.Shrink(term, context, type).Select(typed => typed.Term),
            Smallest = SmallestTyped(context, type).Select(typed => typed.Term),
        };

        Term? Next(RandomSource random, int size) => Typed.Next(random, size, context, type)?.Term is not { } term ? null
            : advances && random.OneIn(2) ? Typed.Advanced(term, random, context, type)
            : term;
    }

    private IEnumerable<TypedTerm> SmallestTyped(Context? context, Term? type) =>
        enumeration.Ascending(Typed.Sort, context.Variables()).Take(SmallTermsChecked).Select(term => Typed.Check(term, context, type)).OfType<TypedTerm>();
}
