using static Semantics.DeltaLang.Phrases;
using static Semantics.DeltaLang.RuleForm;

namespace Semantics.DeltaLang;

/// <summary>Type declarations, and the invariants of πT.</summary>
internal static class DeclarationRules
{
    private const string Fields = "fn1 : θ1, ..., fnm : θm";
    private const string FreeInFields = "FTV(θ1) ∪ ... ∪ FTV(θm)";

    public static IEnumerable<RuleForm> All =>
    [
        Declares(Rule("D-Enum").Where("every cni is new"), "enum tn = cn1, ..., cnm").For<EnumDeclaration>(Enumeration),
        Declares(Rule("D-Syn").If("πT ⊢t θ").Where("FTV(θ) = ∅"), "syn tn = θ").For<SynonymDeclaration>(Synonym, (_, type) => type.Parameters.Count == 0),
        Declares(Rule("D-SynOf").If("πT ⊢t θ").Where("FTV(θ) = {tv1, ..., tvl}"), "syn tn of tv1, ..., tvl = θ").For<SynonymDeclaration>(Synonym),
        Declares(Rule("D-Rec").If("πT ⊢t θi, unless θi is pointer tn").Where($"{FreeInFields} = ∅"), $"tuple tn = {Fields}")
            .For<TupleDeclaration>(RecursiveTuple, (_, type) => type.Parameters.Count == 0 && IsRecursive(type)),
        Declares(Rule("D-RecOf").If("πT ⊢t θi, unless θi is pointer tn of tv1, ..., tvl").Where($"{FreeInFields} = {{tv1, ..., tvl}}"), $"tuple tn of tv1, ..., tvl = {Fields}")
            .For<TupleDeclaration>(RecursiveTuple, (_, type) => IsRecursive(type)),
        Declares(Rule("D-Tuple").If("πT ⊢t θi").Where($"{FreeInFields} = ∅"), $"tuple tn = {Fields}").For<TupleDeclaration>((by, type) => Tuple(by, type, null), (_, type) => type.Parameters.Count == 0),
        Declares(Rule("D-TupleOf").If("πT ⊢t θi").Where($"{FreeInFields} = {{tv1, ..., tvl}}"), $"tuple tn of tv1, ..., tvl = {Fields}").For<TupleDeclaration>((by, type) => Tuple(by, type, null)),
    ];

    public static PointerType PointerToItself(TypeDeclaration tuple) => new(new NamedType(tuple.Name, [.. tuple.Parameters.Select(parameter => new NamedType(parameter, []))]));

    /// <summary>Reports each name that repeats an earlier one.</summary>
    public static bool AreDistinct(Proof by, IEnumerable<Identifier> names, string kind)
    {
        var seen = new HashSet<string>();
        var repeated = names.Where(name => !seen.Add(name.Text)).ToList();
        if (seen.Count > 1 && repeated.Count == 0)
        {
            by.Since($"{List(seen)} are distinct");
        }

        repeated.ForEach(name => by.Fail($"{name} is not repeated", Codes.Duplicate, $"the {kind} {Quoted(name)} is given twice", name));
        return repeated.Count == 0;
    }

    private static RuleForm Declares(RuleForm rule, string declaration) =>
        rule.Where(["tn ∉ πT", .. rule.Conditions]).Then(DeltaJudgments.TypeDeclaration, $"πT ⊢td {declaration} : πT ∪ {{tn}}");

    private static bool IsRecursive(TupleDeclaration tuple) => PointerToItself(tuple) is var self && tuple.Fields.Any(field => field.Type == self);

    private static void Enumeration(Proof by, EnumDeclaration declaration)
    {
        var definition = Begin(by, declaration);
        var type = by.Types.Defined(definition, []);
        for (var i = 0; i < declaration.Constants.Count; i++)
        {
            var constant = declaration.Constants[i];
            if (!by.Scope.Constants.TryAdd(constant.Text, (type, i)))
            {
                var owner = by.Scope.Constants[constant.Text].Type;
                by.Fail($"{constant} is new", Codes.Duplicate, $"the constant {Quoted(constant)} is already declared{(owner == Ty.Error ? "" : $" in {Quoted(owner)}")}: give it another name", constant);
                by.Scope.Constants[constant.Text] = (Ty.Error, 0);
            }
        }

        Finish(by, definition);
    }

    private static void Synonym(Proof by, SynonymDeclaration declaration)
    {
        var definition = Begin(by, declaration);
        definition.Parts = [by.Premise(DeltaJudgments.DeclarationType, declaration.Type).Type];
        UsesItsParameters(by, definition, [declaration.Type]);
        Finish(by, definition);
    }

    private static void RecursiveTuple(Proof by, TupleDeclaration declaration) => Tuple(by, declaration, PointerToItself(declaration));

    private static void Tuple(Proof by, TupleDeclaration declaration, PointerType? self)
    {
        var definition = Begin(by, declaration);
        var pointer = by.Types.Pointer(by.Types.Defined(definition, [.. definition.Parameters.Select(by.Types.Variable)]));
        AreDistinct(by, declaration.Fields.Select(field => field.Name), "field");
        definition.Parts = [.. declaration.Fields.Select(field => field.Type == self ? pointer : by.Premise(DeltaJudgments.DeclarationType, field.Type).Type)];
        for (var i = 0; i < declaration.Fields.Count; i++)
        {
            if (!definition.Fields.TryAdd(declaration.Fields[i].Name.Text, i))
            {
                definition.Parts[definition.Fields[declaration.Fields[i].Name.Text]] = Ty.Error;
            }
        }

        UsesItsParameters(by, definition, [.. declaration.Fields.Select(field => field.Type)]);
        Finish(by, definition);
    }

    private static TypeDefinition Begin(Proof by, TypeDeclaration declaration)
    {
        var earlier = by.Scope.Types.GetValueOrDefault(declaration.Name.Text);
        var definition = ReferenceEquals(earlier?.Declaration, declaration) && earlier.Parts.Length == 0 ? earlier : new(declaration, by.Scope.Types.Count);
        if (earlier is not null && earlier != definition)
        {
            by.Fail($"{declaration.Name} ∉ πT", Codes.Duplicate, $"the type {Quoted(declaration.Name)} is already declared{OnLine(earlier.Declaration.Span)}", declaration.Name);
            earlier.IsBroken = true;
        }

        by.Since($"{declaration.Name} ∉ πT");
        definition.IsBroken |= !AreDistinct(by, declaration.Parameters, "type parameter");
        return by.Scope.Defining = definition;
    }

    private static void Finish(Proof by, TypeDefinition definition)
    {
        by.Scope.Defining = null;
        by.Scope.Types.TryAdd(definition.Name, definition);
    }

    private static void UsesItsParameters(Proof by, TypeDefinition definition, DeltaType[] parts)
    {
        var used = parts.SelectMany(part => VariableUses.TypeVariablesIn(part, by.Scope)).DistinctBy(name => name.Text).ToList();
        var (usedNames, parameters) = (used.Select(name => name.Text).ToHashSet(), definition.Parameters.ToHashSet());
        FormattableString condition = $"{string.Join(" ∪ ", parts.Take(4).Select(part => $"FTV({part})"))}{(parts.Length > 4 ? " ∪ ..." : "")} = {Set(definition.Parameters)}";
        by.Since(condition);
        var unbound = used.FindAll(name => !parameters.Contains(name.Text));
        foreach (var name in unbound)
        {
            var advice = MismatchWording.DialectHint(by.Types.Variable(name.Text)) is { Length: > 0 } hint ? hint
                : by.Checker.Spelling.Suggest(name.Text, definition.Parameters.Concat(by.Scope.Types.Keys)) ?? $": write `{definition.Name} of {List([.. definition.Parameters, name.Text])}` before the `=`";
            by.Fail(condition, Codes.UnboundTypeVariable, $"{Quoted(name)} is neither a declared type nor a parameter of {Quoted(definition.Name)}{advice}", name);
        }

        // A misspelt parameter, or a type that was refused, also leaves one unused.
        var unused = definition.Declaration.Parameters.Where(parameter => !usedNames.Contains(parameter.Text)).ToList();
        foreach (var parameter in unbound.Count > 0 ? [] : unused)
        {
            var reason = by.Scope.IsTypeVariable(parameter.Text) ? "is not used in its definition: use it or remove it" : "must be a new name that starts with a capital";
            by.Fail(condition, Codes.UnusedTypeParameter, $"the parameter {Quoted(parameter)} of {Quoted(definition.Name)} {reason}", parameter);
        }

        definition.IsBroken |= unbound.Count + unused.Count > 0;
    }
}
