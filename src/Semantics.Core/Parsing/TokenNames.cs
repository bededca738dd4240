using System.Text;
using Antlr4.Runtime;
using Antlr4.Runtime.Atn;
using Antlr4.Runtime.Misc;

namespace Semantics;

/// <summary>Says a set of expected tokens in words that come from the grammar.</summary>
internal static class TokenNames
{
    /// <summary>A rule that starts with fewer tokens than this is clearer as the list of them.</summary>
    private const int FewestForRuleName = 3;

    public static List<string> Describe(IntervalSet expected, Parser parser, Lexer lexer, int currentRule)
    {
        var remaining = expected.ToList().ToHashSet();
        var words = new List<string>();
        var rules = parser.Atn.ruleToStartState
            .Select((start, rule) => (Rule: rule, First: parser.Atn.NextTokens(start).ToList().Where(type => type > 0).ToList()))
            .OrderByDescending(each => each.First.Count).ThenByDescending(each => each.Rule == currentRule).ThenByDescending(each => each.Rule);
        foreach (var (rule, first) in rules)
        {
            if (first.Count >= FewestForRuleName && remaining.IsSupersetOf(first))
            {
                words.Add(Display.WithArticle(Words(parser.RuleNames[rule])));
                remaining.ExceptWith(first);
            }
        }

        words.AddRange(remaining.Order().Select(type => Name(type, lexer)));
        return words.Count == 0 ? ["something else"] : words;
    }

    private static string Name(int type, Lexer lexer) =>
        type == TokenConstants.EOF ? "the end of the input"
        : Spelling(type, lexer) is { } text ? $"`{text}`"
        : Display.WithArticle(Words(lexer.Vocabulary.GetDisplayName(type)));

    /// <summary>The first alternative of the token's lexer rule, if that is fixed text.</summary>
    private static string? Spelling(int type, Lexer lexer)
    {
        var rule = Array.IndexOf(lexer.Atn.ruleToTokenType, type);
        var text = new StringBuilder();
        for (var state = rule < 0 ? null : (ATNState)lexer.Atn.ruleToStartState[rule]; state is not (null or RuleStopState); state = state.Transition(0).target)
        {
            if (state is StarLoopEntryState or PlusBlockStartState || state.Transition(0) is RuleTransition)
            {
                return null;
            }

            if (state.Transition(0) is { IsEpsilon: false } step)
            {
                if (step.Label is not { Count: <= 3 } label || step is NotSetTransition)
                {
                    return null;
                }

                text.Append((char)label.MinElement);
            }
        }

        return text.Length > 0 ? text.ToString() : null;
    }

    private static string Words(string identifier) =>
        string.Concat(identifier.Select((c, i) => c == '_' ? " " : i > 0 && char.IsUpper(c) && char.IsLower(identifier[i - 1]) ? " " + c : c.ToString())).Trim().ToLowerInvariant();
}
