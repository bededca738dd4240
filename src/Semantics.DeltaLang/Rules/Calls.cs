using static Semantics.DeltaLang.Phrases;

namespace Semantics.DeltaLang;

/// <summary>A call that has been checked: whom it calls, and with which substitutions.</summary>
internal sealed record CheckedCall(Prototype Callee, Instantiation Instantiation);

/// <summary>What the rules for calling a function and a procedure have in common.</summary>
internal static class Calls
{
    public static void Check(Proof by, Identifier name, SyntaxList<DeltaExpression> written, bool isFunction)
    {
        var callee = (isFunction ? by.Scope.Functions : by.Scope.Procedures).GetValueOrDefault(name.Text);
        if (callee is null)
        {
            MissingRules.UnknownRoutine(by, name, isFunction);
        }
        else if (!callee.IsAmbiguous)
        {
            HasArity(by, callee, callee.Parameters.Length, written.Count);
        }

        Proof[] arguments = [.. written.Select(by.Expression)];
        if (callee is null or { IsAmbiguous: true } || by.Fault is not null)
        {
            return;
        }

        var solver = by.Checker.Solver;
        string[] sizes = [.. callee.Sizes.Select(size => size.Name.Text)];
        var instantiation = new Instantiation(callee.TypeVariables, [.. callee.TypeVariables.Select(solver.Unknown)], sizes, [.. sizes.Select(solver.UnknownSize)]);
        by.Detail = new CheckedCall(callee, instantiation);
        by.Since($"{callee} ∈ {(isFunction ? "πf" : "πp")}");

        // A value that may be converted says least about a type variable, so it is matched last and is the one blamed.
        foreach (var i in Enumerable.Range(0, arguments.Length).OrderBy(i => callee.Parameters[i] is { Type.Kind: TyKind.Variable, Mode: ParameterMode.In }))
        {
            Pass(by, arguments[i], callee, callee.Parameters[i], by.Types.Substitute(callee.Parameters[i].Type, instantiation));
        }

        var isSound = by.Fault is null && !arguments.Any(argument => argument.Type.HasError) && !callee.Parameters.Any(parameter => parameter.Type.HasError);
        by.Type = callee.Result is { } result && (isSound || !result.Type.IsGeneric) ? by.Types.Substitute(result.Type, instantiation) : Ty.Error;
        if (isSound && !instantiation.IsEmpty)
        {
            by.Since($"{instantiation}");
            var caller = by.Scope.Routine;
            callee.Classes.Subscribe((variable, needed) => Classes.Require(by, caller, instantiation.TypeOf(variable) ?? Ty.Error, needed, $"the `{variable}` of {Quoted(name)}", by.Subject));
        }
    }

    public static bool HasArity(Proof by, object callee, int wanted, int given)
    {
        if (wanted != given)
        {
            by.Fail($"{callee} has {Count(given, "parameter")}", Codes.ArgumentCount, $"{Quoted(callee)} takes {Count(wanted, "argument")}, but is given {Number(given)}", by.Subject);
        }

        return wanted == given;
    }

    private static void Pass(Proof by, Proof argument, Prototype callee, DeclaredVariable parameter, Ty type)
    {
        var isRead = parameter.Mode == ParameterMode.In;
        if (!isRead && (argument.Subject is not Place || (argument.Subject is NameExpression name && by.Scope.IsConstant(name.Name))))
        {
            var message = $"{Quoted(callee.Name)} writes to its `{Mode(parameter.Mode)}` parameter {Quoted(parameter.Name)}, so it needs a variable there, and {Quoted(argument.Subject)} is not one";
            by.Fail($"{argument.Subject} is a variable", Codes.NotAVariable, message, argument.Subject);
        }
        else
        {
            by.Use(argument, type, $"the argument for {new Shown(parameter.Name)} of {new Shown(callee.Name)}", isRead);
        }
    }
}
