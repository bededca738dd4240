using Antlr4.Runtime;
using Antlr4.Runtime.Tree;
using static Semantics.DeltaLang.Generated.DeltaLangParser;

namespace Semantics.DeltaLang;

internal sealed partial class TreeBuilder
{
    private DeltaStatement Statement(StatementContext node)
    {
        switch (node)
        {
            case AssignmentContext assignment:
                RequireBecomes(assignment.sign);
                return new Assignment(Get(assignment.place()), Get(assignment.expression()));
            case ProcedureCallContext call:
                return new ProcedureCall(Name(call.ROUTINE_NAME()), All<DeltaExpression>(call.arguments().expression()));
            case MemoryContext memory:
                return memory.@operator.Type == ALLOC ? new AllocStatement(Get(memory.place())) : new FreeStatement(Get(memory.place()));
            case VariablesContext variables:
                RequireBecomes(variables.sign);
                var declared = Typed(variables.typedNames());
                return new VariableDeclaration([.. declared.Select(each => each.Name)], declared[0].Type, variables.expression() is { } initial ? Get(initial) : null);
            case IfContext choice:
                NoteCloser(choice.endIf(), "fi");
                return new IfStatement(
                    [Branch(choice.expression(), choice.THEN(), choice.statements(0)), .. choice.alternative().Select(Alternative)],
                    choice.ELSE() is null ? null : Get(choice.statements(1)));
            case GuardedIfContext choice:
                return new GuardedIf(Guarded(choice.guarded()));
            case GuardedLoopContext loop:
                return new GuardedLoop(Guarded(loop.guarded()));
            case WhileContext loop:
                return new WhileStatement(Get(loop.expression()), LoopBody(loop.loopBody(), loop.expression()));
            case ForContext loop:
                RequireBecomes(loop.sign);
                return new ForStatement(Name(loop.NAME()), Get(loop.expression(0)), Get(loop.expression(1)), LoopBody(loop.loopBody(), loop.expression(1)), loop.way.Type == DOWNTO);
            case ForInContext loop:
                return new ForInStatement(Name(loop.NAME()), Get(loop.expression()), LoopBody(loop.loopBody(), loop.expression()));
            default:
                return new SkipStatement();
        }
    }

    private StatementSequence Get(StatementsContext node) => built.Get<StatementSequence>(node);

    private Branch Alternative(AlternativeContext node)
    {
        if (node.CHAINED_IF() is { } chained)
        {
            DialectForm(chained.Symbol, "an `else if` without its own `fi`", "write `elif`");
        }

        return Branch(node.expression(), node.THEN(), node.statements());
    }

    private Branch Branch(ExpressionContext condition, ITerminalNode? then, StatementsContext body)
    {
        RequireAfter(then, condition, "`then` is missing after the condition");
        return new(Get(condition), Get(body));
    }

    private SyntaxList<Branch> Guarded(GuardedContext[] branches) => [.. branches.Select(branch => new Branch(Get(branch.expression()), Get(branch.statements())))];

    private StatementSequence LoopBody(LoopBodyContext node, ExpressionContext before)
    {
        RequireAfter(node.DO(), before, "`do` is missing before the body of the loop");
        NoteCloser(node.endLoop(), "od");
        return Get(node.statements());
    }

    private void RequireAfter(ITerminalNode? word, ParserRuleContext before, string message)
    {
        if (word is null)
        {
            diagnostics.Add(new(Codes.MissingWord, message, new(source, before.Stop.StopIndex + 1, 0)));
        }
    }

    private void RequireBecomes(IToken? sign)
    {
        if (sign?.Type == EQUALS)
        {
            Report(Codes.WrongEquals, sign, "`=` is written for `:=`, which is the sign that assigns");
        }
    }

    private void NoteCloser(ParserRuleContext closer, string strict)
    {
        if (closer.Start.Type == END)
        {
            DialectForm(closer.Start, $"`end {closer.Stop.Text}`", $"write `{strict}`");
        }
    }
}
