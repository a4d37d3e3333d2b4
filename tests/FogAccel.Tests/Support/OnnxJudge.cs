using FogAccel.Model.Classifiers.Cnn;
using FogAccel.Model.Sensors;
using Google.Protobuf;
using Microsoft.ML.OnnxRuntime;

namespace FogAccel.Tests.Support;

/// <summary>ONNX Runtime, as the independent judge of what a graph computes.</summary>
internal sealed class OnnxJudge : IDisposable
{
    private readonly InferenceSession _session;

    static OnnxJudge() => OrtEnv.Instance().DisableTelemetryEvents();

    public OnnxJudge(Onnx.ModelProto model)
    {
        using var options = new SessionOptions
        {
            IntraOpNumThreads = 1,
            GraphOptimizationLevel = GraphOptimizationLevel.ORT_DISABLE_ALL,
            LogSeverityLevel = OrtLoggingLevel.ORT_LOGGING_LEVEL_ERROR,
        };
        _session = new InferenceSession(model.ToByteArray(), options);
    }

    /// <summary>The last value of the output, for a batch of one.</summary>
    public double Run(IEnumerable<double> input)
    {
        long[] shape = [.. _session.InputMetadata.Single().Value.Dimensions.Select(size => Math.Max(size, 1L))];
        using var value = OrtValue.CreateTensorValueFromMemory<float>([.. input.Select(each => (float)each)], shape);
        using var options = new RunOptions();
        using var outputs = _session.Run(options, _session.InputNames, [value], _session.OutputNames);
        return outputs[0].GetTensorDataAsSpan<float>()[^1];
    }

    /// <summary>The last value of the output for a CNN's window: standardised, or else in g and deg/s.</summary>
    public double Run(CnnLayout layout, ReadOnlySpan<LabelledSample> samples, bool channelsLast = false)
    {
        var values = FloatCnn.Prepare(layout, samples).Select((value, i) => (Channel: i % layout.Channels, value));
        return Run((channelsLast ? values : values.OrderBy(each => each.Channel)).Select(each =>
            layout.Settings.Standardise ? each.value
            : each.value / FloatCnn.PerCount * layout.Signals[each.Channel].Signal.Count()));
    }

    public void Dispose() => _session.Dispose();
}
