namespace Semantics;

/// <summary>The meanings of <see cref="Term.With(Term, Term)"/>: substitution, extension of a context, or a pattern for either.</summary>
internal static class Replacements
{
    public static Term Apply(Term target, ReadOnlySpan<(Term Variable, Term Value)> pairs)
    {
        var isPattern = target.IsPattern;
        foreach (var (variable, value) in pairs)
        {
            ArgumentNullException.ThrowIfNull(variable);
            ArgumentNullException.ThrowIfNull(value);
            isPattern |= variable.IsPattern || value.IsPattern;
        }

        if (isPattern)
        {
            return new WithPattern(target, pairs.ToArray());
        }

        var checkedPairs = new (Variable Variable, Term Value)[pairs.Length];
        for (var i = 0; i < pairs.Length; i++)
        {
            var (variable, value) = pairs[i];
            checkedPairs[i] = Misfit(target, variable, value) is { } misfit ? throw new ArgumentException(misfit, nameof(pairs)) : ((Variable)variable, value);
        }

        return target is Context context
            ? checkedPairs.Aggregate(context, (extended, pair) => extended.Bind(pair.Variable, pair.Value))
            : Substitution.Apply(target, checkedPairs);
    }

    /// <summary>Why <paramref name="variable"/> cannot be given <paramref name="value"/> in the target, or null if it can.</summary>
    public static string? Misfit(Term target, Term variable, Term value)
    {
        var context = target.Sort as ContextSort;
        Valence wanted = context?.Values ?? variable.Sort;
        return variable is not (Variable or Metavariable { IsVariable: true }) ? $"{Display.Quoted(variable)} is not a variable"
            : context is not null && variable.Sort != context.Keys ? $"the variables of {Display.WithArticle(context.Name)} have sort {context.Keys}, but {variable} has sort {variable.Sort}"
            : !wanted.Admits(value) ? $"the term for {variable} must have sort {wanted}, but {Display.Quoted(value)} has sort {Valence.Of(value)}"
            : null;
    }
}
