using System.Runtime.CompilerServices;

namespace Imp;

/// <summary>Verify without a test framework. In a test project, its own <c>Verify</c> method takes the place of this.</summary>
internal static class Snapshots
{
    static Snapshots() => VerifySemantics.Initialize();

    /// <summary>Throws unless the value's text is that of Snapshots/NAME.verified.txt, and then leaves the new text beside that file.</summary>
    public static async Task Verify(object value, string name, [CallerFilePath] string caller = "")
    {
        var settings = new VerifySettings();
        settings.DisableDiff();
        using var verifier = new InnerVerifier(Path.Combine(Path.GetDirectoryName(caller)!, "Snapshots"), name, settings);
        await (value is string text ? verifier.VerifyString(text.TrimEnd('\n')) : verifier.Verify(value));
    }
}
