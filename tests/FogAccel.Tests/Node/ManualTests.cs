using System.Text.RegularExpressions;
using FogAccel.Hdl;

namespace FogAccel.Tests.Node;

internal sealed class ManualTests
{
    [Test]
    public void The_register_tables_are_those_of_the_register_description()
    {
        string path = Path.Combine(Checkout.Root, "docs", "protocol.md");
        string page = File.ReadAllText(path), current = page;
        (string Name, IEnumerable<Register> Registers)[] maps =
        [
            ("core", new CoreRegisters(Design.Load(Design.DefaultPreset)).All.OrderBy(register => register.Address)),
            ("node", [.. NodeRegisters.Fixed, NodeRegisters.Description]),
        ];
        foreach (var (name, registers) in maps)
        {
            var table = new Regex($@"(?<=<!-- {name} registers -->\n)(\|.*\n)*");
            Assert.That(table.IsMatch(page), $"The page has no place for the {name}'s table.");
            current = table.Replace(current, _ => RegisterTable.Markdown(registers));
        }

        if (Environment.GetEnvironmentVariable("FOGACCEL_UPDATE_DOCS") is not null)
        {
            AtomicFile.WriteText(path, page = current);
        }

        Assert.That(page, Is.EqualTo(current), "Run this test with FOGACCEL_UPDATE_DOCS=1 to rewrite the tables.");
    }
}
