using Semantics.MinHs;
using static Semantics.MinHs.MinHsSyntax;

namespace Semantics.Languages.Tests;

public class MinHsTests
{
    private const string Factorial = "(recfun fact :: (Nat -> Nat) n => if (n == 0) then 1 else n * fact (n-1)) ";

    private static readonly TermLanguage MinHs = MinHsLanguage.Definition;

    [TestCase("fun x :: Nat => x", "lam x :: Nat => x")]
    [TestCase("λx :: Nat ⇒ x", "lam x :: Nat => x")]
    [TestCase("λx:Nat. x", "lam x :: Nat => x")]
    [TestCase("\\x :: Nat => x", "lam x :: Nat => x")]
    [TestCase("lam (x :: Nat) => x", "lam(Nat, x.x)")]
    [TestCase("a == b", "a = b")]
    [TestCase("a + b * f c ≤ d", "(a + (b * (f c))) <= d")]
    [TestCase("let x :: Nat = 1 in x", "let x : Nat = 1 in x end")]
    [TestCase("let id (Nat -> Nat) = f in id", "let id : Nat -> Nat = f in id end")]
    [TestCase("let x = 1 in x + x", "let(num[1], x.suma(x, x))")]
    [TestCase("recfun f :: (Nat -> Nat) x = x", "recfun f :: (Nat -> Nat) x => x")]
    [TestCase("recfun f :: Nat -> Nat x => x", "recfun(Nat → Nat, f.x.x)")]
    [TestCase("recfun f :: (Nat -> Bool -> Nat) x y => x", "recfun f :: (Nat -> (Bool -> Nat)) x => lam y :: Bool => x")]
    [TestCase("lam f :: (Nat -> Nat) -> Nat => f + 1", "lam((Nat -> Nat) -> Nat, f.f + 1)")]
    [TestCase("f (x -1)", "app(f, sub(x, num[1]))")]
    [TestCase("let x : Nat = 5 in if (x = 0) then x * 2 else x end", "let(Nat, 5, x.if(eq(x, 0), prod(x, 2), x))")]
    public void Reads_as(string program, string same) => Assert.That(MinHs.Read(program), Is.EqualTo(MinHs.Read(same)));

    [TestCase(Factorial + "5", "120")]
    [TestCase(Factorial + "25", "15511210043330985984000000")]
    [TestCase("let loop = recfun loop :: (Nat -> Nat) n => loop n in (lam x :: Nat => 1) (loop 0) end", "1")]
    [TestCase("3 - 5", "0")]
    [TestCase("5 - 3", "2")]
    [TestCase("(recfun f :: (Nat -> Nat) f => f + 1) 1", "2")]
    [TestCase("app(fix(Nat -> Nat, f.f.f + 1), 1)", "2")]
    public void Evaluates(string program, string value) => Assert.That(MinHs.ValueOf(program), Is.EqualTo(value));

    [TestCase("=", "false true false")]
    [TestCase("<", "true false false")]
    [TestCase("<=", "true true false")]
    [TestCase(">", "false false true")]
    [TestCase(">=", "false true true")]
    public void Compares_numbers_alone(string sign, string belowAtAndAbove)
    {
        Assert.That(new[] { 0, 1, 2 }.Select(n => MinHs.ValueOf($"{n} {sign} 1")), Is.EqualTo(belowAtAndAbove.Split(' ')));
        Assert.That(MinHs.ErrorOf($"true {sign} true").Message, Does.Contain("expects type `Nat`"));
    }

    [TestCase("(lam x :: Nat => x * x) (1 + 1)", "appL; eprodi esumaf; eprodd esumaf; eprodf")]
    [TestCase("let x = 1 + 1 in 0 end", "let")]
    [TestCase("(recfun f :: (Bool -> Nat) b => if b then f false else 0) true", "appR; ifT; appF; ifF")]
    [TestCase("(3 - 1) <= (2 * 2)", "eleqi esubf; eleqd eprodf; eleqf")]
    public void Steps_by_name(string program, string rules) => Assert.That(MinHs.RulesOfRun(program), Is.EqualTo(rules));

    [TestCase("app(fix(Nat -> Nat, f.x.x), 1)", "appF")]
    [TestCase("app(fix(Nat -> Nat, f.lam(Nat, x.x)), 1)", "app fix")]
    public void Each_shape_of_fix_has_one_step(string program, string rules) =>
        Assert.That(MinHs.Transitions.Successors(MinHs.Read(program)).Select(step => string.Join(' ', step.Rules)), Is.EqualTo(new[] { rules }));

    [TestCase("recfun f :: (Nat -> Nat) x => f x")]
    [TestCase("fix(Nat -> Nat, f.x.f x)")]
    public void Recursive_functions_are_values(string program) => Assert.That(MinHs.Transitions.IsFinal(MinHs.Read(program)), Is.True);

    [Test]
    public void Fix_is_read_as_a_term_but_not_in_a_program()
    {
        const string text = "1 + fix(Nat, x.x)";
        var error = MinHs.ErrorOf(text);
        Assert.That((error.Code, error.Span!.Text), Is.EqualTo(("SYN005", "fix(Nat, x.x)")));
        Assert.That(MinHs.Parse(ExprSort, text).Value.ToString(), Is.EqualTo(text));
    }

    [Test]
    public void A_fixed_point_that_unfolds_to_itself_is_a_cycle()
    {
        // begin-snippet: minhs-fix
        var x = ExprSort.Variable("x");
        var loop = Fix[NatType, x.Dot(x)];                      // fix(Nat, x.x)

        var type = MinHsLanguage.Definition.TypeOf(loop).Value; // Nat
        var trace = MinHsLanguage.Definition.Trace(loop);       // Outcome.Cycle, after one step
        // end-snippet
        Assert.That((type, trace.Outcome, trace.Steps.Count()), Is.EqualTo(((Term)NatType, Outcome.Cycle, 1)));
        Assert.That(MinHs.Transitions.Evaluate(loop) is { Outcome: Outcome.Cycle, StepCount: < 1000 });
    }
}
