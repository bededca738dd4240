using System.Text;

namespace Semantics;

/// <summary>Keeps text from being read as HTML or XML.</summary>
internal static class Markup
{
    public static string Escape(string text) => new StringBuilder(text).Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;").Replace("\"", "&quot;").ToString();
}
