using FogAccel.Bench;
using FogAccel.Bench.Mutants;

// Each section measures one topic. `make bench ONLY="speed area"` picks some of them.
var sections = new Dictionary<string, Func<Scoreboard, Task>>
{
    ["speed"] = SpeedBench.MeasureAsync,
    ["streaming"] = StreamingBench.MeasureAsync,
    ["cwa"] = BinaryBench.MeasureAsync,
    ["cwa-fuzz"] = BinaryBench.FuzzAsync,
    ["verify"] = VerifyBench.MeasureAsync,
    ["mutants"] = MutantBench.MeasureAsync,
    ["memory"] = MemoryBench.MeasureAsync,
    ["buses"] = BusMutantBench.MeasureAsync,
    ["random"] = RandomDesignBench.MeasureAsync,
    ["repeats"] = RepeatedTestBench.MeasureAsync,
    ["area"] = AreaBench.MeasureAsync,
    ["yosys"] = YosysBench.MeasureAsync,
    ["netlist"] = NetlistBench.MeasureAsync,
    ["levels"] = LevelBench.MeasureAsync,
    ["cues"] = CueBench.MeasureAsync,
    ["button"] = ButtonBench.MeasureAsync,
    ["accuracy"] = AccuracyBench.MeasureAsync,
    ["trees"] = TreeBench.MeasureAsync,
    ["cnn"] = CnnBench.MeasureTrainingAsync,
    ["cnn-adaptation"] = CnnBench.MeasureAdaptationAsync,
    ["cnn-hardware"] = CnnBench.MeasureHardwareAsync,
    ["sensors"] = SensorBench.MeasureAsync,
    ["usb"] = UsbBench.MeasureAsync,
    ["flash"] = FlashBench.MeasureAsync,
};

if (args.Except(sections.Keys).FirstOrDefault() is { } unknown)
{
    Console.Error.WriteLine($"There is no section {unknown}. There are: {string.Join(", ", sections.Keys)}.");
    return 2;
}

var scoreboard = new Scoreboard();
foreach (var (name, measure) in sections.Where(section => args.Length == 0 || args.Contains(section.Key)))
{
    Console.WriteLine($"\n{name}");
    int scored = scoreboard.Scored;
    int skipped = scoreboard.Skipped;
    await measure(scoreboard);

    // Only a run of the whole bench may pass over a section, and only for want of its data.
    bool excused = args.Length == 0 && scoreboard.Skipped > skipped;
    if (scoreboard.Scored == scored && !excused)
    {
        scoreboard.Miss("this section scored no floor");
    }
}

Console.WriteLine($"\n{scoreboard}");
return scoreboard.Missed == 0 ? 0 : 1;
