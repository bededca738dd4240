using Antlr4.Runtime;
using static Semantics.DeltaLang.Generated.DeltaLangParser;

namespace Semantics.DeltaLang;

/// <summary>Names the slip behind a syntax error, where the standard list of expected tokens would not help.</summary>
internal static class SyntaxWording
{
    public static Diagnostic? Describe(SyntaxError error)
    {
        if (error.Found is not Word found || found.Type is TokenConstants.InvalidType or UNCLOSED_COMMENT)
        {
            return error.Found.Text is "'" or "\"" ? At(error, error.Found, Codes.IllFormed, error.Found.Text == "'" ? "a character is one sign between quotes, as in `'a'`" : "this string is not closed on its line") : null;
        }

        var previous = found.TokenIndex > 0 ? (Word)error.Tokens.Get(found.TokenIndex - 1) : found;
        var text = Phrases.Quoted(found.Text);
        var isEnd = found.IsEnd || found.StopIndex < found.StartIndex;
        var ended = isEnd ? "the declaration ends" : $"found {text}";
        return error.Context switch
        {
            _ when IllFormedResult(error) is { } result => result,
            DeclarationContext when found.TokenIndex == 0 && !isEnd =>
                At(error, found, Codes.UnexpectedToken, $"expected a declaration, such as `fun` or `proc`, but found {text}: variables and statements belong inside a routine"),
            PrototypeContext when found.Type == NAME => At(error, found, Codes.MissingWord, $"`(` is missing after {text}: a routine has parentheses even if it has no parameters"),
            _ when (error.Expects(CLOSE) || error.Expects(CLOSE_BRACKET)) && (found.StartsLine || found.Type is RET or THEN or DO) && UnclosedBracket(error) is { } bracket =>
                At(error, bracket, Codes.MissingCloser, $"this `{bracket.Text}` is never closed: `{(bracket.Type == OPEN ? ")" : "]")}` is missing after {Phrases.Quoted(previous.Text)}"),
            _ when found.Type == RET => At(error, found, Codes.IllFormed, "`ret` belongs only after the parameters of a `fun`. To give a result, assign to the name that follows it there"),
            _ when found.Type == COLON && previous.Previous is { Text: "inout" or "in_out" } mode => At(error, mode, Codes.Mode, $"`{mode.Text}` is written for `in/out`"),
            _ when found.Type == BECOMES && IsInCondition(error.Context) => At(error, found, Codes.WrongEquals, "`:=` assigns: to compare, write `==`"),
            _ when error.Expects(BECOMES) && error.Context is AssignmentContext assignment => NoAssignment(error, assignment, found),
            _ when error.Expects(END) && error.Context is CourseTupleContext or CourseEnumerationContext && isEnd => Unclosed(error),
            _ when error.Expects(NAME) && !error.Expects(OPEN) && found.Text is [var letter, ..] && char.IsAsciiLetter(letter) && found.Type != ROUTINE_NAME && !found.StartsLine =>
                At(error, found, Codes.UnexpectedToken, $"expected a name after {Phrases.Quoted(previous.Text)}, but {text} is a reserved word"),
            TypeContext when error.Expects(POINTER) => At(error, isEnd ? previous : found, Codes.UnexpectedToken, $"expected a type after {Phrases.Quoted(previous.Text)}, but {ended}"),
            _ when (error.Expects(OD) || error.Expects(FI) || error.Context is RoutineContext) && !isEnd =>
                At(error, found, Codes.UnexpectedToken, $"unexpected {text} after {Phrases.Quoted(previous.Text)}: {(found.Type is ELSE or ELIF ? WhyNoAlternative(error) : "a statement cannot start with it")}"),
            _ when error.Expects(GUARD_ARROW) => At(error, found, Codes.MissingWord, $"`->` is missing after the guard, before {text}"),
            _ when error.Expects(INTEGER) && found.StartsLine => error.Diagnostic with { Span = error.SpanOf(previous) },
            _ => null,
        };
    }

    private static string WhyNoAlternative(SyntaxError error) => Enclosing(error.Context).OfType<StatementContext>().FirstOrDefault() switch
    {
        GuardedIfContext => "an `if` with guards has no `else`, so write the last case as `[] true -> ...`",
        IfContext => "this `if` has had its `else`, which must come last",
        _ => "no `if` is open here",
    };

    private static IToken? UnclosedBracket(SyntaxError error)
    {
        var depth = 0;
        return Enumerable.Range(0, error.Found.TokenIndex).Reverse().Select(error.Tokens.Get)
            .FirstOrDefault(token => (depth += token.Type switch { OPEN or OPEN_BRACKET => 1, CLOSE or CLOSE_BRACKET => -1, _ => 0 }) > 0);
    }

    private static Diagnostic At(SyntaxError error, IToken token, string code, string message) => new(code, message, error.SpanOf(token));

    private static Diagnostic NoAssignment(SyntaxError error, AssignmentContext assignment, Word found)
    {
        var first = (Word)assignment.Start;
        var span = error.SpanOf(first).Through(error.SpanOf(error.Tokens.Get(found.TokenIndex - 1)));
        return first switch
        {
            { Text: "return" } => new(Codes.IllFormed, "there is no `return`: assign the result to the name that follows `ret`", span),
            { Type: DEREFERENCE, StartsLine: true, Previous.EndsOperand: true } =>
                new(Codes.MissingWord, $"`:=` is missing after {Phrases.Quoted(span.Text)}: a line that starts with `*` starts a statement, so put a multiplication's `*` at the end of the line before", span),
            _ when found.Type == EQUAL => At(error, found, Codes.WrongEquals, "`==` compares: to assign, write `:=`"),
            _ => new(Codes.MissingWord, $"{Phrases.Quoted(span.Text)} is not a statement: `:=` and a value, or the `(` of a call, should follow it", span),
        };
    }

    private static Diagnostic Unclosed(SyntaxError error)
    {
        var opener = error.Context.GetChild<Antlr4.Runtime.Tree.ITerminalNode>(1).Symbol;
        return At(error, opener, Codes.MissingCloser, $"this `{opener.Text}` is never closed: `end {opener.Text}` is missing");
    }

    /// <summary>A function without its <c>ret name : type</c> takes the start of its body for one, and fails on the way.</summary>
    private static Diagnostic? IllFormedResult(SyntaxError error)
    {
        var root = Enclosing(error.Context).Last();
        if (root is not RoutineContext routine || routine.prototype()?.result() is not { } result
            || (result.COLON() is not null && result.NAME() is not null)
            || !(Enclosing(error.Context).Contains(result) || error.Found.TokenIndex <= (result.Stop?.TokenIndex ?? 0) + 1 || (result.type()?.Start as Word)?.StartsLine == true))
        {
            return null;
        }

        return result.RET() is { } ret
            ? At(error, ret.Symbol, Codes.MissingWord, "`ret` needs a name and a type, as in `ret r : int`")
            : At(error, routine.prototype().parameters().Stop, Codes.MissingWord, "`ret` is missing: after its parameters a function names its result, as in `ret r : int`");
    }

    /// <summary>Whether the last thing read is the condition of an <c>if</c> or a <c>while</c>.</summary>
    private static bool IsInCondition(ParserRuleContext context) =>
        Enclosing(context).OfType<StatementContext>().FirstOrDefault() switch
        {
            IfContext choice => choice.THEN() is null && choice.statements().All(body => body.ChildCount == 0),
            WhileContext loop => loop.loopBody() is not { } body || (body.DO() is null && body.statements() is not { ChildCount: > 0 }),
            _ => false,
        };

    private static IEnumerable<ParserRuleContext> Enclosing(ParserRuleContext context)
    {
        for (RuleContext? each = context; each is not null; each = each.Parent)
        {
            yield return (ParserRuleContext)each;
        }
    }
}
