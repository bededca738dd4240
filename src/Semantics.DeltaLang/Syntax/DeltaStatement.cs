namespace Semantics.DeltaLang;

/// <summary>A statement.</summary>
public abstract record DeltaStatement : DeltaSyntax
{
    private protected DeltaStatement()
    {
    }
}

/// <summary>Statements that run one after another.</summary>
public sealed record StatementSequence(SyntaxList<DeltaStatement> Statements) : DeltaSyntax;

/// <summary><c>skip</c>.</summary>
public sealed record SkipStatement : DeltaStatement;

/// <summary><c>v := e</c>.</summary>
public sealed record Assignment(Place Target, DeltaExpression Value) : DeltaStatement;

/// <summary><c>p(e1, ..., en)</c>.</summary>
public sealed record ProcedureCall(Identifier Name, SyntaxList<DeltaExpression> Arguments) : DeltaStatement;

/// <summary><c>alloc(v)</c>.</summary>
public sealed record AllocStatement(Place Pointer) : DeltaStatement;

/// <summary><c>free(v)</c>.</summary>
public sealed record FreeStatement(Place Pointer) : DeltaStatement;

/// <summary>A condition and the statements that it guards.</summary>
public sealed record Branch(DeltaExpression Condition, StatementSequence Body) : DeltaSyntax;

/// <summary><c>if ... elif ... else ... fi</c>, with one branch for the <c>if</c> and one for each <c>elif</c>.</summary>
public sealed record IfStatement(SyntaxList<Branch> Branches, StatementSequence? Else = null) : DeltaStatement;

/// <summary>The dialect's <c>if B -> ... [] B -> ... fi</c>.</summary>
public sealed record GuardedIf(SyntaxList<Branch> Branches) : DeltaStatement;

/// <summary>The dialect's <c>do B -> ... od</c>.</summary>
public sealed record GuardedLoop(SyntaxList<Branch> Branches) : DeltaStatement;

/// <summary><c>while e do ... od</c>.</summary>
public sealed record WhileStatement(DeltaExpression Condition, StatementSequence Body) : DeltaStatement;

/// <summary><c>for x := e1 to e2 do ... od</c>, or <c>downto</c> if it descends.</summary>
public sealed record ForStatement(Identifier Variable, DeltaExpression From, DeltaExpression To, StatementSequence Body, bool Descends = false) : DeltaStatement;

/// <summary><c>for x in e do ... od</c>.</summary>
public sealed record ForInStatement(Identifier Variable, DeltaExpression Source, StatementSequence Body) : DeltaStatement;

/// <summary><c>var x1, ..., xn : θ</c>. Only the dialect lets it stand among statements, or have an initial value.</summary>
public sealed record VariableDeclaration(SyntaxList<Identifier> Names, DeltaType Type, DeltaExpression? Initial = null) : DeltaStatement;
