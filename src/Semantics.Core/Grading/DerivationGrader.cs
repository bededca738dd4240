namespace Semantics;

/// <summary>A line of a derivation as it was read.</summary>
/// <param name="Number">What other lines cite it by.</param>
/// <param name="Place">Where it is.</param>
/// <param name="Statement">What it states, or why that cannot be read.</param>
/// <param name="Rule">The rule's name as it is written, if it is.</param>
/// <param name="Cited">The numbers of its premises.</param>
internal sealed record WrittenLine(int Number, LinePlace Place, Result<Statement> Statement, string? Rule, IReadOnlyList<int> Cited)
{
    public Claim Claim => new(Statement.Succeeded ? Statement.Value : null, Place);
}

/// <summary>Judges each line of one derivation by what the lines that it cites say, whether or not those are right.</summary>
internal sealed class DerivationGrader(Marking marking)
{
    private readonly Dictionary<int, WrittenLine> earlier = [];
    private readonly HashSet<int> all = [];

    /// <summary>Judges the lines, and takes the last for the conclusion.</summary>
    public void Grade(List<WrittenLine> lines)
    {
        Judge(lines);
        var cited = lines.SelectMany(line => line.Cited).ToHashSet();
        marking.Answers.Add(new(lines[^1].Claim) { LooseEnds = [.. lines.SkipLast(1).Where(line => !cited.Contains(line.Number)).Select(line => line.Claim)] });
    }

    public void Judge(List<WrittenLine> lines)
    {
        all.UnionWith(lines.Select(line => line.Number));
        foreach (var line in lines)
        {
            marking.Start(line.Place);
            marking.Report(MistakeIn(line), line.Place);
            earlier.TryAdd(line.Number, line);
        }
    }

    private Mistake? MistakeIn(WrittenLine line)
    {
        if (!line.Statement.Succeeded)
        {
            return Marking.Unreadable(line.Statement.Diagnostics[0], line.Place);
        }

        if (line.Rule is null)
        {
            return new(MistakeKind.NoSuchRule, "no rule is named: write it after the statement, with the lines that it uses, as in `(rule) 1, 2`");
        }

        var (rules, citation) = (marking.Rules.Meant(line.Rule), WrongCitation(line));
        if (rules.Count > 0 && citation is not null)
        {
            return new(MistakeKind.Citation, citation) { Rule = rules[0] };
        }

        // A line whose premise cannot be read gets the benefit of the doubt. The answer is wrong already.
        var inference = citation is null && line.Cited.All(number => earlier[number].Statement.Succeeded) ? InferenceOf(line) : null;
        List<Mistake?> mistakes = rules.Count == 0 ? [marking.Rules.NoSuchRule(line.Rule)] : [.. rules.Select(rule => inference is null ? null : marking.Checker.Check(inference with { Rule = rule }))];
        if (mistakes.Contains(null))
        {
            return null;
        }

        mistakes[0]!.Notes = inference is not null && Hint(inference, mistakes[0]!) is { } hint ? [hint] : mistakes[0]!.Notes;
        return mistakes[0];
    }

    private Inference InferenceOf(WrittenLine line) => new(line.Rule!, line.Statement.Value, [.. line.Cited.Select(number => earlier[number].Statement.Value)])
    {
        CitedLines = [.. line.Cited.Select(number => earlier[number].Place.Label)],
        CategoriesAreOptional = true,
    };

    private string? WrongCitation(WrittenLine line) =>
        earlier.ContainsKey(line.Number) ? "an earlier line has the same number"
        : line.Cited.Where(number => !earlier.ContainsKey(number)).Select(number =>
            number == line.Number ? "it cites itself"
            : all.Contains(number) ? FormattableString.Invariant($"it cites a later line, {number}; a premise must come before its use")
            : FormattableString.Invariant($"it cites {number}, but there is no such line")).FirstOrDefault();

    private string? Hint(Inference inference, Mistake mistake)
    {
        var fitting = marking.Checker.Rules.Where(rule => rule.Judgment == inference.Conclusion.Judgment).Select(rule => rule.Name);
        if (fitting.FirstOrDefault(rule => marking.Checker.Check(inference with { Rule = rule }) is null) is { } other)
        {
            return $"the line would be right by rule {other}";
        }

        var orders = mistake.Kind != MistakeKind.Premise ? [] : inference.Premises switch
        {
            [var a, var b] => [[b, a]],
            [var a, var b, var c] => [[a, c, b], [b, a, c], [b, c, a], [c, a, b], [c, b, a]],
            _ => Array.Empty<Statement[]>(),
        };
        return orders.Any(order => marking.Checker.Check(inference with { Rule = mistake.Rule!, Premises = order }) is null)
            ? "these are the right premises, but they must be cited in the rule's order"
            : null;
    }
}
