using System.Runtime.CompilerServices;

namespace XunitSnapshots;

internal static class ModuleInitializer
{
    // begin-snippet: verify-initialize
    [ModuleInitializer]
    public static void Initialize() => VerifySemantics.Initialize();
    // end-snippet
}
