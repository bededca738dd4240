using System.Buffers;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace Semantics;

/// <summary>Writes one thing as one line of JSON. docs/json.md describes it.</summary>
internal sealed class JsonOutput
{
    public const int Version = 1;

    private readonly Utf8JsonWriter json;
    private readonly JsonTables tables;
    private readonly JsonAllowance states;

    private JsonOutput(Utf8JsonWriter json, JsonTables tables, RenderOptions options) => (this.json, this.tables, states) = (json, tables, new(options.MaxJsonLength));

    /// <summary>The default escaping is for JSON inside HTML. It would turn every + and -> of a term into a code.</summary>
    public static JsonWriterOptions Readable => new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    public static string Write(object subject, RenderOptions options)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(buffer, Readable))
        using (var tables = new JsonTables(options))
        {
            new JsonOutput(json, tables, options).WriteDocument(subject);
        }

        buffer.Write("\n"u8);
        return Encoding.UTF8.GetString(buffer.WrittenSpan);
    }

    public static string NameOf<T>(T value)
        where T : struct, Enum => JsonNamingPolicy.KebabCaseLower.ConvertName(value.ToString());

    private void WriteDocument(object subject)
    {
        json.WriteStartObject();
        json.WriteNumber("version", Version);
        switch (subject)
        {
            case Derivation derivation:
                json.WriteString("kind", "derivation");
                json.WriteBoolean("ok", true);
                json.WriteNumber("root", tables.Add(derivation));
                break;
            case DerivationResult result:
                json.WriteString("kind", "failure");
                json.WriteBoolean("ok", false);
                WriteDiagnostics(result.Diagnostics);
                WriteFailure(result.Failure);
                break;
            case Trace trace:
                Write(trace);
                break;
            case StateGraph graph:
                Write(graph);
                break;
            case RuleSheet sheet:
                Write(sheet);
                break;
        }

        if (subject is not RuleSheet)
        {
            tables.WriteTo(json);
        }

        json.WriteFlag("elided", states.Cuts > 0 || tables.HasElided);
        json.WriteEndObject();
    }

    private void Write(Trace trace)
    {
        json.WriteString("kind", "trace");
        json.WriteString("outcome", NameOf(trace.Outcome));
        json.WriteString("result", states.Text(trace.Last));
        json.WriteString("start", states.Text(trace.Start));
        json.WriteObjects("steps", trace.Steps, step =>
        {
            var cutsBefore = states.Cuts;
            json.WriteStrings("rules", step.Rules);
            json.WriteString("to", states.Text(step.To));
            WriteReason(step, cutsBefore);
        });
        WriteDiagnostics(trace.Diagnostic is { } end ? [end] : []);
        WriteFailure(trace.Failure);
    }

    private void Write(StateGraph graph)
    {
        json.WriteString("kind", "graph");
        json.WriteObjects("states", graph.States.Zip(graph.Kinds), state =>
        {
            var cutsBefore = states.Cuts;
            json.WriteString("text", states.Text(state.First));
            json.WriteString("kind", NameOf(state.Second));
            json.WriteFlag("elided", states.Cuts > cutsBefore);
        });
        json.WriteObjects("edges", graph.Edges, edge =>
        {
            json.WriteNumber("from", edge.From);
            json.WriteNumber("to", edge.To);
            json.WriteStrings("rules", edge.Step.Rules);
            WriteReason(edge.Step, states.Cuts);
        });
        WriteDiagnostics(graph.Diagnostic is { } limit ? [limit] : []);
    }

    private void Write(RuleSheet sheet)
    {
        json.WriteString("kind", "rules");
        json.WriteOptional("title", sheet.Title);
        json.WriteObjects("rules", sheet.Rules, rule =>
        {
            json.WriteString("name", rule.Name);
            json.WriteOptional("section", rule.Section);
            json.WriteStrings("premises", rule.Premises);
            json.WriteStrings("conditions", rule.Conditions);
            json.WriteString("conclusion", rule.Conclusion);
        });
        json.WriteStrings("metavariables", sheet.Metavariables);
        json.WriteStrings("notes", sheet.Notes);
    }

    /// <summary>The derivations of a run can be quadratic in its length, so they stop where their allowance does.</summary>
    private void WriteReason(Step step, int cutsBefore)
    {
        json.WriteOptional("summary", step.Summary);
        var derivation = tables.AddIfThereIsRoom(step.Derivation);
        if (derivation is { } index)
        {
            json.WriteNumber("derivation", index);
        }

        json.WriteFlag("elided", derivation is null || states.Cuts > cutsBefore);
    }

    private void WriteFailure(Failure? failure) => json.WriteObjects("failure", failure?.Chain() ?? [], level =>
    {
        json.WriteString("kind", NameOf(level.Kind));
        json.WriteOptional("rule", level.Rule);
        WriteStatement("goal", level.Goal);
        json.WriteNumbers("proved", level.Proved.Select(tables.Add));
        WriteStatement("premise", level.Premise);
        if (level.Instead is { } instead)
        {
            json.WriteNumber("instead", tables.Add(instead));
        }

        json.WriteOptional("condition", level.Condition);
        json.WriteOptional("expected", level.Expected is null ? null : states.Text(level.Expected));
        json.WriteOptional("found", level.Found is null ? null : states.Text(level.Found));
        if (level == failure || level.Cause is null)
        {
            json.WriteString("code", level.Code);
            json.WriteString("message", level.Message);
            json.WriteStrings("notes", level.Notes);
        }

        tables.WritePlace(json, level.Span);
    });

    private void WriteStatement(string member, Statement? statement)
    {
        if (statement is not null)
        {
            json.WriteStartObject(member);
            tables.WriteStatement(json, statement, states);
            json.WriteEndObject();
        }
    }

    private void WriteDiagnostics(IEnumerable<Diagnostic> diagnostics) => json.WriteObjects("diagnostics", diagnostics, diagnostic =>
    {
        json.WriteString("code", diagnostic.Code);
        json.WriteString("message", diagnostic.Message);
        json.WriteString("severity", NameOf(diagnostic.Severity));
        json.WriteOptional("rule", diagnostic.Rule);
        json.WriteStrings("notes", diagnostic.Notes);
        tables.WritePlace(json, diagnostic.Span);
    });
}
