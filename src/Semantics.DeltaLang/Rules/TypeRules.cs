using static Semantics.DeltaLang.Phrases;
using static Semantics.DeltaLang.RuleForm;

namespace Semantics.DeltaLang;

/// <summary>One of the three places where a type is written, with its two judgments and how they are set on paper.</summary>
internal sealed record TypePlace(string Prefix, Judgment Types, Judgment Sizes, string TypeContext, string SizeContext)
{
    public static TypePlace Declaration { get; } = new("DT", DeltaJudgments.DeclarationType, DeltaJudgments.DeclarationSize, "πT ", "");

    public static TypePlace Prototype { get; } = new("PT", DeltaJudgments.PrototypeType, DeltaJudgments.PrototypeSize, "πT ", "");

    public static TypePlace Block { get; } = new("BT", DeltaJudgments.BlockType, DeltaJudgments.BlockSize, "πT, πsn, πtv ", "πsn ");

    public static TypePlace[] All { get; } = [Declaration, Prototype, Block];

    public RuleForm Rule(string name) => RuleForm.Rule($"{Prefix}-{name}");

    public string Type(string type, string introduced = "∅, ∅") => $"{TypeContext}⊢t {type}{(this == Prototype ? " : " + introduced : "")}";

    public string Size(string size, string introduced = "∅") => $"{SizeContext}⊢s {size}{(this == Prototype ? " : " + introduced : "")}";
}

/// <summary>Well-formed types. The three judgments differ only in their type variables and size variables.</summary>
internal static class TypeRules
{
    private static readonly TypePlace InDeclaration = TypePlace.Declaration;
    private static readonly TypePlace InPrototype = TypePlace.Prototype;
    private static readonly TypePlace InBlock = TypePlace.Block;

    public static IEnumerable<RuleForm> All =>
    [
        .. Shared(InDeclaration),
        Rule("DT-Var").Then(InDeclaration.Types, InDeclaration.Type("tv")).For<NamedType>((by, type) => by.Type = by.Types.Variable(type.Name.Text), IsVariable),

        .. Shared(InPrototype),
        Rule("PT-Var").Then(InPrototype.Types, InPrototype.Type("tv", "∅, {tv}"))
            .For<NamedType>((by, type) => (by.Type, by.Detail) = (by.Types.Variable(type.Name.Text), Introduced.None.WithTypeVariable(type.Name.Text)), IsVariable),
        Rule("PT-SizeVar").Then(InPrototype.Sizes, InPrototype.Size("sn", "{sn}"))
            .For<SizeDimension>((by, size) => (by.Extent, by.Detail) = (Extent.OfSize(by.Types.Size(NameOf(size))), Introduced.None.WithSize(NameOf(size))), IsName),

        .. Shared(InBlock),
        Rule("BT-Var").Where("tv ∈ πtv").Then(InBlock.Types, InBlock.Type("tv")).For<NamedType>(KnownVariable, IsVariable),
        Rule("BT-SizeVar").Where("sn ∈ πsn").Then(InBlock.Sizes, InBlock.Size("sn")).For<SizeDimension>(KnownSize, IsName),
    ];

    public static TypingRule Basic(TypePlace place, string names) =>
        place.Rule("Basic").Where($"θ ∈ {{{names}}}").Then(place.Types, place.Type("θ"))
            .For<NamedType>((by, type) => by.Type = by.Scope.BasicType(type.Name.Text)!, (scope, type) => type.Arguments.Count == 0 && scope.BasicType(type.Name.Text) is not null);

    private static IEnumerable<RuleForm> Shared(TypePlace place)
    {
        var (arguments, union) = (place.Type("θi", "πsn_i, πtv_i"), "∪ πsn_i, ∪ πtv_i");
        return
        [
            Basic(place, "int, real, bool, char"),
            place.Rule("Pointer").If(place.Type("θ", "πsn, πtv")).Then(place.Types, place.Type("pointer θ", "πsn, πtv")).For<PointerType>((by, type) =>
            {
                var target = by.Premise(place.Types, type.Target);
                (by.Type, by.Detail) = (by.Types.Pointer(target.Type), target.Detail);
            }),
            place.Rule("Array").If(place.Size("si", "πsn_i"), place.Type("θ", "πsn, πtv")).Then(place.Types, place.Type("array s1, ..., sn of θ", "πsn ∪ πsn_i, πtv")).For<ArrayType>((by, type) =>
            {
                Extent?[] extents = [.. type.Dimensions.Select(size => by.Premise(place.Sizes, size).Extent)];
                var element = by.Premise(place.Types, type.Element).Type;
                (by.Type, by.Detail) = (extents.Contains(null) ? Ty.Error : by.Types.Array(extents!, element), Introduced.By(by.Premises));
            }),
            place.Rule("Enum").Where("(tn, {cn1, ..., cnm}) ∈ πe").Then(place.Types, place.Type("tn")).For(Defined("πe"), Is<EnumDeclaration>(withParameters: false)),
            place.Rule("Syn").Where("(tn, ∅, θ) ∈ πs").Then(place.Types, place.Type("tn")).For(Defined("πs"), Is<SynonymDeclaration>(withParameters: false)),
            place.Rule("Tuple").Where("(tn, ∅, FD) ∈ πt").Then(place.Types, place.Type("tn")).For(Defined("πt"), Is<TupleDeclaration>(withParameters: false)),
            place.Rule("SynOf").If(arguments).Where("(tn, {tv1, ..., tvn}, θ) ∈ πs").Then(place.Types, place.Type("tn of θ1, ..., θn", union)).For(Defined("πs"), Is<SynonymDeclaration>(withParameters: true)),
            place.Rule("TupleOf").If(arguments).Where("(tn, {tv1, ..., tvn}, FD) ∈ πt").Then(place.Types, place.Type("tn of θ1, ..., θn", union)).For(Defined("πt"), Is<TupleDeclaration>(withParameters: true)),
            place.Rule("Size").Where("s is a numeral").Then(place.Sizes, place.Size("s"))
                .For<SizeDimension>((by, size) => by.Extent = Extent.OfSize(new(null, ((IntegerLiteral)size.Size).Value)), (_, size) => size.Size is IntegerLiteral { Value.Sign: >= 0 }),
        ];
    }

    private static bool IsVariable(Scope scope, NamedType type) => type.Arguments.Count == 0 && scope.IsTypeVariable(type.Name.Text);

    private static bool IsName(Scope scope, SizeDimension size) => size.Size is NameExpression;

    private static string NameOf(SizeDimension size) => ((NameExpression)size.Size).Name;

    private static Func<Scope, NamedType, bool> Is<T>(bool withParameters) =>
        (scope, type) => scope.Types.GetValueOrDefault(type.Name.Text) is { Declaration: T } definition && definition.Parameters.Length > 0 == withParameters;

    private static Action<Proof, NamedType> Defined(string context) => (by, type) =>
    {
        var definition = by.Scope.Types[type.Name.Text];
        Ty[] arguments = [.. type.Arguments.Select(argument => by.Premise(by.Judgment, argument).Type)];
        by.Detail = Introduced.By(by.Premises);
        if (arguments.Length == definition.Parameters.Length)
        {
            by.Since($"{definition} ∈ {context}");
            by.Type = by.Types.Defined(definition, arguments);
        }
        else if (!definition.IsBroken)
        {
            var takes = definition.Parameters.Length == 0 ? "no type arguments" : $"{Count(definition.Parameters.Length, "type argument")}, as in `{definition.Name} of {List(definition.Parameters)}`";
            by.Fail($"{definition.Name} has {Count(arguments.Length, "parameter")}", Codes.TypeArity, $"{Quoted(definition.Name)} takes {takes}, but is given {Number(arguments.Length)}", type);
        }
    };

    private static void KnownVariable(Proof by, NamedType type)
    {
        var (name, known) = (type.Name.Text, by.Scope.Introduced.TypeVariables);
        if (known.Contains(name))
        {
            by.Since($"{name} ∈ {Set(known)}");
            by.Type = by.Types.Variable(name);
        }
        else
        {
            var advice = MismatchWording.DialectHint(by.Types.Variable(name)) is { Length: > 0 } hint ? hint
                : by.Checker.Spelling.Suggest(name, known.Concat(by.Scope.Types.Keys))
                    ?? (by.Scope.Routine is { } routine && AyedProgramRules.ResultVariables(by.Scope, routine.Declaration).Contains(name) ? ". " + OnlyInDialect("A type variable that only the result has") : null);
            by.Fail($"{name} ∈ {Set(known)}", Codes.UnboundTypeVariable, $"{Quoted(name)} is neither a declared type nor a type variable that the type of a parameter introduces{advice}", type, name);
        }
    }

    private static void KnownSize(Proof by, SizeDimension size)
    {
        var (name, known) = (NameOf(size), by.Scope.Introduced.Sizes);
        if (known.Contains(name))
        {
            by.Since($"{name} ∈ {Set(known)}");
            by.Extent = Extent.OfSize(by.Types.Size(name));
        }
        else
        {
            var advice = by.Scope.Variables.ContainsKey(name) ? ". " + OnlyInDialect("A size that is a variable's value") : by.Checker.Spelling.Suggest(name, known);
            by.Fail($"{name} ∈ {Set(known)}", Codes.Size, $"the size {Quoted(name)} is not a size variable that the type of a parameter introduces{advice}", size, name);
        }
    }
}
