namespace Semantics.DeltaLang;

/// <summary>The codes of diagnostics. docs/deltalang.md describes them.</summary>
internal static class Codes
{
    public const string UnexpectedToken = "SYN001";
    public const string NoSuchJudgment = "SEM006";
    public const string SourceSize = "LIM001";
    public const string Steps = "LIM003";
    public const string NumberSize = "LIM004";
    public const string Fuel = "LIM007";
    public const string Cells = "LIM008";

    public const string DialectForm = "DEL101";
    public const string MissingWord = "DEL102";
    public const string MissingCloser = "DEL103";
    public const string WrongCloser = "DEL104";
    public const string Mode = "DEL105";
    public const string WrongEquals = "DEL106";
    public const string Specification = "DEL107";
    public const string IllFormed = "DEL108";
    public const string Empty = "DEL109";

    public const string Duplicate = "DEL201";
    public const string UnknownType = "DEL202";
    public const string TypeArity = "DEL203";
    public const string UnboundTypeVariable = "DEL204";
    public const string UnusedTypeParameter = "DEL205";
    public const string Size = "DEL206";
    public const string RecursiveType = "DEL207";
    public const string UnknownClass = "DEL208";
    public const string DeclaredLater = "DEL209";

    public const string UnknownVariable = "DEL301";
    public const string UnknownRoutine = "DEL302";
    public const string Mismatch = "DEL303";
    public const string ArgumentCount = "DEL304";
    public const string NotAVariable = "DEL305";
    public const string MissingClass = "DEL306";
    public const string NotAPointer = "DEL307";
    public const string NotAnArray = "DEL308";
    public const string NotATuple = "DEL309";
    public const string UnknownField = "DEL310";
    public const string IndexCount = "DEL311";
    public const string NotEnumerable = "DEL312";
    public const string DotOnPointer = "DEL313";

    public const string SizeAssigned = "DEL401";
    public const string ResultNotAssigned = "DEL402";
    public const string ArgumentAssigned = "DEL403";
    public const string InputAssigned = "DEL404";
    public const string OutputRead = "DEL405";
    public const string LoopVariableAssigned = "DEL406";

    public const string NoEntry = "DEL500";
    public const string Unassigned = "DEL501";
    public const string IncompleteResult = "DEL502";
    public const string OutOfBounds = "DEL503";
    public const string NullPointer = "DEL504";
    public const string FreedMemory = "DEL505";
    public const string FreedTwice = "DEL506";
    public const string DivisionByZero = "DEL507";
    public const string Indeterminate = "DEL508";
    public const string SideEffect = "DEL509";
    public const string NegativeNatural = "DEL510";
    public const string BoundsDiffer = "DEL511";
    public const string NoGuardHolds = "DEL512";
    public const string Untyped = "DEL513";
    public const string Leak = "DEL514";
}
