using Antlr4.Runtime;
using Antlr4.Runtime.Atn;
using Antlr4.Runtime.Misc;

namespace Semantics;

/// <summary>A token stream that tells when a prediction has looked ahead and gone back.</summary>
internal sealed class RewindingTokenStream(ITokenSource source) : CommonTokenStream(source)
{
    /// <summary>Called with the index gone back to, while the stream is still at the furthest one.</summary>
    public Action<int>? Rewinding { get; set; }

    public override void Seek(int index)
    {
        if (index < Index)
        {
            Rewinding?.Invoke(index);
        }

        base.Seek(index);
    }
}

/// <summary>
/// A decision that looked past its first token. When all its alternatives fail, ANTLR may take the one that ends the
/// rule, and so blame the <c>+</c> of <c>1 +</c>. Following the decision again finds the token that is at fault.
/// </summary>
internal sealed record Lookahead(int State, ParserRuleContext Context, int From, int Furthest)
{
    private const int MostPaths = 200_000;

    /// <summary>The first token that no alternative takes and those that would do, or null if that is not found within the lookahead.</summary>
    public (IToken Found, IntervalSet Expected)? DeadEnd(ATN atn, ITokenStream tokens)
    {
        List<Path> paths = [new(atn.states[State], null, Context)];
        var budget = MostPaths;
        for (var index = From; index <= Furthest; index++)
        {
            var token = tokens.Get(index);
            if (token.Channel != TokenConstants.DefaultChannel)
            {
                continue;
            }

            var expected = new IntervalSet();
            paths = Advance(paths, token.Type, atn, expected, ref budget);
            if (paths.Count == 0)
            {
                return budget < 0 || expected.Contains(token.Type) ? null : (token, expected);
            }
        }

        return null;
    }

    private static List<Path> Advance(List<Path> paths, int tokenType, ATN atn, IntervalSet expected, ref int budget)
    {
        var (pending, seen, advanced) = (new Stack<Path>(paths), new HashSet<Path>(), new List<Path>());
        while (budget-- >= 0 && pending.TryPop(out var path))
        {
            if (!seen.Add(path))
            {
                continue;
            }

            if (path.State is not RuleStopState)
            {
                foreach (var transition in path.State.TransitionsArray)
                {
                    if (transition.IsEpsilon)
                    {
                        pending.Push(path with { State = transition.target, Calls = transition is RuleTransition call ? new(call.followState, path.Calls) : path.Calls });
                        continue;
                    }

                    expected.AddAll(transition is NotSetTransition ? null : transition.Label);
                    if (transition.Matches(tokenType, 1, atn.maxTokenType))
                    {
                        advanced.Add(path with { State = transition.target });
                    }
                }
            }
            else if (path.Calls is { } call)
            {
                pending.Push(new(call.Return, call.Earlier, path.Outer));
            }
            else if (path.Outer is { invokingState: >= 0, Parent: { } parent })
            {
                // A left operand has since been put under the node of its operator, which stands for the same call of the rule.
                pending.Push(new((atn.states[path.Outer.invokingState].Transition(0) as RuleTransition)?.followState ?? path.State, null, parent));
            }
            else
            {
                expected.Add(TokenConstants.EOF);
            }
        }

        return advanced;
    }

    /// <summary>A place in the grammar, with the rules entered since the decision and those that were open at it.</summary>
    private sealed record Path(ATNState State, Call? Calls, RuleContext Outer);

    private sealed class Call(ATNState returnTo, Call? earlier)
    {
        public ATNState Return => returnTo;

        public Call? Earlier => earlier;
    }
}
