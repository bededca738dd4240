using System.Diagnostics;

namespace Semantics.Rendering.Tests;

/// <summary>Runs the programs that read our output, in a folder that is removed afterwards.</summary>
internal sealed class Outside : IDisposable
{
    public string Folder { get; } = Directory.CreateTempSubdirectory("semantics-").FullName;

    /// <summary>The path of the first of these programs that is installed. If none is, the test is skipped, but in CI it fails.</summary>
    public static string Find(params string[] names)
    {
        var found = (
            from name in names
            from folder in (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            select Path.Combine(folder, OperatingSystem.IsWindows() ? name + ".exe" : name)).FirstOrDefault(File.Exists);
        if (found is null && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("REQUIRE_OUTSIDE_TOOLS")))
        {
            Assert.Ignore($"{names[0]} is not installed.");
        }

        return found ?? throw new InvalidOperationException($"CI needs {names[0]}.");
    }

    public string Write(string name, string text)
    {
        File.WriteAllText(Path.Combine(Folder, name), text);
        return Path.Combine(Folder, name);
    }

    /// <summary>The standard output of a program that must succeed.</summary>
    public async Task<string> Run(string program, params string[] arguments)
    {
        using var process = Process.Start(new ProcessStartInfo(Find(program), arguments) { WorkingDirectory = Folder, RedirectStandardOutput = true, RedirectStandardError = true })!;
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(3));
        using var stop = patience.Token.Register(process.Kill);
        var streams = await Task.WhenAll(process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        await process.WaitForExitAsync();
        Assert.That(process.ExitCode, Is.Zero, streams[0][^Math.Min(2000, streams[0].Length)..] + streams[1]);
        return streams[0];
    }

    public void Dispose()
    {
        try
        {
            Directory.Delete(Folder, recursive: true);
        }
        catch (IOException)
        {
            // A browser's helpers may still be writing to its profile.
        }
    }
}
