namespace Semantics.DeltaLang;

[Flags]
internal enum Roles
{
    /// <summary>In <c>FV</c> alone.</summary>
    None = 0,

    /// <summary>In <c>RV</c>.</summary>
    Read = 1,

    /// <summary>In <c>AV</c>.</summary>
    Assigned = 2,

    /// <summary>Passed to a procedure whose modes are not known, or reached into in the wrong way.</summary>
    Unsure = 4,
}

/// <summary>One occurrence of a variable, with the outermost loop around it. One that a <c>for</c> binds is not free.</summary>
internal sealed record VariableUse(NameExpression Name, Roles Roles, bool IsFree, DeltaStatement? Loop);

/// <summary><c>FV</c>, <c>AV</c> and <c>RV</c> in one walk: every occurrence of a variable, in the order of evaluation.</summary>
internal sealed class VariableUses(Scope scope)
{
    private readonly List<VariableUse> uses = [];
    private readonly Dictionary<string, int> bound = [];
    private DeltaStatement? outermostLoop;

    /// <summary>The uses in an expression, taken as the target of an assignment is, or in statements.</summary>
    public static List<VariableUse> In(DeltaSyntax subject, Scope scope) => new VariableUses(scope).Visit(subject, Roles.Assigned).uses;

    /// <summary>The occurrences of type variables, whose names are <c>FTV</c>.</summary>
    public static IEnumerable<Identifier> TypeVariablesIn(DeltaType type, Scope scope) =>
        Parts(type).OfType<NamedType>().Where(named => named.Arguments.Count == 0 && scope.IsTypeVariable(named.Name.Text)).Select(named => named.Name);

    private static IEnumerable<DeltaType> Parts(DeltaType type)
    {
        var pending = new Stack<DeltaType>([type]);
        while (pending.TryPop(out var part))
        {
            yield return part;
            foreach (var inner in part switch { PointerType pointer => [pointer.Target], ArrayType array => [array.Element], _ => ((NamedType)part).Arguments.Reverse() })
            {
                pending.Push(inner);
            }
        }
    }

    private VariableUses Read(DeltaSyntax? subject) => subject is null ? this : Visit(subject, Roles.Read);

    private VariableUses Read(IEnumerable<DeltaSyntax> subjects) => subjects.Aggregate(this, (self, subject) => self.Read(subject));

    /// <summary>Only the variable at the root of a place takes <paramref name="roles"/>. Every other is read.</summary>
    private VariableUses Visit(DeltaSyntax subject, Roles roles) => !StackGuard.HasRoom ? Deep.Continue(Visit, subject, roles) : subject switch
    {
        Place when roles != Roles.Unsure && scope.Mistaken.Contains(subject) => Visit(subject, Roles.Unsure),
        NameExpression name => Add(name, roles),
        ElementAccess access => Read(access.Indices).Visit(access.Array, roles),
        FieldAccess access => Visit(access.Tuple, roles),
        Dereference access => Read(access.Pointer),
        FunctionCall call => Read(call.Arguments),
        UnaryExpression unary => Read(unary.Operand),
        BinaryExpression binary => Read(binary.Left).Read(binary.Right),
        Assignment assignment => Read(assignment.Value).Visit(assignment.Target, Roles.Assigned),
        AllocStatement alloc => Visit(alloc.Pointer, Roles.Assigned),
        FreeStatement free => Visit(free.Pointer, Roles.Assigned),
        ProcedureCall call => Arguments(call),
        Branch branch => Read(branch.Condition).Read(branch.Body),
        IfStatement choice => Read(choice.Branches).Read(choice.Else),
        GuardedIf choice => Read(choice.Branches),
        GuardedLoop loop => Repeated(loop, null, loop.Branches),
        WhileStatement loop => Repeated(loop, null, [loop.Condition, loop.Body]),
        ForStatement loop => Read(loop.From).Read(loop.To).Repeated(loop, loop.Variable.Text, [loop.Body]),
        ForInStatement loop => Read(loop.Source).Repeated(loop, loop.Variable.Text, [loop.Body]),
        VariableDeclaration declaration => Read(Parts(declaration.Type).OfType<ArrayType>().SelectMany(array => array.Dimensions)).Read(declaration.Initial),
        RangeDimension range => Read(range.Low).Read(range.High),
        SizeDimension size => Read(size.Size),
        StatementSequence sequence => Read(sequence.Statements),
        RoutineBlock block => Read(block.Variables).Read(block.Statements),
        _ => this,
    };

    private VariableUses Add(NameExpression name, Roles roles)
    {
        var isFree = bound.GetValueOrDefault(name.Name) == 0;
        if (!isFree || !scope.IsConstant(name.Name))
        {
            uses.Add(new(name, roles, isFree, outermostLoop));
        }

        return this;
    }

    private VariableUses Arguments(ProcedureCall call)
    {
        var callee = scope.Procedures.GetValueOrDefault(call.Name.Text);
        var parameters = callee is { IsAmbiguous: false } && callee.Declaration.Parameters.Count == call.Arguments.Count ? callee.Declaration.Parameters : null;
        for (var i = 0; i < call.Arguments.Count; i++)
        {
            Visit(call.Arguments[i], parameters?[i] switch
            {
                null when callee is null && AyedRules.IsBuiltIn(call.Name.Text, isFunction: false) => Roles.Read,
                null or { LacksMode: true } => Roles.Unsure,
                { Mode: ParameterMode.In } => Roles.Read,
                { Mode: ParameterMode.Out } => Roles.Assigned,
                _ => Roles.Read | Roles.Assigned,
            });
        }

        return this;
    }

    private VariableUses Repeated(DeltaStatement loop, string? variable, IEnumerable<DeltaSyntax> parts)
    {
        var outer = outermostLoop;
        outermostLoop ??= loop;
        bound[variable ?? ""] = bound.GetValueOrDefault(variable ?? "") + 1;
        Read(parts);
        bound[variable ?? ""]--;
        outermostLoop = outer;
        return this;
    }
}
