using System.Collections.Immutable;
using System.Numerics;

namespace Semantics;

/// <summary>The value of a metavariable.</summary>
/// <param name="Metavariable">The metavariable.</param>
/// <param name="Value">Its value.</param>
/// <param name="Scope">The binders of the rule whose variables may be free in the value, outermost first.</param>
/// <param name="Opened">The binder that it took its variable from, if it did.</param>
internal sealed record Binding(Metavariable Metavariable, Term Value, Metavariable[] Scope, Binder? Opened = null);

/// <summary>
/// Values for the metavariables of one rule, with plain matching and instantiation. Immutable. It shares no code with the
/// search, so that each tests the other. It recurses only on patterns.
/// </summary>
/// <param name="bindings">The newest first.</param>
/// <param name="names">The names to open binders with. A binder that has none keeps its own.</param>
/// <param name="limits">Bounds the numbers that are computed.</param>
internal sealed class Assignment(ImmutableStack<Binding> bindings, ImmutableDictionary<Metavariable, Variable> names, Limits limits)
{
    public ImmutableStack<Binding> Bindings => bindings;

    public static Assignment Empty(Limits limits, ImmutableDictionary<Metavariable, Variable>? names = null) => new([], names ?? ImmutableDictionary<Metavariable, Variable>.Empty, limits);

    public Binding? Find(Metavariable metavariable)
    {
        foreach (var binding in bindings)
        {
            if (ReferenceEquals(binding.Metavariable, metavariable))
            {
                return binding;
            }
        }

        return null;
    }

    /// <summary>Matches some positions of a statement, in order. Null if one does not match.</summary>
    public Assignment? Match(Statement pattern, Statement statement, int[] positions, Metavariable[] scope)
    {
        var result = this;
        foreach (var position in positions)
        {
            result = result?.Match((Term)pattern.Arguments[position]!, (Term)statement.Arguments[position]!, scope);
        }

        return result;
    }

    public Assignment? Match(Term pattern, Term term, Metavariable[] scope)
    {
        switch (pattern)
        {
            case Metavariable metavariable when Find(metavariable) is null:
                return metavariable.Admits(term) ? With(new(metavariable, term, scope)) : null;
            case Node { IsPattern: true }:
                var result = term.Head == pattern.Head ? this : null;
                for (var i = 0; i < pattern.ChildCount; i++)
                {
                    result = result?.Match(pattern.Child(i), term.Child(i), scope);
                }

                return result;
            case BinderPattern { Variable: var bound } binderPattern:
                var (binder, known) = ((Binder)term, Find(bound));
                var name = (Variable?)known?.Value ?? names.GetValueOrDefault(bound) ?? binder.Variable;
                var body = name.Is(binder.Variable) ? binder.Body : FreeSets.IsFreeIn(name, binder) ? null : Substitution.Apply(binder.Body, binder.Variable, name);
                return body is null ? null : (known is null ? With(new(bound, name, [], binder)) : this).Match(binderPattern.Body, body, [.. scope.Except([bound]), bound]);
            default:
                return term == Build(pattern) ? this : null;
        }
    }

    /// <summary>The statement with some positions built and the others null. Null if a computed term is undefined.</summary>
    public Statement? Build(Statement pattern, IEnumerable<int> positions)
    {
        var arguments = new object?[pattern.Arguments.Count];
        return positions.All(position => (arguments[position] = Build((Term)pattern.Arguments[position]!)) is not null) ? new(pattern.Judgment, arguments) : null;
    }

    /// <summary>The instance of a pattern. Null if a computed term is undefined.</summary>
    public Term? Build(Term pattern)
    {
        switch (pattern)
        {
            case { IsPattern: false }:
                return pattern;
            case Metavariable metavariable:
                return Find(metavariable)!.Value;
            case BinderPattern binder:
                var inside = Entering(binder.Variable, binder.Body);
                return inside.Build(binder.Body) is { } body ? ((Variable)inside.Build(binder.Variable)!).Dot(body) : null;
            case WithPattern { ExtendsContext: false } with:
                // The variables of a substitution are bound in its target alone.
                var under = with.Pairs.Aggregate(this, (outer, pair) => pair.Variable is Metavariable variable ? outer.Entering(variable, with.Target) : outer);
                return under.Build(with.Target) is { } target && BuildAll(with.Pairs.Select(pair => pair.Value)) is { } values
                    ? target.With([.. with.Pairs.Select((pair, i) => (under.Build(pair.Variable)!, values[i]))])
                    : null;
            default:
                return BuildAll(Enumerable.Range(0, pattern.ChildCount).Select(pattern.Child)) is not { } children ? null
                    : pattern is ComputedPattern computed ? WithinLimits(computed.Compute(children))
                    : pattern.WithChildren(children);
        }
    }

    public Term[]? BuildAll(IEnumerable<Term> patterns) => patterns.Select(Build).ToArray() is var terms && Array.TrueForAll(terms, term => term is not null) ? (Term[])terms! : null;

    /// <summary>A pattern with the values that are known put in, for a message.</summary>
    public Term Fill(Term pattern) => Patterns.Fill(pattern, metavariable => Find(metavariable)?.Value);

    /// <summary>The binders whose variables may be free in the instances of these patterns, and so in what is derived from them.</summary>
    public Metavariable[] Exposed(IEnumerable<Term> patterns)
    {
        var exposed = patterns.SelectMany(Escaping).ToList();
        return exposed.Count == 0 ? [] : [.. bindings.Reverse().Select(binding => binding.Metavariable).Where(exposed.Contains)];

        IEnumerable<Term> Escaping(Term pattern) => pattern switch
        {
            { IsPattern: false } => [],
            Metavariable metavariable => Find(metavariable)?.Scope ?? [],
            BinderPattern binder => Escaping(binder.Body).Except([binder.Variable]),
            WithPattern { ExtendsContext: false } with => Escaping(with.Target).Except(with.Pairs.Select(pair => pair.Variable)).Concat(with.Pairs.SelectMany(pair => Escaping(pair.Value))),
            _ => Enumerable.Range(0, pattern.ChildCount).Select(pattern.Child).SelectMany(Escaping),
        };
    }

    /// <summary>The statements <c>v value</c> that the metavariables bound since <paramref name="earlier"/> stand in need of.</summary>
    public IEnumerable<Statement> MembershipsSince(Assignment? earlier)
    {
        for (var rest = bindings; !rest.IsEmpty && rest != earlier?.Bindings; rest = rest.Pop())
        {
            if (rest.Peek() is { Metavariable: CategoryMetavariable member, Value: var value })
            {
                yield return new(member.Category, [value]);
            }
        }
    }

    /// <summary>This assignment, with what a side condition binds. Null if the condition is false.</summary>
    public Assignment? Given(RulePremise condition, Func<Statement, bool> holds) => condition switch
    {
        ConditionPremise predicate => BuildAll(predicate.Arguments) is { } arguments && predicate.Holds(arguments) ? this : null,
        WherePremise where => Build(where.Value) is { } value ? Match(where.Pattern, value, Exposed([where.Value])) : null,
        NegatedPremise { Statement: var statement } => Build(statement, statement.Judgment.Inputs) is { } goal && !holds(goal) ? this : null,
        _ => throw new ArgumentOutOfRangeException(nameof(condition)),
    };

    private Assignment With(Binding binding) => new(bindings.Push(binding), names, limits);

    private Term? WithinLimits(Term? computed) =>
        computed is Literal<BigInteger> number && number.Value.GetBitLength() > limits.MaxNumberBits ? throw new DiagnosticException(LimitDiagnostics.NumberSize(limits)) : computed;

    /// <summary>The assignment under a binder that the rule builds, whose variable must capture nothing that was outside it.</summary>
    private Assignment Entering(Metavariable binder, Term body)
    {
        var own = Find(binder);
        if (own is { Opened: null })
        {
            // It was matched as a free variable, so the rule means to capture it.
            return this;
        }

        var name = (Variable?)own?.Value ?? binder.Sort.Variable(binder.Name);
        var used = Patterns.Metavariables(body).SelectMany(each => (Find(each)?.Scope ?? []).Append(each)).Except([binder]).Select(Find).OfType<Binding>().ToList();
        var clashes = used.Exists(each => !each.Scope.Contains(binder) && FreeSets.IsFreeIn(name, each.Value));
        if (own is not null && !clashes)
        {
            return this;
        }

        var fresh = name.Fresh(used.SelectMany(each => each.Value.FreeVariables));
        var renamed = With(new(binder, fresh, [], fresh.Dot(fresh)));
        foreach (var each in used.Where(each => each.Scope.Contains(binder)))
        {
            // Where a binder further in has the same name, the occurrences belong to that one.
            var isShadowed = each.Scope.SkipWhile(outer => outer != binder).Skip(1).Any(inner => Find(inner)!.Value == name);
            renamed = isShadowed ? renamed : renamed.With(each with { Value = Substitution.Apply(each.Value, name, fresh) });
        }

        return renamed;
    }
}
