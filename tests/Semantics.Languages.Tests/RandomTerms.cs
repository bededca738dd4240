using System.Numerics;

namespace Semantics.Languages.Tests;

/// <summary>Terms of any shape that a signature allows: open and ill-typed as often as not.</summary>
internal sealed class RandomTerms(TermLanguage language, int seed)
{
    private static readonly string[] Names = ["x", "y", "f", "x1", "n'"];

    private readonly Random random = new(seed);

    public Term Next() => Of(language.Programs, random.Next(1, 6));

    private Term Of(Sort sort, int depth)
    {
        var operators = language.Signature.Operators.Where(each => each.Sort == sort).ToList();
        var wantsLeaf = depth <= 0 || random.Next(sort == language.Programs ? 6 : 2) == 0;
        if (wantsLeaf && sort.HasVariables && random.Next(2) == 0)
        {
            return Variable(sort);
        }

        var suitable = operators.FindAll(each => (each.Arguments.Count == 0) == wantsLeaf);
        return Pick(suitable.Count > 0 ? suitable : operators) switch
        {
            LiteralOperator<BigInteger> numbers => numbers[random.Next(language.Name == "l1" ? -2 : 0, 4)],
            LiteralOperator<bool> booleans => booleans[random.Next(2) == 0],
            var other => other[[.. other.Arguments.Select(valence => valence.Binds.Aggregate(Of(valence.Sort, depth - 1), (body, bound) => Variable(bound).Dot(body)))]],
        };
    }

    private Variable Variable(Sort sort) => sort.Variable(Pick(Names));

    private T Pick<T>(IReadOnlyList<T> choices) => choices[random.Next(choices.Count)];
}
