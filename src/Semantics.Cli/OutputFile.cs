namespace Semantics.Cli;

/// <summary>Writes the file that <c>-o</c> names, whole or not at all.</summary>
internal static class OutputFile
{
    public static void Write(string path, string text)
    {
        try
        {
            var target = Resolve(path);

            // Devices and pipes must not be replaced. They have no length, and so nothing to lose.
            if (target is { Exists: true, Length: 0 } || path.StartsWith("/dev/", StringComparison.Ordinal))
            {
                File.WriteAllText(path, text);
            }
            else
            {
                Replace(target, text);
            }
        }
        catch (Exception exception) when (FileErrors.Reason(exception, path) is { } reason)
        {
            throw new UsageException($"cannot write `{path}`: {reason}", UsageException.Unwritable);
        }
    }

    public static bool IsSameFile(string output, string? input) => File.Exists(output) && File.Exists(input) && Resolve(output).FullName == Resolve(input).FullName;

    private static FileInfo Resolve(string path) => new FileInfo(path) is { LinkTarget: not null } link ? (FileInfo)link.ResolveLinkTarget(returnFinalTarget: true)! : new(path);

    private static void Replace(FileInfo target, string text)
    {
        var temporary = Path.Combine(target.DirectoryName ?? ".", "." + Path.GetRandomFileName());
        try
        {
            File.WriteAllText(temporary, text);
            if (target.Exists && !OperatingSystem.IsWindows())
            {
                File.SetUnixFileMode(temporary, target.UnixFileMode);
            }

            File.Move(temporary, target.FullName, overwrite: true);
        }
        finally
        {
            if (File.Exists(temporary))
            {
                File.Delete(temporary);
            }
        }
    }
}
