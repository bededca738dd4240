using System.Text.Json;

namespace Semantics;

/// <summary>A value in a JSON document, with the path to name it by when it is not what the format says.</summary>
internal sealed class JsonPart(JsonElement element, JsonPart? parent = null, string? member = null, int index = 0)
{
    public const string BadJson = "JSN001";
    public const string LaterVersion = "JSN002";
    public const string Elided = "JSN003";

    public bool IsNull => element.ValueKind == JsonValueKind.Null;

    private string Path => parent is null ? "" : member is null ? FormattableString.Invariant($"{parent.Path}[{index}]") : $"{parent.Path}.{member}".TrimStart('.');

    public JsonPart this[string name] => Optional(name) ?? throw Wrong($"lacks the member \"{name}\"");

    public JsonPart? Optional(string name) => element.ValueKind != JsonValueKind.Object ? throw Wrong("must be an object")
        : element.TryGetProperty(name, out var value) && value.ValueKind != JsonValueKind.Null ? new(value, this, name) : null;

    public IEnumerable<JsonPart> Items() =>
        element.ValueKind == JsonValueKind.Array ? element.EnumerateArray().Select((item, i) => new JsonPart(item, this, null, i)) : throw Wrong("must be an array");

    /// <summary>The items of a member that may be left out.</summary>
    public IEnumerable<JsonPart> Items(string name) => Optional(name)?.Items() ?? [];

    public string[] Texts(string name) => [.. Items(name).Select(item => item.Text())];

    public string Text()
    {
        try
        {
            return element.ValueKind == JsonValueKind.String ? element.GetString()! : throw Wrong("must be a string");
        }
        catch (InvalidOperationException)
        {
            throw Wrong("holds half of a surrogate pair");
        }
    }

    public string Name() => Text() is var name && string.IsNullOrWhiteSpace(name) ? throw Wrong("must not be blank") : name;

    public bool Flag(string name) => Optional(name)?.Truth() ?? false;

    public int Number(int least, int most) => element.ValueKind == JsonValueKind.Number && element.TryGetInt32(out var number) && number >= least && number <= most
        ? number
        : throw Wrong($"must be a whole number from {Display.Number(least)} to {Display.Number(most)}");

    /// <summary>The item of <paramref name="table"/> that this index cites.</summary>
    public T In<T>(IReadOnlyList<T> table, string what) => element.ValueKind == JsonValueKind.Number && element.TryGetInt32(out var cited) && cited >= 0 && cited < table.Count
        ? table[cited]
        : throw Wrong($"must be the index of {what}");

    public T Choice<T>()
        where T : struct, Enum
    {
        var names = Array.ConvertAll(Enum.GetValues<T>(), JsonOutput.NameOf);
        return Array.IndexOf(names, Text()) is >= 0 and var chosen ? Enum.GetValues<T>()[chosen] : throw Wrong($"must be {Display.Alternatives(names)}");
    }

    public DiagnosticException Wrong(string problem) => new(new(BadJson, $"{(parent is null ? "the document" : $"`{Path}`")} {problem}"));

    private bool Truth() => element.ValueKind is JsonValueKind.True or JsonValueKind.False ? element.GetBoolean() : throw Wrong("must be true or false");
}
