using System.Text.RegularExpressions;

namespace FogAccel.Tests.Manual;

/// <summary>Reads the manual's pages. A page is named by its path from the root of the checkout.</summary>
internal static class ManualPages
{
    public static IEnumerable<string> All => Directory.GetFiles(Path.Combine(Checkout.Root, "docs"), "*.md")
        .Select(path => Path.GetRelativePath(Checkout.Root, path)).Concat(["README.md", "CONTRIBUTING.md"]).Order();

    public static string Read(string page) => File.ReadAllText(Path.Combine(Checkout.Root, page));

    /// <summary>The text of each fenced block whose language matches a pattern, such as <c>sh|shell</c>.</summary>
    public static IEnumerable<string> Blocks(string page, string languages) =>
        Regex.Matches(Read(page), $"(?ms)^```(?:{languages})\n(.*?)^```").Select(block => block.Groups[1].Value);
}
