using System.Text.RegularExpressions;

namespace Semantics.Languages.Tests;

/// <summary>Programs that between them use every rule of a language.</summary>
public partial class RuleUseTests
{
    private static readonly (string Program, string Type, string Value)[] Eab =
    [
        ("(1 + 2) + (3 + 4)", "Nat", "10"),
        ("(1 * 2) * (3 * 4)", "Nat", "24"),
        ("suc (pred (pred 1))", "Nat", "1"),
        ("if iszero (pred 1) then false else true", "Bool", "false"),
        ("let b = iszero 7 in if b then 1 else 2 end", "Nat", "2"),
        ("let b = true in let n = 0 in b end end", "Bool", "true"),
    ];

    private static readonly (string Program, string Type, string Value)[] Arith =
    [
        ("if iszero (pred 1) then succ (pred 0) else pred 5", "Nat", "1"),
        ("if iszero 2 then true else false", "Bool", "false"),
        ("pred (pred 3)", "Nat", "1"),
        ("if true then true else false", "Bool", "true"),
    ];

    private static readonly (string Program, string Type, string Value)[] L1 =
    [
        ("(1 + 2) * (3 - 10) / 2", "int", "-10"),
        ("not (1 = 2) and (1 != 1 or 1 < 2)", "bool", "true"),
        ("if 2 <= 1 then true else if 2 > 1 then 2 >= 3 else true", "bool", "false"),
        ("let f : int -> int -> int = (fn u : int => fn x : int => fn y : int => x - y) 0 in f 5 (1 + 1) end", "int", "3"),
        ("let rec f : int -> int = fn n : int => if n = 0 then 0 else n + f (n - 1) in f end", "int -> int",
            "fn n : int => let rec f : int -> int = fn n : int => if n = 0 then 0 else n + f (n - 1) in if n = 0 then 0 else n + f (n - 1) end"),
    ];

    private static readonly (string Program, string Type, string Value)[] MinHs =
    [
        .. new[] { ("+", "Nat", "10"), ("*", "Nat", "21"), ("-", "Nat", "0"), ("=", "Bool", "false"), ("<", "Bool", "true"), (">", "Bool", "false"), ("<=", "Bool", "true"), (">=", "Bool", "false") }
            .Select(each => ($"(1 + 2) {each.Item1} (3 + 4)", each.Item2, each.Item3)),
        ("let k = lam x :: Bool => lam y :: Bool => x in k true false end", "Bool", "true"),
        ("(recfun f :: (Nat -> Nat) n => if n = 0 then 7 else f (n - 1)) 1", "Nat", "7"),
        ("lam x :: Nat => x", "Nat -> Nat", "lam x :: Nat => x"),
        ("recfun f :: (Nat -> Nat) x => x", "Nat -> Nat", "recfun f :: (Nat -> Nat) x => x"),
        ("fix(Nat -> Nat, f.x.x)", "Nat -> Nat", "fix(Nat -> Nat, f.x.x)"),
        ("fix(Nat, x.if(true, 3, x))", "Nat", "3"),
    ];

    [Test]
    public void Every_rule_is_used([Values("eab", "arith", "arith-branches-first", "l1", "minhs")] string name)
    {
        var language = Languages.Named(name);
        var derivations = new List<Derivation>();
        foreach (var (program, type, value) in name switch { "eab" => Eab, "l1" => L1, "minhs" => MinHs, _ => Arith })
        {
            var term = language.Read(program);
            var (typing, trace) = (language.DeriveType(term).Value, language.Trace(term));
            Assert.That((typing.Conclusion.Output!.ToString(), trace.Last.ToString()), Is.EqualTo((type, value)), program);
            derivations.AddRange([typing, .. trace.Steps.Select(step => step.Derivation)]);
            derivations.AddRange(
                from category in language.Rules.Rules.Select(rule => rule.Judgment).OfType<Category>().Distinct()
                from membership in language.Rules.DeriveAll(category[trace.Last])
                select membership);
            if (language.BigStep is not null)
            {
                derivations.Add(language.DeriveBigStep(term).Value);
                Assert.That(derivations[^1].Conclusion.Output, Is.EqualTo(trace.Last), program);
            }
        }

        // A numeral's proof of membership is hidden in that of its successor, so zero needs its own.
        if (language.BigStep is not null)
        {
            derivations.Add(language.Rules.Derive(Semantics.Arith.ArithSyntax.NumericValue[language.Read("0")]).Value);
        }

        var used = derivations.SelectMany(derivation => derivation.Nodes()).Select(node => node.Rule);
        Assert.That(language.Rules.Rules.Select(rule => rule.Name).Except(used), Is.Empty);
    }

    [Test]
    public Task Every_rule_of_EAB_is_in_this_snapshot()
    {
        var eab = Languages.Named("eab");
        string[] programs = [.. Eab.Select(each => each.Program)];
        var text = new Exhibit(eab).Types(programs).Steps(programs).ToString();
        Assert.That(eab.Rules.Rules.Select(rule => rule.Name).Except(CitedRule().Matches(text).Select(match => match.Groups[1].Value)), Is.Empty);
        return Verify(text);
    }

    [TestCase("eab", "tvar tnum ttrue tfalse tsum tprod tsuc tpred tif tisz tlet vtrue vfalse vnum esumaf esumai esumad eprodf eprodi eprodd "
        + "esucn epred0 epreds esuc epred eiftrue eiffalse eif eisz0 eiszs eisz eletf eleti")]
    [TestCase("arith", "T-TRUE T-FALSE T-IF T-ZERO T-SUCC T-PRED T-ISZERO V-TRUE V-FALSE V-NUMERIC NV-ZERO NV-SUCC "
        + "E-IFTRUE E-IFFALSE E-IF E-SUCC E-PREDZERO E-PREDSUCC E-PRED E-ISZEROZERO E-ISZEROSUCC E-ISZERO "
        + "B-VAL B-IFTRUE B-IFFALSE B-SUCC B-PREDZERO B-PREDSUCC B-ISZEROZERO B-ISZEROSUCC")]
    [TestCase("l1", "TINT TBOOL T+ T- T* T/ T= T≠ T< T≤ T> T≥ Tand Tor TNOT TIF TVAR TFN TAPP TLET TLETREC VINT VBOOL VFN "
        + "OP+ OP- OP* OP/ OP= OP≠ OP< OP≤ OP> OP≥ OPand OPor OP1 OP2 NOT1 NOT2 IF1 IF2 IF3 β APP1 APP2 LET1 LET2 LETREC")]
    [TestCase("minhs", "tvar tnum ttrue tfalse tsum tprod tsub teq tlt tgt tleq tgeq tif tlet tlam trecfun tapp tfix tfixF "
        + "vnum vtrue vfalse vlam vrecfun vfixF ifT ifF if let app appL appR appF fix esumaf esumai esumad eprodf eprodi eprodd esubf esubi esubd "
        + "eeqf eeqi eeqd eltf elti eltd egtf egti egtd eleqf eleqi eleqd egeqf egeqi egeqd")]
    public void Rules_have_the_names_of_the_notes(string name, string rules) =>
        Assert.That(Languages.Named(name).Rules.Rules.Select(rule => rule.Name), Is.EquivalentTo(rules.Split(' ')));

    [GeneratedRegex(@"  \((\w+)\)$", RegexOptions.Multiline)]
    private static partial Regex CitedRule();
}
