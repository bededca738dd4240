namespace Semantics.DeltaLang;

/// <summary>Where a rule could not go on: after how many premises, and at which condition or premise.</summary>
internal sealed record Fault(Diagnostic Diagnostic, int Proved, object? Condition = null, Ty? Expected = null);

/// <summary>
/// One application of a rule, which the rule fills in. A proof may have faults and types that are not known yet, so it
/// becomes a <see cref="Derivation"/> only afterwards. It is also the typed tree that the interpreter translates.
/// </summary>
internal sealed class Proof(Checker checker, Judgment judgment, DeltaSyntax subject, TypingRule? rule)
{
    private List<Proof>? premises;
    private List<object>? conditions;

    public Checker Checker => checker;

    public Scope Scope => checker.Scope;

    public TypeTable Types => checker.Types;

    public Judgment Judgment => judgment;

    public DeltaSyntax Subject => subject;

    public TypingRule? Rule => rule;

    public Introduced Around { get; } = checker.Scope.Introduced;

    public IReadOnlyList<Proof> Premises => premises ?? (IReadOnlyList<Proof>)[];

    public IReadOnlyList<object> Conditions => conditions ?? (IReadOnlyList<object>)[];

    /// <summary>The type of an expression, or what a written type stands for.</summary>
    public Ty Type { get; set; } = Ty.Error;

    /// <summary>The type that the rule below takes this expression at, by subsumption or equivalence.</summary>
    public Ty? UsedAs { get; set; }

    /// <summary>What else the rule found: a variable, a call's substitutions, the variables that a type introduces.</summary>
    public object? Detail { get; set; }

    public Extent? Extent { get; set; }

    public Fault? Fault { get; private set; }

    public Proof Premise(Judgment premise, DeltaSyntax about) => Adopt(checker.Prove(premise, about));

    /// <summary>Takes a proof that is already made as the next premise.</summary>
    public Proof Adopt(Proof premise)
    {
        (premises ??= []).Add(premise);
        return premise;
    }

    public Proof Expression(DeltaExpression expression) => Premise(DeltaJudgments.Expression, expression);

    public void Expression(DeltaExpression expression, Ty expected, FormattableString role) => Use(Expression(expression), expected, role);

    /// <summary>The body of a statement. What comes before it in the statement is decided first.</summary>
    public void Statements(StatementSequence body)
    {
        checker.Settle();
        Premise(DeltaJudgments.Statements, body);
    }

    /// <summary>Takes an expression at a type: by subsumption if its value is read, or else by equivalence alone.</summary>
    public bool Use(Proof expression, Ty expected, FormattableString role, bool isRead = true)
    {
        if (isRead ? checker.Solver.Fits(expression.Type, expected) : checker.Solver.Equivalent(expression.Type, expected))
        {
            expression.UsedAs = expected;
            return true;
        }

        var message = MismatchWording.Describe(this, expression, expected, role, isRead);
        Fail(new(Diagnose(Codes.Mismatch, message, expression.Subject), premises?.LastIndexOf(expression) ?? 0, Expected: expected), null);
        return false;
    }

    /// <summary>The type of an expression that is taken apart, with no synonym at its start.</summary>
    public Ty Inspect(Proof expression) => Types.Head(expression.UsedAs = Types.Head(expression.Type));

    /// <summary>Records a side condition that holds. Its text is made only if it is shown.</summary>
    public void Since(FormattableString condition)
    {
        if (checker.KeepsConditions)
        {
            (conditions ??= []).Add(condition);
        }
    }

    /// <summary>Reports that a side condition is false.</summary>
    /// <param name="condition">The condition, as the derivation shows it.</param>
    /// <param name="code">The code of the diagnostic.</param>
    /// <param name="message">What to tell the author.</param>
    /// <param name="at">The part to underline.</param>
    /// <param name="cause">What has to be mended, if one mending would end several such errors of a routine.</param>
    public void Fail(FormattableString condition, string code, string message, DeltaSyntax at, object? cause = null) =>
        Fail(new(Diagnose(code, message, at), Premises.Count, condition), cause);

    public void Warn(string code, string message, DeltaSyntax at) => checker.Report(Diagnose(code, message, at) with { Severity = Severity.Warning });

    public void ForgetPremises() => premises = null;

    private Diagnostic Diagnose(string code, string message, DeltaSyntax at) => new(code, message, at.Span ?? subject.Span) { Rule = rule?.Name };

    private void Fail(Fault fault, object? cause)
    {
        Fault ??= fault;
        checker.Report(fault.Diagnostic, cause);
    }
}
