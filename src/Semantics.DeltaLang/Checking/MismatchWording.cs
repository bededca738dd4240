using static Semantics.DeltaLang.Phrases;

namespace Semantics.DeltaLang;

/// <summary>Says that an expression has the wrong type, and what could be done about it.</summary>
internal static class MismatchWording
{
    public static string Describe(Proof by, Proof expression, Ty expected, FormattableString role, bool isRead)
    {
        var (found, wanted) = (by.Types.Head(expression.Type), by.Types.Head(expected));
        var must = wanted is UnknownTy { IsNumeric: true } ? "a number" : Described(by.Types, expected);
        var actual = expression.Subject is NullLiteral ? "a pointer" : Described(by.Types, expression.Type);
        var hint = (found, wanted) switch
        {
            _ when DialectHint(found) + DialectHint(wanted) is { Length: > 0 } => DialectHint(found) is { Length: > 0 } first ? first : DialectHint(wanted),
            _ when !isRead && found.IsNumber && wanted.IsNumber => ": a variable that the procedure writes must have exactly the parameter's type",
            _ when found == Ty.Real && wanted.IsInteger => ": an `int` can be used as a `real`, but not the other way round",
            _ when found.Kind == TyKind.Variable || wanted.Kind == TyKind.Variable =>
                $": {Quoted(found.Kind == TyKind.Variable ? found : wanted)} is a type variable, which stands for whatever type the caller chooses",
            ({ Kind: TyKind.Array }, { Kind: TyKind.Array }) => ": the sizes and the type of the elements must be the same",
            ({ Kind: TyKind.Pointer }, not { Kind: TyKind.Pointer }) when expression.Subject is Place && by.Types.Head(found.Arguments[0]) == wanted =>
                $": for the value that it points to, write {Quoted(new Dereference((Place)expression.Subject))}",
            _ => "",
        };
        return $"{FormattableString.Invariant(role)} must be {must}, but {Quoted(expression.Subject)} is {actual}{hint}";
    }

    /// <summary>The type, and what it stands for if it is a synonym.</summary>
    public static string Described(TypeTable types, Ty type) => type.Known.IsSynonym ? $"{Quoted(type)} (that is, {Quoted(types.Head(type))})" : Quoted(type);

    /// <summary>In the strict language, <c>Int</c> is a type variable.</summary>
    public static string DialectHint(Ty type) =>
        type.Kind == TyKind.Variable && AyedTypeRules.BasicTypes.TryGetValue(type.Name, out var basic)
            ? $". Here `{type.Name}` is a type variable: " + OnlyInDialect("a basic type with a capital", basic == Ty.String ? null : $"write `{(basic == Ty.Nat ? Ty.Int : basic)}`")
            : "";
}
