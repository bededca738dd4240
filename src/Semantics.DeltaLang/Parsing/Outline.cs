using static Semantics.DeltaLang.Generated.DeltaLangParser;

namespace Semantics.DeltaLang;

/// <summary>The words from <paramref name="First"/> up to but without <paramref name="Stop"/>.</summary>
internal sealed record Passage(Word First, Word Stop)
{
    public IEnumerable<Word> Words => First.Until(Stop);

    public bool IsRoutine => First.Type is FUN or PROC;

    public bool IsType => First.Type is ENUM or SYN or TUPLE or TYPE;

    /// <summary>Whether it ends in <c>end fun</c> or <c>end proc</c>.</summary>
    public bool HasRoutineEnd => Stop.Previous is { Type: FUN or PROC, Previous.Type: END };
}

/// <summary>Cuts a program into its declarations, so that a syntax error in one does not reach the others.</summary>
internal static class Outline
{
    public static List<Passage> Split(Word first)
    {
        var passages = new List<Passage>();
        var start = first;
        foreach (var word in first.Next.Until())
        {
            if (StartsDeclaration(word) || word.Previous is { Type: FUN or PROC or SPEC, Previous.Type: END } && !StartsDeclaration(word.Previous))
            {
                passages.Add(new(start, word));
                start = word;
            }
        }

        if (!start.IsEnd)
        {
            passages.Add(new(start, start.Until().Last().Next));
        }

        return passages;
    }

    /// <summary>The number of parameters of each declared type.</summary>
    public static Dictionary<string, int> Arities(IEnumerable<Passage> passages)
    {
        var arities = new Dictionary<string, int>();
        foreach (var passage in passages)
        {
            arities.TryAdd(passage.First.Next.Text, passage.Words.Skip(2).TakeWhile(word => word.Type != EQUALS).Count(word => word.Type == NAME));
        }

        return arities;
    }

    /// <summary>The names that the declared types may have as fields.</summary>
    public static HashSet<string> Fields(IEnumerable<Passage> passages) =>
        [.. passages.SelectMany(passage => passage.Words).Where(word => word.Next.Type is COLON or COMMA).Select(word => word.Text)];

    /// <summary>The names that are declared <c>: bool</c>.</summary>
    public static HashSet<string> Booleans(IEnumerable<Passage> passages)
    {
        var names = new HashSet<string>();
        foreach (var colon in passages.SelectMany(passage => passage.Words).Where(word => word.Type == COLON && word.Next.Text is "bool" or "Bool"))
        {
            for (var sign = colon; sign.Previous.Type == NAME && (sign == colon || sign.Type == COMMA); sign = sign.Previous.Previous)
            {
                names.Add(sign.Previous.Text);
            }
        }

        return names;
    }

    private static bool StartsDeclaration(Word word) => word.Type switch
    {
        FUN or PROC => word.Previous.Type != END || word.Next is { Type: ROUTINE_NAME, StartsLine: false },
        TUPLE => word.Previous.Type != EQUALS && !word.FollowsEnd && word.Next.Type == NAME,
        ENUM or SYN => word.Previous.Type != EQUALS && !word.FollowsEnd && word.Next.Type is NAME or BASIC_TYPE,
        TYPE or IMPLEMENT or SPEC => !word.FollowsEnd,
        _ => false,
    };
}
