using System.Buffers;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace Semantics.Cli;

/// <summary>The one-line JSON results of the commands.</summary>
internal static class JsonLines
{
    public static string Success(string member, string value, IReadOnlyList<Diagnostic> warnings, IReadOnlyList<string> printed) => Object(json =>
    {
        json.WriteBoolean("ok", true);
        json.WriteString(member, value);
        WriteStrings(json, "output", printed);
        WriteDiagnostics(json, warnings);
    });

    public static string Failure(IReadOnlyList<Diagnostic> diagnostics, IReadOnlyList<string>? printed = null) => Object(json =>
    {
        json.WriteBoolean("ok", false);
        WriteDiagnostics(json, diagnostics);
        WriteStrings(json, "output", printed ?? []);
    });

    public static string Object(Action<Utf8JsonWriter> writeMembers)
    {
        var buffer = new ArrayBufferWriter<byte>();

        // The default escaping is for JSON inside HTML. It would turn every + and -> of a term into a code.
        using (var json = new Utf8JsonWriter(buffer, new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }))
        {
            json.WriteStartObject();
            writeMembers(json);
            json.WriteEndObject();
        }

        return Encoding.UTF8.GetString(buffer.WrittenSpan);
    }

    public static void WriteDiagnostics(Utf8JsonWriter json, IReadOnlyList<Diagnostic> diagnostics)
    {
        if (diagnostics.Count == 0)
        {
            return;
        }

        json.WriteStartArray("diagnostics");
        foreach (var diagnostic in diagnostics)
        {
            json.WriteStartObject();
            json.WriteString("code", diagnostic.Code);
            json.WriteString("message", diagnostic.Message);
            if (diagnostic.Span is { } span)
            {
                json.WriteNumber("line", span.Line);
                json.WriteNumber("column", span.Column);
                json.WriteNumber("length", span.Length);
            }

            json.WriteString("severity", diagnostic.Severity.ToString().ToLowerInvariant());
            if (diagnostic.Rule is { } rule)
            {
                json.WriteString("rule", rule);
            }

            WriteStrings(json, "notes", diagnostic.Notes);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    private static void WriteStrings(Utf8JsonWriter json, string member, IReadOnlyList<string> items)
    {
        if (items.Count > 0)
        {
            json.WriteStartArray(member);
            foreach (var item in items)
            {
                json.WriteStringValue(item);
            }

            json.WriteEndArray();
        }
    }
}
