namespace Semantics;

/// <summary>The claims about the typing rules of a language whose rules are data.</summary>
internal sealed class TypingChecks(TermLanguage language)
{
    private const int DerivationsCompared = 20;

    private readonly TermGenerators generators = language.Generators;
    private readonly TypedTerms typed = language.Generators.Typed;

    /// <summary>The first derivation that a term has a type, or some type if that is null. Its rules count as fired.</summary>
    public Derivation? Derive(Term term, Context? context, Term? type, Trial trial) =>
        language.Rules.DeriveAll(typed.Goal(term, context, type), trial.Limits, trial.Cancellation).FirstOrDefault() is { } derivation ? trial.Cover(derivation) : null;

    public CaseResult Preservation(TypedTerm item, Trial trial)
    {
        var typing = trial.Cover(item.Derivation);
        var result = new StepChecks<Term, Term>(language.Transitions, term => term) { StatesAreCases = true }.AlongRun(item.Term, trial, (_, steps) =>
        {
            var before = typing;

            // The run goes on with the first step, so that is the typing to keep.
            foreach (var step in Enumerable.Reverse(steps))
            {
                if (Derive(step.To, item.Context, item.Type, trial) is not { } after)
                {
                    return Loses($"it steps to {Display.Quoted(step.To)}, which", step.To, item.Context, item.Type, [before, step.Derivation], trial);
                }

                typing = after;
            }

            return steps.Count > 0 ? CaseResult.Holds : CaseResult.Discard;
        });
        return result.Culprit is Term state ? result.At(typed.Check(state, item.Context, item.Type)) : result;
    }

    public CaseResult UniqueTypes(TypedTerm item, Trial trial) => AllDerivations(item.Term, item.Context, trial).FirstOrDefault(other => !Equals(other.Conclusion.Output, item.Type)) is { } second
        ? CaseResult.Fails($"it has both the type {Display.Quoted(item.Type)} and the type {Display.Quoted(second.Conclusion.Output)}", [item.Derivation, second])
        : CaseResult.Holds;

    public CaseResult UniqueDerivations(TypedTerm item, Trial trial) => AllDerivations(item.Term, item.Context, trial).FirstOrDefault(other => !other.Equals(item.Derivation)) is { } second
        ? CaseResult.Fails("it has two typing derivations", [item.Derivation, second])
        : CaseResult.Holds;

    public CaseResult CanonicalForms(Term program, Trial trial, Func<Term, Term, bool> isCanonical) =>
        new StepChecks<Term, Term>(language.Transitions, term => term) { StatesAreCases = true }.AlongRun(program, trial, (state, _) =>
            (language.Transitions.IsFinal(state) ? AllDerivations(state, null, trial).Where(typing => typing.Conclusion.Output is not null).ToList() : []) is not [_, ..] typings ? CaseResult.Discard
            : typings.Find(typing => !isCanonical(state, (Term)typing.Conclusion.Output!)) is not { } odd ? CaseResult.Holds
            : CaseResult.Fails($"{Display.Quoted(state)} is a value of type {Display.Quoted(odd.Conclusion.Output)}, but not of a form given for that type", [odd]));

    /// <summary>Adds each unused name in turn, also those that the term binds, with each of the simplest types.</summary>
    public CaseResult Weakening(TypedTerm item, Trial trial)
    {
        var (context, sort) = (item.Context!, typed.Contexts!);
        var names = generators.Vocabulary.Names(sort.Keys);
        var unused = names.Append(names[0].Fresh(names.Concat(context.Variables()))).Where(name => context[name.Name] is null);
        var types = generators.Terms(sort.Values).Smallest.Take(3).ToList();
        foreach (var (name, index) in types.Count == 0 ? [] : unused.Select((name, index) => (name, index)))
        {
            var added = types[(index + item.Size) % types.Count];
            var larger = context.Bind(name, added);
            if (Derive(item.Term, larger, item.Type, trial) is null)
            {
                return Loses($"with `{name} {sort.Separator} {added}` added to the context, it", item.Term, larger, item.Type, [item.Derivation], trial);
            }
        }

        return types.Count > 0 ? CaseResult.Holds : CaseResult.Discard;
    }

    public CaseResult Substitution(SubstitutionCase item, Trial trial)
    {
        var result = item.Target.Term.With(item.Variable, item.Value.Term);
        Derivation[] given = [trial.Cover(item.Target.Derivation), trial.Cover(item.Value.Derivation)];
        return Derive(result, item.Value.Context, item.Target.Type, trial) is null
            ? Loses($"the substitution gives {Display.Quoted(result)}, which", result, item.Value.Context, item.Target.Type, given, trial)
            : CaseResult.Holds;
    }

    private IEnumerable<Derivation> AllDerivations(Term term, Context? context, Trial trial) =>
        language.Rules.DeriveAll(typed.Goal(term, context), trial.Limits, trial.Cancellation).Take(DerivationsCompared).Select(trial.Cover);

    /// <summary>The failure of a term that should have had a type, with the type that it has instead or the reason why it has none.</summary>
    private CaseResult Loses(string subject, Term term, Context? context, Term? type, Derivation[] evidence, Trial trial) =>
        language.Rules.Derive(typed.Goal(term, context), trial.Limits, trial.Cancellation) switch
        {
            { Succeeded: true, Value: var other } => CaseResult.Fails($"{subject} has type {Display.Quoted(other.Conclusion.Output)}, not {Display.Quoted(type)}", [.. evidence, other]),
            var rejected => CaseResult.Fails($"{subject} is not well typed", evidence, rejected.Failure),
        };
}
