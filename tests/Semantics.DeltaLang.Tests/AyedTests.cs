namespace Semantics.DeltaLang.Tests;

public class AyedTests
{
    private const string Sorted = "[1, 2, 3, 5, 6, 7, 9, 10]";

    /// <summary>One program for each form of the dialect, and its result.</summary>
    private static readonly string[][] Forms =
    [
        [Returning("t", "1", "type t = int"), "1"],
        [InMain("var p : t of int p.a := 1; p.b := 2", "type t of A = tuple\n a : A\n b : int\nend tuple"), "p = (a: 1, b: 2)"],
        [Returning("t", "C", "type t = enumerate A, B\n C end enumerate"), "C"],
        [Returning("int", "1", "implement Stack of T where"), "1"],
        [Returning("nat", "1"), "1"],
        [Returning("bool", "\"ab\" < \"b\" && \"a\" == \"a\""), "true"],
        [Returning("Int", "1"), "1"],
        [Returning("int", "f(1)", "fun f(x : Int) ret r : int r := x + 1 end fun"), "2"],
        [InMain("var a : array[1..2, -1..0] of int a[2, -1] := 1"), "a = [[?, ?], [1, ?]]"],
        [InMain("var a : array['a'..'c'] of int a['b'] := 1"), "a = [?, 1, ?]"],
        [InMain("var a : array[B..C] of int a[B] := 1", "enum t = A, B, C"), "a = [1, ?]"],
        [Returning("int", "f(2)", "fun f(k : int) ret r : int var a : array k of int a[1] := 5; r := a[1] end fun"), "5"],
        [InMain("var a : array 2, 2 of int a[1][0] := 1"), "a = [[?, ?], [1, ?]]"],
        [Returning("bool", "1 = 1"), "true"],
        [Returning("bool", "not true"), "false"],
        [Returning("bool", "true and false"), "false"],
        [Returning("bool", "true or false"), "true"],
        [Returning("bool", "¬true ∧ true ∨ false"), "false"],
        [Returning("bool", "1 ≠ 2"), "true"],
        [Returning("bool", "1 ≤ 2"), "true"],
        [Returning("bool", "1 ≥ 2"), "false"],
        [Returning("int", "7 div 2"), "3"],
        [Returning("int", "7 ÷ 2"), "3"],
        [Returning("int", "7 mod 2"), "1"],
        [Returning("int", "∞"), "inf"],
        [InMain("var x : int if false then x := 1 else if false then x := 2 else x := 3 fi"), "x = 3"],
        [InMain("var x : int if true then x := 1 end if"), "x = 1"],
        [InMain("var x : int for i := 1 to 2 do x := i end for"), "x = 2"],
        [InMain("var x : int x := 0 while x < 2 do x := x + 1 end while"), "x = 2"],
        [InMain("var x, y : int x := 12; y := 18 do x > y -> x := x - y [] y > x -> y := y - x od"), "x = 6, y = 6"],
        [InMain("var x : int if false -> x := 1\n true -> x := 2\n true -> x := 3 fi"), "x = 2"],
        [InMain("skip var x : int x := 1"), "x = 1"],
        [InMain("var x, y : real := 1"), "x = 1.0, y = 1.0"],
        [Returning("bool", "even(10)") + " fun even(n : int) ret r : bool r := n == 0 || odd(n - 1) end fun fun odd(n : int) ret r : bool r := n != 0 && even(n - 1) end fun", "true"],
        [Returning("t", "1") + " syn t = int", "1"],
        [InMain("var a : l a := null", "syn l = pointer c  tuple c = next : l"), "a = null"],
        [Returning("bool", "less(1, 2)", "fun less(a, b : T) ret r : bool r := a < b end fun"), "true"],
        [InMain("var x : int p(x)", "proc p(out x : int) x := 1; x := x + 1 end proc"), "x = 2"],
        [Returning("pointer char", "none()", "fun none() ret p : pointer T p := null end fun"), "null"],
        [Returning("int", "min(1, 2)"), "1"],
        [Returning("real", "max(3, 2.5)"), "3.0"],
        [Returning("int", "abs(-2)"), "2"],
        [InMain("print(1)"), ""],
    ];

    [TestCaseSource(nameof(Forms))]
    public void A_form_runs_in_the_dialect_and_names_it_in_the_strict_language(string program, string result)
    {
        Assert.That(Ayed.Run(program), Is.EqualTo(result));
        Assert.That(Delta.Check(program).Diagnostics.Select(diagnostic => diagnostic.Message), Is.Not.Empty.And.All.Contain("--lang ayed"));
    }

    [TestCase("ayed/sorting.ayed", $"a = {Sorted}, b = {Sorted}, c = {Sorted}, d = {Sorted}", "")]
    [TestCase("ayed/list.ayed", "l = null", "3 c true false")]
    [TestCase("ayed/stack.ayed", "[true, false]", "")]
    [TestCase("ayed/queue.ayed", "4", "")]
    [TestCase("ayed/coins.ayed", "2", "")]
    [TestCase("ayed/rain.ayed", "table = [[[7, 24], [18, 13], [2, 29], [14, 17]], ", "2020 Autumn/2021 Winter/2022 Autumn/2023 Summer")]
    public void The_examples_run(string path, string result, string printed)
    {
        var lines = new List<string>();
        var run = Ayed.Evaluate(Example(path), new() { Print = lines.Add });
        Assert.That(run.Value, result.EndsWith(' ') ? Does.StartWith(result) : Is.EqualTo(result));
        Assert.That((string.Join('/', lines), run.Diagnostics.Count, Ayed.Derive(Example(path)).Succeeded), Is.EqualTo((printed, 0, true)));
    }

    [Test]
    public void An_amount_that_no_coins_pay_takes_inf() => Assert.That(Ayed.Run(Example("ayed/coins.ayed").Text, new() { Call = "pay(7)" }), Is.EqualTo("inf"));

    [TestCase("var n : nat n := 1 - 2", "DEL510 n := 1 - 2")]
    [TestCase("var n : nat := -1", "DEL510 var n : nat := -1")]
    [TestCase("var n : nat := 1 - 2 + 3", "n = 2")]
    [TestCase("var n : nat := 0 lower(n)", "DEL510 x := x - 1")]
    [TestCase("var a : array[1..1] of nat a[1] := 0 lower(a[1])", "DEL510 x := x - 1")]
    [TestCase("var i : int := same(-1)", "DEL510 same(-1)")]
    [TestCase("var a : array[1..1] of nat var b : array[1..1] of int b[1] := -1; a := b", "DEL510 a := b")]
    [TestCase("var a : array[1..1] of nat var b : array[1..1] of int a[1] := 1; b := a; b[1] := -1", "a = [1], b = [-1]")]
    [TestCase("var n : nat := 1 var i : int := -1 i := min(n, i); i := second(n, i)", "n = 1, i = -1")]
    [TestCase("var n : nat := 1 var i : int := -1 copy(n, i)", "n = 1, i = 1")]
    [TestCase("var n : nat := 1 var i : int := -1 copy(i, n)", "DEL510 b := kept")]
    public void Storing_a_negative_nat_is_an_error(string body, string result) => Assert.That(Ayed.Run(InMain(body, """
        proc lower(in/out x : int) x := x - 1 end proc
        fun same(n : nat) ret r : int r := n end fun
        fun second(a, b : T) ret r : T r := b end fun
        proc copy(in/out a, b : T) var kept : T := b; kept := a; b := kept end proc
        """)), Is.EqualTo(result));

    [TestCase("var a : array[3..5] of int print(ends(a))", "35")]
    [TestCase("var k : int := 2 var a : array[k..k * 2] of int k := 9 print(ends(a))", "24")]
    [TestCase("var a : array[0..3] of int print(count(a))", "4")]
    [TestCase("var a : array 4 of int print(count(a))", "4")]
    [TestCase("print(upto(3), ends(upto(3)), same(upto(2)))", "[1, 2, 3] 13 [1, 2]")]
    [TestCase("print(last(upto(3), 3))", "3")]
    [TestCase("print(last(upto(3), 2))", "DEL511 a")]
    [TestCase("var a : array[1..2] of int a := upto(3)", "DEL511 a := upto(3)")]
    [TestCase("var a : array[1..3] of int print(count(a))", "DEL303 a")]
    [TestCase("var a : array[1..3] of int a[0] := 1", "DEL503 0")]
    [TestCase("var a : array['a'..'c'] of int a[1] := 1", "DEL303 1")]
    [TestCase("var a : array[day] of array[1..2] of int a[Tue, 2] := 1; a[Mon][1] := 2 print(a)", "[[2, ?], [?, 1]]")]
    [TestCase("for k := 0 to 2 do var a : array[1..k] of int print(a) od", "[]/[?]/[?, ?]")]
    public void Bounds_are_matched_where_they_can_be_and_else_compared_at_run_time(string body, string outcome)
    {
        var lines = new List<string>();
        var result = Ayed.Run(InMain(body, """
            type day = enumerate Mon Tue end enumerate
            fun ends(a : array[lo..hi] of T) ret r : int r := 10 * lo + hi end fun
            fun count(a : array[0..n - 1] of int) ret r : int r := n end fun
            fun upto(k : nat) ret r : array[1..k] of int for i := 1 to k do r[i] := i od end fun
            fun last(a : array[1..k] of int, k : nat) ret r : int r := a[k] end fun
            fun same(x : T) ret r : T r := x end fun
            """), new() { Print = lines.Add });
        Assert.That(lines.Count > 0 ? string.Join('/', lines) : result, Is.EqualTo(outcome));
    }

    [TestCase("type a = pointer to b  type b = array[1..2] of a", "DEL207 a")]
    [TestCase("type a = tuple x : b end tuple  type b = tuple y : array[1..2] of a end tuple", "DEL207 a")]
    [TestCase("type box of T = tuple x : T end tuple  type a = tuple x : box of a end tuple", "DEL207 a")]
    [TestCase("type ref of T = pointer to T  type a = tuple x : ref of a end tuple", "ok")]
    [TestCase("type a = array[X..Y] of int  type e = enumerate X Y end enumerate", "ok")]
    [TestCase("type a = int  type a = int", "DEL201 a")]
    [TestCase("proc p(in x : t) q(x) end proc  proc q(in x : T) s(x) end proc  proc s(in y : U) if y < y then q(y) fi end proc  type t = tuple a : int end tuple", "DEL306 q(x)")]
    [TestCase("proc p(out x : int) x := x + 1 end proc", "DEL405 x")]
    [TestCase("proc p(out a : array[1..n] of int) for i := 1 to n do if i > 1 then a[i] := a[i - 1] else a[i] := 0 fi od end proc", "ok")]
    [TestCase("proc p(in x : int) skip var x : int x := 1 end proc", "DEL201 x")]
    [TestCase("proc p(in x : int) x := 1 end proc", "DEL404 x")]
    [TestCase("fun min(a, b, c : int) ret r : int r := min(a, b) end fun", "DEL304 min(a, b)")]
    public void Declarations_in_any_order_are_still_checked(string program, string verdict) => Assert.That(Ayed.Verdict(program), Is.EqualTo(verdict));

    [Test]
    public void An_out_parameter_cannot_be_read_on_a_path_that_did_not_assign_it() =>
        Assert.That(Ayed.Run(InMain("var x : int := 1 p(x)", "proc p(out x : int) if false then x := 1 fi; print(x) end proc")), Is.EqualTo("DEL501 x"));

    [Test]
    public void An_out_parameter_can_be_assigned_by_another_procedure() =>
        Assert.That(Ayed.Run(InMain("var x : int p(x)", "proc p(out x : int) q(x); x := x + 1 end proc  proc q(out y : int) y := 1 end proc")), Is.EqualTo("x = 2"));

    [Test]
    public void A_guarded_if_needs_a_true_guard() => Assert.That(Ayed.Run(InMain("if false -> skip fi")), Is.EqualTo("DEL512 if false -> skip fi"));

    [Test]
    public void Built_in_names_can_be_redefined() => Assert.That(Ayed.Run(Returning("int", "max(1, 2)", "fun max(a, b : int) ret r : int r := 0 end fun")), Is.EqualTo("0"));
}
