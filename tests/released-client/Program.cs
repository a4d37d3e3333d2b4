using FogAccel.Board;
using FogAccel.Hdl;
using FogAccel.Model;
using FogAccel.Sim;
using FogAccel.Study;

// Uses each released library, and prints results that must be the same in every later release.
// Its arguments are a folder that holds walk.csv, and the port of a node.
string folder = args[0], port = args[1];

var design = Design.Load("wearable", "training.steps=2000");
var options = new ReadOptions { Warn = Console.Error.WriteLine };
var walk = Recording.Read(Path.Combine(folder, "walk.csv"), design.SampleRate, options);
Console.WriteLine($"Read {walk.Samples.Length} samples. The last is {walk.Samples[^1].Sample}.");

var recordings = DataSet.LoadFor(design, [folder]).Recordings;
var golden = new GoldenModel(Trainer.Train(design, recordings, seed: 2));
long scores = walk.Samples.Sum(sample => (long)golden.Step(sample, LearningMode.Supervised).RawScore);
Console.WriteLine($"The scores add up to {scores}. The weights are {string.Join(' ', golden.Weights.ToArray())}.");

golden.Snapshot().Save("adapted.json");
var adapted = TrainedModel.Load("adapted.json");
RtlGenerator.Write(adapted, "adapted");
await Verifier.VerifyCoreAsync(adapted, SyntheticWalk.Samples(design.SampleRate).Take(200), rtlFolder: "adapted");
Console.WriteLine("The Verilog equals the golden model.");

using var device = Device.Open(port);
Console.WriteLine($"The node has {string.Join(", ", device.ReadModel().Design.FeatureNames)}.");

try
{
    DataSet.Load(["nowhere"], design.SampleRate, options);
}
catch (FogAccelException error)
{
    Console.WriteLine($"A missing folder is {error.Kind}.");
}
