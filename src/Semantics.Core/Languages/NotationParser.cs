namespace Semantics;

/// <summary>
/// Reads what the notations print, for a language with no parser. It climbs precedences as the printer assumes, and where
/// several forms start alike it takes the longest. Each result is remembered, so nothing is read twice.
/// </summary>
internal sealed class NotationParser
{
    private readonly ILookup<Sort, Operator> operators;
    private readonly NotationScanner scanner;
    private readonly Limits limits;
    private readonly CancellationToken cancellation;
    private readonly Dictionary<(Sort, int Start, int Level), Reading?> terms = [];
    private readonly Dictionary<(Sort, int Start), Reading?> operands = [];
    private int depth;

    private NotationParser(Signature signature, SourceSpan text, Limits limits, CancellationToken cancellation) =>
        (operators, scanner, this.limits, this.cancellation) = (signature.Operators.ToLookup(each => each.Sort), new(text, signature), limits, cancellation);

    public static Result<Term> Parse(Signature signature, Sort sort, SourceSpan text, Limits limits, CancellationToken cancellation)
    {
        var parser = new NotationParser(signature, text, limits, cancellation);
        try
        {
            return parser.Read(sort, text.Start, 0) is { } whole && parser.scanner.EndsAt(whole.End) ? whole.Term : parser.scanner.Error();
        }
        catch (DiagnosticException exception)
        {
            return exception.Diagnostic;
        }
    }

    private static bool ContinuesOwnSort(Operator head) => head.Notation?.Template.Parts is [{ Text: null, Binder: < 0 } first, _, ..] && head.Arguments[first.Argument].Sort == head.Sort;

    /// <summary>The longest term whose operators have at least the precedence <paramref name="level"/>.</summary>
    private Reading? Read(Sort sort, int at, int level)
    {
        var start = scanner.Skip(at);
        if (terms.TryGetValue((sort, start, level), out var term))
        {
            return term;
        }

        if (!StackGuard.HasRoom)
        {
            return StackGuard.OnNewStack(() => Read(sort, start, level));
        }

        if (++depth > limits.MaxNesting)
        {
            throw new DiagnosticException(LimitDiagnostics.Nesting(limits) with { Span = scanner.Span(start, start) });
        }

        for (var longer = Operand(sort, start); longer is not null;)
        {
            cancellation.ThrowIfCancellationRequested();
            (term, longer) = (longer, null);
            foreach (var head in operators[sort])
            {
                if (ContinuesOwnSort(head) && (!head.Notation!.OpensLeft || (head.Notation.Precedence >= level && term.Precedence >= head.Notation.LeftLevel)))
                {
                    longer = Longer(start, longer, InNotation(head, start, term));
                }
            }
        }

        depth--;
        return terms[(sort, start, level)] = term;
    }

    /// <summary>A term that does not start with another of its sort.</summary>
    private Reading? Operand(Sort sort, int start)
    {
        // The entry stays null meanwhile, which ends a circle of notations that start with each other's sorts.
        if (!operands.TryAdd((sort, start), null))
        {
            return operands[(sort, start)];
        }

        var found = sort is ContextSort contexts ? Bindings(contexts, start)
            : scanner.Take("(", start) is >= 0 and var inside && Read(sort, inside, 0) is { } group && scanner.Expect(")", group.End) is >= 0 and var end ? new(group.Term, end)
            : null;
        foreach (var head in operators[sort])
        {
            found = Longer(start, found, head is ILiteralOperator family ? Literal(family, start) : InAbstractForm(head, start));
            found = Longer(start, found, head.Notation is null || ContinuesOwnSort(head) ? null : InNotation(head, start, null));
            found = Longer(start, found, head.Notation?.CountsFrom is { } zero ? Numeral(head, zero, start) : null);
        }

        if (sort.HasVariables && scanner.Name(start) is { } name && found?.Term is not { Head: ILiteralOperator })
        {
            found = Longer(start, found, new(sort.Variable(name).At(scanner.Span(start, start + name.Length)), start + name.Length));
        }

        if (found is null)
        {
            scanner.Miss(Display.WithArticle(sort.Name), start);
        }

        return operands[(sort, start)] = found;
    }

    private Reading? Longer(int start, Reading? one, Reading? other) =>
        one is null || other is null || one.End != other.End ? (other?.End > (one?.End ?? -1) ? other : one)
        : one.Term == other.Term ? one
        : throw new DiagnosticException(new(
            DiagnosticCodes.IllFormed,
            $"the notations give this two readings, {Display.Quoted(one.Term.ToAbstractString())} and {Display.Quoted(other.Term.ToAbstractString())}: write the whole term in abstract form",
            scanner.Span(start, one.End)));

    /// <summary>Reads an operator's notation. Its first hole may have been read already, as <paramref name="left"/>.</summary>
    private Reading? InNotation(Operator head, int start, Reading? left)
    {
        var (notation, at) = (head.Notation!, start);
        var parts = notation.Template.Parts;
        var filled = new Dictionary<(int Argument, int Binder), Term>();
        for (var i = 0; i < parts.Length && at >= 0; i++)
        {
            var part = parts[i];
            if (part.Text is { } word)
            {
                // Any operator may start here, so only one that has begun is missed.
                at = i > (left is null ? 0 : 1) ? scanner.Expect(word, at) : scanner.Take(word, at);
                continue;
            }

            var level = i == 0 && notation.OpensLeft ? notation.LeftLevel : i == parts.Length - 1 && notation.OpensRight ? notation.RightLevel : 0;
            var filler = i == 0 && left is not null ? left
                : part.Binder >= 0 ? Bound(head.Arguments[part.Argument].Binds[part.Binder], at)
                : i > 0 && notation.IsApplication && scanner.Take("-", at) >= 0 ? null
                : Read(head.Arguments[part.Argument].Sort, at, level);
            at = filler is not null && (filled.TryAdd((part.Argument, part.Binder), filler.Term) || filled[(part.Argument, part.Binder)] == filler.Term) ? filler.End : -1;
        }

        return at < 0 ? null : new(Build(head, filled, start, at), at, notation.OpensLeft && notation.OpensRight ? notation.Precedence : int.MaxValue);
    }

    private Reading? InAbstractForm(Operator head, int start)
    {
        var at = scanner.Word(start) == head.Name ? start + head.Name.Length : -1;

        // An operator with a notation is called by its name only right before a parenthesis.
        if (at < 0 || (head.Notation is not null && scanner.Take("(", at) != at + 1))
        {
            return null;
        }

        var filled = new Dictionary<(int Argument, int Binder), Term>();
        for (var argument = 0; argument < head.Arguments.Count; argument++)
        {
            var valence = head.Arguments[argument];
            for (var i = 0; i <= valence.Binds.Count; i++)
            {
                var isBody = i == valence.Binds.Count;
                if ((at = scanner.Expect(i > 0 ? "." : argument > 0 ? "," : "(", at)) < 0 || (isBody ? Read(valence.Sort, at, 0) : Bound(valence.Binds[i], at)) is not { } filler)
                {
                    return null;
                }

                (filled[(argument, isBody ? -1 : i)], at) = (filler.Term, filler.End);
            }
        }

        at = head.Arguments.Count == 0 ? at : scanner.Expect(")", at);
        return at < 0 ? null : new(Build(head, filled, start, at), at);
    }

    private Node Build(Operator head, Dictionary<(int Argument, int Binder), Term> filled, int start, int end) => new(
        head,
        [.. head.Arguments.Select((valence, argument) => Enumerable.Range(0, valence.Binds.Count).Reverse().Aggregate(filled[(argument, -1)], (body, i) => ((Variable)filled[(argument, i)]).Dot(body)))],
        scanner.Span(start, end));

    private Reading? Bound(Sort sort, int at)
    {
        var start = scanner.Skip(at);
        if (scanner.Name(start) is { } name)
        {
            return new(sort.Variable(name), start + name.Length);
        }

        scanner.Miss("a variable", start);
        return null;
    }

    private Reading? Literal(ILiteralOperator family, int start) => scanner.Literals(start)
        .Select(text => family.Parse(text) is { } literal && (!char.IsLetter(text[0]) || literal is Literal<bool> || !literal.Sort.HasVariables)
            ? new Reading(literal.At(scanner.Span(start, start + text.Length)), start + text.Length)
            : null)
        .FirstOrDefault(reading => reading is not null);

    private Reading? Numeral(Operator successor, Term zero, int start)
    {
        if (scanner.Word(start) is not [_, ..] digits || !digits.All(char.IsAsciiDigit))
        {
            return null;
        }

        var (term, span) = (zero, scanner.Span(start, start + digits.Length));
        if (!int.TryParse(digits, System.Globalization.CultureInfo.InvariantCulture, out var count) || count > limits.MaxCells)
        {
            throw new DiagnosticException(LimitDiagnostics.Numeral(limits) with { Span = span });
        }

        for (; count > 0; count--)
        {
            term = successor[term];
        }

        return new(term.At(span), span.End);
    }

    private Reading? Bindings(ContextSort sort, int start)
    {
        var (context, at) = (sort.Empty, scanner.Take("{", start));
        for (var isFirst = true; at >= 0; isFirst = false)
        {
            if (scanner.Expect("}", at) is >= 0 and var end)
            {
                return new(context, end);
            }

            if ((at = isFirst ? at : scanner.Expect(",", at)) < 0 || Bound(sort.Keys, at) is not { } key
                || (at = scanner.Expect(sort.Separator, key.End)) < 0 || Read(sort.Values, at, 0) is not { } value)
            {
                break;
            }

            (context, at) = (context.Bind((Variable)key.Term, value.Term), value.End);
        }

        return null;
    }

    /// <summary>A term, where its text ends, and the precedence of its outermost operator if that is infix.</summary>
    private sealed record Reading(Term Term, int End, int Precedence = int.MaxValue);
}
