namespace Semantics.DeltaLang;

/// <summary>A program together with its dialect and options, ready to be checked, derived and run. Safe to share between threads.</summary>
public sealed class DeltaUnit : LoadedProgram
{
    private readonly DeltaDialect dialect;
    private readonly ProgramOptions options;
    private readonly IReadOnlyList<Diagnostic> fromReading;

    internal DeltaUnit(DeltaDialect dialect, DeltaProgram program, ProgramOptions options, IReadOnlyList<Diagnostic> fromReading) =>
        (this.dialect, Program, this.options, this.fromReading) = (dialect, program, options, fromReading);

    /// <summary>The syntax tree.</summary>
    public DeltaProgram Program { get; }

    /// <summary>"ok" and any warnings, or every error in the order of the text.</summary>
    public override Result<string> Type() => Diagnose([]) is var diagnostics && HasErrors(diagnostics) ? new Result<string>(diagnostics) : new("ok", diagnostics);

    /// <summary>The result of the entry, or its variables if it is a procedure, with a warning for memory that is never freed.</summary>
    public override Result<string> Evaluate() => Begin(checks: !options.Untyped).Then(start =>
    {
        var end = new Interpreter(options.Limits, options.Print, options.Cancellation).RunToEnd(start, options.Limits, options.Cancellation);
        return end.ToResult().Then(last => new Result<string>(last.Result(int.MaxValue), last.Leaks()));
    });

    /// <summary>The run, step by step. The program need not be well formed: it is stuck at the first statement that is not.</summary>
    public override Result<Trace> Trace() => Begin(checks: false).Select(Trace (start) => dialect.Steps.Trace(start, options.Limits, options.Cancellation));

    /// <inheritdoc/>
    public override Result<StateGraph> Graph() => Begin(checks: false).Select(StateGraph (start) => dialect.Steps.Graph(start, options.Limits, options.Cancellation));

    /// <summary>The first configuration: inside <c>main</c>, or before the call that the options give. The program is checked unless they say not to.</summary>
    public Result<Configuration> Start() => Begin(checks: !options.Untyped);

    /// <summary>Derives a judgment. If the options give a call, typing is derived only for the routine that it names.</summary>
    public override DerivationResult Derive(JudgmentKind judgment)
    {
        if (judgment == JudgmentKind.Typing)
        {
            return options.Call is { } call ? DeriveRoutine(call.Split('(')[0].Trim()) : Guarded(checker => Deriver.Result(Prove(checker), fromReading.Concat(checker.Diagnostics)));
        }

        if (judgment == JudgmentKind.BigStep)
        {
            return new Diagnostic(Codes.NoSuchJudgment, $"{dialect.Name} has no big-step judgment: its judgments are typing, step and steps");
        }

        if (Trace() is var run && !run.Succeeded)
        {
            return new(run.Diagnostics);
        }

        var trace = run.Value;
        return (judgment == JudgmentKind.Step ? trace.Steps.FirstOrDefault()?.Derivation : trace.IsComplete ? trace.ToDerivation() : null) is { } derivation ? derivation
            : new DerivationResult([trace.Diagnostic ?? new(Codes.NoEntry, "the program has ended already, so it has no step")], trace.Failure);
    }

    /// <summary>Derives that one routine is well formed, whatever errors the others have. A function comes before a procedure of its name.</summary>
    public DerivationResult DeriveRoutine(string name) => Guarded(checker =>
    {
        var routines = Prove(checker).Premises.Where(proof => proof.Subject is RoutineDeclaration).ToLookup(proof => ((Declaration)proof.Subject).Name.Text);
        if (routines[name].MinBy(proof => ((RoutineDeclaration)proof.Subject).Result is null) is not { } routine)
        {
            return new Diagnostic(Codes.UnknownRoutine, $"there is no routine {Phrases.Quoted(name)}{checker.Spelling.Suggest(name, routines.Select(group => group.Key))}");
        }

        // An error in a type may be why the routine has no derivation.
        var others = Program.Declarations.OfType<RoutineDeclaration>().Where(other => !ReferenceEquals(other, routine.Subject)).Select(other => other.Span).OfType<SourceSpan>().ToList();
        return Deriver.Result(routine, checker.Diagnostics.Where(diagnostic => !others.Exists(span => span.Start <= diagnostic.Span?.Start && diagnostic.Span.Start < span.End)));
    });

    /// <summary>The diagnostics of reading and checking.</summary>
    internal List<Diagnostic> Diagnose(HashSet<string> unreadable)
    {
        var checker = new Checker(dialect.Rules, options, unreadable) { KeepsProofs = false };
        try
        {
            Prove(checker);
        }
        catch (DiagnosticException exception)
        {
            checker.Diagnostics.Add(exception.Diagnostic);
        }

        return Checker.InSourceOrder(fromReading.Concat(checker.Diagnostics));
    }

    private static bool HasErrors(IEnumerable<Diagnostic> diagnostics) => diagnostics.Any(diagnostic => diagnostic.Severity != Severity.Warning);

    private Proof Prove(Checker checker) => checker.Prove(DeltaJudgments.Program, Program);

    private DerivationResult Guarded(Func<Checker, DerivationResult> derive)
    {
        try
        {
            return derive(new(dialect.Rules, options));
        }
        catch (DiagnosticException exception)
        {
            return exception.Diagnostic;
        }
    }

    private Result<Configuration> Begin(bool checks)
    {
        try
        {
            var checker = new Checker(dialect.Rules, options) { KeepsConditions = false };
            var program = Prove(checker);
            var diagnostics = checks ? Checker.InSourceOrder(fromReading.Concat(checker.Diagnostics)) : [];
            return HasErrors(diagnostics) ? new(diagnostics) : Entry(checker).Then(entry =>
            {
                var machine = new Machine(new Translator(checker, program).Start(entry), options.Limits, options.Cancellation);
                if (options.Call is null)
                {
                    machine.Step();
                }

                return new Result<Configuration>(new(machine.Snapshot()), diagnostics);
            });
        }
        catch (DiagnosticException exception)
        {
            return exception.Diagnostic;
        }
    }

    /// <summary>The checked call that the run starts with.</summary>
    private Result<Proof> Entry(Checker checker)
    {
        var scope = checker.Scope;
        var main = scope.Procedures.GetValueOrDefault("main") ?? scope.Functions.GetValueOrDefault("main");
        if (options.Call is null && main is not { Parameters: [] })
        {
            var last = (main?.Declaration ?? Program.Declarations.OfType<RoutineDeclaration>().LastOrDefault())?.Name;
            var advice = $"say what to run, as in `--call '{Phrases.Cut(last?.Text ?? "f", 60)}(...)'`";
            return new Diagnostic(Codes.NoEntry, main is null ? $"there is no `main` to run: add one, or {advice}" : $"`main` has parameters, so {advice}", last?.Span ?? Program.Span);
        }

        var written = options.Call is null ? new FunctionCall("main", []) { Span = main!.Declaration.Name.Span }
            : dialect.ParsePart<DeltaExpression>(new(options.Call, "--call"), parser => parser.expression(), Program.Declarations, options);
        return written.Then(expression =>
        {
            expression = expression is NameExpression name && !scope.IsConstant(name.Name) ? new FunctionCall(new(name.Name) { Span = name.Span }, []) { Span = name.Span } : expression;
            var before = checker.Diagnostics.Count;
            var entry = expression is FunctionCall call && scope.Procedures.ContainsKey(call.Name.Text) && (options.Call is null || !scope.Functions.ContainsKey(call.Name.Text))
                ? checker.Prove(DeltaJudgments.Statement, new ProcedureCall(call.Name, call.Arguments) { Span = call.Span })
                : checker.Prove(DeltaJudgments.Expression, expression);
            checker.Settle();
            return checker.Diagnostics.Count > before ? new Result<Proof>(checker.Diagnostics[before..]) : entry;
        });
    }
}
