using Antlr4.Runtime;
using Semantics;
using static Imp.ImpParser;
using static Imp.Syntax;

namespace Imp;

internal static class ImpLanguage
{
    // begin-snippet: imp-language
    public static readonly TermLanguage Definition = new("imp", Cmd, new RuleSet([.. Rules.Typing, .. Rules.Expressions, .. Rules.SmallSteps, .. Rules.BigSteps]))
    {
        Parser = new Grammar<ImpParser>(input => new ImpLexer(input), tokens => new(tokens))
            .ForTerms(Build, parser => parser.command(), [(Cmd, parser => parser.command()), (Expr, parser => parser.expression())]),
        Typing = Ok,
        Step = Steps,
        Values = Final,
        BigStep = Runs,
        Start = program => In[program, program.FreeVariables.Aggregate(Store.Empty, (store, x) => store.With(x.Name, Num[0]))],
        Claims = imp => [Theorems.Progress(imp), Theorems.BigStepsAgree(imp), Theorems.PrintThenParse(imp)],
    };

    private static Term? Build(ParserRuleContext node, BuiltNodes built) => node switch
    {
        SequenceContext c => Seq[built[c.left], built[c.right]],
        ParallelContext c => Par[built[c.left], built[c.right]],
        AssignmentContext c => Assign[Name.Variable(c.NAME().GetText()), built[c.expression()]],
        IfContext c => If[built[c.expression()], built[c.yes], built[c.no]],
        WhileContext c => While[built[c.expression()], built[c.command()]],
        SkipContext => Skip,
        ProductContext e => Mul[built[e.left], built[e.right]],
        SumContext e => Add[built[e.left], built[e.right]],
        LessContext e => Less[built[e.left], built[e.right]],
        NumberContext e => Num[built.Number(e.NUMBER())],
        TruthContext e => Bool[e.GetText() == "true"],
        ReadContext e => Read[Name.Variable(e.GetText())],
        _ => null,
    };
    // end-snippet
}
