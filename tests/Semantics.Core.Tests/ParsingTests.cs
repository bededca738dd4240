using Semantics.Eab;

namespace Semantics.Core.Tests;

public class ParsingTests
{
    private static readonly TermLanguage Eab = EabLanguage.Definition;

    [TestCase("1 +", "(1,4): error SYN001: expected an expression after `+`, but the input ends")]
    [TestCase("1 * 2 + * 3", "(1,9): error SYN001: expected an expression after `+`, but found `*`")]
    [TestCase("let 3", "(1,5): error SYN001: expected a name after `let`, but found `3`")]
    [TestCase("if 1\n  2", "(2,3): error SYN001: expected `then` after `1`, but found `2`")]
    [TestCase("(1 + 2", "(1,7): error SYN001: expected `)` after `2`, but the input ends")]
    [TestCase("1 2", "(1,3): error SYN001: unexpected `2` after `1`")]
    [TestCase("1 + €", "(1,5): error SYN002: the character `€` (U+20AC) is not part of this language")]
    [TestCase("1 + 😀", "(1,5): error SYN002: the character `😀` (U+1F600) is not part of this language")]
    [TestCase("1 /", "(1,3): error SYN002: the character `/` is not part of this language")]
    [TestCase("1 /* 2", "(1,3): error SYN003: the comment that `/*` opens is never closed")]
    [TestCase("// nothing", "(1,1): error SYN004: there is no program: the input is empty, or holds only comments")]
    [TestCase("1; 2", "(1,4): error SYN001: expected one program, but another starts here")]
    [TestCase("then", "(1,1): error SYN001: expected an expression, but found `then`")]
    public void A_syntax_error_is_in_plain_words_at_its_place(string text, string message) =>
        Assert.That(Eab.Parse(text).Diagnostics.Single().ToString(), Is.EqualTo("<input>" + message));

    [Test]
    [NonParallelizable]
    public void Nothing_is_written_to_the_console()
    {
        var (output, error) = (Console.Out, Console.Error);
        using var written = new StringWriter();
        Console.SetOut(written);
        Console.SetError(written);
        try
        {
            Assert.That(Eab.ParseAll("1 + ; # ; )").Count(program => !program.Succeeded), Is.EqualTo(3));
        }
        finally
        {
            Console.SetOut(output);
            Console.SetError(error);
        }

        Assert.That(written.ToString(), Is.Empty);
    }

    [Test]
    public void Each_term_knows_where_it_was_written() =>
        Assert.That(Eab.Parse(" (1 + x) * suc 2").Value.Subterms().Select(term => term.Span?.Text), Is.EqualTo(new[] { "(1 + x) * suc 2", "1 + x", "1", "x", "suc 2", "2" }));

    [TestCase("(", ")")]
    [TestCase("1 + 2 * (", ")")]
    [TestCase("suc ", "")]
    [TestCase("let x = 1 in ", "")]
    [TestCase("if true then 1 else ", "")]
    public void Nesting_is_limited_by_levels_as_a_reader_counts_them(string open, string close)
    {
        string Nested(int levels) => string.Concat(Enumerable.Repeat(open, levels)) + "1" + string.Concat(Enumerable.Repeat(close, levels));
        Assert.That(Eab.Parse(Nested(50), new() { MaxNesting = 50 }).Succeeded, Is.True);
        Assert.That(Eab.Parse(Nested(52), new() { MaxNesting = 50 }).Diagnostics.Single().Code, Is.EqualTo("LIM002"));
    }
}
