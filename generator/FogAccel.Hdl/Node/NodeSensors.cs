using FogAccel.Model;

namespace FogAccel.Hdl.Node;

/// <summary>The sensors that a node can drive: one LSM9DS1 at either address, or one at each.</summary>
internal static class NodeSensors
{
    public const int FirstAddress = 0x6A;

    /// <summary>Why the design can have no node, as a clause; null if it can have one.</summary>
    public static string? WhyNoNode(Design design) =>
        design.SensorSet.Insoles is not null ? "it has insoles, and the node has no converter for force sensors"
        : design.SensorSet.Inertial.Count > 2 ? "it has three sensors, and an LSM9DS1 has only two addresses, 6A and 6B"
        : null;

    /// <summary>Refuses a design whose sensors no node can drive.</summary>
    public static void Require(Design design)
    {
        if (WhyNoNode(design) is { } reason)
        {
            throw FogAccelException.BadInput($"Design {design.Name} can have no node: {reason}. "
                + "`generate` without --board writes its core, and `verify` checks that.");
        }
    }
}
