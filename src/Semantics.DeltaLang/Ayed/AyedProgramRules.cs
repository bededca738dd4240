namespace Semantics.DeltaLang;

/// <summary>Declarations in any order, and constraints that are inferred.</summary>
internal static class AyedProgramRules
{
    private const string Inferred = "rs also holds the classes that the block needs";

    public static IEnumerable<RuleForm> Replaced =>
    [
        RoutineRules.FunctionForm.Where([.. RoutineRules.FunctionForm.Conditions, Inferred, "πtv also holds the variables inside θr"])
            .For<RoutineDeclaration>(Routine, (_, routine) => routine.Result is not null),
        RoutineRules.ProcedureForm.Where([.. RoutineRules.ProcedureForm.Conditions, Inferred]).For<RoutineDeclaration>(Routine),
        RuleForm.Rule("P-Program").If("πT ⊢td tdi : πT", "πT, πR ⊢fp rdj : πR").Where("πT and πR hold every declaration", "no type holds itself but through a tuple and a pointer")
            .Then(DeltaJudgments.Program, "⊢p d1 ... dn").For<DeltaProgram>(Program),
    ];

    /// <summary>The type variables inside a result's type, as in <c>empty() ret l : List of T</c>. The use of the result decides them.</summary>
    public static IEnumerable<string> ResultVariables(Scope scope, RoutineDeclaration routine) =>
        routine.Result?.Type is { } type and not NamedType { Arguments.Count: 0 } ? VariableUses.TypeVariablesIn(type, scope).Select(name => name.Text) : [];

    private static void Routine(Proof by, RoutineDeclaration routine)
    {
        var readAhead = (routine.Result is null ? by.Scope.Procedures : by.Scope.Functions).GetValueOrDefault(routine.Name.Text);
        RoutineRules.Routine(by, routine, ReferenceEquals(readAhead?.Declaration, routine) ? readAhead.Classes : new() { IsInferred = true }, ResultVariables(by.Scope, routine));
    }

    private static void Program(Proof by, DeltaProgram program)
    {
        ProgramRules.Begin(by, program, needsRoutine: false);
        var types = program.Declarations.OfType<TypeDeclaration>().ToList();
        types.ForEach(type => by.Scope.Types.TryAdd(type.Name.Text, new(type, by.Scope.Types.Count)));

        // Enumerations go first, because their constants may be the bounds of any array.
        foreach (var type in types.OrderBy(type => type is not EnumDeclaration))
        {
            by.Premise(DeltaJudgments.TypeDeclaration, type);
        }

        TypeCycles.Refuse(by);
        by.Checker.IsQuiet = true;
        foreach (var routine in program.Declarations.OfType<RoutineDeclaration>())
        {
            RoutineRules.Prototype(new(by.Checker, DeltaJudgments.Routine, routine, null), routine, new() { IsInferred = true }, ResultVariables(by.Scope, routine));
        }

        by.Checker.IsQuiet = false;
        by.Scope.Enter(null);
        ProgramRules.Each<RoutineDeclaration>(by, program, DeltaJudgments.Routine);
    }
}
