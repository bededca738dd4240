namespace Semantics;

/// <summary>
/// A judgment about particular things, such as <c>⊢ 1 + 2 : Nat</c>. A null argument is an output that is not known.
/// Statements are equal if their judgments are the same and their arguments are equal.
/// </summary>
public sealed class Statement : IEquatable<Statement>, IElidable
{
    private readonly object?[] arguments;

    internal Statement(Judgment judgment, object?[] arguments) => (Judgment, this.arguments) = (judgment, arguments);

    /// <summary>The form of the statement.</summary>
    public Judgment Judgment { get; }

    /// <summary>One argument for each position: terms, or the user's own values where rules are code.</summary>
    public IReadOnlyList<object?> Arguments => arguments;

    /// <summary>What the statement is about, such as the <c>t</c> of <c>Γ ⊢ t : T</c>.</summary>
    public object? Subject => Judgment.Subject >= 0 && Judgment.Subject < arguments.Length ? arguments[Judgment.Subject] : null;

    /// <summary>The last output, such as the <c>T</c> of <c>Γ ⊢ t : T</c>. Null if there is none or it is not known.</summary>
    public object? Output => Judgment.Outputs is [.., var last] && last < arguments.Length ? arguments[last] : null;

    /// <summary>A derivation of this statement by one rule, for rules as code.</summary>
    public Derivation By(string rule, params IEnumerable<Derivation> premises) => Derivation.Create(rule, this, premises);

    /// <inheritdoc/>
    public bool Equals(Statement? other) => other is not null && Judgment == other.Judgment && arguments.SequenceEqual(other.arguments);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Statement);

    /// <inheritdoc/>
    public override int GetHashCode() => arguments.Aggregate(Judgment.GetHashCode(), HashCode.Combine);

    /// <summary>The statement in its judgment's notation.</summary>
    public override string ToString() => Print(Display.Longest);

    string IElidable.ToString(int maxLength) => Print(maxLength);

    /// <summary>Prints with each argument cut at a length, and with the judgment's own signs passed through <paramref name="signs"/>.</summary>
    internal string Print(int maxArgumentLength, Func<string, string>? signs = null) =>
        Judgment.Template.Fill(index => PrintArgument(index, maxArgumentLength), signs).TrimStart();

    internal string PrintArgument(int index, int maxLength) => index >= arguments.Length ? "?"
        : arguments[index] is Term { Sort: ContextSort } context && StandsBeforeTurnstile(index) ? TermPrinter.Print(context, maxLength, bareContext: true)
        : Display.Of(arguments[index], maxLength);

    /// <summary>Why the arguments do not fit the judgment, or null if they do.</summary>
    internal string? Misfit()
    {
        if (arguments.Length != Judgment.Positions.Count)
        {
            return $"the judgment {Judgment} has {Display.Count(Judgment.Positions.Count, "position")}, but is given {arguments.Length}";
        }

        for (var i = 0; i < arguments.Length; i++)
        {
            var position = Judgment.Positions[i];
            if (arguments[i] is null ? position.IsInput : position.Sort is { } sort && !(arguments[i] is Term { BoundVariable: null } term && term.Sort == sort))
            {
                var given = arguments[i] is Term other ? $"{Display.Quoted(other)} has sort {Valence.Of(other)}" : $"{Display.Quoted(arguments[i])} is not a term";
                return position.Sort is null
                    ? $"position {i + 1} of the judgment {Judgment} is an input, and cannot be null"
                    : $"position {i + 1} of the judgment {Judgment} must have sort {position.Sort}, but {given}";
            }
        }

        return null;
    }

    private bool StandsBeforeTurnstile(int index)
    {
        var parts = Judgment.Template.Parts;
        var after = Array.FindIndex(parts, part => part.Argument == index) + 1;
        return after < parts.Length && parts[after].Text?.TrimStart() is ['⊢', ..] or ['|', '-', ..];
    }
}
