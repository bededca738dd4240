namespace Semantics.Metatheory.Tests;

public class NotationTests
{
    [TestCaseSource(typeof(Quick), nameof(Quick.Languages))]
    public void Without_its_grammar_a_language_reads_what_it_prints(TermLanguage language)
    {
        var bare = new TermLanguage(language.Name, language.Programs, language.Rules);

        Quick.Passes(Theorems.PrintThenParse(language.Generators.Programs(), term => term.ToString(), text => bare.Parse(text)));
    }
}
