namespace Semantics.DeltaLang;

/// <summary>
/// The judgments of ΔΔLang's static semantics. <see cref="DeltaContext"/> derives any of them. In their statements,
/// subjects and types are syntax, and contexts are short texts.
/// </summary>
public static class DeltaJudgments
{
    /// <summary>A program is well formed. About a <see cref="DeltaProgram"/>.</summary>
    public static Judgment Program { get; } = new("program", "⊢p {0}", Position.In("program"));

    /// <summary>A type declaration is well formed, and extends πT. About a <see cref="DeltaLang.TypeDeclaration"/>.</summary>
    public static Judgment TypeDeclaration { get; } = new("type-declaration", "{0} ⊢td {1} : {2}", Position.In("context"), Position.In("declaration"), Position.Out("context"));

    /// <summary>A type is well formed in a type declaration. About a <see cref="DeltaType"/>.</summary>
    public static Judgment DeclarationType { get; } = new("type-in-declaration", "{0} ⊢t {1}", Position.In("context"), Position.In("type"));

    /// <summary>A size is well formed in a type declaration. About a <see cref="Dimension"/>.</summary>
    public static Judgment DeclarationSize { get; } = new("size-in-declaration", "⊢s {0}", Position.In("size"));

    /// <summary>A parameter's type is well formed, and introduces size variables and type variables. About a <see cref="DeltaType"/>.</summary>
    public static Judgment PrototypeType { get; } = new("type-in-prototype", "{0} ⊢t {1} : {2}, {3}", Position.In("context"), Position.In("type"), Position.Out("sizes"), Position.Out("variables"));

    /// <summary>A size in a parameter's type is well formed, and introduces size variables. About a <see cref="Dimension"/>.</summary>
    public static Judgment PrototypeSize { get; } = new("size-in-prototype", "⊢s {0} : {1}", Position.In("size"), Position.Out("sizes"));

    /// <summary>The type of a variable or a result is well formed. About a <see cref="DeltaType"/>.</summary>
    public static Judgment BlockType { get; } = new("type-in-block", "{0} ⊢t {1}", Position.In("context"), Position.In("type"));

    /// <summary>A size in the type of a variable or a result is well formed. About a <see cref="Dimension"/>.</summary>
    public static Judgment BlockSize { get; } = new("size-in-block", "{0} ⊢s {1}", Position.In("context"), Position.In("size"));

    /// <summary>What follows <c>where</c> is well formed. About a <see cref="ConstraintList"/>.</summary>
    public static Judgment Constraints { get; } = new("constraints", "{0} ⊢r {1}", Position.In("context"), Position.In("constraints"));

    /// <summary>One constraint is well formed. About a <see cref="ClassConstraint"/>.</summary>
    public static Judgment Constraint { get; } = new("constraint", "{0} ⊢c {1}", Position.In("context"), Position.In("constraint"));

    /// <summary>A function or procedure is well formed, and extends πR. About a <see cref="RoutineDeclaration"/>.</summary>
    public static Judgment Routine { get; } = new("routine", "{0} ⊢fp {1} : {2}", Position.In("context"), Position.In("routine"), Position.Out("context"));

    /// <summary>The body of a routine is well formed. About a <see cref="RoutineBlock"/>.</summary>
    public static Judgment Block { get; } = new("block", "{0} ⊢b {1}", Position.In("context"), Position.In("block"));

    /// <summary>A variable declaration is well formed, and extends πv. About a <see cref="VariableDeclaration"/>.</summary>
    public static Judgment Variables { get; } = new("variables", "{0} ⊢vd {1} : {2}", Position.In("context"), Position.In("declaration"), Position.Out("context"));

    /// <summary>Each of some statements is well formed. About a <see cref="StatementSequence"/>.</summary>
    public static Judgment Statements { get; } = new("statements", "{0} ⊢sb {1}", Position.In("context"), Position.In("statements"));

    /// <summary>A statement is well formed. About a <see cref="DeltaStatement"/>.</summary>
    public static Judgment Statement { get; } = new("statement", "{0} ⊢s {1}", Position.In("context"), Position.In("statement"));

    /// <summary>An expression has a type, which is a <see cref="DeltaType"/>. About a <see cref="DeltaExpression"/>.</summary>
    public static Judgment Expression { get; } = new("typing", "{0} ⊢e {1} : {2}", Position.In("context"), Position.In("expression"), Position.Out("type"));

    /// <summary>φ: no size variable is assigned. About a <see cref="StatementSequence"/>.</summary>
    public static Judgment SizesKept { get; } = new("sizes-kept", "φsizes({0})", Position.In("statements"));

    /// <summary>φ: a function's result is assigned. About a <see cref="StatementSequence"/>.</summary>
    public static Judgment ResultAssigned { get; } = new("result-assigned", "φresult({0})", Position.In("statements"));

    /// <summary>φ: no parameter of a function is assigned. About a <see cref="StatementSequence"/>.</summary>
    public static Judgment ArgumentsKept { get; } = new("arguments-kept", "φarguments({0})", Position.In("statements"));

    /// <summary>φ: no <c>in</c> parameter is assigned. About a <see cref="StatementSequence"/>.</summary>
    public static Judgment InputsKept { get; } = new("inputs-kept", "φin({0})", Position.In("statements"));

    /// <summary>φ: no <c>out</c> parameter is read. About a <see cref="StatementSequence"/>.</summary>
    public static Judgment OutputsUnread { get; } = new("outputs-unread", "φout({0})", Position.In("statements"));

    /// <summary>Two types are the same but for synonyms.</summary>
    public static Judgment Equivalence { get; } = new("equivalence", "{0} ⊢u {1} ~ {2}", Position.In("context"), Position.In("type"), Position.In("type"));
}
