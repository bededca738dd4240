namespace Semantics.DeltaLang;

/// <summary>One run of a dialect's static rules. It goes on after an error, and collects every diagnostic.</summary>
internal sealed class Checker
{
    private readonly Queue<Action> beforeSettling = new();
    private readonly Queue<Action> afterSettling = new();
    private readonly HashSet<(Prototype?, string, object)> reported = [];
    private readonly HashSet<Diagnostic> distinct = [];

    public Checker(RuleBook rules, ProgramOptions options, HashSet<string>? unreadable = null)
    {
        (Rules, Options, Types) = (rules, options, new(options));
        (Scope, Solver) = (new(rules) { Unreadable = unreadable ?? [] }, new(Types));
    }

    public RuleBook Rules { get; }

    public ProgramOptions Options { get; }

    public Scope Scope { get; }

    public TypeTable Types { get; }

    public Solver Solver { get; }

    public Spelling Spelling { get; } = new();

    public List<Diagnostic> Diagnostics { get; } = [];

    /// <summary>Whether proofs are kept, to be shown or run. Without them, memory is that of one routine.</summary>
    public bool KeepsProofs { get; init; } = true;

    /// <summary>Whether side conditions are kept. A proof that is only run does not need them.</summary>
    public bool KeepsConditions
    {
        get => field && KeepsProofs;
        init;
    } = true;

    /// <summary>Whether errors go unreported, while something is read ahead that will be checked in its turn.</summary>
    public bool IsQuiet { get; set; }

    /// <summary>Whether some array has a bound that only a run can compare.</summary>
    public bool HasComputedBounds { get; set; }

    /// <summary>Work that needs every parameter of the prototype being read.</summary>
    public Queue<Action> AfterParameters { get; } = new();

    /// <summary>The uses of variables in the block being checked, which the φ rules share.</summary>
    public List<VariableUse>? BlockUses { get; set; }

    public Proof Prove(Judgment judgment, DeltaSyntax subject)
    {
        if (!StackGuard.HasRoom)
        {
            return Deep.Continue(Prove, judgment, subject);
        }

        Options.Cancellation.ThrowIfCancellationRequested();
        var proof = new Proof(this, judgment, subject, Rules.Find(judgment, Scope, subject));
        if (proof.Rule is null)
        {
            MissingRules.Explain(proof);
        }
        else
        {
            proof.Rule.Apply(proof, subject);
        }

        return proof;
    }

    /// <summary>Decides the unknowns of the statement at hand, and does the checks that waited for them.</summary>
    public void Settle()
    {
        while (beforeSettling.TryDequeue(out var choice))
        {
            choice();
        }

        Solver.Settle();
        while (afterSettling.TryDequeue(out var check))
        {
            check();
        }
    }

    public void FinishParameters()
    {
        while (AfterParameters.TryDequeue(out var check))
        {
            check();
        }
    }

    public void BeforeSettling(Action choice) => beforeSettling.Enqueue(choice);

    public void AfterSettling(Action check) => afterSettling.Enqueue(check);

    /// <summary>Reports a diagnostic. Of those in one routine with the same code and <paramref name="cause"/>, only the first is kept.</summary>
    public void Report(Diagnostic diagnostic, object? cause = null)
    {
        if (!IsQuiet && (cause is null || reported.Add((Scope.Routine, diagnostic.Code, cause))) && (diagnostic.Span is null || distinct.Add(diagnostic)))
        {
            Diagnostics.Add(diagnostic);
        }
    }

    public bool IsReportedUndeclared(string name) => reported.Contains((Scope.Routine, Codes.UnknownVariable, name));

    public static List<Diagnostic> InSourceOrder(IEnumerable<Diagnostic> diagnostics) => [.. diagnostics.OrderBy(diagnostic => diagnostic.Span?.Start ?? int.MaxValue)];
}
