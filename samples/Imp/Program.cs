using Imp;
using Semantics;
using static Imp.Rules;
using static Imp.Snapshots;
using static Imp.Syntax;
using static Semantics.InferenceRule;

// begin-snippet: imp-run
var imp = ImpLanguage.Definition;

var factorial = imp.Parse("f := 1; while i < 5 do i := i + 1; f := f * i end").Value;
var result = imp.Evaluate(factorial);
var syntaxError = imp.Parse("while x < 5 x := x + 1 end");
var typeError = imp.Parse("x := 1; while x + 1 do skip end").Then(program => imp.DeriveType(program));
// end-snippet
await Show($"{result}\n{syntaxError}\n{typeError}", "run");

// begin-snippet: imp-race
var race = imp.Parse("x := x + 1 || x := x * 2").Value;
var graph = imp.Graph(race);
var picture = graph.Render(Format.Dot);
// end-snippet
await Show(picture, "race");
await Show(string.Join('\n', graph.FinalStates), "race-ends");

// begin-snippet: imp-snapshot
var derivation = imp.DeriveBigStep(imp.Parse("x := 2; y := x * x").Value);
await Verify(derivation, "derivation");
// end-snippet
Console.WriteLine(derivation.Value.Render());

// begin-snippet: imp-theorems
var report = imp.Test();
// end-snippet
Console.WriteLine(report.Render());

// begin-snippet: imp-bug
var buggy = imp.With(imp.Rules.Replace(
    Rule("S-ParRight").If(Steps[In[c2, σ], In[c, σ1]]).Then(Steps[In[Par[c1, c2], σ], In[Par[c1, c], σ]])));

var found = Theorems.BigStepsAgree(buggy).Test();
// end-snippet
Console.WriteLine(found.Render());
await Verify($"{found.Counterexample?.Text}\n{found.Counterexample?.Message}", "bug");

return report.Passed ? 0 : 1;

static Task Show(string text, string name)
{
    Console.WriteLine(text.TrimEnd('\n') + "\n");
    return Verify(text, name);
}
