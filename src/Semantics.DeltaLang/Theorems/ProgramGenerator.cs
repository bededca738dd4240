namespace Semantics.DeltaLang;

/// <summary>Writes one random program that is well formed by construction. Each routine may call itself and those before it.</summary>
internal sealed partial class ProgramGenerator(RandomSource random, bool inDialect)
{
    private const string Row = "array 3 of int";
    private const string Generic = "array n of T";
    private const string Pair = "pair of (int, real)";
    private const string List = "list of int";
    private const string Cell = "pointer int";
    private const string Counts = "array[1..2] of nat";

    private const string Types = """
        enum colour = Red, Green, Blue
        tuple pair of A, B = first : A, second : B
        tuple node of A = elem : A, next : pointer node of A
        syn list of A = pointer node of A

        """;

    private static readonly string[] StrictTypes = ["int", "int", "int", "real", "bool", "char", "colour", Row, Pair, List, List, Cell];

    private readonly string[] types = inDialect ? [.. StrictTypes, "nat", "string", Counts] : StrictTypes;
    private readonly List<Routine> routines = [];
    private readonly List<Variable> scope = [];
    private readonly List<string> declarations = [];
    private readonly List<string> initialisations = [];
    private int names;

    public string Program(int size)
    {
        var count = size / 10;
        return Types + string.Concat(Enumerable.Range(0, count).Select(_ => Declare(NewRoutine(), 3))) + Declare(new("main", [], null), 1 + (size / 3));
    }

    private string Name(string prefix) => FormattableString.Invariant($"{prefix}{++names}");

    private string Pick(params string[] choices) => random.Pick(choices);

    private Routine NewRoutine()
    {
        var isFunction = random.OneIn(2);
        string[] parameterTypes = random.OneIn(3) ? ["T", Generic] : [.. Enumerable.Range(0, random.Next(3)).Select(_ => Pick(types))];
        Variable[] parameters = [.. parameterTypes.Select(type => new Variable(Name("a"), type, isFunction || type == "T" ? "in" : Pick("in", "out", "in/out")))];
        return new(Name(isFunction ? "f" : "p"), parameters, isFunction ? Pick([.. types, .. parameterTypes]) : null);
    }

    private string Declare(Routine routine, int length)
    {
        scope.Clear();
        declarations.Clear();
        initialisations.Clear();
        scope.AddRange(routine.IsGeneric ? [.. routine.Parameters, new("n", "int", "in")] : routine.Parameters);
        var isRecursive = random.OneIn(8);
        routines.AddRange(isRecursive ? [routine] : []);
        var body = Statements(length, 2) + (routine.Result is null ? "" : $"r := {Expression(routine.Result, 2)}\n");
        routines.AddRange(isRecursive ? [] : [routine]);

        var parameters = string.Join(", ", routine.Parameters.Select(parameter => $"{(routine.Result is null ? parameter.Mode + " " : "")}{parameter.Name} : {parameter.Type}"));
        var keyword = routine.Result is null ? "proc" : "fun";
        return $"{keyword} {routine.Name}({parameters}){(routine.Result is null ? "" : " ret r : " + routine.Result)}{(routine.IsGeneric && !inDialect ? " where T : Eq, Ord" : "")}\n"
            + $"{string.Concat(declarations)}{string.Concat(initialisations)}{body}end {keyword}\n";
    }

    /// <summary>A new local variable. Now and then it is left unassigned.</summary>
    private string NewVariable(string type)
    {
        var (name, index) = (Name("v"), Name("i"));
        var given = scope.Find(variable => variable.Type == "T")?.Name;
        declarations.Add($"var {name} : {type}\n");
        initialisations.Add(random.OneIn(40) ? "" : type switch
        {
            Row => $"for {index} := 0 to 2 do {name}[{index}] := {index} od\n",
            Counts => $"{name}[1] := 2; {name}[2] := 1\n",
            Generic => $"for {index} := n - 1 downto 0 do {name}[{index}] := {given} od\n",
            Pair => $"{name}.first := 1; {name}.second := 2\n",
            List => $"alloc({name}); {name}->elem := 1; {name}->next := {Pick("null", name)}\n",
            Cell => $"alloc({name}); *{name} := 2\n",
            _ => $"{name} := {(type == "T" ? given : Literal(type))}\n",
        });
        scope.Add(new(name, type, "in/out"));
        return name;
    }

    private string Statements(int length, int depth) => string.Concat(Enumerable.Range(0, 1 + random.Next(length)).Select(_ => Statement(depth) + "\n"));

    private string Statement(int depth)
    {
        var type = random.OneIn(2) && scope.Count > 0 ? random.Pick(scope).Type : Pick(types);
        switch (random.Next(depth == 0 ? 10 : inDialect ? 18 : 14))
        {
            case 0:
                return random.OneIn(4) ? "skip" : $"{Pick("alloc", "free")}({Place(Pick(List, Cell), isWritten: true)})";
            case 1 or 2 or 3 when routines.FindAll(routine => routine.Result is null) is [_, ..] procedures:
                return Call(random.Pick(procedures), 1);
            case 10 or 11:
                return $"if {Expression("bool", 2)} then\n{Body()}{(random.OneIn(3) ? $"elif {Expression("bool", 1)} then\n{Body()}" : "")}{(random.OneIn(2) ? "else\n" + Body() : "")}fi";
            case 12:
                var counter = NewVariable("int");
                return $"while {counter} < {Literal("int")} do\n{Body()}{counter} := {counter} + 1\nod";
            case 13:
                var (bounds, variable) = (Pick("int", "int", "char", "colour"), Name("i"));
                var head = $"for {variable} := {Expression(bounds, 0)} {Pick("to", "downto")} {Expression(bounds, 0)} do\n";
                scope.Add(new(variable, bounds, "in"));
                var body = Body();
                scope.RemoveAll(each => each.Name == variable);
                return head + body + "od";
            case 14:
                return $"if {Expression("bool", 1)} -> {Body()}{Pick("[] ", "")}{Pick("true", Expression("bool", 1))} -> {Body()}fi";
            case 15:
                var turns = NewVariable("int");
                return $"do {turns} < 4 -> {Body()}{turns} := {turns} + 1\nod";
            case 16:
                return $"print({Expression(type, 1)})";
            case 17:
                var array = Name("v");
                return $"var {array} : array[0..{Pick("1 * 2", "abs(2)", $"min({Expression("int", 0)}, 2)")}] of int := {Place(Row, isWritten: false)}";
            default:
                return $"{Place(type, isWritten: true)} := {Expression(type, 2)}";
        }

        string Body() => Statements(2, depth - 1);
    }

    private sealed record Variable(string Name, string Type, string Mode);

    private sealed record Routine(string Name, Variable[] Parameters, string? Result)
    {
        public bool IsGeneric => Parameters is [{ Type: "T" }, ..];
    }
}
