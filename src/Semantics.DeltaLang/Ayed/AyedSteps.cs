using static Semantics.DeltaLang.RuleForm;

namespace Semantics.DeltaLang;

/// <summary>The step rules that the dialect adds, and the instructions for what its own typing rules accept.</summary>
internal static class AyedSteps
{
    private static readonly RuleForm GuardTrue = Rule("R-GuardTrue").Where("e1 ⇓ true").Steps("⟨if e1 -> sb1 [] G fi; k, σ⟩ → ⟨sb1; k, σ⟩");
    private static readonly RuleForm GuardFalse = Rule("R-GuardFalse").Where("e1 ⇓ false").Steps("⟨if e1 -> sb1 [] G fi; k, σ⟩ → ⟨if G fi; k, σ⟩");
    private static readonly RuleForm DoTrue = Rule("R-DoTrue").Where("ei is the first guard not yet tried", "ei ⇓ true").Steps("⟨do G od; k, σ⟩ → ⟨sbi; do G od; k, σ⟩");
    private static readonly RuleForm DoFalse = Rule("R-DoFalse").Where("ei is the first guard not yet tried", "ei ⇓ false").Steps("⟨do G od; k, σ⟩ → ⟨the next guard, or k after the last, σ⟩");
    private static readonly RuleForm Prints = Rule("R-Print").Where("ei ⇓ wi", "w1 ... wn is written as a line").Steps("⟨print(e1, ..., en); k, σ⟩ → ⟨k, σ⟩");
    private static readonly RuleForm Bounds = Rule("R-Bounds").Where("the argument for a has the bounds of θ").Steps("⟨a : θ; k, σ⟩ → ⟨k, σ⟩");

    public static IEnumerable<RuleForm> Rules => [GuardTrue, GuardFalse, DoTrue, DoFalse, Prints, Bounds];

    public static Instruction Variables(RoutineTranslator to, Proof statement, Instruction next) => to.Variables(statement.Premises[0], next);

    public static Instruction Choice(RoutineTranslator to, Proof choice, Instruction next) =>
        to.Branches(choice, ("if", "[]"), (GuardTrue, GuardFalse), _ => next, to.Emit(new Stuck(new(Codes.NoGuardHolds, "no guard of this `if` is true: add one for the remaining case, with `skip` if there is nothing to do")), choice.Subject, next));

    public static Instruction Loop(RoutineTranslator to, Proof loop, Instruction next) => to.Branches(loop, ("do", "[]"), (DoTrue, DoFalse), start => start, next);

    public static Instruction Print(RoutineTranslator to, Proof call, Instruction next) => to.Expressions(call.Premises, to.Emit(new WriteLine(call.Premises.Count), call.Subject, next));

    public static Instruction Text(RoutineTranslator to, Proof literal, Instruction next) => to.Emit(new Constant(new(((StringLiteral)literal.Subject).Value)), literal.Subject, next);

    public static Instruction Extreme(RoutineTranslator to, Proof call, Instruction next) =>
        to.Expressions(call.Premises, to.Emit(new Choose(((FunctionCall)call.Subject).Name.Text == "max" ? 1 : -1), call.Subject, next));

    public static Instruction Absolute(RoutineTranslator to, Proof call, Instruction next) =>
        to.Expressions(call.Premises, to.Emit(new Unary(value => (value.IsReal ? value.Real < 0 : value.HasNegative) ? Arithmetic.Negate(value) : value), call.Subject, next));

    /// <summary>Where bounds are computed, the checker cannot tell that an argument has those of its parameter.</summary>
    public static Instruction CheckBounds(RoutineTranslator to, Proof routine, bool hasComputedBounds, Instruction next)
    {
        var parameters = ((Prototype)routine.Detail!).Parameters;
        for (var i = parameters.Length - 1; hasComputedBounds && i >= 0; i--)
        {
            var (type, written) = (routine.Premises[i], ((RoutineDeclaration)routine.Subject).Parameters[i]);
            var bounds = RoutineTranslator.BoundsIn(type);
            if (bounds.Count > 0 || type.Types.Head(type.Type) is { Kind: TyKind.Array } or { IsTuple: true })
            {
                var check = new RequireBounds(i, to.Frame.Plan(type.Type), [.. bounds.Select(bound => to.Frame[bound])]);
                next = to.Head($"{written}", written).Expressions([.. bounds.Select(bound => bound.Typing!)], to.Emit(check, written.Name, next));
            }
        }

        return next;
    }

    private sealed class Choose(int sign) : Instruction
    {
        public override RuleForm? Execute(Machine machine)
        {
            var pair = machine.Take(2);
            machine.Push(sign * Arithmetic.Compare(pair[1], pair[0]) > 0 ? pair[1] : pair[0]);
            return null;
        }
    }

    private sealed class WriteLine(int count) : Instruction
    {
        public override RuleForm? Execute(Machine machine)
        {
            var values = machine.Take(count);
            if (machine.Print is not null || machine.Changes is not null)
            {
                var line = machine.Print is null ? new ValuePrinter(200) : new(int.MaxValue);
                for (var i = 0; i < count; i++)
                {
                    line.Add(i > 0 ? " " : "");
                    _ = values[i].Kind is string text ? line.Add(text) : values[i].Kind == Tag.Character ? line.Add(char.ConvertFromUtf32((int)values[i].Bits)) : line.Add(values[i]);
                }

                var printed = line.ToString();
                machine.Spend(100.0 * printed.Length);
                machine.Print?.Invoke(printed);
                machine.Changes?.Add($"prints {Constants.Quoted(printed, '"')}");
            }

            return Prints;
        }
    }

    private sealed class RequireBounds(int slot, ShapePlan type, int[] boundSlots) : Instruction
    {
        public override RuleForm? Execute(Machine machine)
        {
            var bounds = machine.Take(boundSlots.Length);
            var (argument, wanted) = (machine.Local(slot).Kind, type.MakeWith(machine, boundSlots, bounds));
            if (((argument as Reference)?.Shape ?? (argument as Cells)?.Shape) is { } given && !wanted.HasBoundsOf(given))
            {
                throw machine.Error(Codes.BoundsDiffer, $"the bounds differ: {Phrases.Quoted(Source)} is {Phrases.Quoted(wanted)}, and is given {Phrases.Quoted(given)}");
            }

            machine.SetLocals(boundSlots, bounds);
            machine.Changes?.Add(wanted.ToString());
            return Bounds;
        }
    }
}
