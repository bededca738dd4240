namespace Semantics.DeltaLang;

/// <summary>Continues a recursion on a new stack. Unlike a lambda at the call, it costs nothing until it is needed.</summary>
internal static class Deep
{
    public static TResult Continue<T, TResult>(Func<T, TResult> work, T argument) => StackGuard.OnNewStack(() => work(argument));

    public static TResult Continue<T1, T2, TResult>(Func<T1, T2, TResult> work, T1 first, T2 second) => StackGuard.OnNewStack(() => work(first, second));

    public static TResult Continue<T1, T2, T3, TResult>(Func<T1, T2, T3, TResult> work, T1 first, T2 second, T3 third) => StackGuard.OnNewStack(() => work(first, second, third));
}
