namespace Semantics;

/// <summary>Compiles one form of a rule, and refuses it if something is used before anything binds it.</summary>
internal sealed class ClauseCompiler(string rule, RuleForm form, Func<Judgment, Procedure> procedureOf)
{
    private readonly Dictionary<Metavariable, int> slots = [];
    private readonly Dictionary<Metavariable, int> boundAfter = [];
    private readonly Dictionary<Metavariable, Metavariable[]> scopes = [];
    private readonly List<Metavariable> binders = [];
    private readonly List<Metavariable> invented = [];
    private readonly List<CategoryMetavariable> uncheckedMembers = [];
    private readonly List<Instruction> body = [];
    private int slotCount = form.Conclusion.Arguments.Count;
    private int shownCount;

    /// <summary>The number of instructions that will have run when the pattern being compiled has matched.</summary>
    private int done;

    public Clause Compile()
    {
        var (conclusion, judgment) = (form.Conclusion, form.Conclusion.Judgment);
        var inputs = new Matcher?[judgment.Inputs.Length];
        for (var i = 0; i < inputs.Length; i++)
        {
            var pattern = (Term)conclusion.Arguments[judgment.Inputs[i]]!;
            if (pattern is Metavariable { IsVariable: false, Literals: null } any && !slots.ContainsKey(any))
            {
                Bind(any, [], judgment.Inputs[i]);
            }
            else
            {
                inputs[i] = MatcherOf(pattern, []);
            }
        }

        CheckCategories();
        foreach (var premise in form.Premises)
        {
            done = body.Count + 1;
            body.Add(InstructionOf(premise));
            CheckCategories();
        }

        var outputs = BuildersOf(PatternsAt(conclusion, judgment.Outputs), "the conclusion's output");
        return new()
        {
            Rule = rule,
            Form = form,
            Judgment = judgment,
            Inputs = inputs,
            Body = body.ToArray(),
            Outputs = outputs,
            Slots = slots,
            BoundAfter = boundAfter,
            ArgumentCount = conclusion.Arguments.Count,
            SlotCount = slotCount,
            ShownCount = shownCount,
        };
    }

    private static Term[] PatternsAt(Statement statement, int[] positions)
    {
        var patterns = new Term[positions.Length];
        for (var i = 0; i < patterns.Length; i++)
        {
            patterns[i] = (Term)statement.Arguments[positions[i]]!;
        }

        return patterns;
    }

    private Instruction InstructionOf(RulePremise premise)
    {
        var (kind, statement) = premise switch
        {
            StatementPremise derived => (InstructionKind.Derive, derived.Statement),
            NegatedPremise negated => (InstructionKind.Fails, negated.Statement),
            WherePremise => (InstructionKind.Where, null),
            _ => (InstructionKind.When, (Statement?)null),
        };
        var built = statement is not null ? PatternsAt(statement, statement.Judgment.Inputs) : premise is WherePremise where ? [where.Value] : ((ConditionPremise)premise).Arguments;
        var matched = kind == InstructionKind.Derive ? PatternsAt(statement!, statement!.Judgment.Outputs) : kind == InstructionKind.Where ? [((WherePremise)premise).Pattern] : [];
        var inputs = BuildersOf(built, statement is null ? "a side condition's argument" : "a premise's input");
        var exposed = ExposedBinders(built);
        var instruction = new Instruction(kind, premise, inputs, Array.ConvertAll(matched, pattern => MatcherOf(pattern, exposed)), statement is null ? null : procedureOf(statement.Judgment))
        {
            ShownBefore = shownCount,
        };
        shownCount += kind == InstructionKind.Derive ? 1 : 0;
        return instruction;
    }

    /// <summary>The binders whose variables may be free in these patterns, and so in whatever is derived from them.</summary>
    private Metavariable[] ExposedBinders(Term[] patterns)
    {
        if (binders.Count == 0)
        {
            return [];
        }

        var exposed = new HashSet<Metavariable>();
        foreach (var pattern in patterns)
        {
            Visit(pattern, []);
        }

        return binders.FindAll(exposed.Contains).ToArray();

        void Visit(Term pattern, Term?[] closedOver)
        {
            if (pattern is Metavariable metavariable)
            {
                exposed.UnionWith((scopes.GetValueOrDefault(metavariable) ?? []).Where(binder => Array.IndexOf(closedOver, binder) < 0));
            }

            for (var i = 0; pattern.IsPattern && i < pattern.ChildCount; i++)
            {
                Term?[] replaced = i == 0 && pattern is WithPattern { ExtendsContext: false } with ? [.. with.Pairs.Select(pair => pair.Variable)] : [pattern.BoundVariable];
                Visit(pattern.Child(i), [.. closedOver, .. replaced]);
            }
        }
    }

    private void CheckCategories()
    {
        foreach (var member in uncheckedMembers)
        {
            var premise = new StatementPremise(member.Category[member]) { IsImplicit = true };
            body.Add(new(InstructionKind.Holds, premise, [new SlotBuilder(slots[member])], [], procedureOf(member.Category)) { ShownBefore = shownCount });
        }

        uncheckedMembers.Clear();
    }

    private int Bind(Metavariable metavariable, Metavariable[] scope, int slot)
    {
        (slots[metavariable], boundAfter[metavariable], scopes[metavariable]) = (slot, done, scope);
        if (metavariable is CategoryMetavariable member)
        {
            uncheckedMembers.Add(member);
        }

        return slot;
    }

    private Matcher MatcherOf(Term pattern, Metavariable[] scope)
    {
        switch (pattern)
        {
            case { IsPattern: false }:
                return new ConstantMatcher(pattern);
            case Metavariable metavariable when boundAfter.ContainsKey(metavariable):
                return new RepeatMatcher(slots[metavariable]);
            case Metavariable metavariable:
                var slot = Bind(metavariable, scope, slotCount++);
                return metavariable is { IsVariable: false, Literals: null } ? new BindMatcher(slot) : new BindKindMatcher(slot, metavariable);
            case Node node:
                var arguments = new Matcher[node.ChildCount];
                for (var i = 0; i < arguments.Length; i++)
                {
                    arguments[i] = MatcherOf(node.Child(i), scope);
                }

                return new NodeMatcher(node.Operator, arguments);
            case BinderPattern binder when boundAfter.ContainsKey(binder.Variable):
                return done == 0 && binders.Contains(binder.Variable)
                    ? throw new RuleException(rule, $"the conclusion binds {binder.Variable} twice, but two binders need not have one name; use two metavariables")
                    : new RenamingBinderMatcher(slots[binder.Variable], MatcherOf(binder.Body, scope.Contains(binder.Variable) ? scope : [.. scope, binder.Variable]));
            case BinderPattern binder:
                binders.Add(binder.Variable);
                var opening = new BinderMatcher(Bind(binder.Variable, [], slotCount++), MatcherOf(binder.Body, [.. scope, binder.Variable]));
                return done == 0 && form.ContextsApartFrom(binder.Variable) is [_, ..] contexts ? new FresheningMatcher(opening, contexts, form.Conclusion.Judgment.Inputs) : opening;
            default:
                return new BuiltMatcher(BuildersOf([pattern], "a pattern that cannot be taken apart,")[0]);
        }
    }

    private Builder[] BuildersOf(Term[] patterns, string role) => Array.ConvertAll(patterns, pattern =>
    {
        invented.Clear();
        var keepsSpan = pattern.Head is not null && pattern.Head == (form.Conclusion.Subject as Term)?.Head;
        var builder = BuilderOf(pattern, keepsSpan ? form.Conclusion.Judgment.Subject : -1, [], missing => new RuleException(rule, $"nothing binds {missing} before {role} `{pattern}` uses it"));
        return binders.Count == 0 ? builder : new Hygiene(slots, scopes, binders, invented).Guard(pattern, builder);
    });

    private Builder BuilderOf(Term pattern, int spanSlot, Metavariable[] under, Func<Metavariable, Exception> unbound)
    {
        switch (pattern)
        {
            case { IsPattern: false }:
                return new ConstantBuilder(pattern);
            case Metavariable metavariable:
                return boundAfter.ContainsKey(metavariable) || under.Contains(metavariable) ? new SlotBuilder(slots[metavariable]) : throw unbound(metavariable);
            case BinderPattern { Variable: var variable } binder:
                if (!boundAfter.ContainsKey(variable))
                {
                    Invent(variable);
                }

                return new BinderBuilder(slots[variable], BuilderOf(binder.Body, -1, [.. under, variable], unbound));
        }

        var children = new Builder[pattern.ChildCount];
        for (var i = 0; i < children.Length; i++)
        {
            children[i] = BuilderOf(pattern.Child(i), -1, under, unbound);
        }

        return pattern switch
        {
            WithPattern with => new WithBuilder(children, with.ExtendsContext),
            ComputedPattern computed => new ComputedBuilder(rule, computed, children),
            _ => new OperatorBuilder(pattern.Head!, children, spanSlot),
        };
    }

    /// <summary>A binder that was never matched, as in <c>t → λx. t x</c>, gets a fresh variable.</summary>
    private void Invent(Metavariable variable)
    {
        invented.Add(variable);
        if (slots.TryAdd(variable, slotCount))
        {
            slotCount++;
            binders.Add(variable);
        }
    }
}
