using System.Runtime.CompilerServices;
using System.Runtime.ExceptionServices;

namespace Semantics;

/// <summary>Lets recursive code, such as rules written as code, follow a deep tree without overflowing the stack.</summary>
/// <example><code>Derivation Check(Expr e) => StackGuard.HasRoom ? CheckHere(e) : StackGuard.OnNewStack(() => CheckHere(e));</code></example>
public static class StackGuard
{
    private const int SegmentBytes = 64 * 1024 * 1024;

    /// <summary>Whether this thread's stack has room for another level of ordinary recursion.</summary>
    public static bool HasRoom => RuntimeHelpers.TryEnsureSufficientExecutionStack();

    /// <summary>Runs <paramref name="work"/> on a new, large stack and waits for its result or its exception.</summary>
    public static T OnNewStack<T>(Func<T> work) => OnNewStack(work, SegmentBytes);

    internal static T OnNewStack<T>(Func<T> work, int stackBytes)
    {
        T result = default!;
        ExceptionDispatchInfo? error = null;
        var thread = new Thread(Run, stackBytes) { IsBackground = true };
        thread.Start();
        thread.Join();
        error?.Throw();
        return result;

        void Run()
        {
            try
            {
                result = work();
            }
            catch (Exception exception)
            {
                error = ExceptionDispatchInfo.Capture(exception);
            }
        }
    }
}
