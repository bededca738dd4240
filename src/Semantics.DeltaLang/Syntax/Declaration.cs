namespace Semantics.DeltaLang;

/// <summary>A program: its types and routines, in the order in which they are written.</summary>
public sealed record DeltaProgram(SyntaxList<Declaration> Declarations) : DeltaSyntax;

/// <summary>The declaration of a type or a routine.</summary>
public abstract record Declaration : DeltaSyntax
{
    private protected Declaration(Identifier name) => Name = name;

    /// <summary>The name that it declares.</summary>
    public Identifier Name { get; init; }
}

/// <summary>The declaration of a type.</summary>
public abstract record TypeDeclaration : Declaration
{
    private protected TypeDeclaration(Identifier name, SyntaxList<Identifier> parameters)
        : base(name) => Parameters = parameters;

    /// <summary>Its type parameters.</summary>
    public SyntaxList<Identifier> Parameters { get; init; }
}

/// <summary><c>enum tn = cn1, ..., cnm</c>.</summary>
public sealed record EnumDeclaration(Identifier Name, SyntaxList<Identifier> Constants) : TypeDeclaration(Name, []);

/// <summary><c>syn tn of tv1, ..., tvl = θ</c>.</summary>
public sealed record SynonymDeclaration(Identifier Name, SyntaxList<Identifier> Parameters, DeltaType Type) : TypeDeclaration(Name, Parameters);

/// <summary><c>tuple tn of tv1, ..., tvl = fn1 : θ1, ..., fnm : θm</c>.</summary>
public sealed record TupleDeclaration(Identifier Name, SyntaxList<Identifier> Parameters, SyntaxList<FieldDeclaration> Fields) : TypeDeclaration(Name, Parameters);

/// <summary>A field of a tuple.</summary>
public sealed record FieldDeclaration(Identifier Name, DeltaType Type) : DeltaSyntax;

/// <summary>How a procedure uses a parameter.</summary>
public enum ParameterMode
{
    /// <summary><c>in</c>: it is read. Every parameter of a function is so.</summary>
    In,

    /// <summary><c>out</c>: it is written.</summary>
    Out,

    /// <summary><c>in/out</c>: it is read and written.</summary>
    InOut,
}

/// <summary>A parameter of a routine, or the result of a function.</summary>
public sealed record ParameterDeclaration(Identifier Name, DeltaType Type, ParameterMode Mode = ParameterMode.In) : DeltaSyntax
{
    /// <summary>The text gives no mode. That has been reported, so nothing may be blamed on the mode.</summary>
    internal bool LacksMode { get; init; }
}

/// <summary><c>tv : cl1, ..., cll</c>, where the classes are <c>Eq</c>, <c>Ord</c> and <c>Iter</c>.</summary>
public sealed record ClassConstraint(Identifier Variable, SyntaxList<Identifier> Classes) : DeltaSyntax;

/// <summary>What follows <c>where</c>.</summary>
public sealed record ConstraintList(SyntaxList<ClassConstraint> Constraints) : DeltaSyntax;

/// <summary>The body of a routine.</summary>
public sealed record RoutineBlock(SyntaxList<VariableDeclaration> Variables, StatementSequence Statements) : DeltaSyntax;

/// <summary>A function if it has a result, or else a procedure.</summary>
public sealed record RoutineDeclaration(Identifier Name, SyntaxList<ParameterDeclaration> Parameters, ParameterDeclaration? Result, RoutineBlock Body) : Declaration(Name)
{
    /// <summary>The constraints on its type variables, if it has a <c>where</c>.</summary>
    public ConstraintList? Where { get; init; }

    /// <summary>The body had a syntax error, so only the prototype is known.</summary>
    internal bool LacksBody { get; init; }
}
