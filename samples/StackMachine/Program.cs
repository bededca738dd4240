using Semantics;
using Semantics.Eab;
using Semantics.Testing;
using StackMachine;

var eab = EabLanguage.Definition;

var machine = new Machine(Compiler.Compile(eab.Parse("let x = 1 + 2 in if iszero x then 0 else x * x end").Value));
Console.WriteLine(machine.Trace(Machine.Start).Render());
SemanticsAssert.EvaluatesTo(machine, Machine.Start, new State(12, new(new Number(9), null)));

// begin-snippet: stack-machine-agreement
// Each gives the text of the value, or null for a program that gets stuck.
string? BySteps(Term term) => eab.Evaluate(term) is { Succeeded: true } run ? $"{run.Value}" : null;
string? ByMachine(Term term) => new Machine(Compiler.Compile(term)).Evaluate(Machine.Start) is { Outcome: Outcome.Value } run ? $"{run.Last.Stack}" : null;

var report = new TestReport("the compiler",
[
    Theorems.Agreement("agrees on well-typed terms", eab.Generators.WellTyped(), BySteps, ByMachine).Test(),
    Theorems.Agreement("agrees on all closed terms", eab.Generators.Terms(), BySteps, ByMachine).Test(),
]);
// end-snippet
Console.Write(report.Render());
return report.Passed ? 0 : 1;
