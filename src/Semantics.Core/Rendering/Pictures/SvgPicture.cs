using System.Globalization;
using System.Text;

namespace Semantics;

/// <summary>
/// Draws a grid. Each text is told its length, so nothing overlaps in whatever monospaced font the viewer has.
/// The picture has its own background, because a page does not tell an image whether it is light or dark.
/// </summary>
internal static class SvgPicture
{
    private const int Cell = 9;
    private const int Margin = 16;
    private const int TextRow = 20;
    private const int BarRow = 8;

    public static string Write(Grid grid, string title)
    {
        var body = new StringBuilder();
        var (top, columns) = (Margin, 0);
        foreach (var row in grid.Rows)
        {
            var height = row.Exists(piece => piece.Style is Style.Bar or Style.BrokenBar) && row.TrueForAll(piece => piece.Style is Style.Bar or Style.BrokenBar or Style.Rule) ? BarRow : TextRow;
            foreach (var piece in row)
            {
                Draw(body, piece, top + (height / 2));
                columns = Math.Max(columns, piece.Column + Columns.Of(piece.Text));
            }

            top += height;
        }

        var (width, bottom) = ((columns * Cell) + (2 * Margin), top + Margin);
        return FormattableString.Invariant($"""
            <svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{bottom}" viewBox="0 0 {width} {bottom}" role="img">
            <title>{Markup.Escape(title)}</title>
            <rect x="0.5" y="0.5" width="{width - 1}" height="{bottom - 1}" rx="6" fill="#ffffff" stroke="#d0d7de"/>
            <g font-family="'DejaVu Sans Mono', Menlo, Consolas, monospace" font-size="15" fill="#1f2328" xml:space="preserve">
            {body}</g>
            </svg>

            """).ReplaceLineEndings("\n");
    }

    private static void Draw(StringBuilder svg, Piece piece, int middle)
    {
        var text = piece.Text.TrimEnd();
        var (x, length) = (Margin + (piece.Column * Cell), Columns.Of(text) * Cell);
        if (piece.Style is Style.Bar or Style.BrokenBar)
        {
            var stroke = piece.Style == Style.Bar ? "stroke=\"#1f2328\"" : "stroke=\"#cf222e\" stroke-dasharray=\"4 3\"";
            svg.Append(CultureInfo.InvariantCulture, $"<path d=\"M{x} {middle}.5h{length}\" {stroke}/>\n");
        }
        else if (length > 0)
        {
            var (look, size) = piece.Style switch
            {
                Style.Rule => (" fill=\"#0550ae\" font-size=\"12\"", length * 4 / 5),
                Style.Faint => (" fill=\"#59636e\"", length),
                Style.Fault => (" fill=\"#cf222e\" font-weight=\"bold\"", length),
                Style.Heading => (" font-weight=\"bold\"", length),
                _ => ("", length),
            };
            var baseline = middle + (piece.Style == Style.Rule ? 4 : 5);
            svg.Append(CultureInfo.InvariantCulture, $"<text x=\"{x}\" y=\"{baseline}\" textLength=\"{size}\"{look}>{Markup.Escape(text)}</text>\n");
        }
    }
}
