using System.Runtime.CompilerServices;

namespace Semantics;

/// <summary>Measures chains of one unary operator. A derivation prints every tail of a numeral, so some tails remember their length.</summary>
internal static class Chains
{
    private const int Stride = 64;

    private static readonly ConditionalWeakTable<Term, Tuple<int, Term>> Known = [];

    /// <summary>How often the operator of <paramref name="top"/> is applied in a row, and to what.</summary>
    public static (int Length, Term Foot) Below(Node top)
    {
        List<(Term Tail, int Above)>? landmarks = null;
        var (length, term) = (0, (Term)top);
        for (; term.Head == top.Head; term = term.Child(0), length++)
        {
            if (term.Size % Stride == 0 && Known.TryGetValue(term, out var known))
            {
                (length, term) = (length + known.Item1, known.Item2);
                break;
            }

            if (term.Size % Stride == 0 && length >= Stride)
            {
                (landmarks ??= []).Add((term, length));
            }
        }

        foreach (var (tail, above) in landmarks ?? [])
        {
            Known.TryAdd(tail, new(length - above, term));
        }

        return (length, term);
    }
}
