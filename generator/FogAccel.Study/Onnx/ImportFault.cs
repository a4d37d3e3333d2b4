namespace FogAccel.Study.Onnx;

/// <summary>
/// Says why a part of an ONNX graph cannot be imported. <see cref="OnnxReader"/> catches it, and adds the names of the
/// file and the node.
/// </summary>
internal sealed class ImportFault(string cause) : Exception(cause);
