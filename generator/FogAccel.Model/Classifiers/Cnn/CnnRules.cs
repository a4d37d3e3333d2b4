using FogAccel.Model.Designs;

namespace FogAccel.Model.Classifiers.Cnn;

/// <summary>The rules that tie a CNN's keys to each other, and to the rest of its design.</summary>
internal static class CnnRules
{
    public const int MostLayers = 32;

    /// <summary>The most parameters: two in each word of the largest memory that the bus has room for.</summary>
    public const int MostParameters = 0x8000;

    /// <summary>The most values that a layer may give, or take with its padding.</summary>
    public const int MostValues = 0x4000;

    public static void Check(Design design, CnnLayout layout)
    {
        void Require(bool rule, string key, string cause)
        {
            if (!rule)
            {
                throw design.Refuse(key, cause);
            }
        }

        Require(design.Features.Count == 0, "feature",
            "a CNN reads raw samples, so leave out the [[feature]] tables. The preset oday is an example.");
        Require(!design.Gate.Enabled, "gate.enabled", "a CNN has no standing gate; it must be false.");
        Require(design.Training.Vigour == 1, "training.vigour", "it varies features, so for a CNN it must be 1.");
        Require(layout.Listed.Count <= MostLayers, "layer", $"there may be at most {MostLayers} [[layer]] tables.");
        if (FirstFault(layout.Listed) is var (layer, key, cause))
        {
            throw design.Refuse($"layer.{layer.Number}.{key}", cause);
        }

        var last = layout.Listed[^1];
        Require(last is { Outputs: 1, Activation: Activation.Sigmoid, Settings.Dropout: 0 },
            $"layer.{last.Number}.kind",
            "the last layer gives the score, so it must have one output, activation = \"sigmoid\" and no dropout.");
        if (layout.Settings.Learns)
        {
            Require(last.Inputs <= DesignRules.MostFeatures, "cnn.learns", $"the learning network takes at most "
                + $"{DesignRules.MostFeatures} inputs, and the last layer has {last.Inputs}. "
                + "Put a dense layer before it.");
            Require(design.Network.WordBits == CnnFormats.WordBits, "network.word_bits",
                $"it must be {CnnFormats.WordBits}, the width of the CNN's outputs.");
        }

        Require(layout.ParameterCount <= MostParameters, "layer", TooMany(layout.ParameterCount));
    }

    /// <summary>The first layer that the engine cannot run, the key at fault, and why.</summary>
    public static (Layer Layer, string Key, string Cause)? FirstFault(IEnumerable<Layer> layers)
    {
        long parameters = 0;
        foreach (var layer in layers)
        {
            parameters += layer.IsWeighted ? 1 + ((long)layer.Units * layer.Row) : 0;
            if (FaultOf(layer, parameters) is var (key, cause))
            {
                return (layer, key, cause);
            }
        }

        return null;
    }

    private static (string Key, string Cause)? FaultOf(Layer layer, long parametersSoFar)
    {
        if (layer.Positions == 0)
        {
            return ("kernel", $"a kernel of {layer.Kernel} is longer than the {layer.PaddedLength} steps it is given.");
        }

        var (before, after) = (layer.Settings.PadBefore, layer.Settings.PadAfter);
        if (Math.Max(before, after) >= layer.Kernel)
        {
            return (before > after ? "pad_before" : "pad_after", "padding must be shorter than the kernel.");
        }

        if (layer is { IsWeighted: false, Activation: Activation.Sigmoid })
        {
            return ("activation", "a pool takes \"none\" or \"relu\".");
        }

        int values = Math.Max(layer.Outputs, layer.PaddedLength * layer.Channels);
        if (values > MostValues)
        {
            return ("units", $"the layer takes or gives {values} values, and the most is {MostValues}. "
                + "Lower its units or cnn.window, or raise a stride.");
        }

        return parametersSoFar > MostParameters ? ("units", TooMany(parametersSoFar)) : null;
    }

    private static string TooMany(long parameters) =>
        $"the layers come to {parameters} parameters, and the core has room for {MostParameters}. "
            + "Lower their units or kernels, or pool before the dense layer.";
}
