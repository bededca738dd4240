using System.Text.Json;

namespace Semantics;

/// <summary>Short ways to write members.</summary>
internal static class JsonMembers
{
    public static void WriteFlag(this Utf8JsonWriter json, string member, bool isSet)
    {
        if (isSet)
        {
            json.WriteBoolean(member, true);
        }
    }

    public static void WriteOptional(this Utf8JsonWriter json, string member, string? value)
    {
        if (value is not null)
        {
            json.WriteString(member, value);
        }
    }

    public static void WriteStrings(this Utf8JsonWriter json, string member, IEnumerable<string?> values) => json.WriteArray(member, values, json.WriteStringValue);

    public static void WriteNumbers(this Utf8JsonWriter json, string member, IEnumerable<int> values) => json.WriteArray(member, values, json.WriteNumberValue);

    public static void WriteObjects<T>(this Utf8JsonWriter json, string member, IEnumerable<T> items, Action<T> writeMembers) => json.WriteArray(member, items, item =>
    {
        json.WriteStartObject();
        writeMembers(item);
        json.WriteEndObject();
    });

    private static void WriteArray<T>(this Utf8JsonWriter json, string member, IEnumerable<T> items, Action<T> write)
    {
        json.WriteStartArray(member);
        foreach (var item in items)
        {
            write(item);
        }

        json.WriteEndArray();
    }
}
