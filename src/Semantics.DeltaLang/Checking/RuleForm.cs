namespace Semantics.DeltaLang;

/// <summary>A rule as it is written on paper. The rules that run carry their form, and the rule sheet shows it.</summary>
internal record RuleForm(string Name)
{
    public string[] Premises { get; private init; } = [];

    public string[] Conditions { get; private init; } = [];

    public string Conclusion { get; private init; } = "";

    public Judgment Judgment { get; private init; } = Step.Judgment;

    public static RuleForm Rule(string name) => new(name);

    public RuleForm If(params string[] premises) => this with { Premises = premises };

    public RuleForm Where(params string[] conditions) => this with { Conditions = conditions };

    public RuleForm Then(Judgment judgment, string conclusion) => this with { Judgment = judgment, Conclusion = conclusion };

    /// <summary>The rule that runs: for each subject of this kind that passes <paramref name="when"/>.</summary>
    public TypingRule For<T>(Action<Proof, T> apply, Func<Scope, T, bool>? when = null)
        where T : DeltaSyntax => new(this, (scope, subject) => subject is T typed && (when is null || when(scope, typed)), (by, subject) => apply(by, (T)subject));
}

/// <summary>A rule of the static semantics. The first rule of a judgment that is about a subject is the one applied to it.</summary>
internal sealed record TypingRule : RuleForm
{
    public TypingRule(RuleForm form, Func<Scope, DeltaSyntax, bool> isAbout, Action<Proof, DeltaSyntax> apply)
        : base(form) => (IsAbout, Apply) = (isAbout, apply);

    public Func<Scope, DeltaSyntax, bool> IsAbout { get; }

    public Action<Proof, DeltaSyntax> Apply { get; }

    /// <summary>How what a dialect's own rule accepts is run: its instructions, given those that follow.</summary>
    public Func<RoutineTranslator, Proof, Instruction, Instruction>? Translation { get; private init; }

    public TypingRule RunsBy(Func<RoutineTranslator, Proof, Instruction, Instruction> translation) => this with { Translation = translation };
}

/// <summary>A rule of type equivalence. It gives its premises and conditions for two equivalent types, or null if it is not about them.</summary>
internal sealed record EquivalenceRule : RuleForm
{
    public EquivalenceRule(RuleForm form, Func<TypeTable, Ty, Ty, Reduction?> reduce)
        : base(form) => Reduce = reduce;

    public Func<TypeTable, Ty, Ty, Reduction?> Reduce { get; }
}

internal sealed record Reduction(IEnumerable<(Ty Left, Ty Right)> Premises, params object[] Conditions);
