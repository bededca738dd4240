namespace Semantics;

/// <summary>The hypotheses of the substitution lemma: <c>Γ, x : S ⊢ t : T</c> and <c>Γ ⊢ s : S</c>.</summary>
internal sealed record SubstitutionCase(TypedTerm Target, Variable Variable, TypedTerm Value)
{
    public static Generator<SubstitutionCase> Generator(TermGenerators generators)
    {
        var typed = generators.Typed;
        return new(Next) { Shrink = item => Simpler(item).OfType<SubstitutionCase>(), Size = item => item.Target.Term.Size + item.Value.Size };

        SubstitutionCase? Next(RandomSource random, int size)
        {
            var variable = random.Pick(generators.Vocabulary.Names(typed.Sort));
            return typed.Next(random, 1 + (size / 4), generators.NextContext(random), null) is { } value
                && typed.Next(random, size - (size / 4), value.Context!.Bind(variable, value.Type!), null) is { } target
                ? new(target, variable, value)
                : null;
        }

        IEnumerable<SubstitutionCase?> Simpler(SubstitutionCase item) =>
            typed.Shrink(item.Target.Term, item.Target.Context, null).Select(target => (SubstitutionCase?)(item with { Target = target }))
                .Concat(typed.Shrink(item.Value.Term, item.Value.Context, null).Select(value => WithValue(item, value)))
                .Concat(generators.SimplerContexts(item.Value.Context).Select(context => WithValue(item, typed.Check(item.Value.Term, context))));

        SubstitutionCase? WithValue(SubstitutionCase item, TypedTerm? value) =>
            value is not null && typed.Check(item.Target.Term, value.Context!.Bind(item.Variable, value.Type!)) is { } target ? new(target, item.Variable, value) : null;
    }

    public override string ToString() => $"{Target}, with {Variable} := {Value.Term}";
}
