using static Semantics.DeltaLang.Phrases;
using static Semantics.DeltaLang.RuleForm;

namespace Semantics.DeltaLang;

/// <summary>Functions, procedures, their constraints, blocks and variable declarations.</summary>
internal static class RoutineRules
{
    private const string Distinct = "the parameters and size variables have distinct names";

    public static RuleForm FunctionForm { get; } = Rule("F-Fun")
        .If("πT ⊢t θi : πsn_i, πtv_i", "πT, πsn, πtv ⊢t θr", "πtv ⊢r rs", "πT, πR ∪ {f}, πsn, πtv ⊢b block").Where("f ∉ πf", Distinct)
        .Then(DeltaJudgments.Routine, "πT, πR ⊢fp fun f(a1 : θ1, ..., al : θl) ret ar : θr where rs block : πR ∪ {f}");

    public static RuleForm ProcedureForm { get; } = Rule("F-Proc")
        .If("πT ⊢t θi : πsn_i, πtv_i", "πtv ⊢r rs", "πT, πR ∪ {p}, πsn, πtv ⊢b block").Where("p ∉ πp", Distinct)
        .Then(DeltaJudgments.Routine, "πT, πR ⊢fp proc p(io1 a1 : θ1, ..., iol al : θl) where rs block : πR ∪ {p}");

    public static IEnumerable<RuleForm> All =>
    [
        Rule("F-Where").If("πtv ⊢c ci").Where("no type variable is constrained twice").Then(DeltaJudgments.Constraints, "πtv ⊢r c1 | ... | cm").For<ConstraintList>((by, list) =>
        {
            DeclarationRules.AreDistinct(by, list.Constraints.Select(constraint => constraint.Variable), "constraint on");
            foreach (var constraint in list.Constraints)
            {
                by.Premise(DeltaJudgments.Constraint, constraint);
            }
        }),
        Rule("F-Constraint").Where("no class is repeated", "tv ∈ πtv").Then(DeltaJudgments.Constraint, "πtv ⊢c tv : cl1, ..., cll").For<ClassConstraint>(Constraint),
        FunctionForm.For<RoutineDeclaration>((by, routine) => Routine(by, routine, new(), []), (_, routine) => routine.Result is not null),
        ProcedureForm.For<RoutineDeclaration>((by, routine) => Routine(by, routine, new(), [])),
        Rule("B-Block").If("π ⊢vd vdi : πv_i", "π ⊢sb sb", "φ(sb)").Then(DeltaJudgments.Block, "πT, πR, πsn, πtv ⊢b vd1 ... vdn sb").For<RoutineBlock>(Block),
        Rule("B-Var").If("πT, πsn, πtv ⊢t θ").Where("xi ∉ NameSpace").Then(DeltaJudgments.Variables, "π ⊢vd var x1, ..., xl : θ : πv ∪ {(xi, θ)}")
            .For<VariableDeclaration>(Variables, (_, declaration) => declaration.Initial is null),
    ];

    public static void Routine(Proof by, RoutineDeclaration routine, ClassTable classes, IEnumerable<string> moreTypeVariables)
    {
        by.Detail = Prototype(by, routine, classes, moreTypeVariables);
        if (!routine.LacksBody)
        {
            by.Premise(DeltaJudgments.Block, routine.Body);
        }

        by.Scope.Enter(null);
    }

    /// <summary>Every premise but the block. It adds the routine to πR, and leaves the scope inside it.</summary>
    public static Prototype Prototype(Proof by, RoutineDeclaration routine, ClassTable classes, IEnumerable<string> moreTypeVariables)
    {
        var (scope, prototype) = (by.Scope, new Prototype(routine, classes));
        scope.Enter(prototype);
        Register(by, prototype);
        prototype.Parameters = [.. routine.Parameters.Select(parameter =>
            new DeclaredVariable(parameter.Name, by.Premise(DeltaJudgments.PrototypeType, parameter.Type).Type, VariableKind.Parameter, parameter.Mode) { IsInDoubt = parameter.LacksMode })];
        scope.Introduced = moreTypeVariables.Aggregate(Introduced.By(by.Premises), (all, name) => all.WithTypeVariable(name));
        prototype.TypeVariables = [.. scope.Introduced.TypeVariables];
        prototype.Sizes = [.. scope.Introduced.Sizes.Select(size => new DeclaredVariable(size, Ty.Int, VariableKind.Size))];
        foreach (var variable in prototype.Sizes.Concat(prototype.Parameters))
        {
            Declare(by, variable);
        }

        by.Checker.FinishParameters();
        if (routine.Result is { } result)
        {
            Declare(by, prototype.Result = new(result.Name, by.Premise(DeltaJudgments.BlockType, result.Type).Type, VariableKind.Result));
        }

        if (routine.Where is { } constraints)
        {
            by.Premise(DeltaJudgments.Constraints, constraints);
        }

        by.Checker.Settle();
        return prototype;
    }

    /// <summary>Brings a variable into scope, if its name is not in the name space.</summary>
    public static void Declare(Proof by, DeclaredVariable variable)
    {
        if (by.Scope.Variables.TryGetValue(variable.Name.Text, out var earlier))
        {
            var owner = earlier.Kind switch
            {
                VariableKind.Size => "a size variable",
                VariableKind.Parameter => "a parameter",
                VariableKind.Result => "the result",
                VariableKind.Loop => "the variable of a loop around this one",
                _ => $"a variable declared{OnLine(earlier.Name.Span)}",
            };
            var advice = (variable.Kind, earlier.Kind) switch
            {
                (VariableKind.Loop, VariableKind.Local) => "a `for` declares its own variable, so remove that declaration or choose another name",
                (VariableKind.Local, VariableKind.Result) => "`ret` declares it already, so remove this declaration",
                _ => "choose another name",
            };
            by.Fail($"{variable.Name} ∉ NameSpace", Codes.Duplicate, $"{Quoted(variable.Name)} is already the name of {owner}: {advice}", variable.Name, variable.Kind == VariableKind.Loop ? earlier : null);
            (variable.IsInDoubt, earlier.IsInDoubt) = (true, earlier.IsInDoubt || variable.Kind != VariableKind.Loop);
            variable.Type = variable.Type == earlier.Type ? variable.Type : Ty.Error;
        }

        by.Scope.Declare(variable);
    }

    public static void Variables(Proof by, VariableDeclaration declaration)
    {
        var type = by.Premise(DeltaJudgments.BlockType, declaration.Type).Type;
        if (declaration.Initial is { } initial)
        {
            by.Expression(initial, type, $"the initial value of {Quoted(declaration.Names[0])}");
        }

        by.Checker.Settle();
        by.Since($"{List(declaration.Names.Select(name => name.Text))} ∉ NameSpace = {Set(by.Scope.Variables.Keys)}");
        DeclaredVariable[] variables = [.. declaration.Names.Select(name => new DeclaredVariable(name, type, VariableKind.Local))];
        Array.ForEach(variables, variable => Declare(by, variable));
        (by.Type, by.Detail) = (type, variables);
    }

    private static void Register(Proof by, Prototype prototype)
    {
        var (routine, isFunction) = (prototype.Declaration, prototype.Declaration.Result is not null);
        var table = isFunction ? by.Scope.Functions : by.Scope.Procedures;
        FormattableString condition = $"{routine.Name} ∉ {(isFunction ? "πf" : "πp")}";
        by.Since(condition);
        if (!table.TryAdd(prototype.Name, prototype) && table[prototype.Name] is var earlier && earlier.Classes != prototype.Classes)
        {
            by.Fail(condition, Codes.Duplicate, $"the {(isFunction ? "function" : "procedure")} {Quoted(routine.Name)} is already declared{OnLine(earlier.Declaration.Span)}", routine.Name);
            earlier.IsAmbiguous = true;
        }
    }

    private static void Constraint(Proof by, ClassConstraint constraint)
    {
        var (name, known) = (constraint.Variable.Text, by.Scope.Introduced.TypeVariables);
        DeclarationRules.AreDistinct(by, constraint.Classes, "class");
        by.Since($"{name} ∈ {Set(known)}");
        if (!known.Contains(name))
        {
            var message = $"{Quoted(name)} is constrained, but the type of no parameter introduces it{by.Checker.Spelling.Suggest(name, known)}";
            by.Fail($"{name} ∈ {Set(known)}", Codes.UnboundTypeVariable, message, constraint.Variable, name);
        }

        foreach (var written in constraint.Classes)
        {
            if (!Enum.TryParse<TypeClass>(written.Text, out var found))
            {
                var message = $"{Quoted(written)} is not a class: the classes are `Eq`, `Ord` and `Iter`{by.Checker.Spelling.Suggest(written.Text, Enum.GetNames<TypeClass>())}";
                by.Fail($"{written} ∈ {{Eq, Ord, Iter}}", Codes.UnknownClass, message, written);
            }
            else if (known.Contains(name))
            {
                by.Scope.Routine?.Classes.Add(name, found);
            }
        }

        // What was meant is not known, so the body is not blamed for lacking a constraint.
        by.Scope.Routine?.Classes.IsInferred |= by.Fault is not null;
    }

    private static void Block(Proof by, RoutineBlock block)
    {
        foreach (var declaration in block.Variables)
        {
            by.Premise(DeltaJudgments.Variables, declaration);
        }

        by.Statements(block.Statements);
        by.Checker.BlockUses = VariableUses.In(block, by.Scope);
        foreach (var check in PhiRules.For(by.Scope.Routine))
        {
            by.Premise(check, block.Statements);
        }

        foreach (var use in by.Checker.BlockUses.Where(use => !use.IsFree && use.Roles.HasFlag(Roles.Assigned)))
        {
            by.Warn(Codes.LoopVariableAssigned, $"{Quoted(use.Name)} is the variable of a `for`: assigning to it does not change how often the loop runs", use.Name);
        }

        by.Checker.BlockUses = null;
    }
}
