"""`write FOLDER` saves arrays of every kind and prints a call for each; `check FOLDER` compares the results with numpy's."""
import os
import sys

import numpy as np

rng = np.random.default_rng(1)


def sample(dtype, shape):
    dtype = np.dtype(dtype)
    if dtype.kind in "iu":
        limits = np.iinfo(dtype)
        return rng.integers(limits.min, limits.max, shape, dtype.newbyteorder("="), endpoint=True).astype(dtype)
    values = rng.normal(size=shape)
    return (values > 0 if dtype.kind == "b" else values + 1j * values ** 2 if dtype.kind == "c" else values).astype(dtype)


def small(dtype, shape):
    return rng.integers(0, 100, shape).astype(dtype)


def floyd_warshall(weights):
    d = weights.astype(float)
    nodes = range(d.shape[-1])
    d[..., nodes, nodes] = 0
    for k in nodes:
        d = np.minimum(d, d[..., :, k, None] + d[..., None, k, :])
    return d


def permuted(a):
    places = rng.permutation(a.shape[-1])
    return "permute", np.ascontiguousarray(a[..., np.argsort(places)]), a, places


def cases():
    """Each is a command, its result and its inputs."""
    for number, name in enumerate("b1 i1 u1 i2 u2 i4 u4 i8 u8 f2 f4 f8".split()):
        for dtype, order in (("<" + name, "CF"[number % 2]), (">" + name, "FC"[number % 2])):
            a = np.asarray(sample(dtype, (3, 5, 7)), order=order)
            if name[0] == "f":
                a[0, 0, :5] = np.nan, -np.nan, np.inf, -np.inf, 6e-8
            yield "sort", np.sort(a), a
            yield permuted(a)
            a = np.asarray(small(dtype, (4, 6, 6)), order=order)
            yield "shortest-paths", floyd_warshall(a), a
            yield "summed-area", a[0].astype(float if name[0] == "f" else np.int64).cumsum(0).cumsum(1), a[0]
            if name[0] != "f":
                wide = np.dtype(name[0].replace("b", "u") + str(min(8, 2 * int(name[1]))))
                yield "add", a.astype(wide) + a[::-1].astype(wide), a, a[::-1]
    for dtype in "<c8", ">c16":
        yield permuted(np.asfortranarray(sample(dtype, (3, 1500))))
    for shape in (0, 4), (4, 0), (1, 1), (700, 150), (2, 70_000):
        a = np.asfortranarray(sample("f8", shape))
        yield "sort", np.sort(a), a
        yield "summed-area", a.cumsum(0).cumsum(1), a
        yield permuted(a)
    for shape in (0, 3, 3), (2, 0, 0), (3, 3), (2, 3, 4, 4), (2000, 6, 6):
        a = sample("f4", shape)
        yield "eigenvalues", np.sort(np.linalg.eigvals(a.astype(float)).astype(complex)), a
        yield "shortest-paths", floyd_warshall(abs(a)), abs(a)
    a = np.full(70_000, 255, np.uint8)
    yield "add", np.full(70_000, 510, np.uint16), a, a


os.chdir(sys.argv[2])
for case, (command, expected, *inputs) in enumerate(cases()):
    if sys.argv[1] == "write":
        call = [command, "-o", f"{case}.out.npy"]
        for index, array in enumerate(inputs):
            with open(f"{case}.{index}.npy", "wb") as file:
                np.lib.format.write_array(file, array, version=(1 + case % 3, 0))
            call += ["--permutation" if index and command == "permute" else "-i", file.name]
        print(*call)
    else:
        actual = np.load(f"{case}.out.npy")
        label = f"case {case}, {command} of {inputs[0].dtype} {inputs[0].shape}"
        assert actual.dtype == expected.dtype.newbyteorder("<") and actual.shape == expected.shape, label
        if command == "eigenvalues":
            np.testing.assert_allclose(actual, expected, rtol=0, atol=1e-10, err_msg=label)
        else:
            np.testing.assert_array_equal(actual, expected, err_msg=label)
