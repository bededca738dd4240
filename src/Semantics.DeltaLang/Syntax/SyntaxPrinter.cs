using System.Text;

namespace Semantics.DeltaLang;

/// <summary>Prints syntax whole, or briefly: on one line, and in a time that does not depend on its size.</summary>
internal sealed partial class SyntaxPrinter(bool isBrief)
{
    private const int BriefLength = 160;
    private const int BriefDepth = 24;
    private const int DeepestIndent = 40;
    private const string Ellipsis = "...";

    private readonly StringBuilder text = new();
    private int depth;
    private int indent;

    private bool IsFull => isBrief && text.Length > BriefLength;

    public static string Whole(DeltaSyntax node) => new SyntaxPrinter(isBrief: false).Add(node).text.ToString();

    public static string Brief(DeltaSyntax node) => Phrases.Cut(new SyntaxPrinter(isBrief: true).Add(node).text.ToString(), BriefLength);

    private SyntaxPrinter Add(string words)
    {
        text.Append(IsFull ? "" : words);
        return this;
    }

    private SyntaxPrinter Add(DeltaSyntax node)
    {
        if (IsFull || (isBrief && depth > BriefDepth))
        {
            return Add(Ellipsis);
        }

        depth++;
        _ = StackGuard.HasRoom ? Print(node) : Deep.Continue(Print, node);
        depth--;
        return this;
    }

    private SyntaxPrinter Each<T>(IReadOnlyList<T> items, string separator, Func<T, SyntaxPrinter>? print = null)
        where T : DeltaSyntax
    {
        for (var i = 0; i < items.Count && !IsFull; i++)
        {
            Add(i > 0 ? separator : "");
            _ = print is null ? Add(items[i]) : print(items[i]);
        }

        return this;
    }

    private string LineBreak(string inBrief = " ") => isBrief ? inBrief : "\n" + new string(' ', 2 * Math.Min(indent, DeepestIndent));

    /// <summary>An indented body, and the break after it. In brief, only a single plain statement is shown.</summary>
    private SyntaxPrinter Body(DeltaSyntax body)
    {
        indent++;
        Add(LineBreak());
        _ = !isBrief || body is StatementSequence { Statements: [SkipStatement or Assignment or ProcedureCall or AllocStatement or FreeStatement] } ? Add(body) : Add(Ellipsis);
        indent--;
        return Add(LineBreak());
    }

    private SyntaxPrinter Print(DeltaSyntax node) => node switch
    {
        DeltaExpression expression => Print(expression),
        DeltaStatement statement => Print(statement),
        DeltaType type => Print(type),
        Identifier name => Add(name.Text),
        SizeDimension size => Add(size.Size),
        RangeDimension range => Add(range.Low).Add("..").Add(range.High),
        Branch branch => Add(branch.Condition).Add(" ->").Body(branch.Body),
        StatementSequence sequence => Each(sequence.Statements, LineBreak("; ")),
        RoutineBlock block => Each(block.Variables, LineBreak("; ")).Add(block.Variables.Count > 0 ? LineBreak("; ") : "").Add(block.Statements),
        FieldDeclaration field => Add(field.Name).Add(" : ").Add(field.Type),
        ParameterDeclaration parameter => Add(parameter.Name).Add(" : ").Add(parameter.Type),
        ClassConstraint constraint => Add(constraint.Variable).Add(" : ").Each(constraint.Classes, ", "),
        ConstraintList list => Each(list.Constraints, " | "),
        EnumDeclaration declared => Head("enum ", declared).Each(declared.Constants, ", "),
        SynonymDeclaration declared => Head("syn ", declared).Add(declared.Type),
        TupleDeclaration declared => Head("tuple ", declared).Each(declared.Fields, ", "),
        RoutineDeclaration routine => Print(routine),
        DeltaProgram program when isBrief => Each(program.Declarations, "; ", declared => Add(Phrases.Keyword(declared) + " ").Add(declared.Name)),
        _ => Each(((DeltaProgram)node).Declarations, "\n\n").Add("\n"),
    };

    private SyntaxPrinter Head(string keyword, TypeDeclaration declared) =>
        Add(keyword).Add(declared.Name).Add(declared.Parameters.Count > 0 ? " of " : "").Each(declared.Parameters, ", ").Add(" = ");

    private SyntaxPrinter Print(RoutineDeclaration routine)
    {
        var keyword = Phrases.Keyword(routine);
        Add(keyword + " ").Add(routine.Name).Add("(");
        Each(routine.Parameters, ", ", parameter => Add(routine.Result is null ? Phrases.Mode(parameter.Mode) + " " : "").Add(parameter)).Add(")");
        _ = routine.Result is null ? this : Add(" ret ").Add(routine.Result);
        _ = routine.Where is null ? this : Add(LineBreak() + "where ").Add(routine.Where);
        return Body(routine.Body).Add("end " + keyword);
    }

    private SyntaxPrinter Print(DeltaStatement statement) => statement switch
    {
        Assignment assignment => Add(assignment.Target).Add(" := ").Add(assignment.Value),
        ProcedureCall call => Add(call.Name).Add("(").Each(call.Arguments, ", ").Add(")"),
        AllocStatement alloc => Add("alloc(").Add(alloc.Pointer).Add(")"),
        FreeStatement free => Add("free(").Add(free.Pointer).Add(")"),
        IfStatement { Else: null } choice => Branches(choice).Add("fi"),
        IfStatement choice => Branches(choice).Add("else").Body(choice.Else).Add("fi"),
        GuardedIf choice => Add("if ").Each(choice.Branches, "[] ").Add("fi"),
        GuardedLoop loop => Add("do ").Each(loop.Branches, "[] ").Add("od"),
        WhileStatement loop => Add("while ").Add(loop.Condition).Add(" do").Body(loop.Body).Add("od"),
        ForStatement loop => Add("for ").Add(loop.Variable).Add(" := ").Add(loop.From).Add(loop.Descends ? " downto " : " to ").Add(loop.To).Add(" do").Body(loop.Body).Add("od"),
        ForInStatement loop => Add("for ").Add(loop.Variable).Add(" in ").Add(loop.Source).Add(" do").Body(loop.Body).Add("od"),
        VariableDeclaration { Initial: { } initial } declared => Add(declared with { Initial = null }).Add(" := ").Add(initial),
        VariableDeclaration declared => Add("var ").Each(declared.Names, ", ").Add(" : ").Add(declared.Type),
        _ => Add("skip"),
    };

    private SyntaxPrinter Branches(IfStatement choice) => Add("if ").Each(choice.Branches, "elif ", branch => Add(branch.Condition).Add(" then").Body(branch.Body));

    private SyntaxPrinter Print(DeltaType type) => type switch
    {
        PointerType pointer => Add("pointer ").Add(pointer.Target),
        ArrayType array when array.Dimensions.All(dimension => dimension is SizeDimension) => Add("array ").Each(array.Dimensions, ", ").Add(" of ").Add(array.Element),
        ArrayType array => Add("array[").Each(array.Dimensions, ", ").Add("] of ").Add(array.Element),
        NamedType { Arguments: [var only] } named => Add(named.Name).Add(" of ").Add(only),
        NamedType { Arguments.Count: > 1 } named => Add(named.Name).Add(" of (").Each(named.Arguments, ", ").Add(")"),
        _ => Add(((NamedType)type).Name),
    };
}
