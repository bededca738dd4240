using System.Text;

namespace Semantics;

/// <summary>Writes a grid as plain text, with or without colour.</summary>
internal static class TextWriting
{
    public static string Write(Grid grid, RenderOptions options)
    {
        var text = new StringBuilder();
        foreach (var row in grid.Rows)
        {
            var column = 0;
            foreach (var piece in row)
            {
                text.Append(' ', Math.Max(0, piece.Column - column));
                text.Append(options.Color && Code(piece.Style) is { } code ? $"\e[{code}m{piece.Text}\e[0m" : piece.Text);
                column = piece.Column + Columns.Of(piece.Text);
            }

            text.Append('\n');
        }

        return text.ToString();
    }

    private static string? Code(Style style) => style switch
    {
        Style.Rule => "36",
        Style.Faint or Style.Bar => "2",
        Style.Fault => "1;31",
        Style.BrokenBar => "31",
        Style.Heading => "1",
        _ => null,
    };
}
