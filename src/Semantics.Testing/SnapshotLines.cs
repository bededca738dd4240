using System.Text;

namespace Semantics.Testing;

/// <summary>Indented lines, up to a size.</summary>
internal sealed class SnapshotLines
{
    private const int Largest = 10_000_000;

    private readonly StringBuilder text = new();

    public bool IsFull { get; private set; }

    /// <summary>Adds an entry. If it has several lines, each is indented.</summary>
    public void Add(int depth, string entry)
    {
        foreach (var line in entry.ReplaceLineEndings("\n").Split('\n'))
        {
            IsFull |= text.Length + (2L * depth) + line.Length > Largest;
            if (IsFull)
            {
                return;
            }

            text.Append(' ', 2 * depth).Append(line).Append('\n');
        }
    }

    public override string ToString() => IsFull ? $"{text}... cut at 10,000,000 characters" : text.ToString().TrimEnd('\n');
}
