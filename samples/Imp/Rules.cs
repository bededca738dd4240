using System.Numerics;
using Semantics;
using static Imp.Syntax;
using static Semantics.InferenceRule;

namespace Imp;

internal static class Rules
{
    // begin-snippet: imp-metavariables
    public static readonly Metavariable<BigInteger> n = Num.Meta("n"), m = Num.Meta("m");
    public static readonly Metavariable b = Bool.Meta("b"), x = Name.VariableMeta("x");
    public static readonly Metavariable e = Expr.Meta("e"), e1 = Expr.Meta("e1"), e2 = Expr.Meta("e2");
    public static readonly Metavariable c = Cmd.Meta("c"), c1 = Cmd.Meta("c1"), c2 = Cmd.Meta("c2");
    public static readonly Metavariable σ = Store.Meta("σ"), σ1 = Store.Meta("σ1"), σ2 = Store.Meta("σ2");
    // end-snippet

    // begin-snippet: imp-typing
    public static readonly InferenceRule[] Typing =
    [
        Rule("T-Num").Then(HasType[n, NatType]),
        Rule("T-Bool").Then(HasType[b, BoolType]),
        Rule("T-Read").Then(HasType[Read[x], NatType]),
        Rule("T-Add").If(HasType[e1, NatType], HasType[e2, NatType]).Then(HasType[Add[e1, e2], NatType]),
        Rule("T-Mul").If(HasType[e1, NatType], HasType[e2, NatType]).Then(HasType[Mul[e1, e2], NatType]),
        Rule("T-Less").If(HasType[e1, NatType], HasType[e2, NatType]).Then(HasType[Less[e1, e2], BoolType]),

        Rule("T-Skip").Then(Ok[Skip]),
        Rule("T-Assign").If(HasType[e, NatType]).Then(Ok[Assign[x, e]]),
        Rule("T-Seq").If(Ok[c1], Ok[c2]).Then(Ok[Seq[c1, c2]]),
        Rule("T-Par").If(Ok[c1], Ok[c2]).Then(Ok[Par[c1, c2]]),
        Rule("T-If").If(HasType[e, BoolType], Ok[c1], Ok[c2]).Then(Ok[If[e, c1, c2]]),
        Rule("T-While").If(HasType[e, BoolType], Ok[c]).Then(Ok[While[e, c]]),
    ];
    // end-snippet

    // begin-snippet: imp-expressions
    public static readonly InferenceRule[] Expressions =
    [
        Rule("E-Num").Then(Gives[σ, n, n]),
        Rule("E-Bool").Then(Gives[σ, b, b]),
        Rule("E-Read").Then(Gives[σ, Read[x], σ.Lookup(x)]),
        Rule("E-Add").If(Gives[σ, e1, n], Gives[σ, e2, m]).Then(Gives[σ, Add[e1, e2], Num.Compute("{0} + {1}", n, m, (i, j) => i + j)]),
        Rule("E-Mul").If(Gives[σ, e1, n], Gives[σ, e2, m]).Then(Gives[σ, Mul[e1, e2], Num.Compute("{0} * {1}", n, m, (i, j) => i * j)]),
        Rule("E-Less").If(Gives[σ, e1, n], Gives[σ, e2, m]).Then(Gives[σ, Less[e1, e2], Bool.Compute("{0} < {1}", n, m, (i, j) => i < j)]),
    ];
    // end-snippet

    // begin-snippet: imp-steps
    public static readonly InferenceRule[] SmallSteps =
    [
        Rule("Done").Then(Final[In[Skip, σ]]),

        Rule("S-Assign").If(Gives[σ, e, n]).Then(Steps[In[Assign[x, e], σ], In[Skip, σ.With(x, n)]]),
        Rule("S-Seq").If(Steps[In[c1, σ], In[c, σ1]]).Then(Steps[In[Seq[c1, c2], σ], In[Seq[c, c2], σ1]]),
        Rule("S-SeqEnd").Then(Steps[In[Seq[Skip, c], σ], In[c, σ]]),
        Rule("S-ParLeft").If(Steps[In[c1, σ], In[c, σ1]]).Then(Steps[In[Par[c1, c2], σ], In[Par[c, c2], σ1]]),
        Rule("S-ParRight").If(Steps[In[c2, σ], In[c, σ1]]).Then(Steps[In[Par[c1, c2], σ], In[Par[c1, c], σ1]]),
        Rule("S-ParEnd").Then(Steps[In[Par[Skip, Skip], σ], In[Skip, σ]]),
        Rule("S-IfTrue").If(Gives[σ, e, Bool[true]]).Then(Steps[In[If[e, c1, c2], σ], In[c1, σ]]),
        Rule("S-IfFalse").If(Gives[σ, e, Bool[false]]).Then(Steps[In[If[e, c1, c2], σ], In[c2, σ]]),
        Rule("S-While").Then(Steps[In[While[e, c], σ], In[If[e, Seq[c, While[e, c]], Skip], σ]]),
    ];
    // end-snippet

    // begin-snippet: imp-big-steps
    public static readonly InferenceRule[] BigSteps =
    [
        Rule("B-Skip").Then(Runs[In[Skip, σ], σ]),
        Rule("B-Assign").If(Gives[σ, e, n]).Then(Runs[In[Assign[x, e], σ], σ.With(x, n)]),
        Rule("B-Seq").If(Runs[In[c1, σ], σ1], Runs[In[c2, σ1], σ2]).Then(Runs[In[Seq[c1, c2], σ], σ2]),
        Rule("B-Par").If(Runs[In[c1, σ], σ1], Runs[In[c2, σ1], σ2]).Then(Runs[In[Par[c1, c2], σ], σ2]),
        Rule("B-IfTrue").If(Gives[σ, e, Bool[true]], Runs[In[c1, σ], σ1]).Then(Runs[In[If[e, c1, c2], σ], σ1]),
        Rule("B-IfFalse").If(Gives[σ, e, Bool[false]], Runs[In[c2, σ], σ1]).Then(Runs[In[If[e, c1, c2], σ], σ1]),
        Rule("B-WhileFalse").If(Gives[σ, e, Bool[false]]).Then(Runs[In[While[e, c], σ], σ]),
        Rule("B-WhileTrue").If(Gives[σ, e, Bool[true]], Runs[In[c, σ], σ1], Runs[In[While[e, c], σ1], σ2]).Then(Runs[In[While[e, c], σ], σ2]),
    ];
    // end-snippet
}
