namespace Semantics;

/// <summary>Where a line, a state or a node was written, and what to call it.</summary>
internal sealed record LinePlace(SourceSpan Span, string Label, int? Line = null)
{
    public static LinePlace OfLine(Stretch text, int line) => new(text.Span, FormattableString.Invariant($"line {line}"), line);
}

/// <summary>A statement that an answer ends in. It is null if it cannot be read.</summary>
internal sealed record Claim(Statement? Statement, LinePlace Place);

/// <summary>One derivation or trace of a text.</summary>
internal sealed record Answer(Claim Conclusion)
{
    /// <summary>Other lines that nothing cites.</summary>
    public IReadOnlyList<Claim> LooseEnds { get; init; } = [];

    public bool IsTrace { get; init; }

    /// <summary>Whether it is a trace that comes back to an earlier state.</summary>
    public bool IsCycle { get; init; }
}

/// <summary>The readers and the checker for grading one text, and what has been found in it.</summary>
internal sealed class Marking
{
    public Marking(TermLanguage language, GradeOptions options)
    {
        (Language, Options) = (language, options);
        Checker = new DerivationChecker(language.Rules, language.Step).Start(options.Limits, options.Cancellation);
        Rules = new(Checker.Rules);
        Parts = new(language, options);
        Statements = new(Checker.Rules.Select(rule => rule.Judgment).Distinct(), Parts);
    }

    public TermLanguage Language { get; }

    public GradeOptions Options { get; }

    public InferenceChecker Checker { get; }

    public RuleNames Rules { get; }

    public PartReader Parts { get; }

    public StatementReader Statements { get; }

    public List<Mistake> Mistakes { get; } = [];

    public List<Answer> Answers { get; } = [];

    public int LineCount { get; private set; }

    /// <summary>The line that is being judged, which is the place of any limit that is reached.</summary>
    public LinePlace? Current { get; private set; }

    /// <summary>The mistake of a line that cannot be read, at the place of the syntax error if that is in the line's own text.</summary>
    public static Mistake Unreadable(Diagnostic error, LinePlace place) => new(MistakeKind.Unreadable, $"cannot be read: {error.Message}")
    {
        Span = error.Span?.Source == place.Span.Source ? error.Span : null,
        Notes = place.Span.Text.Contains(Display.Ellipsis, StringComparison.Ordinal)
            ? ["`...` stands for something left out; the tool prints it all with larger values of --max-term-length, --max-nodes and --max-json-length"]
            : error.Notes,
    };

    public void Start(LinePlace line) => (Current, LineCount) = (line, LineCount + 1);

    public void Report(Mistake? mistake, LinePlace place)
    {
        if (mistake is not null)
        {
            (mistake.Span, mistake.Label, mistake.Line) = (mistake.Span ?? place.Span, place.Label, place.Line);
            Mistakes.Add(mistake);
        }
    }

    /// <summary>The derivation of each step from a state, lazily.</summary>
    public IEnumerable<Derivation> StepsFrom(Term state) => Language.Rules.DeriveAll(Language.Step![state], Options.Limits, Options.Cancellation);

    public bool IsFinal(Term state) => Language.Values is { } values && Language.Rules.Holds(values[state], Options.Limits, Options.Cancellation);
}
