namespace Semantics.DeltaLang;

/// <summary>
/// A state of a running program: its control, its call stack and its heap. Immutable. Configurations that come from
/// one start are equal if all three are.
/// </summary>
public sealed class Configuration : IEquatable<Configuration>
{
    private const int ShownLength = 240;

    private readonly Registers state;

    internal Configuration(Registers state) => this.state = state;

    /// <summary>Whether the run is over.</summary>
    public bool IsFinal => state.IsFinal;

    /// <summary>Where the statement that runs next was written.</summary>
    public SourceSpan? Span => state.Control.Heading.Span;

    /// <summary>The names of the routines that have not returned, from the innermost.</summary>
    public IEnumerable<string> CallStack => state.Frame.Calls().Select(call => call.Routine.Name);

    /// <summary>The variables of the innermost routine, with the text of their values. <c>?</c> is what was never assigned.</summary>
    public IEnumerable<KeyValuePair<string, string>> Variables => Visible().Select(each => KeyValuePair.Create(each.Name, Printer(int.MaxValue).Add(each.Value).ToString()));

    internal Registers State => state;

    /// <inheritdoc/>
    public bool Equals(Configuration? other) =>
        other is not null
        && (state.Control, state.Frame.Depth, state.Allocations, state.FirstFree) == (other.state.Control, other.state.Frame.Depth, other.state.Allocations, other.state.FirstFree)
        && state.Frame.Calls().Zip(other.state.Frame.Calls()).TakeWhile(pair => pair.First != pair.Second).All(pair => (pair.First.Site, pair.First.FirstOwnCell) == (pair.Second.Site, pair.Second.FirstOwnCell))
        && AreSame(state.Waiting, other.state.Waiting) && AreSame(state.Stack, other.state.Stack) && AreSame(state.Heap, other.state.Heap);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Configuration);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(state.Control, state.Frame.Site, state.Frame.Depth, state.Allocations, ((Cells)state.Stack.Kind!).Hash, ((Cells)state.Heap.Kind!).Hash);

    /// <summary>The result, if the run is over. Otherwise <c>⟨statement | routine: variables⟩</c>, cut short if it is long.</summary>
    public override string ToString()
    {
        if (IsFinal && Result(ShownLength) is { Length: > 0 } result)
        {
            return result;
        }

        var frame = state.Frame;
        var routines = Phrases.Cut(string.Join(" < ", CallStack.Take(3)), ShownLength) + (frame.Depth > 3 ? " < ..." : "");
        var variables = Listed(ShownLength);
        return $"⟨{state.Control.Heading}{(frame.Depth == 0 ? "" : " | " + routines)}{(variables.Length > 0 ? ": " : "")}{variables}⟩";
    }

    /// <summary>A function's result, or a procedure's variables.</summary>
    internal string Result(int maxLength) => state is { Frame.Depth: 0, Waiting: { } result } ? Printer(maxLength).Add(result.Value).ToString() : Listed(maxLength);

    /// <summary>A warning for each <c>alloc</c> that made cells which are still there.</summary>
    internal IEnumerable<Diagnostic> Leaks() => Checker.InSourceOrder(state.LiveCells().GroupBy(cell => cell.Site).Select(cells => new Diagnostic(
        Codes.Leak,
        $"{Phrases.Count(cells.Count(), "cell")} that {Phrases.Quoted(cells.Key.Source)} made {(cells.Skip(1).Any() ? "were" : "was")} never freed",
        cells.Key.Source.Span,
        Severity.Warning)));

    private static bool AreSame(Waiting? left, Waiting? right)
    {
        while (left != right && left is not null && right is not null && AreSame(left.Value, right.Value))
        {
            (left, right) = (left.Earlier, right.Earlier);
        }

        return left == right;
    }

    private static bool AreSame(Value left, Value right) =>
        left.Kind is Cells first && right.Kind is Cells second ? first.Hash == second.Hash && first.Matches(second, AreSame) : left.Bits == right.Bits && Equals(left.Kind, right.Kind);

    private ValuePrinter Printer(int maxLength) => new(maxLength, cell => state.Content(cell));

    private string Listed(int maxLength)
    {
        var (printer, separator) = (Printer(maxLength), "");
        foreach (var (name, value) in Visible().TakeWhile(_ => !printer.IsFull))
        {
            printer.Add(separator).Add(name).Add(" = ").Add(value);
            separator = ", ";
        }

        return printer.ToString();
    }

    private IEnumerable<(string Name, Value Value)> Visible() =>
        from each in state.Frame.Routine.Variables
        let held = state.StackAt(state.Frame.Base + each.Slot)
        where each.IsOutermost || (held.IsAssigned && !IsFinal)
        select (each.Variable.Name.Text, held.Kind is Reference reference ? state.Content(reference) ?? default : held);
}
