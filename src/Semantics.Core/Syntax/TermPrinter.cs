using System.Globalization;
using System.Text;

namespace Semantics;

/// <summary>Prints terms and patterns with the fewest parentheses that a precedence-climbing parser needs, with its own stack.</summary>
internal sealed class TermPrinter
{
    private const int Nothing = -1;
    private const int Tightest = int.MaxValue;
    private const int DeepestStart = 500;

    private readonly StringBuilder text = new();
    private readonly Stack<Item> pending = new();
    private readonly List<Item> next = [];
    private readonly int maxLength;
    private readonly bool inAbstractForm;

    /// <summary>Successors still to come in a chain that is known not to end in zero.</summary>
    private int successorsThatDoNotCount;

    private Term? sought;
    private int? soughtStart;
    private int? soughtEnd;

    private TermPrinter(int maxLength, bool inAbstractForm) => (this.maxLength, this.inAbstractForm) = (maxLength, inAbstractForm);

    /// <summary>Prints a term. A <paramref name="bareContext"/> has no braces, as before a turnstile.</summary>
    public static string Print(Term term, int maxLength, bool inAbstractForm = false, bool bareContext = false) =>
        new TermPrinter(maxLength, inAbstractForm).Run(new(term) { Bare = bareContext });

    /// <summary>Prints a term, and tells where the one subterm that is the object <paramref name="part"/> stands, if it is reached.</summary>
    public static (string Text, Range? Part) Locate(Term term, Term part, int maxLength)
    {
        var printer = new TermPrinter(maxLength, inAbstractForm: false) { sought = part };
        var text = printer.Run(new(term));
        return (text, printer.soughtStart is { } start && start < maxLength ? start..Math.Min(printer.soughtEnd ?? text.Length, text.Length) : null);
    }

    private string Run(Item root)
    {
        pending.Push(root);
        while (text.Length <= maxLength && pending.TryPop(out var item))
        {
            if (item.Term is null)
            {
                text.Append(item.Text);
                soughtEnd = item.Text is null ? text.Length : soughtEnd;
                continue;
            }

            if (ReferenceEquals(item.Term, sought))
            {
                // An item with neither term nor text marks the end.
                soughtStart = text.Length;
                pending.Push(default);
            }

            // What is pending will overflow the length anyway, and the start of a left-nested term can be a million levels down.
            if (pending.Count - DeepestStart > maxLength && item.Term.ChildCount > 0)
            {
                text.Append(Display.Ellipsis);
                continue;
            }

            Expand(item, item.Term);
            for (var i = next.Count - 1; i >= 0; i--)
            {
                pending.Push(next[i]);
            }

            next.Clear();
        }

        return Display.Cut(text.ToString(), maxLength);
    }

    private void Expand(Item item, Term term)
    {
        switch (term)
        {
            case Variable variable:
                Add(variable.Name);
                break;
            case Metavariable metavariable:
                Add(metavariable.Name);
                break;
            case { BoundVariable: { } bound }:
                Add(bound, ".", term.Child(0));
                break;
            case Node node when !inAbstractForm && node.Operator.Notation is { } notation && (!node.IsPattern || node.Operator.Misfit([.. node.Arguments]) is null):
                AddInNotation(item, node, notation);
                break;
            case Node node:
                Add(node.Operator.Name);
                for (var i = 0; i < node.ChildCount; i++)
                {
                    Add(i == 0 ? "(" : ", ", node.Child(i), i + 1 == node.ChildCount ? ")" : "");
                }

                break;
            case { Head: ILiteralOperator family }:
                var value = family.Print(term, maxLength);
                Add(inAbstractForm ? $"{term.Head.Name}[{value}]" : item.IsArgument && value.StartsWith('-') ? $"({value})" : value);
                break;
            case Context context:
                AddContext(context, item.Bare);
                break;
            case WithPattern with:
                AddWith(with, item.Bare);
                break;
            case ComputedPattern computed:
                next.AddRange(computed.Template.Parts.Select(part => part.Text is null ? new Item(computed.Child(part.Argument)) : part.Text));
                break;
        }
    }

    private void AddInNotation(Item item, Node node, Notation notation)
    {
        if (notation.CountsFrom is { } zero && Count(node, zero) is { } count)
        {
            Add(count.ToString(CultureInfo.InvariantCulture));
            return;
        }

        var needsParentheses = (notation.OpensLeft && notation.Precedence < item.Level)
            || (notation.OpensRight && item.Follows >= notation.RightLevel)
            || (notation.IsPrefixOperator && item.IsArgument);
        var follows = needsParentheses ? Nothing : item.Follows;
        var parts = notation.Template.Parts;
        Add(needsParentheses ? "(" : "");
        for (var i = 0; i < parts.Length; i++)
        {
            next.Add(
                parts[i].Text is { } word ? word
                : i == 0 && notation.OpensLeft ? new(Filler(node, parts[i]), notation.LeftLevel, notation.Precedence)
                : i == parts.Length - 1 && notation.OpensRight ? new(Filler(node, parts[i]), notation.RightLevel, follows) { IsArgument = notation.IsApplication }
                : new Item(Filler(node, parts[i])));
        }

        Add(needsParentheses ? ")" : "");
    }

    private static Term Filler(Node node, TemplatePart hole)
    {
        var term = node.Child(hole.Argument);
        for (var binder = 0; term.BoundVariable is { } variable; binder++, term = term.Child(0))
        {
            if (binder == hole.Binder)
            {
                return variable;
            }
        }

        return term;
    }

    private int? Count(Node successor, Term zero)
    {
        if (successorsThatDoNotCount > 0)
        {
            successorsThatDoNotCount--;
            return null;
        }

        var (count, term) = Chains.Below(successor);
        var isNumeral = term == zero;
        successorsThatDoNotCount = isNumeral ? 0 : count - 1;
        return isNumeral ? count : null;
    }

    private void AddContext(Context context, bool bare)
    {
        var separator = $" {((ContextSort)context.Sort).Separator} ";
        var comma = "";
        Add(bare ? "" : "{");
        foreach (var (variable, value) in context.Bindings.Take(maxLength))
        {
            Add(comma, variable.Name, separator, value);
            comma = ", ";
        }

        Add(bare ? "" : "}");
    }

    private void AddWith(WithPattern with, bool bare)
    {
        var listed = bare && with.ExtendsContext;
        var separator = listed ? $" {((ContextSort)with.Sort).Separator} " : " := ";
        next.Add(new(with.Target, Tightest, Tightest) { Bare = bare });
        for (var i = 0; i < with.Pairs.Length; i++)
        {
            Add(listed || i > 0 ? ", " : "[", with.Pairs[i].Variable, separator, with.Pairs[i].Value);
        }

        Add(listed ? "" : "]");
    }

    private void Add(params ReadOnlySpan<Item> items)
    {
        foreach (var item in items)
        {
            if (item.Text is not "")
            {
                next.Add(item);
            }
        }
    }

    /// <summary>Text to print, or a term with what surrounds it.</summary>
    /// <param name="Term">The term, or null for text.</param>
    /// <param name="Level">The lowest precedence that may stand here without parentheses.</param>
    /// <param name="Follows">The precedence of the operator that comes right after, which the term must not take in.</param>
    private readonly record struct Item(Term? Term, int Level = 0, int Follows = Nothing)
    {
        public string? Text { get; init; }

        public bool IsArgument { get; init; }

        public bool Bare { get; init; }

        public static implicit operator Item(string text) => new(null) { Text = text };

        public static implicit operator Item(Term term) => new(term);
    }
}
