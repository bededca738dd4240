namespace Semantics;

/// <summary>Reads a statement of any of a language's judgments.</summary>
internal sealed class StatementReader(IEnumerable<Judgment> judgments, PartReader parts)
{
    private readonly NotationReader[] readers = [.. judgments.Select(judgment => new NotationReader(judgment, parts))];

    /// <summary>Reads a statement in its notation. The <paramref name="likely"/> judgment is tried first.</summary>
    public Result<Statement> Read(Stretch text, Judgment? likely = null)
    {
        // Of the errors, the one that is furthest on belongs to the judgment that was meant.
        Result<Statement>? best = null;
        foreach (var reader in readers.OrderByDescending(reader => reader.Judgment == likely))
        {
            if (reader.Read(text) is { } result && (result.Succeeded || best is null || result.Diagnostics[0].Span?.Start > best.Diagnostics[0].Span?.Start))
            {
                best = result;
            }

            if (best is { Succeeded: true })
            {
                return best;
            }
        }

        var forms = readers.Where(reader => likely is null ? reader.Judgment is not Category && reader.Judgment.Positions.All(position => position.Sort is not null) : reader.Judgment == likely);
        return best ?? PartReader.Expected($"a statement of the form {Display.Alternatives([.. forms.Select(reader => $"`{reader.Form}`")])}", text);
    }

    /// <summary>Reads a statement that is given as the name of its judgment and its arguments.</summary>
    public Result<Statement> Read(string judgment, Stretch[] arguments, Judgment? likely) =>
        readers.Where(reader => reader.Judgment.Name == judgment && reader.Judgment.Positions.Count == arguments.Length).OrderByDescending(reader => reader.Judgment == likely).FirstOrDefault()?.Read(arguments)
        ?? new Diagnostic(DiagnosticCodes.NoSuchJudgment, $"the language has no judgment {Display.Quoted(judgment)} with {Display.Count(arguments.Length, "position")}");
}
