namespace Semantics;

/// <summary>Gives the whole text of values until a number of characters is spent. After that, only short ones are whole.</summary>
internal sealed class JsonAllowance(long remaining)
{
    private const int Short = 40;

    public int Cuts { get; private set; }

    public bool IsSpent => remaining <= 0;

    public string Text(object value) => Text(value, length => Display.Of(value, length));

    public string Text(object value, Func<int, string> print)
    {
        // Even the start of a large term can be slow to find, and there may be a million of them.
        if (IsSpent && value is Term { Size: > Short })
        {
            Cuts++;
            return Display.Ellipsis;
        }

        var length = (int)Math.Clamp(remaining, Short, Display.Longest);
        var text = print(length);
        Cuts += text.Length > length ? 1 : 0;
        Spend(text.Length);
        return text;
    }

    public void Spend(int characters) => remaining -= characters;
}
