"""The benchmark workloads: their files, the peers that run them, and how to read each program's answers."""
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

HERE = Path(__file__).resolve().parent
CACHE = Path(tempfile.gettempdir()) / "bitwave-compare"
COMPLEMENT = str.maketrans("ACGT", "TGCA")


@dataclass(frozen=True)
class Workload:
    arguments: str  # bitwave's
    peers: tuple[str, ...]
    peer_arguments: str


PAIRS = "-q q.fa -t t.fa"
EDIT_PEERS = ("edlib", "wfa2-edit")
WORKLOADS = {  # with --cigar, edlib is about five times slower than WFA2-lib, so it sits those out
    "sw-pairs": Workload(f"align {PAIRS} --pairing zip", ("parasail-dna",), "zip q.fa t.fa -1 0"),
    "sw-cross": Workload(f"align {PAIRS} --min-score 60", ("parasail-dna",), "cross q.fa t.fa 60 0"),
    "sw-protein": Workload(f"align {PAIRS} --min-score 70", ("parasail-protein",), "cross q.fa t.fa 70 0"),
    "edit-150": Workload(f"distance {PAIRS} --pairing zip --cigar", ("wfa2-edit",), "zip q.fa t.fa -1 1"),
    "edit-1k": Workload(f"distance {PAIRS} --pairing zip --cigar", ("wfa2-edit",), "zip q.fa t.fa -1 1"),
    "edit-self": Workload("distance -q q.fa --pairing self --max-distance 25", EDIT_PEERS, "self q.fa q.fa 25 0"),
    "edit-long": Workload(f"distance {PAIRS}", EDIT_PEERS, "zip q.fa t.fa -1 0"),
    "affine-1k": Workload(
        f"align {PAIRS} --pairing zip --mode global --match 0 --mismatch 4 --gap-open 6 --gap-extend 2 --cigar",
        ("wfa2-affine",), "zip q.fa t.fa -1 1"),
    "search-edits": Workload("search --patterns q.fa -t t.fa --max-errors 3", ("edlib-infix",), "cross both.fa t.fa 3 0"),
    "search-exact": Workload("search --patterns q.fa -t t.fa", ("seqkit",), ""),
}


def build(name: str, *flags: str) -> Path:
    source, program = HERE / f"{name}.cpp", CACHE / name
    if not program.exists() or program.stat().st_mtime < source.stat().st_mtime:
        CACHE.mkdir(exist_ok=True)
        subprocess.run(["g++", "-std=c++17", "-O3", "-march=native", str(source), "-o", str(program), *flags], check=True)
    return program


def prepare(name: str, seed: int) -> Path:
    folder = CACHE / f"{name}-{seed}"
    if not (folder / "ready").exists():
        generator = build("workloads")
        folder.mkdir(exist_ok=True)
        subprocess.run([generator, name, str(seed)], cwd=folder, check=True)
        if name == "search-edits":  # edlib knows no strands: hand it each pattern both ways
            words = (folder / "q.fa").read_text().split()
            (folder / "both.fa").write_text("".join(
                f"{header}+\n{bases}\n{header}-\n{bases.translate(COMPLEMENT)[::-1]}\n"
                for header, bases in zip(words[::2], words[1::2])))
        (folder / "ready").touch()
    return folder


def peer_command(peer: str, workload: Workload) -> list[str]:
    if peer == "seqkit":
        return ["seqkit", "locate", "-f", "q.fa", "t.fa"]
    program = build("peers", "-fopenmp", "-I/usr/include/wfa2lib", "-lparasail", "-ledlib", "-lwfa2cpp", "-lwfa2", "-lm")
    return [str(program), peer, *workload.peer_arguments.split()]


def timed(command: list[str], folder: Path, output: str) -> float:
    with open(folder / output, "wb") as out:
        start = time.perf_counter()
        subprocess.run(command, cwd=folder, stdout=out, check=True)
        return time.perf_counter() - start


def rows(path: Path, *columns: str):
    with open(path) as table:
        header = next(table).rstrip("\n").split("\t")
        wanted = [header.index(column) for column in columns]
        for line in table:
            fields = line.rstrip("\n").split("\t")
            yield tuple(fields[i] for i in wanted)


def peer_answers(peer: str, path: Path) -> list[str]:
    if peer == "seqkit":
        hits = rows(path, "patternName", "seqID", "strand", "start")
        return sorted(f"{pattern}{strand} {target} {int(start) - 1}" for pattern, target, strand, start in hits)
    with open(path) as table:
        return sorted(" ".join(line.split("\t")[:3]) for line in table)


def our_answers(name: str, workload: Workload, path: Path) -> list[str]:
    if name == "search-exact":
        return sorted(f"{p}{s} {t} {start}" for p, t, s, start in rows(path, "pattern", "target", "strand", "target_start"))
    if name == "search-edits":  # edlib reports only the best distance in each target
        best: dict[str, int] = {}
        for pattern, target, strand, distance in rows(path, "pattern", "target", "strand", "distance"):
            key = f"{pattern}{strand} {target}"
            best[key] = min(int(distance), best.get(key, sys.maxsize))
        return sorted(f"{key} {distance}" for key, distance in best.items())
    value = "score" if workload.arguments.startswith("align") else "distance"
    return sorted(" ".join(row) for row in rows(path, "query", "target", value))


def bitwave(jar: Path, name: str, *more: str, heap: str = "1g") -> list[str]:
    return ["java", f"-Xmx{heap}", "-jar", str(jar.resolve()), *WORKLOADS[name].arguments.split(), *more]
