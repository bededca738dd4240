namespace Semantics;

/// <summary>Reads derivations in the numbered form.</summary>
internal sealed class DerivationText(Marking marking)
{
    /// <summary>The lines of each derivation. Where the numbers start again from 1, so does a derivation.</summary>
    public List<List<WrittenLine>> Read(List<Stretch> lines)
    {
        var derivations = new List<List<WrittenLine>>();
        var number = 0;
        for (var i = 0; i < lines.Count; i++)
        {
            var (given, body) = LineLabels.Number(lines[i]);
            var whole = lines[i];

            // A numbered line goes on until it has its rule, as where a long statement is broken or the rule stands below it.
            for (var last = body; given is not null && i + 1 < lines.Count && LineLabels.Number(lines[i + 1]).Number is null && !NamesRule(last); last = lines[i])
            {
                whole = whole with { End = lines[++i].End };
            }

            if (derivations.Count == 0 || (given == 1 && derivations[^1][0].Number == 1 && NeedsNoEarlierLine(whole.From(body.Start))))
            {
                derivations.Add([]);
            }

            number = given ?? (number == int.MaxValue ? number : number + 1);
            var (statement, justification) = Read(whole.From(body.Start));
            derivations[^1].Add(new(number, LinePlace.OfLine(whole, number), statement, justification?.Rule, justification?.Cited ?? []));
        }

        return derivations;
    }

    /// <summary>Whether a line reads as a statement. Without a rule, <c>f value</c> may be an application.</summary>
    public bool IsStatement(Stretch line) =>
        Read(LineLabels.Number(line).Body) is ({ Succeeded: true } statement, var justification) && (statement.Value.Judgment is not Category || justification is not null);

    public bool NamesRule(Stretch line) => LineLabels.Justification(line, marking.Rules) is { } found && marking.Rules.Knows(found.Rule);

    private bool NeedsNoEarlierLine(Stretch body) => LineLabels.Justification(body, marking.Rules) is not { Cited.Count: > 0 };

    private (Result<Statement> Statement, Justification? Justification) Read(Stretch body)
    {
        if (LineLabels.Justification(body, marking.Rules) is not { } found)
        {
            return (marking.Statements.Read(body), null);
        }

        // The last word may be a rule's name or the end of a statement that has none.
        var (before, isKnown) = (marking.Statements.Read(found.Statement, marking.Rules.JudgmentOf(found.Rule)), marking.Rules.Knows(found.Rule));
        if (before.Succeeded && (isKnown || found.IsBracketed || found.Cited.Count > 0))
        {
            return (before, found);
        }

        var whole = marking.Statements.Read(body);
        return whole.Succeeded || !(before.Succeeded || isKnown || found.IsBracketed) ? (whole, null) : (before, found);
    }
}
