using System.Collections.Immutable;
using System.Numerics;
using Semantics;

namespace StackMachine;

/// <summary>From closed EAB terms to code that leaves their value on the stack.</summary>
internal static class Compiler
{
    public static Instruction[] Compile(Term term) => Compile(term, []);

    /// <param name="term">The term.</param>
    /// <param name="stack">What each cell will hold when the code starts, top first: a variable, or null for an operand.</param>
    private static Instruction[] Compile(Term term, ImmutableList<string?> stack) => term switch
    {
        Literal<BigInteger>(var n) => [new Push(new Number(n))],
        Literal<bool>(var b) => [new Push(new Truth(b))],
        Variable(var x) when stack.Contains(x) => [new Copy(stack.IndexOf(x))],
        Node("suma", [var left, var right]) => [.. Compile(left, stack), .. Compile(right, [null, .. stack]), new Add()],
        Node("prod", [var left, var right]) => [.. Compile(left, stack), .. Compile(right, [null, .. stack]), new Multiply()],
        Node("suc", [var operand]) => [.. Compile(operand, stack), new Push(new Number(1)), new Add()],
        Node("pred", [var operand]) => [.. Compile(operand, stack), new Decrement()],
        Node("iszero", [var operand]) => [.. Compile(operand, stack), new TestZero()],
        Node("if", [var condition, var yes, var no]) => Branch(Compile(condition, stack), Compile(yes, stack), Compile(no, stack)),
        Node("let", [var bound, Binder(var x, var body)]) => [.. Compile(bound, stack), .. Compile(body, [x.Name, .. stack]), new Slide()],
        _ => throw new ArgumentException($"`{term}` is not a closed term of EAB.", nameof(term)),
    };

    private static Instruction[] Branch(Instruction[] condition, Instruction[] yes, Instruction[] no) =>
        [.. condition, new JumpUnless(yes.Length + 1), .. yes, new Jump(no.Length), .. no];
}
