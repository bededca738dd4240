using System.Numerics;
using Semantics;

namespace StackMachine;

// begin-snippet: stack-machine
/// <summary>The machine for one program. Two members give it traces, evaluation, closures, graphs and renderings.</summary>
internal sealed class Machine(IReadOnlyList<Instruction> code) : ITransitionSystem<State>
{
    public static State Start { get; } = new(0, null);

    public bool IsFinal(State state) => state.Counter == code.Count && state.Stack is { Below: null };

    public IEnumerable<Step<State>> Successors(State state)
    {
        return (code.ElementAtOrDefault(state.Counter), state.Stack) switch
        {
            (Push(var value), var stack) => By("push", new(value, stack)),
            (Copy(var depth), { } stack) when stack.At(depth) is { } value => By("copy", new(value, stack)),
            (Slide, (var top, (_, var rest))) => By("slide", new(top, rest)),
            (Add, (Number(var m), (Number(var n), var rest))) => By("add", new(new Number(n + m), rest)),
            (Multiply, (Number(var m), (Number(var n), var rest))) => By("multiply", new(new Number(n * m), rest)),
            (Decrement, (Number(var n), var rest)) => By("decrement", new(new Number(BigInteger.Max(n - 1, 0)), rest)),
            (TestZero, (Number(var n), var rest)) => By("test-zero", new(new Truth(n.IsZero), rest)),
            (Jump(var distance), var stack) => By("jump", stack, distance),
            (JumpUnless, (Truth(true), var rest)) => By("go-on", rest),
            (JumpUnless(var distance), (Truth(false), var rest)) => By("jump-unless", rest, distance),
            _ => [],
        };

        Step<State>[] By(string rule, Cell? stack, int skipped = 0) => [new(state, new(state.Counter + 1 + skipped, stack), rule)];
    }
}
// end-snippet
