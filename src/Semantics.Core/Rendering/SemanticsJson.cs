using System.Text;
using System.Text.Json;

namespace Semantics;

/// <summary>
/// Reads back what <see cref="Format.Json"/> wrote. No language is needed: each argument and state comes back as its text, and
/// each judgment as a new one with the same name and notation. A bad document gives a diagnostic, and an elided one a warning.
/// </summary>
public static class SemanticsJson
{
    /// <summary>Reads a derivation.</summary>
    public static Result<Derivation> ReadDerivation(SourceText json, CancellationToken cancellation = default) => Read(json, "derivation", input => input.Derivation(), cancellation);

    /// <summary>Reads a failure.</summary>
    public static Result<Failure> ReadFailure(SourceText json, CancellationToken cancellation = default) => Read(json, "failure", input => input.Failure(), cancellation);

    /// <summary>Reads a trace.</summary>
    public static Result<Trace<string>> ReadTrace(SourceText json, CancellationToken cancellation = default) => Read(json, "trace", input => input.Trace(), cancellation);

    /// <summary>Reads a graph of states.</summary>
    public static Result<StateGraph> ReadGraph(SourceText json, CancellationToken cancellation = default) => Read(json, "graph", input => input.Graph(), cancellation);

    /// <summary>Reads a sheet of rules.</summary>
    public static Result<RuleSheet> ReadRules(SourceText json, CancellationToken cancellation = default) => Read(json, "rules", input => input.Rules(), cancellation);

    private static Result<T> Read<T>(SourceText json, string kind, Func<JsonInput, T> make, CancellationToken cancellation)
        where T : notnull
    {
        ArgumentNullException.ThrowIfNull(json);
        var (bytes, start) = (Encoding.UTF8.GetBytes(json.Text), new SourceSpan(json, 0, 0));
        try
        {
            using var parsed = JsonDocument.Parse(bytes);
            var document = new JsonPart(parsed.RootElement);
            if (document["version"].Number(1, int.MaxValue) is > JsonOutput.Version and var version)
            {
                return new Diagnostic(JsonPart.LaterVersion, FormattableString.Invariant($"the document has version {version}, and this library reads up to version {JsonOutput.Version}"), start);
            }

            if (document["kind"].Text() is var found && found != kind)
            {
                throw document.Wrong($"has the kind {Display.Quoted(found)}, but `{kind}` is expected");
            }

            Diagnostic[] warnings = document.Flag("elided") ? [new(JsonPart.Elided, "parts of the document were left out when it was written (max-json-length)", start, Severity.Warning)] : [];
            return new(make(new(document, cancellation)), warnings);
        }
        catch (JsonException exception)
        {
            return new Diagnostic(JsonPart.BadJson, "this is not one well-formed JSON value", PlaceOf(exception, json, bytes));
        }
        catch (DiagnosticException exception)
        {
            return exception.Diagnostic with { Span = start };
        }
        catch (InvalidOperationException)
        {
            // System.Text.Json finds a broken escape in a member's name only when names are compared.
            return new Diagnostic(JsonPart.BadJson, "the name of a member holds half of a surrogate pair", start);
        }
    }

    private static SourceSpan PlaceOf(JsonException exception, SourceText json, byte[] bytes)
    {
        var lineStart = 0;
        for (var line = 0; line < exception.LineNumber; line++)
        {
            lineStart = Array.IndexOf(bytes, (byte)'\n', lineStart) + 1;
        }

        var offset = Math.Min(json.Text.Length, Encoding.UTF8.GetCharCount(bytes, 0, (int)Math.Min(bytes.Length, lineStart + (exception.BytePositionInLine ?? 0))));
        return new(json, offset, offset < json.Text.Length ? 1 : 0);
    }
}
