namespace Semantics.DeltaLang;

/// <summary>Translates one routine, from its end to its start: each method is given what follows, and gives what comes first.</summary>
internal sealed partial class RoutineTranslator(Translator program, RoutineCode code)
{
    private readonly FrameLayout frame = new(code, program.Checker.Types, program.Tags, program.Checker.Rules.BasicTypes.ContainsKey(Ty.Nat.Name));
    private Heading heading = null!;

    public FrameLayout Frame => frame;

    public Instruction Entry(Proof entry)
    {
        var halt = Head($"done", entry.Subject).Emit(new Halt(), entry.Subject, null!);
        Head($"{entry.Subject}", entry.Subject);
        return entry.Subject is DeltaStatement ? Statement(entry, halt)
            : Blocked(entry) ?? Expression(entry, entry.Detail is CheckedCall ? halt : Emit(new Conclude(StepRules.Result), entry.Subject, halt));
    }

    public void Routine(Proof routine)
    {
        var (prototype, block) = (code.Prototype, routine.Premises[^1]);
        var declaration = prototype.Declaration;
        frame.AddPrototype(prototype);
        int? resultSlot = prototype.Result is { } result ? frame.Add(result, isOutermost: true) : null;
        Lay(routine);
        code.ParameterShapes = [.. prototype.Parameters.Select(parameter => frame.Plan(parameter.Type))];

        var end = declaration.Span is { Length: > 0 } span ? new SourceSpan(span.Source, span.End - 1, 1) : null;
        heading = new($"end {Phrases.Keyword(declaration)} {declaration.Name}", end);
        var next = Emit(new Return(resultSlot), declaration.Result?.Name ?? declaration.Name, null!);
        next = Statements(block.Premises.First(premise => premise.Judgment == DeltaJudgments.Statements), next);
        foreach (var variables in block.Premises.Where(premise => premise.Judgment == DeltaJudgments.Variables).Reverse())
        {
            next = Head($"{variables.Subject}", variables.Subject).Blocked(variables) ?? Variables(variables, next);
        }

        if (declaration.Result is { } written && routine.Premises[prototype.Parameters.Length] is var type && (!frame.Plan(type.Type).IsScalar || BoundsIn(type).Count > 0))
        {
            next = Head($"ret {written}", written).Declaration(written, [prototype.Result!], type, null, next);
        }

        next = AyedSteps.CheckBounds(this, routine, program.Checker.HasComputedBounds, next);
        code.Entry = Head($"{declaration.Name}", declaration.Name).Blocked(routine) ?? next;
    }

    public RoutineTranslator Head(FormattableString text, DeltaSyntax at)
    {
        heading = new(text, at.Span);
        return this;
    }

    public Instruction Emit(Instruction instruction, DeltaSyntax source, Instruction next)
    {
        (instruction.Source, instruction.Heading, instruction.Next) = (source, heading, next);
        return instruction;
    }

    public Instruction Statements(Proof sequence, Instruction next) =>
        !StackGuard.HasRoom ? Deep.Continue(Statements, sequence, next) : sequence.Premises.Reverse().Aggregate(next, (rest, statement) => Statement(statement, rest));

    public Instruction Variables(Proof declaration, Instruction next) =>
        Declaration(declaration.Subject, (DeclaredVariable[])declaration.Detail!, declaration.Premises[0], declaration.Premises.ElementAtOrDefault(1), next);

    /// <summary>Tests conditions in turn. The premises are a condition and its body, again and again.</summary>
    public Instruction Branches(Proof statement, (string First, string Later) keywords, (RuleForm True, RuleForm False) rules, Func<Instruction, Instruction> afterBody, Instruction otherwise)
    {
        var tests = new List<(Test Test, Proof Body)>();
        for (var i = statement.Premises.Count / 2 - 1; i >= 0; i--)
        {
            var (condition, test) = (statement.Premises[2 * i], new Test(rules.True, rules.False));
            otherwise = Head($"{(i == 0 ? keywords.First : keywords.Later)} {condition.Subject}", condition.Subject).Expression(condition, Emit(test, condition.Subject, otherwise));
            tests.Add((test, statement.Premises[(2 * i) + 1]));
        }

        tests.ForEach(each => each.Test.WhenTrue = Statements(each.Body, afterBody(otherwise)));
        return otherwise;
    }

    /// <summary>The bounds in a written type that are computed by expressions.</summary>
    public static List<ComputedBound> BoundsIn(Proof type) => [.. Below(type, proof => proof.Judgment != DeltaJudgments.Expression).SelectMany(ComputedBounds)];

    private static IEnumerable<ComputedBound> ComputedBounds(Proof proof) => proof.Extent is { } extent ? new[] { extent.Low.Base, extent.High.Base }.OfType<ComputedBound>() : [];

    private static IEnumerable<Proof> Below(Proof root, Func<Proof, bool> isEntered)
    {
        var pending = new Stack<Proof>([root]);
        while (pending.TryPop(out var proof))
        {
            yield return proof;
            foreach (var premise in proof.Premises.Where(isEntered).Reverse())
            {
                pending.Push(premise);
            }
        }
    }

    /// <summary>Gives a slot to everything that the routine declares, in the order of the text.</summary>
    private void Lay(Proof routine)
    {
        var outermost = routine.Premises[^1].Premises.SelectMany(premise => premise.Premises.SelectMany(statement => statement.Premises).Prepend(premise)).ToHashSet();
        foreach (var proof in Below(routine, proof => proof.Judgment != DeltaJudgments.Expression))
        {
            foreach (var variable in proof.Detail as DeclaredVariable[] ?? (proof.Detail is DeclaredVariable one ? [one] : []))
            {
                frame.Add(variable, outermost.Contains(proof));
            }

            foreach (var bound in ComputedBounds(proof))
            {
                frame.Add(bound);
            }
        }
    }

    /// <summary>In a program that is run unchecked, what has no typing has no step either.</summary>
    private Instruction? Blocked(Proof proof)
    {
        var untyped = !program.HasErrors ? [] : Below(proof, premise => premise.Judgment != DeltaJudgments.Statements && premise.Judgment != DeltaJudgments.Block)
            .Where(part => part.Fault is not null || part.Rule is null || (part.Subject is DeltaExpression or DeltaType && (part.Type.HasError || part.Types.Head(part.Type) == Ty.Error))
                || part is { Subject: FunctionCall or ProcedureCall, Rule.Translation: null, Detail: null })
            .ToList();
        return untyped.Count == 0 ? null : Emit(
            new Stuck(untyped.Find(part => part.Fault is not null)?.Fault!.Diagnostic ?? new(Codes.Untyped, $"{Phrases.Quoted(untyped[^1].Subject)} cannot be run: it uses a declaration that has an error", untyped[^1].Subject.Span)),
            proof.Subject,
            null!);
    }

    private Instruction Statement(Proof proof, Instruction next)
    {
        var (subject, premises) = (proof.Subject, proof.Premises);
        return Head($"{subject}", subject).Blocked(proof) ?? proof.Rule!.Translation?.Invoke(this, proof, next) ?? subject switch
        {
            Assignment => Place(premises[0], place => Expression(premises[1], Emit(new Assign(place, frame.NaturalsPlan(premises[0].Type)), subject, next))),
            AllocStatement => Place(premises[0], place => Emit(new Allocate(place, frame.Plan(proof.Type)), subject, next)),
            FreeStatement free => Expression(premises[0], Emit(new Release(free.Pointer), subject, next)),
            ProcedureCall => Call(proof, next),
            IfStatement choice => Branches(proof, ("if", "elif"), (StepRules.IfTrue, StepRules.IfFalse), _ => next, choice.Else is null ? next : Statements(premises[^1], next)),
            WhileStatement => Branches(proof, ("while", ""), (StepRules.WhileTrue, StepRules.WhileFalse), start => start, next),
            ForStatement loop => Counted(proof, loop, next),

            // No type is in Iter, so no checked program can come here.
            ForInStatement => Emit(new Stuck(new(Codes.Untyped, "`for ... in` cannot be run: no type is in the class `Iter`")), subject, next),
            _ => Emit(new Conclude(StepRules.Skip), subject, next),
        };
    }

    private Instruction Counted(Proof proof, ForStatement loop, Instruction next)
    {
        var (first, later) = (new Turn(loop, frame[proof.Detail!], isFirst: true), new Turn(loop, frame[proof.Detail!], isFirst: false));
        Head($"next {loop.Variable}", loop).Emit(later, loop, next);
        first.Body = later.Body = Statements(proof.Premises[2], later);
        Head($"for {loop.Variable} := {loop.From} {(loop.Descends ? "downto" : "to")} {loop.To}", loop);
        return Expressions([proof.Premises[0], proof.Premises[1]], Emit(first, loop, next));
    }

    private Instruction Declaration(DeltaSyntax source, DeclaredVariable[] variables, Proof type, Proof? initial, Instruction next)
    {
        var bounds = BoundsIn(type);
        next = Emit(new Declare([.. variables.Select(variable => (variable.Name, frame[variable]))], frame.Plan(type.Type), [.. bounds.Select(bound => frame[bound])], initial is not null), source, next);
        return Expressions([.. bounds.Select(bound => bound.Typing!)], initial is null ? next : Expression(initial, next));
    }
}
