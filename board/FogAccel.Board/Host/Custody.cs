using FogAccel.Hdl.Registers;
using FogAccel.Model;
using FogAccel.Model.Models;
using FogAccel.Model.Sensors;

namespace FogAccel.Board.Host;

/// <summary>Holds a node for the length of a job, and leaves it with a whole model however the job ends.</summary>
internal sealed class Custody(NodeBus bus, Provenance provenance)
{
    /// <summary>
    /// The node gives its flash five seconds for an erase, and writing a large model takes some more.
    /// </summary>
    public static readonly TimeSpan StorePatience = TimeSpan.FromSeconds(20);

    /// <summary>Ends the hold of a host that died, which makes the node undo what that host left unfinished.</summary>
    public void TakeOver(CancellationToken cancellation)
    {
        if (bus.ReadStatus(cancellation).Held)
        {
            bus.Control(cancellation, NodeRegisters.Release);
            Await(status => !status.Held && !status.StoreBusy, cancellation);
        }
    }

    /// <summary>The node's model, taken while it cannot change.</summary>
    public TrainedModel Read(CancellationToken cancellation) => Hold(Whole, cancellation);

    public TrainedModel Peek(CancellationToken cancellation) =>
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
            Store(cancellation);
        }
    }

    /// <summary>
    /// Runs a job on the node's model, in a core that has just been reset, and then puts that model back.
    /// </summary>
    public T Borrow<T>(Func<TrainedModel, T> job, bool changes, CancellationToken cancellation) => Hold(
        before =>
        {
            var model = Whole(before);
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

    public void Store(CancellationToken cancellation)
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
                before = Peek(cancellation);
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

    private TrainedModel Whole(TrainedModel? model)
    {
        if (model is null)
        {
            bus.Control(CancellationToken.None, NodeRegisters.Release);
        }

        return model ?? throw bus.Link.Failure(DeviceStatus.UnfinishedAdvice);
    }

    private DeviceStatus Await(Func<DeviceStatus, bool> done, CancellationToken cancellation) =>
        bus.Await(done, StorePatience, cancellation) is var status && done(status) ? status
            : throw bus.Link.Failure($"the node is still busy with its flash after {StorePatience.TotalSeconds} s.");
}
