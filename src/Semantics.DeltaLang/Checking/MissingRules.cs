using static Semantics.DeltaLang.Phrases;

namespace Semantics.DeltaLang;

/// <summary>Says why no rule is about a subject: it has a name that nothing declares, or a form that only the dialect has.</summary>
internal static class MissingRules
{
    public static void Explain(Proof by)
    {
        switch (by.Subject)
        {
            case NamedType type:
                UnknownType(by, type);
                break;
            case NameExpression name when !by.Scope.Unreadable.Contains(name.Name):
                UnknownVariable(by, name);
                break;
            case SizeDimension { Size: NameExpression name } when by.Judgment == DeltaJudgments.DeclarationSize:
                by.Fail($"{name} is a numeral", Codes.Size, $"in a type declaration a size must be a number, and {Quoted(name)} is not one", name);
                break;
            case SizeDimension size:
                InDialect(by, "a size that is an expression", "write a number or a size variable");
                by.Detail = Mentioned(by, size.Size);
                break;
            case RangeDimension range:
                InDialect(by, "`array[low..high]`", "write `array n of T`, whose indices go from 0 to n - 1");
                by.Detail = Mentioned(by, range.Low).And(Mentioned(by, range.High));
                break;
            case StringLiteral:
                InDialect(by, "a string", null);
                break;
            case GuardedIf choice:
                InDialect(by, "`if B -> ...`", "write `if B then ... elif ... fi`");
                StatementRules.Branches(by, choice.Branches);
                break;
            case GuardedLoop loop:
                InDialect(by, "`do B -> ... od`", "write `while B do ... od`");
                StatementRules.Branches(by, loop.Branches);
                break;
            case VariableDeclaration declaration:
                InDialect(by, declaration.Initial is null ? "a `var` after a statement" : "a `var` with an initial value", "declare every variable first, and assign it afterwards");
                by.Premise(DeltaJudgments.Variables, declaration with { Initial = null });
                break;
        }
    }

    public static void UnknownRoutine(Proof by, Identifier name, bool wantsFunction)
    {
        var (scope, text) = (by.Scope, name.Text);
        var (own, other) = wantsFunction ? (scope.Functions, scope.Procedures) : (scope.Procedures, scope.Functions);
        var kind = wantsFunction ? "function" : "procedure";
        var later = scope.Everything[text].OfType<RoutineDeclaration>().FirstOrDefault(routine => routine.Result is not null == wantsFunction);
        var (code, message) = true switch
        {
            _ when later is not null => (Codes.DeclaredLater, $"the {kind} {Quoted(text)} is declared later{OnLine(later.Span)}. {OnlyInDialect("Using it before that", "move it up")}"),
            _ when other.ContainsKey(text) => (Codes.UnknownRoutine, wantsFunction
                ? $"{Quoted(text)} is a procedure, so it has no value: call it as a statement of its own"
                : $"{Quoted(text)} is a function, so a call to it is not a statement: assign its result to a variable"),
            _ when AyedRules.IsBuiltIn(text, wantsFunction) => (Codes.UnknownRoutine, OnlyInDialect($"a built-in `{text}`", $"declare your own {kind}")),
            _ when AyedRules.IsBuiltIn(text, !wantsFunction) => (Codes.UnknownRoutine, $"`{text}` is not a {kind}"),
            _ when scope.Variables.ContainsKey(text) => (Codes.UnknownRoutine, $"{Quoted(text)} is a variable, not a {kind}. The elements of an array are written `{Cut(text, 60)}[i]`"),
            _ => (Codes.UnknownRoutine, $"the {kind} {Quoted(text)} is not declared{by.Checker.Spelling.Suggest(text, own.Keys) ?? ": a helper must be written out in the program"}"),
        };
        if (!scope.Unreadable.Contains(text))
        {
            by.Fail($"{name} ∈ {(wantsFunction ? "πf" : "πp")}", code, message, name, text);
        }
    }

    private static void InDialect(Proof by, string form, string? instead) => by.Fail($"the dialect", Codes.DialectForm, OnlyInDialect(form, instead), by.Subject, form);

    /// <summary>Takes the new names of a refused bound for size variables, so that their uses are not reported too.</summary>
    private static Introduced Mentioned(Proof by, DeltaExpression bound) =>
        VariableUses.In(bound, by.Scope).Select(use => use.Name.Name)
            .Where(name => by.Scope.Routine?.Declaration.Parameters.All(parameter => parameter.Name.Text != name) != false)
            .Aggregate(Introduced.None, (all, name) => all.WithSize(name));

    private static void UnknownVariable(Proof by, NameExpression name)
    {
        var scope = by.Scope;
        var advice = scope.Functions.ContainsKey(name.Name) && scope.Routine is { Result: { } result } routine && routine.Name == name.Name
            ? $": it is the name of the function, whose result is {Quoted(result.Name)}"
            : by.Checker.Spelling.Suggest(name.Name, scope.Variables.Keys.Concat(scope.Constants.Keys).Concat(["true", "false", "null", "inf"]))
                ?? (scope.Functions.ContainsKey(name.Name) ? $": to call the function, write `{Cut(name.Name, 60)}(...)`" : $": declare it with `var {Cut(name.Name, 60)} : ...`");
        by.Fail($"{name} is in scope", Codes.UnknownVariable, $"the variable {Quoted(name)} is not declared{advice}", name, name.Name);
    }

    private static void UnknownType(Proof by, NamedType type)
    {
        var (scope, name) = (by.Scope, type.Name.Text);
        var later = scope.Everything[name].OfType<TypeDeclaration>().FirstOrDefault();
        var (code, message) = true switch
        {
            _ when scope.Defining is { Declaration: TupleDeclaration } tuple && tuple.Name == name =>
                (Codes.RecursiveType, $"a tuple can mention itself only in a field of exactly the type {Quoted(DeclarationRules.PointerToItself(tuple.Declaration))}"),
            _ when scope.Defining?.Name == name => (Codes.RecursiveType, $"the synonym {Quoted(name)} is defined by itself: only a tuple can be recursive, through a pointer"),
            _ when later is not null => (Codes.DeclaredLater, $"the type {Quoted(name)} is declared later{OnLine(later.Span)}. {OnlyInDialect("Using it before that", "move it up")}"),
            _ when scope.BasicType(name) is not null || scope.IsTypeVariable(name) =>
                (Codes.TypeArity, $"{Quoted(name)} is not a declared type with parameters, so `of` cannot follow it{by.Checker.Spelling.Suggest(name, scope.Types.Keys)}"),
            _ when AyedTypeRules.BasicTypes.ContainsKey(name) => (Codes.DialectForm, OnlyInDialect($"the type `{name}`", name == "nat" ? "write `int`" : null)),
            _ => (Codes.UnknownType, $"the type {Quoted(name)} is not declared"
                + (by.Checker.Spelling.Suggest(name, scope.Types.Keys.Concat(by.Checker.Rules.BasicTypes.Keys.Where(basic => char.IsLower(basic[0])))) ?? ". A type variable would start with a capital")),
        };
        if (!scope.Unreadable.Contains(name))
        {
            by.Fail($"{name} ∈ πT", code, message, type.Name, name);
        }

        // The variables among its arguments are still introduced.
        by.Detail = Introduced.By([.. type.Arguments.Select(argument => by.Premise(by.Judgment, argument))]);
    }
}
