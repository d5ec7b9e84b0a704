"""Lists the public interface, a line for each thing that a program may rely on.

`python tests/interface.py > tests/data/interface/RELEASE.txt`, run on a release, records what it promises.
"""

import dataclasses
import inspect

import typer

import fourtp
from fourtp.cli import _application


def arguments(name, function):
    """A positional argument keeps its place, and any keeps its name. One that had a default keeps having one."""
    try:
        parameters = [each for each in inspect.signature(function).parameters.values() if each.name != "self"]
    except (TypeError, ValueError):
        return
    for place, each in enumerate(parameters):
        if not each.name.startswith("_"):
            yield f"{name}({each.name}{f' at {place}' * (each.kind <= each.POSITIONAL_OR_KEYWORD)})"
    required = [each.name for each in parameters if each.default is each.empty and not each.name.startswith("_")]
    yield f"{name} needs ({', '.join(required)})"


def members(name, kind):
    fields = [field.name for field in dataclasses.fields(kind)] if dataclasses.is_dataclass(kind) else []
    inherited = {each for base in kind.__mro__ if not base.__module__.startswith("fourtp") for each in dir(base)}
    for member in sorted({*fields, *dir(kind)} - inherited):
        if not member.startswith("_"):
            yield f"{name}.{member}"
            if inspect.isfunction(function := getattr(kind, member, None)):
                yield from arguments(f"{name}.{member}", function)


def names():
    for module in (fourtp, fourtp.airline, fourtp.network, fourtp.uncertainty):
        for short in sorted(module.__all__):
            name, thing = f"{module.__name__}.{short}", getattr(module, short)
            yield name
            if inspect.isclass(thing) and thing.__module__.startswith("fourtp"):
                yield from members(name, thing)
            if getattr(thing, "__module__", "").startswith("fourtp") and callable(thing):
                yield from arguments(name, thing)


def options(name, command):
    yield name
    positional = [each for each in command.params if each.param_type_name == "argument"]
    yield from (f"{name} argument {place}" for place, _ in enumerate(positional))
    yield from (f"{name} {flag}" for each in command.params if each not in positional for flag in each.opts)
    for short, each in getattr(command, "commands", {}).items():
        yield from options(f"{name} {short}", each)


def listing():
    return [*names(), *options("$ fourtp", typer.main.get_command(_application("")))]


if __name__ == "__main__":
    print(*listing(), sep="\n")
