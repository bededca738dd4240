using Semantics.Testing;

namespace Semantics.Languages.Tests;

/// <summary>What a student is told about the mistakes that students make.</summary>
public class MessageTests
{
    [TestCase("eab", "1 + (2 * (if true then iszero 0 else false))", "tprod", "Nat", "Bool", "if true then iszero 0 else false")]
    [TestCase("eab", "let x = true in 1 + suc x end", "tsuc", "Nat", "Bool", "x")]
    [TestCase("arith", "succ (pred (iszero 0))", "T-PRED", "Nat", "Bool", "iszero 0")]
    [TestCase("l1", "fn f : int -> int => 1 + f (2 < 3)", "TAPP", "`int`", "`bool`", "2 < 3")]
    [TestCase("l1", "1 + 2 3", "TAPP", "a function type", "`int`", "2")]
    [TestCase("l1", "let rec f : int -> int = fn y : bool => 1 in f end", "TLETREC", "`int`", "`bool`", "bool")]
    [TestCase("minhs", "if 5 < True then 2 else 6", "tlt", "`Nat`", "`Bool`", "True")]
    [TestCase("minhs", "let x : Bool = 1 + 1 in x end", "tlet", "`Bool`", "`Nat`", "1 + 1")]
    [TestCase("minhs", "let id (Nat -> Bool) = fun x :: Nat => x in id end", "tlet", "`Nat -> Bool`", "`Nat -> Nat`", "fun x :: Nat => x")]
    public void A_type_error_names_the_rule_and_both_types_at_the_smallest_subterm(string name, string program, string rule, string expected, string found, string place)
    {
        var error = SemanticsAssert.HasNoType(Languages.Named(name), program);
        Assert.That(error.Message, Does.Contain($"rule {rule}").And.Contain(expected).And.Contain(found));
        Assert.That((error.Rule, error.Span!.Text), Is.EqualTo((rule, place)));
    }

    [TestCase("eab", "1 + suc (iszero 0)", "`suc true` is stuck: `suc` needs a number, but `true` is not one", "suc (iszero 0)")]
    [TestCase("arith", "succ (if 0 then 1 else 2)", "`if 0 then 1 else 2` is stuck: `if` needs a boolean as its condition, but `0` is not one", "if 0 then 1 else 2")]
    [TestCase("l1", "1 + true (1 + 1)", "`true 2` is stuck: only a function can be given an argument, and `true` is not one", "true (1 + 1)")]
    [TestCase("minhs", "(lam x :: Nat => 1 + x 2) 3", "`3 2` is stuck: only a function can be given an argument, and `3` is not one", "x 2")]
    public void A_stuck_program_names_the_subterm_and_why(string name, string program, string message, string place)
    {
        var error = Languages.Named(name).ErrorOf(program, untyped: true);
        Assert.That((error.Message, error.Span!.Text), Is.EqualTo((message, place)));
    }

    [Test]
    public void A_form_that_is_not_supported_is_a_syntax_error_at_that_form(
        [Values("eab", "arith", "l1", "minhs")] string name, [Values("[1, 2]", "raise 1", "try 1 with 2")] string form)
    {
        var error = Languages.Named(name).ErrorOf($"if true then 0 else {form}");
        Assert.That((error.Code, error.Span!.Start), Is.EqualTo(("SYN002", 20)));
    }

    [Test]
    public Task Eab() => Verify(Errors(
        "eab",
        "1 +", "let x = in", "iszero true", "x + 2", "", "// nothing", "(1 + 2", "1 + 2)", "1 /* open", "3 - 1", "true and false", "not true", "isZero(0)",
        "if true then 1", "let x 1 in x", "let x = 1 x", "let x = 1 in x end end", "if 1 then 2 else 3", "if true then 1 else false", "suma(num[1])", "suma(1 +, 2)"));

    [Test]
    public Task Arith()
    {
        string[] stuck = ["succ false", "iszero true", "pred (if true then false else 0)", "if pred 1 then T else F"];
        var arith = Languages.Named("arith");
        var bigSteps = stuck.Select(program => arith.DeriveBigStep(arith.Read(program)).ToString());
        return Verify(string.Join("\n\n", [Errors("arith", ["isZero 0", "1 + 2", "succ", "if true then 0", .. stuck]), "== by big steps", .. bigSteps]));
    }

    [Test]
    public Task L1() => Verify(Errors(
        "l1",
        "fn x => x", "fn x : int -> x", "fun x : int => x", "fn x : Int => x", "fn l : int list => l", "let x = 1 in x", "let rec f (x : int) : int = x in f 1",
        "let rec f : int -> int = 3 in f", "let rec f : int = fn x : int => 1 in f", "let rec f : int -> int = fn x : bool => 1 in f",
        "let f : int -> int = fn x : int => f x in f 1", "1 :: nil", "(1, 2)", "-x", "1 < 2 < 3", "true = true", "1 2", "if true then 1", "1 / 0"));

    [Test]
    public Task MinHs() => Verify(Errors(
        "minhs",
        "\\x -> x", "\\x :: Nat -> x", "lam x :: Int => x", "let f x = x in f 1", "recfun f x => x", "recfun f :: (Nat) x => x", "recfun f :: (Nat -> Nat) x y => x",
        "recfun f :: (Nat -> Bool) x => x", "letrec f = 1 in f", "1 + fix(Nat, x.x)", "fix(x.x)", "-1", "4 / 2", "1 2", "1 < 2 < 3"));

    private static string Errors(string name, params string[] programs) => string.Join("\n\n", programs.Select(program => Languages.Named(name).ErrorOf(program).Format()));
}
