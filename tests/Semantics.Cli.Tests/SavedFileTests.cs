using System.Globalization;
using System.Text;

namespace Semantics.Cli.Tests;

/// <summary>A program gives the same result however it was saved, pasted or run.</summary>
public class SavedFileTests
{
    private static readonly Sample[] Samples =
    [
        new("eab", "// año\nlet año = 2 * 3 in\n  if iszero año then 0 else año + 1\nend\n", "7"),
        new("arith", "/* número */\nif iszero (pred 1)\n  then succ 2 // sí\n  else 0;\n", "3"),
        new("l1", "(* ação *)\nlet rec ação : int -> int = fn I : int =>\n  if I <= 0 or I != I then -1 else I * ação (I - 1)\nin ação 3 >= -6\n", "true"),
        new("minhs", "{- número -}\n(recfun año :: (Nat -> Nat) I =>\n  if I <= 1 then 1 else (lam m :: Nat => I * m) (año (I - 1))) 4 >= 24\n", "true"),
        new("delta", "{ año }\nfun main() ret r : real\n  var año : int\n  año := 7 - 2 * 2 // sí\n  if año >= 3 && año != 4 && 'I' <= 'i' then r := año * 1.5 else r := 0 fi\nend fun\n", "4.5"),
        new("ayed", "fun main() ret r : real\n  var año : nat := 3\n  do año <= 4 -> año := año * 2 - 1 od\n  if año >= 5 and \"I\" != \"i\" then r := año / 2.0 fi\nend fun\n", "2.5"),
    ];

    private static readonly (string Name, Func<string, byte[]> Save)[] Ways =
    [
        ("UTF-8", Utf8),
        ("UTF-8 with a mark", text => WithMark(Encoding.UTF8, text)),
        ("UTF-16 LE", text => WithMark(Encoding.Unicode, text)),
        ("UTF-16 BE", text => WithMark(Encoding.BigEndianUnicode, text)),
        ("UTF-16 LE with no mark", Encoding.Unicode.GetBytes),
        ("UTF-16 BE with no mark", Encoding.BigEndianUnicode.GetBytes),
        ("UTF-32", text => WithMark(Encoding.UTF32, text)),
        ("Windows-1252", Encoding.Latin1.GetBytes),
        ("CRLF", text => Utf8(text.ReplaceLineEndings("\r\n"))),
        ("CR", text => Utf8(text.ReplaceLineEndings("\r"))),
        ("no last line end", text => Utf8(text.TrimEnd())),
        ("tabs", text => Utf8(text.Replace(' ', '\t'))),
        ("no-break spaces", text => Utf8(text.Replace(' ', '\u00A0'))),
        ("combining accents", text => Utf8(text.Normalize(NormalizationForm.FormD))),
        ("pasted signs", text => Utf8(Pasted(text))),
    ];

    private static IEnumerable<TestCaseData> Cases() =>
        from sample in Samples from way in Ways select new TestCaseData(sample.Language, way.Save(sample.Text), sample.Value).SetArgDisplayNames(sample.Language, way.Name);

    [TestCaseSource(nameof(Cases))]
    public void A_saved_file_gives_the_clean_files_result(string language, byte[] file, string value)
    {
        var run = ToolRun.WithInput(file, "eval", "-", "--lang", language);
        Assert.That((run.Status, run.Output), Is.EqualTo((0, value + "\n")), run.Error);
    }

    [TestCase("tr-TR")]
    [TestCase("de-DE")]
    public void Output_is_the_same_in_every_culture(string culture)
    {
        string[][] commands =
        [
            ["eval"], ["eval", "--max-steps", "1"], ["trace"], ["trace", "--format", "JSON"], ["graph"],
            ["derive", "--format", "LINEAR"], ["derive", "--format", "svg"], ["derive", "--format", "latex"], ["derive", "--format", "html"],
        ];
        List<ToolRun> RunAll() => [.. from sample in Samples from command in commands select ToolRun.Of([.. command, "-e", sample.Text, "--lang", sample.Language.ToUpperInvariant()])];

        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        var expected = RunAll();
        CultureInfo.CurrentCulture = new(culture);
        Assert.That(1.5.ToString(CultureInfo.CurrentCulture), Is.EqualTo("1,5"));
        Assert.That(RunAll(), Is.EqualTo(expected));
    }

    [Test]
    public void A_turnstile_in_a_program_is_named() =>
        Assert.That(ToolRun.Of("type", "--lang", "eab", "-e", "⊢ 1 : Nat").Error, Does.Contain("the character `⊢` (U+22A2) is not part of this language"));

    private static byte[] Utf8(string text) => Encoding.UTF8.GetBytes(text);

    private static byte[] WithMark(Encoding encoding, string text) => [.. encoding.Preamble, .. encoding.GetBytes(text)];

    private static string Pasted(string text) =>
        new[] { ("->", "→"), ("=>", "⇒"), (">=", "≥"), ("<=", "≤"), ("!=", "≠"), ("-", "−"), ("*", "∗"), ("lam ", "λ") }
            .Aggregate(text, (changed, sign) => changed.Replace(sign.Item1, sign.Item2, StringComparison.Ordinal));

    private sealed record Sample(string Language, string Text, string Value);
}
