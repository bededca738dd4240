using Semantics.Arith;
using Semantics.Eab;
using Semantics.L1;
using Semantics.MinHs;

namespace Semantics.Languages.Tests;

/// <summary>Every example and exercise term of the four sets of course notes, with its derivations.</summary>
public class TextbookTests
{
    [Test]
    public Task Eab()
    {
        const string example = "let x = 1 + 2 in iszero ((x + 5) * (x + 2)) end";
        string[] blocked = ["x", "2 + x", "iszero true", "if 3 + 5 then 4 else x"];
        return Verify(new Exhibit(EabLanguage.Definition)
            .Steps(example).Types(example)
            .Steps(blocked).Steps("(2*6)+true", "2+true")
            .Types("true +7", "x+2", "iszero true", "true", "0").ToString());
    }

    [Test]
    public Task Arith()
    {
        const string s = "if T then F else T";
        const string t = $"if {s} then T else T";
        return Verify(new Exhibit(ArithLanguage.Definition)
            .BigSteps("T", "if T then T else F", "if (if F then T else T) then F else T", "if F then T else (if T then F else T)")
            .Steps(s, t, "if F then T else T", $"if {t} then F else F", "pred (succ (pred 0))", "succ F").ToString());
    }

    [Test]
    public Task Arith_with_branches_first()
    {
        const string example = "if (if T then F else T) then (if F then T else F) else (if T then T else F)";
        return Verify(new Exhibit(ArithLanguage.BranchesFirst).Steps(example).BigSteps("if T then pred 1 else iszero 0").ToString());
    }

    [Test]
    public Task L1()
    {
        var l1 = L1Language.Definition;
        var exhibit = new Exhibit(l1)
            .Steps("10 + false").Types("10 + false", "fn x:int ⇒ x + x", "4 + true", "true ≥ (fn x : int ⇒ 2)")
            .Steps("if 5+3 ≥ 2 then true else 5").Types("if 5+3 ≥ 2 then true else 5")
            .Steps("let x : int = 1 + 2 in x * x end", "(fn x : int => x * x) (1 + 2)");
        foreach (var (value, term) in new[] { ("3", "x + x"), ("3", "(fn x : int ⇒ x + y) x"), ("2", "fn y : int ⇒ x + y") })
        {
            exhibit.Add($"{{{value}/x}}({term})", L1Language.Substitute(l1.Read(value), "x", l1.Read(term)));
        }

        return Verify(exhibit.ToString());
    }

    [Test]
    public Task L1_factorial()
    {
        const string example = "let rec fat : int -> int = (fn y : int => if y = 0 then 1 else y * fat (y-1)) in fat 5 end";
        return Verify(new Exhibit(L1Language.Definition).Types(example).Traces(example).ToString());
    }

    [Test]
    public Task MinHs()
    {
        const string identity = "let id (Nat -> Nat) = (fun x :: Nat => x) in id 5 end";
        const string conditional = "let x : Nat = 5 in if (x = 0) then x * 2 else x end";
        return Verify(new Exhibit(MinHsLanguage.Definition)
            .Types("if 5 < True then 2 else 6").Steps("if 5 < True then 2 else 6")
            .Types("5 + 6").Steps("5 + 6")
            .Types("if 5 > x then true else 8", "fun x :: Nat => fun y :: Bool => x + y")
            .Types(identity).Steps(identity)
            .Types(conditional).Steps(conditional)
            .Types("fix(Nat, x.x)").Steps("fix(Nat, x.x)").ToString());
    }

    [Test]
    public Task MinHs_factorial()
    {
        const string example = "recfun fact :: (Nat -> Nat) n =>\n  if (n == 0)\n    then 1\n    else n * fact (n-1)";
        return Verify(new Exhibit(MinHsLanguage.Definition).Types(example).Traces($"({example}) 1").ToString());
    }
}
