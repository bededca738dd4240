using static Semantics.Eab.EabSyntax;

namespace Semantics.Eab;

/// <summary>EAB: arithmetic and boolean expressions, with <c>let</c>.</summary>
public static class EabLanguage
{
    /// <summary>The parser, the rules and all that follows from them.</summary>
    public static TermLanguage Definition { get; } = new("eab", ExprSort, new RuleSet([.. EabTyping.Rules(), .. EabSteps.Rules()]).WithWording(EabWording.Of))
    {
        Extensions = [".eab"],
        Parser = EabReader.Parser,
        Typing = Types,
        Step = Steps,
        Values = Value,
        Claims = EabTheorems.Of,
    };

    /// <summary>The notes' <c>eval1</c>: the expression after one step, or why there is no step.</summary>
    public static Result<Term> Eval1(Term expression) =>
        Definition.DeriveStep(expression).Select(step => (Term)step.Conclusion.Output!);

    /// <summary>The notes' <c>evals</c>: the blocked expression that the steps lead to, which need not be a value. It fails only at a limit.</summary>
    public static Result<Term> Evals(Term expression, Limits? limits = null, CancellationToken cancellation = default) =>
        Definition.Transitions.Evaluate(expression, limits, cancellation) switch
        {
            { Outcome: Outcome.Stuck } stuck => stuck.Last,
            var other => other.ToResult(),
        };

    /// <summary>The notes' <c>eval</c>: the value of the expression, or why it is stuck.</summary>
    public static Result<Term> Eval(Term expression, Limits? limits = null, CancellationToken cancellation = default) => Definition.Evaluate(expression, limits, cancellation);

    /// <summary>The notes' <c>vt</c>: whether <c>Γ ⊢ e : T</c>.</summary>
    public static bool Vt(Context context, Term expression, Term type) => Definition.CheckType(expression, type, context).Succeeded;

    /// <summary>The notes' <c>evalt</c>: the value of a well-typed expression, or its free variable or type error.</summary>
    public static Result<Term> Evalt(Term expression, Limits? limits = null, CancellationToken cancellation = default) =>
        Definition.TypeOf(expression, null, limits, cancellation).Then(_ => Eval(expression, limits, cancellation));
}
