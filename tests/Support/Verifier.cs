using System.Runtime.CompilerServices;

namespace VerifyNUnit;

/// <summary>
/// Runs Verify under NUnit with the call shape and file names of the Verify.NUnit package.
/// To use that package instead, reference it and leave this file out.
/// </summary>
internal static class Verifier
{
    public static SettingsTask Verify(object? target, VerifySettings? settings = null, [CallerFilePath] string sourceFile = "") =>
        Run(settings, sourceFile, verifier => verifier.Verify(target));

    public static SettingsTask Verify(string? target, VerifySettings? settings = null, [CallerFilePath] string sourceFile = "") =>
        Run(settings, sourceFile, verifier => verifier.VerifyString(target));

    public static SettingsTask Verify(string target, string extension, VerifySettings? settings = null, [CallerFilePath] string sourceFile = "") =>
        Run(settings, sourceFile, verifier => verifier.VerifyString(target, extension));

    private static SettingsTask Run(VerifySettings? settings, string sourceFile, Func<InnerVerifier, Task<VerifyResult>> verify)
    {
        var test = TestContext.CurrentContext.Test;
        var parameters = test.MethodInfo!.GetParameters().Zip(test.Arguments, (parameter, value) => $"_{parameter.Name}={value}");
        var name = $"{test.Type!.Name}.{test.MethodName}{string.Concat(parameters)}";
        return new(settings, async chosen =>
        {
            chosen.DisableDiff();
            using var verifier = new InnerVerifier(Path.Combine(Path.GetDirectoryName(sourceFile)!, "Snapshots"), name, chosen);
            return await verify(verifier);
        });
    }
}
