using System.Globalization;

namespace Semantics.Testing;

/// <summary>
/// The text that the Verify plug-in writes, for any other snapshot tool. Nothing in it is numbered, aligned or wrapped,
/// so a small change gives a small diff. It is the same on every platform and in every culture.
/// </summary>
public static class Snapshot
{
    /// <summary>The text of a value, with <c>\n</c> between lines. Past ten million characters it is cut, and says so.</summary>
    /// <param name="value">
    /// A derivation, failure, result, trace, step, evaluation, state graph, diagnostic or list of diagnostics.
    /// Anything else, such as a term or a statement, gives its own text.
    /// </param>
    public static string Of(object value)
    {
        ArgumentNullException.ThrowIfNull(value);

        // A user's records print their members in the current culture.
        var culture = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        try
        {
            var lines = new SnapshotLines();
            new SnapshotWriter(lines).Write(value);
            return lines.ToString();
        }
        finally
        {
            CultureInfo.CurrentCulture = culture;
        }
    }
}
