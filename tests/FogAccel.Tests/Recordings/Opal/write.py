"""Writes the files in this folder: run it here, with h5py.

They are made up, after the public readers of APDM's two layouts. The HDF Group's own library
writes them, as it does an Opal's, because PureHDF cannot write its older structures or its links.
"""
import struct
import zlib

import h5py
import numpy as np

START = 1_709_283_600_000_000
PACKED = dict(compression="gzip", shuffle=True)


def motion(rows):
    """The tests' movement at 128 Hz: microseconds, m/s2 and rad/s."""
    t = np.arange(rows) / 128
    g = [1 + 0.3 * np.sin(7 * t), 0.2 * np.sin(5 * t + 1), 0.1 * np.sin(31 * t)]
    dps = [20 * np.sin(3 * t), 10 * np.sin(9 * t), 150 * np.sin(6 * t)]
    # Few bits make small files.
    acc, gyro = (np.round(np.transpose(x) * 256) / 256 for x in (np.multiply(g, 9.80665), np.radians(dps)))
    return START + np.round(t * 1e6).astype("u8"), acc, gyro


def sensor(file, serial, label, rows, late=0, chunk=(100, 3)):
    group = file.create_group(f"Sensors/{serial}")
    setup = group.create_group("Configuration").attrs
    setup["Label 0"] = np.bytes_(label.encode().ljust(24, b"\0"))
    setup["Sample Rate"] = np.uint16(128)
    time, acc, gyro = motion(rows)
    group.create_dataset("Time", data=time + np.uint64(late), chunks=chunk[:1], maxshape=(None,), **PACKED)
    for name, values, unit in ("Accelerometer", acc, "m/s^2"), ("Gyroscope", gyro, "rad/s"):
        dataset = group.create_dataset(name, data=values, chunks=chunk, maxshape=(None, 3), **PACKED)
        dataset.attrs["Units"] = np.bytes_(unit)
    return group


def without_accelerometer(file):
    group = file.create_group("Sensors/1")
    group["Time"] = motion(8)[0]
    return group


def patch(name, edit):
    with open(name, "r+b") as file:
        data = bytearray(file.read())
        edit(data)
        file.seek(0)
        file.write(data)


with h5py.File("current.h5", "w") as f:
    f.attrs["FileFormatVersion"] = 5
    f["Annotations"] = np.zeros(0, [("Time", "u8"), ("Sensor ID", "u4"), ("Annotation", "S64")])
    sensor(f, 1201, "Lumbar", 4608, chunk=(1000, 1))
    sensor(f, 1202, "Left Lower Leg", 384)
    sensor(f, 1203, "Right Lower Leg", 512, late=250_000)

with h5py.File("newest-library.h5", "w", libver="latest") as f:
    group = sensor(f, 1203, "Right Lower Leg", 512)
    for n in range(10):
        group[f"Other {n}"] = n
        group["Configuration"].attrs[f"Setting {n}"] = n

with h5py.File("older.h5", "w") as f:
    f.attrs["FileFormatVersion"] = 3
    f.attrs["CaseIdList"] = [np.bytes_("SI-000101"), np.bytes_("SI-000102")]
    f.attrs["MonitorLabelList"] = ["Trunk", "Right Leg"]
    for serial, rows in ("SI-000101", 64), ("SI-000102", 256):
        time, acc, gyro = motion(rows)
        f[f"{serial}/Time"] = time
        f[f"{serial}/Calibrated/Accelerometers"] = acc.astype("f4")
        f[f"{serial}/Calibrated/Gyroscopes"] = gyro.astype("f4")
        f[serial].attrs["SampleRate"] = 128.0

with h5py.File("not-opal.h5", "w") as f:
    f["weights"] = [1.0, 2.0]

for name, version, link, others in (
    ("external-link", "earliest", h5py.ExternalLink("other.h5", "/data"), 0),
    ("external-link-among-many", "latest", h5py.ExternalLink("other.h5", "/data"), 10),
    ("link-to-itself", "latest", h5py.SoftLink("Accelerometer"), 0),
    ("link-to-itself-in-a-table", "earliest", h5py.SoftLink("Accelerometer"), 0),
):
    with h5py.File(f"{name}.h5", "w", libver=version) as f:
        group = without_accelerometer(f)
        group["Accelerometer"] = link
        group.update({f"Other {n}": n for n in range(others)})

with h5py.File("external-storage.h5", "w") as f:
    without_accelerometer(f).create_dataset("Accelerometer", (8, 3), "f8", external=[("other.bin", 0, 192)])

with h5py.File("virtual.h5", "w", libver="latest") as f:
    layout = h5py.VirtualLayout((8, 3), "f8")
    layout[:] = h5py.VirtualSource("other.h5", "data", (8, 3))
    without_accelerometer(f).create_virtual_dataset("Accelerometer", layout)

for name, shape, options in (
    ("huge-length", (10**12, 3), dict(chunks=(100, 3))),
    ("huge-chunk", (8, 3), dict(chunks=(10**8, 3), maxshape=(None, 3))),
    ("missing-chunk", (8, 3), dict(chunks=(4, 3))),
    ("missing-values", (8, 3), {}),
    ("other-filter", (8, 3), dict(compression="lzf")),
    ("transposed", (3, 8), {}),
):
    with h5py.File(f"{name}.h5", "w", libver="latest") as f:
        without_accelerometer(f).create_dataset("Accelerometer", shape, "f8", **options)

with h5py.File("bomb.h5", "w") as f:
    dataset = without_accelerometer(f).create_dataset("Accelerometer", (8, 3), "f8", compression="gzip")
    dataset.id.write_direct_chunk((0, 0), zlib.compress(bytes(1 << 22)))

with h5py.File("circle.h5", "w") as f:
    without_accelerometer(f)


def make_root_tree_its_own_child(data):
    at = data.index(b"TREE")
    data[at + 5] = 2
    data[at + 32:at + 40] = struct.pack("<Q", at)


patch("circle.h5", make_root_tree_its_own_child)
