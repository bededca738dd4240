namespace Semantics.DeltaLang;

internal sealed partial class ProgramGenerator
{
    /// <summary>The parts that each type has. <c>@</c> stands for the whole and <c>#</c> for an index.</summary>
    private static readonly (string Whole, string Access, string Part)[] Parts =
    [
        (Row, "@[#]", "int"), (Generic, "@[#]", "T"), (Counts, "@[1 + #]", "nat"), (Pair, "@.first", "int"), (Pair, "@.second", "real"),
        (List, "@->elem", "int"), (List, "(*@).next", List), (List, "@->next->elem", "int"), (Cell, "(*@)", "int"),
    ];

    private static string Instance(string type) => type switch { "T" => "int", Generic => Row, _ => type };

    private string Literal(string type) => type switch
    {
        "real" => Pick("0.5", "2.0", "3"),
        "bool" => Pick("true", "false"),
        "char" => Pick("'a'", "'c'", "'<'", @"'\\'"),
        "colour" => Pick("Red", "Green", "Blue"),
        "string" => Pick("\"\"", "\"text\""),
        List or Cell => "null",
        _ => random.OneIn(25) ? Pick("inf", "inf", "10000000000000000000") : Pick("0", "1", "1", "2", "2", "3", "5"),
    };

    /// <summary>A place that may be written, or else one that may be read. An <c>in/out</c> argument needs both.</summary>
    private string Place(string type, bool isWritten, bool isAlsoRead = false)
    {
        var places = (
            from variable in scope
            from part in Parts.Prepend((Whole: variable.Type, Access: "@", Part: variable.Type))
            let isInHeap = variable.Type is List or Cell && part.Access != "@"
            where part.Whole == variable.Type && part.Part == type
                && (variable.Mode != "in" || !isWritten || isInHeap) && (variable.Mode != "out" || (isWritten && !isAlsoRead && !isInHeap))
            select part.Access.Replace("@", variable.Name)).ToList();
        return places.Count == 0 || random.OneIn(8) ? NewVariable(type) : random.Pick(places).Replace("#", random.OneIn(8) ? NewVariable("int") : Pick("0", "1"));
    }

    private string Call(Routine routine, int depth) =>
        $"{routine.Name}({string.Join(", ", routine.Parameters.Select(parameter =>
            parameter.Mode == "in" ? Expression(Instance(parameter.Type), depth) : Place(Instance(parameter.Type), isWritten: true, isAlsoRead: parameter.Mode != "out")))})";

    private string Expression(string type, int depth)
    {
        if (depth > 0 && random.OneIn(2) && routines.FindAll(routine => routine.Result is { } result && Instance(result) == type) is [_, ..] functions)
        {
            return Call(random.Pick(functions), depth - 1);
        }

        return (type, depth == 0 ? random.Next(2) : random.Next(6)) switch
        {
            (not (Row or Generic or Pair or Counts or "T"), 0) when type is not (List or Cell) || random.OneIn(3) => Literal(type),
            ("int" or "real" or "nat", 2 or 3 or 4) => $"({Operand(type)} {Pick("+", "+", "-", "*", "/", "%")} {Operand(type)})",
            ("int" or "real", 5) => inDialect ? Pick($"abs({Operand(type)})", $"max({Operand(type)}, {Operand(type)})") : $"-{Operand(type)}",
            ("bool", 2 or 3) when Pick("int", "real", "char", "colour", scope.Exists(variable => variable.Type == "T") ? "T" : "int") is var ordered =>
                $"({Operand(ordered)} {Pick("<", "<=", ">", ">=")} {Operand(ordered)})",
            ("bool", 4) when Pick("int", "real", Row, List, "colour") is var compared => $"({Operand(compared)} {Pick("==", "!=")} {Operand(compared)})",
            ("bool", 5) => $"({Pick("", "!")}{Operand(type)} {Pick("&&", "||")} {Operand(type)})",
            _ => Place(type, isWritten: false),
        };

        string Operand(string wanted) => Expression(wanted == "real" && random.OneIn(3) ? "int" : wanted, depth - 1);
    }
}
