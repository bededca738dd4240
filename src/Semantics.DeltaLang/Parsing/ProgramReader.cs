using Antlr4.Runtime;
using Semantics.DeltaLang.Generated;
using static Semantics.DeltaLang.Generated.DeltaLangParser;

namespace Semantics.DeltaLang;

/// <summary>Reads one text, declaration by declaration, and keeps what it can of those that have errors.</summary>
internal sealed class ProgramReader(SourceText source, bool readsDialect, ProgramOptions options)
{
    private static readonly Grammar<DeltaLangParser> Lexicon = new(input => new DeltaLangLexer(input), tokens => new DeltaLangParser(tokens));

    private IReadOnlyDictionary<string, int> arities = new Dictionary<string, int>();
    private Guards guards = new(new HashSet<string>(), _ => false);

    public List<Diagnostic> Diagnostics { get; } = [];

    /// <summary>Names whose declarations could not be read. A use of one is no further error.</summary>
    public HashSet<string> Unreadable { get; } = [];

    public Guesses Guesses { get; } = new();

    public DeltaProgram ReadProgram()
    {
        if (Tokens() is not { } tokens)
        {
            return new([]);
        }

        // How a routine is read depends on the types, wherever they are declared.
        var readAhead = tokens.Stretches().Where(tokens.DeclaresTypes).ToDictionary(stretch => stretch, stretch => Outline.Split(tokens.Words(stretch)));
        var types = readAhead.Values.SelectMany(passages => passages).Where(passage => passage.IsType);
        (arities, guards) = (Outline.Arities(types), new(Outline.Fields(types), Outline.Booleans(types).Contains));
        var declarations = new List<Declaration>();
        var inSpecification = false;
        foreach (var passage in tokens.Stretches().SelectMany(stretch => readAhead.Remove(stretch, out var passages) ? passages : Outline.Split(tokens.Words(stretch))))
        {
            inSpecification = passage.First.Type == SPEC || (inSpecification && passage.IsRoutine && !passage.HasRoutineEnd);
            if (inSpecification)
            {
                SkipSpecification(passage);
            }
            else if (ReadDeclaration(passage) is { } declaration)
            {
                declarations.Add(declaration);
            }
        }

        return new([.. declarations]) { Span = source.All };
    }

    /// <summary>Reads the whole text by one rule of the grammar, where the types of <paramref name="around"/> are declared.</summary>
    public T? ReadPart<T>(Func<DeltaLangParser, ParserRuleContext> rule, IEnumerable<Declaration> around)
        where T : DeltaSyntax
    {
        if (Tokens()?.Words(..) is not { } first)
        {
            return null;
        }

        var types = around.OfType<TypeDeclaration>().DistinctBy(type => type.Name.Text).ToList();
        var whole = new Passage(first, first.Until().LastOrDefault()?.Next ?? first);
        var fields = types.OfType<TupleDeclaration>().SelectMany(tuple => tuple.Fields).Select(field => field.Name.Text).ToHashSet();
        var nesting = new Nesting(source, new(fields, _ => false), readsDialect, Diagnostics);
        new TypeArguments(types.ToDictionary(type => type.Name.Text, type => type.Parameters.Count)).Mark(whole.Words);
        nesting.Match(first, whole.Stop);
        return nesting.IsGuessed ? null : Parse<T>(whole, rule, Diagnostics);
    }

    private TokenList? Tokens()
    {
        if (source.Text.Length > options.Limits.MaxSourceBytes)
        {
            Diagnostics.Add(Phrases.Past(Codes.SourceSize, "the source is larger than", options.Limits.MaxSourceBytes, "bytes", "max-source-bytes"));
            return null;
        }

        return new(Lexicon.Tokenize(source.All), source);
    }

    private void SkipSpecification(Passage passage)
    {
        Unreadable.Add(passage.First.Next.Text);
        if (passage.First.Type == SPEC)
        {
            Diagnostics.Add(new(Codes.Specification, "a `spec ... where` block is not supported: remove it or make it a comment, and keep the implementation", passage.First.SpanIn(source)));
        }
    }

    private Declaration? ReadDeclaration(Passage passage)
    {
        if (passage.Words.All(word => word.Type == SEMICOLON))
        {
            return null;
        }

        new TypeArguments(arities).Mark(passage.IsType ? passage.Words.SkipWhile(word => word.Type != EQUALS) : passage.Words);
        var declaration = passage.IsRoutine ? ReadRoutine(passage) : Parse<object>(passage, parser => parser.declaration(), Diagnostics);
        if (declaration is null)
        {
            var isEnumeration = passage.Words.Any(word => word.Type is ENUM or ENUMERATE);
            Unreadable.UnionWith((isEnumeration ? passage.Words : [passage.First.Next]).Select(word => word.Text));
        }

        return declaration as Declaration;
    }

    private RoutineDeclaration? ReadRoutine(Passage passage)
    {
        var (keyword, last) = (passage.First, passage.Stop.Previous);
        var routine = $"`{keyword.Text} {Phrases.Cut(keyword.Next.Text, 60)}`";
        var bodyStop = passage.HasRoutineEnd ? last.Previous : last.Type == END ? last : passage.Stop;
        var nesting = new Nesting(source, guards.Inside(passage), readsDialect, Diagnostics);
        var declaresCloser = passage.Words.TakeWhile(word => !word.IsOpener).Any(word => word.IsCloser && word.Next.Type is COLON or COMMA);
        if (last.Type != UNCLOSED_COMMENT && !declaresCloser)
        {
            nesting.Match(keyword, bodyStop);
        }

        var closing = new List<Diagnostic>();
        if (bodyStop == passage.Stop)
        {
            closing.Add(new(Codes.MissingCloser, $"{routine} is never closed: `end {keyword.Text}` is missing after {Phrases.Line(last.SpanIn(source))}", keyword.SpanIn(source).Through(keyword.Next.SpanIn(source))));
            passage.Stop.Prepend(END, "end");
        }
        else if (last.Type != keyword.Type)
        {
            var written = bodyStop.SpanIn(source).Through(last.SpanIn(source));
            closing.Add(new(Codes.WrongCloser, $"`{(last == bodyStop ? "end" : $"end {last.Text}")}` is written for `end {keyword.Text}`, which should close {routine}{Phrases.OnLine(keyword.SpanIn(source))}", written));
        }

        if (passage.Stop.Previous.Type == END)
        {
            passage.Stop.Prepend(keyword.Type, keyword.Text);
        }

        // A body that does not parse in a shape that was guessed says nothing about the program.
        var parsing = new List<Diagnostic>();
        var whole = Parse<RoutineDeclaration>(passage, parser => parser.declaration(), parsing);
        Diagnostics.AddRange(whole is not null || !nesting.IsGuessed ? parsing : []);
        if (nesting.IsGuessed)
        {
            Guesses.Add(passage);
        }

        // After another syntax error, such as a comment that is never closed, the end may only seem to be missing.
        Diagnostics.AddRange(whole is not null || bodyStop != passage.Stop ? closing : []);
        return whole ?? ReadPrototype(passage);
    }

    private RoutineDeclaration? ReadPrototype(Passage passage)
    {
        PrototypeContext? prototype = null;
        var routine = Parse<RoutineDeclaration>(passage, SkippingTheRest, []);
        return routine is null || (routine.Result is not null && prototype!.result() is var result && (result.RET() is null || result.COLON() is null)) ? null : routine with { LacksBody = true };

        ParserRuleContext SkippingTheRest(DeltaLangParser parser)
        {
            prototype = parser.prototype();
            while (parser.TokenStream.LA(1) != TokenConstants.EOF)
            {
                parser.TokenStream.Consume();
            }

            return prototype;
        }
    }

    private T? Parse<T>(Passage passage, Func<DeltaLangParser, ParserRuleContext> rule, List<Diagnostic> diagnostics)
        where T : class
    {
        var builder = new TreeBuilder(source, readsDialect, diagnostics);
        var grammar = new Grammar<DeltaLangParser>(input => new Replay(input, passage), tokens => new DeltaLangParser(tokens)) { Wording = SyntaxWording.Describe };
        var result = grammar.Parse<T>(passage.First.SpanIn(source).Through(passage.Stop.Previous.SpanIn(source)), rule, builder.Build, options.Limits, options.Cancellation);
        diagnostics.AddRange(result.Diagnostics);
        return result.Succeeded ? result.Value : null;
    }

    /// <summary>Hands the parser words that have been marked already.</summary>
    private sealed class Replay(ICharStream input, Passage passage) : DeltaLangLexer(input)
    {
        private Word next = passage.First;

        public override IToken NextToken()
        {
            if (next == passage.Stop || next.IsEnd)
            {
                return Word.Implied(TokenConstants.EOF, "", next.Previous.StopIndex + 1);
            }

            next = next.Next;
            return next.Previous;
        }
    }
}
