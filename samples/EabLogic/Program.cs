using EabLogic;
using Semantics;
using static Semantics.Testing.SemanticsAssert;

var logic = Logic.Definition;
const string Program = "let x = 1 + 2 in x > 2 and not x * x = 6 or x < 1 end";

Console.WriteLine(HasType(logic, Program, "Bool").Render(Format.Outline));
Console.WriteLine(logic.Trace(logic.Parse(Program).Value).Render());
Console.WriteLine(HasNoType(logic, "1 < 2 and 3").Format() + "\n");

EvaluatesTo(logic, Program, "true");
EvaluatesTo(logic, "2 < 2 or 2 > 2 or 1 = 2 or true and false", "false");
EvaluatesTo(logic, "if 1 < 2 and not false then suc 4 else 0", "5");
StepsTo(logic, "false and 1 < 2", "false and true");

// What is claimed of EAB is tested again, on terms with the new operators.
var report = logic.Test();
Console.Write(report.Render());
return report.Passed && report.RulesNeverFired.Count == 0 ? 0 : 1;
