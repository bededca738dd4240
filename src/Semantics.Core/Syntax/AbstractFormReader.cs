using System.Globalization;

namespace Semantics;

/// <summary>A tree in abstract form as it was written, before its names are looked up in a signature.</summary>
internal sealed class AbstractForm(SourceSpan name)
{
    /// <summary>The name of an operator or a variable, a bare literal, or the brace that opens a context.</summary>
    public SourceSpan Name { get; } = name;

    public SourceSpan Span { get; set; } = name;

    /// <summary>The variables before it: those that it binds, or its key in a context.</summary>
    public IReadOnlyList<SourceSpan> Prefix { get; init; } = [];

    /// <summary>The text between the brackets of a literal.</summary>
    public string? Index { get; set; }

    public List<AbstractForm> Arguments { get; } = [];

    /// <summary>Whether it is an argument in concrete syntax, which is all of <see cref="Span"/>.</summary>
    public bool IsConcrete { get; init; }

    public bool IsContext => Name.Source.Text[Name.Start] == '{';
}

/// <summary>Reads the brackets, dots and commas of the abstract form, with its own stack.</summary>
/// <remarks>If <paramref name="mixed"/>, an argument may be in concrete syntax, like the type in <c>lam(Nat -> Nat, f.f)</c>.</remarks>
internal sealed class AbstractFormReader(SourceSpan text, Limits limits, bool mixed)
{
    private readonly string source = text.Source.Text;
    private int at = text.Start;

    public AbstractForm Read()
    {
        var open = new Stack<AbstractForm>();
        while (true)
        {
            var form = ReadHead(inContext: open.TryPeek(out var enclosing) && enclosing.IsContext, mayBeGrouped: mixed && enclosing is not null);
            if (form.IsContext ? !Take('}') : form.Name.Length > 0 && Take('(') && !Take(')'))
            {
                open.Push(form);
                if (open.Count > limits.MaxNesting)
                {
                    throw new DiagnosticException(LimitDiagnostics.Nesting(limits) with { Span = form.Name });
                }

                continue;
            }

            while (open.TryPeek(out var parent))
            {
                parent.Arguments.Add(mixed && Peek() is not (null or ',' or ')' or '}') ? ReadRestAsConcrete(form) : form);
                if (Take(','))
                {
                    break;
                }

                var closer = parent.IsContext ? '}' : ')';
                form = Take(closer) ? open.Pop() : throw Expected($"`,` or `{closer}`");
                form.Span = From(form.Name.Start);
            }

            if (open.Count == 0)
            {
                return Peek() is null ? form : throw Expected("the end of the term");
            }
        }
    }

    private AbstractForm ReadHead(bool inContext, bool mayBeGrouped)
    {
        var prefix = new List<SourceSpan>();
        if (inContext)
        {
            prefix.Add(ReadName());
            while (Peek() is { } c && c != '{' && !IsInName(c))
            {
                at++;
            }
        }

        var name = ReadName(mayBeGrouped);
        while (!inContext && Take('.'))
        {
            prefix.Add(name);
            name = ReadName(mayBeGrouped);
        }

        var form = new AbstractForm(name) { Prefix = prefix };
        if (Take('['))
        {
            form.Index = ReadIndex();
            form.Span = From(name.Start);
        }

        return form;
    }

    /// <summary>Passes on to the end of an argument that has turned out not to be in abstract form.</summary>
    private AbstractForm ReadRestAsConcrete(AbstractForm start)
    {
        for (var depth = 0; at < text.End && (depth > 0 || source[at] is not (',' or ')' or '}')); at++)
        {
            depth += source[at] is '(' or '{' ? 1 : source[at] is ')' or '}' ? -1 : 0;
        }

        return new(From(start.Name.Start)) { Prefix = start.Prefix, IsConcrete = true };
    }

    /// <summary>Reads a name. If <paramref name="mayBeGrouped"/>, it is empty before a parenthesis.</summary>
    private SourceSpan ReadName(bool mayBeGrouped = false)
    {
        var first = Peek();
        var start = at;
        if (first is '{' or '-')
        {
            at++;
        }

        while (first != '{' && at < text.End && IsInName(source[at]))
        {
            at++;
        }

        return at > start || (mayBeGrouped && first == '(') ? From(start) : throw Expected("a term");
    }

    /// <summary>Reads to the matching bracket. Brackets in quoted text do not count.</summary>
    private string ReadIndex()
    {
        var (start, depth, quoted) = (at, 1, false);
        for (; at < text.End; at++)
        {
            var c = source[at];
            at += quoted && c == '\\' && at + 1 < text.End ? 1 : 0;
            quoted ^= c == '"';
            depth += quoted ? 0 : c == '[' ? 1 : c == ']' ? -1 : 0;
            if (depth == 0)
            {
                return source[start..at++];
            }
        }

        throw Expected("`]`");
    }

    private static bool IsInName(char c) =>
        char.IsLetterOrDigit(c) || c is '_' or '\'' || char.GetUnicodeCategory(c) == UnicodeCategory.NonSpacingMark;

    private char? Peek()
    {
        while (at < text.End && char.IsWhiteSpace(PastedSigns.Plain(source[at])))
        {
            at++;
        }

        return at < text.End ? PastedSigns.Plain(source[at]) : null;
    }

    private bool Take(char wanted)
    {
        var found = Peek() == wanted;
        at += found ? 1 : 0;
        return found;
    }

    private SourceSpan From(int start) => new(text.Source, start, at - start);

    private DiagnosticException Expected(string wanted) => new(new(
        DiagnosticCodes.UnexpectedToken,
        $"expected {wanted}, but found {(Peek() is { } found ? $"`{found}`" : "the end of the input")}",
        new(text.Source, at, at < text.End ? 1 : 0)));
}
