namespace Semantics.DeltaLang;

/// <summary>Whole programs.</summary>
internal static class ProgramRules
{
    public static TypingRule InOrder { get; } = RuleForm.Rule("P-Program")
        .If("πT ⊢td tdi : πT'", "πT, πR ⊢fp rdj : πR'").Where("each starts from the contexts that the one before gives", "m > 0")
        .Then(DeltaJudgments.Program, "⊢p td1 ... tdn rd1 ... rdm")
        .For<DeltaProgram>((by, program) =>
        {
            Begin(by, program, needsRoutine: true);
            if (program.Declarations.SkipWhile(declaration => declaration is TypeDeclaration).OfType<TypeDeclaration>().FirstOrDefault() is { } late)
            {
                by.Fail($"types come before routines", Codes.DeclaredLater, Phrases.OnlyInDialect("a type that is declared after a routine", "move it to the top"), late.Name);
            }

            Each<TypeDeclaration>(by, program, DeltaJudgments.TypeDeclaration);
            Each<RoutineDeclaration>(by, program, DeltaJudgments.Routine);
        });

    public static void Begin(Proof by, DeltaProgram program, bool needsRoutine)
    {
        by.Scope.Everything = program.Declarations.ToLookup(declaration => declaration.Name.Text);
        if (by.Scope.Unreadable.Count == 0 && !program.Declarations.Any(declaration => !needsRoutine || declaration is RoutineDeclaration))
        {
            by.Fail($"m > 0", Codes.Empty, "a program needs at least one function or procedure", program.Declarations is [.., var last] ? last.Name : program);
        }
    }

    public static void Each<T>(Proof by, DeltaProgram program, Judgment judgment)
        where T : Declaration
    {
        foreach (var declaration in program.Declarations.OfType<T>())
        {
            var proof = by.Premise(judgment, declaration);
            if (!by.Checker.KeepsProofs)
            {
                proof.ForgetPremises();
            }
        }
    }
}
