namespace Semantics.Cli;

/// <summary>Plain words for what the file system refuses.</summary>
internal static class FileErrors
{
    /// <summary>Null if the exception is not about a file.</summary>
    public static string? Reason(Exception exception, string path) => exception switch
    {
        IOException or UnauthorizedAccessException when Directory.Exists(path) => "it is a folder",
        FileNotFoundException => "the file does not exist",
        DirectoryNotFoundException => "its folder does not exist",
        UnauthorizedAccessException => "permission is denied",
        ArgumentException { ParamName: "path" or "fileName" } => "that is not a file name",
        IOException => exception.Message,
        _ => null,
    };
}
