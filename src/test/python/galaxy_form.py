"""Fills in the form of a Galaxy tool as one of its tests says, with values that act in a template as Galaxy's do."""

import re
import shutil
import string
import types
import xml.etree.ElementTree as ElementTree

# What Galaxy's default sanitiser lets through; it rewrites all else.
UNSANITISED = set(string.ascii_letters + string.digits + " -=_.()/+*^,:?!")


def require(condition, problem):
    """Unlike assert, this cannot be switched off."""
    if not condition:
        raise AssertionError(problem)


def load_tool(path):
    """The tool's root element, with its tokens replaced."""
    tool = ElementTree.parse(path).getroot()
    tokens = {token.get("name"): token.text for token in tool.iter("token")}

    def expand(text):
        return re.sub(r"@[A-Z_]+@", lambda found: tokens[found[0]], text)

    for element in tool.iter():
        element.text = element.text and expand(element.text)
        element.attrib = {key: expand(value) for key, value in element.attrib.items()}
    return tool


def name_of(element):
    return element.get("name") or element.get("argument").lstrip("-").replace("-", "_")


class Value:
    """A parameter. It is no string: a template must call str() on it, and an empty one is false."""

    def __init__(self, raw, text, **fields):
        self.raw = raw
        self._text = text
        self.fields = types.SimpleNamespace(**fields)

    def __str__(self):
        return self._text

    def __bool__(self):
        return bool(self.raw)


class Form:
    """The chosen branches as nested dictionaries in `values`, and each option with its text in `options`."""

    def __init__(self, tool, test, test_data, datasets):
        self._test_data = test_data
        self._datasets = datasets
        self.options = {}
        self.values = self._group(list(tool.find("inputs")), test)

    def _group(self, inputs, given):
        chosen = {} if given is None else {
            child.get("name"): child for child in given if child.tag in ("param", "conditional", "section")}
        values = {}
        for element in inputs:
            name = name_of(element)
            if element.tag == "param":
                values[name] = self._param(element, chosen.pop(name, None))
            elif element.tag == "section":
                values[name] = self._group(list(element), chosen.pop(name, None))
            else:
                values[name] = self._conditional(element, chosen.pop(name, None))
        require(not chosen, f"the form has no {list(chosen)} here")
        return values

    def _conditional(self, element, given):
        switch = element.find("param")
        branches = {when.get("value"): list(when) for when in element.findall("when")}
        require(set(branches) == {option.get("value") for option in switch},
                f"the branches of {name_of(element)} are not its choices")
        choice = self._param(switch, None if given is None else given.find(f"param[@name='{name_of(switch)}']"))
        return self._group([switch] + branches[str(choice)], given)

    def _param(self, element, given):
        make = getattr(self, "_" + element.get("type"))
        value = make(element, element.get("value") if given is None else given.get("value"), given)
        if element.get("argument"):
            self.options[element.get("argument")] = getattr(value.fields, "path", str(value))
        return value

    def _data(self, element, text, given):
        require(given is not None, f"{name_of(element)} needs a dataset")
        require(given.get("ftype") in element.get("format").split(","), f"{name_of(element)} does not take {text}")
        path = self._datasets / f"dataset_{len(list(self._datasets.iterdir()))}.dat"
        shutil.copy(self._test_data / text, path)
        return Value(path, str(path))

    def _select(self, element, text, _):
        if element.find("options") is not None:
            table = (self._test_data / (element.find("options").get("from_data_table") + ".loc")).read_text()
            paths = {row.split("\t")[0]: row.split("\t")[3] for row in table.splitlines()}
            return Value(text, text, path=paths[text].replace("${__HERE__}", str(self._test_data)))
        text = text or element.find("option[@selected='true']").get("value")
        require(text in [option.get("value") for option in element], f"{name_of(element)} has no choice {text}")
        return Value(text, text)

    def _boolean(self, element, text, _):
        checked = (text or element.get("checked")) == "true"
        return Value(checked, element.get("truevalue" if checked else "falsevalue"))

    def _integer(self, element, text, _):
        if not text:
            require(element.get("optional") == "true", f"{name_of(element)} needs a number")
            return Value(None, "")
        require(int(element.get("min", text)) <= int(text) <= int(element.get("max", text)), f"{text} is out of range")
        return Value(int(text), text)

    def _text(self, element, text, _):
        for validator in element.findall("validator"):
            pattern = {"regex": validator.text, "empty_field": r"[\s\S]"}[validator.get("type")]
            require(re.match(pattern, text or ""), validator.get("message"))
        if element.find("sanitizer[@sanitize='false']") is None:
            text = "".join(letter if letter in UNSANITISED else "X" for letter in text)
        return Value(text, text)
