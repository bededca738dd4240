using static Semantics.DeltaLang.Phrases;

namespace Semantics.DeltaLang;

/// <summary>Which types satisfy <c>Eq</c>, <c>Ord</c> and <c>Iter</c>.</summary>
internal static class Classes
{
    public static void Require(Proof by, Ty type, TypeClass needed, string user, DeltaSyntax at) => Require(by, by.Scope.Routine, type, needed, user, at);

    /// <summary>Checks the class once the type is known. <paramref name="routine"/> is the one whose type variables it may mention.</summary>
    public static void Require(Proof by, Prototype? routine, Ty type, TypeClass needed, string user, DeltaSyntax at)
    {
        if (needed == TypeClass.Iter && routine?.TypeVariables.FirstOrDefault(variable => routine.Classes.Has(variable, needed)) is { } iterable)
        {
            // Where nothing else decides the type, as for `null`, this is the one choice that will do.
            by.Checker.BeforeSettling(() => _ = by.Types.Head(type) is UnknownTy { IsNumeric: false } && by.Checker.Solver.Equivalent(type, by.Types.Variable(iterable)));
        }

        by.Checker.AfterSettling(() => Check(by, routine, type, needed, user, at));
    }

    private static void Check(Proof by, Prototype? routine, Ty type, TypeClass needed, string user, DeltaSyntax at)
    {
        var head = by.Types.Head(type);
        if (head.Kind == TyKind.Variable && routine is { Classes.IsInferred: true })
        {
            routine.Classes.Add(head.Name, needed);
        }

        var holds = head.Kind switch
        {
            TyKind.Basic => needed != TypeClass.Iter,
            TyKind.Pointer or TyKind.Array => needed == TypeClass.Eq,
            TyKind.Variable => routine?.Classes.Has(head.Name, needed) == true,
            TyKind.Defined => head.IsEnumeration && needed != TypeClass.Iter,
            _ => true,
        };
        if (holds)
        {
            by.Since($"{type} satisfies {needed}");
            return;
        }

        var advice = head switch
        {
            _ when MismatchWording.DialectHint(head) is { Length: > 0 } hint => hint,
            { Kind: TyKind.Variable } => ". " + OnlyInDialect("Leaving the constraint out", $"add `where {head.Name} : {needed}` after the prototype"),
            _ when needed == TypeClass.Iter => head.Kind == TyKind.Array ? ": go over the indices with `for i := ... to ...`" : ": only a type variable can be in it",
            { IsTuple: true } => ": compare tuples field by field",
            _ => $": {(head.Kind == TyKind.Array ? "arrays" : "pointers")} have `==` and `!=`, but no order",
        };
        var message = $"{user} needs a type of the class `{needed}`, and {MismatchWording.Described(by.Types, type)} is not in it{advice}";
        by.Fail($"{type} satisfies {needed}", Codes.MissingClass, message, at, head.Kind == TyKind.Variable ? (head, needed) : null);
    }
}
