namespace Semantics.DeltaLang.Tests;

/// <summary>For each rule, a program whose derivation uses it, and one that a small change makes ill formed.</summary>
public class RuleTests
{
    private const string Types = "enum day = Mon, Tue  syn whole = int  syn row of A = array 2 of A  tuple point = x : int, y : int  tuple box of A = item : A\n";

    private static readonly (string Rule, string Good, string Bad, string Code)[] WrittenTypes =
    [
        ("Basic", "int", "integer", "DEL202"),
        ("Pointer", "pointer int", "pointer nothing", "DEL202"),
        ("Array", "array 2, 3 of int", "array 2, 3 of nothing", "DEL202"),
        ("Enum", "day", "day of int", "DEL203"),
        ("Syn", "whole", "whole of int", "DEL203"),
        ("Tuple", "point", "point of int", "DEL203"),
        ("SynOf", "row of int", "row", "DEL203"),
        ("TupleOf", "box of int", "box of int, int", "DEL203"),
        ("Size", "array 2 of int", "array [1 + 1] of int", "DEL101"),
    ];

    /// <summary>The rule, a program with a hole, what fills it well and badly, and the code of the error.</summary>
    private static readonly (string Rule, string Program, string Good, string Bad, string Code)[] Strict =
    [
        .. WrittenTypes.Select(type => ("DT-" + type.Rule, InMain("skip", Types + "syn t = @"), type.Good, type.Bad, type.Code)),
        .. WrittenTypes.Select(type => ("PT-" + type.Rule, Types + "proc p(in v : @) skip end proc", type.Good, type.Bad, type.Code)),
        .. WrittenTypes.Select(type => ("BT-" + type.Rule, InMain("var v : @ skip", Types), type.Good, type.Bad, type.Code)),
        ("DT-Var", InMain("skip", "syn t of A = @"), "A", "A of A", "DEL203"),
        ("PT-Var", "proc p(in v : @) skip end proc", "T", "t", "DEL202"),
        ("PT-SizeVar", "proc p(in v : array @ of int) skip end proc", "n", "v", "DEL201"),
        ("BT-Var", "proc p(in v : T) var w : @ skip end proc", "T", "U", "DEL204"),
        ("BT-SizeVar", "proc p(in v : array n of int) var w : array @ of int skip end proc", "n", "m", "DEL206"),
        ("D-Enum", InMain("skip", "enum day = Mon, @"), "Tue", "Mon", "DEL201"),
        ("D-Syn", InMain("skip", "syn t = pointer @"), "int", "A", "DEL204"),
        ("D-SynOf", InMain("skip", "syn t of A = pointer @"), "A", "int", "DEL205"),
        ("D-Tuple", InMain("skip", "tuple t = a : int, @ : int"), "b", "a", "DEL201"),
        ("D-TupleOf", InMain("skip", "tuple t of A, B = a : A, b : @"), "B", "A", "DEL205"),
        ("D-Rec", InMain("skip", "tuple t = next : @"), "pointer t", "t", "DEL207"),
        ("D-RecOf", InMain("skip", "tuple t of A, B = next : pointer t of @"), "A, B", "B, A", "DEL207"),
        ("F-Where", "proc p(in a : A, in b : B) where A : Eq | @ : Ord skip end proc", "B", "A", "DEL201"),
        ("F-Constraint", "proc p(in a : A) where A : Eq, @ skip end proc", "Ord", "Eq", "DEL201"),
        ("F-Fun", "fun f(a : int) ret @ : int @ := 1 end fun", "r", "a", "DEL201"),
        ("F-Proc", "proc p(in a : int, in @ : int) skip end proc", "b", "a", "DEL201"),
        ("B-Block", InMain("var x : int @"), "skip", "skip var y : int", "DEL101"),
        ("B-Var", InMain("var x : int var @ : int skip"), "y", "x", "DEL201"),
        ("S-Seq", InMain("@"), "skip; skip", "", "DEL109"),
        ("S-Skip", InMain("@"), "skip", "skp", "DEL102"),
        ("S-Assign", InMain("var x : int x := @"), "1", "true", "DEL303"),
        ("S-Alloc", InMain("var x : @ alloc(x)"), "pointer int", "int", "DEL307"),
        ("S-Free", InMain("var x : @ free(x)"), "pointer int", "int", "DEL307"),
        ("S-While", InMain("while @ do skip od"), "false", "0", "DEL303"),
        ("S-If", InMain("if @ then skip fi"), "true", "1", "DEL303"),
        ("S-Else", InMain("if true then skip else @ fi"), "skip", "q()", "DEL302"),
        ("S-Elif", InMain("if true then skip elif @ then skip else skip fi"), "true", "1", "DEL303"),
        ("S-ForTo", InMain("for i := 1 to @ do skip od"), "2", "2.5", "DEL312"),
        ("S-ForDownto", InMain("for i := 'z' downto @ do skip od"), "'a'", "1", "DEL303"),
        ("S-ForIn", "proc p(in s : S) where S : @ for x in s do skip od end proc", "Iter", "Eq", "DEL306"),
        ("S-Call", InMain("p(@)", "proc p(in x : int) skip end proc"), "1", "1, 2", "DEL304"),
        ("Phi-Sizes", "proc p(in/out a : array n of int) @ := 1 end proc", "a[0]", "n", "DEL401"),
        ("Phi-Result", "fun f() ret r : int var x : int @ := 1 end fun", "r", "x", "DEL402"),
        ("Phi-Arguments", "fun f(a : int) ret r : int r := 1 @ := 1 end fun", "r", "a", "DEL403"),
        ("Phi-In", "proc p(@ a : int) a := 1 end proc", "out", "in", "DEL404"),
        ("Phi-Out", "proc p(@ a : int) a := a + 1 end proc", "in/out", "out", "DEL405"),
        ("E-Int", Returning("@", "1"), "int", "bool", "DEL303"),
        ("E-Real", Returning("@", "1.0"), "real", "int", "DEL303"),
        ("E-Bool", Returning("@", "true"), "bool", "int", "DEL303"),
        ("E-Char", Returning("@", "'a'"), "char", "int", "DEL303"),
        ("E-Inf", Returning("@", "inf"), "int", "char", "DEL303"),
        ("E-Null", Returning("@", "null"), "pointer char", "char", "DEL303"),
        ("E-Enum", Returning("day", "@", Types), "Tue", "Wed", "DEL301"),
        ("E-Arith", Returning("real", "1 + @"), "2.5", "'a'", "DEL303"),
        ("E-Neg", Returning("int", "-@"), "1", "true", "DEL303"),
        ("E-Logic", Returning("bool", "true && @"), "false", "1", "DEL303"),
        ("E-Not", Returning("bool", "!@"), "false", "0", "DEL303"),
        ("E-Equal", Returning("bool", "1 == @"), "1.0", "'1'", "DEL303"),
        ("E-Order", Returning("bool", "@ < @"), "'a'", "null", "DEL306"),
        ("E-Call", Returning("int", "f(@)", "fun f(x : int) ret r : int r := x end fun"), "1", "1.5", "DEL303"),
        ("E-Var", InMain("var x : int @ := 1"), "x", "y", "DEL301"),
        ("E-Size", "fun f(a : array n of int) ret r : int r := @ end fun", "n", "m", "DEL301"),
        ("E-FunVar", "fun f(a : int) ret r : int r := @ end fun", "a", "b", "DEL301"),
        ("E-ProcVar", "proc p(out a : int) @ := 1 end proc", "a", "b", "DEL301"),
        ("E-Deref", InMain("var x : @ *x := 1"), "pointer int", "int", "DEL307"),
        ("E-Field", InMain("var b : box of int b.@ := 1", Types), "item", "x", "DEL310"),
        ("E-Index", InMain("var a : array 2, 2 of int a[@] := 1"), "0, 1", "0, 1, 1", "DEL311"),
        ("E-Subsume", InMain("var x : real var i : int @"), "x := i", "i := x", "DEL303"),
        ("E-Equiv", Returning("whole", "@", Types), "1", "true", "DEL303"),
        Copy("U-Refl", "duo of whole, int", "duo of int, int", "duo of int, real"),
        Copy("U-Pointer", "pointer whole", "pointer int", "pointer real"),
        Copy("U-Array", "array 2 of whole", "array 2 of int", "array 3 of int"),
        Copy("U-Defined", "box of whole", "box of int", "box of real"),
        Copy("U-Syn", "whole", "int", "char"),
        Copy("U-SynOf", "row of int", "array 2 of int", "array 2 of real"),
        Copy("U-Trans", "row of whole", "array 2 of int", "array 2 of char"),
        Copy("U-Sym", "array 2 of int", "row of int", "row of real"),
        ("P-Program", "syn t = int @", "proc p() skip end proc", "", "DEL109"),
    ];

    private static readonly (string Rule, string Program, string Good, string Bad, string Code)[] OfDialect =
    [
        ("DT-Range", InMain("skip", "type t = array[1..@] of int"), "3", "n", "DEL206"),
        ("PT-Range", "proc p(in a : array[@..n] of int) skip end proc", "1", "'a'", "DEL206"),
        ("BT-Range", InMain("var k : int var a : array[1..@] of int skip"), "2 * k", "2.5", "DEL303"),
        ("U-Nat", InMain("var a : array 2 of nat var b : array 2 of @ b := a"), "int", "real", "DEL303"),
        ("B-VarInit", InMain("var x : int := @"), "1", "x", "DEL301"),
        ("S-Var", InMain("if true then var x : int @ fi; skip"), "x := 1", "fi; if true then x := 1", "DEL301"),
        ("S-Guards", InMain("if true -> skip [] @ -> skip fi"), "false", "0", "DEL303"),
        ("S-Do", InMain("do @ -> skip od"), "false", "0", "DEL303"),
        ("S-Print", InMain("print(1, @)"), "\"a\"", "a", "DEL301"),
        ("E-String", Returning("@", "\"a\""), "string", "char", "DEL303"),
        ("E-MinMax", Returning("real", "max(1, @)"), "2.5", "true", "DEL303"),
        ("E-Abs", Returning("int", "abs(@)"), "-1", "1, 2", "DEL304"),
    ];

    private static IEnumerable<TestCaseData> Cases =>
        Strict.Select(each => (Dialect: Delta, each)).Concat(OfDialect.Select(each => (Dialect: Ayed, each)))
            .Select(row => new TestCaseData(row.Dialect, row.each.Rule, row.each.Program, row.each.Good, row.each.Bad, row.each.Code).SetArgDisplayNames(row.each.Rule));

    [TestCaseSource(nameof(Cases))]
    public void A_rule_accepts_one_program_and_rejects_another(DeltaDialect dialect, string rule, string program, string good, string bad, string code)
    {
        Assert.That(dialect.Derive(program.Replace("@", good)).Value.Nodes().Select(node => node.Rule), Does.Contain(rule));
        Assert.That(dialect.Derive(program.Replace("@", bad)).Diagnostics.Select(diagnostic => diagnostic.Code), Is.EqualTo(new[] { code }));
    }

    [Test]
    public void Every_static_rule_has_its_programs()
    {
        Assert.That(Strict.Select(each => each.Rule), Is.EquivalentTo(StaticRules(Delta)));
        Assert.That(OfDialect.Select(each => each.Rule), Is.EquivalentTo(StaticRules(Ayed).Except(StaticRules(Delta))));
    }

    [Test]
    public void The_docs_name_every_rule()
    {
        var docs = string.Concat(Directory.GetFiles(Repository.PathOf("docs"), "deltalang*.md").Append(Repository.PathOf("docs/ayed.md")).Select(File.ReadAllText));
        Assert.That(Delta.DescribeRules().Rules.Concat(Ayed.DescribeRules().Rules).Select(rule => rule.Name).Where(name => !docs.Contains($"`{name}`", StringComparison.Ordinal)), Is.Empty);
    }

    private static IEnumerable<string> StaticRules(DeltaDialect dialect) => dialect.DescribeRules().Rules.Where(rule => rule.Section != "steps").Select(rule => rule.Name);

    private static (string, string, string, string, string) Copy(string rule, string from, string good, string bad) =>
        (rule, InMain($"var x : {from} var y : @ y := x", Types + "tuple duo of A, B = a : A, b : B"), good, bad, "DEL303");
}
