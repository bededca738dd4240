namespace Semantics.DeltaLang.Tests;

public class SyntaxTests
{
    private static readonly DeltaContext Strict = Delta.EmptyContext.WithDeclarations(NodeTuple + "tuple pair of A, B = first : A, second : B");
    private static readonly DeltaContext Course = Ayed.EmptyContext.WithDeclarations(NodeTuple);

    [TestCase("alloc p  free p", "alloc(p) free(p)")]
    [TestCase("⋆p := 1", "*p := 1")]
    [TestCase("p → elem := a ∗ b − 1", "(*p).elem := a * b - 1")]
    [TestCase("*p.f := *q.f.g", "(*p).f := ((*q).f).g")]
    [TestCase("*a[i] := *p->f", "*(a[i]) := *(p->f)")]
    [TestCase("x := a\n*p := b", "x := a; *p := b")]
    [TestCase("x := a\n{ note } *p := b", "x := a; *p := b")]
    [TestCase("x := a *\n b", "x := a * b")]
    [TestCase("x := a\r(*p).next := l", "x := a; p->next := l")]
    [TestCase("x := a (*p).next := l alloc(p) *p := 1", "x := a; p->next := l; alloc(p); *p := 1")]
    [TestCase("x := a || b && c == d < e + f * -g", "x := a || (b && (c == (d < (e + (f * (-g))))))")]
    [TestCase("x := a - b - c / d % e", "x := (a - b) - ((c / d) % e)")]
    [TestCase("x := !a == b", "x := (!a) == b")]
    [TestCase("{ a } x {- b } -} := 1 // c", "x := 1")]
    [TestCase("var x : pointer to int var y : pointer of int", "var x : pointer int var y : pointer (int)")]
    [TestCase("var x : array [n, 2] of T", "var x : array n, 2 of T")]
    [TestCase("var x : pair of node of int, pair of A, B", "var x : pair of ((node of int), (pair of (A, B)))")]
    [TestCase("var x : pair of pair of A, B, array 2, 3 of C", "var x : pair of (pair of (A, B)), (array 2, 3 of C)")]
    public void Spellings_give_the_same_tree(string first, string second)
    {
        var tree = Strict.Parse<StatementSequence>(first).Value;
        Assert.That(tree, Is.EqualTo(Strict.Parse<StatementSequence>(second).Value));
        Assert.That(Strict.Parse<StatementSequence>(tree.ToSource()).Value, Is.EqualTo(tree));
    }

    [TestCase("x := a = b and not c or d", "x := a == b && !c || d")]
    [TestCase("x := ¬a ∧ b ≠ c ∨ d ≤ ∞ ∧ e ≥ f", "x := !a && b != c || d <= inf && e >= f")]
    [TestCase("x := not a = b", "x := !(a == b)")]
    [TestCase("x := a div b mod c", "x := a / b % c")]
    [TestCase("if a then skip else if b then skip else if c then skip else skip fi", "if a then skip elif b then skip elif c then skip else skip fi")]
    [TestCase("if a then if b then skip else if c then skip fi fi", "if a then if b then skip elif c then skip fi fi")]
    [TestCase("if a then skip end if for i := 1 to 2 do skip end for while a do skip end while", "if a then skip fi for i := 1 to 2 do skip od while a do skip od")]
    [TestCase("if x < y -> m := y\n x >= y -> m := x fi", "if (x < y) -> m := y [] (x >= y) -> m := x fi")]
    [TestCase("if b -> p->elem := 1\n p->next := q\n p->next = q -> p -> elem := 2 fi", "if (b) -> (*p).elem := 1; (*p).next := q [] ((*p).next == q) -> (*p).elem := 2 fi")]
    [TestCase("if x<y->m:=y[]x=p->elem->m:=x fi", "if (x < y) -> m := y [] (x == (*p).elem) -> m := x fi")]
    [TestCase("if a -> x := y\n (b) -> skip\n -c > 0 -> skip fi", "if a -> x := y [] b -> skip [] -c > 0 -> skip fi")]
    [TestCase("if 0 < a * b ⇒ x := 1 fi", "if (0 < a * b) -> x := 1 fi")]
    [TestCase("do p ≠ null → p := p → next od", "do (p != null) -> p := (*p).next od")]
    [TestCase("if p -> elem > 0 then skip fi", "if (*p).elem > 0 then skip fi")]
    public void The_dialects_spellings_give_the_same_tree(string first, string second) =>
        Assert.That(Course.Parse<StatementSequence>(first).Value, Is.EqualTo(Course.Parse<StatementSequence>(second).Value));

    [Test]
    public void An_else_if_with_its_own_fi_is_nested()
    {
        var outer = (IfStatement)Course.Parse<DeltaStatement>("if a then skip else if b then skip fi x := 1 fi").Value;
        Assert.That((outer.Branches.Count, outer.Else!.Statements.Count), Is.EqualTo((1, 2)));
    }

    [Test]
    public void The_number_of_a_types_parameters_says_where_its_arguments_end()
    {
        var routine = Strict.Parse<RoutineDeclaration>("proc p(in i, j : int, out a : T) skip end proc").Value;
        Assert.That(routine.ToString(), Is.EqualTo("proc p(in i : int, in j : int, out a : T) ... end proc"));
        var program = Delta.Check(NodeTuple + "tuple pair of A, B = a : A, b : B  fun f(p : pair of A, B, c : int, l : node of A, B2, d : int) ret r : int r := B2 end fun").Value;
        Assert.That(((RoutineDeclaration)program.Declarations[2]).Parameters.Select(each => each.ToString()), Is.EqualTo(new[] { "p : pair of (A, B)", "c : int", "l : node of A", "B2 : int", "d : int" }));
    }

    [TestCase("'<'")]
    [TestCase("'%'")]
    [TestCase("'{'")]
    [TestCase("'ñ'")]
    [TestCase("'😀'")]
    [TestCase(@"'\\'")]
    [TestCase(@"'\''")]
    [TestCase(@"'\n'")]
    public void Characters_are_read_and_printed(string literal) => Assert.That(Delta.Run(Returning("char", literal)), Is.EqualTo(literal));

    [Test]
    public void Accents_and_pasted_signs_are_read() => Assert.That(Delta.Run(InMain("var año : int var b : bool\u00A0año := 3 − 1; b := año ≥ 2 && año ≤ 2 && año ≠ 3")), Is.EqualTo("año = 2, b = true"));

    [Test]
    public void The_dialects_words_can_be_names() =>
        Assert.That(Delta.Run(InMain("var type, not : int var t : nat type := 7 not := mod(type, 4) t.or := not", "tuple nat = or : int fun mod(a, div : int) ret and : int and := a % div end fun")), Is.EqualTo("type = 7, not = 3, t = (or: 3)"));

    [Test]
    public void Trees_can_be_built_in_code_with_shared_parts()
    {
        var x = new NameExpression("x");
        var square = new RoutineDeclaration("main", [], new("r", DeltaType.Real), new(
            [new(["x"], DeltaType.Int)],
            new([new Assignment(x, new IntegerLiteral(3)), new Assignment(new NameExpression("r"), new BinaryExpression(BinaryOperator.Multiply, x, x))])));
        var program = new DeltaProgram([square]);
        Assert.That(Delta.From(program).Evaluate().Value, Is.EqualTo("9.0"));
        Assert.That(program.ToSource(), Is.EqualTo("fun main() ret r : real\n  var x : int\n  x := 3\n  r := x * x\nend fun\n"));
    }
}
