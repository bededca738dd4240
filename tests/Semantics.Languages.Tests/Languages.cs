using Semantics.Arith;
using Semantics.Eab;
using Semantics.L1;
using Semantics.MinHs;

namespace Semantics.Languages.Tests;

/// <summary>The languages under test, and short ways to ask them things.</summary>
internal static class Languages
{
    public static TermLanguage Named(string name) => name switch
    {
        "eab" => EabLanguage.Definition,
        "arith" => ArithLanguage.Definition,
        "arith-branches-first" => ArithLanguage.BranchesFirst,
        "l1" => L1Language.Definition,
        "minhs" => MinHsLanguage.Definition,
        _ => throw new ArgumentOutOfRangeException(nameof(name)),
    };

    public static Term Read(this TermLanguage language, string program) => language.Parse(program).Value;

    /// <summary>The value of a well-typed program, as it is printed.</summary>
    public static string ValueOf(this TermLanguage language, string program) => language.Load(program).Single().Value.Evaluate().Value;

    /// <summary>The first thing that stops a program from being read, checked or run.</summary>
    public static Diagnostic ErrorOf(this TermLanguage language, string program, bool untyped = false) =>
        language.Load(program, new() { Untyped = untyped }).Single().Then(loaded => loaded.Evaluate()).Diagnostics.Single();

    /// <summary>The rules of each step, as in "eleti esumaf; eletf".</summary>
    public static string RulesOfRun(this TermLanguage language, string program) =>
        string.Join("; ", language.Trace(language.Read(program)).Steps.Select(step => string.Join(' ', step.Rules)));
}
