namespace Semantics;

/// <summary>The procedures of a rule set.</summary>
internal sealed class CompiledRules
{
    private const int MemoCapacity = 16;

    private static int compiled;

    private readonly Dictionary<Judgment, Procedure> procedures = [];
    private readonly long memoOwner = (long)Interlocked.Increment(ref compiled) << 32;
    private int memosInUse;

    public CompiledRules(InferenceRule[] rules)
    {
        var names = new HashSet<string>();
        var clauses = new List<Clause>();
        foreach (var rule in rules)
        {
            ArgumentNullException.ThrowIfNull(rule, nameof(rules));
            if (!names.Add(rule.Name))
            {
                throw new RuleException(rule.Name, "another rule has the same name");
            }

            foreach (var written in rule.Forms)
            {
                foreach (var form in RuleExpansion.Expand(rule.Name, written))
                {
                    clauses.Add(new ClauseCompiler(rule.Name, form, Declare).Compile());
                    Declare(form.Conclusion.Judgment).Clauses.Add(clauses[^1]);
                }
            }
        }

        Clauses = clauses;
        foreach (var clause in clauses)
        {
            if (Array.Find(clause.Body, instruction => instruction.Target is { Clauses.Count: 0, Judgment: Category }) is { } undefined)
            {
                throw new RuleException(clause.Rule, $"it uses the category {undefined.Target.Judgment}, but no rule of the set defines that");
            }
        }

        foreach (var procedure in procedures.Values)
        {
            procedure.Seal();
        }
    }

    /// <summary>Every clause, in the order of the rules.</summary>
    public IReadOnlyList<Clause> Clauses { get; }

    /// <summary>The procedure of a judgment. It is empty for one that has no rules here.</summary>
    public Procedure this[Judgment judgment] => procedures.GetValueOrDefault(judgment) ?? new(judgment, memoOwner, -1);

    private Procedure Declare(Judgment judgment)
    {
        if (!procedures.TryGetValue(judgment, out var procedure))
        {
            procedures[judgment] = procedure = new(judgment, memoOwner, judgment.Inputs.Length == 1 && memosInUse < MemoCapacity ? memosInUse++ : -1);
        }

        return procedure;
    }
}
