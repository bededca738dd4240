namespace Semantics.Grading.Tests;

/// <summary>What is valid and what is not. In these cases <c>|</c> with spaces around it parts the lines.</summary>
public class LogicTests
{
    [TestCase("eab", "1. |- 1 : Nat (tnum) | 2. y : Nat |- y : Nat (tvar) | 3. |- let x = 1 in x : Nat (tlet) 1, 2")]
    [TestCase("eab", "1. x : Bool |- 1 : Nat (tnum) | 2. x : Nat |- x : Nat (tvar) | 3. x : Bool |- let x = 1 in x : Nat (tlet) 1, 2")]
    [TestCase("eab", "1. x : Bool |- 1 : Nat (tnum) | 2. x : Bool, x : Nat |- x : Nat (tvar) | 3. x : Bool |- let x = 1 in x : Nat (tlet) 1, 2")]
    [TestCase("eab", "1. x : Bool |- 1 : Nat (tnum) | 2. z : Nat, x : Bool |- z : Nat (tvar) | 3. x : Bool |- let x = 1 in x : Nat (tlet) 1, 2")]
    [TestCase("eab", "1. y : Nat |- 1 : Nat (tnum) | 2. y : Nat |- let x = 1 in 1 : Nat (tlet) 1, 1")]
    [TestCase("eab", "1. 1 + 2 -> 3 (esumaf) | 2. let x = 1 + 2 in x -> let y = 3 in y (eleti) 1")]
    [TestCase("eab", "1. 3 value (vnum) | 2. let x = 3 in x -> 3 (eletf) 1")]
    [TestCase("eab", "1. let x = 3 in x -> 3 (eletf)")]
    [TestCase("eab", "1. 3 valor (vnum) | 2. 1 + 2 -> 3 (esumaf) | 3. 3 + (1 + 2) -> 3 + 3 (esumad) 1, 2")]
    [TestCase("eab", "1. suc 1 -> 2 (esucn) | 2. 2 ->^0 2 (it0) | 3. suc 1 ->^1 2 (itn) 1, 2")]
    [TestCase("l1", "1. 3 value (VINT) | 2. (fn x : int => x) 3 -> 3 (beta) 1")]
    [TestCase("l1", "1. 1 + 2 -> 3 (OP+) | 2. 1 + 2 <= 4 -> 3 <= 4 (OP1) 1")]
    [TestCase("l1", "let rec f : int -> int = fn f : int => f in f end -> fn y : int => let rec g : int -> int = fn z : int => z in y end (LETREC)")]
    [TestCase("minhs", "1. g : Nat -> Nat, y : Nat |- y : Nat (tvar) | 2. |- recfun f :: (Nat -> Nat) x => x : Nat -> Nat (trecfun) 1")]
    [TestCase("minhs", "1. x : Nat -> Nat, f : Nat |- f : Nat (tvar) | 2. |- recfun f :: (Nat -> Nat) x => x : Nat -> Nat (trecfun) 1")]
    [TestCase("minhs", "1. let x : Nat = 1 in x -> 1 (let)")]
    [TestCase("minhs", "1. (lam x :: Nat => lam y :: Nat => x) y -> lam z :: Nat => y (appL)")]
    [TestCase("arith", "1. 2 numeric value (NV-SUCC) | 2. pred 3 -> 2 (E-PredSucc) 1")]
    public void Valid(string language, string lines) => Assert.That(Grade(language, lines).Messages(), Is.Empty);

    [TestCase("eab", "1. y : Bool |- 1 : Nat (tnum) | 2. y : Nat |- y : Nat (tvar) | 3. y : Bool |- let x = 1 in y : Nat (tlet) 1, 2", "3 Premise")]
    [TestCase("eab", "1. |- 1 : Nat (tnum) | 2. y : Nat |- y : Nat (tvar) | 3. |- let x = 1 in y : Nat (tlet) 1, 2", "3 Premise")]
    [TestCase("eab", "1. |- 1 : Nat (tnum) | 2. x : Bool |- x : Bool (tvar) | 3. |- let x = 1 in x : Bool (tlet) 1, 2", "3 Premise")]
    [TestCase("eab", "1. |- 1 : Nat (tnum) | 2. x : Nat |- suc 1 : Nat (tsuc) 1", "2 Premise")]
    [TestCase("eab", "1. x : Nat, x : Bool |- x : Nat (tvar)", "1 Conclusion")]
    [TestCase("eab", "1. let x = 1 + 2 in x -> 1 + 2 (eletf)", "1 Condition")]
    [TestCase("eab", "1. 4 value (vnum) | 2. let x = 3 in x -> 3 (eletf) 1", "2 Premise")]
    [TestCase("eab", "1. 4 value (vnum) | 2. 1 + 2 -> 3 (esumaf) 1", "2 PremiseCount")]
    [TestCase("eab", "1. 1 value (vnum) | 2. |- 1 : Nat (tnum) 1", "2 PremiseCount")]
    [TestCase("eab", "1. 1 ->* 2 (crt1) | 2. 1 ->^1 1 (it0) | 3. 1 ->+ 1 (crt1)", "1 Conclusion; 2 Conclusion; 3 Conclusion")]
    [TestCase("eab", "1. suc 1 -> 2 (esucn) | 2. 2 ->^0 2 (it0) | 3. suc 1 ->^2 2 (itn) 1, 2 | 4. suc 1 ->+ 3 (ct1) 1", "3 Premise; 4 Premise")]
    [TestCase("eab", "1. |- suc 1 : Nat (tsuc) 2 | 2. |- 1 : Nat (tnum) | 3. |- 1 : Nat (tnum) 3 | 3. |- 1 : Nat (tnum) | 4. |- suc 1 : Nat (tsuc) 9", "1 Citation; 3 Citation; 3 Citation; 4 Citation")]
    [TestCase("eab", "1. 1 + 2 -> 4 (esumaf) | 2. suc (1 + 2) -> suc 4 (esuc) 1", "1 Conclusion")]
    [TestCase("eab", "1. 1 + -> 3 (esumaf) | 2. suc (1 + 2) -> suc 3 (esuc) 1", "1 Unreadable")]
    [TestCase("l1", "let rec f : int -> int = fn f : int => f in f end -> fn f : int => let rec f : int -> int = fn f : int => f in f end (LETREC)", "1 Conclusion")]
    [TestCase("l1", "1. 1 + 2 -> 3 (OP+) | 2. 1 + 2 <= 4 -> 3 < 4 (OP1) 1", "2 Conclusion")]
    [TestCase("l1", "1. 1 + 2 -> 3 (OP+) | 2. (1 + 2) * (1 + 2) -> (1 + 2) * 3 (OP2) 1", "2 Condition")]
    [TestCase("minhs", "1. x : Nat |- x : Nat (tvar) | 2. |- recfun f :: (Nat -> Nat) x => f : Nat -> Nat (trecfun) 1", "2 Premise")]
    [TestCase("minhs", "1. (lam x :: Nat => lam y :: Nat => x) y -> lam y :: Nat => y (appL)", "1 Conclusion")]
    [TestCase("arith", "1. pred succ false -> false (E-PREDSUCC)", "1 Condition")]
    [TestCase("arith", "1. 0 ==> 0 (B-VAL) | 2. succ 0 ==> 1 (B-SUCC) 1", "2 Condition")]
    public void Invalid(string language, string lines, string mistakes) => Assert.That(Grade(language, lines).Summary(), Is.EqualTo(mistakes));

    [TestCase("obvious", "1 Unreadable")]
    [TestCase("1 + 2", "1 Unreadable")]
    [TestCase("1 + 2 + 3 | 6", "2 SkippedStep")]
    [TestCase("1 + 2 + 3 | ->* 6", "2 SkippedStep")]
    [TestCase("1 + 2 + 3 | 1 + 5 | 6", "2 WrongStep")]
    [TestCase("1 + 2 + 3 + 4 | 3 + 8 + 4 | 6 + 4 | 10", "2 WrongStep")]
    [TestCase("1 + 2 + 3 + 4 | 3 + + 4 | 6 + 4 | 11", "2 Unreadable; 4 WrongStep")]
    [TestCase("1 + 2 | 3 | 3", "3 WrongStep")]
    [TestCase("1 + 2 | -> 3 | 4", "3 WrongStep")]
    [TestCase("1 + 2 + 3 | -> 3 + 3 (esumad, esumaf) | -> 6 (esumaf, esumaf)", "2 WrongStep; 3 WrongStep")]
    [TestCase("1 + 2 | -> 3 (plus)", "2 NoSuchRule")]
    public void Invalid_trace(string lines, string mistakes) => Assert.That(Grade("eab", lines).Summary(), Is.EqualTo(mistakes));

    [TestCase("1. |- let x = 1 in 2 : Nat (tlet) 1", "let y = 1 in 2", "1 Citation")]
    [TestCase("1. |- 1 : Nat (tnum) | 2. |- suc 1 : Nat (tsuc) 1", "suc 1", "")]
    [TestCase("1. |- 1 : Nat (tnum) | 2. |- suc 1 : Nat (tsuc) 1 | 3. |- 7 : Nat (tnum)", "suc 1", "")]
    [TestCase("1. |- 1 : Nat (tnum) | 2. |- suc 1 : Nat (tsuc) 1", "1", "2 NotAsked")]
    [TestCase("1. |- 1 : Nat (tnum)", "1; 2", "1 NotAsked")]
    [TestCase("1. x : Nat |- x : Nat (tvar)", "x", "1 NotAsked")]
    [TestCase("1. x : Nat |- x : Nat (tvar)", "x : Nat |- x : Nat", "")]
    [TestCase("1. x : Nat |- x : Nat (tvar)", "x : Bool |- x : Bool", "1 NotAsked")]
    [TestCase("1. 1 value (vnum)", "1", "1 NotAsked")]
    [TestCase("1. 1 + 2 ->* 1 + 2 (crt1)", "1 + 2", "1 NotAsked")]
    [TestCase("1 + 2 + 3 | 3 + 3 | 6", "(1 + 2) + 3", "")]
    [TestCase("1 + 2 + true | 3 + true", "1 + 2 + true", "")]
    [TestCase("1 + 2 + 3 | 3 + 3", "1 + 2 + 3", "2 NotAsked")]
    [TestCase("3 + 3 | 6", "1 + 2 + 3", "2 NotAsked")]
    public void Against(string lines, string program, string mistakes) => Assert.That(Grade("eab", lines, program).Summary(), Is.EqualTo(mistakes));

    [Test]
    public void A_cycle_ends_a_run() => Assert.That(Grade("minhs", "fix(Nat, x.x) | -> fix(Nat, y.y)", "fix(Nat, x.x) ->* fix(Nat, x.x)").Messages(), Is.Empty);

    [Test]
    public void The_judgment_can_be_asked_for() =>
        Assert.That(Corpus.Language("eab").Grade("1. 1 + 2 -> 3 (esumaf)", new() { Judgment = JudgmentKind.Typing }).Value.Summary(), Is.EqualTo("1 NotAsked"));

    [Test]
    public void An_unfinished_trace_is_correct_with_a_warning()
    {
        var result = Corpus.Language("eab").Grade("1 + 2 + 3\n3 + 3");

        Assert.That((result.Value.IsCorrect, result.Diagnostics.Single().Code), Is.EqualTo((true, "GRD010")));
    }

    [Test]
    public Task Each_reason_in_words()
    {
        (string Language, string Lines)[] answers =
        [
            ("eab", "1. |- 1 : Nat | 2. |- 1 : Nat (tnun) | 3. 1 + 2 -> 3 | 4. |- 1 Nat (tnum) | 5. G |- 1 : Nat (tnum) | 6. |- (1 + 2 : Nat (tsum) | 7. |- 1 : Int (tnum) | 8. therefore"),
            ("eab", "1. |- 1 : Nat (tnum) | 2. |- 2 : Nat (tnum) | 3. |- 1 + 2 : Nat (tsum) 1 | 4. |- 1 + 2 : Nat (tsum) 2, 1 | 5. |- 1 * 2 : Nat (tsum) 1, 2 | 6. |- 1 + 2 : Bool (tsum) 1, 2"),
            ("eab", "1. pred 0 -> 0 (epreds) | 2. |- x : Nat (tvar) | 3. let x = suc 1 in x -> suc 1 (eletf) | 4. suc 1 ->* 2 (crt2) 1, 1 | 5. 1 -> 1 (esuc) 6 | 6. 1 -> 1 (esuc) 7"),
            ("l1", "1. 1 + 2 -> 4 (OP+) | 2. 1 / 0 -> 0 (OP/) | 3. x : int |- x : bool (TVAR) | 4. fn f : int -> int => f + -> fn g : int -> int => g (β)"),
            ("arith", "1. 0 ⇓ 0 (B-VAL) | 2. 1 ⇓ 1 (B-SUCC) 1"),
            ("eab", "1 + 1 + 1 + 1 + 1 | 4 + 1 | 4 + 1 | 5 (eprodf) | 6"),
            ("l1", "(fn x : int => x + true) 1 | -> 1 + true  (APP) | -> 2"),
        ];

        return Verify(string.Join("\n\n", answers.Select(answer => $"{answer.Lines.Replace(" | ", "\n", StringComparison.Ordinal)}\n--\n{Grade(answer.Language, answer.Lines).Messages()}")));
    }

    private static Verdict Grade(string language, string lines, string? against = null) => Corpus.Grade(language, lines.Replace(" | ", "\n", StringComparison.Ordinal), against);
}
