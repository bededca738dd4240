using Antlr4.Runtime;
using Antlr4.Runtime.Tree;
using static Semantics.DeltaLang.Generated.DeltaLangParser;

namespace Semantics.DeltaLang;

/// <summary>Makes the records of one declaration, and reports the slips and dialect spellings that the grammar lets through.</summary>
internal sealed partial class TreeBuilder(SourceText source, bool readsDialect, List<Diagnostic> diagnostics)
{
    private readonly HashSet<string> reportedForms = [];
    private BuiltNodes built = null!;

    public object? Build(ParserRuleContext node, BuiltNodes builtNodes)
    {
        built = builtNodes;
        return node switch
        {
            ExpressionContext expression => Expression(expression),
            PlaceContext place => Place(place),
            StatementContext statement => Statement(statement) with { Span = built.Span(node) },
            StatementsContext sequence => new StatementSequence(All<DeltaStatement>(sequence.statement())) { Span = built.Span(node) },
            TypeContext type => Type(type),
            SizeContext size => new SizeDimension(size.NAME() is { } name ? Variable(name) : new IntegerLiteral(built.Number(size.INTEGER())) { Span = built.Span(node) }) { Span = built.Span(node) },
            DimensionContext { high: null } size => new SizeDimension(Get(size.low)) { Span = built.Span(node) },
            DimensionContext range => new RangeDimension(Get(range.low), Get(range.high)) { Span = built.Span(node) },
            ConstraintContext constraint => new ClassConstraint(Name(constraint.NAME(0)), [.. constraint.NAME().Skip(1).Select(Name)]) { Span = built.Span(node) },
            ConstraintsContext list => new ConstraintList(All<ClassConstraint>(list.constraint())) { Span = built.Span(node) },
            PrototypeContext prototype => Prototype(prototype),
            DeclarationContext declaration => Declaration(declaration),
            _ => null,
        };
    }

    public static RoutineBlock Block(StatementSequence body)
    {
        VariableDeclaration[] variables = [.. body.Statements.TakeWhile(statement => statement is VariableDeclaration { Initial: null }).Cast<VariableDeclaration>()];
        return new([.. variables], body with { Statements = [.. body.Statements.Skip(variables.Length)] }) { Span = body.Span };
    }

    private object Declaration(DeclarationContext node)
    {
        if (node.Start.Type is TYPE or IMPLEMENT)
        {
            DialectForm(node.Start, $"`{node.Start.Text}`", node is HeadingContext ? "remove the line" : "declare the type with `enum`, `syn` or `tuple`");
        }

        if (node is RoutineContext routine)
        {
            return built.Get<RoutineDeclaration>(routine.prototype()) with { Body = Block(Get(routine.statements())), Span = built.Span(node) };
        }

        if (node.GetRuleContext<TypeHeadContext>(0) is not { } head)
        {
            return node;
        }

        var (name, parameters) = (Name(head.NAME()), head.names() is { } names ? Names(names.NAME()) : []);
        if (node.GetRuleContext<ConstantsContext>(0) is { } constants)
        {
            return parameters.Count == 0
                ? new EnumDeclaration(name, Names(constants.NAME())) { Span = built.Span(node) }
                : throw IllFormed(head.names(), "an enumeration has no parameters");
        }

        if (node is TupleContext tuple && tuple.END() is { } end)
        {
            DialectForm(end.Symbol, "`end tuple`", "leave it out");
        }

        return node.GetRuleContext<FieldsContext>(0) is { } fields
            ? new TupleDeclaration(name, parameters, [.. fields.typedNames().SelectMany(Typed).Select(field => new FieldDeclaration(field.Name, field.Type) { Span = field.Span })]) { Span = built.Span(node) }
            : new SynonymDeclaration(name, parameters, Get(node.GetRuleContext<TypeContext>(0))) { Span = built.Span(node) };
    }

    private RoutineDeclaration Prototype(PrototypeContext node)
    {
        ParameterDeclaration? result = null;
        if (node.result() is { } written)
        {
            Require(written.RET(), written.Start, $"`ret` is missing before the result {Phrases.Quoted(written.NAME().GetText())}");
            Require(written.COLON(), written.NAME().Symbol, $"`:` is missing between {Phrases.Quoted(written.NAME().GetText())} and its type");
            result = new(Name(written.NAME()), Get(written.type())) { Span = built.Span(written) };
        }

        return new(Name(node.ROUTINE_NAME()), [.. node.parameters().parameter().SelectMany(group => Parameters(group, result is not null))], result, new([], new([])))
        {
            Where = node.constraints() is { } constraints ? built.Get<ConstraintList>(constraints) : null,
            Span = built.Span(node),
        };
    }

    private IEnumerable<ParameterDeclaration> Parameters(ParameterContext group, bool ofFunction)
    {
        if (ofFunction != group.io is null)
        {
            Report(Codes.Mode, group.Start, ofFunction
                ? $"a function only reads its parameters, so they take no `{group.io!.Text}`: remove it, or make this a `proc`"
                : $"the parameter {Phrases.Quoted(group.Start.Text)} needs `in`, `out` or `in/out` before it, to say whether the procedure reads it, writes it or does both");
        }

        var mode = ofFunction ? ParameterMode.In : group.io?.Type switch { OUT => ParameterMode.Out, IN_OUT => ParameterMode.InOut, _ => ParameterMode.In };
        return Typed(group.typedNames()).Select(parameter => parameter with { Mode = mode, LacksMode = ofFunction != group.io is null });
    }

    private List<ParameterDeclaration> Typed(TypedNamesContext group)
    {
        Require(group.COLON(), group.names().Stop, $"`:` is missing between {Phrases.Quoted(group.names().Stop.Text)} and its type");
        var type = Get(group.type());
        return [.. group.names().NAME().Select(name => new ParameterDeclaration(Name(name), type) { Span = built.Span(name.Symbol) })];
    }

    /// <summary>A type, or the types of a parenthesised list of arguments.</summary>
    private object Type(TypeContext node) => node switch
    {
        PointerTypeContext pointer => new PointerType(Get(pointer.type())) { Span = built.Span(node) },
        ArrayTypeContext array => new ArrayType(All<Dimension>([.. array.size(), .. array.dimension()]), Get(array.type())) { Span = built.Span(node) },
        NamedTypeContext named => new NamedType(Name(named.NAME()), named.type() is [var only] && built.Get<object>(only) is SyntaxList<DeltaType> list ? list : [.. named.type().Select(Get)]) { Span = built.Span(node) },
        TypeGroupContext group when group.type() is [var only] => Get(only),
        TypeGroupContext { Parent: NamedTypeContext } group => SyntaxList.Create([.. group.type().Select(Get)]),
        TypeGroupContext => throw NotAType(node),
        _ => new NamedType(Name(((BasicTypeContext)node).BASIC_TYPE()), []) { Span = built.Span(node) },
    };

    private DeltaType Get(TypeContext node) => built.Get<object>(node) as DeltaType ?? throw NotAType(node);

    private DiagnosticException NotAType(TypeContext node) => IllFormed(node, "a list of types in parentheses is not a type: declare a tuple, and use its name");

    private SyntaxList<T> All<T>(ParserRuleContext[] nodes)
        where T : DeltaSyntax => new(Array.ConvertAll(nodes, built.Get<T>));

    private Identifier Name(ITerminalNode name) => new(name.GetText()) { Span = built.Span(name.Symbol) };

    private SyntaxList<Identifier> Names(ITerminalNode[] names) => new(Array.ConvertAll(names, Name));

    private DiagnosticException IllFormed(ParserRuleContext node, string message) => new(new(Codes.IllFormed, message, built.Span(node)));

    private void Report(string code, IToken at, string message) => diagnostics.Add(new(code, message, ((Word)at).SpanIn(source)));

    private void Require(ITerminalNode? word, IToken at, string message)
    {
        if (word is null)
        {
            Report(Codes.MissingWord, at, message);
        }
    }

    /// <summary>Reports the first use in this declaration of a spelling that only the dialect has.</summary>
    private void DialectForm(IToken at, string form, string instead, Severity severity = Severity.Error)
    {
        if (!readsDialect && reportedForms.Add(form))
        {
            diagnostics.Add(new(Codes.DialectForm, Phrases.OnlyInDialect(form, instead), built.Span(at), severity));
        }
    }
}
