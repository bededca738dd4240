namespace Semantics;

/// <summary>The sort of finite maps from variables to terms: typing contexts, stores and environments.</summary>
public sealed class ContextSort : Sort
{
    /// <summary>Declares a sort of contexts.</summary>
    /// <param name="keys">The sort of the variables.</param>
    /// <param name="values">The sort of the terms that they are bound to.</param>
    /// <param name="name">A noun for messages.</param>
    /// <param name="separator">What stands between a variable and its term, such as <c>:</c> or <c>=</c>.</param>
    public ContextSort(Sort keys, Sort values, string name = "context", string separator = ":")
        : base(name)
    {
        ArgumentNullException.ThrowIfNull(keys);
        ArgumentNullException.ThrowIfNull(values);
        (Keys, Values, Separator) = (keys, values, separator);
        Empty = new(this);
    }

    /// <summary>The sort of the variables.</summary>
    public Sort Keys { get; }

    /// <summary>The sort of the terms that they are bound to.</summary>
    public Sort Values { get; }

    /// <summary>The context that binds nothing.</summary>
    public Context Empty { get; }

    internal string Separator { get; }
}
