namespace Semantics.DeltaLang.Tests;

public class DiagnosticTests
{
    [TestCase("fun f(x : int) ret r : int\n  if x > 0\n    r := 1\n  fi\nend fun", 2, 11, "`then` is missing")]
    [TestCase("fun f(x : int) r : int\n  r := 1\nend fun", 1, 16, "`ret` is missing")]
    [TestCase("fun f(x : int)\n  r := 1\nend fun", 1, 14, "`ret` is missing")]
    [TestCase("fun f(x : int) : int\n  r := 1\nend fun", 1, 14, "`ret` is missing")]
    [TestCase("fun f(x : int) ret nat\n  r := 1\nend fun", 1, 16, "`ret` needs a name")]
    [TestCase("fun f(x nat) ret r : int\n  r := x\nend fun", 1, 7, "`:` is missing")]
    [TestCase("fun f() ret r nat\n  r := 1\nend fun", 1, 13, "`:` is missing")]
    [TestCase("proc p()\n  var x, y nat\n  y := 1\nend proc", 2, 10, "`:` is missing")]
    [TestCase("type t = tuple\n  x nat\nend tuple", 2, 3, "`:` is missing")]
    [TestCase("proc p()\n  for i := 1 to 2 do\n    skip\n  do\n  skip\nend proc", 4, 3, "`do` is written for `od`, which should close the `for` on line 2")]
    [TestCase("proc p()\n  while true\n    skip\n  od\nend proc", 2, 13, "`do` is missing")]
    [TestCase("fun f() ret r : int\n  r := 1\nend proc", 3, 1, "`end proc` is written for `end fun`, which should close `fun f` on line 1")]
    [TestCase("proc p(in a : int, b : int)\n  b := a\nend proc", 1, 20, "`b` needs `in`, `out` or `in/out`")]
    [TestCase("fun f(in a : int) ret r : int r := a end fun", 1, 7, "take no `in`")]
    [TestCase("proc p(out x : int)\n  x = 1\nend proc", 2, 5, "`=` is written for `:=`")]
    [TestCase("proc p()\n  for i = 1 to 2 do skip od\nend proc", 2, 9, "`=` is written for `:=`")]
    [TestCase("proc p(in x : int)\n  if x := 1 then skip fi\nend proc", 2, 8, "to compare, write `==`")]
    [TestCase("fun f(a : array[1..N] of int) ret r : int\n  r := a[n] + n\nend fun", 2, 10, "Did you mean `N`?")]
    [TestCase("proc p()\n  total := 0\n  total := total + 1\nend proc", 2, 3, "the variable `total` is not declared")]
    [TestCase("fun f(x : int) ret r : int\n  helper(x, r)\nend fun", 2, 3, "the procedure `helper` is not declared")]
    [TestCase("type t = tuple x : int end tuple\nfun f(p : pointer to t) ret r : int\n  r := p.x\nend fun", 3, 8, "write `p->x`")]
    [TestCase("proc p(inout x : int)\n  x := 1\nend proc", 1, 8, "`inout` is written for `in/out`")]
    [TestCase("proc p(in b : bool)\n  if b do skip fi\nend proc", 2, 8, "`do` is written for `then`, which goes with `if`")]
    [TestCase("proc p(in b : bool)\n  if b then skip\n  elif !b do\n    skip\n  fi\nend proc", 3, 11, "`do` is written for `then`, which goes with `elif`")]
    [TestCase("proc p(in b : bool)\n  if b\n    do b -> skip od\n  fi\nend proc", 2, 7, "`then` is missing")]
    [TestCase("proc p(in b : bool)\n  while b then skip od\nend proc", 2, 11, "`then` is written for `do`, which goes with `while`")]
    [TestCase("proc p(in/out x : int)\n  while x > 0 -> x := x - 1 od\nend proc", 2, 15, "`->` is written for `do`, which goes with `while`")]
    [TestCase("proc p(in n : int)\n  for i := 1 to n -> skip od\nend proc", 2, 19, "`->` is written for `do`, which goes with `for`")]
    [TestCase("proc p(in/out x : int)\n  do x > 0\n    x := x - 1\n  od\nend proc", 2, 11, "`->` is missing after the guard")]
    [TestCase("proc p(in b : bool)\n  if b -> skip\n  else skip\n  fi\nend proc", 3, 3, "an `if` with guards has no `else`")]
    [TestCase("proc p(in b : bool)\n  if b then skip else skip\n  else skip fi\nend proc", 3, 3, "this `if` has had its `else`")]
    [TestCase("proc p(in b : bool)\n  while b do skip\n  else skip od\nend proc", 3, 3, "no `if` is open here")]
    [TestCase("fun f(start, end : int) ret r : int\n  r := end - start\nend fun", 1, 14, "`end` is a reserved word")]
    [TestCase("proc p()\n  var fi, co : int\n  fi := 1\nend proc", 2, 7, "`fi` is a reserved word")]
    [TestCase("spec Set of T where\nconstructors\n  fun empty() ret s : Set of T\nproc p()\n  var s : Set of int\n  s := empty()\nend proc", 1, 1, "`spec ... where` block is not supported")]
    public void A_slip_gets_one_message_at_its_place(string program, int line, int column, string message) => AssertOnly(Ayed, program, line, column, message);

    [TestCase("proc p()\n  for i := 1 to 2 do\n    for j := 1 to 2 do\n      skip\n  od\nend proc", 3, 5, "this `for` is never closed: `od` is missing")]
    [TestCase("proc p()\n  for i := 1 to 2 do\n    for j := 1 to 2 do\n      skip\n    od\nend proc", 2, 3, "this `for` is never closed: `od` is missing")]
    [TestCase("proc p()\n  while true do\n    if true then skip\n  od\nend proc", 3, 5, "this `if` is never closed: `fi` is missing")]
    [TestCase("proc p()\n  if true then\n    while true do skip\n  else skip fi\nend proc", 3, 5, "this `while` is never closed")]
    [TestCase("proc p()\n  if true then\n    skip\n  od\nend proc", 4, 3, "should close the `if` on line 2")]
    [TestCase("proc p()\n  if true then\n    skip\n  end\nend proc", 4, 3, "should close the `if` on line 2")]
    [TestCase("proc p()\n  if true then while true do\n    skip\n  fi od\nend proc", 4, 3, "should close the `while` on line 2")]
    [TestCase("proc p()\n  skip\n  fi\nend proc", 3, 3, "has no `if` to close")]
    [TestCase("proc p()\n  skip\nproc q()\n  p()\nend proc", 1, 1, "`proc p` is never closed: `end proc` is missing")]
    [TestCase("proc p()\n  skip\nend\nproc q()\n  p()\nend proc", 3, 1, "should close `proc p` on line 1")]
    [TestCase("proc p(out x : int)\n  x := (1 + 2\n  x := 3\nend proc", 2, 8, "this `(` is never closed")]
    [TestCase("proc p() { note\n  skip\nend proc", 1, 10, "never closed")]
    public void A_wrong_or_missing_closer_points_at_what_it_should_close(string program, int line, int column, string message)
    {
        AssertOnly(Delta, program, line, column, message);
        AssertOnly(Ayed, program, line, column, message);
    }

    [Test]
    public Task Independent_errors_come_together_in_order() => Verify(Delta.Check(Example("delta/mistakes.dd")).ToString());

    [Test]
    public void A_syntax_error_in_one_routine_hides_nothing_in_the_others() =>
        Assert.That(
            Delta.Verdict("proc a() x := 1 end proc\nfun f(n : int) ret r : int r := + end fun\nproc b(out y : int) y := f(true) + f(1) end proc\nproc c( end proc\nproc d() c(1) end proc"),
            Is.EqualTo("DEL301 x; SYN001 +; DEL303 true; SYN001 end"));

    [Test]
    public void A_syntax_error_in_a_type_excuses_only_its_own_names() =>
        Assert.That(
            Delta.Verdict("tuple t of T = a : T, b :  enum e = A, , B  proc p(in x : T, out y : t of T, out z : e) x := a; y.b := 1; z := B end proc"),
            Is.EqualTo("SYN001 :; SYN001 ,; DEL404 x; DEL301 a"));

    [TestCase("proc p(in a : nothing) var x : int x := a[1].f + *a; p(x) end proc", "DEL202 nothing")]
    [TestCase("fun f() ret result : int reslt := 1 end fun", "DEL301 reslt")]
    [TestCase("syn t of A = pointer B  proc p(in x : t of int) *x := 1 end proc", "DEL204 B")]
    [TestCase("tuple t = a : , b : int  proc p(out x : t) x.a := 1 end proc", "SYN001 ,")]
    [TestCase("proc p(out b : bool) b := (true + false) * 2 > 1 end proc", "DEL303 true")]
    [TestCase("fun f(x : T) ret r : bool r := x < x && x > x end fun", "DEL306 x < x")]
    [TestCase("fun f() ret r : int var r : int r := 1 end fun", "DEL201 r")]
    [TestCase("proc p() for i := 1.5 to 2 do if i then skip fi od end proc", "DEL312 1.5")]
    [TestCase("proc p(in x : int) if 0 < x < 9 then skip fi end proc", "DEL303 0 < x < 9")]
    [TestCase("tuple t = a : int  proc p(in q : pointer t) q.a := 1 end proc", "DEL313 q.a")]
    [TestCase("tuple t = a : int  fun f(q : pointer t) ret r : int q.a := 1; r := 1 end fun", "DEL313 q.a")]
    [TestCase("tuple t = a : int  fun f() ret r : t r->a := 1 end fun", "DEL307 r")]
    [TestCase("tuple t = a : int  proc p(out r : t) r->a := 1 end proc", "DEL307 r")]
    [TestCase("proc p(in q : pointer array 2 of int) q[0] := 1 end proc", "DEL308 q")]
    public void One_mistake_is_one_error(string program, string verdict) => Assert.That(Delta.Verdict(program), Is.EqualTo(verdict));

    [TestCase("proc p(out count : int) cuont := 1 end proc", "count")]
    [TestCase("enum day = Monday  proc p(out d : day) d := Mondy end proc", "Monday")]
    [TestCase("syn matrix = int  proc p(in m : matriz) skip end proc", "matrix")]
    [TestCase("proc p(in m : boool) skip end proc", "bool")]
    [TestCase("proc sort() srot() end proc", "sort")]
    [TestCase("tuple t = next : int  proc p(out x : t) x.nxt := 1 end proc", "next")]
    [TestCase("proc p(in x : T) where T : ord skip end proc", "Ord")]
    public void A_misspelt_name_gets_a_suggestion(string program, string meant) => Assert.That(Delta.OnlyDiagnostic(program).Message, Does.Contain($"Did you mean `{meant}`?"));

    [Test]
    public void A_partial_derivation_stops_at_the_first_error()
    {
        var result = Delta.Derive(InMain("var i : int i := 1 + -next"));
        Assert.That((result.Diagnostics.Single().Code, result.Failure!.Innermost.Goal.ToString()), Is.EqualTo(("DEL301", "π ⊢e next : ?")));
    }

    [Test]
    public void An_error_names_its_rule() => Assert.That(Delta.OnlyDiagnostic(InMain("var i : int i := 2.5")).Rule, Is.EqualTo("S-Assign"));

    [Test]
    public void Damaged_programs_get_diagnostics_and_nothing_else([Values("delta", "ayed")] string name)
    {
        var (dialect, random) = (name == "ayed" ? Ayed : Delta, new RandomSource(1));
        var examples = Directory.GetFiles(Repository.PathOf("examples/" + name)).Order(StringComparer.Ordinal).Select(File.ReadAllText).ToList();
        var options = new ProgramOptions { Limits = new() { MaxSteps = 2_000 }, Untyped = true };
        for (var i = 0; i < 150; i++)
        {
            var words = System.Text.RegularExpressions.Regex.Split(random.Pick(examples), @"\b");
            for (var changes = 1 + random.Next(2); changes > 0; changes--)
            {
                words[random.Next(words.Length)] = random.OneIn(4) ? " " : random.Pick(words);
            }

            var program = string.Concat(words);
            Assert.That(() => dialect.Evaluate(program, options).ToString(), Throws.Nothing, program);
            Assert.That(dialect.Derive(program).Diagnostics, Is.EqualTo(dialect.Check(program).Diagnostics).Using<Diagnostic>((a, b) => a.ToString() == b.ToString()), program);
        }
    }

    private static void AssertOnly(DeltaDialect dialect, string program, int line, int column, string message)
    {
        var diagnostic = dialect.OnlyDiagnostic(program);
        Assert.That(diagnostic.Message, Does.Contain(message));
        Assert.That((diagnostic.Span!.Line, diagnostic.Span.Column), Is.EqualTo((line, column)));
    }
}
