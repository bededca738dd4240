using static Semantics.DeltaLang.Generated.DeltaLangParser;

namespace Semantics.DeltaLang;

/// <summary>
/// Finds the commas between the arguments of a type. In <c>a : pair of A, B, c : int</c>, only the number of
/// parameters of <c>pair</c> says that <c>B</c> is a type and <c>c</c> is a name.
/// </summary>
internal sealed class TypeArguments(IReadOnlyDictionary<string, int> arities)
{
    private readonly Stack<Level> outer = new();
    private Level level = new(0, false);

    public void Mark(IEnumerable<Word> words)
    {
        foreach (var word in words)
        {
            switch (word.Type)
            {
                case OPEN or OPEN_BRACKET or ARRAY:
                    outer.Push(level);
                    level = new(word.Type, word.Type == OPEN && word.Previous.Type == OF);
                    break;
                case CLOSE or CLOSE_BRACKET:
                case OF when level.Opener == ARRAY:
                    Leave();
                    break;
                case OF when word.Previous.Type == NAME:
                    level.Push(arities.GetValueOrDefault(word.Previous.Text, 1) - 1);
                    break;
                case COMMA:
                    MarkComma(word);
                    break;
                case not (NAME or BASIC_TYPE or POINTER or TO or OF):
                    level.Clear();
                    break;
            }
        }
    }

    private static bool StartsTypedNames(Word word)
    {
        while (word.Type == NAME && word.Next.Type == COMMA)
        {
            word = word.Next.Next;
        }

        // The `:` may have been left out.
        return word.Type == NAME && word.Next is { Type: COLON } or { Type: NAME or BASIC_TYPE or POINTER or ARRAY, StartsLine: false };
    }

    private void Leave()
    {
        var inner = level;
        level = outer.TryPop(out var enclosing) ? enclosing : level;
        if (inner.IsArgumentList && inner.HasCommas && level.Open.Count > 0)
        {
            level.Pop();
            level.Push(0);
        }
    }

    private void MarkComma(Word comma)
    {
        var next = comma.Next;
        var isArgument = level.Open.Count > 0 && next.Type is NAME or BASIC_TYPE or POINTER or ARRAY or OPEN && next.Next.Type != COLON
            && (level.Wanted > 0 || !(level.IsArgumentList || StartsTypedNames(next)));
        if (!isArgument)
        {
            level.Clear();
            level.HasCommas = true;
            return;
        }

        comma.Type = ARGUMENT_COMMA;
        if (level.Wanted > 0)
        {
            for (; level.Open.Peek() == 0; level.Pop())
            {
                comma.Prepend(END_OF_ARGUMENTS, "");
            }

            level.Push(level.Pop() - 1);
        }
    }

    /// <summary>The inside of one pair of brackets.</summary>
    private sealed class Level(int opener, bool isArgumentList)
    {
        public int Opener => opener;

        public bool IsArgumentList => isArgumentList;

        public bool HasCommas { get; set; }

        /// <summary>For each type whose arguments are being read, how many more it takes.</summary>
        public Stack<int> Open { get; } = new();

        public int Wanted { get; private set; }

        public void Push(int wanted)
        {
            Open.Push(Math.Max(0, wanted));
            Wanted += Open.Peek();
        }

        public int Pop()
        {
            Wanted -= Open.Peek();
            return Open.Pop();
        }

        public void Clear()
        {
            Open.Clear();
            Wanted = 0;
        }
    }
}
