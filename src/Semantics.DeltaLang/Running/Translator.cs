namespace Semantics.DeltaLang;

/// <summary>Translates the routines that a run can reach, from their proofs.</summary>
internal sealed class Translator(Checker checker, Proof program)
{
    private readonly Dictionary<object, Proof> proofs = program.Premises.Where(proof => proof.Subject is RoutineDeclaration)
        .DistinctBy(object (proof) => proof.Subject, ReferenceEqualityComparer.Instance).ToDictionary(object (proof) => proof.Subject, ReferenceEqualityComparer.Instance);

    private readonly Dictionary<Proof, RoutineCode> codes = [];
    private readonly Queue<(RoutineCode Code, Proof Proof)> untranslated = new();

    public Checker Checker => checker;

    public Dictionary<Ty, Tag> Tags { get; } = [];

    /// <summary>Whether the program is run in spite of errors, so that some statements have no meaning.</summary>
    public bool HasErrors { get; } = checker.Diagnostics.Exists(diagnostic => diagnostic.Severity != Severity.Warning);

    public RoutineCode CodeOf(RoutineDeclaration routine)
    {
        var proof = proofs[routine];
        if (codes.TryAdd(proof, new((Prototype)proof.Detail!)))
        {
            untranslated.Enqueue((codes[proof], proof));
        }

        return codes[proof];
    }

    /// <summary>The registers from which a call, or any expression, is run.</summary>
    public Registers Start(Proof entry)
    {
        var outside = new RoutineCode(null);
        var first = new RoutineTranslator(this, outside).Entry(entry);
        while (untranslated.TryDequeue(out var next))
        {
            new RoutineTranslator(this, next.Code).Routine(next.Proof);
        }

        var empty = new Value(Cells.Filled(Cells.Width, default));
        return new() { Control = first, Frame = new(outside, null, null, 0, 0, 0), Stack = empty, Heap = empty };
    }
}
