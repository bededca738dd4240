using static Semantics.DeltaLang.DeltaJudgments;

namespace Semantics.DeltaLang;

/// <summary>Turns finished proofs into Core's derivations and failures, with the steps of subsumption and equivalence put in.</summary>
internal sealed class Deriver(Checker checker)
{
    private const string TypeContext = "πT";
    private const string Contexts = "π";

    private readonly TypeTable types = checker.Types;
    private readonly bool hasErrors = checker.Diagnostics.Exists(diagnostic => diagnostic.Severity != Severity.Warning);
    private readonly bool hasBrokenTypes = checker.Scope.Types.Values.Any(type => type.IsBroken || type.Parts.Any(part => part.HasError));
    private readonly TypeSyntax syntax = new();
    private readonly Dictionary<(Ty, Ty), Derivation> equivalences = [];

    public static DerivationResult Result(Proof proof, IEnumerable<Diagnostic> diagnostics)
    {
        var outcome = new Deriver(proof.Checker).Derive(proof);
        var all = Checker.InSourceOrder(diagnostics);
        var isRefused = all.Exists(diagnostic => diagnostic.Severity != Severity.Warning);

        // A part can also fail because of an error that is reported outside it.
        return isRefused || outcome is Failure ? new(isRefused ? all : Checker.InSourceOrder(proof.Checker.Diagnostics), outcome as Failure) : new((Derivation)outcome, all);
    }

    public Statement Equivalent(Ty left, Ty right) => Equivalence[TypeContext, syntax.Of(left), syntax.Of(right)];

    /// <summary>The derivation for two types that are known to be equivalent.</summary>
    public Derivation Equate(Ty left, Ty right)
    {
        if (!StackGuard.HasRoom)
        {
            return Deep.Continue(Equate, left, right);
        }

        if (!equivalences.TryGetValue((left, right), out var derivation))
        {
            types.Spend(TypeTable.FuelPerNode);
            var (rule, reduction) = checker.Rules.Equivalences.Select(rule => (rule, Reduction: rule.Reduce(types, left, right))).First(each => each.Reduction is not null);
            Derivation[] premises = [.. reduction!.Premises.Select(pair => Equate(pair.Left, pair.Right))];
            equivalences[(left, right)] = derivation = Derivation.Create(rule.Name, Equivalent(left, right), premises, reduction.Conditions);
        }

        return derivation;
    }

    /// <summary>A derivation or a failure.</summary>
    private object Derive(Proof proof)
    {
        if (!StackGuard.HasRoom)
        {
            return Deep.Continue(Derive, proof);
        }

        checker.Options.Cancellation.ThrowIfCancellationRequested();
        var (premises, fault) = (new List<Derivation>(), proof.Fault);
        foreach (var premise in proof.Premises.Take(fault is null ? int.MaxValue : fault.Proved + (fault.Expected is null ? 0 : 1)))
        {
            var outcome = Derive(premise);
            if (outcome is Failure cause)
            {
                return new Failure(FailureKind.Premise, Statement(proof, null)) { Rule = proof.Rule?.Name, Proved = premises, Premise = cause.Goal, Cause = cause, Span = proof.Subject.Span };
            }

            premises.Add((Derivation)outcome);
        }

        // With no rule and no fault of its own, it uses a declaration whose error is reported elsewhere.
        return fault is not null ? Failed(proof, fault, premises)
            : proof.Rule is null ? new Failure(FailureKind.NoRule, Statement(proof, null)) { Span = proof.Subject.Span }
            : Converted(proof, Derivation.Create(proof.Rule.Name, Statement(proof, proof.Type), premises, proof.Conditions, proof.Subject.Span));
    }

    private Failure Failed(Proof proof, Fault fault, List<Derivation> premises)
    {
        var instead = fault.Expected is not null && premises.Count > fault.Proved ? premises[fault.Proved] : null;
        return new(proof.Rule is null ? FailureKind.NoRule : instead is null ? FailureKind.Condition : FailureKind.Mismatch, Statement(proof, null))
        {
            Rule = proof.Rule?.Name,
            Proved = premises[..Math.Min(fault.Proved, premises.Count)],
            Premise = instead is null ? null : Statement(proof.Premises[fault.Proved], fault.Expected),
            Instead = instead,
            Expected = instead is null ? null : syntax.Of(fault.Expected!),
            Found = instead?.Conclusion.Output,
            Condition = proof.Rule is not null && fault.Condition is FormattableString condition ? FormattableString.Invariant(condition) : null,
            Code = fault.Diagnostic.Code,
            Message = fault.Diagnostic.Message,
            Span = fault.Diagnostic.Span,
        };
    }

    /// <summary>Takes an expression from its own type to the one that it is used at.</summary>
    private Derivation Converted(Proof proof, Derivation derivation)
    {
        var (own, wanted) = (types.Resolve(proof.Type), types.Resolve(proof.UsedAs ?? proof.Type));
        if (own == wanted || (hasErrors && !AreSound(own, wanted)))
        {
            return derivation;
        }

        if (types.Head(own).IsInteger && types.Head(wanted) == Ty.Real)
        {
            derivation = Derivation.Create(EquivalenceRules.Subsumption.Name, Statement(proof, Ty.Real), [Unified(proof, derivation, own, Ty.Int)], span: proof.Subject.Span);
            own = Ty.Real;
        }

        return Unified(proof, derivation, own, wanted);
    }

    /// <summary>After an error, two types may have been let through that are not equivalent.</summary>
    private bool AreSound(Ty own, Ty wanted) => !hasBrokenTypes && !own.HasError && !wanted.HasError && checker.Solver.Fits(own, wanted);

    private Derivation Unified(Proof proof, Derivation derivation, Ty from, Ty to) =>
        from == to ? derivation : Derivation.Create(EquivalenceRules.Unification.Name, Statement(proof, to), [derivation, Equate(from, to)], span: proof.Subject.Span);

    /// <summary>The conclusion of a proof. Without a type, its outputs are left unknown.</summary>
    private Statement Statement(Proof proof, Ty? type)
    {
        var (judgment, subject, around) = (proof.Judgment, proof.Subject, proof.Around);
        var introduced = type is null ? null : proof.Detail as Introduced ?? Introduced.None;
        var (sizes, variables) = introduced is not null && (judgment == PrototypeType || judgment == PrototypeSize) ? (Phrases.Set(introduced.Sizes), Phrases.Set(introduced.TypeVariables)) : (null, null);
        return true switch
        {
            _ when judgment == Expression => judgment[Contexts, subject, type is null ? null : syntax.Of(type)],
            _ when judgment.Positions.Count == 1 => judgment[subject],
            _ when judgment == DeclarationType => judgment[TypeContext, subject],
            _ when judgment == PrototypeType => judgment[TypeContext, subject, sizes, variables],
            _ when judgment == PrototypeSize => judgment[subject, sizes],
            _ when judgment == BlockType => judgment[$"{TypeContext}, {Phrases.Set(around.Sizes)}, {Phrases.Set(around.TypeVariables)}", subject],
            _ when judgment == BlockSize => judgment[Phrases.Set(around.Sizes), subject],
            _ when judgment == Constraints || judgment == Constraint => judgment[Phrases.Set(around.TypeVariables), subject],
            _ when judgment == Block => judgment[$"{TypeContext}, πR, {Phrases.Set(around.Sizes)}, {Phrases.Set(around.TypeVariables)}", subject],
            _ when judgment == DeltaJudgments.TypeDeclaration => judgment[TypeContext, subject, type is null ? null : $"{TypeContext} ∪ {{{((Declaration)subject).Name}}}"],
            _ when judgment == Routine => judgment[$"{TypeContext}, πR", subject, type is null ? null : $"πR ∪ {{{((Declaration)subject).Name}}}"],
            _ when judgment == Variables => judgment[Contexts, subject, type is null ? null : $"πv ∪ {Phrases.Set(((DeclaredVariable[])proof.Detail!).Select(variable => variable.ToString()))}"],
            _ => judgment[Contexts, subject],
        };
    }
}
