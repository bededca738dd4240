namespace Semantics.DeltaLang;

internal sealed partial class RoutineTranslator
{
    public Instruction Expressions(IReadOnlyList<Proof> proofs, Instruction next)
    {
        for (var i = proofs.Count - 1; i >= 0; i--)
        {
            next = Expression(proofs[i], next);
        }

        return next;
    }

    public Instruction Expression(Proof proof, Instruction next)
    {
        if (!StackGuard.HasRoom)
        {
            return Deep.Continue(Expression, proof, next);
        }

        var (subject, premises) = (proof.Subject, proof.Premises);
        if (proof.UsedAs is { } wanted && proof.Types.Head(wanted) == Ty.Real && proof.Types.Head(proof.Type).IsInteger)
        {
            next = Emit(new Widen(), subject, next);
        }

        return proof.Rule!.Translation?.Invoke(this, proof, next) ?? subject switch
        {
            NameExpression when proof.Detail is int ordinal => Emit(new Constant(new(frame.TagOf(proof.Type), ordinal)), subject, next),
            DeltaLang.Place => Read(proof, next),
            FunctionCall => Call(proof, next),
            UnaryExpression unary => Expression(premises[0], Emit(new Unary(unary.Operator == UnaryOperator.Not ? value => Value.Of(value.Bits == 0) : Arithmetic.Negate), subject, next)),
            BinaryExpression { Operator: var op } when op.IsLogical() => Expression(premises[0], Emit(new ShortCircuit(op == BinaryOperator.Or, next), subject, Expression(premises[1], next))),
            BinaryExpression { Operator: var op } => Expressions(premises, Emit(op.IsArithmetic() ? new Calculate(op) : new Compare(op), subject, next)),
            _ => Emit(new Constant(Literal(subject)), subject, next),
        };
    }

    private static Value Literal(DeltaSyntax literal) => literal switch
    {
        IntegerLiteral integer => Value.Of(integer.Value),
        RealLiteral real => Value.Of(real.Value),
        BooleanLiteral truth => Value.Of(truth.Value),
        CharacterLiteral character => new(Tag.Character, character.Value.Value),
        InfinityLiteral => new(Tag.Infinity, 1),
        _ => new(Tag.Null),
    };

    private Instruction Read(Proof proof, Instruction next) =>
        Place(proof, place => Emit(place is { IsWholeVariable: true, IsReference: false } ? new ReadVariable(place) : new Read(place), proof.Subject, next));

    /// <summary>Computes the operands of a place, and goes on with what <paramref name="use"/> makes of its plan.</summary>
    private Instruction Place(Proof proof, Func<PlacePlan, Instruction> use)
    {
        var (selectors, operands) = (new Stack<Selector>(), new Stack<Proof>());
        for (; proof.Subject is ElementAccess or FieldAccess; proof = proof.Premises[0])
        {
            // The dialect may have regrouped the indices.
            var written = proof.Subject is ElementAccess ? new ElementAccess((Place)proof.Premises[0].Subject, [.. proof.Premises.Skip(1).Select(index => (DeltaExpression)index.Subject)]) { Span = proof.Subject.Span } : (Place)proof.Subject;
            selectors.Push(new(written, proof.Detail as int? ?? -1));
            foreach (var index in proof.Premises.Skip(1).Reverse())
            {
                operands.Push(index);
            }
        }

        var variable = proof.Detail as DeclaredVariable;
        var next = use(new((Place)proof.Subject, variable is null ? -1 : frame[variable], variable is { Mode: not ParameterMode.In }, [.. selectors]));
        return Expressions(variable is null ? [proof.Premises[0], .. operands] : [.. operands], next);
    }

    private Instruction Call(Proof proof, Instruction next)
    {
        var (callee, instantiation) = (CheckedCall)proof.Detail!;
        var (arguments, parameters) = (proof.Premises, callee.Parameters);
        var written = arguments.Where((_, i) => parameters[i].Mode != ParameterMode.In).Select(RootVariable).OfType<DeclaredVariable>().ToHashSet();
        ShapePlan?[] valueShapes = [.. arguments.Select((argument, i) => parameters[i].Mode == ParameterMode.In ? frame.NaturalsPlan(argument.UsedAs!) : null)];
        var call = new Call(program.CodeOf(callee.Declaration), valueShapes, [.. instantiation.Sizes.Select(frame.Plan)], [.. instantiation.Types.Select(frame.Plan)])
        {
            Delegated = [.. written.Where(variable => variable.Mode == ParameterMode.Out).Select(variable => frame[variable])],
            LendsArguments = !program.HasErrors && (callee.Result is not null || arguments.Where((_, i) => parameters[i].Mode == ParameterMode.In).All(argument =>
                frame.Plan(argument.Type).IsScalar || (RootVariable(argument) is DeclaredVariable { Mode: ParameterMode.In } variable && !written.Contains(variable)))),
        };
        next = Emit(call, proof.Subject, next);
        for (var i = arguments.Count - 1; i >= 0; i--)
        {
            var (argument, mode, after) = (arguments[i], parameters[i].Mode, next);
            next = mode == ParameterMode.In ? Expression(argument, next) : Place(argument, place => Emit(new Refer(place, frame.NaturalsPlan(argument.Type), mode), argument.Subject, after));
        }

        return next;
    }

    private static object? RootVariable(Proof place)
    {
        while (place.Subject is ElementAccess or FieldAccess)
        {
            place = place.Premises[0];
        }

        return place.Detail;
    }
}
