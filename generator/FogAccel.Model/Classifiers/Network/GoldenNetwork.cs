using System.Numerics;
using FogAccel.Model.Arithmetic;
using FogAccel.Model.Golden;
using FogAccel.Model.Learning;

namespace FogAccel.Model.Classifiers.Network;

/// <summary>The inputs-hidden-1 network: its forward pass, and one step of gradient descent on a batch.</summary>
internal sealed class GoldenNetwork
{
    private readonly Formats _formats;
    private readonly Saturations _saturations;
    private readonly int _inputs;
    private readonly int _hidden;
    private readonly int _batch;
    private readonly int _fraction;
    private readonly int _guardBits;
    private readonly int _weightBits;
    private readonly int _tableShift;
    private readonly int[] _sigmoid;
    private readonly int[] _slope;
    private readonly int[] _weights;
    private readonly int[] _drift;

    // Summed over the batch, with twice Formats.Fraction fraction bits.
    private readonly long[] _gradient;

    // A row for each unit and a column for each vector, so that SIMD runs across the batch.
    private readonly long[] _activations;
    private readonly long[] _slopes;
    private readonly long[] _errors;
    private readonly long[] _row;

    public GoldenNetwork(
        Design design, IEnumerable<int> weights, Saturations saturations, ReadOnlySpan<int> drift = default)
    {
        (_formats, _saturations) = (design.Formats, saturations);
        (_inputs, _hidden, _batch) = (design.Classifier.Inputs, design.Network.Hidden, design.Learning.Batch);
        (_fraction, _guardBits, _tableShift) = (_formats.Fraction, _formats.WeightGuardBits, _formats.TableShift);
        _weightBits = design.Network.WeightBits;
        _sigmoid = NetworkTables.Sigmoid(design);
        _slope = NetworkTables.Slope(design);
        _weights = [.. weights];
        _drift = new int[design.Learner?.Presses is null ? 0 : _weights.Length];
        drift.CopyTo(_drift);
        _gradient = new long[_weights.Length];
        (_activations, _slopes) = (new long[_hidden * _batch], new long[_hidden * _batch]);
        (_errors, _row) = (new long[_batch], new long[_batch]);
    }

    public ReadOnlySpan<int> Weights => _weights;

    /// <summary>For each weight, the cells by which presses have moved it. Empty where presses do not teach.</summary>
    public ReadOnlySpan<int> Drift => _drift;

    private int OutputBias => _hidden * (_inputs + 1);

    /// <summary>Replaces the first weights, each with its drift. An empty drift stands for zeros.</summary>
    public void Load(ReadOnlySpan<int> weights, ReadOnlySpan<int> drift)
    {
        weights.CopyTo(_weights);
        for (int i = 0; i < Math.Min(weights.Length, _drift.Length); i++)
        {
            _drift[i] = drift.IsEmpty ? 0 : drift[i];
        }
    }

    /// <summary>The output unit's activation.</summary>
    public int Forward(ReadOnlySpan<int> inputs)
    {
        long output = Weight(OutputBias) << _fraction;
        for (int unit = 0, next = 0; unit < _hidden; unit++)
        {
            long sum = Weight(next++) << _fraction;
            foreach (int input in inputs)
            {
                sum += Weight(next++) * input;
            }

            output += Weight(OutputBias + 1 + unit) * _sigmoid[Cell(sum)];
        }

        return _sigmoid[Cell(output)];
    }

    /// <summary>The output unit's activation as a number from 0 to 1.</summary>
    public double Score(ReadOnlySpan<int> inputs) => Math.ScaleB(Forward(inputs), -_fraction);

    /// <summary>One step on a batch that has a row for each input, and freezes in its odd columns.</summary>
    public void Learn(long[] batch, double rate)
    {
        ForwardBatch(batch);
        Backward(batch);
        int shift = _formats.UpdateShift(rate);
        for (int i = 0; i < _weights.Length; i++)
        {
            _weights[i] = Stepped(i, shift);
        }
    }

    /// <summary>
    /// One step for a press. Only the hidden units learn, which changes the score near the press's vectors and little
    /// elsewhere. A weight that the step would take past the limit of its drift stays as it is.
    /// </summary>
    public void Learn(long[] batch, PressLayout press)
    {
        ForwardBatch(batch);
        Backward(batch);
        int shift = _formats.UpdateShift(press.Settings.Rate);
        for (int i = 0; i < OutputBias; i++)
        {
            int weight = Stepped(i, shift);
            int drift = _drift[i] + (weight >> press.CellShift) - (_weights[i] >> press.CellShift);
            if (Math.Abs(drift) <= press.DriftLimit)
            {
                (_weights[i], _drift[i]) = (weight, drift);
            }
        }
    }

    private int Stepped(int index, int shift)
    {
        long moved = _weights[index] - Fixed.RoundShift(_gradient[index], shift);
        return (int)Fixed.Saturate(moved, _weightBits, ref _saturations.Weights);
    }

    private void ForwardBatch(long[] batch)
    {
        for (int unit = 0; unit < _hidden; unit++)
        {
            FindCells(unit * (_inputs + 1), batch);
            var activations = Row(_activations, unit);
            var slopes = Row(_slopes, unit);
            for (int v = 0; v < _row.Length; v++)
            {
                (activations[v], slopes[v]) = (_sigmoid[_row[v]], _slope[_row[v]]);
            }
        }

        FindCells(OutputBias, _activations);
        for (int v = 0; v < _row.Length; v++)
        {
            _errors[v] = _sigmoid[_row[v]] - ((v & 1) << _fraction);
        }
    }

    private void Backward(long[] batch)
    {
        var errors = Vectors.Of(_errors);
        var deltas = Vectors.Of(_row);
        _gradient[OutputBias] = Vectors.Sum(_errors) << _fraction;
        for (int unit = 0; unit < _hidden; unit++)
        {
            var weight = new Vector<long>(Weight(OutputBias + 1 + unit));
            var slopes = Vectors.Of(Row(_slopes, unit));
            var bias = Vector<long>.Zero;
            for (int v = 0; v < deltas.Length; v++)
            {
                // A weight has one fraction bit fewer than an activation; doubling the slope makes up for it.
                var delta = ((errors[v] * weight) >> _fraction) * (slopes[v] << 1);
                bias += delta;
                deltas[v] = delta >> _fraction;
            }

            int first = unit * (_inputs + 1);
            _gradient[OutputBias + 1 + unit] = Vectors.Dot(_errors, Row(_activations, unit));
            _gradient[first] = Vector.Sum(bias);
            for (int input = 0; input < _inputs; input++)
            {
                _gradient[first + 1 + input] = Vectors.Dot(_row, Row(batch, input));
            }
        }
    }

    // Leaves in _row, for each vector, the table cell of the unit whose bias is weight number `bias`.
    private void FindCells(int bias, long[] operands)
    {
        var sums = Vectors.Of(_row);
        sums.Fill(new Vector<long>(Weight(bias) << _fraction));
        for (int operand = 0; operand * _batch < operands.Length; operand++)
        {
            var weight = new Vector<long>(Weight(bias + 1 + operand));
            var values = Vectors.Of(Row(operands, operand));
            for (int v = 0; v < sums.Length; v++)
            {
                sums[v] += weight * values[v];
            }
        }

        var (middle, last) = (new Vector<long>(_sigmoid.Length / 2), new Vector<long>(_sigmoid.Length - 1));
        foreach (ref var sum in sums)
        {
            sum = Vector.Min(Vector.Max((sum >> _tableShift) + middle, Vector<long>.Zero), last);
        }
    }

    private long Cell(long sum) => Math.Clamp((sum >> _tableShift) + (_sigmoid.Length / 2), 0, _sigmoid.Length - 1);

    private long Weight(int index) => _weights[index] >> _guardBits;

    private Span<long> Row(long[] matrix, int row) => matrix.AsSpan(row * _batch, _batch);
}
