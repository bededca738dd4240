namespace Semantics.DeltaLang.Benchmarks;

/// <summary>The programs that are measured.</summary>
internal static class Workloads
{
    private const int LinesPerPart = 20;

    /// <summary>A program of that many lines, in parts that each declare two types and two routines and use the part before.</summary>
    public static string Long(int lines)
    {
        var parts = Enumerable.Range(0, lines / LinesPerPart).ToList();
        return string.Concat(parts.Select(i => $"tuple node{i} of T = elem : T, next : pointer node{i} of T\nsyn list{i} of T = pointer node{i} of T\n"))
            + string.Concat(parts.Select(i => $"""
                fun largest{i}(a : array n of T) ret m : T
                where T : Ord
                  m := a[0]
                  for i := 1 to n - 1 do
                    if a[i] > m then m := a[i] else m := largest{Math.Max(0, i - 1)}(a) fi
                  od
                end fun
                proc fill{i}(in/out l : list{i} of real, in k : int)
                  var a : array 10 of int
                  var p : pointer node{i} of real
                  while k > 0 && l != null do
                    a[k % 10] := k * {i} + 1
                    alloc(p)
                    p->elem := largest{i}(a) / 2.5
                    p->next := l
                    l := p
                  od
                end proc

                """));
    }

    /// <summary>Two families of forty synonyms, in which <paramref name="twice"/> uses the one before twice, and an assignment between them.</summary>
    public static string Synonyms(Func<string, string> twice) =>
        "tuple pair of A, B = first : A, second : B\n"
        + string.Concat("st".Select(family => $"syn {family}0 of A = pointer A\n" + string.Concat(Enumerable.Range(1, 40).Select(i => $"syn {family}{i} of A = {twice($"{family}{i - 1}")}\n"))))
        + "proc copy(in x : s40 of int, out y : t40 of int) y := x end proc";

    public static string InsertionSort(bool callsSwap) => $"""
        proc swap(in/out a : array n of T, in i, j : int)
          var kept : T
          kept := a[i]; a[i] := a[j]; a[j] := kept
        end proc
        proc sort(in/out a : array n of T) where T : Ord
          var j : int
          var kept : T
          for i := 1 to n - 1 do
            j := i
            while j > 0 && a[j] < a[j - 1] do
              {(callsSwap ? "swap(a, j - 1, j)" : "kept := a[j - 1]; a[j - 1] := a[j]; a[j] := kept")}
              j := j - 1
            od
          od
        end proc
        fun main() ret sorted : bool
          var a : array 2000 of int
          for i := 0 to 1999 do a[i] := 2000 - i od
          sort(a)
          sorted := true
          for i := 0 to 1999 do sorted := sorted && a[i] == i + 1 od
        end fun
        """;

    /// <summary>Fills an array. Then, for ever, it writes an element and passes the array by value.</summary>
    public static string ArraySteps(int size) => $"""
        fun at(a : array n of int, i : int) ret r : int r := a[i] end fun
        proc main()
          var a : array {size} of int
          for i := 0 to {size - 1} do a[i] := i od
          for i := 0 to inf do a[i * 7 % {size}] := at(a, i % {size}) + 1 od
        end proc
        """;

    /// <summary>Makes a ring of heap cells. Then, for ever, it goes round, writes to them, and allocates and frees one more.</summary>
    public static string HeapSteps(int size) => $"""
        tuple node = elem : int, next : pointer node
        proc main()
          var p, q : pointer node
          alloc(p); p->next := p
          for i := 2 to {size} do alloc(q); q->next := p->next; p->next := q od
          for i := 0 to inf do p->elem := i; p := p->next; alloc(q); free(q) od
        end proc
        """;
}
