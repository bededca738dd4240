namespace Semantics.DeltaLang;

/// <summary>What is claimed of every well-formed program.</summary>
internal static class DeltaTheorems
{
    private static readonly string[] RunTimeErrors =
    [
        Codes.Unassigned, Codes.IncompleteResult, Codes.OutOfBounds, Codes.NullPointer, Codes.FreedMemory, Codes.FreedTwice,
        Codes.DivisionByZero, Codes.Indeterminate, Codes.SideEffect, Codes.NegativeNatural, Codes.BoundsDiffer, Codes.NoGuardHolds,
    ];

    public static Generator<string> Programs(DeltaDialect dialect, bool inDialect) => new((random, size) => new ProgramGenerator(random, inDialect).Program(size))
    {
        Shrink = program => WithoutSomeLines(program).Where(smaller => dialect.Parse(smaller).Then(unit => unit.Start()).Succeeded),
        Size = program => program.Count(c => c == '\n'),
    };

    public static Property[] Of(DeltaDialect dialect) =>
    [
        Property.ForAll("safety", dialect.Programs, (program, trial) => Runs(dialect, program, trial)) with
        {
            Claim = "A well-formed program has a derivation, and its run ends only in a result, a listed error or a limit, the same whether it is run at once or step by step.",
            Rules = [.. dialect.Rules.All.Where(rule => rule.Judgment == Step.Judgment && rule != StepRules.Result).Select(rule => rule.Name)],
        },
        Property.ForAll("print-then-parse", dialect.Programs, program => dialect.Parse(program).Value.Program is var tree && dialect.Parse(tree.ToSource()).Value.Program == tree) with
        {
            Claim = "The text of a program parses back to it.",
        },
    ];

    private static CaseResult Runs(DeltaDialect dialect, string program, Trial trial)
    {
        var unit = dialect.Parse(program, new() { Limits = trial.Limits, Cancellation = trial.Cancellation }).Value;
        var typing = unit.Derive(JudgmentKind.Typing);
        if (!typing.Succeeded)
        {
            return CaseResult.Fails($"it is rejected: {typing.Diagnostics[0]}", failure: typing.Failure);
        }

        var start = unit.Start().Value;
        var end = dialect.Steps.Evaluate(start, trial.Limits, trial.Cancellation);
        if (end.Outcome == Outcome.Stuck && !(RunTimeErrors.Contains(end.Diagnostic!.Code) && end.Diagnostic is { Span: not null, Notes.Count: > 0 }))
        {
            return CaseResult.Fails($"it ends in {end.Diagnostic}", failure: end.Failure);
        }

        var (last, count) = (start, 0L);
        foreach (var step in dialect.Steps.Run(start, trial.Limits, trial.Cancellation).Take((int)Math.Min(end.StepCount, int.MaxValue)))
        {
            trial.Cover(step.Derivation);
            (last, count) = (step.To, count + 1);
        }

        var agrees = count == end.StepCount && (end.Outcome == Outcome.Limit || (last.Equals(end.Last) && dialect.Steps.WhyStuck(last)?.Message == end.Failure?.Message));
        return agrees ? CaseResult.Holds : CaseResult.Fails($"at once it comes to {end.Last} in {end.StepCount} steps, and step by step to {last} in {count}");
    }

    private static IEnumerable<string> WithoutSomeLines(string program)
    {
        var lines = program.Split('\n');
        for (var count = Math.Min(lines.Length / 2, 8); count > 0; count--)
        {
            for (var start = 0; start + count < lines.Length; start++)
            {
                yield return string.Join('\n', [.. lines[..start], .. lines[(start + count)..]]);
            }
        }
    }
}
