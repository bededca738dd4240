namespace Semantics;

/// <summary>Grades derivations and traces that people wrote. It is lenient about layout and exact about logic.</summary>
public static class Grader
{
    /// <summary>Judges each line of a numbered derivation, of a trace with one state a line, or of the JSON of either.</summary>
    /// <param name="language">A language whose rules are data. Any other gives a diagnostic.</param>
    /// <param name="answer">What was written.</param>
    /// <param name="options">What was asked for.</param>
    /// <returns>The verdict, also on a wrong answer. There is none if the answer is empty or malformed JSON, if the question cannot be read, or at a limit.</returns>
    public static Result<Verdict> Grade(this Language language, SourceText answer, GradeOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(language);
        ArgumentNullException.ThrowIfNull(answer);
        options ??= new();
        if (language is not TermLanguage termLanguage)
        {
            return new Diagnostic(DiagnosticCodes.NoSuchJudgment, $"the language {language} cannot be graded: its rules are code, and a line can be checked only against rules that are data");
        }

        if (answer.Text.Length > options.Limits.MaxSourceBytes)
        {
            return LimitDiagnostics.SourceSize(options.Limits);
        }

        var marking = new Marking(termLanguage, options);
        try
        {
            return Grade(marking, answer);
        }
        catch (DiagnosticException exception)
        {
            return exception.Diagnostic with { Span = exception.Diagnostic.Span ?? marking.Current?.Span };
        }
    }

    private static Result<Verdict> Grade(Marking marking, SourceText answer)
    {
        var question = new Question(marking);
        if (JsonAnswer.IsJson(answer))
        {
            new JsonAnswer(marking, answer).Grade();
        }
        else if (Comments.LinesOf(answer, marking.Language) is not [_, ..] lines)
        {
            return new Diagnostic(DiagnosticCodes.NoProgram, "there is nothing to grade: the input is empty, or holds only comments", new(answer, 0, 0));
        }
        else if (IsTrace(marking, lines))
        {
            new TraceText(marking).Read(lines).ForEach(states => new TraceGrader(marking).Grade(states));
            RefuseLoneTerm(marking, lines[0]);
        }
        else
        {
            new DerivationText(marking).Read(lines).ForEach(derivation => new DerivationGrader(marking).Grade(derivation));
        }

        var warnings = question.Check();
        return new(new(marking.Answers.Select(each => each.Conclusion.Statement).OfType<Statement>().ToList(), marking.LineCount, marking.Mistakes), warnings);
    }

    /// <summary>Almost any words are a stuck term, so one state is a trace only if it is final, asked for, or indented as the tool prints it.</summary>
    private static void RefuseLoneTerm(Marking marking, Stretch line)
    {
        if (marking is { LineCount: 1, Mistakes: [], Options.Against: null, Answers: [{ Conclusion: { Statement.Output: Term state } claim }] } && line.Span.Column == 1 && !marking.IsFinal(state))
        {
            marking.Report(new(MistakeKind.Unreadable, "this is one term, but a derivation has statements with their rules, and a trace has one state a line"), claim.Place);
        }
    }

    /// <summary>The first lines vote, so that a slip in one of them does not decide.</summary>
    private static bool IsTrace(Marking marking, List<Stretch> lines)
    {
        if (marking.Language.Step is null)
        {
            return false;
        }

        var (derivation, trace) = (new DerivationText(marking), new TraceText(marking));
        var votes = lines.Take(7).Sum(line => trace.StartsWithArrow(line) || trace.IsChain(line) ? 2 : derivation.IsStatement(line) ? -1 : trace.IsState(line) ? 1 : 0);
        return votes > 0 || (votes == 0 && LineLabels.Number(lines[0]).Number is null && !lines.Take(7).Any(derivation.NamesRule));
    }
}
