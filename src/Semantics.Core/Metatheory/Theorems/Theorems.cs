namespace Semantics;

/// <summary>
/// The usual theorems about a language, as properties to test. Those that take a <see cref="TermLanguage"/> make their
/// own cases unless they are given some, and throw <see cref="InvalidOperationException"/> if it lacks a judgment that they need.
/// </summary>
public static partial class Theorems
{
    /// <summary>Each ready property that the language has the judgments for. Canonical forms are not among them, since only the author knows the forms.</summary>
    /// <param name="language">The language.</param>
    /// <param name="terminates">Whether to claim termination.</param>
    /// <param name="mayBeStuck">The exceptions to progress.</param>
    public static IReadOnlyList<Property> Standard(TermLanguage language, bool terminates = true, Func<Failure, bool>? mayBeStuck = null)
    {
        ArgumentNullException.ThrowIfNull(language);
        var hasSteps = language is { Step: not null, Values: not null };
        var typed = language.Typing is null ? null : language.Generators.Typed;
        (bool Applies, Func<Property> Make)[] all =
        [
            (hasSteps || HasOnlyBigSteps(language), () => Determinism(language)),
            (hasSteps, () => ValuesAreNormalForms(language)),
            (hasSteps, () => UniqueNormalForms(language)),
            (hasSteps && terminates, () => Termination(language)),
            ((hasSteps || HasOnlyBigSteps(language)) && typed is not null, () => Progress(language, mayBeStuck)),
            (hasSteps && typed is not null && TypesStates(language), () => Preservation(language)),
            (typed?.Types is not null, () => UniqueTypes(language)),
            (typed?.Contexts is not null, () => Weakening(language)),
            (typed is not null && HasSubstitution(typed), () => Substitution(language)),
            (hasSteps && language.BigStep is not null, () => BigStepsAgree(language)),
            (true, () => PrintThenParse(language)),
        ];
        return [.. all.Where(each => each.Applies).Select(each => each.Make())];
    }

    /// <summary>A program, and each state that it reaches, has at most one successor. With big steps alone, a program has at most one result.</summary>
    public static Property Determinism(TermLanguage language, Generator<Term>? programs = null)
    {
        var cases = programs ?? Given(language).Generators.Programs();
        if (!HasOnlyBigSteps(language))
        {
            return Steps(language).Determinism(cases).Firing(language, language.Step);
        }

        var property = Property.ForAll("determinism", cases, (program, trial) => BigStepChecks.Determinism(language, program, trial));
        return property.Firing(language, language.BigStep) with { Claim = "If t ⇓ v1 and t ⇓ v2, then v1 = v2." };
    }

    /// <summary>A value takes no step.</summary>
    public static Property ValuesAreNormalForms(TermLanguage language, Generator<Term>? programs = null) =>
        Steps(language).ValuesAreNormalForms(programs ?? language.Generators.Programs(), value => language.Rules.DeriveAll(language.Values![value]).Take(1));

    /// <summary>A closed term that takes no step is a value. It is false of most languages: that is what types are for.</summary>
    public static Property NormalFormsAreValues(TermLanguage language, Generator<Term>? programs = null) =>
        Steps(language).NormalFormsAreValues(programs ?? language.Generators.Terms());

    /// <summary>All the runs of a program that end, end in one state.</summary>
    public static Property UniqueNormalForms(TermLanguage language, Generator<Term>? programs = null) =>
        Steps(language).UniqueNormalForms(programs ?? language.Generators.Programs()).Firing(language, language.Step);

    /// <summary>A program's run ends within <see cref="Limits.MaxSteps"/>. If the language checks types before it evaluates, the claim is for well-typed programs.</summary>
    public static Property Termination(TermLanguage language, Generator<Term>? programs = null) =>
        Steps(language).Termination(programs ?? Evaluated(language)).Firing(language, language.Step);

    /// <summary>A closed, well-typed term is a value or takes a step. Where states have no types, or there are only big steps, no well-typed program gets stuck.</summary>
    /// <param name="language">The language.</param>
    /// <param name="mayBeStuck">Says, from why a term is stuck, whether it is a stated exception, such as a division by zero.</param>
    /// <param name="programs">The cases.</param>
    public static Property Progress(TermLanguage language, Func<Failure, bool>? mayBeStuck = null, Generator<Term>? programs = null)
    {
        if (HasOnlyBigSteps(language))
        {
            var property = Property.ForAll("progress", programs ?? language.Generators.WellTypedStarts(), (program, trial) => BigStepChecks.Progress(language, program, trial, mayBeStuck));
            return property.Firing(language, language.Typing, language.BigStep) with { Claim = "A closed, well-typed term has a result, or runs on." };
        }

        var (steps, typing) = (Steps(language), new TypingChecks(language));
        return steps.Progress(programs ?? language.Generators.WellTypedStarts(), Typing, mayBeStuck).Firing(language, language.Typing, language.Step);

        Derivation[]? Typing(Term program, Term state, Trial trial) => typing.Derive(TypesStates(language) ? state : program, null, null, trial) is { } derivation ? [derivation] : null;
    }

    /// <summary>A step keeps the type of a term, in any context.</summary>
    public static Property Preservation(TermLanguage language, Generator<TypedTerm>? typings = null)
    {
        Steps(language);
        return TypesStates(language)
            ? OfTypings("preservation", "If Γ ⊢ t : T and t → t', then Γ ⊢ t' : T.", language, typings, checks => checks.Preservation).Firing(language, language.Typing, language.Step)
            : throw new InvalidOperationException($"The typing judgment of {language} is not about its states, so a step has no type to preserve.");
    }

    /// <summary>A term has at most one type in a context.</summary>
    public static Property UniqueTypes(TermLanguage language, Generator<TypedTerm>? typings = null) =>
        OfTypings("unique types", "If Γ ⊢ t : T1 and Γ ⊢ t : T2, then T1 = T2.", language, typings, checks => checks.UniqueTypes);

    /// <summary>A term has at most one typing derivation in a context.</summary>
    public static Property UniqueDerivations(TermLanguage language, Generator<TypedTerm>? typings = null) =>
        OfTypings("unique derivations", "A term has at most one typing derivation in a context.", language, typings, checks => checks.UniqueDerivations);

    /// <summary>A closed value has a form that goes with its type.</summary>
    /// <param name="language">The language.</param>
    /// <param name="isCanonical">Says whether a value, the first argument, has a form for a type, the second.</param>
    /// <param name="programs">Programs whose values are the cases.</param>
    public static Property CanonicalForms(TermLanguage language, Func<Term, Term, bool> isCanonical, Generator<Term>? programs = null)
    {
        ArgumentNullException.ThrowIfNull(isCanonical);
        Steps(language);
        var checks = TypesStates(language) ? new TypingChecks(language) : throw new InvalidOperationException($"The typing judgment of {language} is not about its values.");
        var property = Property.ForAll("canonical forms", programs ?? language.Generators.WellTypedStarts(), (program, trial) => checks.CanonicalForms(program, trial, isCanonical));
        return property with { Claim = "A closed value has a form that goes with its type." };
    }

    /// <summary>A new variable in the context changes no type.</summary>
    public static Property Weakening(TermLanguage language, Generator<TypedTerm>? typings = null) => Given(language).Generators.Typed.Contexts is not null
        ? OfTypings("weakening", "If Γ ⊢ t : T and x is not in Γ, then Γ, x : S ⊢ t : T.", language, typings, checks => checks.Weakening)
        : throw new InvalidOperationException($"The typing judgment of {language} has no context to weaken.");

    /// <summary>Putting a term for a variable of its type changes no type.</summary>
    public static Property Substitution(TermLanguage language)
    {
        var cases = HasSubstitution(Given(language).Generators.Typed)
            ? SubstitutionCase.Generator(language.Generators)
            : throw new InvalidOperationException($"The context of {language} does not give variables the types of terms.");
        var property = Property.ForAll("substitution", cases, new TypingChecks(language).Substitution);
        return property.Firing(language, language.Typing) with { Claim = "If Γ, x : S ⊢ t : T and Γ ⊢ s : S, then Γ ⊢ t[x := s] : T." };
    }

    /// <summary>Big steps give a program a value exactly when small steps reach it. So the big steps are deterministic too.</summary>
    public static Property BigStepsAgree(TermLanguage language, Generator<Term>? programs = null)
    {
        Steps(language);
        var big = language.Required(language.BigStep, nameof(language.BigStep));
        var property = Property.ForAll("big and small steps agree", programs ?? Evaluated(language), (program, trial) => AgreementChecks.BigAndSmallSteps(language, program, trial));
        return property.Firing(language, big, language.Step) with { Claim = "t ⇓ v if and only if t →* v." };
    }

    /// <summary>Two sets of step rules for one syntax give a program the same value, or both give none. By default programs are well typed, if there are types.</summary>
    public static Property StrategiesAgree(TermLanguage language, TermLanguage other, Generator<Term>? programs = null)
    {
        Steps(language);
        Steps(other);
        var cases = programs ?? (language.Typing is null ? language.Generators.Programs() : language.Generators.WellTypedStarts());
        var property = Property.ForAll("strategies agree", cases, (program, trial) => AgreementChecks.Strategies(language, other, program, trial));
        return property.Firing(language, language.Step) with { Claim = $"A program has the same value in {language} and in {other}." };
    }

    /// <summary>A printed term reads back as itself: in abstract form, and in concrete syntax if the parser was written for all its operators.</summary>
    public static Property PrintThenParse(TermLanguage language, Generator<Term>? terms = null) =>
        Property.ForAll("print then parse", terms ?? Given(language).Generators.Programs(), (term, trial) => AgreementChecks.PrintThenParse(language, term, trial)) with { Claim = ReadsBack };

    private static TermLanguage Given(TermLanguage language) => language ?? throw new ArgumentNullException(nameof(language));

    private static StepChecks<Term, Term> Steps(TermLanguage language) => new(Given(language).Transitions, language.StartOf) { StatesAreCases = language.Start is null };

    private static bool HasOnlyBigSteps(TermLanguage language) => Given(language) is { Step: null, BigStep: not null };

    private static bool TypesStates(TermLanguage language) => language.Start is null && language.Generators.Typed.Sort == language.Step!.Positions[0].Sort;

    private static bool HasSubstitution(TypedTerms typed) => typed.Contexts is { } contexts && contexts.Keys == typed.Sort && contexts.Values == typed.Types;

    /// <summary>The programs that the language would run.</summary>
    private static Generator<Term> Evaluated(TermLanguage language) => language is { Typing: not null, IsUntyped: false } ? language.Generators.WellTypedStarts() : language.Generators.Programs();

    private static Property OfTypings(string name, string claim, TermLanguage language, Generator<TypedTerm>? typings, Func<TypingChecks, Func<TypedTerm, Trial, CaseResult>> check) =>
        Property.ForAll(name, typings ?? Given(language).Generators.Typings(), check(new(language))).Firing(language, language.Typing) with { Claim = claim };

    /// <summary>Expects the rules of these judgments and of their premises to fire. Categories are left out: derivations do not show them.</summary>
    private static Property Firing(this Property property, TermLanguage language, params Judgment?[] judgments)
    {
        var reached = judgments.OfType<Judgment>().ToList();
        for (var i = 0; i < reached.Count; i++)
        {
            var premises = language.Rules.Compiled[reached[i]].Clauses.SelectMany(clause => clause.Form.Premises).OfType<StatementPremise>();
            reached.AddRange([.. premises.Select(premise => premise.Statement.Judgment).Where(judgment => judgment is not Category).Except(reached)]);
        }

        return property with { Rules = [.. language.Rules.Rules.Where(rule => reached.Contains(rule.Judgment)).Select(rule => rule.Name)] };
    }
}
