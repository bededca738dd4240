using System.Reflection;

namespace Semantics.Testing;

/// <summary>Writes each kind of value as an outline. It is apart from Core's renderers so that a new layout there changes no one's snapshots.</summary>
internal sealed class SnapshotWriter(SnapshotLines lines)
{
    private static readonly Type[] PlainTypes =
        [typeof(Derivation), typeof(Failure), typeof(Trace), typeof(Step), typeof(StateGraph), typeof(Term), typeof(Statement), typeof(Diagnostic), typeof(IEnumerable<Diagnostic>)];

    public static bool Knows(Type type) =>
        Array.Exists(PlainTypes, known => known.IsAssignableFrom(type)) || Constructed(type, typeof(Result<>)) is not null || Constructed(type, typeof(Evaluation<>)) is not null;

    public void Write(object value)
    {
        switch (value)
        {
            case Derivation derivation:
                Write(derivation, 0);
                break;
            case Failure failure:
                WriteReasons([failure.ToDiagnostic()], failure);
                break;
            case DerivationResult { Succeeded: false } result:
                WriteReasons(result.Diagnostics, result.Failure);
                break;
            case Trace trace:
                WriteTrace(trace);
                break;
            case Step step:
                Write(step.Derivation, 0);
                break;
            case StateGraph graph:
                WriteGraph(graph);
                break;
            case Diagnostic diagnostic:
                WriteReasons([diagnostic], null);
                break;
            case IEnumerable<Diagnostic> diagnostics:
                WriteDiagnostics([.. diagnostics]);
                break;
            case var _ when Constructed(value.GetType(), typeof(Result<>)) is { } type:
                WriteResult(name => Read(value, type, typeof(Result<>).GetProperty(name)!));
                break;
            case var _ when Constructed(value.GetType(), typeof(Evaluation<>)) is { } type:
                WriteEvaluation(name => Read(value, type, typeof(Evaluation<>).GetProperty(name)!));
                break;
            default:
                lines.Add(0, $"{value}");
                break;
        }
    }

    private static Type? Constructed(Type? type, Type definition)
    {
        while (type is not null && !(type.IsGenericType && type.GetGenericTypeDefinition() == definition))
        {
            type = type.BaseType;
        }

        return type;
    }

    private static object? Read(object value, Type constructed, PropertyInfo ofDefinition) =>
        ((PropertyInfo)constructed.GetMemberWithSameMetadataDefinitionAs(ofDefinition)).GetValue(value);

    private static string Named(Step step, object? state) => $"→ {step.Summary ?? state}  ({string.Join(' ', step.Rules)})";

    private void Write(Derivation root, int rootDepth, string lead = "")
    {
        var pending = new Stack<(Derivation Node, int Depth)>([(root, rootDepth)]);
        for (; !lines.IsFull && pending.TryPop(out var item); lead = "")
        {
            var (node, depth) = item;
            lines.Add(depth, $"{lead}{node.Conclusion}  ({node.Rule})");
            foreach (var condition in node.Conditions)
            {
                lines.Add(depth + 1, $"where {condition}");
            }

            var premises = node.Premises;
            for (var i = premises.Count - 1; i >= 0; i--)
            {
                // The rest of a run is not indented, or one more step would move every line after it.
                var isRestOfRun = i == 1 && node.Rule is "crt2" or "ct2" or "itn" && premises[i].Conclusion.Judgment == node.Conclusion.Judgment;
                pending.Push((premises[i], isRestOfRun ? depth : depth + 1));
            }
        }
    }

    private void WriteReasons(IEnumerable<Diagnostic> diagnostics, Failure? failure)
    {
        foreach (var diagnostic in diagnostics)
        {
            // The folders of a file differ from machine to machine.
            var path = diagnostic.Span?.Source.Name ?? "";
            var folderEnd = path.LastIndexOfAny(['/', '\\']);
            lines.Add(0, folderEnd < 0 ? diagnostic.Format() : diagnostic.Format().Replace(path + "(", path[(folderEnd + 1)..] + "(", StringComparison.Ordinal));
        }

        var depth = 0;
        foreach (var level in (failure?.Chain() ?? []).TakeWhile(_ => !lines.IsFull))
        {
            WriteLevel(level, depth++);
        }
    }

    private void WriteLevel(Failure level, int depth)
    {
        lines.Add(depth, level is { Rule: null, Kind: not FailureKind.NoRule } ? $"fails: {level.Goal}" : $"fails: {level.Goal}  ({level.Rule ?? "no rule"})");
        foreach (var proved in level.Proved)
        {
            Write(proved, depth + 1);
        }

        if (level is { Cause: null, Premise: { } premise })
        {
            lines.Add(depth + 1, $"needs: {premise}");
        }

        if (level.Condition is { } condition)
        {
            lines.Add(depth + 1, $"needs: {condition}");
        }

        if (level.Instead is { } instead)
        {
            Write(instead, depth + 1, "instead: ");
        }
    }

    private void WriteDiagnostics(Diagnostic[] diagnostics)
    {
        if (diagnostics.Length == 0)
        {
            lines.Add(0, "no diagnostics");
        }

        WriteReasons(diagnostics, null);
    }

    private void WriteTrace(Trace trace)
    {
        lines.Add(0, $"{trace.Start}");
        foreach (var step in trace.Steps.TakeWhile(_ => !lines.IsFull))
        {
            lines.Add(0, Named(step, step.To));
        }

        WriteEnd(trace.Outcome, trace.Diagnostic, trace.Failure);
    }

    private void WriteEnd(Outcome outcome, Diagnostic? diagnostic, Failure? failure)
    {
        lines.Add(0, $"outcome: {outcome.ToString().ToLowerInvariant()}");
        WriteReasons(diagnostic is null ? [] : [diagnostic], failure);
    }

    private void WriteGraph(StateGraph graph)
    {
        var leaving = graph.Edges.ToLookup(edge => edge.From);
        for (var i = 0; i < graph.States.Count && !lines.IsFull; i++)
        {
            lines.Add(0, graph.Kinds[i] == StateKind.Running ? $"{graph.States[i]}" : $"{graph.States[i]}  ({graph.Kinds[i].ToString().ToLowerInvariant()})");
            foreach (var edge in leaving[i])
            {
                lines.Add(1, Named(edge.Step, graph.States[edge.To]));
            }
        }

        WriteReasons(graph.Diagnostic is null ? [] : [graph.Diagnostic], null);
    }

    private void WriteResult(Func<string, object?> property)
    {
        if ((bool)property(nameof(Result<>.Succeeded))!)
        {
            Write(property(nameof(Result<>.Value))!);
        }

        WriteReasons((IEnumerable<Diagnostic>)property(nameof(Result<>.Diagnostics))!, null);
    }

    private void WriteEvaluation(Func<string, object?> property)
    {
        lines.Add(0, $"{property(nameof(Evaluation<>.Last))}");
        WriteEnd((Outcome)property(nameof(Evaluation<>.Outcome))!, (Diagnostic?)property(nameof(Evaluation<>.Diagnostic)), (Failure?)property(nameof(Evaluation<>.Failure)));
    }
}
