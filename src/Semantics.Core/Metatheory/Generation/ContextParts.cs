namespace Semantics;

/// <summary>What generation and shrinking need of contexts.</summary>
internal static class ContextParts
{
    public static Variable[] Variables(this Context? context) => context is null ? [] : [.. context.Bindings.Select(binding => binding.Variable)];

    public static Context Without(this Context context, Variable variable) => context.Bindings
        .Where(binding => !binding.Variable.Is(variable))
        .Aggregate(((ContextSort)context.Sort).Empty, (smaller, binding) => smaller.Bind(binding.Variable, binding.Value));
}
