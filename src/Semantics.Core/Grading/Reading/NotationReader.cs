using System.Globalization;

namespace Semantics;

/// <summary>Reads the statements of one judgment by its notation. A sign such as <c>:</c> may also occur inside a term, so it tries splits.</summary>
internal sealed class NotationReader(Judgment judgment, PartReader parts)
{
    /// <summary>The likeliest come first, and a line that cannot be read must not be parsed once for each sign in it.</summary>
    private const int SplitsTried = 6;

    private const string Turnstile = "⊢";

    private static readonly Sign TurnstileSign = new(Turnstile);

    private readonly TemplatePart[] template = judgment.Template.Parts;
    private readonly Sign?[] signs = Array.ConvertAll(judgment.Template.Parts, part => part.Text is null ? null : new Sign(part.Text));

    public Judgment Judgment => judgment;

    /// <summary>The notation with the names of its positions, for messages.</summary>
    public string Form => judgment.Template.Fill(position => judgment.Positions[position].Name);

    /// <summary>The statement, or why it cannot be read. Null if the text does not have this judgment's signs.</summary>
    public Result<Statement>? Read(Stretch text)
    {
        // Habit puts a turnstile where there is no context, and leaves it out where the context is empty.
        if (!Array.Exists(signs, IsTurnstile) && TurnstileSign.EndAt(text, text.Start) is >= 0 and var end)
        {
            text = text.From(end);
        }

        var arguments = new object?[judgment.Positions.Count];
        if (signs is [null, var second, ..] && IsTurnstile(second) && SortOf(template[0].Argument) is ContextSort contexts && second!.Among(text, Offsets(text)).Count == 0)
        {
            arguments[template[0].Argument] = contexts.Empty;
            return Read(text, 2, arguments);
        }

        return Read(text, 0, arguments);
    }

    /// <summary>Reads a statement whose arguments are given apart.</summary>
    public Result<Statement> Read(Stretch[] texts)
    {
        var arguments = texts.Select((text, position) => Argument(position, text)).ToList();
        return arguments.Find(argument => !argument.Succeeded)?.Diagnostics[0] ?? new Result<Statement>(new Statement(judgment, [.. arguments.Select(argument => argument.Value)]));
    }

    private static bool IsTurnstile(Sign? sign) => sign?.Text is Turnstile or "|-";

    private static IEnumerable<int> Offsets(Stretch text) => Enumerable.Range(text.Start, text.End - text.Start);

    /// <summary>Reads the rest of the notation. It recurses once for each of its parts.</summary>
    private Result<Statement>? Read(Stretch text, int part, object?[] arguments)
    {
        if (part == template.Length)
        {
            return text.IsEmpty ? new Result<Statement>(new Statement(judgment, arguments)) : null;
        }

        if (signs[part] is { } sign)
        {
            return (sign.Text.Length == 0 ? text.Start : sign.EndAt(text, text.Start)) is >= 0 and var end ? Read(text.From(end), part + 1, arguments) : null;
        }

        Result<Statement>? first = null;
        var position = template[part].Argument;
        foreach (var end in Ends(text, part).Take(SplitsTried))
        {
            var rest = Read(text.From(end), part + 1, arguments);
            if (rest is null || (first is not null && !rest.Succeeded))
            {
                continue;
            }

            var argument = Argument(position, text.UpTo(end));
            if (argument.Succeeded && rest.Succeeded)
            {
                arguments[position] = argument.Value;
                return rest;
            }

            first ??= argument.Succeeded ? rest : new(argument.Diagnostics);
        }

        return first;
    }

    /// <summary>Where the hole at the start of a text may end, the likeliest first.</summary>
    private IEnumerable<int> Ends(Stretch text, int hole)
    {
        if (hole + 1 == template.Length || signs[hole + 1] is not { } sign)
        {
            return [text.End];
        }

        // With a bracket missing, the sign is not outermost, and the parser is best at saying so.
        var found = sign.Among(text, text.Outermost()) is [_, ..] outermost ? outermost : sign.Among(text, Offsets(text));
        if (found.Count < 2 || SortOf(template[hole].Argument) is not { } sort || sort is ContextSort)
        {
            return found.Select(place => place.Start);
        }

        // A parser that is given too much stops where the term ends.
        var stop = parts.Read(sort, text) is { Succeeded: false, Diagnostics: [{ Span: { } error }, ..] } ? error.Start : text.End;
        return found.Where(place => place.End > stop).Concat(found.Where(place => place.End <= stop).Reverse()).Select(place => place.Start);
    }

    /// <summary>Null for the count of →ⁿ.</summary>
    private Sort? SortOf(int position) => judgment == Closures.Exactly && position == 1 ? null : judgment.Positions[position].Sort ?? parts.States;

    private Result<object> Argument(int position, Stretch text) =>
        SortOf(position) is { } sort ? parts.Read(sort, text).Select<object>(term => term)
        : int.TryParse(text.Chars, NumberStyles.None, CultureInfo.InvariantCulture, out var count) ? new Result<object>(count)
        : new Result<object>([PartReader.Expected("a number of steps", text)]);
}
