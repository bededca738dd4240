using Semantics.Arith;
using Semantics.Eab;
using Semantics.L1;
using Semantics.MinHs;
using Semantics.Testing;

namespace Semantics.Metatheory.Tests;

/// <summary>Tests of properties with fewer cases than by default.</summary>
internal static class Quick
{
    public static TestOptions Options { get; } = new() { Cases = 300 };

    public static IEnumerable<TermLanguage> Languages =>
        [EabLanguage.Definition, ArithLanguage.Definition, ArithLanguage.BranchesFirst, L1Language.Definition, MinHsLanguage.Definition];

    public static void Passes(Property property) => Assert.That(SemanticsAssert.PassesTest(property, Options).Cases, Is.EqualTo(Options.Cases));

    public static void ForAll<T>(Generator<T> cases, Func<T, CaseResult> check)
        where T : notnull => Passes(Property.ForAll(TestContext.CurrentContext.Test.Name, cases, check));

    public static Counterexample Refuted(Property property, long seed = 1) => SemanticsAssert.IsRefuted(property, new() { Seed = seed });

    /// <summary>The run of a program, cut short if it is long.</summary>
    public static Trace<Term> ShortRun(this TermLanguage language, Term program) => language.Trace(program, Options.Limits with { MaxTraceSteps = 40 });
}
