using System.Globalization;

namespace Semantics;

/// <summary>A variable, known by its name and sort.</summary>
public sealed class Variable : Term
{
    private const int PackedLength = 4;

    /// <summary>The last characters of the name. Substitution compares names constantly, and this settles short ones at once.</summary>
    private readonly ulong packed;

    internal Variable(string name, Sort sort)
    {
        ArgumentException.ThrowIfNullOrEmpty(name);
        Name = name;
        Sort = sort;
        Shape = 0x51ED27;
        Free = [this];
        foreach (var c in name)
        {
            packed = (packed << 16) | c;
        }
    }

    /// <summary>The name.</summary>
    public string Name { get; }

    /// <inheritdoc/>
    public override Sort Sort { get; }

    /// <summary>Binds this variable in <paramref name="body"/>: <c>x.body</c>.</summary>
    public Binder Dot(Term body)
    {
        ArgumentNullException.ThrowIfNull(body);
        return new(this, body);
    }

    /// <summary>This variable if it is not taken, or else the first of <c>x1</c>, <c>x2</c>… that is not.</summary>
    public Variable Fresh(IEnumerable<Variable> taken) => Fresh(taken.Select(variable => variable.Name).ToHashSet().Contains);

    /// <summary>For patterns such as <c>Variable(var name)</c>.</summary>
    public void Deconstruct(out string name) => name = Name;

    internal Variable Fresh(Func<string, bool> isTaken)
    {
        var stem = Name.TrimEnd('0', '1', '2', '3', '4', '5', '6', '7', '8', '9');
        var name = Name;
        for (var suffix = 1; isTaken(name); suffix++)
        {
            name = stem + suffix.ToString(CultureInfo.InvariantCulture);
        }

        return name == Name ? this : new(name, Sort) { Span = Span };
    }

    internal bool Is(Variable other) =>
        packed == other.packed && Sort == other.Sort && ((Name.Length <= PackedLength && Name.Length == other.Name.Length) || Name == other.Name);

    internal override bool HasSameRoot(Term other) => other is Variable variable && Is(variable);
}
