using System.Text;

namespace Semantics.Core.Tests;

public class SourceTextTests
{
    [TestCase("a\nbc\nd")]
    [TestCase("a\r\nbc\r\nd")]
    [TestCase("a\rbc\rd")]
    public void Lines_and_columns_count_from_one_with_any_line_end(string text) =>
        Assert.That(new Diagnostic("X1", "wrong", new(new(text, "f"), text.IndexOf('c', StringComparison.Ordinal), 1)).Format(), Is.EqualTo("f(2,2): error X1: wrong\n  bc\n   ^"));

    [Test]
    public void A_long_line_is_shown_around_the_span()
    {
        var lines = new Diagnostic("X1", "wrong", new(new string('a', 5000) + "b" + new string('c', 5000), 5000, 1)).Format().Split('\n');
        Assert.That(lines[1], Has.Length.LessThan(140));
        Assert.That(lines[2].IndexOf('^', StringComparison.Ordinal), Is.EqualTo(lines[1].IndexOf('b', StringComparison.Ordinal)));
    }

    [Test]
    public void Escape_codes_in_a_program_do_not_reach_the_terminal() =>
        Assert.That(new Diagnostic("X1", "\e[2J", new SourceText("\e[2J").All).Format().AsSpan().Contains('\e'), Is.False);

    [Test]
    public void A_binary_file_and_a_large_one_are_refused()
    {
        Assert.That(SourceText.Read(new MemoryStream([0x50, 0x4B, 3, 4, 0, 0, 0, 0, 7]), "a.zip").Diagnostics.Single().Code, Is.EqualTo("FIL002"));
        Assert.That(SourceText.Read(new MemoryStream(Encoding.UTF8.GetBytes("123456")), "a", new() { MaxSourceBytes = 5 }).Diagnostics.Single().Code, Is.EqualTo("LIM001"));
    }
}
