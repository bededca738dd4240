using Antlr4.Runtime;
using Semantics.DeltaLang.Generated;

namespace Semantics.DeltaLang;

/// <summary>One of the two dialects: it reads, checks and runs programs. Safe to share between threads.</summary>
public sealed class DeltaDialect : Language
{
    private readonly Func<RuleBook> rules;
    private readonly bool readsCourseSyntax;

    internal DeltaDialect(string name, Func<RuleBook> rules, bool readsCourseSyntax)
        : base(name) => (this.rules, this.readsCourseSyntax) = (rules, readsCourseSyntax);

    /// <summary>The contexts with nothing in them, to add to and derive single judgments in.</summary>
    public DeltaContext EmptyContext => new(this);

    /// <summary>The steps between configurations. <see cref="DeltaUnit.Start"/> gives the first configuration of a program.</summary>
    public ITransitionSystem<Configuration> Steps { get; } = new Interpreter(Limits.Default, null, default);

    /// <summary>Random well-formed programs, as text. Many of them fail or never end when they are run.</summary>
    public Generator<string> Programs => DeltaTheorems.Programs(this, readsCourseSyntax);

    /// <inheritdoc/>
    public override IReadOnlyList<Property> Properties => DeltaTheorems.Of(this);

    internal RuleBook Rules => rules();

    /// <summary>Reads a program. If it has syntax errors, the static errors of what could be read are reported with them.</summary>
    public Result<DeltaUnit> Parse(SourceText source, ProgramOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(source);
        options ??= new();
        var reader = new ProgramReader(source, readsCourseSyntax, options);
        var unit = new DeltaUnit(this, reader.ReadProgram(), options, reader.Diagnostics);
        return reader.Diagnostics.TrueForAll(diagnostic => diagnostic.Severity == Severity.Warning) ? new Result<DeltaUnit>(unit)
            : reader.Diagnostics.Exists(diagnostic => diagnostic.Code == Codes.SourceSize) ? new(reader.Diagnostics)
            : new(unit.Diagnose(reader.Unreadable).FindAll(diagnostic => !reader.Guesses.MayExplain(diagnostic)));
    }

    /// <summary>Takes a program that was built in code.</summary>
    public DeltaUnit From(DeltaProgram program, ProgramOptions? options = null) => new(this, program ?? throw new ArgumentNullException(nameof(program)), options ?? new(), []);

    /// <summary>Reads and checks a program, and gives its tree, or all its errors in the order of the text.</summary>
    public Result<DeltaProgram> Check(SourceText source, ProgramOptions? options = null) => Parse(source, options).Then(unit => unit.Type().Select(_ => unit.Program));

    /// <summary>Reads a program and derives that it is well formed.</summary>
    public DerivationResult Derive(SourceText source, ProgramOptions? options = null) =>
        Parse(source, options) is var unit && unit.Succeeded ? unit.Value.Derive(JudgmentKind.Typing) : new(unit.Diagnostics);

    /// <summary>Reads, checks and runs a program, and gives the text of its result.</summary>
    public Result<string> Evaluate(SourceText source, ProgramOptions? options = null) => Parse(source, options).Then(unit => unit.Evaluate());

    /// <inheritdoc/>
    public override IEnumerable<Result<LoadedProgram>> Load(SourceText source, ProgramOptions? options = null)
    {
        yield return Parse(source, options).Select(LoadedProgram (unit) => unit);
    }

    /// <inheritdoc/>
    public override RuleSheet DescribeRules() => new(Rules.All.Select(rule => new RuleDescription(rule.Name, rule.Conclusion, rule.Premises) { Conditions = rule.Conditions, Section = SectionOf(rule) }))
    {
        Title = Name,
        Notes =
        [
            "πT holds the declared types, πR the routines, πsn the size variables, πtv the type variables and πv the variables. π is all of them.",
            "A premise with an index i stands for one premise for each i. NameSpace is the names of the parameters, result, sizes and variables in scope.",
            "σ is the call stack and the heap, and k is what remains to be run. e ⇓ w says that e, whose calls have returned, has the value w.",
        ],
    };

    internal Result<T> ParsePart<T>(SourceText source, Func<DeltaLangParser, ParserRuleContext> rule, IEnumerable<Declaration> around, ProgramOptions options)
        where T : DeltaSyntax
    {
        var reader = new ProgramReader(source, readsCourseSyntax, options);
        var part = reader.ReadPart<T>(rule, around);
        return part is not null && reader.Diagnostics.TrueForAll(diagnostic => diagnostic.Severity == Severity.Warning) ? new(part, reader.Diagnostics) : new(Checker.InSourceOrder(reader.Diagnostics));
    }

    internal Result<DeltaProgram> ParseDeclarations(SourceText source, ProgramOptions options)
    {
        var reader = new ProgramReader(source, readsCourseSyntax, options);
        var program = reader.ReadProgram();
        return reader.Diagnostics.TrueForAll(diagnostic => diagnostic.Severity == Severity.Warning) ? new(program, reader.Diagnostics) : new(Checker.InSourceOrder(reader.Diagnostics));
    }

    private static string SectionOf(RuleForm rule) => rule.Name.Split('-')[0] switch
    {
        "DT" => "types in declarations",
        "PT" => "types in prototypes",
        "BT" => "types in blocks",
        "D" => "type declarations",
        "F" => "routines",
        "B" => "blocks",
        "S" => "statements",
        "Phi" => "uses of variables",
        "E" => "expressions",
        "U" => "type equivalence",
        "P" => "programs",
        _ => "steps",
    };
}
