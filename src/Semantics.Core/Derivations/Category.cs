namespace Semantics;

/// <summary>
/// A class of terms, such as the values. It is the judgment <c>t value</c>, so rules define it, and a rule set that is
/// extended can add to it.
/// </summary>
/// <param name="name">A noun, such as "value".</param>
/// <param name="sort">The sort of its members.</param>
public sealed class Category(string name, Sort sort) : Judgment(name, "{0} " + name, Position.In(sort))
{
    /// <summary>A metavariable that stands for members alone. The proof of membership is not shown in derivations.</summary>
    public Metavariable Meta(string name) => new CategoryMetavariable(name, this);
}

/// <summary>A metavariable that is confined to a category.</summary>
internal sealed class CategoryMetavariable(string name, Category category) : Metavariable(name, category.Positions[0].Sort!)
{
    public Category Category => category;
}
