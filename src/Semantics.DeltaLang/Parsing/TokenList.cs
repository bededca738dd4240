using Antlr4.Runtime;
using static Semantics.DeltaLang.Generated.DeltaLangParser;

namespace Semantics.DeltaLang;

/// <summary>A token in a few bytes.</summary>
internal readonly record struct Lexeme(int Type, int Start, int Stop);

/// <summary>The tokens of a text. They become words a stretch at a time, so that those of a long program are never all in memory.</summary>
internal sealed class TokenList
{
    private readonly SourceText source;
    private readonly List<Lexeme> lexemes = [];
    private readonly HashSet<string> usedAsNames = [];
    private readonly Tuple<ITokenSource, ICharStream>? origin;

    public TokenList(IEnumerable<IToken> tokens, SourceText source)
    {
        this.source = source;
        foreach (var token in tokens)
        {
            origin ??= Tuple.Create(token.TokenSource, token.InputStream);
            lexemes.Add(new(token.Type, token.StartIndex, token.StopIndex));
        }

        for (var i = 0; i < lexemes.Count; i++)
        {
            if (LookAlikes.IsDialectWord(TypeAt(i)) && LookAlikes.StandsAsName(TypeAt(i - 2), TypeAt(i - 1), TypeAt(i + 1)))
            {
                usedAsNames.Add(source.Text[lexemes[i].Start..(lexemes[i].Stop + 1)]);
            }
        }
    }

    /// <summary>The whole text, cut where one routine ends and another starts.</summary>
    public IEnumerable<Range> Stretches()
    {
        var start = 0;
        for (var i = 0; i < lexemes.Count; i++)
        {
            if (TypeAt(i) is FUN or PROC && TypeAt(i - 1) is FUN or PROC && TypeAt(i - 2) == END)
            {
                yield return start..i;
                start = i;
            }
        }

        yield return start..;
    }

    public bool DeclaresTypes(Range stretch) => lexemes[stretch].Exists(lexeme => lexeme.Type is ENUM or SYN or TUPLE or TYPE);

    /// <summary>The first word of a stretch, or its end if it has none.</summary>
    public Word Words(Range stretch)
    {
        var start = stretch.Start.Value == 0 ? 0 : lexemes[stretch.Start.Value - 1].Stop + 1;
        var first = Word.Chain(lexemes[stretch], origin, source, start);
        LookAlikes.Mark(first, usedAsNames);
        return first;
    }

    private int TypeAt(int index) => index >= 0 && index < lexemes.Count ? lexemes[index].Type : TokenConstants.EOF;
}
