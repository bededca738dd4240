using static Semantics.DeltaLang.Phrases;

namespace Semantics.DeltaLang;

/// <summary>The dialect's basic types, and its arrays with two bounds.</summary>
internal static class AyedTypeRules
{
    public static IReadOnlyDictionary<string, Ty> BasicTypes { get; } = new[] { Ty.Int, Ty.Real, Ty.Bool, Ty.Char, Ty.Nat, Ty.String }
        .SelectMany(type => new[] { (type.Name, type), (char.ToUpperInvariant(type.Name[0]) + type.Name[1..], type) }).ToDictionary();

    public static IEnumerable<RuleForm> Replaced => TypePlace.All.Select(place => TypeRules.Basic(place, "int, nat, real, bool, char, string"));

    public static IEnumerable<RuleForm> Added =>
    [
        Range(TypePlace.Declaration, "l and h are constants"),
        Range(TypePlace.Prototype, "each new name in l and h is a size variable sn"),
        Range(TypePlace.Block, "l and h are expressions"),
        RuleForm.Rule("U-Nat").Equates("nat ~ int", (_, left, right) => left == Ty.Nat && right == Ty.Int ? new([]) : null),
    ];

    private static TypingRule Range(TypePlace place, string condition) =>
        place.Rule("Range").Where(condition, "both are int, char or of one enumeration").Then(place.Sizes, place.Size("l..h", "{sn}")).For<Dimension>(
            (by, dimension) => by.Extent = dimension is RangeDimension range ? Range(by, range) : Count(by, ((SizeDimension)dimension).Size),
            (scope, dimension) => dimension is not SizeDimension size || size.Size switch
            {
                IntegerLiteral => false,
                NameExpression name => scope.Types.ContainsKey(name.Name) || (IsVariable(scope, name) && !scope.Introduced.Sizes.Contains(name.Name)),
                _ => true,
            });

    private static bool IsVariable(Scope scope, NameExpression name) =>
        scope.Variables.ContainsKey(name.Name) || scope.Routine?.Declaration.Parameters.Any(parameter => parameter.Name.Text == name.Name) == true;

    private static Extent? Range(Proof by, RangeDimension range)
    {
        var (low, high) = (Simple(by, range.Low), Simple(by, range.High));
        low ??= Computed(by, range.Low, high?.Index);
        high ??= Computed(by, range.High, low?.Index);
        if (low is not var (lowest, index) || high is not var (highest, highIndex) || index == Ty.Error || highIndex == Ty.Error)
        {
            return null;
        }

        if (index != highIndex)
        {
            by.Fail($"both bounds have one type", Codes.Size, $"both bounds must have the same type, but {Quoted(range.Low)} is {Quoted(index)} and {Quoted(range.High)} is {Quoted(highIndex)}", range);
            return null;
        }

        return new(index, lowest, highest);
    }

    /// <summary>A dimension with no <c>..</c>: all of an enumeration, or that many elements from 0.</summary>
    private static Extent? Count(Proof by, DeltaExpression size)
    {
        if (size is NameExpression name && !IsVariable(by.Scope, name) && by.Scope.Types.GetValueOrDefault(name.Name) is { Declaration: EnumDeclaration enumeration } definition)
        {
            return new(by.Types.Defined(definition, []), new(null, 0), new(null, enumeration.Constants.Count - 1));
        }

        return (Simple(by, size) ?? Computed(by, size, Ty.Int)) is var (count, _) ? Extent.OfSize(count) : null;
    }

    /// <summary>A bound that can be compared here: a constant, or a size variable with a constant added.</summary>
    private static (Bound Bound, Ty Index)? Simple(Proof by, DeltaExpression bound)
    {
        var (start, offset) = bound switch
        {
            BinaryExpression { Operator: BinaryOperator.Add, Right: IntegerLiteral added } sum => (sum.Left, added.Value),
            BinaryExpression { Operator: BinaryOperator.Subtract, Right: IntegerLiteral taken } difference => (difference.Left, -taken.Value),
            _ => (bound, 0),
        };
        switch (start)
        {
            case IntegerLiteral literal:
                return (new(null, literal.Value + offset), Ty.Int);
            case UnaryExpression { Operator: UnaryOperator.Negate, Operand: IntegerLiteral literal }:
                return (new(null, offset - literal.Value), Ty.Int);
            case CharacterLiteral literal when ReferenceEquals(start, bound):
                return (new(null, literal.Value.Value), Ty.Char);
            case NameExpression name when !IsVariable(by.Scope, name) && by.Scope.Constants.TryGetValue(name.Name, out var constant):
                return ReferenceEquals(start, bound) ? (new(null, constant.Ordinal), constant.Type) : null;
            case NameExpression name when by.Judgment == DeltaJudgments.PrototypeSize ? !IsVariable(by.Scope, name) : by.Scope.Introduced.Sizes.Contains(name.Name):
                by.Detail = (by.Detail as Introduced ?? Introduced.None).WithSize(name.Name);
                return (by.Types.Size(name.Name).Plus(offset), Ty.Int);
            default:
                return null;
        }
    }

    private static (Bound Bound, Ty Index)? Computed(Proof by, DeltaExpression expression, Ty? index)
    {
        if (by.Judgment == DeltaJudgments.DeclarationSize)
        {
            if (expression is not NameExpression name || !by.Scope.Unreadable.Contains(name.Name))
            {
                var advice = expression is NameExpression unknown ? by.Checker.Spelling.Suggest(unknown.Name, by.Scope.Constants.Keys) : null;
                by.Fail($"{expression} is a constant", Codes.Size, $"in a type declaration a bound must be a constant, and {Quoted(expression)} is not one{advice ?? ": write a number"}", expression);
            }

            return null;
        }

        var computed = new ComputedBound(expression);
        by.Checker.HasComputedBounds = true;
        if (by.Judgment == DeltaJudgments.PrototypeSize)
        {
            by.Checker.AfterParameters.Enqueue(() => by.Use(computed.Typing = by.Expression(expression), index ?? Ty.Int, $"this bound"));
            return (new(computed, 0), index ?? Ty.Int);
        }

        computed.Typing = by.Expression(expression);
        by.Checker.Settle();
        var own = by.Types.Head(computed.Typing.Type);
        index ??= own.IsEnumerable && !own.IsInteger ? own : Ty.Int;
        return own != Ty.Error && by.Use(computed.Typing, index, $"this bound") ? (new(computed, 0), index) : null;
    }
}
