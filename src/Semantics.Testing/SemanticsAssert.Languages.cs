namespace Semantics.Testing;

// The same assertions, about programs that are given as text.
public static partial class SemanticsAssert
{
    /// <summary>Asserts that a program has a type in the empty context, and gives the derivation.</summary>
    public static Derivation HasType(TermLanguage language, string program, string type, Limits? limits = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(language);
        var typeSort = OutputSort(language.Typing) ?? throw new InvalidOperationException($"The language {language} has no typing judgment with an output.");
        var (term, wanted) = (Read(language, language.Programs, program, limits, cancellation), Read(language, typeSort, type, limits, cancellation));
        var result = language.CheckType(term, wanted, null, limits, cancellation);
        return result.Succeeded ? result.Value : throw Failed($"Expected {Quoted(term)} to have type {Quoted(wanted)}.", result);
    }

    /// <summary>Asserts that a program has no type in the empty context, and gives the error that says why. A syntax error fails the assertion.</summary>
    public static Diagnostic HasNoType(TermLanguage language, string program, Limits? limits = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(language);
        return DoesNotDerive(language.DeriveType(Read(language, language.Programs, program, limits, cancellation), null, limits, cancellation));
    }

    /// <summary>Asserts that one of the steps from a program leads to the state <paramref name="to"/>, and gives that step.</summary>
    public static Step<Term> StepsTo(TermLanguage language, string program, string to, Limits? limits = null, CancellationToken cancellation = default)
    {
        var start = Start(language, program, limits, cancellation);
        return StepsTo(language.Transitions, start, Read(language, start.Sort, to, limits, cancellation), limits, cancellation);
    }

    /// <summary>Asserts that a program ends in the final state <paramref name="value"/>. It is not type checked.</summary>
    public static void EvaluatesTo(TermLanguage language, string program, string value, Limits? limits = null, CancellationToken cancellation = default)
    {
        if (language is { Step: null, BigStep: { } bigStep })
        {
            var (term, wanted) = (Read(language, language.Programs, program, limits, cancellation), Read(language, OutputSort(bigStep)!, value, limits, cancellation));
            var result = language.DeriveBigStep(term, limits, cancellation);
            if (!result.Succeeded || !wanted.Equals(result.Value.Conclusion.Output))
            {
                throw Failed($"Expected {Quoted(term)} to evaluate to {Quoted(wanted)}.", result);
            }

            return;
        }

        var start = Start(language, program, limits, cancellation);
        EvaluatesTo(language.Transitions, start, Read(language, start.Sort, value, limits, cancellation), limits, cancellation);
    }

    /// <summary>Asserts that a program is not final and has no step, and gives the error that says why.</summary>
    public static Diagnostic IsStuck(TermLanguage language, string program, Limits? limits = null, CancellationToken cancellation = default)
    {
        var start = Start(language, program, limits, cancellation);
        return IsStuck(language.Transitions, start, limits, cancellation);
    }

    /// <summary>Asserts that the run of a program ends in a stuck state, and gives the error that says why.</summary>
    public static Diagnostic GetsStuck(TermLanguage language, string program, Limits? limits = null, CancellationToken cancellation = default)
    {
        var start = Start(language, program, limits, cancellation);
        return GetsStuck(language.Transitions, start, limits, cancellation);
    }

    private static Sort? OutputSort(Judgment? judgment) => judgment?.Positions.LastOrDefault(position => !position.IsInput)?.Sort;

    private static Term Start(TermLanguage language, string program, Limits? limits, CancellationToken cancellation)
    {
        ArgumentNullException.ThrowIfNull(language);
        var term = Read(language, language.Programs, program, limits, cancellation);
        return language.Start?.Invoke(term) ?? term;
    }

    private static Term Read(TermLanguage language, Sort sort, string text, Limits? limits, CancellationToken cancellation)
    {
        var result = language.Parse(sort, text, limits, cancellation);
        return result.Succeeded ? result.Value : throw Failed($"{Quoted(text)} cannot be read in {language}.", result);
    }
}
