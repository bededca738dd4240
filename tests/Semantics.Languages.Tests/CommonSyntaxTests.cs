namespace Semantics.Languages.Tests;

/// <summary>What the four languages have in common.</summary>
public class CommonSyntaxTests
{
    [Test]
    public void Comments_are_of_four_kinds(
        [Values("eab", "arith", "l1", "minhs")] string name, [Values("// a; b\n", "/* a;\n * b */", "(* a; (b) *)", "{- a; {b} -}", "{--}", "{-1 b-}")] string comment) =>
        Assert.That(Languages.Named(name).ValueOf($"{comment} if True {comment} then 1 else 2 {comment}"), Is.EqualTo("1"));

    [Test]
    public void Booleans_may_be_capitalised([Values("eab", "arith", "l1", "minhs")] string name) =>
        Assert.That(Languages.Named(name).ValueOf("if False then false else True"), Is.EqualTo("true"));

    [Test]
    public void Numbers_are_unbounded([Values("eab", "l1", "minhs")] string name) =>
        Assert.That(Languages.Named(name).ValueOf("18446744073709551616 * 18446744073709551616 + 1"), Is.EqualTo("340282366920938463463374607431768211457"));

    [TestCase("let x{0} = 1 in let x{0} = x + 1 in x * 10 end + x end", "21")]
    [TestCase("let x{0} = 1 in let x{0} = 2 in x end + x", "3")]
    [TestCase("let x{0} = 1 in let x{0} = 2 in x + x", "4")]
    [TestCase("2 * let x{0} = 1 in x + 2", "6")]
    [TestCase("2 * let x{0} = 1 in x end + 2", "4")]
    [TestCase("if true then 1 else 2 + 3", "1")]
    [TestCase("2 * if false then 1 else 2 + 3", "10")]
    [TestCase("let año{0} = 2 in año * año", "4")]
    public void Binders_shadow_and_open_forms_reach_right(string template, string value)
    {
        Assert.That(Languages.Named("eab").ValueOf(template.Replace("{0}", "")), Is.EqualTo(value));
        Assert.That(Languages.Named("l1").ValueOf(template.Replace("{0}", " : int")), Is.EqualTo(value));
        Assert.That(Languages.Named("minhs").ValueOf(template.Replace("{0}", "")), Is.EqualTo(value));
    }

    [TestCase("eab", "let x = true in let x = 1 in x end end", "Nat")]
    [TestCase("l1", "fn x : bool => fn x : int => x", "bool -> int -> int")]
    [TestCase("minhs", "lam x :: Bool => lam x :: Nat => x", "Bool -> Nat -> Nat")]
    public void An_inner_binder_may_have_another_type(string name, string program, string type) =>
        Assert.That(Languages.Named(name).TypeOf(Languages.Named(name).Read(program)).Value.ToString(), Is.EqualTo(type));

    [TestCase("l1", "(fn f : int -> int => fn y : int => f y) (fn z : int => y)", "fn y1 : int => (fn z : int => y) y1")]
    [TestCase("minhs", "(lam x :: Nat => lam y :: Nat => x + y) y", "lam y1 :: Nat => y + y1")]
    public void A_step_never_captures(string name, string program, string value) =>
        Assert.That(Languages.Named(name).Evaluate(Languages.Named(name).Read(program)).Value.ToString(), Is.EqualTo(value));

    [Test]
    public void A_program_that_fails_does_not_stop_the_next([Values("eab", "arith", "l1", "minhs")] string name) => Assert.That(
        Languages.Named(name).Load("1; if; if 0 then 1 else 2;; true;").Select(program => program.Then(loaded => loaded.Evaluate()).Succeeded),
        Is.EqualTo(new[] { true, false, false, true }));
}
