using System.Text.RegularExpressions;
using FogAccel.Hdl.Registers;
using FogAccel.Model.Files;
using FogAccel.Model.Sensors;
using FogAccel.Model.Settings;

namespace FogAccel.Tests.Manual;

/// <summary>Tables that are made from the code. FOGACCEL_UPDATE_DOCS=1 rewrites them.</summary>
public class TableTests
{
    [Test]
    public void The_register_tables_are_those_of_the_register_description()
    {
        var core = new CoreRegisters(Design.Load("home")).All.OrderBy(register => register.Address);

        var everything = TestDesigns.TwoAnkles.With("node.button=wearer");

        AssertTable("protocol.md", "core registers", RegisterTable.Markdown(core));
        AssertTable("buses.md", "host registers", RegisterTable.Markdown(HostRegisters.All(SensorSet.OneSensor)));
        AssertTable(
            "protocol.md",
            "node registers",
            RegisterTable.Markdown([.. NodeRegisters.Fixed(everything), NodeRegisters.Description]));
    }

    [Test]
    public void The_table_of_keys_is_that_of_the_settings()
    {
        var rows =
            from table in Design.PresetNames.Select(preset => Design.Load(preset)).Append(TestDesigns.EverySensor)
                .SelectMany(design => design.Tables).DistinctBy(table => table.Settings.GetType())
            let type = table.Settings.GetType()
            from key in Key.Of(type)
            let name = $"{table.Name.Replace(".1", ".N")}.{key.Name}".TrimStart('.')
            let value = key.Rule.Required ? null : key.Get(Activator.CreateInstance(type))
            let mark = key.Rule.Reach == Reach.Model ? " †" : ""
            let standard = value is null ? "" : Key.Spell(value)
            select $"| `{name}`{mark} | {standard} | {key.Allowed} | {key.Rule.Meaning} |\n";

        const string Heading = "| Key | Default | Allowed | Meaning |\n|---|---|---|---|\n";
        AssertTable("design-file.md", "keys", Heading + string.Concat(rows));
    }

    private static void AssertTable(string page, string marker, string expected)
    {
        string path = Path.Combine(Checkout.Root, "docs", page);
        var table = new Regex($@"(?<=<!-- {marker} -->\n)(\|.*\n)*");
        if (Environment.GetEnvironmentVariable("FOGACCEL_UPDATE_DOCS") is not null)
        {
            AtomicFile.WriteText(path, table.Replace(File.ReadAllText(path), _ => expected));
        }

        Assert.That(table.Match(File.ReadAllText(path)).Value, Is.EqualTo(expected), "set FOGACCEL_UPDATE_DOCS=1");
    }
}
