using System.Numerics;
using System.Text;

namespace Semantics.DeltaLang;

/// <summary>Prints values on one line. Given a heap, it follows each pointer the first time that it meets it.</summary>
internal sealed class ValuePrinter(int maxLength, Func<Allocation, Value?>? heap = null)
{
    private const int BriefLength = 80;

    private readonly StringBuilder text = new();
    private readonly HashSet<Allocation> followed = [];

    public bool IsFull => text.Length > maxLength;

    public static string Brief(Value value) => new ValuePrinter(BriefLength).Add(value).ToString();

    public ValuePrinter Add(string words)
    {
        text.Append(IsFull ? "" : words);
        return this;
    }

    public ValuePrinter Add(Value value) => IsFull ? this : !StackGuard.HasRoom ? Deep.Continue<Value, ValuePrinter>(Add, value) : value.Kind switch
    {
        null => Add("?"),
        Cells { Shape.IsArray: true } array => Elements(array, 0, 0),
        Cells tuple => Fields(tuple),
        Allocation cell when heap is null || !followed.Add(cell) => Add(cell.ToString()),
        Allocation cell => heap(cell) is { } content ? Add($"{cell} -> ").Add(content) : Add($"{cell} (freed)"),
        BigInteger large => Add(maxLength <= 10 * BriefLength ? Constants.Brief(large) : Constants.Text(large)),
        string words => Add(Constants.Quoted(words, '"')),
        Tag { Constants: { } names } => Add(names[value.Bits]),
        Tag when value.IsReal => Add(Constants.Text(value.Real)),
        Tag when value.IsInfinite => Add(value.Bits > 0 ? "inf" : "-inf"),
        Tag when value.IsSmall => Add(Constants.Text(value.Integer)),
        Tag => Add(Constants.Quoted(new Rune((int)value.Bits).ToString(), '\'')),
        var other => Add(other.ToString()!),
    };

    public override string ToString() => Phrases.Cut(text.ToString(), maxLength);

    /// <summary>The row of one dimension. <paramref name="row"/> counts the rows of that dimension before it.</summary>
    private ValuePrinter Elements(Cells array, int dimension, long row)
    {
        if (!StackGuard.HasRoom)
        {
            return Deep.Continue(Elements, array, dimension, row);
        }

        var ranges = array.Shape!.Ranges;
        var length = array.Shape.Length == 0 ? 0 : ranges[dimension].Length;
        Add("[");
        for (var i = 0L; i < length && !IsFull; i++)
        {
            Add(i > 0 ? ", " : "");
            _ = dimension + 1 < ranges.Length ? Elements(array, dimension + 1, (row * length) + i) : Add(array[(int)((row * length) + i)]);
        }

        return Add("]");
    }

    private ValuePrinter Fields(Cells tuple)
    {
        var fields = tuple.Shape!.Fields!;
        for (var i = 0; i < fields.Length && !IsFull; i++)
        {
            Add(i > 0 ? ", " : "(").Add(fields[i]).Add(": ").Add(tuple[i]);
        }

        return Add(")");
    }
}
