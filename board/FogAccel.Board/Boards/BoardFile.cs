using System.Text.RegularExpressions;
using FogAccel.Board.Building;
using FogAccel.Hdl.Project;
using FogAccel.Model;
using FogAccel.Model.Files;
using FogAccel.Model.Settings;

namespace FogAccel.Board.Boards;

/// <summary>A port of fog_top and the pin that it is on.</summary>
internal sealed record Pad(PinRole Role, PinSettings Settings);

/// <summary>
/// A board's description, read from TOML and checked: its FPGA, clock, flash and pins. The top module, the constraints
/// and the build scripts are generated from it.
/// </summary>
internal sealed partial class BoardFile
{
    public const string Default = "cmod-a7-35t";

    private const string ResourcePrefix = "Boards/";

    // The shipped boards' resources by their names. MSBuild ends each with its folder separator.
    private static readonly SortedDictionary<string, string> Shipped =
        new(typeof(BoardFile).Assembly.GetManifestResourceNames()
            .Where(resource => resource.StartsWith(ResourcePrefix, StringComparison.Ordinal))
            .ToDictionary(resource => resource[ResourcePrefix.Length..^1]));

    private const string LeadTable = "pins.button_lead";

    private readonly TomlDocument _document;
    private readonly BoardSettings _general;
    private readonly List<Pad> _pads;

    private BoardFile(TomlDocument document)
    {
        _document = document;
        _general = document.Bind<BoardSettings>("");
        Fpga = document.Bind<FpgaSettings>("fpga");
        Flash = document.Bind<BoardFlashSettings>("flash");
        Loader = document.Bind<LoaderSettings>("loader");
        var pads = PinRole.All.Select(role => new Pad(role, document.Bind<PinSettings>(TableOf(role)))).ToList();
        var lead = new Pad(PinRole.ButtonOnLead, document.Bind<PinSettings>(LeadTable));
        var heldTables = Enumerable.Range(1, document.LengthOf("held_high")).Select(number => $"held_high.{number}")
            .ToList();
        HeldHigh = [.. heldTables.Select(document.Bind<HeldPinSettings>)];
        document.RefuseUnknownKeys();
        document.RefuseMissingKeys<BoardSettings>("");
        document.RefuseMissingKeys<FpgaSettings>("fpga");
        document.RefuseMissingKeys<BoardFlashSettings>("flash");
        document.RefuseMissingKeys<LoaderSettings>("loader");
        heldTables.ForEach(document.RefuseMissingKeys<HeldPinSettings>);

        pads.RemoveAll(pad => !IsPresent(pad, TableOf(pad.Role)));
        ButtonLead = IsPresent(lead, LeadTable) ? lead : null;
        _pads = pads;
        CheckNames(heldTables);
        var heldPins = heldTables.Zip(HeldHigh.Select(held => held.Pin));
        (string, string)[] leadPin = ButtonLead is null ? [] : [(LeadTable, lead.Settings.Pin)];
        CheckPins([.. pads.Select(pad => (TableOf(pad.Role), pad.Settings.Pin)), .. leadPin, .. heldPins]);
    }

    public static IReadOnlyCollection<string> Names => Shipped.Keys;

    public string Name => _general.Name;

    public string Title => _general.Title ?? Name;

    public int ClockHz => _general.ClockHz;

    /// <summary>The prefix of the project that is made for the board.</summary>
    public Prefix Prefix { get; private set; } = Prefix.Default;

    /// <summary>That project's top module, after which its flows name their files.</summary>
    public string Top => Prefix.On(BoardProject.Top);

    public FpgaSettings Fpga { get; }

    public BoardFlashSettings Flash { get; }

    public LoaderSettings Loader { get; }

    public IReadOnlyList<Pad> Pads => _pads.ConvertAll(pad =>
        IsButtonOnLead && pad.Role == PinRole.Button ? pad with { Settings = ButtonLead!.Settings } : pad);

    /// <summary>The pin for a wearer's button on a lead, if the board file names one.</summary>
    public Pad? ButtonLead { get; }

    /// <summary>Whether <see cref="Pads"/> has the button on that pin.</summary>
    public bool IsButtonOnLead { get; private set; }

    public IReadOnlyList<HeldPinSettings> HeldHigh { get; }

    public Usage Capacity => new(Fpga.Luts, Fpga.FlipFlops, Fpga.Dsps, Fpga.BlockRams, Fpga.Sprams);

    /// <summary>Reads a shipped board by its name, or a board file.</summary>
    public static BoardFile Load(string nameOrFile)
    {
        if (Shipped.TryGetValue(nameOrFile, out string? resource))
        {
            return Parse(Resources.Read(typeof(BoardFile).Assembly, resource), nameOrFile);
        }

        return Path.Exists(nameOrFile)
            ? Parse(TextFile.Read(nameOrFile), nameOrFile)
            : throw FogAccelException.BadInput(
                $"{nameOrFile}: there is no such board or file. The boards are {string.Join(", ", Names)}.");
    }

    public static BoardFile Parse(string text, string source) => new(new TomlDocument(text, source));

    /// <summary>The same board, for a project whose modules have this prefix in place of <c>fog</c>.</summary>
    public BoardFile Under(Prefix prefix) => Copy(prefix, IsButtonOnLead);

    /// <summary>
    /// The same board as a design uses it: a wearer's button goes to the lead's pin, if there is one.
    /// </summary>
    public BoardFile For(Design design) => WithButtonOnLead(design.Button is not null);

    public BoardFile WithButtonOnLead(bool onLead) => Copy(Prefix, onLead && ButtonLead is not null);

    /// <summary>An error at a key's line.</summary>
    public FogAccelException Refuse(string key, string cause) => _document.Refuse(key, cause);

    private static string TableOf(PinRole role) => $"pins.{role.Name}";

    private BoardFile Copy(Prefix prefix, bool buttonOnLead)
    {
        var copy = (BoardFile)MemberwiseClone();
        (copy.Prefix, copy.IsButtonOnLead) = (prefix, buttonOnLead);
        return copy;
    }

    private bool IsPresent(Pad pad, string table)
    {
        var role = pad.Role;
        bool mayBeAbsent = role.Optional || (role == PinRole.FlashClock && Fpga.Family == Family.Xc7);
        if (!_document.Has($"{table}.pin"))
        {
            return mayBeAbsent && pad.Settings == new PinSettings() ? false
                : throw Refuse(table, $"it has no pin. Write {role.Name} = {{ pin = \"...\" }} under [pins].");
        }

        if (pad.Settings.ActiveLow && !role.HasPolarity)
        {
            throw Refuse($"{table}.active_low",
                "only a switch, the button, an LED, the motor and the buzzer can be active low.");
        }

        return true;
    }

    // These names are pasted into scripts, paths and Verilog, so they may hold no special characters.
    private void CheckNames(List<string> heldTables)
    {
        const string PlainRule = "letters, digits, - and _, starting with a letter";
        Require("name", Name, PlainName(), PlainRule);
        Require("loader.board", Loader.Board, PlainName(), PlainRule);
        var (part, example) = Fpga.Family switch
        {
            Family.Xc7 => (Xc7Part(), "xc7a35tcpg236-1"),
            Family.Ice40 => (Ice40Part(), "up5k-sg48"),
        };
        Require("fpga.part", Fpga.Part, part, $"a part of its family, such as {example}");

        var taken = PinRole.All.Select(role => role.Name).ToHashSet();
        foreach (var (table, held) in heldTables.Zip(HeldHigh))
        {
            Require($"{table}.name", held.Name, PortName(), "small letters, digits and _, starting with a letter");
            if (!taken.Add(held.Name))
            {
                throw Refuse($"{table}.name", $"another pin is already called {held.Name}.");
            }
        }
    }

    private void CheckPins(List<(string Table, string Pin)> uses)
    {
        var (shape, example) = Fpga.Family switch
        {
            Family.Xc7 => (BallName(), "L17"),
            Family.Ice40 => (BallOrNumber(), "35"),
        };
        var users = new Dictionary<string, string>();
        foreach (var (table, pin) in uses)
        {
            Require($"{table}.pin", pin, shape, $"a package pin, such as \"{example}\"");
            if (!users.TryAdd(pin, table))
            {
                throw Refuse($"{table}.pin", $"pin {pin} is used twice: {users[pin]} has it too.");
            }
        }
    }

    private void Require(string key, string value, Regex shape, string rule)
    {
        if (!shape.IsMatch(value))
        {
            throw Refuse(key, $"{Key.Spell(value)} is not allowed; it must be {rule}.");
        }
    }

    [GeneratedRegex("^[A-Za-z][A-Za-z0-9_-]{0,39}$")]
    private static partial Regex PlainName();

    [GeneratedRegex("^[a-z][a-z0-9_]{0,39}$")]
    private static partial Regex PortName();

    [GeneratedRegex("^xc7[aks][a-z0-9]+-[0-9][A-Za-z]*$")]
    private static partial Regex Xc7Part();

    [GeneratedRegex("^(up[35]k|u[124]k)-[a-z0-9]+$")]
    private static partial Regex Ice40Part();

    [GeneratedRegex("^[A-Z]{1,2}[1-9][0-9]?$")]
    private static partial Regex BallName();

    [GeneratedRegex("^[A-Z]?[1-9][0-9]{0,2}$")]
    private static partial Regex BallOrNumber();
}
