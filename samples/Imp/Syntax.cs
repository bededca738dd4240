using System.Numerics;
using Semantics;

namespace Imp;

internal static class Syntax
{
    // begin-snippet: imp-syntax
    public static readonly Sort Name = new("name", hasVariables: true);
    public static readonly Sort Expr = new("expression"), Cmd = new("command"), Ty = new("type"), State = new("state");
    public static readonly ContextSort Store = new(Name, Expr, "store", "=");

    public static readonly Node NatType = Ty.Constant("nat"), BoolType = Ty.Constant("bool");

    public static readonly LiteralOperator<BigInteger> Num = Expr.Naturals("num");
    public static readonly LiteralOperator<bool> Bool = Expr.Booleans("bool");
    public static readonly Operator Read = Expr.Operator("read", [Name], Notation.Delimited("{0}"));
    public static readonly Operator Mul = Expr.Operator("mul", [Expr, Expr], Notation.Left("*", 3));
    public static readonly Operator Add = Expr.Operator("add", [Expr, Expr], Notation.Left("+", 2));
    public static readonly Operator Less = Expr.Operator("less", [Expr, Expr], Notation.Left("<", 1));

    public static readonly Node Skip = Cmd.Constant("skip");
    public static readonly Operator Assign = Cmd.Operator("assign", [Name, Expr], Notation.Delimited("{0} := {1}"));
    public static readonly Operator Seq = Cmd.Operator("seq", [Cmd, Cmd], Notation.Right(";", 2));
    public static readonly Operator Par = Cmd.Operator("par", [Cmd, Cmd], Notation.Left("||", 1));
    public static readonly Operator If = Cmd.Operator("if", [Expr, Cmd, Cmd], Notation.Delimited("if {0} then {1} else {2} end"));
    public static readonly Operator While = Cmd.Operator("while", [Expr, Cmd], Notation.Delimited("while {0} do {1} end"));

    public static readonly Operator In = State.Operator("in", [Cmd, Store], Notation.Delimited("⟨{0}, {1}⟩"));
    // end-snippet

    // begin-snippet: imp-judgments
    public static readonly Judgment HasType = new("expression typing", "{0} : {1}", Position.In(Expr), Position.Out(Ty));
    public static readonly Judgment Ok = new("typing", "{0} ok", Position.In(Cmd));
    public static readonly Judgment Gives = new("expression value", "{0} ⊢ {1} ⇓ {2}", Position.In(Store), Position.In(Expr), Position.Out(Expr));
    public static readonly Judgment Steps = Judgment.Step(State);
    public static readonly Judgment Runs = Judgment.BigStep(State, Store);
    public static readonly Category Final = new("final state", State);
    // end-snippet
}
