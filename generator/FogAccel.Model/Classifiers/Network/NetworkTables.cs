using FogAccel.Model.Arithmetic;

namespace FogAccel.Model.Classifiers.Network;

/// <summary>The network's two look-up tables, which its golden model and its Verilog share.</summary>
internal static class NetworkTables
{
    /// <summary>The sigmoid from -8 to 8, for the forward pass.</summary>
    public static int[] Sigmoid(Design design) => Tables.Sigmoid(design.Network.TableSize, design.Formats.Fraction);

    /// <summary>The sigmoid's derivative from -8 to 8, for the backward pass.</summary>
    public static int[] Slope(Design design) => Tables.Fill(design.Network.TableSize, index =>
    {
        double sigmoid = Tables.SigmoidAt(index, design.Network.TableSize);
        return Math.ScaleB(sigmoid * (1 - sigmoid), design.Formats.Fraction);
    });
}
