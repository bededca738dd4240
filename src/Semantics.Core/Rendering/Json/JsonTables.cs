using System.Buffers;
using System.Text.Json;

namespace Semantics;

/// <summary>
/// The nodes, judgments and sources that the rest of a document cites by index. Nodes are flat and come after their premises,
/// so neither the height of a derivation nor its shared subtrees cost a reader anything.
/// </summary>
internal sealed class JsonTables : IDisposable
{
    /// <summary>About what a node takes beside its terms.</summary>
    private const int NodeLength = 100;

    private readonly ArrayBufferWriter<byte> buffer = new();
    private readonly Utf8JsonWriter nodes;
    private readonly JsonAllowance allowance;
    private readonly CancellationToken cancellation;
    private readonly Dictionary<Derivation, int> indices = new(ReferenceEqualityComparer.Instance);
    private readonly List<Judgment> judgments = [];
    private readonly Dictionary<(string Name, string Notation, int Positions), int> forms = [];
    private readonly Excerpts excerpts = new();
    private bool hasRefused;

    public JsonTables(RenderOptions options)
    {
        (nodes, allowance, cancellation) = (new(buffer, JsonOutput.Readable), new(options.MaxJsonLength), options.Cancellation);
        nodes.WriteStartArray();
    }

    public bool HasElided => hasRefused || allowance.Cuts > 0;

    public int? AddIfThereIsRoom(Derivation derivation)
    {
        cancellation.ThrowIfCancellationRequested();
        hasRefused |= allowance.IsSpent;
        return allowance.IsSpent ? null : Add(derivation);
    }

    public int Add(Derivation derivation)
    {
        var path = new Stack<(Derivation Node, IReadOnlyList<Derivation> Premises, int Next)>([(derivation, derivation.Premises, 0)]);
        while (!indices.ContainsKey(derivation) && path.TryPop(out var top))
        {
            if (top.Next == top.Premises.Count)
            {
                Write(top.Node, top.Premises);
                continue;
            }

            path.Push(top with { Next = top.Next + 1 });
            if (top.Premises[top.Next] is var premise && !indices.ContainsKey(premise))
            {
                path.Push((premise, premise.Premises, 0));
            }
        }

        return indices[derivation];
    }

    public void WriteStatement(Utf8JsonWriter json, Statement statement, JsonAllowance from)
    {
        var (judgment, cutsBefore) = (statement.Judgment, from.Cuts);
        var arguments = statement.Arguments.Select((argument, i) => argument is null ? null : from.Text(argument, length => statement.PrintArgument(i, length))).ToList();
        var key = (judgment.Name, judgment.Template.Text, judgment.Positions.Count);
        if (forms.TryAdd(key, judgments.Count))
        {
            judgments.Add(judgment);
        }

        json.WriteString("judgment", judgment.Name);
        json.WriteNumber("form", forms[key]);
        json.WriteStrings("arguments", arguments);
        json.WriteFlag("elided", from.Cuts > cutsBefore);
    }

    public void WritePlace(Utf8JsonWriter json, SourceSpan? span)
    {
        if (span is not null)
        {
            json.WriteNumber("source", excerpts.Cover(span));
            WriteStart(json, span);
            json.WriteNumber("length", span.Length);
        }
    }

    public void WriteTo(Utf8JsonWriter json)
    {
        nodes.WriteEndArray();
        nodes.Flush();
        json.WritePropertyName("nodes");
        json.WriteRawValue(buffer.WrittenSpan, skipInputValidation: true);
        json.WriteObjects("judgments", judgments, judgment =>
        {
            json.WriteString("name", judgment.Name);
            json.WriteString("notation", judgment.Template.Text);
            json.WriteFlag("category", judgment is Category);
            json.WriteObjects("positions", judgment.Positions, position =>
            {
                json.WriteString("name", position.Name);
                json.WriteBoolean("input", position.IsInput);
            });
        });
        json.WriteObjects("sources", excerpts.All, excerpt =>
        {
            json.WriteString("name", excerpt.Source.Name);
            WriteStart(json, excerpt);
            json.WriteString("text", excerpt.Text);
        });
    }

    public void Dispose() => nodes.Dispose();

    private static void WriteStart(Utf8JsonWriter json, SourceSpan span)
    {
        json.WriteNumber("line", span.Line);
        json.WriteNumber("column", span.Column);
        json.WriteNumber("offset", span.Start);
    }

    private void Write(Derivation node, IReadOnlyList<Derivation> premises)
    {
        cancellation.ThrowIfCancellationRequested();
        allowance.Spend(NodeLength);
        nodes.WriteStartObject();
        nodes.WriteString("rule", node.Rule);
        WriteStatement(nodes, node.Conclusion, allowance);
        nodes.WriteNumbers("premises", premises.Select(premise => indices[premise]));
        if (node.Conditions is [_, ..] conditions)
        {
            nodes.WriteStrings("conditions", conditions.Select(allowance.Text));
        }

        WritePlace(nodes, node.Span);
        nodes.WriteEndObject();
        indices[node] = indices.Count;
    }
}
