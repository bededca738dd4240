namespace Semantics.Cli;

/// <summary>The text of <c>--help</c>.</summary>
internal static class Help
{
    public const string Text = """
        usage: semantics COMMAND [FILE | - | -e TEXT] [options]

        Commands
          type      the type of each program, or ok
          eval      the value of each program, after type checking
          trace     each state, with the rules that led to it
          derive    the derivation of a judgment, or how far it gets
          rules     the rules of a language
          graph     the states that each program can reach, in DOT by default
          grade     the verdict on a numbered derivation, a trace, or their JSON
          test      the theorems of a language, tried on generated programs

        Options
          --lang NAME       eab, arith, arith-branches-first, l1, minhs, delta or ayed;
                            by default, the one that the file's extension tells
          --format NAME     text, outline, linear, latex, svg, html, dot, mermaid or json
          -o FILE           write the results to a file
          --ascii           draw with ASCII signs only
          --judgment NAME   for derive: typing (the default), step, steps or big-step;
                            for grade: the one that the conclusion must have
          --against PROGRAM for grade: the file or text that the conclusion must be about
          --untyped         for eval: skip type checking
          --call 'f(3)'     in delta and ayed: run this call in place of main
          --section NAME    for rules: only those under one heading, such as typing
          --help, --version

        Rendering
          --width N         columns to fit; by default, those of the terminal
          --color WHEN      auto (in a terminal, unless NO_COLOR is set), always or never
          --document        for latex: a whole document, not a fragment
          --latex-package NAME  ebproof (the default), bussproofs or mathpartir
          --max-nodes N     --max-term-length N   --max-json-length N

        Testing
          --seed N          chooses the cases; 1 by default
          --cases N         cases for each property; 2000 by default
          --size N          the size that cases grow to; 30 by default
          --property NAME   only one property, such as progress

        Limits
          --max-steps N     --max-source-bytes N  --max-nesting N
          --max-states N    --max-number-bits N   --max-term-size N
          --max-cells N     --max-search-depth N  --max-fuel N

        Exit status
          0 success         1 rejected, stuck or failed
          2 wrong usage or an unreadable file
          3 a limit was reached, or the program loops
        """;
}
