namespace Semantics;

/// <summary>Finds rules by their names as people type them: in any case, in ASCII, and with or without a hyphen.</summary>
internal sealed class RuleNames(IEnumerable<(string Name, Judgment Judgment)> rules)
{
    private readonly ILookup<string, (string Name, Judgment Judgment)> byKey = rules.ToLookup(rule => Key(rule.Name));

    /// <summary>The rule with exactly this name, or else those that it is a spelling of.</summary>
    public IReadOnlyList<string> Meant(string written) =>
        byKey[Key(written)].Select(rule => rule.Name).Distinct().ToList() is var alike && alike.Contains(written) ? [written] : alike;

    public bool Knows(string written) => byKey.Contains(Key(written));

    public Judgment? JudgmentOf(string written) => byKey[Key(written)].OrderByDescending(rule => rule.Name == written).FirstOrDefault().Judgment;

    public Mistake NoSuchRule(string written)
    {
        var key = Key(written);
        List<string> near = [.. byKey.Where(rule => DiffersByOneLetter(rule.Key, key)).SelectMany(rule => rule).Select(rule => rule.Name).Take(3)];
        return new(MistakeKind.NoSuchRule, $"there is no such rule as {Display.Quoted(written)}") { Notes = near.Count == 0 ? [] : [$"did you mean {Display.Alternatives(near)}?"] };
    }

    private static string Key(string name)
    {
        var plain = AsciiSigns.Notation(string.Concat(name.ToLowerInvariant().Select(PastedSigns.Plain)))
            .Replace("<>", "!=", StringComparison.Ordinal)
            .Replace("==", "=", StringComparison.Ordinal);

        // The hyphen of E-IF only joins words, but that of OP- is the name.
        return string.Concat(plain.Where((c, i) => c != ' ' && !(c is '-' or '_' && i > 0 && i + 1 < plain.Length && char.IsLetter(plain[i - 1]) && char.IsLetterOrDigit(plain[i + 1]))));
    }

    private static bool DiffersByOneLetter(ReadOnlySpan<char> left, ReadOnlySpan<char> right)
    {
        var same = left.CommonPrefixLength(right);
        var (leftRest, rightRest) = (Math.Min(same + 1, left.Length), Math.Min(same + 1, right.Length));
        return left[leftRest..].SequenceEqual(right[rightRest..]) || left[leftRest..].SequenceEqual(right[same..]) || left[same..].SequenceEqual(right[rightRest..]);
    }
}
