using System.Text;
using Semantics.L1;
using static Semantics.L1.L1Syntax;

namespace Semantics.Benchmarks;

/// <summary>The programs of the files in benchmarks/peers, and the ways in which we run them.</summary>
internal static class Workloads
{
    public static TermLanguage L1 => L1Language.Definition;

    public static Term Fib(int n) => L1.Parse($"let rec f : int -> int = fn y : int => if y < 2 then y else f (y - 1) + f (y - 2) in f {n}").Value;

    public static Term Sum(int n) => L1.Parse($"let rec f : int -> int = fn y : int => if y = 0 then 0 else y + f (y - 1) in f {n}").Value;

    public static Term Loop(int n) => L1.Parse($"let rec f : int -> int = fn y : int => if y = 0 then 0 else f (y - 1) in f {n}").Value;

    /// <summary>A balanced sum of 2^depth different numbers.</summary>
    public static Term Tree(int depth, int label = 1) => depth == 0 ? Num[label] : Add[Tree(depth - 1, 2 * label), Tree(depth - 1, (2 * label) + 1)];

    public static string BalancedSum(int leaves) => leaves == 1 ? "1" : $"({BalancedSum(leaves / 2)} + {BalancedSum(leaves - (leaves / 2))})";

    public static string NestedLets(int count)
    {
        var text = new StringBuilder("let x0 : int = 0 in ");
        for (var i = 1; i < count; i++)
        {
            text.Append(FormattableString.Invariant($"let x{i} : int = x{i - 1} + x0 in "));
        }

        return text.Append("x0").ToString();
    }

    public static Answer Evaluate(Term program)
    {
        var end = L1.Transitions.Evaluate(program);
        return new(end.ToResult().Value.ToString(), end.StepCount);
    }

    /// <summary>Builds every step's whole derivation, with both states at each of its levels.</summary>
    public static Answer StepWithDerivations(Term program)
    {
        var (last, steps) = (program, 0L);
        foreach (var step in L1.Transitions.Run(program))
        {
            last = (Term)step.Derivation.Conclusion.Output!;
            steps++;
        }

        return new(last.ToString(), steps);
    }

    public static int DeriveType(Term program) => L1.DeriveType(program).Value.Size;

    public static int ParseAndType(string program) => DeriveType(L1.Parse(program).Value);
}

/// <summary>What every implementation must agree on.</summary>
internal sealed record Answer(string Value, long Steps);
