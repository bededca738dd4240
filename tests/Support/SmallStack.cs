using System.Runtime.ExceptionServices;

namespace Semantics.Tests;

/// <summary>Runs code where any recursion on the depth of its input would overflow.</summary>
internal static class SmallStack
{
    public static T Run<T>(Func<T> work)
    {
        T result = default!;
        ExceptionDispatchInfo? error = null;
        var thread = new Thread(
            () =>
            {
                try
                {
                    result = work();
                }
                catch (Exception exception)
                {
                    error = ExceptionDispatchInfo.Capture(exception);
                }
            },
            maxStackSize: 256 * 1024);
        thread.Start();
        thread.Join();
        error?.Throw();
        return result;
    }
}
