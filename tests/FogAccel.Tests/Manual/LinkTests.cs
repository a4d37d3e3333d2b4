using System.Text.RegularExpressions;

namespace FogAccel.Tests.Manual;

public class LinkTests
{
    [Test]
    public void Every_link_leads_to_a_file_and_to_its_heading()
    {
        var links = ManualPages.All.SelectMany(LinksIn).ToList();

        Assert.That(links.Where(link => link.Heading != ""), Is.Not.Empty);
        Assert.That(links.Where(link => !Path.Exists(link.File)), Is.Empty);
        Assert.That(links.Where(link => link.Heading != "" && !Headings(link.File).Contains(link.Heading)), Is.Empty);
    }

    [Test]
    public void The_front_page_leads_to_every_other()
    {
        var pages = ManualPages.All.Where(page => page != "README.md")
            .Select(page => Path.GetFullPath(page, Checkout.Root));

        Assert.That(LinksIn("README.md").Select(link => link.File), Is.SupersetOf(pages));
    }

    private static IEnumerable<(string Page, string File, string Heading)> LinksIn(string page)
    {
        string own = Path.GetFullPath(page, Checkout.Root);
        foreach (Match link in Regex.Matches(ManualPages.Read(page), @"\]\((?<file>[^)#:]*)(#(?<heading>[^)]+))?\)"))
        {
            string file = link.Groups["file"].Value;
            string target = file == "" ? own : Path.GetFullPath(file, Path.GetDirectoryName(own));
            yield return (page, target, link.Groups["heading"].Value);
        }
    }

    // As a link spells them: in lower case, without punctuation, and with hyphens for spaces.
    private static IEnumerable<string> Headings(string file) => Regex.Matches(File.ReadAllText(file), "(?m)^#+ (.*)")
        .Select(heading => Regex.Replace(heading.Groups[1].Value, @"[^\w -]", ""))
        .Select(heading => heading.ToLowerInvariant().Replace(' ', '-'));
}
