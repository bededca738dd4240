namespace Semantics.DeltaLang.Tests;

/// <summary>The decisions that the rules leave open, and the invariants of the contexts.</summary>
public class StaticTests
{
    private const string Helpers = NodeTuple + """
        tuple pair of A, B = first : A, second : B
        enum day = Mon, Tue
        syn metres = real
        syn list of A = pointer node of A
        fun max(a, b : T) ret m : T where T : Ord  m := a end fun
        fun same(a, b : T) ret r : bool where T : Eq  r := a == b end fun
        fun both(x : T) ret r : array 2 of T  r[0] := x; r[1] := x end fun
        fun cons(x : T, l : list of T) ret r : list of T  r := l end fun
        fun head(l : list of T) ret r : T  r := l->elem end fun
        fun twin(p : pointer T) ret r : pair of T, T  r.first := *p end fun
        fun knot(p : pair of T, pointer T) ret r : int  r := 1 end fun
        fun dot(a, b : array n of real) ret r : real  r := 0 end fun
        proc set(out x : real) x := 1 end proc
        proc swap(in/out x, y : T) skip end proc

        """;

    private const string Variables = """
        var i : int  var x : real  var b : bool  var m : metres  var p : pointer int  var l : list of real  var t : pair of int, int
        var ints : array 2 of int  var reals : array 2 of real  var longer : array 3 of real

        """;

    [TestCase("x := 2; m := i; x := m", "ok")]
    [TestCase("i := 2.5", "DEL303 2.5")]
    [TestCase("set(x); set(m); set(reals[0])", "ok")]
    [TestCase("set(i)", "DEL303 i")]
    [TestCase("set(1.0)", "DEL305 1.0")]
    [TestCase("swap(Mon, Tue)", "DEL305 Mon; DEL305 Tue")]
    [TestCase("swap(x, i)", "DEL303 i")]
    [TestCase("Mon := Tue", "DEL305 Mon")]
    [TestCase("reals := ints", "DEL303 ints")]
    [TestCase("x := dot(ints, reals)", "DEL303 ints")]
    public void Subsumption_is_for_values_that_are_read(string statements, string verdict) => Assert.That(Delta.Verdict(InMain(Variables + statements, Helpers)), Is.EqualTo(verdict));

    [TestCase("x := max(1, 2.5); x := max(2.5, 1); i := max(1, 2); x := max(1, 2)", "ok")]
    [TestCase("i := max(1, 2.5)", "DEL303 max(1, 2.5)")]
    [TestCase("i := max(2.5, 1)", "DEL303 max(2.5, 1)")]
    [TestCase("i := max(1, true)", "DEL303 true")]
    [TestCase("b := same(null, p) && same(p, null) && same(null, null) && null == p", "ok")]
    [TestCase("reals := both(1); ints := both(1); x := dot(both(1), both(max(1, 2) + 1))", "ok")]
    [TestCase("ints := both(max(1, 2) + 0.5)", "DEL303 both(max(1, 2) + 0.5)")]
    [TestCase("l := cons(1, cons(2, null)); l := cons(1, l); b := head(null); x := head(null) + 1", "ok")]
    [TestCase("l := cons(true, l)", "DEL303 true")]
    [TestCase("b := same(head(null) + 1, true)", "DEL303 true")]
    [TestCase("i := knot(twin(null))", "DEL303 twin(null)")]
    [TestCase("x := dot(reals, longer)", "DEL303 longer")]
    public void A_call_is_accepted_whenever_some_substitution_exists(string statements, string verdict) => Assert.That(Delta.Verdict(InMain(Variables + statements, Helpers)), Is.EqualTo(verdict));

    [TestCase("max(1, 2.5)", "real")]
    [TestCase("max(2.5, 1)", "real")]
    [TestCase("max(1, 2)", "int")]
    [TestCase("both(cons('a', null))", "array 2 of list of char")]
    public void A_call_has_its_least_type(string call, string type) =>
        Assert.That(Delta.EmptyContext.WithDeclarations(Helpers).Derive(DeltaJudgments.Expression, call).Value.Conclusion.Output!.ToString(), Is.EqualTo(type));

    [TestCase("fun f(x : T) ret r : T where T : Ord r := max(x, 1) end fun", "DEL303 1")]
    [TestCase("fun f(x : T, y : U) ret r : U where U : Ord r := max(y, y) end fun", "ok")]
    [TestCase("fun f(x : T, y : U) ret r : T where T : Ord | U : Ord r := max(y, y) end fun", "DEL303 max(y, y)")]
    [TestCase("fun f(x : T) ret r : list of list of T r := cons(cons(x, null), null) end fun", "ok")]
    [TestCase("fun f(a : array n of real, b : array m of real) ret r : real r := dot(b, b) + dot(a, b) end fun", "DEL303 b")]
    [TestCase("fun f(a : array n of real) ret r : array 2 of real r := a end fun", "DEL303 a")]
    public void The_callers_variables_are_rigid(string routine, string verdict) => Assert.That(Delta.Verdict(Helpers + routine), Is.EqualTo(verdict));

    [TestCase("b := 1 < 2 && 'a' <= 'b' && true > false && Mon < Tue && m >= 1 && ints == ints && p != p && l == null", "ok")]
    [TestCase("b := t == t", "DEL306 t == t")]
    [TestCase("b := ints < ints", "DEL306 ints < ints")]
    [TestCase("p := max(p, p)", "DEL306 max(p, p)")]
    [TestCase("for e in ints do skip od", "DEL306 ints")]
    [TestCase("for d := Mon to Tue do for c := 'a' to 'b' do b := d == Mon && c == 'a' od od", "ok")]
    [TestCase("for v := false to true do skip od", "DEL312 false")]
    public void Classes_follow_the_six_rules(string statements, string verdict) => Assert.That(Delta.Verdict(InMain(Variables + statements, Helpers)), Is.EqualTo(verdict));

    [TestCase("fun f(x : T) ret r : bool where T : Ord r := x == x end fun", "DEL306 x == x")]
    [TestCase("fun f(x : T) ret r : bool where T : Eq r := x < x end fun", "DEL306 x < x")]
    [TestCase("fun f(x : T) ret r : T r := max(x, x) end fun", "DEL306 max(x, x)")]
    [TestCase("fun f(x : array 2 of T) ret r : bool r := x == x end fun", "ok")]
    [TestCase("proc p(in s : S, out t : S) where S : Iter for x in s do t := x od end proc", "ok")]
    [TestCase("proc p(in s : pointer S) where S : Iter p(null) end proc", "ok")]
    [TestCase("proc p(in s : S) where S : Iter p(1) end proc", "DEL306 p(1)")]
    [TestCase("proc p(in s : S) where S : Num skip end proc", "DEL208 Num")]
    public void A_type_variable_has_only_the_classes_of_its_constraint(string routine, string verdict) => Assert.That(Delta.Verdict(Helpers + routine), Is.EqualTo(verdict));

    [TestCase("syn T = int  fun f(x : T) ret r : int r := x end fun", "ok")]
    [TestCase("fun f(x : T) ret r : int r := x end fun", "DEL303 x")]
    [TestCase("enum day = Mon  fun f(Mon : int) ret r : int r := Mon end fun", "ok")]
    [TestCase("syn a = b  syn b = int  proc p() skip end proc", "DEL209 b")]
    [TestCase("proc p() q() end proc  proc q() q() p() end proc", "DEL209 q")]
    [TestCase("proc p() skip end proc  syn a = int", "DEL209 a")]
    [TestCase("fun f() ret r : int r := f() end fun  proc f() var f : int f := f(); f() end proc", "ok")]
    [TestCase("fun f() ret r : int r := 1 end fun  proc p() f() end proc", "DEL302 f")]
    [TestCase("fun f(x : int) ret r : T r := x end fun", "DEL204 T")]
    [TestCase("fun f(x : int) ret r : array n of int r[0] := x end fun", "DEL206 n")]
    public void Names_mean_what_is_declared_before_them(string program, string verdict) => Assert.That(Delta.Verdict(program), Is.EqualTo(verdict));

    [TestCase("syn t = int  enum t = A", "DEL201 t")]
    [TestCase("enum a = X  enum b = X", "DEL201 X")]
    [TestCase("syn t of A, A = pointer A", "DEL201 A")]
    [TestCase("syn t = array n of int", "DEL206 n")]
    [TestCase("syn t = pointer t", "DEL207 t")]
    [TestCase("tuple t = next : pointer pointer t", "DEL207 t")]
    [TestCase("tuple t of A = x : A, next : pointer t of int", "DEL207 t")]
    [TestCase("tuple Tree = left, right : pointer Tree", "ok")]
    [TestCase("proc main() skip end proc", "DEL201 main")]
    [TestCase("fun f(a : array r of int) ret r : int skip end fun", "DEL201 r")]
    [TestCase("proc p(in a : array n of int) var n : int skip end proc", "DEL201 n")]
    [TestCase("proc p() var i : int for i := 1 to 2 do skip od end proc", "DEL201 i")]
    [TestCase("proc p() for i := 1 to 2 do skip od for i := 1 to 2 do for i := 1 to 2 do skip od od end proc", "DEL201 i")]
    public void Declarations_keep_their_invariants(string declarations, string verdict) => Assert.That(Delta.Verdict(InMain("skip", declarations)), Is.EqualTo(verdict));

    [TestCase("proc p(out x : int) x := 1; x := x end proc", "DEL405 x")]
    [TestCase("proc p(out q : pointer int) alloc(q); *q := 1 end proc", "DEL405 q")]
    [TestCase("proc p(in q : pointer int) *q := 1 end proc", "ok")]
    [TestCase("proc p(in q : pointer int) free(q) end proc", "DEL404 q")]
    [TestCase("fun f(q : pointer int) ret r : pointer int *r := 1 end fun", "DEL402 r")]
    [TestCase("proc p(out x : real, in y : real) set(x); set(y) end proc", "DEL404 y")]
    [TestCase("proc p(out x, y : int) swap(x, y) end proc", "DEL405 x; DEL405 y")]
    public void The_phi_checks_are_as_written(string routine, string verdict) => Assert.That(Delta.Verdict(Helpers + routine), Is.EqualTo(verdict));

    [Test]
    public void Assigning_to_a_loop_variable_is_a_warning()
    {
        var result = Delta.Evaluate(InMain("var n : int n := 0 for i := 1 to 3 do i := 9; n := n + 1 od"));
        Assert.That((result.Value, result.Diagnostics.Single().Code, result.Diagnostics[0].Severity), Is.EqualTo(("n = 3", "DEL406", Severity.Warning)));
    }

    [TestCase("a[i].f := b + g(c)", "a b c i", "a", "b c i")]
    [TestCase("*p := Mon", "p", "", "p")]
    [TestCase("alloc(a[i]); free(p->next)", "a i p", "a", "i p")]
    [TestCase("set(a[i]); swap(x, y)", "a i x y", "a x y", "i x y")]
    [TestCase("for i := lo to hi do s := i; i := k od", "hi k lo s", "s", "hi k lo")]
    [TestCase("for x in xs do y := x od; while c do if d then skip else z := 1 fi od", "c d xs y z", "y z", "c d xs")]
    public void FV_AV_and_RV_are_as_written(string text, string free, string assigned, string read)
    {
        var context = Delta.EmptyContext.WithDeclarations(Helpers);
        var statements = context.Parse<StatementSequence>(text).Value;
        Assert.That(new[] { context.FreeVariables(statements), context.AssignedVariables(statements), context.ReadVariables(statements) }.Select(names => string.Join(' ', names)), Is.EqualTo(new[] { free, assigned, read }));
    }

    [Test]
    public void FTV_leaves_out_declared_types()
    {
        var context = Delta.EmptyContext.WithDeclarations(Helpers + "syn Known = int");
        Assert.That(context.FreeTypeVariables(context.Parse<DeltaType>("pair of (pointer B, array n of pair of A, Known)").Value), Is.EqualTo(new[] { "A", "B" }));
    }

    [Test]
    public void Each_phi_check_can_be_derived_alone()
    {
        var context = Delta.EmptyContext.WithDeclarations("proc p(in a : array n of int, out b : int) skip end proc").Inside("p");
        Assert.That(context.Derive(DeltaJudgments.InputsKept, "b := a[0]").Value.Conditions, Is.EqualTo(new[] { "{a} ∩ {b} = ∅" }));
        Assert.That(context.Derive(DeltaJudgments.SizesKept, "n := 0").Failure!.Code, Is.EqualTo("DEL401"));
        Assert.That(context.Derive(DeltaJudgments.OutputsUnread, "b := b").Failure!.Code, Is.EqualTo("DEL405"));
    }

    [Test]
    public void An_expression_can_be_derived_at_a_given_type()
    {
        var four = new IntegerLiteral(4);
        Assert.That(Delta.EmptyContext.DeriveType(four, DeltaType.Real).Value.Nodes().Select(node => node.Rule), Is.EqualTo(new[] { "E-Subsume", "E-Int" }));
        Assert.That(Delta.EmptyContext.DeriveType(four, DeltaType.Bool).Failure!.Found, Is.EqualTo(DeltaType.Int));
    }

    [Test]
    public void An_ill_formed_context_fails_each_derivation() =>
        Assert.That(Delta.EmptyContext.WithVariable("x", "nothing").Derive(DeltaJudgments.Expression, "1").Diagnostics.Single().Code, Is.EqualTo("DEL202"));

    [Test]
    public void One_routine_is_derived_whatever_errors_the_others_have()
    {
        var unit = Delta.Parse("proc bad() x := 1 end proc  proc good() bad() end proc").Value;
        Assert.That(unit.DeriveRoutine("good").Value.Rule, Is.EqualTo("F-Proc"));
        Assert.That(unit.DeriveRoutine("bad").Failure!.Chain().Select(failure => failure.Rule), Is.EqualTo(new[] { "F-Proc", "B-Block", "S-Seq", "S-Assign", null }));
        Assert.That(unit.DeriveRoutine("god").Diagnostics.Single().Message, Does.Contain("Did you mean `good`?"));
    }
}
