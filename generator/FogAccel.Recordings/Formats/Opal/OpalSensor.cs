using FogAccel.Recordings.Values;
using PureHDF;
using PureHDF.VOL.Native;

namespace FogAccel.Recordings.Formats.Opal;

/// <summary>One sensor in an Opal file, in either of APDM's layouts.</summary>
/// <param name="Id">The name of its group, which is its serial number.</param>
/// <param name="Label">Where it was worn; null if the file does not say.</param>
/// <param name="Rate">Its nominal rate; null if the file does not say.</param>
/// <param name="Time">Microseconds since 1970.</param>
/// <param name="Measurements">Its accelerometer and its gyroscope, as far as they were switched on.</param>
internal sealed record OpalSensor(
    string Id, string? Label, double? Rate, Hdf5Series Time, IReadOnlyList<OpalMeasurement> Measurements)
{
    /// <summary>The sensors that have recorded any motion; none if the file is not an Opal's.</summary>
    public static List<OpalSensor> FindAll(Hdf5File file, IH5Group root)
    {
        var top = file.Children(root);
        var sensors = top.GetValueOrDefault("Sensors") is IH5Group all
            ? file.Children(all).Values.OfType<IH5Group>().Select(group => InCurrentLayout(file, group))
            : InOlderLayout(file, root, top);
        return [.. sensors.OfType<OpalSensor>()];
    }

    // Sensors/ID holds Time, Accelerometer, Gyroscope, and a Configuration whose attributes describe the sensor.
    private static OpalSensor? InCurrentLayout(Hdf5File file, IH5Group group)
    {
        var members = file.Children(group);
        var setup = members.GetValueOrDefault("Configuration");
        return Of(
            file, group.Name, setup.Text("Label 0"), setup.Number("Sample Rate"), members.GetValueOrDefault("Time"),
            members.GetValueOrDefault("Accelerometer"), members.GetValueOrDefault("Gyroscope"));
    }

    // The root lists the IDs and their labels. Each ID holds Time, Calibrated/Accelerometers and Calibrated/Gyroscopes.
    private static IEnumerable<OpalSensor?> InOlderLayout(
        Hdf5File file, IH5Group root, Dictionary<string, IH5Object> top)
    {
        string[] labels = root.Texts("MonitorLabelList");
        foreach (var (index, id) in root.Texts("CaseIdList").Index())
        {
            var group = top.GetValueOrDefault(id) as IH5Group
                ?? throw file.Damaged($"it lists the sensor {Cells.Show(id)}, but does not hold it");
            var members = file.Children(group);
            var data = members.GetValueOrDefault("Calibrated") is IH5Group calibrated ? file.Children(calibrated) : [];
            string? label = labels.ElementAtOrDefault(index) is { Length: > 0 } text ? text : null;
            yield return Of(
                file, id, label, group.Number("SampleRate"), members.GetValueOrDefault("Time"),
                data.GetValueOrDefault("Accelerometers"), data.GetValueOrDefault("Gyroscopes"));
        }
    }

    private static OpalSensor? Of(
        Hdf5File file, string id, string? label, double? rate, IH5Object? time, IH5Object? acc, IH5Object? gyro)
    {
        string NameOf(IH5Object dataset) => $"{Cells.Show(id)}/{dataset.Name}";
        OpalMeasurement? Measurement(IH5Object? member, string name, string usualUnit) =>
            member is NativeDataset { Space.Dimensions: not [0, ..] } dataset
                ? new(name, dataset.Text("Units") ?? usualUnit, new Hdf5Series(file, dataset, NameOf(dataset), 3))
                : null;

        OpalMeasurement?[] both = [Measurement(acc, "acc", "m/s2"), Measurement(gyro, "gyro", "rad/s")];
        OpalMeasurement[] measurements = [.. both.OfType<OpalMeasurement>()];
        if (measurements.Length == 0)
        {
            return null;
        }

        var times = time is NativeDataset clock ? new Hdf5Series(file, clock, NameOf(clock), 1) : null;
        return times is not null && measurements.All(each => each.Axes.Rows == times.Rows)
            ? new OpalSensor(Cells.Printable(id), label, rate, times, measurements)
            : throw file.Damaged($"the sensor {Cells.Show(id)} does not have one time for each sample");
    }
}

/// <summary>The three axes of an accelerometer or a gyroscope.</summary>
internal sealed record OpalMeasurement(string Name, string Unit, Hdf5Series Axes);
