using System.Numerics;

namespace Semantics;

/// <summary>The limits and the cancellation of one piece of work.</summary>
internal sealed class Budget(Limits? limits, CancellationToken cancellation)
{
    public static Budget Unlimited { get; } = new(new() { MaxNumberBits = long.MaxValue, MaxTermSize = int.MaxValue, MaxSearchDepth = int.MaxValue, MaxFuel = long.MaxValue }, default);

    public Limits Limits { get; } = limits ?? Limits.Default;

    public CancellationToken Cancellation => cancellation;

    public void CheckSize(long size)
    {
        if (size > Limits.MaxTermSize)
        {
            throw TermTooLarge();
        }
    }

    public void CheckNumber(Term? computed)
    {
        if (computed is Literal<BigInteger> number && number.Value.GetBitLength() > Limits.MaxNumberBits)
        {
            throw new DiagnosticException(LimitDiagnostics.NumberSize(Limits));
        }
    }

    public void CheckDepth(int depth, Clause clause)
    {
        if (depth > Limits.MaxSearchDepth)
        {
            throw TooDeep(clause);
        }
    }

    // The exceptions are made apart from the checks, so that the checks are small enough to inline.
    public DiagnosticException OutOfFuel() => new(LimitDiagnostics.Fuel(Limits));

    private DiagnosticException TermTooLarge() => new(LimitDiagnostics.TermSize(Limits));

    private DiagnosticException TooDeep(Clause clause) => new(LimitDiagnostics.SearchDepth(Limits, clause.Rule));
}
