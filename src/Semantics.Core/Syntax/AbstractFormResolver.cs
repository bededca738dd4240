using System.Runtime.InteropServices;

namespace Semantics;

/// <summary>Makes a term of an <see cref="AbstractForm"/>, choosing each operator by name, sort and shape.</summary>
internal sealed class AbstractFormResolver(Signature signature, Func<Sort, SourceSpan, Result<Term>?>? readConcrete)
{
    public Term Resolve(AbstractForm root, Sort sort)
    {
        if (root.Prefix.Count > 0)
        {
            throw Error(root.Prefix[0], "a binder can stand only as the argument of an operator");
        }

        var pending = new Stack<(AbstractForm Form, Valence Valence, Operator? Head, bool Entered)>([(root, sort, null, false)]);
        var results = new List<Term>();
        while (pending.TryPop(out var item))
        {
            var (form, valence, head, entered) = item;
            if (!entered && form.Arguments.Count > 0)
            {
                head = form.IsContext ? null : OperatorOf(form, valence.Sort);
                pending.Push((form, valence, head, true));
                for (var i = form.Arguments.Count - 1; i >= 0; i--)
                {
                    pending.Push((form.Arguments[i], head?.Arguments[i] ?? ContextSortOf(form, valence.Sort).Values, null, false));
                }

                continue;
            }

            var start = results.Count - form.Arguments.Count;
            var arguments = CollectionsMarshal.AsSpan(results)[start..];
            var term = form.IsConcrete ? Concrete(form, valence.Sort)
                : form.IsContext ? ContextOf(form, valence.Sort, arguments)
                : head is null ? Leaf(form, valence.Sort).At(form.Span) : new Node(head, arguments, form.Span);
            for (var i = valence.Binds.Count - 1; i >= 0; i--)
            {
                term = valence.Binds[i].Variable(form.Prefix[i].Text).Dot(term);
            }

            results.RemoveRange(start, form.Arguments.Count);
            results.Add(term);
        }

        return results[0];
    }

    private static ContextSort ContextSortOf(AbstractForm form, Sort sort) =>
        sort as ContextSort ?? throw Error(form.Name, $"expected {Display.WithArticle(sort.Name)}, but found a context");

    private static Context ContextOf(AbstractForm form, Sort wanted, ReadOnlySpan<Term> values)
    {
        var context = ContextSortOf(form, wanted).Empty;
        for (var i = 0; i < values.Length; i++)
        {
            context = context.With(form.Arguments[i].Prefix[0].Text, values[i]);
        }

        return context;
    }

    private Term Concrete(AbstractForm form, Sort sort) =>
        readConcrete?.Invoke(sort, form.Span)?.Value ?? throw Error(form.Span, $"{Display.Quoted(form.Span.Text)} is not {Display.WithArticle(sort.Name)}");

    private Term Leaf(AbstractForm form, Sort sort)
    {
        var name = form.Name.Text;
        var ofSort = signature.Operators.Where(each => each.Sort == sort).ToList();
        if (form.Index is { } index)
        {
            return ofSort.Find(each => each.Name == name) is ILiteralOperator family
                ? family.Parse(index) ?? family.Parse(index.Trim()) ?? throw Error(form.Span, $"{Display.Quoted(index)} is not {Display.WithArticle(family.Noun)} that `{name}` can hold")
                : throw Error(form.Name, $"{Display.Quoted(name)} is not a literal of sort {sort}");
        }

        if (ofSort.Find(each => each.Name == name && each.Arguments.Count == 0 && each is not ILiteralOperator) is { } constant)
        {
            return new Node(constant, []);
        }

        // The notes write 5 for num[5] where that is clear.
        return ofSort.OfType<ILiteralOperator>().Select(family => family.Parse(name)).FirstOrDefault(literal => literal is not null && (!IsIdentifier(name) || literal is Literal<bool>))
            ?? (sort.HasVariables && IsIdentifier(name) ? sort.Variable(name) : throw Error(form.Name, $"{Display.Quoted(name)} is not {Display.WithArticle(sort.Name)}"));
    }

    private static bool IsIdentifier(string name) => char.IsLetter(name[0]) || name[0] == '_';

    private Operator OperatorOf(AbstractForm form, Sort sort)
    {
        var name = form.Name.Text;
        var named = signature.Operators.Where(each => each.Name == name && each.Sort == sort && form.Index is null).ToList();
        return named.Find(each => each.Arguments.Select(valence => valence.Binds.Count).SequenceEqual(form.Arguments.Select(argument => argument.Prefix.Count)))
            ?? throw Error(form.Name, named.Count == 0
                ? $"{Display.Quoted(name)} is not an operator of sort {sort}"
                : $"`{name}` is written {Display.Alternatives([.. named.Select(each => $"`{name}{(each is ILiteralOperator ? "[...]" : $"({string.Join(", ", each.Arguments)})")}`")])}");
    }

    private static DiagnosticException Error(SourceSpan span, string message) => new(new(DiagnosticCodes.IllFormed, message, span));
}
