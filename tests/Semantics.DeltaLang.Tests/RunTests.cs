namespace Semantics.DeltaLang.Tests;

public class RunTests
{
    [TestCase("int", "7 / 2", "3")]
    [TestCase("int", "-7 / 2", "-3")]
    [TestCase("int", "-7 % 2", "-1")]
    [TestCase("int", "7 % -2", "1")]
    [TestCase("real", "7 / 2", "3.0")]
    [TestCase("real", "7 / 2.0", "3.5")]
    [TestCase("real", "5.5 % 2", "1.5")]
    [TestCase("int", "9223372036854775807 + 1", "9223372036854775808")]
    [TestCase("int", "4294967296 * 4294967296 / -4294967296", "-4294967296")]
    [TestCase("bool", "10000000000000000000 - 9999999999999999999 == 1", "true")]
    [TestCase("int", "inf + 5", "inf")]
    [TestCase("int", "5 - inf", "-inf")]
    [TestCase("int", "inf * -2", "-inf")]
    [TestCase("int", "7 / inf", "0")]
    [TestCase("real", "inf - 0.5", "inf")]
    [TestCase("bool", "-inf < -10000000000000000000 && 10000000000000000000 < inf && 1.0e300 < inf && inf == inf + 1", "true")]
    [TestCase("bool", "false && 1 / 0 == 0", "false")]
    [TestCase("bool", "true || 1 / 0 == 0", "true")]
    [TestCase("int", "1 / (2 - 2)", "DEL507 1 / (2 - 2)")]
    [TestCase("int", "1 % 0", "DEL507 1 % 0")]
    [TestCase("real", "1.0 / 0", "DEL507 1.0 / 0")]
    [TestCase("real", "1.0e300 * 1.0e300", "LIM004 1.0e300 * 1.0e300")]
    [TestCase("real", "inf * 1.0e300", "inf")]
    [TestCase("int", "inf - inf", "DEL508 inf - inf")]
    [TestCase("real", "0.0 * inf", "DEL508 0.0 * inf")]
    public void Expressions_have_their_values(string type, string expression, string result) => Assert.That(Delta.Run(Returning(type, expression)), Is.EqualTo(result));

    [TestCase("var a, b : array 2 of int a[0] := 1; a[1] := 2; b := a; b[0] := 3", "a = [1, 2], b = [3, 2]")]
    [TestCase("var s, t : box s.a[0] := 1; t := s; s.a[0] := 2", "s = (a: [2, ?]), t = (a: [1, ?])")]
    [TestCase("var a : array 2 of int a[0] := 1; a[1] := 5; alias(a, a)", "a = [0, 1]")]
    [TestCase("var x : int x := 1; twice(x, x)", "x = 3")]
    [TestCase("var n : int n := 2; for i := 1 to n do n := n + 1 od", "n = 4")]
    [TestCase("var n : int n := 0; for i := 3 downto 1 do n := 10 * n + i od for i := 1 to 0 do n := 0 od", "n = 321")]
    [TestCase("var a, b : array 1 of real var same : bool a[0] := 1; b[0] := 1.0; same := a == b", "a = [1.0], b = [1.0], same = true")]
    [TestCase("var p, q : pointer int var same : bool alloc(p); alloc(q); *p := 1; *q := 1; same := p == q; free(q); q := p", "p = #1 -> 1, q = #1, same = false")]
    [TestCase("var x : real x := half(max(1, 0.5))", "x = 0.5")]
    public void Statements_have_their_effects(string body, string variables) => Assert.That(Delta.Run(InMain(body, """
        tuple box = a : array 2 of int
        proc alias(in before : array 2 of int, out a : array 2 of int) a[0] := 0; a[1] := before[0] end proc
        proc twice(in/out x, y : int) x := x + 1; y := y + 1 end proc
        fun max(a, b : T) ret m : T where T : Ord if a > b then m := a else m := b fi end fun
        fun half(x : real) ret r : real r := x / 2 end fun
        """)), Is.EqualTo(variables));

    [Test]
    public void Size_and_type_variables_are_bound_at_each_call() => Assert.That(Delta.Run(InMain("var a : array 2 of char var b : array 3 of array 1 of int var n : int a[1] := 'x'; b[2][0] := 7; a := spread(a); b := spread(b); n := size(null) + size2(b)", """
        fun spread(a : array n of T) ret r : array n of T
          var p : pointer array n of T
          alloc(p)
          for i := 0 to n - 1 do (*p)[i] := a[n - 1] od
          r := *p; free(p)
        end fun
        fun size(p : pointer array n of T) ret r : int r := n end fun
        fun size2(a : array n of array m of T) ret r : int r := 10 * n + m end fun
        """)), Is.EqualTo("a = ['x', 'x'], b = [[7], [7], [7]], n = 31"));

    [Test]
    public void A_copy_that_a_function_returns_is_its_own() =>
        Assert.That(Delta.Run(InMain("var a, b : array 1 of int a[0] := 1; b := id(a); a[0] := 2", "fun id(x : T) ret r : T r := x end fun")), Is.EqualTo("a = [2], b = [1]"));

    [TestCase("var x, y : int x := y", "DEL501 y")]
    [TestCase("var a : array 2 of int a[0] := a[1]", "DEL501 a[1]")]
    [TestCase("var a, b : array 2 of int a := b", "DEL501 b")]
    [TestCase("var a : array 2 of int a[0] := 1 if a == a then skip fi", "DEL501 a")]
    [TestCase("var p : pointer int alloc(p); *p := *p", "DEL501 *p")]
    [TestCase("var p : pointer int *p := 1", "DEL501 p")]
    [TestCase("var a : array 2 of int a := partial()", "DEL502 r")]
    [TestCase("var x : int x := never()", "DEL502 r")]
    [TestCase("var a : array 2 of int a[2] := 1", "DEL503 2")]
    [TestCase("var a : array 2, 2 of int a[0, -1] := 1", "DEL503 -1")]
    [TestCase("var a : array 2 of int a[inf] := 1", "DEL503 inf")]
    [TestCase("var p : pointer int p := null; *p := 1", "DEL504 p")]
    [TestCase("var p : pointer int p := null; free(p)", "DEL504 p")]
    [TestCase("var p, q : pointer int alloc(p); free(p); alloc(q); *p := 1", "DEL505 p")]
    [TestCase("var p : pointer int alloc(p); pull(p, *p)", "DEL505 x")]
    [TestCase("var p, q : pointer int alloc(p); q := p; free(p); free(q)", "DEL506 q")]
    [TestCase("var p : pointer int var x : int alloc(p); x := poke(p)", "DEL509 x := 1")]
    [TestCase("var p : pointer int var x : int alloc(p); x := drop(p)", "DEL509 free(q)")]
    public void Run_time_errors_have_a_code_and_a_place(string body, string error) => Assert.That(Delta.Run(InMain(body, """
        fun partial() ret r : array 2 of int r[0] := 1 end fun
        fun never() ret r : int if false then r := 1 fi end fun
        proc pull(in/out p : pointer int, out x : int) free(p); x := 1 end proc
        proc set(out x : int) x := 1 end proc
        fun poke(p : pointer int) ret r : int set(*p); r := 1 end fun
        fun drop(p : pointer int) ret r : int var q : pointer int q := p; free(q); r := 1 end fun
        """)), Is.EqualTo(error));

    [Test]
    public Task An_error_shows_the_call_stack() => Verify(Delta.Evaluate(new("""
        fun last(a : array n of int) ret r : int
          r := a[n]
        end fun

        proc main()
          var a : array 3 of int
          a[0] := last(a)
        end proc
        """, "last.dd")).ToString());

    [Test]
    public void A_recursion_takes_one_line_of_the_call_stack() => Assert.That(
        Delta.Evaluate("fun f(n : int) ret r : int r := 1 / n + f(n - 1) end fun", new() { Call = "f(2000)" }).Diagnostics.Single().Notes,
        Is.EqualTo(new[] { "in `f`, called as `f(n - 1)` on line 1, 2,000 calls deep", "in `f`" }));

    [Test]
    public void Memory_that_is_never_freed_is_a_warning()
    {
        var result = Delta.Evaluate(InMain("var p : pointer int for i := 1 to 3 do alloc(p) od free(p)"));
        Assert.That((result.Value, result.Diagnostics.Single().Message, result.Diagnostics[0].Severity), Is.EqualTo(("p = #3 (freed)", "2 cells that `alloc(p)` made were never freed", Severity.Warning)));
    }

    [TestCase("factorial(20)", "2432902008176640000")]
    [TestCase("factorial(factorial(3)) + 1", "721")]
    [TestCase("factorial(true)", "DEL303 true")]
    [TestCase("factoral(1)", "DEL302 factoral")]
    [TestCase("factorial(", "SYN001")]
    [TestCase(null, "DEL500 factorial")]
    public void The_entry_can_be_a_call(string? call, string result) => Assert.That(Delta.Run(Example("delta/factorial.dd").Text, new() { Call = call }), Is.EqualTo(result));

    [Test]
    public void A_procedure_that_is_called_gives_its_variables() => Assert.That(Delta.Run("proc p(in x : real) var y : real y := x / 2 end proc", new() { Call = "p(1)" }), Is.EqualTo("x = 1.0, y = 0.5"));

    [Test]
    public Task A_trace_shows_each_statement_with_what_it_changed() => Verify(Delta.Parse("""
        fun twice(x : int) ret r : int
          r := 2 * x
        end fun

        proc main()
          var a : array 2 of int
          var p : pointer int
          for i := 0 to 1 do a[i] := 1 + twice(i) od
          alloc(p)
          if a[1] > 2 then *p := a[1] fi
          free(p)
        end proc
        """).Value.Trace().Value.Render());

    [Test]
    public Task A_step_has_a_derivation() => Verify(Delta.Parse(Returning("int", "6 * 7")).Value.Derive(JudgmentKind.Steps).Value.Render());

    [Test]
    public void An_unchecked_program_is_stuck_where_it_is_ill_formed()
    {
        var trace = Delta.Parse(InMain("var x : int x := 1; if x > 1 then x := y fi; x := true")).Value.Trace().Value;
        Assert.That(trace.Steps.Select(step => step.Rules.Single()), Is.EqualTo(new[] { "R-Var", "R-Assign", "R-IfFalse" }));
        Assert.That((trace.Outcome, trace.Diagnostic!.Code), Is.EqualTo((Outcome.Stuck, "DEL303")));
    }

    [Test]
    public void Configurations_are_immutable_values()
    {
        // begin-snippet: delta-steps
        var delta = DeltaLanguage.Definition;
        var start = delta.Parse("proc main() var a : array 2 of int; a[0] := 1; a[0] := 2 end proc").Value.Start().Value;
        var values = delta.Steps.Trace(start).States.Select(state => state.Variables.Single().Value);
        Assert.That(values, Is.EqualTo(new[] { "?", "[?, ?]", "[1, ?]", "[2, ?]" }));
        // end-snippet
        var states = delta.Steps.Trace(start).States.ToList();
        Assert.That(states.AsParallel().Select(state => delta.Steps.Evaluate(state).Last), Has.All.EqualTo(states[^1]));
        Assert.That(states.Select(state => state.Variables.Single().Value), Is.EqualTo(values));
    }

    [Test]
    public void A_trace_finds_a_cycle() => Assert.That(Delta.Parse(InMain("while true do skip od")).Value.Trace().Value.Outcome, Is.EqualTo(Outcome.Cycle));

    [TestCase("delta/sort.dd", "numbers = [0, 1, 2, 3, 4, 6], letters = ['a', 'b', 'c']")]
    [TestCase("delta/search.dd", "42")]
    [TestCase("delta/matrix.dd", "[[7.0, 16.0], [16.0, 38.5]]")]
    [TestCase("delta/list.dd", "l = null, size = 4, top = 1, total = 30")]
    public void The_examples_run_in_both_dialects(string path, string result)
    {
        foreach (var dialect in new[] { Delta, Ayed })
        {
            var run = dialect.Evaluate(Example(path));
            Assert.That((run.Value, run.Diagnostics.Count, dialect.Derive(Example(path)).Value.Rule), Is.EqualTo((result, 0, "P-Program")));
        }
    }

    [Test]
    public void Random_programs_end_in_a_result_a_listed_error_or_a_limit([Values("delta", "ayed")] string name)
    {
        var reports = (name == "ayed" ? Ayed : Delta).Properties.Select(property => property.Test(new() { Cases = 200 })).ToList();
        Assert.That(reports.Where(report => !report.Passed).Select(report => report.Render()), Is.Empty);
        Assert.That(reports.SelectMany(report => report.RulesNeverFired), Is.Empty);
    }
}
