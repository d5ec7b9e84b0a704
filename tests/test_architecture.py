"""The rules of docs/development.md that import-linter cannot hold."""

import ast
import inspect
import re

import pytest
import typer
from helpers import ROOT
from interface import options

import fourtp
from fourtp.cli import _application
from fourtp.cli.wording import OPTIONS, SETTINGS

SOURCE = ROOT / "fourtp"
TREES = {path.relative_to(SOURCE): ast.parse(path.read_text(encoding="utf-8")) for path in SOURCE.rglob("*.py")}
# These have an underscore only to stay out of the way of a named tuple's fields.
OF_NAMED_TUPLES = {"_asdict", "_fields", "_make", "_replace"}
# GTC has no public way to its components.
OF_GTC = {"_archived_elementary", "_context", "_d_components", "_registered_leaf_nodes", "_u_components"}


def is_private(name):
    return name.startswith("_") and not name.endswith("__") and name != "_"


def private_uses(trees):
    """Each use of a private member that the using package does not define, and each import of a private name."""
    defined, found = {}, []
    for path, tree in trees.items():
        own = defined.setdefault(path.parts[0], set())
        for node in ast.walk(tree):
            for member in node.body if isinstance(node, ast.ClassDef) else ():
                targets = getattr(member, "targets", [getattr(member, "target", member)])
                own.update(getattr(each, "name", getattr(each, "id", "")) for each in targets)
            if (
                isinstance(node, ast.Attribute)
                and isinstance(node.ctx, ast.Store)
                and ast.unparse(node.value) == "self"
            ):
                own.add(node.attr)
    for path, tree in trees.items():
        known = defined[path.parts[0]] | OF_NAMED_TUPLES | OF_GTC
        for node in ast.walk(tree):
            names = []
            if isinstance(node, ast.Attribute):
                names = [node.attr]
            elif isinstance(node, ast.keyword):
                names = [node.arg or ""]
            elif isinstance(node, ast.ImportFrom) and not f"{node.module}.".startswith(f"fourtp.{path.parts[0]}."):
                found += [f"{path}:{node.lineno} {each.name}" for each in node.names if is_private(each.name)]
            elif isinstance(node, ast.Call) and ast.unparse(node.func) in ("getattr", "hasattr"):
                names = [str(getattr(node.args[1], "value", ""))]
            found += [f"{path}:{node.lineno} {name}" for name in names if is_private(name) and name not in known]
    return found


def strings_below_the_command_line():
    for path, tree in TREES.items():
        if path.parts[0] not in ("cli", "workbench"):  # the workbench shows and runs commands
            docstrings = {node.value for node in ast.walk(tree) if isinstance(node, ast.Expr)}
            for node in ast.walk(tree):
                if isinstance(node, ast.Constant) and isinstance(node.value, str):
                    yield f"{path}:{node.lineno}", node.value, node in docstrings


def test_no_private_member_is_used_across_packages():
    assert private_uses(TREES) == []


@pytest.mark.parametrize(
    "line", ["x._slopes", "Vna(_hidden=1)", "getattr(x, '_slopes')", "from fourtp.io.text import _unfenced"]
)
def test_that_check_sees_every_kind_of_use(line):
    assert len(private_uses(TREES | {SOURCE.joinpath("vna/new.py").relative_to(SOURCE): ast.parse(line)})) == 1


def test_few_modules_lie_loose_and_no_package_is_named_like_a_function():
    assert len(list(SOURCE.glob("*.py*"))) <= 5
    functions = {name for name in fourtp.__all__ if inspect.isfunction(getattr(fourtp, name))}
    assert not functions & {part for path in TREES for part in path.parent.parts}


def test_the_tests_mirror_the_packages():
    folders = {path.parent.relative_to(ROOT / "tests") for path in (ROOT / "tests").rglob("test_*.py")}
    assert [folder for folder in folders if not (SOURCE / folder / "__init__.py").exists()] == []
    assert {path.parts[0] for path in TREES if len(path.parts) > 1} == {f.parts[0] for f in folders if f.parts}


def test_no_string_below_the_command_line_names_an_option():
    named = [
        place for place, text, _ in strings_below_the_command_line() if re.search(r"(?<![\w!-])--[a-z]|\s-o\b", text)
    ]
    assert named == []


def test_each_argument_that_a_message_names_has_an_option():
    texts = [text for _, text, is_docstring in strings_below_the_command_line() if not is_docstring]
    named = {name for text in texts for name in re.findall(r"`([a-z_]+(?:\(\))?)[`=]", text)}
    named |= {name for tree in TREES.values() for name in re.findall(r"about\('(\w+)'\)", ast.unparse(tree))}
    assert named - {*OPTIONS, *SETTINGS} == set()
    flags = {line.split()[-1] for line in options("fourtp", typer.main.get_command(_application("")))}
    assert {option.split()[0] for option in OPTIONS.values()} <= flags
