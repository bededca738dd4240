using System.Buffers;
using System.Text;
using System.Text.Json;

namespace Semantics;

/// <summary>The trees and traces of a page, for its script. Nodes are in one flat list, so any height is safe.</summary>
internal sealed class HtmlData
{
    private readonly List<Block> figures = [];
    private readonly Dictionary<ProofNode, int> nodes = [];
    private readonly Dictionary<RuleDescription, int> rules = [];
    private readonly Excerpts excerpts = new();

    public bool IsEmpty => figures.Count == 0;

    public int Add(Block figure)
    {
        figures.Add(figure);
        return figures.Count - 1;
    }

    public string ToJson()
    {
        var buffer = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(buffer, JsonOutput.Readable))
        {
            var roots = figures.SelectMany(figure => figure is TraceBlock trace ? trace.Steps.Select(step => step.Derivation).OfType<ProofNode>() : [((TreeBlock)figure).Root]);
            json.WriteStartObject();
            json.WriteObjects("nodes", roots.SelectMany(root => root.PostOrder()), node => Write(json, node));
            json.WriteObjects("figures", figures, figure => Write(json, figure));
            json.WriteObjects("rules", rules.OrderBy(rule => rule.Value).Select(rule => rule.Key), rule =>
            {
                json.WriteStrings("above", [.. rule.Premises, .. rule.Conditions]);
                json.WriteString("text", rule.Conclusion);
            });
            json.WriteObjects("sources", excerpts.All, excerpt =>
            {
                json.WriteString("name", excerpt.Source.Name);
                json.WriteNumber("start", excerpt.Start);
                json.WriteString("text", excerpt.Text);
            });
            json.WriteEndObject();
        }

        // Only a < can end a script element or open a comment in it.
        return Encoding.UTF8.GetString(buffer.WrittenSpan).Replace("<", "\\u003c", StringComparison.Ordinal);
    }

    private void Write(Utf8JsonWriter json, ProofNode node)
    {
        json.WriteString("kind", JsonOutput.NameOf(node.Kind));
        json.WriteString("text", node.Text);
        json.WriteOptional("rule", node.Rule);
        json.WriteNumbers("above", node.Above.Select(premise => nodes[premise]));
        if (node.Description is { } rule)
        {
            rules.TryAdd(rule, rules.Count);
            json.WriteNumber("schema", rules[rule]);
        }

        if (node.Span is { } span)
        {
            json.WriteNumbers("span", [excerpts.Cover(span), span.Start, span.Length, span.Line, span.Column]);
        }

        nodes[node] = nodes.Count;
    }

    private void Write(Utf8JsonWriter json, Block figure)
    {
        if (figure is not TraceBlock trace)
        {
            json.WriteNumber("root", nodes[((TreeBlock)figure).Root]);
            return;
        }

        json.WriteString("start", trace.Start);
        json.WriteString("outcome", JsonOutput.NameOf(trace.Outcome));
        json.WriteObjects("steps", trace.Steps, step =>
        {
            json.WriteString("text", step.Text);
            json.WriteOptional("rules", step.Rules);
            if (step.Derivation is { } root)
            {
                json.WriteNumber("root", nodes[root]);
            }

            if (step.Redex is { } redex)
            {
                json.WriteNumbers("redex", [redex.Start.Value, redex.End.Value]);
            }
        });
    }
}
