using FogAccel.Recordings.Files;
using PureHDF;
using PureHDF.Filters;
using PureHDF.VOL.Native;

namespace FogAccel.Recordings.Formats.Opal;

/// <summary>An Opal file's sensors side by side, each behind its own time. One that ends early is padded.</summary>
internal sealed class OpalRows : INumericRows
{
    private const double MicrosecondsPerSecond = 1e6;

    private readonly Hdf5File _file;
    private readonly NativeFile _root;
    private readonly List<OpalSensor> _sensors;
    private readonly long _rowCount;
    private long _row;

    public OpalRows(Hdf5File file)
    {
        H5Filter.Register(new BoundedDeflate());
        _file = file;
        _root = H5File.Open(file, leaveOpen: true);
        try
        {
            _sensors = OpalSensor.FindAll(file, _root);
            _rowCount = CheckedRowCount();
        }
        catch
        {
            _root.Dispose();
            throw;
        }

        Columns = [.. _sensors.SelectMany(ColumnsOf)];
    }

    public IReadOnlyList<NumericColumn> Columns { get; }

    public string Device => "APDM Opal";

    public double Progress => (double)_row / _rowCount;

    public bool Read(Span<double> numbers, Span<string?> texts)
    {
        if (_row == _rowCount)
        {
            return false;
        }

        int column = 0;
        foreach (var sensor in _sensors)
        {
            sensor.Time.Read(numbers[column..]);
            numbers[column++] /= MicrosecondsPerSecond;
            for (int each = 0; each < sensor.Measurements.Count; each++, column += 3)
            {
                sensor.Measurements[each].Axes.Read(numbers[column..]);
            }
        }

        _row++;
        return true;
    }

    public void Dispose()
    {
        _root.Dispose();
        _file.Dispose();
    }

    private long CheckedRowCount()
    {
        if (_sensors.Count == 0)
        {
            throw NoRecordingException.For(_file.Path, "it is an HDF5 file, but holds no APDM Opal's motion. " +
                "Write its time and axes to a CSV or Parquet file, as with h5py and pandas.");
        }

        var series = _sensors.SelectMany(sensor => sensor.Measurements.Select(each => each.Axes).Append(sensor.Time));
        long rows = _sensors.Max(sensor => sensor.Time.Rows);
        double held = series.Sum(each => each.HeldBytes);
        _file.CheckUnpacked(Math.Max(held, (double)rows * series.Sum(each => each.Width) * sizeof(double)));
        _file.CheckHeld(held, "chunks");
        return rows;
    }

    private IEnumerable<NumericColumn> ColumnsOf(OpalSensor sensor)
    {
        bool isUnique = _sensors.Count(other =>
            string.Equals(other.Label, sensor.Label, StringComparison.OrdinalIgnoreCase)) == 1;
        string name = sensor.Label is not null && isUnique ? sensor.Label : $"{sensor.Label} {sensor.Id}".Trim();
        return sensor.Measurements.SelectMany(each => NumericColumn.Axes(each.Name, each.Unit, name, sensor.Rate))
            .Prepend(new NumericColumn("time", "s", name));
    }
}
