"""Runs each <test> of a Galaxy tool without Galaxy: renders it with Cheetah, runs the command and checks the outputs.

Usage: run_galaxy_tests.py TOOL.xml
It knows only the parts of Galaxy that this tool uses, and fails on any other.
"""

import json
import os
import re
import string
import subprocess
import sys
import tempfile
from pathlib import Path

from Cheetah.Template import Template

from galaxy_form import Form, load_tool, require

SLOTS = 3
MEMORY_MB = 400
CONTENT_CHECKS = {
    "has_text": lambda text, check: check.get("text") in text,
    "has_line": lambda text, check: check.get("line") in text.split("\n"),
    "has_n_lines": lambda text, check: text.count("\n") == int(check.get("n")),
}


def render(template, names):
    return str(Template(template, searchList=[names]))


def look_up(values, dotted_name):
    for name in dotted_name.split("."):
        values = values[name]
    return values


def datatype(output, values):
    for when in output.findall("change_format/when"):
        try:
            if str(look_up(values, when.get("input"))) == when.get("value"):
                return when.get("format")
        except KeyError:
            continue  # Galaxy passes over a parameter of another branch here, though not in actions.
    return output.get("format")


def metadata(actions, values):
    found = {}
    for action in actions:
        if action.tag == "action":
            found[action.get("name")] = action.get("default")
            continue
        for when in action:
            if str(look_up(values, action.get("name")).raw) == when.get("value"):
                found.update(metadata(when, values))
    return found


def is_made(output, values):
    return all(values[condition.text] for condition in output.findall("filter"))


def check_contents(text, checks):
    for check in checks:
        require(CONTENT_CHECKS[check.tag](text, check), f"{check.tag} {check.attrib} fails on:\n{text[:2000]}")


def check_output(expected, output, path, values):
    text = path.read_text(encoding="utf-8")
    kind = datatype(output, values)
    require(kind == expected.get("ftype"), f"the datatype is {kind}")
    found = metadata(output.findall("actions/*"), values)
    header = text.split("\n")[0].replace("\t", ",") if kind == "tabular" else None
    require(found.get("column_names") == header, f"the columns are named {found}, and the header is {header}")
    for part in expected:
        if part.tag == "metadata":
            require(found[part.get("name")] == part.get("value"), f"the metadata is {found}")
        else:
            require(part.tag == "assert_contents", f"<{part.tag}> is not known here")
            check_contents(text, part)


def check_job(job, options):
    """Each field of the form must reach the job under its option's name, and an empty one must not."""
    for option, text in options.items():
        key = re.sub(r"-(.)", lambda found: found[1].upper(), option[2:])
        if key == "report":
            require((key in job) == (text == "true"), f"{option} is {text}, and the job is {job}")
        else:
            written = json.dumps(job[key]) if isinstance(job.get(key), int) else job.get(key)
            require(written == (None if text in ("", "usual") else text), f"{option} is {text}, and the job is {job}")


def shell(command, folder, **variables):
    environment = {name: value for name, value in os.environ.items() if not name.startswith("GALAXY_")}
    return subprocess.run(["bash", "-c", command], cwd=folder, env={**environment, **variables}, check=False,
                          stdin=subprocess.DEVNULL, capture_output=True, encoding="utf-8", timeout=300)


def prepare(tool, test, tool_folder, scratch):
    """The filled form, the names that its templates see, and the command."""
    datasets = scratch / "data sets"
    datasets.mkdir()
    form = Form(tool, test, tool_folder / "test-data", datasets)
    names = {**form.values, "__tool_directory__": str(tool_folder)}
    for output in tool.find("outputs"):
        if is_made(output, form.values):
            names[output.get("name")] = datasets / f"{output.get('name')}.dat"
            names[output.get("name")].touch()
    for config in tool.find("configfiles"):
        path = scratch / config.get("name")
        path.write_text(render(config.text, names), encoding="utf-8")
        names[config.get("name")] = path
    command = " ".join(line.strip() for line in render(tool.findtext("command"), names).splitlines())
    return form, names, command.strip()


def run_test(tool, test, tool_folder, scratch):
    form, names, command = prepare(tool, test, tool_folder, scratch)
    check_job(json.loads(names["job_file"].read_text()), form.options)
    working = scratch / "working"
    working.mkdir()
    result = shell(command, working)
    require(result.returncode == int(test.get("expect_exit_code", 0)), f"exit {result.returncode}: {result.stderr}")
    require(not list(working.iterdir()), "something wrote to the working folder")
    check_contents(result.stderr, test.findall("assert_stderr/*"))
    if test.get("expect_failure") != "true":
        made = {output.get("name"): output for output in tool.find("outputs") if output.get("name") in names}
        require(len(made) == int(test.get("expect_num_outputs")), f"the outputs are {list(made)}")
        for expected in test.findall("output"):
            check_output(expected, made[expected.get("name")], names[expected.get("name")], form.values)


def check_resources(tool, test, tool_folder, scratch):
    _, _, command = prepare(tool, test, tool_folder, scratch)
    result = shell(command + " --summary summary.json", scratch, GALAXY_SLOTS=str(SLOTS),
                   GALAXY_MEMORY_MB=str(MEMORY_MB), JDK_JAVA_OPTIONS="-XX:+PrintCommandLineFlags")
    require(result.returncode == 0, result.stderr)
    require(json.loads((scratch / "summary.json").read_text())["threads"] == SLOTS, "the slots are not the threads")
    heap_mb = int(re.search(r"MaxHeapSize=(\d+)", result.stdout)[1]) >> 20
    require(MEMORY_MB / 2 < heap_mb < MEMORY_MB, f"the heap is {heap_mb} MB of {MEMORY_MB}")


def check_version(tool, _, tool_folder, scratch):
    command = string.Template(tool.findtext("version_command")).safe_substitute(__tool_directory__=tool_folder)
    printed = shell(command, scratch).stdout
    require(tool.get("version").split("+")[0] in printed.split(), f"the jar says {printed!r}")


def main(tool_path):
    tool = load_tool(tool_path)
    tests = tool.findall("tests/test")
    cases = [(f"test {number}", run_test, test) for number, test in enumerate(tests, 1)]
    cases += [("slots and memory", check_resources, tests[0]), ("version", check_version, None)]
    failures = 0
    for name, check, test in cases:
        with tempfile.TemporaryDirectory(prefix="galaxy job ") as scratch:
            try:
                check(tool, test, tool_path.absolute().parent, Path(scratch))
                print(f"ok: {name}")
            except AssertionError as failure:
                failures += 1
                print(f"FAILED: {name}: {failure}")
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1])))
