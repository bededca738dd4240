namespace Semantics;

/// <summary>A form of statement, such as <c>Γ ⊢ t : T</c>, with its inputs and outputs. Equal only to itself.</summary>
public class Judgment
{
    /// <summary>Declares a judgment.</summary>
    /// <param name="name">A short name, such as "typing".</param>
    /// <param name="notation">How it is written, with <c>{0}</c>, <c>{1}</c>… for the positions.</param>
    /// <param name="positions">Its inputs and outputs, in the order in which they are given.</param>
    public Judgment(string name, string notation, params IEnumerable<Position> positions)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        Position[] all = [.. positions];
        Name = name;
        Positions = all;
        Template = Template.For(notation, all.Length);
        Inputs = Where(all, isInput: true);
        Outputs = Where(all, isInput: false);
        var firstTerm = Array.FindIndex(all, position => position.IsInput && position.Sort is not (null or ContextSort));
        Subject = firstTerm >= 0 ? firstTerm : Inputs.Length > 0 ? Inputs[^1] : -1;
    }

    /// <summary>The short name.</summary>
    public string Name { get; }

    /// <summary>The inputs and outputs.</summary>
    public IReadOnlyList<Position> Positions { get; }

    internal Template Template { get; }

    internal int[] Inputs { get; }

    internal int[] Outputs { get; }

    /// <summary>The position that statements are about: the first input that is a term but no context, or else the last input, or -1.</summary>
    internal int Subject { get; }

    /// <summary>A statement of this judgment. Give every position, or only the inputs to ask for the outputs.</summary>
    /// <exception cref="ArgumentException">The arguments do not fit. For patterns, the rule set reports that by the rule's name.</exception>
    public Statement this[params ReadOnlySpan<object?> arguments]
    {
        get
        {
            var all = arguments.ToArray();
            if (all.Length == Inputs.Length && Outputs.Length > 0)
            {
                all = new object?[Positions.Count];
                for (var i = 0; i < Inputs.Length; i++)
                {
                    all[Inputs[i]] = arguments[i];
                }
            }

            var statement = new Statement(this, all);
            return !Array.Exists(all, argument => argument is Term { IsPattern: true }) && statement.Misfit() is { } misfit
                ? throw new ArgumentException(misfit, nameof(arguments))
                : statement;
        }
    }

    /// <summary>The judgment <c>Γ ⊢ t : T</c>, whose types are the values of the context.</summary>
    public static Judgment Typing(ContextSort context, Sort terms)
    {
        ArgumentNullException.ThrowIfNull(context);
        return new("typing", "{0} ⊢ {1} : {2}", Position.In(context), Position.In(terms), Position.Out(context.Values, "type"));
    }

    /// <summary>The judgment <c>s → s'</c>.</summary>
    public static Judgment Step(Sort states) => new("step", "{0} → {1}", Position.In(states), Position.Out(states, "result"));

    /// <summary>The judgment <c>s ⇓ v</c>, whose results have the sort of the states unless another is given.</summary>
    public static Judgment BigStep(Sort states, Sort? results = null) => new("big-step", "{0} ⇓ {1}", Position.In(states), Position.Out(results ?? states, "value"));

    /// <inheritdoc/>
    public override string ToString() => Name;

    private static int[] Where(Position[] positions, bool isInput)
    {
        var indices = new List<int>();
        for (var i = 0; i < positions.Length; i++)
        {
            if (positions[i].IsInput == isInput)
            {
                indices.Add(i);
            }
        }

        return indices.ToArray();
    }
}
