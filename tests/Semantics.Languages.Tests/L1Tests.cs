using Semantics.L1;
using Semantics.Testing;
using static Semantics.L1.L1Syntax;

namespace Semantics.Languages.Tests;

public class L1Tests
{
    private const string Factorial = "let rec fat : int -> int = (fn y : int => if y = 0 then 1 else y * fat (y-1)) in fat ";

    private static readonly TermLanguage L1 = L1Language.Definition;

    [TestCase("a or b and not c = d + e * f g", "a or (b and (not (c = (d + (e * (f g))))))")]
    [TestCase("a * b + c = d and e or f", "((((a * b) + c) = d) and e) or f")]
    [TestCase("not a and b", "(not a) and b")]
    [TestCase("a || b && c", "a or (b and c)")]
    [TestCase("a == b", "a = b")]
    [TestCase("a <> b", "a != b")]
    [TestCase("a ≠ b ∧ a ≤ b ∨ ¬ a ≥ b", "a != b and a <= b or not a >= b")]
    [TestCase("a div b * c", "(a / b) * c")]
    [TestCase("a - b + c", "(a - b) + c")]
    [TestCase("f x y", "(f x) y")]
    [TestCase("f -1", "f - (1)")]
    [TestCase("2-23", "2 - (23)")]
    [TestCase("2 * -13", "mul(num[2], num[-13])")]
    [TestCase("-13", "num[-13]")]
    [TestCase("f {-1} {x + 1}", "f (-1) (x + 1)")]
    [TestCase("{-1 is not here -} 2", "2")]
    [TestCase("fn x:int ⇒ x + x", "fn x : int => (x + x)")]
    [TestCase("fn (x : int) => x", "fn x : int => x")]
    [TestCase("fn f : int --> int -> bool => f", "fn f : int -> (int -> bool) => f")]
    [TestCase("let x : int = 1 in x + 1", "let x : int = 1 in (x + 1) end")]
    [TestCase("let rec f : int -> int = fn x : int => x in f", "let rec f : int -> int = (fn x : int => x) in f end")]
    public void Reads_as(string program, string same) => Assert.That(L1.Read(program), Is.EqualTo(L1.Read(same)));

    [TestCase("1 < 2 < 3")]
    [TestCase("1 = 2 != 3")]
    public void Comparisons_do_not_chain(string program) => Assert.That(L1.ErrorOf(program).Message, Does.StartWith("comparisons do not chain"));

    [TestCase(Factorial + "5 end", "120")]
    [TestCase(Factorial + "25 end", "15511210043330985984000000")]
    [TestCase("7 / 2", "3")]
    [TestCase("-7 / 2", "-3")]
    [TestCase("7 / -2", "-3")]
    [TestCase("-7 / -2", "3")]
    [TestCase("2-23", "-21")]
    [TestCase("let rec f : int -> int = (fn f : int => f + 1) in f 1 end", "2")]
    [TestCase("let rec f : int -> int = fn x : int => let f : int = x in f + 1 end in f (f 1) end", "3")]
    public void Evaluates(string program, string value) => Assert.That(L1.ValueOf(program), Is.EqualTo(value));

    [TestCase("=", "false true false")]
    [TestCase("!=", "true false true")]
    [TestCase("<", "true false false")]
    [TestCase("<=", "true true false")]
    [TestCase(">", "false false true")]
    [TestCase(">=", "false true true")]
    public void Compares(string sign, string belowAtAndAbove) =>
        Assert.That(new[] { -1, 0, 1 }.Select(n => L1.ValueOf($"{n} {sign} 0")), Is.EqualTo(belowAtAndAbove.Split(' ')));

    [TestCase("and", "false false false true")]
    [TestCase("or", "false true true true")]
    public void Connects(string sign, string table) =>
        Assert.That(from p in new[] { false, true } from q in new[] { false, true } select L1.ValueOf($"{p} {sign} {q}"), Is.EqualTo(table.Split(' ')));

    [TestCase("(1 + 2) >= (3 + 4)", "OP1 OP+; OP2 OP+; OP≥")]
    [TestCase("false and 1 = 1", "OP2 OP=; OPand")]
    [TestCase("true or 1 != 1", "OP2 OP≠; OPor")]
    [TestCase("not 1 <= 2", "NOT2 OP≤; NOT1")]
    [TestCase("if true then 1 else 2", "IF1")]
    [TestCase("let x : int = 1 + 1 in x end", "LET2 OP+; LET1")]
    [TestCase("(if false then f else fn x : int => x) (1 + 1)", "APP2 IF2; APP1 OP+; β")]
    public void Steps(string program, string rules) => Assert.That(L1.RulesOfRun(program), Is.EqualTo(rules));

    [Test]
    public void Let_rec_unfolds_once() => Assert.That(
        SemanticsAssert.StepsTo(
            L1,
            "let rec f : int -> int = (fn y : int => f y) in f 1 end",
            "(fn y : int => let rec f : int -> int = (fn y : int => f y) in f y end) 1").Rules,
        Is.EqualTo(new[] { "LETREC" }));

    [Test]
    public void Division_by_zero_is_well_typed_and_stuck()
    {
        const string program = "false and 1 / (1 - 1) = 0";
        SemanticsAssert.HasType(L1, program, "bool");
        Assert.That(L1.ErrorOf(program).Message, Is.EqualTo("`1 / 0` is stuck: division by zero"));
    }

    [Test]
    public void Progress_does_not_hold_for_open_terms()
    {
        var open = L1.Read("x + 1");
        Assert.That(L1.TypeOf(open, Contexts.Empty.With("x", IntType)).Value, Is.EqualTo(IntType));
        Assert.That(L1.Transitions.IsStuck(open), Is.True);
    }

    [Test]
    public void An_unused_argument_that_loops_never_ends()
    {
        var error = L1.ErrorOf("let rec loop : int -> int = fn n : int => loop n in (fn x : int => 1) (loop 0) end");
        Assert.That((error.Code, error.Severity), Is.EqualTo(("RUN002", Severity.Limit)));
    }

    [Test]
    public void Types_are_inferred_and_checked_and_substitution_renames()
    {
        // begin-snippet: l1-functions
        var l1 = L1Language.Definition;
        var term = l1.Parse("fn y : int => x + y").Value;
        var context = Contexts.Empty.With("x", IntType);

        var inferred = l1.TypeOf(term, context).Value;                       // int -> int
        var isBool = l1.CheckType(term, BoolType, context).Succeeded;        // false
        var free = L1Language.Fv(term);                                      // x
        var renamed = L1Language.Substitute(l1.Parse("y").Value, "x", term); // fn y1 : int => y + y1
        // end-snippet
        Assert.That($"{inferred}; {isBool}; {free.Single()}; {renamed}", Is.EqualTo("int -> int; False; x; fn y1 : int => y + y1"));
        Assert.That(l1.CheckType(term, inferred, context).Succeeded, Is.True);
    }

    [TestCase("1 + true", "")]
    [TestCase("if a then b else f a", "a b f")]
    [TestCase("fn y : int => x + y", "x")]
    [TestCase("let x : int = x in x + y end", "x y")]
    [TestCase("let rec f : int -> int = fn y : int => f y + a in f y end", "a y")]
    public void Free_variables(string program, string names) => Assert.That(string.Join(' ', L1Language.Fv(L1.Read(program))), Is.EqualTo(names));

    [TestCase("y", "fn x : int => x", "fn x : int => x")]
    [TestCase("y", "let y : int = x in x + y end", "let z : int = y in y + z end")]
    [TestCase("y", "let x : int = x in x end", "let x : int = y in x end")]
    [TestCase("f y", "let rec f : int -> int = fn y : int => f x + y in f x end", "let rec g : int -> int = fn z : int => g (f y) + z in g (f y) end")]
    [TestCase("1", "let rec x : int -> int = fn y : int => x y in x end", "let rec x : int -> int = fn y : int => x y in x end")]
    [TestCase("1", "let rec f : int -> int = fn x : int => x in x end", "let rec f : int -> int = fn x : int => x in 1 end")]
    public void Substitutes_for_x(string replacement, string term, string result) =>
        Assert.That(L1Language.Substitute(L1.Read(replacement), "x", L1.Read(term)), Is.EqualTo(L1.Read(result)));

    [Test]
    public void Let_is_sugar_for_an_application()
    {
        var term = L1.Read("let x : int = let y : int = 1 in y end in let z : bool = true in x + 1 end end");
        var translated = L1Language.LetAsApplication(term);
        Assert.That(translated.ToString(), Is.EqualTo("(fn x : int => (fn z : bool => x + 1) true) ((fn y : int => y) 1)"));
        Assert.That(L1.Evaluate(translated).Value, Is.EqualTo(L1.Evaluate(term).Value));
    }
}
