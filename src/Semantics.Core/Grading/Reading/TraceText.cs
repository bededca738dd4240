namespace Semantics;

/// <summary>Reads traces that have one state a line, or several with arrows between them.</summary>
internal sealed class TraceText(Marking marking)
{
    /// <summary>An arrow may belong to a type, but a line that cannot be read must not be parsed once for each.</summary>
    private const int ArrowsTriedInState = 20;

    private readonly Sign[] arrows =
    [
        new("→*"), new("→"), new("==>"),
        .. marking.Language.Step!.Template.Parts is [{ Text: null }, { Text: { } own }, { Text: null }] && !string.IsNullOrWhiteSpace(own) ? [new Sign(own)] : Array.Empty<Sign>(),
    ];

    /// <summary>The states of each trace. There are several only in the tool's own layout, where each starts indented after the last has ended.</summary>
    public List<List<WrittenState>> Read(List<Stretch> lines)
    {
        var isNumbered = IsNumbered(lines);
        var hasToolLayout = lines.Exists(StartsWithArrow) && lines.TrueForAll(line => StartsWithArrow(line) == (line.Span.Column == 1));
        var (traces, seen, isCycle) = (new List<List<WrittenState>>(), new HashSet<Term>(), false);
        foreach (var line in hasToolLayout ? Unwrapped(lines) : lines)
        {
            var (number, body) = isNumbered ? LineLabels.Number(line) : (null, line);
            var place = LinePlace.OfLine(line, number ?? line.Span.Line);
            if (traces.Count == 0 || (hasToolLayout && !StartsWithArrow(line) && (isCycle || IsBlocked(traces[^1][^1]))))
            {
                traces.Add(FirstLine(WithoutArrows(body), place));
                seen = [];
            }
            else
            {
                traces[^1].AddRange(States(WithoutArrows(body), place));
            }

            isCycle = hasToolLayout && traces[^1][^1].Likeliest.State is { Succeeded: true } state && !seen.Add(state.Value);
        }

        return traces.ConvertAll(WithRulesAfterTheirSteps);
    }

    public bool StartsWithArrow(Stretch line) => AfterArrow(LineLabels.Number(line).Body) is not null;

    /// <summary>Whether a line holds more than one step, as no statement does.</summary>
    public bool IsChain(Stretch line) => Chain(LineLabels.Number(line).Body).Count > 2;

    public bool IsState(Stretch line) => new[] { line, LineLabels.Number(line).Body }.Any(text => Readings(WithoutArrows(text)).Any(reading => reading.State.Succeeded));

    /// <summary>Some write each rule beside the state that it is applied to. Then the first line has one, and the last has none.</summary>
    private static List<WrittenState> WithRulesAfterTheirSteps(List<WrittenState> states) =>
        states is [{ Likeliest.Rules.Count: > 0 }, .., { Likeliest.Rules.Count: 0 }]
            ? [.. states.Select((state, i) => new WrittenState(state.Place, [state.Likeliest with { Rules = i == 0 ? [] : states[i - 1].Likeliest.Rules }]))]
            : states;

    /// <summary>A state may start with <c>(1)</c> too, so numbers in brackets must count up.</summary>
    private static bool IsNumbered(List<Stretch> lines) => LineLabels.Number(lines[0]).Number is { } first
        && (!Stretch.Opens(lines[0][lines[0].Start]) || (first <= 1 && lines.Count > 1 && LineLabels.Number(lines[1]) is { Body.IsEmpty: false } second && second.Number == first + 1));

    /// <summary>Joins what a terminal's width broke: the rest of a line is indented further than a first state.</summary>
    private static List<Stretch> Unwrapped(List<Stretch> lines)
    {
        var whole = new List<Stretch>();
        foreach (var line in lines)
        {
            if (whole.Count > 0 && line.Span.Column > lines[0].Span.Column && lines[0].Span.Column > 1)
            {
                whole[^1] = whole[^1] with { End = line.End };
            }
            else
            {
                whole.Add(line);
            }
        }

        return whole;
    }

    private bool IsBlocked(WrittenState line) => line.Likeliest.State is { Succeeded: true } state && !marking.StepsFrom(state.Value).Any();

    /// <summary>The first line may hold the first step whole, <c>s → s'</c>.</summary>
    private List<WrittenState> FirstLine(Stretch text, LinePlace place)
    {
        var state = State(text, place);
        foreach (var (before, rules) in state.Likeliest.State.Succeeded ? [] : Splits(text))
        {
            if (marking.Statements.Read(before, marking.Language.Step) is { Succeeded: true, Value: var step } && step.Judgment == marking.Language.Step)
            {
                return [new(place, [new((Term)step.Arguments[0]!, [])]), new(place, [new((Term)step.Output!, rules)])];
            }
        }

        return States(text, place);
    }

    private List<WrittenState> States(Stretch text, LinePlace place) =>
        State(text, place) is var state && !state.Likeliest.State.Succeeded && Chain(text) is [_, _, ..] chain
            ? chain.ConvertAll(link => State(link, place with { Span = link.Span }))
            : [state];

    /// <summary>The states of <c>s → s' → s''</c>, or none if one cannot be read.</summary>
    private List<Stretch> Chain(Stretch text)
    {
        var (links, rest, next, tried) = (new List<Stretch>(), text, text.Start, 0);
        foreach (var offset in text.Outermost())
        {
            if (offset < next || arrows.Max(arrow => arrow.EndAt(text, offset)) is not (>= 0 and var end))
            {
                continue;
            }

            // In `s →* s'` the steps are not shown, so that is a statement.
            if (++tried > ArrowsTriedInState || arrows[0].EndAt(text, offset) >= 0)
            {
                return [];
            }

            next = end;
            if (offset > rest.Start && Readings(rest.UpTo(offset)).Any(reading => reading.State.Succeeded))
            {
                links.Add(rest.UpTo(offset));
                (rest, tried) = (text.From(end), 0);
            }
        }

        return links.Count > 0 && Readings(rest).Any(reading => reading.State.Succeeded) ? [.. links, rest] : [];
    }

    private WrittenState State(Stretch text, LinePlace place) => new(place, Readings(text));

    /// <summary>Lazy, because the first is nearly always right. The reader of parts remembers what it has parsed.</summary>
    private IEnumerable<StateReading> Readings(Stretch text) =>
        Splits(text).Select(split => new StateReading(marking.Parts.Read(marking.Parts.States, WithoutArrows(split.State)), split.Rules));

    /// <summary>The ways to part a line into a state and the names of rules, the likeliest first.</summary>
    private List<(Stretch State, string[] Rules)> Splits(Stretch text)
    {
        if (text.LastGroupStart() is var open && open > text.Start && Names(text.From(open).Inside().Text) is [_, ..] names)
        {
            var labelled = (LineLabels.WithoutIntroduction(text.UpTo(open)), names);
            var isLabel = names.All(marking.Rules.Knows) || (StandsApart(text, open) && names.All(name => char.IsLetter(name[0])));
            return isLabel ? [labelled, (text, [])] : char.IsLetter(names[0][0]) ? [(text, []), labelled] : [(text, [])];
        }

        var (rest, bare) = (text, new Stack<string>());
        while (LineLabels.LastWord(rest) is var word && word.Start > text.Start && !word.IsEmpty && marking.Rules.Knows(word.Text))
        {
            bare.Push(word.Text);
            rest = rest.UpTo(word.Start);
            rest = rest[rest.End - 1] == ',' ? rest.UpTo(rest.End - 1) : rest;
        }

        var state = LineLabels.WithoutIntroduction(rest);
        return bare.Count == 0 ? [(text, [])]
            : state != rest || StandsApart(text, text.From(rest.End).Start) ? [(state, [.. bare]), (text, [])]
            : [(text, []), (state, [.. bare])];
    }

    private static bool StandsApart(Stretch text, int offset) => text[offset - 1] == '\t' || (char.IsWhiteSpace(text[offset - 1]) && char.IsWhiteSpace(text[offset - 2]));

    /// <summary>The names in a list, without the tool's "... 30 more ...".</summary>
    private string[] Names(string list) =>
    [
        .. from item in list.Split([',', ';'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
           where !(item.StartsWith(Display.Ellipsis, StringComparison.Ordinal) || item.EndsWith(Display.Ellipsis, StringComparison.Ordinal))
           from name in marking.Rules.Knows(item) ? [item] : item.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)
           where name is not ("by" or "por")
           select name,
    ];

    private Stretch? AfterArrow(Stretch text) => arrows.Max(arrow => arrow.EndAt(text, text.Start)) is >= 0 and var end ? text.From(end) : null;

    private Stretch WithoutArrows(Stretch text)
    {
        text = AfterArrow(text) ?? text;
        return LineLabels.LastWord(text) is { IsEmpty: false } word && AfterArrow(word) is { IsEmpty: true } ? text.UpTo(word.Start) : text;
    }
}
