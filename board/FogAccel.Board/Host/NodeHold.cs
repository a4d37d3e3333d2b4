using FogAccel.Hdl.Registers;
using FogAccel.Model;
using FogAccel.Model.Models;
using FogAccel.Model.Sensors;

namespace FogAccel.Board.Host;

/// <summary>
/// Reads and replaces a node's model safely. It takes a hold, which disconnects the core from the sensor and gives it
/// to the host. However a job ends, the node is not left running a half-written model.
/// </summary>
internal sealed class NodeHold(NodeBus bus, Provenance provenance)
{
    /// <summary>
    /// The node gives its flash five seconds for an erase, and writing a large model takes some more.
    /// </summary>
    public static readonly TimeSpan StoreTimeout = TimeSpan.FromSeconds(20);

    /// <summary>
    /// Releases a hold that a crashed host left behind. The node then undoes that host's unfinished changes.
    /// </summary>
    public void ReleaseStale(CancellationToken cancellation)
    {
        if (bus.ReadStatus(cancellation).Held)
        {
            bus.Control(cancellation, NodeRegisters.Release);
            Await(status => !status.Held && !status.StoreBusy, cancellation);
        }
    }

    /// <summary>The node's model, taken while it cannot change.</summary>
    public TrainedModel Read(CancellationToken cancellation) => Hold(RequireFinished, cancellation);

    /// <summary>The node's model, which may go on learning while it is read.</summary>
    public TrainedModel ReadWithoutHold(CancellationToken cancellation) =>
        bus.Image.Decode(bus.ReadModel(cancellation), provenance);

    /// <summary>Gives the node a new model, runs a job on it, and stores the result.</summary>
    public void Replace(TrainedModel model, Action job, CancellationToken cancellation)
    {
        Hold(
            before =>
            {
                bus.Control(cancellation, NodeRegisters.Reset);
                bus.WriteModel(model, cancellation);
                job();
                Commit();
                return before;
            },
            cancellation,
            changes: true);
        if (bus.Design.Node.Store)
        {
            SaveToFlash(cancellation);
        }
    }

    /// <summary>
    /// Runs a job on the node's model, in a core that has just been reset, and then puts that model back.
    /// </summary>
    public T Borrow<T>(Func<TrainedModel, T> job, bool changes, CancellationToken cancellation) => Hold(
        before =>
        {
            var model = RequireFinished(before);
            bus.Control(cancellation, NodeRegisters.Reset);
            var result = job(model);
            if (changes)
            {
                bus.WriteModel(model, cancellation);
            }

            Commit();
            return result;
        },
        cancellation,
        changes);

    public void SaveToFlash(CancellationToken cancellation)
    {
        if (Await(status => !status.StoreBusy, cancellation).ModelUnfinished)
        {
            throw bus.Link.Failure(DeviceStatus.UnfinishedAdvice);
        }

        bus.Control(cancellation, NodeRegisters.Save);
        if (Await(status => !status.StoreBusy, cancellation) is { StoreFault: true } or { ModelStored: false })
        {
            throw bus.Link.Failure($"the node runs its model but could not store it: {DeviceStatus.StoreAdvice}");
        }
    }

    private void Commit()
    {
        var request = new Request().Write(NodeRegisters.Control, NodeRegisters.Commit, NodeRegisters.Reset);
        _ = bus.RunHeld([request], CancellationToken.None).Count();
    }

    // The job is given the model as it was, or null if that was unfinished. After a failure of the line nothing
    // more is tried: the node notices the silence, and goes back to its stored model by itself.
    private T Hold<T>(Func<TrainedModel?, T> job, CancellationToken cancellation, bool changes = false)
    {
        TrainedModel? before = null;
        try
        {
            bus.Control(cancellation, NodeRegisters.Hold);
            if (!Await(status => status.Held, cancellation).ModelUnfinished)
            {
                before = ReadWithoutHold(cancellation);
            }

            var result = job(before);
            bus.Control(CancellationToken.None, NodeRegisters.Release);
            return result;
        }
        catch (OperationCanceledException)
        {
            if (changes && before is not null)
            {
                bus.WriteModel(before, CancellationToken.None);
                Commit();
            }

            bus.Control(CancellationToken.None, NodeRegisters.Release);
            throw;
        }
    }

    private TrainedModel RequireFinished(TrainedModel? model)
    {
        if (model is null)
        {
            bus.Control(CancellationToken.None, NodeRegisters.Release);
            throw bus.Link.Failure(DeviceStatus.UnfinishedAdvice);
        }

        return model;
    }

    private DeviceStatus Await(Func<DeviceStatus, bool> done, CancellationToken cancellation)
    {
        var status = bus.Await(done, StoreTimeout, cancellation);
        return done(status)
            ? status
            : throw bus.Link.Failure($"the node is still busy with its flash after {StoreTimeout.TotalSeconds} s.");
    }
}
