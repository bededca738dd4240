namespace Semantics.DeltaLang;

/// <summary>Suggests the name that was probably meant. The work is bounded, however many names are wrong.</summary>
internal sealed class Spelling
{
    private const int LongestName = 40;

    private int comparisonsLeft = 1_000_000;

    /// <summary>The end of a message, such as ". Did you mean `total`?", or null.</summary>
    public string? Suggest(string name, IEnumerable<string> candidates)
    {
        var (best, least) = ((string?)null, name.Length switch { < 3 => 1, < 6 => 2, _ => 3 });
        foreach (var candidate in candidates.TakeWhile(_ => name.Length <= LongestName && comparisonsLeft-- > 0))
        {
            var distance = candidate == name || Math.Abs(candidate.Length - name.Length) > least ? least : Distance(name.ToUpperInvariant(), candidate.ToUpperInvariant());
            if (distance < least || (distance == least && best is not null && candidate != name && Math.Abs(candidate.Length - name.Length) <= least && string.CompareOrdinal(candidate, best) < 0))
            {
                (best, least) = (candidate, distance);
            }
        }

        return best is null ? null : $". Did you mean `{best}`?{(least == 0 ? " Capital letters make a different name" : "")}";
    }

    /// <summary>The fewest letters to add, drop, change or swap with a neighbour.</summary>
    private static int Distance(string a, string b)
    {
        var table = new int[a.Length + 1][];
        for (var i = 0; i <= a.Length; i++)
        {
            table[i] = new int[b.Length + 1];
            for (var j = 0; j <= b.Length; j++)
            {
                table[i][j] = i == 0 || j == 0 ? i + j : Math.Min(Math.Min(table[i - 1][j], table[i][j - 1]) + 1, table[i - 1][j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                {
                    table[i][j] = Math.Min(table[i][j], table[i - 2][j - 2] + 1);
                }
            }
        }

        return table[a.Length][b.Length];
    }
}
