using static Semantics.DeltaLang.Phrases;
using static Semantics.DeltaLang.RuleForm;

namespace Semantics.DeltaLang;

/// <summary>Variables, and access to pointers, tuples and arrays.</summary>
internal static class PlaceRules
{
    public static IEnumerable<RuleForm> All =>
    [
        Rule("E-Var").Where("(x, θ) ∈ πv").Types("x : θ").For(Variable("∈ πv"), Is((_, kind) => kind is VariableKind.Local or VariableKind.Loop)),
        Rule("E-Size").Where("sn ∈ πsn").Types("sn : int").For(Variable("∈ πsn"), Is((_, kind) => kind == VariableKind.Size)),
        Rule("E-FunVar").Where("a : θ is a parameter or the result of this function").Types("a : θ").For(Variable("is in the prototype"), Is((scope, _) => scope.Routine?.Declaration.Result is not null)),
        Rule("E-ProcVar").Where("a : θ is a parameter of this procedure").Types("a : θ").For(Variable("is in the prototype"), Is((_, _) => true)),

        Rule("E-Deref").If("π ⊢e v : pointer θ").Types("*v : θ").For<Dereference>((by, access) =>
            by.Type = Pointed(by, by.Expression(access.Pointer), "`*` and `->` need a pointer")),

        Rule("E-Field").If("π ⊢e v : tn of θ1, ..., θl").Where("(tn, {tv1, ..., tvl}, {..., fn : θ, ...}) ∈ πt").Types("v.fn : θ | [tv1 : θ1, ..., tvl : θl]").For<FieldAccess>(Field),

        Rule("E-Index").If("π ⊢e v : array s1, ..., sn of θ", "π ⊢e ei : int").Types("v[e1, ..., en] : θ").For<ElementAccess>(Element),
    ];

    public static Ty Pointed(Proof by, Proof pointer, string need)
    {
        var type = by.Inspect(pointer);
        if (type.Kind is not (TyKind.Pointer or TyKind.Error))
        {
            var advice = type.IsTuple && by.Subject is Dereference ? ": the fields of a tuple are reached with `.`" : "";
            by.Scope.Mistaken.Add(pointer.Subject);
            by.Fail($"{pointer.Subject} is a pointer", Codes.NotAPointer, $"{need}, but {Is(by, pointer)}{advice}", pointer.Subject);
        }

        return type.Kind == TyKind.Pointer ? type.Arguments[0] : Ty.Error;
    }

    public static void Element(Proof by, ElementAccess access) => Element(by, by.Expression(access.Array), access.Indices);

    public static void Element(Proof by, Proof array, IReadOnlyList<DeltaExpression> indices)
    {
        var type = by.Inspect(array);
        if (type.Kind == TyKind.Array && type.Extents.Length == indices.Count)
        {
            by.Type = type.Arguments[0];
            for (var i = 0; i < indices.Count; i++)
            {
                by.Expression(indices[i], type.Extents[i].Index, $"an index of {new Shown(array.Subject)}");
            }

            return;
        }

        if (type.Kind == TyKind.Array)
        {
            var advice = indices.Count < type.Extents.Length && by.Checker.Rules == RuleBook.Strict ? ". " + OnlyInDialect("`a[i][j]`", "write `a[i, j]`") : "";
            var message = $"{Is(by, array)}, so it takes {Count(type.Extents.Length, "index", "indices")}, but is given {Number(indices.Count)}{advice}";
            by.Fail($"{array.Subject} has {Count(indices.Count, "dimension")}", Codes.IndexCount, message, by.Subject);
        }
        else if (type != Ty.Error)
        {
            var advice = type.Kind == TyKind.Pointer && by.Types.Head(type.Arguments[0]).Kind == TyKind.Array ? $": write `(*{array.Subject})[...]`" : "";
            by.Scope.Mistaken.Add(array.Subject);
            by.Fail($"{array.Subject} is an array", Codes.NotAnArray, $"only an array has indices, but {Is(by, array)}{advice}", array.Subject);
        }

        foreach (var index in indices)
        {
            by.Expression(index);
        }
    }

    private static string Is(Proof by, Proof place) => $"{Quoted(place.Subject)} is {MismatchWording.Described(by.Types, place.Type)}";

    private static Func<Scope, NameExpression, bool> Is(Func<Scope, VariableKind, bool> test) =>
        (scope, name) => scope.Variables.TryGetValue(name.Name, out var variable) && test(scope, variable.Kind);

    private static Action<Proof, NameExpression> Variable(string whereabouts) => (by, name) =>
    {
        var variable = by.Scope.Variables[name.Name];
        (by.Type, by.Detail) = (variable.Type, variable);
        by.Since($"{(variable.Kind == VariableKind.Size ? name : (object)variable)} {whereabouts}");
    };

    private static void Field(Proof by, FieldAccess access)
    {
        var (tuple, field) = (by.Expression(access.Tuple), access.Field);
        var type = by.Inspect(tuple);
        if (type.IsTuple && type.Definition!.Fields.TryGetValue(field.Text, out var position))
        {
            by.Since($"{type.Definition} ∈ πt");
            (by.Type, by.Detail) = (by.Types.Instance(type.Definition.Parts[position], type), position);
        }
        else if (type.IsTuple)
        {
            var fields = type.Definition!.Fields.Keys;
            var advice = by.Checker.Spelling.Suggest(field.Text, fields) ?? $": its fields are {List(fields.Select(Quoted))}";
            by.Fail($"{field} is a field of {type.Name}", Codes.UnknownField, $"the tuple {Quoted(type.Name)} has no field {Quoted(field)}{advice}", field);
        }
        else if (type.Kind == TyKind.Pointer && by.Types.Head(type.Arguments[0]).IsTuple)
        {
            var message = $"{Quoted(access.Tuple)} is a pointer, so `.` does not apply to it: write {Quoted(access with { Tuple = new Dereference(access.Tuple) })}";
            by.Scope.Mistaken.Add(access.Tuple);
            by.Fail($"{access.Tuple} is a tuple", Codes.DotOnPointer, message, access);
        }
        else if (type != Ty.Error && (type.Kind != TyKind.Pointer || by.Types.Head(type.Arguments[0]) != Ty.Error))
        {
            by.Fail($"{access.Tuple} is a tuple", Codes.NotATuple, $"only a tuple has fields, but {Is(by, tuple)}", access.Tuple);
        }
    }
}
