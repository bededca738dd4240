using System.Globalization;
using Semantics.Eab;
using Semantics.MinHs;

namespace Semantics.Testing.Tests;

public class StabilityTests
{
    private static readonly TermLanguage Eab = EabLanguage.Definition;

    [Test]
    public void A_wider_leaf_changes_only_the_lines_that_hold_it()
    {
        var (before, after) = (Typing("if iszero (1 + 2) then 3 * 4 else 5 * 6"), Typing("if iszero (1 + 2) then 3 * 4 else 5 * 60000"));

        Assert.That(after.Except(before).Select(line => line.Trim()), Is.EqualTo(new[]
        {
            "⊢ if iszero (1 + 2) then 3 * 4 else 5 * 60000 : Nat  (tif)",
            "⊢ 5 * 60000 : Nat  (tprod)",
            "⊢ 60000 : Nat  (tnum)",
        }));
    }

    [Test]
    public void One_more_step_at_the_start_moves_no_later_line()
    {
        var (shorter, longer) = (Eab.Trace(Eab.Parse("2 + 3 + 4").Value), Eab.Trace(Eab.Parse("1 + 1 + 3 + 4").Value));

        using (Assert.EnterMultipleScope())
        {
            Assert.That(Snapshot.Of(longer), Does.EndWith(Snapshot.Of(shorter)["2 + 3 + 4".Length..]));
            Assert.That(Snapshot.Of(longer.ToDerivation()), Does.EndWith("\n" + Snapshot.Of(shorter.ToDerivation())));
        }
    }

    [Test]
    public void Fresh_names_do_not_depend_on_what_ran_before()
    {
        var minHs = MinHsLanguage.Definition;
        var texts = Enumerable.Range(0, 3).Select(_ => Snapshot.Of(minHs.Trace(minHs.Parse("(lam x :: Nat => lam y :: Nat => x) y").Value)));

        Assert.That(texts, Is.All.EqualTo("(lam x :: Nat => lam y :: Nat => x) y\n→ lam y1 :: Nat => y  (appL)\noutcome: value"));
    }

    [Test]
    public void The_culture_does_not_reach_a_users_states()
    {
        var commas = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        commas.NumberFormat.NumberDecimalSeparator = ",";
        var culture = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = commas;
        try
        {
            Assert.That(Snapshot.Of(new Halving().Trace(new Amount(1.5))), Is.EqualTo("Amount { Size = 1.5 }\n→ Amount { Size = 0.75 }  (halve)\noutcome: value"));
        }
        finally
        {
            CultureInfo.CurrentCulture = culture;
        }
    }

    [TestCase("/home/a/sum.eab", "\n")]
    [TestCase(@"C:\Users\a\sum.eab", "\r\n")]
    public void Folders_and_line_ends_are_left_out(string path, string lineEnd)
    {
        var text = Snapshot.Of(Eab.DeriveType(Eab.Parse(new SourceText($"1 +{lineEnd}true{lineEnd}", path)).Value));

        Assert.That(text, Does.StartWith("sum.eab(2,1): error SEM002").And.Not.Contain("\r"));
    }

    [Test]
    public void A_huge_derivation_is_cut_and_says_so()
    {
        var judgment = new Judgment("holds", "{0} holds", Position.In("level"));
        var tall = Enumerable.Range(1, 100_000).Aggregate(judgment[0].By("leaf"), (below, level) => judgment[level].By("twice", below, below));

        Assert.That(SmallStack.Run(() => Snapshot.Of(tall)), Does.EndWith("... cut at 10,000,000 characters"));
    }

    private static string[] Typing(string program) => Snapshot.Of(Eab.DeriveType(Eab.Parse(program).Value)).Split('\n');

    private sealed record Amount(double Size);

    private sealed class Halving : ITransitionSystem<Amount>
    {
        public bool IsFinal(Amount state) => state.Size < 1;

        public IEnumerable<Step<Amount>> Successors(Amount state) => IsFinal(state) ? [] : [new(state, new(state.Size / 2), "halve")];
    }
}
