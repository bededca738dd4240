namespace Semantics;

/// <summary>How a diagnostic bears on the result.</summary>
public enum Severity
{
    /// <summary>The program was rejected, got stuck or failed.</summary>
    Error,

    /// <summary>The result stands.</summary>
    Warning,

    /// <summary>Work stopped at a limit or in a cycle, so there is no result.</summary>
    Limit,
}

/// <summary>Something to tell the author of a program.</summary>
/// <param name="Code">A stable code, such as <c>SYN001</c>.</param>
/// <param name="Message">What is wrong, in plain words.</param>
/// <param name="Span">Where, if there is a place.</param>
/// <param name="Severity">How it bears on the result.</param>
public sealed record Diagnostic(string Code, string Message, SourceSpan? Span = null, Severity Severity = Severity.Error)
{
    /// <summary>The rule that could not be applied, if any.</summary>
    public string? Rule { get; init; }

    /// <summary>Further lines, such as a suggestion or a call stack.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>A term or any other value in backticks, cut short enough to stand in a message.</summary>
    public static string Quote(object? value) => Display.Quoted(value);

    /// <summary>The heading, then the source line with the span underlined, then the notes.</summary>
    public string Format()
    {
        var lines = new List<string> { ToString() };
        if (Span is not null)
        {
            lines.AddRange(SourceExcerpt.Underline(Span));
        }

        lines.AddRange(Notes.Select(note => "  note: " + SourceExcerpt.Visible(note)));
        return string.Join('\n', lines);
    }

    /// <summary>The same text, with signs such as <c>|-</c> and <c>-&gt;</c> if <paramref name="ascii"/> is set. The source line stays as it is.</summary>
    public string Format(bool ascii)
    {
        // A message about one stray sign must show that sign.
        return !ascii || (Span is { Length: 1 } && !char.IsAscii(Span.Text[0])) ? Format() : (this with { Message = Spelled(Message), Notes = [.. Notes.Select(Spelled)] }).Format();

        string Spelled(string text) => AsciiSigns.About(text, Span?.Source.Text ?? "");
    }

    /// <summary>The heading: <c>file(line,column): error CODE: message</c>.</summary>
    public override string ToString() =>
        SourceExcerpt.Visible($"{(Span is null ? "" : $"{Span}: ")}{(Severity == Severity.Warning ? "warning" : "error")} {Code}: {Message}");

    /// <summary>Compares every member, the notes by their text.</summary>
    public bool Equals(Diagnostic? other) =>
        other is not null
        && (Code, Message, Span, Severity, Rule) == (other.Code, other.Message, other.Span, other.Severity, other.Rule)
        && Notes.SequenceEqual(other.Notes);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Code, Message, Span);

    /// <summary>This diagnostic, at <paramref name="span"/> if it has no place of its own.</summary>
    internal Diagnostic OrAt(SourceSpan? span) => Span is null ? this with { Span = span } : this;
}
