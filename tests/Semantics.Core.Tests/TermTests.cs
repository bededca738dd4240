using System.Numerics;
using static Semantics.Core.Tests.Toy;

namespace Semantics.Core.Tests;

public class TermTests
{
    [TestCase("lam(x.x)", "lam(y.y)", true)]
    [TestCase("lam(x.lam(y.x))", "lam(y.lam(x.y))", true)]
    [TestCase("lam(x.lam(x.x))", "lam(a.lam(b.b))", true)]
    [TestCase("lam(x.lam(y.app(x, y)))", "lam(x.lam(y.app(y, x)))", false)]
    [TestCase("lam(x.app(x, y))", "lam(y.app(y, y))", false)]
    [TestCase("app(lam(x.x), x)", "app(lam(y.y), y)", false)]
    [TestCase("counter", "encounter", false)]
    [TestCase("num[1]", "num[2]", false)]
    [TestCase("closure({x : Number, y : Number}, x)", "closure({y : Number, x : Number}, x)", true)]
    [TestCase("closure({x : Number}, x)", "closure({y : Number}, x)", false)]
    public void Equality_is_alpha_equivalence(string left, string right, bool equal)
    {
        Assert.That(Read(left) == Read(right), Is.EqualTo(equal));
        Assert.That(new HashSet<Term> { Read(left), Read(right) }, Has.Count.EqualTo(equal ? 1 : 2));
    }

    [Test]
    public void A_shared_body_is_compared_under_its_own_binders()
    {
        var body = App[Var("x"), Var("y")];
        Assert.That(Lam[Var("x").Dot(Lam[Var("y").Dot(body)])], Is.Not.EqualTo(Lam[Var("y").Dot(Lam[Var("x").Dot(body)])]));
    }

    [Test]
    public void Terms_that_double_by_sharing_are_compared_in_linear_time()
    {
        static Term Doubled() => Enumerable.Range(0, 200).Aggregate<int, Term>(Num[1], (term, _) => Plus[term, term]);
        Assert.That(Doubled() == Doubled(), Is.True);
    }

    [TestCase("plus(x, x)", "num[3]", "3 + 3")]
    [TestCase("app(lam(x.x), x)", "num[3]", "(\\x. x) 3")]
    [TestCase("lam(y.plus(x, y))", "y", "\\y1. y + y1")]
    [TestCase("lam(y.plus(plus(x, y), y1))", "y", "\\y2. y + y2 + y1")]
    [TestCase("lam(y.lam(y1.plus(plus(x, y), y1)))", "y", "\\y1. \\y2. y + y1 + y2")]
    [TestCase("pair(x, lam(y.y))", "y", "<y, \\y. y>")]
    public void Substitution_renames_only_binders_that_would_capture(string term, string value, string expected) =>
        Assert.That(Read(term).With(Var("x"), Read(value)).ToString(), Is.EqualTo(expected));

    [Test]
    public void Simultaneous_substitution_swaps() =>
        Assert.That(Read("plus(x, y)").With((Var("x"), Var("y")), (Var("y"), Var("x"))).ToString(), Is.EqualTo("y + x"));

    [Test]
    public void Free_variables_and_substitution_are_exact_past_the_size_of_the_kept_set()
    {
        var names = Enumerable.Range(0, 60).Select(i => $"x{i}").ToList();
        var term = Lam[Var("x7").Dot(names.Select(Term (name) => Var(name)).Aggregate((sum, next) => Plus[sum, next]))];
        Assert.That(term.FreeVariables.Select(variable => variable.Name), Is.EqualTo(names.Where(name => name != "x7")));

        var substituted = term.With(Var("x0"), Var("x7"));
        Assert.That(substituted.ToString(), Does.StartWith("\\x60. x7 + x1 + x2 + x3 + x4 + x5 + x6 + x60 + x8"));
        Assert.That(names.Aggregate(term, (closed, name) => Lam[Var(name).Dot(closed)]).IsClosed, Is.True);
    }

    [TestCase("plus(plus(a, b), c)", "a + b + c")]
    [TestCase("plus(a, plus(b, c))", "a + (b + c)")]
    [TestCase("power(a, power(b, c))", "a ^ b ^ c")]
    [TestCase("power(power(a, b), c)", "(a ^ b) ^ c")]
    [TestCase("either(either(a, b), c)", "(a | b) | c")]
    [TestCase("plus(a, lam(x.x))", "a + \\x. x")]
    [TestCase("plus(plus(a, lam(x.x)), b)", "a + (\\x. x) + b")]
    [TestCase("app(f, num[-1])", "f (-1)")]
    [TestCase("plus(num[-1], num[-1])", "-1 + -1")]
    [TestCase("bang(bang(plus(a, b)))", "(a + b)!!")]
    [TestCase("pair(lam(x.x), either(a, b))", "<\\x. x, a | b>")]
    public void Printing_uses_the_fewest_parentheses_and_the_abstract_form_reads_back(string abstractForm, string printed)
    {
        Assert.That(Read(abstractForm).ToString(), Is.EqualTo(printed));
        Assert.That(Read(abstractForm).ToAbstractString(), Is.EqualTo(abstractForm));
    }

    [TestCase("plus(a", "(1,7): error SYN001: expected `,` or `)`, but found the end of the input")]
    [TestCase("plus(a)", "(1,1): error SYN005: `plus` is written `plus(expression, expression)`")]
    [TestCase("lam(a)", "(1,1): error SYN005: `lam` is written `lam(expression.expression)`")]
    [TestCase("plus(a, minus(a))", "(1,9): error SYN005: `minus` is not an operator of sort expression")]
    [TestCase("num[x]", "(1,1): error SYN005: `x` is not a number that `num` can hold")]
    [TestCase("x.x", "(1,1): error SYN005: a binder can stand only as the argument of an operator")]
    [TestCase("a b", "(1,3): error SYN001: expected the end of the term, but found `b`")]
    public void A_wrong_abstract_form_is_reported_at_its_place(string text, string message) =>
        Assert.That(Toy.Signature.Parse(Expr, text).Diagnostics.Single().ToString(), Is.EqualTo("<input>" + message));

    [Test]
    public void Terms_come_apart_with_patterns()
    {
        // begin-snippet: term-patterns
        var description = Read("app(lam(x.x), num[2])") switch
        {
            Node("app", [Node("lam", [Binder(var bound, _)]), Literal<BigInteger>(var number)]) => $"binds {bound} to {number}",
            Variable(var name) => name,
            _ => "something else",
        };
        // end-snippet
        Assert.That(description, Is.EqualTo("binds x to 2"));
    }

    [Test]
    public void A_context_keeps_its_order_and_the_latest_binding()
    {
        var context = Contexts.Empty.With("y", Number).With("x", Number).With("y", Arrow[Number, Number]);
        Assert.That(context.ToString(), Is.EqualTo("{y : Number -> Number, x : Number}"));
        Assert.That(context["z"], Is.Null);
    }

    [Test]
    public void Ill_sorted_terms_cannot_be_built()
    {
        Assert.That(() => Plus[Num[1]], Throws.ArgumentException.With.Message.Contains("plus takes 2 arguments, but is given 1"));
        Assert.That(() => Plus[Num[1], Number], Throws.ArgumentException.With.Message.Contains("argument 2 of plus must have sort expression"));
        Assert.That(() => Var("x").With(Var("x"), Number), Throws.ArgumentException);
        Assert.That(() => Expr.Operator("let", [Expr.Dot(Expr)], Notation.Mixfix("let {0}")), Throws.ArgumentException.With.Message.Contains("leaves out {0.0}"));
    }
}
