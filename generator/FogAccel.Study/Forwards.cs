using System.Runtime.CompilerServices;
using FogAccel.Study;

// These types were released in this assembly. Programs compiled against it find them in FogAccel.Recordings.
[assembly: TypeForwardedTo(typeof(DataSet))]
[assembly: TypeForwardedTo(typeof(ReadOptions))]
[assembly: TypeForwardedTo(typeof(Recording))]
