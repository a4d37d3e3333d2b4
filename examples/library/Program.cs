using System;
using System.Linq;
using FogAccel.Hdl;
using FogAccel.Model;
using FogAccel.Sim;
using FogAccel.Study;

// Train on the recordings in a folder. Without one, take the shipped model.
var design = Design.Load("wearable", "network.lanes=2");
var model = args is [var folder]
    ? Trainer.Train(design, DataSet.Load([folder], design.SampleRate).Recordings)
    : TrainedModel.Shipped("wearable").For(design);

// Run the golden model, learning as it goes.
var samples = SyntheticWalk.Samples(design.SampleRate).Take(1500).ToList();
var golden = new GoldenModel(model);
int frozen = samples.Count(sample => golden.Step(sample, LearningMode.Supervised).Fog);
Console.WriteLine($"{frozen} of {samples.Count} samples look frozen.");

// Build what it has learned into Verilog, and check that Verilog.
var adapted = golden.Snapshot();
RtlGenerator.Write(adapted, "rtl");
await Verifier.VerifyCoreAsync(adapted, samples, rtlFolder: "rtl");
Console.WriteLine("rtl/ equals the golden model.");
