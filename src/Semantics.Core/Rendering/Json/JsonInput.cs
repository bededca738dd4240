namespace Semantics;

/// <summary>Makes each kind of thing from a JSON document.</summary>
internal sealed class JsonInput(JsonPart document, CancellationToken cancellation)
{
    private readonly ReadTables tables = new(document, cancellation);

    public Derivation Derivation() => tables.Node(document["root"]);

    public Failure Failure()
    {
        Failure? cause = null;
        foreach (var level in document["failure"].Items().Reverse())
        {
            cause = new(level["kind"].Choice<FailureKind>(), tables.Statement(level["goal"]))
            {
                Rule = level.Optional("rule")?.Text(),
                Proved = [.. level.Items("proved").Select(tables.Node)],
                Premise = level.Optional("premise") is { } premise ? tables.Statement(premise) : null,
                Cause = cause,
                Instead = level.Optional("instead") is { } instead ? tables.Node(instead) : null,
                Condition = level.Optional("condition")?.Text(),
                Expected = level.Optional("expected")?.Text(),
                Found = level.Optional("found")?.Text(),
                Span = tables.Place(level),
                Code = level.Optional("code")?.Text()!,
                Message = level.Optional("message")?.Text()!,
                Notes = level.Texts("notes"),
            };
        }

        return cause is null ? throw document["failure"].Wrong("holds no partial derivation") : cause.Reported(cause.Code, cause.Message, Diagnostic()?.Span);
    }

    public Trace<string> Trace()
    {
        var (start, steps) = (document["start"].Text(), new List<Step<string>>());
        foreach (var step in document["steps"].Items())
        {
            steps.Add(Step(step, steps.Count == 0 ? start : steps[^1].To, step["to"].Text()));
        }

        return new(start, steps, new Evaluation<string>(document["outcome"].Choice<Outcome>(), document["result"].Text(), steps.Count)
        {
            Failure = document.Items("failure").Any() ? Failure() : null,
            Diagnostic = Diagnostic(),
        });
    }

    public StateGraph Graph()
    {
        string[] states = [.. document["states"].Items().Select(state => state["text"].Text())];
        int[] indices = [.. Enumerable.Range(0, states.Length)];
        var edges =
            from edge in document["edges"].Items()
            let before = edge["from"].In(indices, "a state")
            let after = edge["to"].In(indices, "a state")
            select new StateEdge(before, after, Step(edge, states[before], states[after]));
        return new ReadGraph(states, [.. document["states"].Items().Select(state => state["kind"].Choice<StateKind>())], [.. edges], Diagnostic());
    }

    public RuleSheet Rules() => new(
        from rule in document["rules"].Items()
        select new RuleDescription(rule["name"].Name(), rule["conclusion"].Text(), rule.Texts("premises"))
        {
            Conditions = rule.Texts("conditions"),
            Section = rule.Optional("section")?.Text(),
        })
    {
        Title = document.Optional("title")?.Text(),
        Metavariables = document.Texts("metavariables"),
        Notes = document.Texts("notes"),
    };

    /// <summary>A step whose derivation was left out still has its rules, over statements that are not known.</summary>
    private Step<string> Step(JsonPart part, string from, string to)
    {
        cancellation.ThrowIfCancellationRequested();
        var derivation = part.Optional("derivation") is { } index ? tables.Node(index) : null;
        var rules = derivation is null ? part["rules"].Items().ToList() : [];
        for (var i = rules.Count - 1; i >= 0; i--)
        {
            var statement = i == 0 ? Semantics.Step.Judgment[from, to] : Semantics.Step.Judgment[Display.Ellipsis, Display.Ellipsis];
            derivation = statement.By(rules[i].Name(), derivation is null ? [] : [derivation]);
        }

        return new(from, to, derivation ?? throw part["rules"].Wrong("must not be empty")) { Summary = part.Optional("summary")?.Text() };
    }

    private Diagnostic? Diagnostic() => document.Items("diagnostics").FirstOrDefault(each => each["severity"].Choice<Severity>() != Severity.Warning) is { } part
        ? new(part["code"].Text(), part["message"].Text(), tables.Place(part), part["severity"].Choice<Severity>()) { Rule = part.Optional("rule")?.Text(), Notes = part.Texts("notes") }
        : null;

    private sealed class ReadGraph(string[] states, StateKind[] kinds, StateEdge[] edges, Diagnostic? diagnostic) : StateGraph(states, kinds, edges, diagnostic);
}
