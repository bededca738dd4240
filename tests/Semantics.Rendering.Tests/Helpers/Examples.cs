using Semantics.Arith;
using Semantics.DeltaLang;
using Semantics.Eab;
using Semantics.L1;
using Semantics.MinHs;

namespace Semantics.Rendering.Tests;

/// <summary>Things to render.</summary>
internal static class Examples
{
    public const string Let = "let x = 1 + 2 in iszero ((x + 5) * (x + 2)) end";

    private const string Characters = """
        fun f(my_x : char) ret año : bool
          año := my_x == '<' || my_x == '\\'
        end fun
        proc main()
          var b : bool
          b := f('%')
        end proc
        """;

    /// <summary>Text that means something in one format or another.</summary>
    public static readonly string[] Awkward =
    [
        "my_x", "año", "'<'", "'%'", @"'\\'", "</script><b>&amp;", "\"#$^~{}\"", "a--b<<c", "[x]|`y`", @"\end{document}",
    ];

    public static Judgment Holds { get; } = new("holds", "{0} ok", Position.In("thing"));

    public static TermLanguage Eab => EabLanguage.Definition;

    public static Derivation LetTyping => Typing(Let).Value;

    /// <summary>A derivation by rules as code, with every awkward text as a term, a rule's name and a side condition.</summary>
    public static Derivation AwkwardTree => Holds["all"].By("many", Awkward.Select(text => Derivation.Create(text, Holds[text], conditions: [text + " ≠ ∅"])));

    public static Trace<string> AwkwardTrace => new Walk(Awkward).Trace(Awkward[0]);

    public static RuleSheet AwkwardRules => new(Awkward.Select(text => new RuleDescription(text, text, text) { Section = text })) { Title = "my_x", Notes = Awkward };

    public static DerivationResult Typing(string program) => Eab.DeriveType(Eab.Parse(program).Value);

    public static Trace<Term> Run(string program) => Eab.Trace(Eab.Parse(program).Value);

    public static Derivation Tower(int height) => Enumerable.Range(1, height - 1).Aggregate(Holds[0].By("zero"), (below, n) => Holds[n].By("next", below));

    /// <summary>A derivation with 2^height - 1 nodes, of which only height are different.</summary>
    public static Derivation Doubling(int height) => Enumerable.Range(1, height - 1).Aggregate(Holds[0].By("zero"), (half, n) => Holds[n].By("both", half, half));

    public static Derivation Fan(int premises) => Holds["all"].By("each", Enumerable.Range(1, premises).Select(n => Holds[$"item{n}"].By("one")));

    /// <summary>A random tree with long and short texts, many premises and side conditions.</summary>
    public static Derivation RandomTree(Random random, int depth)
    {
        var text = string.Join(' ', Enumerable.Range(0, random.Next(1, random.Next(8) == 0 ? 30 : 4)).Select(_ => new string('x', random.Next(1, 9))));
        var count = depth == 0 ? 0 : random.Next(12) == 0 ? 9 : random.Next(4);
        var premises = Enumerable.Range(0, count).Select(_ => RandomTree(random, depth - 1));
        return Derivation.Create(new('r', random.Next(1, 8)), Holds[text], premises, random.Next(5) == 0 ? ["c > 0"] : []);
    }

    /// <summary>A derivation, a failure, a trace and the rules of each language.</summary>
    public static Document EveryLanguage()
    {
        (Language Language, string Good, string Bad)[] programs =
        [
            (Eab, Let, "let my_x = 1 in iszero (my_x + true)"),
            (ArithLanguage.Definition, "if iszero (pred 1) then succ 2 else 0", "succ true"),
            (L1Language.Definition, "let rec f : int -> int = (fn x : int => if x >= 1 then x * f (x - 1) else 1) in f 1 end", "1 2"),
            (MinHsLanguage.Definition, "let año = 1 in (recfun f :: (Nat -> Nat) n => if n = 0 then 1 else f (n - 1)) año end", "y"),
            (DeltaLanguage.Definition, Characters, "proc main() var i : int i := 2.5 end proc"),
        ];
        var document = new Document();
        foreach (var (language, good, bad) in programs)
        {
            var (accepted, rejected) = (language.Load(good).Single().Value, language.Load(bad).Single().Value);
            document.Add(language.DescribeRules()).Add(accepted.Derive(JudgmentKind.Typing).Value).Add(rejected.Derive(JudgmentKind.Typing).Failure!).Add(accepted.Trace().Value);
        }

        return document;
    }

    /// <summary>Goes through some states in order.</summary>
    public sealed class Walk(string[] states) : ITransitionSystem<string>
    {
        public bool IsFinal(string state) => state == states[^1];

        public IEnumerable<Step<string>> Successors(string state) => IsFinal(state) ? [] : [new(state, states[Array.IndexOf(states, state) + 1], state)];
    }

    /// <summary>Takes one or two away. It ends at 0, and is stuck at -1.</summary>
    public sealed class Countdown : ITransitionSystem<int>
    {
        public bool IsFinal(int state) => state == 0;

        public IEnumerable<Step<int>> Successors(int state) => state <= 0 ? [] : [new(state, state - 1, "one"), new(state, state - 2, "two")];
    }
}
