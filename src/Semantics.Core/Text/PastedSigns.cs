namespace Semantics;

/// <summary>The look-alikes that come with text pasted from a PDF or a word processor.</summary>
internal static class PastedSigns
{
    /// <summary>The ASCII character that <paramref name="c"/> stands for, or itself. Offsets are never changed.</summary>
    public static char Plain(char c) => c < 0x85 ? c : c switch
    {
        '\u00A0' or (>= '\u2000' and <= '\u200F') or '\u202F' or '\u205F' or '\u2060' or '\u3000' or '\uFEFF' => ' ',
        '\u0085' or '\u2028' or '\u2029' => '\n',
        '−' or '‐' or '‑' or '‒' or '–' => '-',
        '∗' or '×' or '⋆' => '*',
        '‘' or '’' or '′' => '\'',
        '“' or '”' => '"',
        _ => c,
    };
}
