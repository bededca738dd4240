using static Semantics.L1.L1Syntax;

namespace Semantics.L1;

/// <summary>L1: a call-by-value functional language with integers, booleans and <c>let rec</c>.</summary>
public static class L1Language
{
    /// <summary>The parser, the rules and all that follows from them. <c>TypeOf</c> infers a type, and <c>CheckType</c> checks one.</summary>
    public static TermLanguage Definition { get; } = new("l1", ExprSort, new RuleSet([.. L1Typing.Rules(), .. L1Steps.Rules()]).WithWording(L1Wording.Of))
    {
        Extensions = [".l1"],
        Parser = L1Reader.Parser,
        Typing = Types,
        Step = Steps,
        Values = Value,
        Claims = L1Theorems.Of,
    };

    /// <summary>The notes' <c>fv(e)</c>: the names of the free variables, in order of first occurrence.</summary>
    public static IReadOnlyList<string> Fv(Term expression)
    {
        ArgumentNullException.ThrowIfNull(expression);
        return [.. expression.FreeVariables.Select(variable => variable.Name)];
    }

    /// <summary>The notes' general substitution <c>{replacement/variable}expression</c>, which renames binders that would capture.</summary>
    public static Term Substitute(Term replacement, string variable, Term expression)
    {
        ArgumentNullException.ThrowIfNull(expression);
        return expression.With(ExprSort.Variable(variable), replacement);
    }

    /// <summary>Turns every <c>let x : T = e1 in e2 end</c> into <c>(fn x : T => e2) e1</c>.</summary>
    public static Term LetAsApplication(Term expression)
    {
        ArgumentNullException.ThrowIfNull(expression);
        return expression.Rewrite(term => term is Node("let", [var type, var bound, var body]) ? App[Fn[type, body].At(term.Span), bound].At(term.Span) : term);
    }
}
