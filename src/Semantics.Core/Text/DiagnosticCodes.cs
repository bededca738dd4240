namespace Semantics;

/// <summary>The codes of Core's own diagnostics. docs/diagnostics.md describes them.</summary>
internal static class DiagnosticCodes
{
    public const string NotText = "FIL002";

    public const string UnexpectedToken = "SYN001";
    public const string NotInLanguage = "SYN002";
    public const string UnclosedComment = "SYN003";
    public const string NoProgram = "SYN004";
    public const string IllFormed = "SYN005";

    public const string NoRule = "SEM001";
    public const string Mismatch = "SEM002";
    public const string FalseCondition = "SEM003";
    public const string WrongShape = "SEM004";
    public const string Unbound = "SEM005";
    public const string NoSuchJudgment = "SEM006";

    public const string Stuck = "RUN001";
    public const string Cycle = "RUN002";

    public const string SourceSize = "LIM001";
    public const string Nesting = "LIM002";
    public const string Steps = "LIM003";
    public const string NumberSize = "LIM004";
    public const string TermSize = "LIM005";
    public const string SearchDepth = "LIM006";
    public const string Fuel = "LIM007";
    public const string Cells = "LIM008";
    public const string States = "LIM009";
}
