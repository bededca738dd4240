using System.Globalization;
using System.Text;
using Antlr4.Runtime;
using Antlr4.Runtime.Misc;

namespace Semantics;

/// <summary>Where a parser stopped, for a language that words its own syntax errors.</summary>
public sealed class SyntaxError
{
    /// <summary>A longer list of what could have come is no help.</summary>
    private const int MostListed = 6;

    private readonly SourceText source;
    private readonly Parser parser;
    private readonly IntervalSet expected;

    internal SyntaxError(SourceText source, ITokenStream tokens, Parser parser, ParserRuleContext context, IToken found, IntervalSet expected) =>
        (this.source, Tokens, this.parser, Context, Found, this.expected) = (source, tokens, parser, context, found, expected);

    /// <summary>The token that the parser could not take.</summary>
    public IToken Found { get; }

    /// <summary>The tokens of the text, to look before and after <see cref="Found"/>.</summary>
    public ITokenStream Tokens { get; }

    /// <summary>The rule that was being parsed. Its parents are the constructs that are still open.</summary>
    public ParserRuleContext Context { get; }

    /// <summary>The standard diagnostic.</summary>
    public Diagnostic Diagnostic => (Found.Type, parser.Vocabulary.GetSymbolicName(Found.Type)) switch
    {
        (TokenConstants.InvalidType, _) => new(DiagnosticCodes.NotInLanguage, $"the character {Character()} is not part of this language", SpanOf(Found)),
        (_, TolerantTokenSource.Unsupported) => new(DiagnosticCodes.NotInLanguage, $"{Display.Quoted(Found.Text)} is not part of this language", SpanOf(Found)),
        (_, TolerantTokenSource.UnclosedComment) => new(DiagnosticCodes.UnclosedComment, $"the comment that `{Found.Text.TrimEnd()}` opens is never closed", SpanOf(Found)),
        (TokenConstants.EOF, _) => new(DiagnosticCodes.UnexpectedToken, $"expected {Display.Alternatives(Wanted())}{After()}, but the input ends", EndOfLastToken()),
        _ when (expected.Count == 1 && Expects(TokenConstants.EOF)) || Wanted().Count > MostListed => new(DiagnosticCodes.UnexpectedToken, $"unexpected {Display.Quoted(Found.Text)}{After()}", SpanOf(Found)),
        _ => new(DiagnosticCodes.UnexpectedToken, $"expected {Display.Alternatives(Wanted())}{After()}, but found {Display.Quoted(Found.Text)}", SpanOf(Found)),
    };

    private IToken? Previous
    {
        get
        {
            var index = Found.TokenIndex - 1;
            while (index >= 0 && Tokens.Get(index).Channel != TokenConstants.DefaultChannel)
            {
                index--;
            }

            return index >= 0 ? Tokens.Get(index) : null;
        }
    }

    /// <summary>Whether the parser needed a token of this type. Optional parts that it has passed are not counted.</summary>
    public bool Expects(int tokenType) => expected.Contains(tokenType);

    /// <summary>The place of a token.</summary>
    public SourceSpan SpanOf(IToken token) => SpanOf(token ?? throw new ArgumentNullException(nameof(token)), source);

    internal static SourceSpan SpanOf(IToken token, SourceText source) => new(source, token.StartIndex, Math.Max(0, token.StopIndex + 1 - token.StartIndex));

    private SourceSpan EndOfLastToken() => new(source, Previous is { } last ? last.StopIndex + 1 : Found.StartIndex, 0);

    private string After() => Previous is { } last ? $" after {Display.Quoted(last.Text)}" : "";

    private List<string> Wanted() => TokenNames.Describe(expected, parser, ((TolerantTokenSource)Tokens.TokenSource).Lexer, Context.RuleIndex);

    private string Character()
    {
        Rune.DecodeFromUtf16(Found.Text, out var rune, out _);
        var code = string.Create(CultureInfo.InvariantCulture, $"U+{rune.Value:X4}");
        return Rune.IsControl(rune) ? code : rune.IsAscii ? $"`{rune}`" : $"`{rune}` ({code})";
    }
}
