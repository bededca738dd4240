namespace Semantics;

/// <summary>The text of a program and the name that diagnostics call it by. Immutable.</summary>
public sealed class SourceText
{
    private int[]? lineStarts;

    /// <summary>Wraps <paramref name="text"/>, without its byte-order mark if it has one.</summary>
    public SourceText(string text, string name = "<input>")
    {
        ArgumentNullException.ThrowIfNull(text);
        ArgumentNullException.ThrowIfNull(name);
        Text = text.StartsWith('\uFEFF') ? text[1..] : text;
        Name = name;
    }

    /// <summary>The file name, or a stand-in for text that has no file.</summary>
    public string Name { get; }

    /// <summary>The characters, with the line ends that they came with.</summary>
    public string Text { get; }

    /// <summary>The span of the whole text.</summary>
    public SourceSpan All => new(this, 0, Text.Length);

    /// <summary>Lets a string stand wherever source text is wanted.</summary>
    public static implicit operator SourceText(string text) => new(text);

    /// <summary>Reads a file or stream saved as UTF-8, UTF-16, UTF-32 or Windows-1252, and stops at the size limit.</summary>
    public static Result<SourceText> Read(Stream stream, string name, Limits? limits = null)
    {
        ArgumentNullException.ThrowIfNull(stream);
        limits ??= Limits.Default;
        using var bytes = new MemoryStream();
        var buffer = new byte[1 << 16];
        for (int read; (read = stream.Read(buffer, 0, buffer.Length)) > 0;)
        {
            bytes.Write(buffer, 0, read);
            if (bytes.Length > limits.MaxSourceBytes)
            {
                return LimitDiagnostics.SourceSize(limits);
            }
        }

        return SourceDecoder.Decode(bytes.GetBuffer().AsSpan(0, (int)bytes.Length), name);
    }

    /// <inheritdoc/>
    public override string ToString() => Text;

    /// <summary>The line that holds <paramref name="offset"/>, counted from 1.</summary>
    internal int LineOf(int offset)
    {
        var index = Array.BinarySearch(LineStarts(), offset);
        return index >= 0 ? index + 1 : ~index;
    }

    /// <summary>A line, counted from 1, without its line end.</summary>
    internal SourceSpan Line(int line)
    {
        var starts = LineStarts();
        var start = starts[line - 1];
        var end = line < starts.Length ? starts[line] : Text.Length;
        while (end > start && Text[end - 1] is '\n' or '\r')
        {
            end--;
        }

        return new(this, start, end - start);
    }

    internal int LineCount => LineStarts().Length;

    private int[] LineStarts()
    {
        if (lineStarts is null)
        {
            var starts = new List<int> { 0 };
            for (var i = 0; i < Text.Length; i++)
            {
                if (Text[i] == '\n' || (Text[i] == '\r' && (i + 1 == Text.Length || Text[i + 1] != '\n')))
                {
                    starts.Add(i + 1);
                }
            }

            lineStarts = [.. starts];
        }

        return lineStarts;
    }
}
