using FogAccel.Model;
using FogAccel.Recordings.Files;

namespace FogAccel.Recordings.Formats.Cwa;

/// <summary>The samples of a .cwa file, block by block. A damaged block is counted, and leaves a gap in time.</summary>
internal sealed class CwaRows : INumericRows
{
    // The first block's samples are spaced by the rate that so many blocks show.
    private const int BlocksToMeasure = 8;

    private readonly Stream _file;
    private readonly CwaBlock _block = new();
    private readonly CwaClock _clock;

    // What the first sound block states, and all others must.
    private readonly (bool HasGyroscope, double Rate)? _setup;

    private long _position;
    private long _damagedBlocks;
    private long _firstDamageAt;
    private int _leftOverBytes;

    private int _sample;
    private int _count;
    private double _start;
    private double _step;

    public CwaRows(string path, Stream file)
    {
        _file = file;
        var header = CwaHeader.Read(path, file);
        Rewind();
        if (!NextBlock())
        {
            throw _damagedBlocks > 0 || _leftOverBytes > 0
                ? FogAccelException.BadInput($"{path}: the .cwa file is damaged or cut short: no block of it is sound.")
                : NoRecordingException.For(path, "it is a .cwa file in which nothing was recorded.");
        }

        double rate = _block.NominalRate;
        _setup = (_block.HasGyroscope, rate);
        Device = header.Device;
        Columns =
        [
            new("time", "s"),
            .. NumericColumn.Axes("acc", "g", header.Site, rate),
            .. _block.HasGyroscope ? NumericColumn.Axes("gyro", "deg/s", header.Site, rate) : [],
        ];
        _clock = new CwaClock(rate, MeasurePeriod(rate));
        Rewind();
    }

    public IReadOnlyList<NumericColumn> Columns { get; }

    public string Device { get; }

    public double Progress => (double)_position / _file.Length;

    public IReadOnlyList<string> Warnings
    {
        get
        {
            var warnings = new List<string>();
            if (_damagedBlocks > 0)
            {
                warnings.Add(_damagedBlocks == 1
                    ? $"1 damaged block, at byte {_firstDamageAt}, is left out as a gap."
                    : $"{_damagedBlocks} damaged blocks, the first at byte {_firstDamageAt}, are left out as gaps.");
            }

            if (_leftOverBytes > 0)
            {
                warnings.Add($"it is cut short, {_leftOverBytes} bytes into a block. All before that block is read.");
            }

            return warnings;
        }
    }

    public bool Read(Span<double> numbers, Span<string?> texts)
    {
        if (_sample == _count)
        {
            if (!NextBlock())
            {
                return false;
            }

            (_start, _step) = _clock.Place(_block);
            (_sample, _count) = (0, _block.Count);
        }

        numbers[0] = _start + _sample * _step;
        _block.Decode(_sample++, numbers[1..]);
        return true;
    }

    public void Dispose() => _file.Dispose();

    /// <summary>The seconds between samples, by the current block and the next few.</summary>
    private double MeasurePeriod(double nominalRate)
    {
        var clock = new CwaClock(nominalRate, 1 / nominalRate);
        int blocks = 0;
        do
        {
            clock.Place(_block);
        }
        while (++blocks < BlocksToMeasure && NextBlock());

        return clock.Period;
    }

    private void Rewind()
    {
        _file.Position = _position = CwaHeader.Size;
        (_damagedBlocks, _leftOverBytes) = (0, 0);
    }

    /// <summary>Moves to the next sound block that has samples. Returns false at the end of the file.</summary>
    private bool NextBlock()
    {
        int length;
        while ((length = _file.ReadAtLeast(_block.Bytes, CwaBlock.Size, throwOnEndOfStream: false)) == CwaBlock.Size)
        {
            long at = _position;
            _position += length;
            if (!_block.IsSound || (_setup is not null && _setup != (_block.HasGyroscope, _block.NominalRate)))
            {
                _firstDamageAt = _damagedBlocks == 0 ? at : _firstDamageAt;
                _damagedBlocks++;
            }
            else if (_block.Count > 0)
            {
                return true;
            }
        }

        _leftOverBytes += length;
        return false;
    }
}
