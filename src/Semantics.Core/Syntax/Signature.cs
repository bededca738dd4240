namespace Semantics;

/// <summary>The operators of a language. It reads the abstract form, so a language can start with no grammar. Immutable.</summary>
public sealed class Signature
{
    /// <summary>Gathers operators. Two may share a name if their arguments or sorts differ.</summary>
    public Signature(params IEnumerable<Operator> operators) => Operators = [.. operators.SelectMany(each => each.Members ?? [each]).Distinct()];

    /// <summary>The operators, in the order given.</summary>
    public IReadOnlyList<Operator> Operators { get; }

    /// <summary>Reads a term of the given sort in abstract form, such as <c>let(num[1], x.suma(x, x))</c>.</summary>
    public Result<Term> Parse(Sort sort, SourceText source, Limits? limits = null)
    {
        ArgumentNullException.ThrowIfNull(sort);
        ArgumentNullException.ThrowIfNull(source);
        return Parse(sort, source.All, limits ?? Limits.Default);
    }

    internal Result<Term> Parse(Sort sort, SourceSpan text, Limits limits, Func<Sort, SourceSpan, Result<Term>?>? readConcrete = null)
    {
        try
        {
            return new AbstractFormResolver(this, readConcrete).Resolve(new AbstractFormReader(text, limits, mixed: readConcrete is not null).Read(), sort);
        }
        catch (DiagnosticException exception)
        {
            return exception.Diagnostic;
        }
    }
}
