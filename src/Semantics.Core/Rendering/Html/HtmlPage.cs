using System.Security.Cryptography;
using System.Text;

namespace Semantics;

/// <summary>Writes blocks as one page. Trees and traces are data that the page's script draws as far as they are unfolded.</summary>
internal static class HtmlPage
{
    private static readonly string Style = Resource("page.css");
    private static readonly string Script = Resource("tree.js") + Resource("page.js");

    public static string Write(List<Block> blocks)
    {
        var (body, data) = (new StringBuilder(), new HtmlData());
        foreach (var block in blocks)
        {
            body.Append(block switch
            {
                HeadingBlock { IsTitle: true } title => $"<h1>{Markup.Escape(title.Text)}</h1>\n",
                HeadingBlock heading => $"<h2>{Markup.Escape(heading.Text)}</h2>\n",
                NoteBlock note => $"<p{(note.IsFault ? " class=\"reason\"" : "")}>{Prose(note.Text)}</p>\n",
                RulesBlock rules => $"<div class=\"rules\">\n{string.Concat(rules.Rules.Select(Rule))}</div>\n",
                _ => FormattableString.Invariant($"<section data-figure=\"{data.Add(block)}\"></section>\n"),
            });
        }

        var scripts = data.IsEmpty ? "" : $"""
            <noscript>This page needs JavaScript to draw its trees.</noscript>
            <script type="application/json" id="data">{data.ToJson()}</script>
            <script>{Script}</script>

            """;
        return $"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-{Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(Script)))}'">
            <title>{Markup.Escape(Block.TitleOf(blocks))}</title>
            <style>{Style}</style>
            </head>
            <body>
            <main>
            {body}</main>
            {scripts}</body>
            </html>

            """.ReplaceLineEndings("\n");
    }

    private static string Rule(ProofNode rule)
    {
        var above = rule.Above.Select(premise => $"<span{(premise.Kind == NodeKind.Condition ? " class=\"condition\"" : "")}>{Markup.Escape(premise.Text)}</span>");
        return $"<div class=\"rule\"><div class=\"above\">{string.Concat(above)}</div><div class=\"bar\"></div><div class=\"name\">{Markup.Escape(rule.Rule!)}</div>"
            + $"<div class=\"conclusion\">{Markup.Escape(rule.Text)}</div></div>\n";
    }

    private static string Prose(string text) => string.Concat(text.Split('`').Select((part, i) => i % 2 == 0 ? Markup.Escape(part) : $"<code>{Markup.Escape(part)}</code>"));

    private static string Resource(string name)
    {
        using var reader = new StreamReader(typeof(HtmlPage).Assembly.GetManifestResourceStream(name)!);
        return "\n" + reader.ReadToEnd().ReplaceLineEndings("\n");
    }
}
