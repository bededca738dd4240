namespace Semantics;

/// <summary>Reads what fills one position of a statement: a term, by the language's parser, or a context.</summary>
internal sealed class PartReader(TermLanguage language, GradeOptions options)
{
    private static readonly string[] EmptyContexts = ["", "∅", "Ø", "ø", "⌀", "{}", "[]", "·", "⋅", "•", "."];

    /// <summary>A derivation repeats its contexts and its types on most lines.</summary>
    private readonly Dictionary<(Sort, string), Term> known = [];

    private long nodesRead;

    /// <summary>The sort of the states, for the positions of →*, which have none.</summary>
    public Sort States => language.Step?.Positions[0].Sort ?? language.Programs;

    public static Diagnostic Expected(string what, Stretch text) =>
        new(DiagnosticCodes.UnexpectedToken, $"expected {what}, but found {(text.IsEmpty ? "nothing" : Display.Quoted(text.Text))}", text.Span);

    /// <exception cref="DiagnosticException">It passed a limit.</exception>
    public Result<Term> Read(Sort sort, Stretch text)
    {
        options.Cancellation.ThrowIfCancellationRequested();
        var key = (sort, text.Text);
        if (known.TryGetValue(key, out var term))
        {
            return term;
        }

        var result = sort is ContextSort contexts ? ReadContext(contexts, text) : ReadTerm(sort, text);
        if (result.Succeeded)
        {
            known[key] = result.Value;
        }

        return result;
    }

    private Result<Term> ReadTerm(Sort sort, Stretch text)
    {
        var result = text.IsEmpty ? Expected(Display.WithArticle(sort.Name), text) : TermReading.Read(language, sort, text.Span, options.Limits, options.Cancellation);

        // A short numeral can be a large term, so the size of the source does not bound them.
        nodesRead += result.Succeeded ? result.Value.Size : 0;
        return nodesRead > options.Limits.MaxTermSize ? throw new DiagnosticException(LimitDiagnostics.TermSize(options.Limits) with { Span = text.Span })
            : result.Diagnostics is [{ Severity: Severity.Limit } limit] ? throw new DiagnosticException(limit)
            : result;
    }

    private Result<Term> ReadContext(ContextSort sort, Stretch text)
    {
        var (context, separator) = (sort.Empty, new Sign(sort.Separator));
        var entries = Entries(text.Chars is ['{' or '[', ..] && text.LastGroupStart() == text.Start ? text.Inside() : text, separator);
        foreach (var entry in entries.Skip(Array.IndexOf(EmptyContexts, entries[0].Text) >= 0 ? 1 : 0))
        {
            var (name, rest) = Named(entry, separator);
            if (rest is not { } value || Read(sort.Keys, name) is not { Succeeded: true, Value: Variable variable })
            {
                return Expected($"a variable, `{sort.Separator}` and its {sort.Values} in the {sort}", entry);
            }

            var term = Read(sort.Values, value);
            if (!term.Succeeded)
            {
                return term;
            }

            context = context.Bind(variable, term.Value);
        }

        return context;
    }

    /// <summary>Splits at each outermost comma that a name and the separator follow. Any other comma belongs to a term.</summary>
    private static List<Stretch> Entries(Stretch text, Sign separator)
    {
        var (entries, start) = (new List<Stretch>(), text.Start);
        foreach (var comma in text.Outermost().Where(offset => text[offset] == ',' && Named(text.From(offset + 1), separator).Value is not null))
        {
            entries.Add((text with { Start = start }).UpTo(comma));
            start = comma + 1;
        }

        return [.. entries, text.From(start)];
    }

    private static (Stretch Name, Stretch? Value) Named(Stretch entry, Sign separator)
    {
        var end = entry.Start;
        while (!char.IsWhiteSpace(entry[end]) && entry[end] != ',' && separator.EndAt(entry, end) < 0)
        {
            end++;
        }

        return (entry.UpTo(end), end > entry.Start && separator.EndAt(entry, entry.From(end).Start) is >= 0 and var after ? entry.From(after) : null);
    }
}
