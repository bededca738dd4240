using System.Text;
using System.Text.Unicode;

namespace Semantics;

/// <summary>Turns bytes into text, by their byte-order mark or, without one, by what they can be.</summary>
internal static class SourceDecoder
{
    public static Result<SourceText> Decode(ReadOnlySpan<byte> bytes, string name)
    {
        var text = EncodingOf(bytes).GetString(bytes);
        if (text.Contains('\0'))
        {
            return new Diagnostic(DiagnosticCodes.NotText, $"{name} is not a text file: it holds zero bytes. Save it as plain text in UTF-8");
        }

        // DOS editors end a file with Ctrl-Z.
        return new SourceText(text.TrimEnd('\u001A'), name);
    }

    private static Encoding EncodingOf(ReadOnlySpan<byte> bytes) => bytes switch
    {
        [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
        [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: true),
        [0xFF, 0xFE, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode,
        [0xEF, 0xBB, 0xBF, ..] => Encoding.UTF8,
        _ when IsMostlyZero(bytes, parity: 1) => Encoding.Unicode,
        _ when IsMostlyZero(bytes, parity: 0) => Encoding.BigEndianUnicode,
        _ when Utf8.IsValid(bytes) => Encoding.UTF8,
        _ => Windows1252(),
    };

    private static Encoding Windows1252() => CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    /// <summary>Programs are mostly ASCII, so in UTF-16 most bytes of one parity are zero.</summary>
    private static bool IsMostlyZero(ReadOnlySpan<byte> bytes, int parity)
    {
        var sampled = Math.Min(bytes.Length, 1024);
        var zeros = 0;
        for (var i = parity; i < sampled; i += 2)
        {
            zeros += bytes[i] == 0 ? 1 : 0;
        }

        return bytes.Length % 2 == 0 && zeros * 4 > sampled;
    }
}
