using System.Globalization;
using FogAccel.Model;
using FogAccel.Recordings.Files;
using FogAccel.Recordings.Names;
using FogAccel.Recordings.Values;

namespace FogAccel.Recordings.Tables;

/// <summary>The columns of a BIDS <c>_motion.tsv</c>, as its <c>_channels.tsv</c> lists them.</summary>
internal sealed class BidsChannels
{
    private static readonly string[] Required = ["name", "component", "type", "tracked_point", "units"];

    private readonly string _path;
    private readonly string[] _keys;
    private readonly List<ListRow> _channels;
    private readonly BidsMetadata _metadata;

    private BidsChannels(string path, string recording)
    {
        _path = path;
        var rows = ListFile.Read(path, sheet => sheet.Exists(IsHeader));
        int header = rows.FindIndex(IsHeader);
        _keys = header < 0 ? [] : Array.ConvertAll(rows[header].Cells, KeyOf);
        if (Required.Except(_keys).ToArray() is { Length: > 0 } absent)
        {
            throw FogAccelException.BadInput(
                $"{path}: it has no column {string.Join(", ", absent)}, which BIDS requires of a list of channels.");
        }

        _channels = rows[(header + 1)..].FindAll(row => !IsHeader(row));
        _metadata = new BidsMetadata(recording);
        Names = [.. _channels.Select(Parse)];
        Rate = ChooseRate();
    }

    /// <summary>What each channel holds.</summary>
    public IReadOnlyList<ColumnName> Names { get; }

    /// <summary>Rows a second; null if no file says.</summary>
    public double? Rate { get; }

    /// <summary>The list of channels, and the JSON files.</summary>
    public IReadOnlyList<string> Files => [_path, .. _metadata.Files];

    public IReadOnlyList<string> Warnings => _metadata.Warnings;

    /// <summary>Null unless the file is named as BIDS motion, and has a list of channels.</summary>
    public static BidsChannels? Of(string recording) =>
        BidsName.Sidecars(recording, "channels.tsv").FirstOrDefault() is { } path
            ? new BidsChannels(path, recording)
            : null;

    /// <summary>The heading of the recording, whose first rows are given. They must fit the channels.</summary>
    public Heading HeadingFor(string recording, List<(long Line, string[] Cells)> rows)
    {
        string[] names = [.. _channels.Select(channel => Cell(channel, "name"))];
        var (line, first) = rows[0];

        // Data sets from before the specification was final repeat the names in a header, and pandas numbers them.
        bool hasHeader = first.Take(names.Length).SequenceEqual(names, StringComparer.OrdinalIgnoreCase)
            || first.Take(names.Length).SequenceEqual(names.Select((_, column) => $"{column}"));
        if (!hasHeader && !first.Any(cell => NumberReader.IsNumber(cell)) && !first.All(cell => Cells.IsMissing(cell)))
        {
            throw FogAccelException.BadInput($"{recording}, line {line}: it holds neither numbers nor the names in " +
                $"{_path}. A BIDS motion file starts with its first sample.");
        }

        int filled = rows.CountBy(row => Array.FindLastIndex(row.Cells, cell => cell != "") + 1)
            .MaxBy(count => count.Value).Key;
        if (filled > names.Length || rows.Max(row => row.Cells.Length) < names.Length)
        {
            throw FogAccelException.BadInput($"{recording}: it has {filled} columns, but {_path} lists " +
                $"{names.Length} channels. That needs one row for each column, in their order.");
        }

        return new Heading(names, Preamble: [], Rates: [], hasHeader ? 1 : 0);
    }

    private static string KeyOf(string name) => string.Join('_', ColumnName.Words(name));

    private static bool IsHeader(ListRow row) => row.Cells.Select(KeyOf).Intersect(Required).Count() > 1;

    /// <summary>A cell of a channel's row; empty if it is absent or n/a.</summary>
    private string Cell(ListRow channel, string key) =>
        _keys.IndexOf(key) is >= 0 and var column && !Cells.IsMissing(channel[column]) ? channel[column] : "";

    private ColumnName Parse(ListRow channel)
    {
        var own = ColumnName.Parse(Cell(channel, "name"));
        string type = Cell(channel, "type").ToUpperInvariant();
        string? quantity = (type, own.Measurement) switch
        {
            // BIDS has one type for all accelerations, so only the name can say that gravity is apart.
            ("ACCEL", Measurement.FreeAcceleration) => "free acc",
            ("ACCEL", Measurement.LinearAcceleration) => "linear acc",
            ("ACCEL", Measurement.Gravity) => "gravity",
            ("ACCEL", _) => "acc",
            ("GYRO" or "ANGVEL", _) => "gyro",
            ("LATENCY", _) => "time",
            _ => null,
        };
        if (quantity is null)
        {
            return type switch
            {
                "MAGN" => new ColumnName(own.Key, null) { Measurement = Measurement.MagneticField },
                "ORNT" or "JNTANG" => new ColumnName(own.Key, null) { Measurement = Measurement.Orientation },
                "POS" or "VEL" or "ANGACCEL" or "ANGACC" =>
                    new ColumnName(own.Key, null) { Measurement = Measurement.Other },
                not "MISC" when own is { IsMotion: true, Measurement: not Measurement.Unstated } =>
                    throw FogAccelException.BadInput($"{_path}, line {channel.Line}: \"{Cells.Show(type)}\" is no " +
                        "type of BIDS motion. An accelerometer's is ACCEL, and a gyroscope's GYRO."),
                _ => own.IsMotion || own.Role == Role.Time ? own with { Role = null } : own,
            };
        }

        string component = Cell(channel, "component").ToLowerInvariant();
        if (type != "LATENCY" && component is not ("x" or "y" or "z"))
        {
            throw FogAccelException.BadInput($"{_path}, line {channel.Line}: the component of a channel of type " +
                $"{type} must be x, y or z, and is \"{Cells.Show(component)}\".");
        }

        var name = ColumnName.Parse(type == "LATENCY" ? "time [s]" : $"{quantity} {component}");
        bool isBad = Cell(channel, "status").Equals("bad", StringComparison.OrdinalIgnoreCase);
        return name with
        {
            UnitText = Cell(channel, "units") is { Length: > 0 } unit ? unit : name.UnitText,
            Role = isBad ? null : name.Role,
            Sensor = KeyOf($"{Cell(channel, "tracked_point")} {name.Sensor}"),
        };
    }

    private double? ChooseRate()
    {
        double? nominal = _metadata.NominalRate;
        string source = _metadata.Files.Count > 0 && nominal is not null ? _metadata.Files[0] : "an earlier line";
        foreach (var channel in _channels.Where((_, column) => Names[column].IsMotion))
        {
            string cell = Cell(channel, "sampling_frequency");
            if (cell == "")
            {
                continue;
            }

            bool isNumber = double.TryParse(
                cell.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out double rate);
            if (!isNumber || rate is not (>= Limits.LowestRate and <= Limits.HighestRate))
            {
                throw FogAccelException.BadInput($"{_path}, line {channel.Line}: sampling_frequency " +
                    $"\"{Cells.Show(cell)}\" is no number from {Limits.LowestRate} to {Limits.HighestRate:N0}.");
            }

            nominal ??= rate;
            if (Math.Abs(rate / nominal.Value - 1) > 0.02 && rate != _metadata.EffectiveRate)
            {
                throw FogAccelException.BadInput($"{_path}, line {channel.Line}: it gives {rate} Hz, but {source} " +
                    $"gives {nominal} Hz. Correct the one that is wrong.");
            }
        }

        return _metadata.EffectiveRate ?? nominal;
    }
}
