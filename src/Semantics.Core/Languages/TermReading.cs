namespace Semantics;

/// <summary>Reads the programs of a <see cref="TermLanguage"/>, in its concrete syntax or in abstract form.</summary>
internal static class TermReading
{
    /// <summary>The text of each program, or the one diagnostic that says why there is none.</summary>
    public static IEnumerable<Result<SourceSpan>> Split(TermLanguage language, SourceText source, Limits limits)
    {
        ArgumentNullException.ThrowIfNull(source);
        return source.Text.Length > limits.MaxSourceBytes ? [LimitDiagnostics.SourceSize(limits)] : Programs();

        IEnumerable<Result<SourceSpan>> Programs()
        {
            var found = false;
            foreach (var program in language.Parser?.Split(source.All) ?? (string.IsNullOrWhiteSpace(source.Text) ? [] : [source.All]))
            {
                found = true;
                yield return program;
            }

            if (!found)
            {
                yield return new Diagnostic(DiagnosticCodes.NoProgram, "there is no program: the input is empty, or holds only comments", new(source, 0, 0));
            }
        }
    }

    /// <summary>Reads a term of a sort, or a program if the sort is null.</summary>
    public static Result<Term> Read(TermLanguage language, Sort? sort, SourceSpan text, Limits limits, CancellationToken cancellation)
    {
        var concrete = language.Parser?.Read(sort, text, limits, cancellation);
        if (concrete is { Succeeded: true } or { Diagnostics: [{ Severity: Severity.Limit }] })
        {
            return concrete;
        }

        var inAbstractForm = language.Signature.Parse(
            sort ?? language.Programs, text, limits, language.Parser is { } parser ? (partSort, part) => parser.Read(partSort, part, limits, cancellation) : null);

        // A keyword on its own would pass for a variable in abstract form.
        return inAbstractForm is { Succeeded: true, Value: not Variable } ? inAbstractForm
            : concrete is null ? ByNotations(language.Signature, sort ?? language.Programs, text, inAbstractForm, limits, cancellation)
            : !inAbstractForm.Succeeded && MeansAbstractForm(language, text, concrete.Diagnostics[0], inAbstractForm.Diagnostics[0]) ? inAbstractForm
            : concrete;
    }

    /// <summary>With no parser, the notations are the concrete syntax. Of two errors, that of the syntax that was read further counts.</summary>
    private static Result<Term> ByNotations(Signature signature, Sort sort, SourceSpan text, Result<Term> inAbstractForm, Limits limits, CancellationToken cancellation)
    {
        if (inAbstractForm.Diagnostics is [{ Severity: Severity.Limit }] || signature.Operators.All(each => each.Notation is null))
        {
            return inAbstractForm;
        }

        var read = NotationParser.Parse(signature, sort, text, limits, cancellation);
        return (read.Diagnostics, inAbstractForm.Diagnostics) switch
        {
            ([_, ..], []) => inAbstractForm,
            ([{ Code: DiagnosticCodes.UnexpectedToken } error], [var other]) when other.Code == DiagnosticCodes.IllFormed || other.Span?.Start > error.Span?.Start => inAbstractForm,
            _ => read,
        };
    }

    /// <summary>Whether a text that neither syntax reads starts as the abstract form does, and is read further as that.</summary>
    private static bool MeansAbstractForm(TermLanguage language, SourceSpan text, Diagnostic concrete, Diagnostic inAbstractForm) =>
        concrete.Code != DiagnosticCodes.IllFormed
        && language.Signature.Operators.Any(each => text.Source.Text.AsSpan(text.Start, text.Length).StartsWith(each.Name + (each is ILiteralOperator ? "[" : "("), StringComparison.Ordinal))
        && (inAbstractForm.Code == DiagnosticCodes.IllFormed || inAbstractForm.Span?.Start > concrete.Span?.Start);
}
