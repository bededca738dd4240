namespace Semantics.Grading.Tests;

/// <summary>The ways in which people lay out a right answer.</summary>
public class LayoutTests
{
    [TestCase("3. ⊢ 1 + 2 : Nat (tsum) 1, 2")]
    [TestCase("3) |- 1+2:Nat   [TSUM] 1 2")]
    [TestCase("(3) ∅ ⊢ 1 + 2 : Nat (TSum 1, 2)")]
    [TestCase("[3] {} |- 1 + 2 : Nat\ttsum 1,2")]
    [TestCase("3. · ⊢ 1 + 2 : Nat by rule T-Sum from 1 and 2.")]
    [TestCase("3. 1 + 2 : Nat por (tsum) con 1 y 2")]
    [TestCase("3. ⊢ 1 + 2 : Nat tsum(1, 2)")]
    [TestCase("3. ⊢ 1 + 2 : Nat (tsum) 1-2")]
    [TestCase("3. ⊢ 1 + 2 : Nat (tsum, 1, 2)")]
    [TestCase("3. ⊢ 1 + 2 : Nat (by tsum) (1), (2)")]
    [TestCase("3. ⊢ 1 + 2 : Nat (tsum): 1, 2 // the sum")]
    [TestCase("3.\u00A0⊢\u00A0suma(num[1], num[2]) : Nat (tsum) [1, 2]")]
    [TestCase("\n# a remark\n/* and\nanother */\n30. ⊢ 1 (* one *) + 2 : Nat (tsum) 1, 2\n\n")]
    [TestCase("3.\n  ⊢ 1 +\n  2 : Nat\n        (tsum) 1, 2")]
    [TestCase("⊢ 1 + 2 : Nat (tsum) 1, 2")]
    public void A_numbered_line(string line) => AssertCorrect("eab", $"1. ⊢ 1 : Nat (tnum)\r\n2. ⊢ 2 : Nat (tnum)\r\n{line}", "⊢ 1 + 2 : Nat");

    [TestCase("1. {f : int -> int, x : int} |- f : int -> int (TVAR)", "f : int -> int, x : int ⊢ f : int -> int")]
    [TestCase("1. ∅, f:(int→int)→int,año:bool⊢año:bool (tvar)", "f : (int -> int) -> int, año : bool ⊢ año : bool")]
    [TestCase("1. 2 ≥ 1 → true (OP≥)", "2 >= 1 → true")]
    [TestCase("1. 2 >= 1 --> true (op>=)", "2 >= 1 → true")]
    [TestCase("1. 2 <> 1 ⟶ true OP<>", "2 != 1 → true")]
    [TestCase("1. 2 − 3 -> -1 (OP−)", "2 - 3 → -1")]
    [TestCase("1. 2 * {-3} -> -6 (OP*)", "2 * -3 → -6")]
    [TestCase("1. (fn x : int => x) 1 -> 1 (Beta)", "(fn x : int => x) 1 → 1")]
    [TestCase("1. if true then fn f : int -> int => f else fn g : int -> int => g -> fn h : int -> int => h IF1", "if true then fn f : int -> int => f else fn g : int -> int => g → fn h : int -> int => h")]
    [TestCase("1. fn value : int => value is a value (VFN)", "fn value : int => value value")]
    public void Signs_inside_terms_and_names(string line, string conclusion) => AssertCorrect("l1", line, conclusion);

    [Test]
    public void Many_arrows_before_the_one_that_counts()
    {
        var functions = string.Concat(Enumerable.Repeat("fn f : int -> int => ", 40)) + "1";

        Assert.That(Corpus.Grade("l1", $"1. if true then {functions} else {functions} -> {functions} (IF1)").Messages(), Is.Empty);
    }

    [TestCase("1 + 2 + 3\n3 + 3\n6")]
    [TestCase("(1) + 2 + 3\n(3) + 3\n(6)")]
    [TestCase("  1 + 2 + 3\n→ 3 + 3  (esumai, esumaf)\n→ 6  (esumaf)")]
    [TestCase("1 + 2 + 3\n--> 3 + 3 [ESUMAF]\n\n-> 6 by esumaf // done")]
    [TestCase("1 + 2 + 3 ->\n3 + 3 ->\n6")]
    [TestCase("1 + 2 + 3 -> (esumai esumaf)\n3 + 3 -> (esumaf)\n6")]
    [TestCase("1 + 2 + 3 -> 3 + 3 (esumai)\n          -> 6 (esumaf)")]
    [TestCase("  1 + 2\n    + 3\n→ 3 +\n    3\n    (esumai, esumaf)\n→ 6")]
    [TestCase("(1) 1 + 2 + 3\n(2) 3 + 3\n(3) 6")]
    [TestCase("1. 1 + 2 + 3\n2. 3 + 3   esumai, esumaf\n3. 6")]
    [TestCase("1 + 2 + 3 -> 3 + 3 -> 6")]
    [TestCase("1 + 2 + 3 --> 3 + 3 (esumai) → 6 (esumaf)")]
    [TestCase("1 + 2 + 3\n-> 3 + 3 -> 6")]
    public void A_trace(string lines) => AssertCorrect("eab", lines, "1 + 2 + 3 →* 6");

    [Test]
    public void A_trace_on_one_line_may_have_arrows_in_its_types() =>
        AssertCorrect("l1", "(fn f : int -> int => 1 + 2) (fn x : int => x) -> 1 + 2 -> 3", "(fn f : int -> int => 1 + 2) fn x : int => x →* 3");

    [Test]
    public void A_mistake_in_a_trace_on_one_line_is_at_its_state() =>
        Assert.That(Corpus.Grade("eab", "1 + 2 + 3 -> 4 + 3 -> 7").Mistakes.Single().Span!.Text, Is.EqualTo("4 + 3"));

    [Test]
    public void A_variable_may_be_called_like_a_rule() => AssertCorrect("minhs", "(lam x :: Nat => f x) app\n-> f (app)", "(lam x :: Nat => f x) app →* f app");

    [Test]
    public void An_argument_may_start_like_a_list_of_rules() =>
        AssertCorrect("minhs", "(lam x :: Nat => 1) (if a then b else c)\n-> 1", "(lam x :: Nat => 1) if a then b else c →* 1");

    [TestCase("typing.txt", "eab", "")]
    [TestCase("big-step.txt", "arith", "")]
    [TestCase("typing-wrong.txt", "eab", "1 NoSuchRule; 3 Premise; 5 Citation")]
    [TestCase("trace-wrong.txt", "l1", "4 SkippedStep")]
    public void The_examples(string file, string language, string mistakes) =>
        Assert.That(Corpus.Grade(language, File.ReadAllText(Repository.PathOf($"examples/grading/{file}"))).Summary(), Is.EqualTo(mistakes));

    [Test]
    public void A_syntax_error_has_its_place_in_the_file()
    {
        var span = Corpus.Grade("eab", "// first\n1. x : Nat |- 1 + ? : Nat (tsum)").Mistakes.Single().Span!;

        Assert.That((span.Line, span.Column, span.Text), Is.EqualTo((2, 19, "?")));
    }

    private static void AssertCorrect(string language, string answer, string conclusion)
    {
        var verdict = Corpus.Grade(language, answer);
        Assert.That(verdict.IsCorrect ? verdict.ToString() : verdict.Messages(), Is.EqualTo($"correct: {conclusion}"));
    }
}
