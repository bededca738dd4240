namespace Semantics;

/// <summary>
/// A language whose rules are data: its rule set, which of its judgments are typing, steps and values, and its parser.
/// Only the judgments that the language has need be set. Immutable and safe to share between threads.
/// </summary>
/// <param name="name">Its short name.</param>
/// <param name="programs">The sort of its programs.</param>
/// <param name="rules">All its rules.</param>
public sealed class TermLanguage(string name, Sort programs, RuleSet rules) : Language(name)
{
    /// <summary>The sort of its programs.</summary>
    public Sort Programs { get; } = programs ?? throw new ArgumentNullException(nameof(programs));

    /// <summary>All its rules.</summary>
    public RuleSet Rules { get; } = rules ?? throw new ArgumentNullException(nameof(rules));

    /// <summary>Its operators. By default, those that the rules mention.</summary>
    public Signature Signature
    {
        get => DeclaredSignature ?? Rules.Signature;
        init => DeclaredSignature = value;
    }

    /// <summary>Its concrete syntax. Without one, terms are read by their notations. Either way, a program may be written in abstract form.</summary>
    public TermParser? Parser { get; init; }

    /// <summary>Its typing judgment, whose inputs are contexts and a program.</summary>
    public Judgment? Typing { get; init; }

    /// <summary>Its step judgment, from a state to a state.</summary>
    public Judgment? Step { get; init; }

    /// <summary>Its final states.</summary>
    public Category? Values { get; init; }

    /// <summary>Its big-step judgment.</summary>
    public Judgment? BigStep { get; init; }

    /// <summary>The state that a program starts in, where states are more than programs: a program with a store, say.</summary>
    public Func<Term, Term>? Start { get; init; }

    /// <summary>Whether programs are evaluated without being type checked, although there is a typing judgment.</summary>
    public bool IsUntyped { get; init; }

    /// <summary>The transition system of <see cref="Step"/> and <see cref="Values"/>.</summary>
    public TermTransitions Transitions => field ??= new(Rules, Required(Step, nameof(Step)), Required(Values, nameof(Values)));

    /// <summary>Lists the properties of this language, and of any that <see cref="With"/> makes from it. By default, <see cref="Theorems.Standard"/> does.</summary>
    public Func<TermLanguage, IEnumerable<Property>>? Claims { get; init; }

    /// <inheritdoc/>
    public override IReadOnlyList<Property> Properties => field ??= Claims is null ? Theorems.Standard(this) : [.. Claims(this)];

    /// <summary>Its terms, enumerated or at random, for tests.</summary>
    public TermGenerators Generators => field ??= new(this);

    /// <summary>The operators that the parser was written for, if it was inherited from a language that may have had fewer.</summary>
    internal Signature? ParsedSignature { get; private init; }

    private Signature? DeclaredSignature { get; init; }

    /// <summary>This language with other rules, and optionally another name, parser or list of properties.</summary>
    public TermLanguage With(RuleSet rules, string? name = null, TermParser? parser = null, Func<TermLanguage, IEnumerable<Property>>? claims = null) => new(name ?? Name, Programs, rules)
    {
        Extensions = Extensions,
        DeclaredSignature = new(Signature.Operators.Concat(rules?.Signature.Operators ?? [])),
        Parser = parser ?? Parser,
        ParsedSignature = parser is null ? ParsedSignature ?? Signature : null,
        Claims = claims ?? Claims,
        Typing = Typing,
        Step = Step,
        Values = Values,
        BigStep = BigStep,
        Start = Start,
        IsUntyped = IsUntyped,
    };

    /// <summary>Reads a text that holds one program.</summary>
    public Result<Term> Parse(SourceText source, Limits? limits = null, CancellationToken cancellation = default) =>
        TermReading.Split(this, source, limits ?? Limits.Default).Take(2).ToList() switch
        {
            [var only] => only.Then(text => TermReading.Read(this, null, text, limits ?? Limits.Default, cancellation)),
            var several => new Diagnostic(DiagnosticCodes.UnexpectedToken, "expected one program, but another starts here", several[1].Value),
        };

    /// <summary>Reads a term of any sort, such as a type.</summary>
    public Result<Term> Parse(Sort sort, SourceText source, Limits? limits = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(sort);
        ArgumentNullException.ThrowIfNull(source);
        return TermReading.Read(this, sort, source.All, limits ?? Limits.Default, cancellation);
    }

    /// <summary>Reads each program of a text, lazily and in order. One that cannot be read does not stop the rest.</summary>
    public IEnumerable<Result<Term>> ParseAll(SourceText source, Limits? limits = null, CancellationToken cancellation = default) =>
        TermReading.Split(this, source, limits ?? Limits.Default).Select(program => program.Then(text => TermReading.Read(this, null, text, limits ?? Limits.Default, cancellation)));

    /// <summary>Derives the type of a term, in the empty context unless one is given.</summary>
    public DerivationResult DeriveType(Term term, Context? context = null, Limits? limits = null, CancellationToken cancellation = default) =>
        Rules.Derive(Goal(Required(Typing, nameof(Typing)), term, context), limits, cancellation);

    /// <summary>The type of a term, in the empty context unless one is given.</summary>
    public Result<Term> TypeOf(Term term, Context? context = null, Limits? limits = null, CancellationToken cancellation = default) =>
        DeriveType(term, context, limits, cancellation).Then(Output);

    /// <summary>Derives that a term has a given type, in the empty context unless one is given.</summary>
    public DerivationResult CheckType(Term term, Term type, Context? context = null, Limits? limits = null, CancellationToken cancellation = default)
    {
        var judgment = Required(Typing, nameof(Typing));
        object?[] arguments = [.. Goal(judgment, term, context).Arguments];
        arguments[judgment.Outputs is [.., var last] ? last : throw new InvalidOperationException($"The judgment {judgment} has no output.")] = type;
        return Rules.Derive(judgment[arguments], limits, cancellation);
    }

    /// <summary>Derives the first step of a program, or says that it is a value or why it is stuck.</summary>
    public DerivationResult DeriveStep(Term program, Limits? limits = null, CancellationToken cancellation = default)
    {
        var trace = Trace(program, (limits ?? Limits.Default) with { MaxTraceSteps = 1 }, cancellation);
        return trace.Steps.FirstOrDefault() is { } step ? step.Derivation
            : trace.Diagnostic is { } diagnostic ? new DerivationResult([diagnostic], trace.Failure)
            : new Failure(FailureKind.NoRule, Step![trace.Start]) { Message = $"{Display.Quoted(trace.Start)} is {Display.WithArticle(Values!.Name)}, so it takes no step" };
    }

    /// <summary>Derives the value of a program by big steps.</summary>
    public DerivationResult DeriveBigStep(Term program, Limits? limits = null, CancellationToken cancellation = default) =>
        Rules.Derive(BigStepGoal(program), limits, cancellation);

    /// <summary>The final state of a program, with no type check. It takes small steps, or big ones if the language has only those.</summary>
    public Result<Term> Evaluate(Term program, Limits? limits = null, CancellationToken cancellation = default) => Step is null && BigStep is not null
        ? DeriveBigStep(program, limits, cancellation).Then(Output)
        : Transitions.Evaluate(StartOf(program), limits, cancellation) switch
        {
            { Diagnostic: { } diagnostic } => diagnostic.OrAt(program?.Span),
            var evaluation => new Result<Term>(evaluation.Last),
        };

    /// <summary>The run of a program, with every step and no type check.</summary>
    public Trace<Term> Trace(Term program, Limits? limits = null, CancellationToken cancellation = default) => Transitions.Trace(StartOf(program), limits, cancellation);

    /// <summary>The graph of the states that a program can reach, with no type check.</summary>
    public StateGraph<Term> Graph(Term program, Limits? limits = null, CancellationToken cancellation = default) => Transitions.Graph(StartOf(program), limits, cancellation);

    /// <inheritdoc/>
    public override IEnumerable<Result<LoadedProgram>> Load(SourceText source, ProgramOptions? options = null)
    {
        var chosen = options ?? new();
        return ParseAll(source, chosen.Limits, chosen.Cancellation).Select(parsed => parsed.Select<LoadedProgram>(term => new TermProgram(this, term, chosen)));
    }

    /// <inheritdoc/>
    public override RuleSheet DescribeRules() => Rules.Describe(Name);

    internal Term StartOf(Term program) => Start is null ? program : Start(program);

    internal Statement BigStepGoal(Term program)
    {
        ArgumentNullException.ThrowIfNull(program);
        var judgment = Required(BigStep, nameof(BigStep));
        return Goal(judgment, judgment.Positions[judgment.Subject].Sort == program.Sort ? program : StartOf(program), null);
    }

    /// <summary>The goal that asks a judgment about a term. Its other inputs are <paramref name="context"/> or empty contexts.</summary>
    internal static Statement Goal(Judgment judgment, Term term, Context? context)
    {
        ArgumentNullException.ThrowIfNull(term);
        var inputs = new object?[judgment.Inputs.Length];
        for (var i = 0; i < inputs.Length; i++)
        {
            var sort = judgment.Positions[judgment.Inputs[i]].Sort;
            inputs[i] = judgment.Inputs[i] == judgment.Subject ? term
                : sort == context?.Sort ? context
                : (sort as ContextSort)?.Empty ?? throw new InvalidOperationException($"The judgment {judgment} has an input that is neither a program nor a context.");
        }

        return context is null || Array.IndexOf(inputs, context) >= 0 ? judgment[inputs] : throw new ArgumentException($"The judgment {judgment} takes no context of this sort.", nameof(context));
    }

    private static Result<Term> Output(Derivation derivation) =>
        derivation.Conclusion.Output as Term ?? throw new InvalidOperationException($"The judgment {derivation.Conclusion.Judgment} has no output.");

    internal T Required<T>(T? part, string property)
        where T : class => part ?? throw new InvalidOperationException($"The language {Name} does not set {property}.");
}
