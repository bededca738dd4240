using Semantics.Testing;

namespace Semantics.Languages.Tests;

/// <summary>The text of one snapshot, in which each term has a heading and its derivations.</summary>
internal sealed class Exhibit(TermLanguage language)
{
    private readonly List<string> sections = [];

    public Exhibit Add(string heading, object shown)
    {
        sections.Add($"== {heading}\n{Snapshot.Of(shown)}");
        return this;
    }

    public Exhibit Types(params string[] programs) => Each(programs, "type", term => language.DeriveType(term));

    public Exhibit BigSteps(params string[] programs) => Each(programs, "big step", term => language.DeriveBigStep(term));

    public Exhibit Traces(params string[] programs) => Each(programs, "trace", term => language.Trace(term));

    /// <summary>The derivation of each step, and then why the run ends if that is not in a value.</summary>
    public Exhibit Steps(params string[] programs) => Each(programs, "steps", term =>
    {
        var trace = language.Trace(term);
        return string.Join('\n', trace.Steps.Select(Snapshot.Of).Append(trace.Diagnostic?.Message ?? $"{trace.Last} is a value"));
    });

    public override string ToString() => string.Join("\n\n", sections);

    private Exhibit Each(string[] programs, string question, Func<Term, object> answer) =>
        programs.Aggregate(this, (_, program) => Add($"{question}: {program.ReplaceLineEndings(" ")}", answer(language.Read(program))));
}
