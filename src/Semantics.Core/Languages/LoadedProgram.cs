namespace Semantics;

/// <summary>The judgments that a tool can ask of a program.</summary>
public enum JudgmentKind
{
    /// <summary>That it has a type, or is well formed.</summary>
    Typing,

    /// <summary>Its first step.</summary>
    Step,

    /// <summary>Its whole run, as →*.</summary>
    Steps,

    /// <summary>Its value, by big steps.</summary>
    BigStep,
}

/// <summary>A program that a <see cref="Language"/> has read, and the questions that a tool can ask about it.</summary>
public abstract class LoadedProgram
{
    /// <summary>The text of its type, or "ok" where programs are only well formed.</summary>
    public abstract Result<string> Type();

    /// <summary>The text of its value, after type checking unless the options or the language say not to.</summary>
    public abstract Result<string> Evaluate();

    /// <summary>Its run, step by step.</summary>
    public abstract Result<Trace> Trace();

    /// <summary>The graph of the states that it can reach.</summary>
    public abstract Result<StateGraph> Graph();

    /// <summary>The derivation of one judgment about it.</summary>
    public abstract DerivationResult Derive(JudgmentKind judgment);
}
