namespace Semantics.Cli;

/// <summary>A wrong command line, or a file that cannot be read or written.</summary>
internal sealed class UsageException(string message, string code = UsageException.WrongUsage) : Exception(message)
{
    public const string WrongUsage = "USE001";
    public const string Unreadable = "FIL001";
    public const string Unwritable = "FIL003";

    public Diagnostic Diagnostic => new(code, Message) { Notes = code == WrongUsage ? ["`semantics --help` lists the commands and options"] : [] };
}
