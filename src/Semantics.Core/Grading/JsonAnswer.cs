using System.Text;
using System.Text.Json;

namespace Semantics;

/// <summary>
/// Grades the JSON of derivations and traces. It reads the nodes one by one, not through <see cref="SemanticsJson"/>, so
/// that a wrong index is one mistake among the others and each has its place. Judgments are known by their names alone.
/// </summary>
internal sealed class JsonAnswer(Marking marking, SourceText source)
{
    private readonly byte[] bytes = Encoding.UTF8.GetBytes(source.Text);
    private (int Byte, int Character) converted;

    public static bool IsJson(SourceText source) => source.Text.AsSpan().TrimStart() is ['{', .. var rest] && rest.TrimStart() is ['"', ..];

    /// <summary>Grades each document of the text.</summary>
    public void Grade()
    {
        for (var start = 0; start < bytes.Length; start = SkipSpace(start))
        {
            var (whole, places) = Scan(start = SkipSpace(start), out var end);
            using var document = JsonDocument.Parse(bytes.AsMemory(start..end));
            try
            {
                Grade(new(document.RootElement), new(whole, "the document"), places);
            }
            catch (DiagnosticException exception) when (exception.Diagnostic.Span is null)
            {
                throw new DiagnosticException(exception.Diagnostic with { Span = whole });
            }

            start = end;
        }
    }

    private void Grade(JsonPart document, LinePlace whole, ILookup<string, SourceSpan> places)
    {
        if (document["version"].Number(1, int.MaxValue) is > JsonOutput.Version and var version)
        {
            throw new DiagnosticException(new(JsonPart.LaterVersion, FormattableString.Invariant($"the document has version {version}, and this library reads up to version {JsonOutput.Version}")));
        }

        var kind = document["kind"].Text();
        if (kind != "derivation" && (kind != "trace" || marking.Language.Step is null))
        {
            throw document.Wrong($"has the kind {Display.Quoted(kind)}, but only a derivation{(marking.Language.Step is null ? "" : " or a trace")} can be graded");
        }

        List<WrittenLine> nodes = [.. Placed(document, "nodes", whole, places).Select((node, index) => Node(index, node.Part, node.Place))];
        new DerivationGrader(marking).Judge(nodes);
        if (kind == "derivation")
        {
            marking.Answers.Add(new(document["root"].In(nodes, "a node").Claim));
            return;
        }

        var steps = Placed(document, "steps", whole, places);
        var states = new TraceGrader(marking).Grade(
        [
            new(whole with { Label = "start" }, [new(State(document["start"]), [])]),
            .. steps.Select(step => new WrittenState(step.Place, [new(State(step.Part["to"]), step.Part.Texts("rules"))])),
        ]);
        for (var i = 0; i < steps.Count; i++)
        {
            if (steps[i].Part.Optional("derivation")?.In(nodes, "a node").Claim.Statement is { } shown && states[i] is { } from && states[i + 1] is { } to && !shown.Equals(marking.Language.Step![from, to]))
            {
                marking.Report(new(MistakeKind.WrongStep, $"its derivation is of another step, {Mistake.Shown(shown)}"), steps[i].Place);
            }
        }

        marking.Report(states[^1] is { } last ? WrongEnd(document, last) : null, whole);
    }

    private Mistake? WrongEnd(JsonPart document, Term last)
    {
        if (document.Optional("result") is { } result && !(State(result) is { Succeeded: true } claimed && claimed.Value == last))
        {
            return new(MistakeKind.WrongStep, $"the result is not the last state, {Mistake.Shown(last)}");
        }

        var outcome = document.Optional("outcome")?.Choice<Outcome>();
        var isTrue = outcome switch
        {
            Outcome.Value => marking.IsFinal(last),
            Outcome.Stuck => !marking.IsFinal(last) && !marking.StepsFrom(last).Any(),
            Outcome.Cycle => marking.Answers[^1].IsCycle,
            _ => true,
        };
        return isTrue ? null : new(MistakeKind.WrongStep, $"a run that stops at {Mistake.Shown(last)} does not have the outcome `{JsonOutput.NameOf(outcome!.Value)}`");
    }

    private static List<(JsonPart Part, LinePlace Place)> Placed(JsonPart document, string member, LinePlace whole, ILookup<string, SourceSpan> places)
    {
        var spans = places[member].ToList();
        return [.. document.Items(member).Select((item, i) => (item, new LinePlace(spans.ElementAtOrDefault(i) ?? whole.Span, FormattableString.Invariant($"{member}[{i}]"))))];
    }

    private Result<Term> State(JsonPart text) => marking.Parts.Read(marking.Parts.States, Stretch.Of(text.Text()));

    private WrittenLine Node(int index, JsonPart node, LinePlace place)
    {
        var rule = node["rule"].Text();
        Stretch[] arguments = [.. node["arguments"].Items().Select(argument => Stretch.Of(argument.IsNull ? "?" : argument.Text()))];
        var statement = marking.Statements.Read(node["judgment"].Text(), arguments, marking.Rules.JudgmentOf(rule));
        return new(index, place, statement, rule, [.. node.Items("premises").Select(premise => premise.Number(0, int.MaxValue))]);
    }

    private int SkipSpace(int start) => bytes.AsSpan(start).IndexOfAnyExcept(" \t\r\n"u8) is >= 0 and var count ? start + count : bytes.Length;

    /// <summary>Finds where a document ends, and where the objects in each of its arrays are.</summary>
    private (SourceSpan Whole, ILookup<string, SourceSpan> Places) Scan(int start, out int end)
    {
        var (first, member, places) = (CharacterAt(start), "", new List<(string Member, SourceSpan Span)>());
        var reader = new Utf8JsonReader(bytes.AsSpan(start));
        try
        {
            while (reader.Read() && (reader.CurrentDepth > 0 || reader.TokenType == JsonTokenType.StartObject))
            {
                if (reader.TokenType == JsonTokenType.PropertyName)
                {
                    // Comparing a name that holds half of a surrogate pair would throw later.
                    var name = reader.ValueIsEscaped || reader.CurrentDepth == 1 ? reader.GetString()! : "";
                    member = reader.CurrentDepth == 1 ? name : member;
                }
                else if (reader is { CurrentDepth: 2, TokenType: JsonTokenType.StartObject })
                {
                    places.Add((member, new(source, CharacterAt(start + (int)reader.TokenStartIndex), 0)));
                }
                else if (reader is { CurrentDepth: 2, TokenType: JsonTokenType.EndObject })
                {
                    places[^1] = (member, places[^1].Span.Through(new(source, CharacterAt(start + (int)reader.BytesConsumed), 0)));
                }
            }

            end = reader.TokenType == JsonTokenType.EndObject ? start + (int)reader.BytesConsumed : throw new JsonException();
            return (new(source, first, 1), places.ToLookup(place => place.Member, place => place.Span));
        }
        catch (Exception exception) when (exception is JsonException or InvalidOperationException)
        {
            throw new DiagnosticException(new(JsonPart.BadJson, "this is not a well-formed JSON object", new(source, CharacterAt(start + (int)reader.BytesConsumed), 0)));
        }
    }

    /// <summary>The offset in the text of a byte that is not before the last one asked for.</summary>
    private int CharacterAt(int offset) =>
        (converted = (offset, Math.Min(source.Text.Length, converted.Character + Encoding.UTF8.GetCharCount(bytes, converted.Byte, offset - converted.Byte)))).Item2;
}
