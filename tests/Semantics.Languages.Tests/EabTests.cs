using Semantics.Eab;
using static Semantics.Eab.EabSyntax;

namespace Semantics.Languages.Tests;

public class EabTests
{
    private const string Example = "let x = 1 + 2 in iszero ((x + 5) * (x + 2)) end";

    private static readonly TermLanguage Eab = EabLanguage.Definition;

    [TestCase("1 + 2 * 3", "suma(num[1], prod(num[2], num[3]))")]
    [TestCase("1 + 2 + 3", "suma(suma(num[1], num[2]), num[3])")]
    [TestCase("1 * 2 * 3", "prod(prod(num[1], num[2]), num[3])")]
    [TestCase("suc 1 * pred 2", "prod(suc(num[1]), pred(num[2]))")]
    [TestCase("iszero x * y", "prod(iszero(x), y)")]
    [TestCase("succ suc x", "suc(suc(x))")]
    [TestCase("let x := 1 in x + x", "let(num[1], x.suma(x, x))")]
    [TestCase("if True then x else y + z", "if(bool[true], x, suma(y, z))")]
    public void Reads(string program, string tree)
    {
        Assert.That(Eab.Read(program).ToAbstractString(), Is.EqualTo(tree));
        Assert.That(Eab.Read(tree), Is.EqualTo(Eab.Read(program)));
    }

    [Test]
    public void The_example_reaches_false_in_six_steps()
    {
        Assert.That(Eab.RulesOfRun(Example), Is.EqualTo("eleti esumaf; eletf; eisz eprodi esumaf; eisz eprodd esumaf; eisz eprodf; eiszs"));
        Assert.That(Eab.ValueOf(Example), Is.EqualTo("false"));
    }

    [Test]
    public void The_example_has_12_nodes_in_its_typing_tree_and_11_numbered_lines()
    {
        var typing = Eab.DeriveType(Eab.Read(Example)).Value;
        Assert.That(typing.Size, Is.EqualTo(12));
        Assert.That(typing.Render(Format.Linear).TrimEnd().Split('\n'), Has.Length.EqualTo(11));
    }

    [Test]
    public void The_five_functions_of_the_notes()
    {
        // begin-snippet: eab-functions
        var eab = EabLanguage.Definition;
        var term = eab.Parse("(2 * 6) + 1 + true").Value;

        var next = EabLanguage.Eval1(term).Value;      // 12 + 1 + true
        var blocked = EabLanguage.Evals(term).Value;   // 13 + true
        var run = EabLanguage.Eval(term);              // fails: `+` needs numbers
        var checkedRun = EabLanguage.Evalt(term);      // fails: `true` is Bool
        var holds = EabLanguage.Vt(Contexts.Empty.With("x", NatType), eab.Parse("x + 2").Value, NatType);
        // end-snippet
        Assert.That($"{next}; {blocked}; {holds}", Is.EqualTo("12 + 1 + true; 13 + true; True"));
        Assert.That(run.Diagnostics.Single().Message, Does.Contain("`+` needs numbers"));
        Assert.That(checkedRun.Diagnostics.Single().Message, Does.Contain("`true` is Bool"));
    }

    [TestCase("3")]
    [TestCase("2 + true")]
    [TestCase("x")]
    public void Eval1_fails_where_there_is_no_step(string program) => Assert.That(EabLanguage.Eval1(Eab.Read(program)).Succeeded, Is.False);

    [Test]
    public void Eval1_says_that_a_value_takes_no_step() =>
        Assert.That(EabLanguage.Eval1(Eab.Read("3")).Diagnostics.Single().Message, Is.EqualTo("`3` is a value, so it takes no step"));

    [TestCase("(2*6)+true", "12 + true")]
    [TestCase("if 3+5 then 4 else x", "if 8 then 4 else x")]
    [TestCase("2*6", "12")]
    public void Evals_gives_the_blocked_expression(string program, string blocked) => Assert.That(EabLanguage.Evals(Eab.Read(program)).Value.ToString(), Is.EqualTo(blocked));

    [Test]
    public void Eval_says_that_a_sum_needs_numbers() =>
        Assert.That(EabLanguage.Eval(Eab.Read("2+true")).Diagnostics.Single().Message, Is.EqualTo("`2 + true` is stuck: `+` needs numbers, but `true` is not one"));

    [TestCase("x+2", "`x` is a free variable")]
    [TestCase("iszero true", "the argument of `iszero` must be Nat, but `true` is Bool")]
    [TestCase("if true then 1 else false", "must be Nat, but `false` is Bool")]
    public void Evalt_checks_first(string program, string message) => Assert.That(EabLanguage.Evalt(Eab.Read(program)).Diagnostics.Single().Message, Does.Contain(message));

    [Test]
    public void Evalt_gives_the_value_of_a_typed_expression() => Assert.That(EabLanguage.Evalt(Eab.Read(Example)).Value, Is.EqualTo(Bool[false]));

    [Test]
    public void Vt_is_false_for_another_type_or_context()
    {
        Assert.That(EabLanguage.Vt(Contexts.Empty, Eab.Read(Example), BoolType), Is.True);
        Assert.That(EabLanguage.Vt(Contexts.Empty, Eab.Read(Example), NatType), Is.False);
        Assert.That(EabLanguage.Vt(Contexts.Empty.With("x", BoolType), Eab.Read("x + 2"), NatType), Is.False);
    }

    [TestCase("if true then 1 else 2", "eiftrue")]
    [TestCase("pred 0", "epred0")]
    [TestCase("pred 1", "epreds")]
    [TestCase("true + (1 + 1)", "")]
    public void Steps(string program, string rules) => Assert.That(Eab.RulesOfRun(program), Is.EqualTo(rules));
}
