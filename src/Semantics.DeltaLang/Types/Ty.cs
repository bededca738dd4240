namespace Semantics.DeltaLang;

internal enum TyKind
{
    Basic,
    Pointer,
    Array,
    Defined,
    Variable,

    /// <summary>A type that is still being looked for: that of <c>null</c>'s target, or of a callee's type variable.</summary>
    Unknown,

    /// <summary>The type of something already reported. It fits everywhere, so that one error does not cause others.</summary>
    Error,
}

/// <summary>A type with its names resolved. A <see cref="TypeTable"/> makes each only once, so equal parts are shared.</summary>
internal class Ty
{
    public Ty(TyKind kind, string name, Ty[]? arguments = null, Extent[]? extents = null, TypeDefinition? definition = null)
    {
        (Kind, Name, Arguments, Extents, Definition) = (kind, name, arguments ?? [], extents ?? [], definition);
        (HasError, IsGeneric) = (kind == TyKind.Error, kind == TyKind.Variable);
        foreach (var argument in Arguments)
        {
            HasError |= argument.HasError;
            IsGeneric |= argument.IsGeneric;
            NewestUnknown = Math.Max(NewestUnknown, argument.NewestUnknown);
        }

        foreach (var extent in Extents)
        {
            IsGeneric |= extent.Low.Base is SizeVariable || extent.High.Base is SizeVariable;
            NewestUnknown = Math.Max(NewestUnknown, extent.Low.Base is UnknownBound || extent.High.Base is UnknownBound ? 1 : 0);
        }
    }

    public static Ty Int { get; } = new(TyKind.Basic, "int");

    public static Ty Real { get; } = new(TyKind.Basic, "real");

    public static Ty Bool { get; } = new(TyKind.Basic, "bool");

    public static Ty Char { get; } = new(TyKind.Basic, "char");

    public static Ty Nat { get; } = new(TyKind.Basic, "nat");

    public static Ty String { get; } = new(TyKind.Basic, "string");

    public static Ty Error { get; } = new(TyKind.Error, "?");

    public TyKind Kind { get; }

    public string Name { get; }

    /// <summary>A pointer's target, an array's element, or the arguments of a declared type.</summary>
    public Ty[] Arguments { get; }

    public Extent[] Extents { get; }

    public TypeDefinition? Definition { get; }

    public bool HasError { get; }

    /// <summary>Whether it mentions a type variable or a size variable.</summary>
    public bool IsGeneric { get; }

    /// <summary>The number of the latest unknown that it mentions, or 0 if it mentions none.</summary>
    public int NewestUnknown { get; protected init; }

    public bool IsInteger => this == Int || this == Nat;

    public bool IsNumber => IsInteger || this == Real;

    public bool IsSynonym => Definition?.Declaration is SynonymDeclaration;

    public bool IsTuple => Definition?.Declaration is TupleDeclaration;

    public bool IsEnumeration => Definition?.Declaration is EnumDeclaration;

    public bool IsEnumerable => IsInteger || this == Char || IsEnumeration || Kind == TyKind.Error;

    /// <summary>Itself, or what it has been found to be.</summary>
    public Ty Known
    {
        get
        {
            var type = this;
            while (type is UnknownTy { Solution: { } solution })
            {
                type = solution;
            }

            return type;
        }
    }

    public override string ToString() => TypeSyntax.Brief(this).ToString();
}

/// <summary>A type to be found. It may be tied to others by subsumption before it is known.</summary>
internal sealed class UnknownTy : Ty
{
    public UnknownTy(string name, int number)
        : base(TyKind.Unknown, name) => NewestUnknown = number;

    public Ty? Solution { get; set; }

    /// <summary>Whether it must be <c>int</c> or <c>real</c>.</summary>
    public bool IsNumeric { get; set; }

    /// <summary>Pairs of which it is one, where a value of the first type is read as one of the second.</summary>
    public List<(Ty Actual, Ty Expected)> Ties => field ??= [];
}
