namespace Semantics.DeltaLang.Tests;

/// <summary>Forms of the dialect that only their layout or their declarations tell apart.</summary>
public class LayoutTests
{
    private const string Nested = """
          if r = 0 then r := 1
          else if r = 5 then r := 2 fi
               r := 7
          fi

        """;

    private const string Chain = """
          if r = 0 then r := 20
          else if r = 1 then r := 11
          fi

        """;

    private const string ChainInside = """
          if r < 5 then
            if r = 0 then r := 20
            else if r = 1 then r := 11
            fi
            r := r + 1
          fi

        """;

    private const string Indented = """
          if r = 1 then r := 1
          else
            if r = 5 then r := 2
            else r := 3
          fi

        """;

    private const string ChainInNested = """
          if r = 1 then r := 1
          else if r = 0 then r := 2
               else if r = 3 then r := 3
               fi
               r := r + 10
          fi

        """;

    [TestCase(ChainInNested, "12")]
    [TestCase(Nested + Chain, "11")]
    [TestCase(Chain + Nested, "7")]
    [TestCase(Nested + ChainInside, "12")]
    [TestCase(ChainInside + Nested + Chain, "7")]
    [TestCase(Indented, "3")]
    [TestCase("  if r = 1 then r := 1\n  else\n    if r = 5 then r := 2\n    r := 3\n  fi\n", "DEL103 if")]
    public void An_else_if_has_its_own_fi_if_it_is_laid_out_so(string body, string result) =>
        Assert.That(Ayed.Run($"fun main() ret r : int\n  r := 0\n{body}end fun"), Is.EqualTo(result));

    [TestCase("if not p->ok -> r := 1\n p->ok -> r := 2 fi")]
    [TestCase("if no -> r := 1\n yes -> r := 2 fi")]
    [TestCase("if yes -> r := 1\n p -> r := 2\n r := p -> r fi")]
    [TestCase("if p ->\n ok then r := 2 fi")]
    [TestCase("while p ->\n ok do r := 2; p->ok := false od")]
    public void An_arrow_after_a_bool_ends_a_guard_even_before_the_name_of_a_field(string body) => Assert.That(Ayed.Run($"""
        type cell = tuple r : int, ok : bool end tuple
        fun main() ret r : int
          var p : pointer to cell
          var yes, no : bool
          alloc(p); p->ok := true; yes := true; no := false
          {body}
        end fun
        """), Is.EqualTo("2"));
}
