namespace Semantics;

/// <summary>
/// Finds premises that rules for the same form have in common, such as <c>t1 ⇓ …</c> in the two big-step rules for
/// <c>if</c>. Deriving them anew for each rule would take time exponential in the depth of the term.
/// </summary>
internal static class SharedPremises
{
    public static void Mark(Clause[] bucket)
    {
        if (bucket.Length < 2)
        {
            return;
        }

        var firstAsked = new Dictionary<string, Instruction>();
        foreach (var clause in bucket)
        {
            foreach (var instruction in clause.Body)
            {
                if (instruction is { Kind: InstructionKind.Derive, Statement: { } statement })
                {
                    var key = $"{statement.Judgment} {PathOf(statement.Subject as Term, clause.Subject)}";
                    if (!firstAsked.TryAdd(key, instruction))
                    {
                        firstAsked[key].IsShared = instruction.IsShared = true;
                    }
                }
            }
        }
    }

    /// <summary>Where the first metavariable of a premise's subject stands in the conclusion's, or null if it is not there.</summary>
    private static string? PathOf(Term? asked, Term? pattern)
    {
        while (asked is { IsPattern: true, ChildCount: > 0 })
        {
            asked = asked.Child(0);
        }

        if (pattern is not { IsPattern: true } || ReferenceEquals(asked, pattern))
        {
            return pattern is { IsPattern: true } ? "." : null;
        }

        for (var i = 0; i < pattern.ChildCount; i++)
        {
            if (PathOf(asked, pattern.Child(i)) is { } path)
            {
                return (char)('0' + i) + path;
            }
        }

        return null;
    }
}
