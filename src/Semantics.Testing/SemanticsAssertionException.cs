namespace Semantics.Testing;

/// <summary>An assertion of <see cref="SemanticsAssert"/> failed. Every test framework reports it, with the explanation as its message.</summary>
public sealed class SemanticsAssertionException : Exception
{
    internal SemanticsAssertionException(string message)
        : base(message)
    {
    }
}
