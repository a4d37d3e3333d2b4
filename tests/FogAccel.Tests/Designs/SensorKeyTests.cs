using FogAccel.Hdl;
using FogAccel.Model.Classifiers.Cnn;
using FogAccel.Model.Golden;
using FogAccel.Model.Models;
using FogAccel.Model.Sensors;
using FogAccel.Model.Settings;
using FogAccel.Study;

namespace FogAccel.Tests.Designs;

public class SensorKeyTests
{
    private const string Feet = "insoles = { left = [[0, 0], [0, 100]] }\n";
    private const string Two = "sensors = ['ankle_r', 'ankle_l']\n";

    [TestCase("sensors = ['a', 'b', 'c', 'd']\n", "kind = 'mean', signal = 'ax'", "sensors: ", "1 to 3 different")]
    [TestCase("sensors = ['a', 'a']\n", "kind = 'mean', signal = 'ax'", "sensors: ", "different")]
    [TestCase("sensors = ['left ankle']\n", "kind = 'mean', signal = 'ax'", "sensors: ", "lower case")]
    [TestCase("", "kind = 'mean', signal = 'ax', sensor = 'thigh'", "feature.1.sensor", "names none")]
    [TestCase(Two, "kind = 'mean', signal = 'ax', sensor = 'thigh'", "feature.1.sensor", "has ankle_r, ankle_l")]
    [TestCase(Two, "kind = 'mean', signal = 'force'", "feature.1.sensor", "no [insoles] table")]
    [TestCase("", "kind = 'weight_shifts'", "feature.1.sensor", "no [insoles] table")]
    [TestCase(Feet, "kind = 'reversals'", "feature.1.sensor", "\"insole_l\" or \"insole_r\"")]
    [TestCase(Feet, "kind = 'mean', signal = 'ax', sensor = 'insole_l'", "feature.1.sensor", "no inertial sensor")]
    [TestCase(Feet, "kind = 'stride_time', signal = 'force', sensor = 'insole_l'", "feature.1.signal", "inertial")]
    [TestCase("insoles = { contact_n = 5 }\n", "kind = 'weight_shifts'", "insoles.left", "missing")]
    [TestCase("insoles = { left = [[0, 0], [0, 800]] }\n", "kind = 'weight_shifts'", "insoles.left", "-250 to 250")]
    [TestCase(
        "insoles = { left = [[0, 0], [0, 1]], right = [[0, 0], [0, 1], [0, 2]] }\n", "kind = 'weight_shifts'",
        "insoles.right", "the left's 2")]
    [TestCase("", "kind = 'velocity', signal = 'ay'", "feature.1.signal", "gx, gy or gz")]
    [TestCase("", "kind = 'band_power', signal = 'ax', haar = 'detail'", "feature.1.haar", "no such key")]
    public void A_fault_is_refused_at_its_key(string top, string feature, string key, string cause)
    {
        var error = Assert.Throws<FogAccelException>(() => Design.Parse($"{top}feature = [{{ {feature} }}]", "d.toml"));

        Assert.That(error.Message, Does.StartWith("d.toml").And.Contain(key).And.Contain(cause));
    }

    [Test]
    public void Naming_the_only_sensor_changes_no_port_register_fingerprint_or_model()
    {
        var plain = TrainedModel.Shipped("everyday");
        var named = plain.For(plain.Design.With("sensors=['thigh']", "feature.2.sensor=thigh"));
        static IEnumerable<string> Verilog(TrainedModel model) => RtlGenerator.Modules(RtlGenerator.Generate(model))
            .Select(file => file.Value.Replace(ModelFile.Checksum(model), ""));

        Assert.That(named.Design.Fingerprint, Is.EqualTo(plain.Design.Fingerprint));
        Assert.That(Verilog(named), Is.EqualTo(Verilog(plain)));
    }

    [Test]
    public void A_model_file_keeps_its_sensors_and_insoles()
    {
        var model = Trainer.OnSyntheticWalk(TestDesigns.EverySensor);

        var read = ModelFile.Parse(ModelFile.Write(model), "model");

        Assert.That(
            read.Design.SensorSet.WordNames, Has.Count.EqualTo(34).And.EqualTo(model.Design.SensorSet.WordNames));
        Assert.That(read.Design.Fingerprint, Is.EqualTo(model.Design.Fingerprint));
    }

    [Test]
    public void The_example_is_everyday_on_both_ankles()
    {
        var example = Design.Load(Path.Combine(Checkout.Root, "examples", "two-ankles.toml"));
        var everyday = Design.Load("everyday", "name=two-ankles").OnSensors("ankle_r", "ankle_l");

        Assert.That(example.DifferencesFrom(everyday, Reach.Host), Is.Empty);
        Assert.That(example.Features, Has.Count.EqualTo(24));
    }

    [Test]
    public void A_sample_of_one_sensor_is_refused_by_a_design_with_two()
    {
        var frontEnd = new FrontEnd(TestDesigns.TwoAnkles);

        Assert.That(() => frontEnd.Step(default), Throws.TypeOf<FogAccelException>().With.Message.Contain("LoadFor"));
    }

    [Test]
    public void A_CNN_reads_each_channel_from_the_sensor_that_it_names()
    {
        var design = Design.Load(
            "oday", "sensors=['a', 'b']", "cnn.signals=['b.gz', 'ax']", "cnn.standardise=false");
        var window = Enumerable.Repeat(design.SensorSet.Fill(word => (short)word), 128).ToArray();

        double[] inputs = FloatCnn.Prepare(CnnClassifier.LayoutOf(design), window);

        Assert.That(inputs[..2].Select(input => input / FloatCnn.PerCount), Is.EqualTo(new[] { 11, 0 }).Within(1e-9));
        Assert.That(() => design.With("cnn.signals=['c.ax']"), Throws.Exception.Message.Contain("which has a, b"));
    }
}
