namespace Semantics.Cli;

/// <summary>The exit statuses. With several programs, the highest counts.</summary>
internal enum ExitStatus
{
    Success = 0,
    Rejected = 1,
    Usage = 2,
    Limit = 3,
}
