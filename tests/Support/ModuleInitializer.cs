using System.Runtime.CompilerServices;

namespace Semantics.Tests;

internal static class ModuleInitializer
{
    [ModuleInitializer]
    public static void Initialize() => VerifySemantics.Initialize();
}
