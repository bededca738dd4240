namespace Semantics;

/// <summary>What was asked for, and whether the answers give it.</summary>
internal sealed class Question
{
    private const string Unfinished = "GRD010";
    private const string BadQuestion = "GRD011";

    private readonly Marking marking;

    /// <summary>Programs, or one whole statement.</summary>
    private readonly List<object> asked = [];

    /// <exception cref="DiagnosticException">The question cannot be read, or the language lacks its judgment.</exception>
    public Question(Marking marking)
    {
        this.marking = marking;
        var (language, options) = (marking.Language, marking.Options);
        if (options.Judgment is { } kind && JudgmentOf(kind) is null)
        {
            throw new DiagnosticException(new(DiagnosticCodes.NoSuchJudgment, $"the language {language} has no {kind switch { JudgmentKind.Typing => "typing", JudgmentKind.BigStep => "big-step", _ => "step" }} rules"));
        }

        if (options.Against is not { } against)
        {
            return;
        }

        var programs = language.ParseAll(against, options.Limits, options.Cancellation).ToList();
        if (programs.Find(program => !program.Succeeded)?.Diagnostics[0] is not { } error)
        {
            asked.AddRange(programs.Select(program => program.Value));
        }
        else if (Comments.LinesOf(against, language) is [var first, ..] lines && marking.Statements.Read(first with { End = lines[^1].End }) is { Succeeded: true } statement)
        {
            asked.Add(statement.Value);
        }
        else
        {
            throw new DiagnosticException(error.Severity == Severity.Limit ? error : error with { Code = BadQuestion, Message = $"the program to grade against cannot be read: {error.Message}" });
        }
    }

    /// <summary>Reports what is asked for and not given, and gives the warnings.</summary>
    public List<Diagnostic> Check()
    {
        var answers = marking.Answers;
        if (answers.Exists(answer => answer.Conclusion.Statement is null))
        {
            return [];
        }

        if (asked.Count == 0)
        {
            answers.ForEach(answer => Report(WrongJudgment(answer.Conclusion.Statement!), answer));
            return [.. from answer in answers
                       where answer.IsTrace && marking.Mistakes.Count == 0
                       let why = StopsEarly(answer.Conclusion.Statement!, answer)
                       where why is not null
                       select new Diagnostic(Unfinished, why, answer.Conclusion.Place.Span, Severity.Warning)];
        }

        for (var i = 0; i < asked.Count; i++)
        {
            var (question, nearest) = (asked[i], answers[asked.Count == answers.Count ? i : answers.Count - 1]);
            if (!answers.Prepend(nearest).Any(answer => answer.LooseEnds.Prepend(answer.Conclusion).Any(claim => claim.Statement is { } statement && Lack(question, statement, answer) is null)))
            {
                Report(Lack(question, nearest.Conclusion.Statement!, nearest), nearest);
            }
        }

        return [];
    }

    private void Report(string? lack, Answer answer) =>
        marking.Report(lack is null ? null : new(MistakeKind.NotAsked, $"this is not what was asked for: {lack}"), answer.Conclusion.Place);

    /// <summary>Why a statement does not answer a question, or null if it does.</summary>
    private string? Lack(object question, Statement statement, Answer answer)
    {
        if (question is not Term program)
        {
            return statement.Equals(question) ? WrongJudgment(statement) : $"the conclusion is {Mistake.Shown(statement)}, not {Mistake.Shown(question)}";
        }

        var judgment = statement.Judgment;
        var subject = (statement.Subject as Term)?.Sort == program.Sort ? program : marking.Language.StartOf(program);
        return WrongJudgment(statement)
            ?? (!subject.Equals(statement.Subject) ? $"the {(answer.IsTrace ? "trace starts from" : "conclusion is about")} {Mistake.Shown(statement.Subject ?? statement)}, not {Mistake.Shown(subject)}"
            : judgment is Category ? $"the conclusion only says that the program is {Display.WithArticle(judgment.Name)}"
            : judgment.Inputs.Any(position => position != judgment.Subject && statement.Arguments[position] is Context { Count: > 0 }) ? $"the conclusion {Mistake.Shown(statement)} makes assumptions, but a program has an empty context"
            : judgment == Closures.Star || judgment == Closures.Plus ? StopsEarly(statement, answer)
            : null);
    }

    private string? WrongJudgment(Statement statement) => marking.Options.Judgment is { } kind && JudgmentOf(kind) is var wanted && wanted != statement.Judgment
        ? $"the conclusion is a {statement.Judgment} judgment, not a {wanted} judgment"
        : null;

    private string? StopsEarly(Statement run, Answer answer) =>
        !answer.IsCycle && marking.StepsFrom((Term)run.Output!).Any() ? $"the run stops at {Mistake.Shown(run.Output)}, which can still take a step" : null;

    private Judgment? JudgmentOf(JudgmentKind kind) => kind switch
    {
        JudgmentKind.Typing => marking.Language.Typing,
        JudgmentKind.Step => marking.Language.Step,
        JudgmentKind.Steps => marking.Language.Step is null ? null : Closures.Star,
        JudgmentKind.BigStep => marking.Language.BigStep,
        _ => throw new ArgumentOutOfRangeException(nameof(kind)),
    };
}
