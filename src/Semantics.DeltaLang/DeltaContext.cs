using System.Collections.Immutable;
using Antlr4.Runtime;
using Semantics.DeltaLang.Generated;

namespace Semantics.DeltaLang;

/// <summary>
/// The contexts πT, πR, πsn, πtv and πv, to derive a single judgment in. Start from <see cref="DeltaDialect.EmptyContext"/>.
/// Immutable. If what is put in is itself ill formed, each derivation fails with its errors.
/// </summary>
public sealed class DeltaContext
{
    private static readonly (Type Subject, Func<DeltaLangParser, ParserRuleContext>? Rule, Judgment[] Judgments)[] Subjects =
    [
        (typeof(DeltaProgram), null, [DeltaJudgments.Program]),
        (typeof(TypeDeclaration), null, [DeltaJudgments.TypeDeclaration]),
        (typeof(RoutineDeclaration), null, [DeltaJudgments.Routine]),
        (typeof(DeltaType), parser => parser.type(), [DeltaJudgments.DeclarationType, DeltaJudgments.PrototypeType, DeltaJudgments.BlockType]),
        (typeof(Dimension), parser => parser.dimension(), [DeltaJudgments.DeclarationSize, DeltaJudgments.PrototypeSize, DeltaJudgments.BlockSize]),
        (typeof(ConstraintList), parser => parser.constraints(), [DeltaJudgments.Constraints]),
        (typeof(ClassConstraint), parser => parser.constraint(), [DeltaJudgments.Constraint]),
        (typeof(RoutineBlock), parser => parser.statements(), [DeltaJudgments.Block]),
        (typeof(VariableDeclaration), parser => parser.statement(), [DeltaJudgments.Variables]),
        (typeof(DeltaStatement), parser => parser.statement(), [DeltaJudgments.Statement]),
        (typeof(DeltaExpression), parser => parser.expression(), [DeltaJudgments.Expression]),
        (typeof(StatementSequence), parser => parser.statements(),
            [DeltaJudgments.Statements, DeltaJudgments.SizesKept, DeltaJudgments.ResultAssigned, DeltaJudgments.ArgumentsKept, DeltaJudgments.InputsKept, DeltaJudgments.OutputsUnread]),
    ];

    private readonly DeltaDialect dialect;
    private readonly Contents contents;

    internal DeltaContext(DeltaDialect dialect)
        : this(dialect, new([], null, Introduced.None, [], [], new()))
    {
    }

    private DeltaContext(DeltaDialect dialect, Contents contents) => (this.dialect, this.contents) = (dialect, contents);

    /// <summary>Adds types to πT and routines to πR. The bodies of the routines are not checked.</summary>
    public DeltaContext WithDeclarations(params IEnumerable<Declaration> declarations) => new(dialect, contents with { Declarations = contents.Declarations.AddRange(declarations) });

    /// <summary>Adds the types and routines that a text declares.</summary>
    public DeltaContext WithDeclarations(SourceText source) => Adding(dialect.ParseDeclarations(source, contents.Options), program => WithDeclarations(program.Declarations));

    /// <summary>Moves into the body of a routine of πR, whose parameters, result, sizes, type variables and constraints then hold.</summary>
    public DeltaContext Inside(string routine) => contents.Errors.Count > 0 ? this : new(dialect, contents with
    {
        Routine = contents.Declarations.OfType<RoutineDeclaration>().LastOrDefault(each => each.Name.Text == routine) ?? throw new ArgumentException($"There is no routine {routine} in the context.", nameof(routine)),
    });

    /// <summary>Adds size variables to πsn.</summary>
    public DeltaContext WithSizes(params IEnumerable<string> names) => new(dialect, contents with { Introduced = names.Aggregate(contents.Introduced, (all, name) => all.WithSize(name)) });

    /// <summary>Adds type variables to πtv.</summary>
    public DeltaContext WithTypeVariables(params IEnumerable<string> names) => new(dialect, contents with { Introduced = names.Aggregate(contents.Introduced, (all, name) => all.WithTypeVariable(name)) });

    /// <summary>Adds a variable to πv.</summary>
    public DeltaContext WithVariable(string name, DeltaType type) => new(dialect, contents with { Variables = contents.Variables.Add(new([name], type)) });

    /// <summary>Adds a variable to πv, with its type as text.</summary>
    public DeltaContext WithVariable(string name, SourceText type) => Adding(Parse<DeltaType>(type), parsed => WithVariable(name, parsed));

    /// <summary>Sets the limits and the cancellation of the work.</summary>
    public DeltaContext WithOptions(ProgramOptions options) => new(dialect, contents with { Options = options ?? throw new ArgumentNullException(nameof(options)) });

    /// <summary>Reads the subject of some judgment, such as a <see cref="DeltaType"/>, a <see cref="DeltaExpression"/> or a <see cref="StatementSequence"/>.</summary>
    public Result<T> Parse<T>(SourceText source)
        where T : DeltaSyntax => Parse(typeof(T), source).Select(part => (T)part);

    /// <summary>Derives one of the <see cref="DeltaJudgments"/> about a subject that is given as text.</summary>
    public DerivationResult Derive(Judgment judgment, SourceText subject) => Parse(SubjectOf(judgment), subject) is var parsed && parsed.Succeeded ? Derive(judgment, parsed.Value) : new(parsed.Diagnostics);

    /// <summary>Derives one of the <see cref="DeltaJudgments"/>. Its outputs are found.</summary>
    /// <exception cref="ArgumentException">The judgment is not about such a subject.</exception>
    public DerivationResult Derive(Judgment judgment, DeltaSyntax subject) => SubjectOf(judgment).IsInstanceOfType(subject)
        ? Derive(checker => Finished(checker, checker.Prove(judgment, subject)))
        : throw new ArgumentException($"The judgment {judgment} is about a {SubjectOf(judgment).Name}.", nameof(subject));

    /// <summary>Derives that an expression has a given type, by subsumption and equivalence if need be.</summary>
    public DerivationResult DeriveType(DeltaExpression expression, DeltaType type) => Derive(checker =>
    {
        var (wanted, goal) = (checker.Prove(DeltaJudgments.BlockType, type).Type, new Proof(checker, DeltaJudgments.Expression, expression, null));
        goal.Expression(expression, wanted, $"the expression");
        return Finished(checker, goal.Fault is null ? goal.Premises[0] : goal);
    });

    /// <summary>Derives that two types are the same but for synonyms.</summary>
    public DerivationResult DeriveEquivalence(DeltaType left, DeltaType right) => Derive(checker =>
    {
        var (first, second) = (checker.Prove(DeltaJudgments.PrototypeType, left).Type, checker.Prove(DeltaJudgments.PrototypeType, right).Type);
        var deriver = new Deriver(checker);
        return checker.Diagnostics.Count > 0 ? new(checker.Diagnostics)
            : checker.Solver.Equivalent(first, second) ? deriver.Equate(first, second)
            : new Failure(FailureKind.NoRule, deriver.Equivalent(first, second))
            {
                Code = Codes.Mismatch,
                Message = $"{MismatchWording.Described(checker.Types, first)} and {MismatchWording.Described(checker.Types, second)} are not the same type",
            };
    });

    /// <summary><c>FTV</c>: the type variables of a type.</summary>
    public IReadOnlySet<string> FreeTypeVariables(DeltaType type) => Names(VariableUses.TypeVariablesIn(type, Enter().Scope).Select(name => name.Text));

    /// <summary><c>FV</c>: the variables that occur free in an expression or in statements.</summary>
    public IReadOnlySet<string> FreeVariables(DeltaSyntax subject) => Used(subject, Roles.None);

    /// <summary><c>AV</c>: the variables that statements may assign, or that an assignment to an expression would.</summary>
    public IReadOnlySet<string> AssignedVariables(DeltaSyntax subject) => Used(subject, Roles.Assigned);

    /// <summary><c>RV</c>: the variables that statements read, or that an assignment to an expression would.</summary>
    public IReadOnlySet<string> ReadVariables(DeltaSyntax subject) => Used(subject, Roles.Read);

    private static ImmutableSortedSet<string> Names(IEnumerable<string> names) => names.ToImmutableSortedSet(StringComparer.Ordinal);

    private static Type SubjectOf(Judgment judgment) =>
        Array.Find(Subjects, each => each.Judgments.Contains(judgment)).Subject ?? throw new ArgumentException($"{judgment} is not a judgment of ΔΔLang about one subject.", nameof(judgment));

    private static DerivationResult Finished(Checker checker, Proof proof)
    {
        checker.FinishParameters();
        checker.Settle();
        return Deriver.Result(proof, checker.Diagnostics);
    }

    private ImmutableSortedSet<string> Used(DeltaSyntax subject, Roles role) =>
        Names(VariableUses.In(subject, Enter().Scope).Where(use => use.IsFree && use.Roles.HasFlag(role)).Select(use => use.Name.Name));

    private DeltaContext Adding<T>(Result<T> parsed, Func<T, DeltaContext> add)
        where T : notnull => parsed.Succeeded ? add(parsed.Value) : new(dialect, contents with { Errors = contents.Errors.AddRange(parsed.Diagnostics) });

    private Result<DeltaSyntax> Parse(Type wanted, SourceText source)
    {
        var (subject, rule, _) = Array.Find(Subjects, each => each.Subject.IsAssignableFrom(wanted));
        var parsed = subject is null ? throw new ArgumentException($"No judgment is about a {wanted.Name}.", nameof(wanted))
            : rule is not null ? dialect.ParsePart<DeltaSyntax>(source, rule, contents.Declarations, contents.Options)
            : dialect.ParseDeclarations(source, contents.Options).Select(program => subject != typeof(DeltaProgram) && program.Declarations is [var only] ? only : (DeltaSyntax)program);
        return parsed.Select(part => subject == typeof(RoutineBlock) ? TreeBuilder.Block((StatementSequence)part) : part)
            .Then<DeltaSyntax>(part => wanted.IsInstanceOfType(part) ? part : new Diagnostic(Codes.IllFormed, $"{Phrases.Quoted(part)} is not one {wanted.Name}", part.Span));
    }

    private DerivationResult Derive(Func<Checker, DerivationResult> derive)
    {
        try
        {
            return contents.Errors.Count > 0 ? new(contents.Errors) : Enter() is var checker && checker.Diagnostics.Count > 0 ? new(checker.Diagnostics) : derive(checker);
        }
        catch (DiagnosticException exception)
        {
            return exception.Diagnostic;
        }
    }

    /// <summary>A checker whose scope holds these contexts.</summary>
    private Checker Enter()
    {
        var checker = new Checker(dialect.Rules, contents.Options);
        var (scope, declarations) = (checker.Scope, contents.Declarations);
        var prototypes = declarations.OfType<RoutineDeclaration>().Select(routine => routine with { LacksBody = true });
        checker.Prove(DeltaJudgments.Program, new DeltaProgram([.. declarations.OfType<TypeDeclaration>(), .. prototypes]));
        checker.Diagnostics.RemoveAll(diagnostic => diagnostic.Code == Codes.Empty);
        if (contents.Routine is { } inside && (inside.Result is null ? scope.Procedures : scope.Functions)[inside.Name.Text] is var prototype)
        {
            RoutineRules.Prototype(new(checker, DeltaJudgments.Routine, inside, null), inside, prototype.Classes, prototype.TypeVariables);
        }

        scope.Introduced = scope.Introduced.And(contents.Introduced);
        foreach (var size in contents.Introduced.Sizes)
        {
            scope.Declare(new(size, Ty.Int, VariableKind.Size));
        }

        contents.Variables.ForEach(variable => checker.Prove(DeltaJudgments.Variables, variable));
        return checker;
    }

    private sealed record Contents(
        ImmutableList<Declaration> Declarations, RoutineDeclaration? Routine, Introduced Introduced, ImmutableList<VariableDeclaration> Variables, ImmutableList<Diagnostic> Errors, ProgramOptions Options);
}
