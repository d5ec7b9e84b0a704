"""Every public function, class and method says what its arguments are, and every example in a docstring runs."""

import doctest
import inspect
import re

import numpy as np
import pytest

import fourtp

MODULES = (fourtp, fourtp.airline, fourtp.network, fourtp.uncertainty)
MAIN = "Standard calibrate compare extract fit predict run_job simulate load_resistor read_sweep uncertain Resistor"


def is_ours(thing):
    return (getattr(thing, "__module__", None) or "").startswith("fourtp")


def public_things():
    things = {}
    for module in MODULES:
        for name in module.__all__:
            thing = getattr(module, name)
            if not callable(thing) or not is_ours(thing):
                continue
            things.setdefault(thing, name)
            for member, found in inspect.getmembers(thing) if inspect.isclass(thing) else ():
                found = getattr(found, "fget", getattr(found, "func", found))
                if not member.startswith("_") and inspect.isfunction(found) and is_ours(found):
                    things.setdefault(getattr(thing, member), f"{name}.{member}")
    return {name: thing for thing, name in things.items()}


THINGS = public_things()
WITH_EXAMPLES = [name for name, thing in THINGS.items() if ">>>" in (thing.__doc__ or "")]


@pytest.mark.parametrize("name", THINGS)
def test_it_has_a_docstring_that_describes_each_argument(name):
    thing = THINGS[name]
    if "." in name and not thing.__doc__:  # an override has the words of what it overrides
        owner, member = name.split(".")
        words = next((vars(base)[member].__doc__ for base in THINGS[owner].__mro__[::-1] if member in vars(base)), "")
        words = inspect.cleandoc(words or "")
    else:
        words = inspect.cleandoc(thing.__doc__ or "")
    assert words and not words.startswith(f"{name}(")  # a dataclass makes up one of that form
    if not callable(thing) or (inspect.isclass(thing) and issubclass(thing, Exception)):
        return
    of_every_result = {"warnings", "files"} if inspect.isclass(thing) and issubclass(thing, fourtp.Result) else set()
    arguments = {each for each in inspect.signature(thing).parameters if each[0] != "_" and each != "self"}
    assert arguments - of_every_result - set(re.findall(r"(?m)^    \*?(\w+): ", words)) == set()


def test_the_main_ones_have_an_example():
    assert set(MAIN.split()) <= set(WITH_EXAMPLES)


@pytest.mark.parametrize("name", WITH_EXAMPLES)
@pytest.mark.filterwarnings("ignore:the certificate is incomplete")
def test_the_example_prints_what_it_shows(name, lab):
    names = {"fourtp": fourtp, "np": np} | {
        each: getattr(fourtp.uncertainty, each) for each in fourtp.uncertainty.__all__
    }
    example = doctest.DocTestParser().get_doctest(THINGS[name].__doc__, names, name, None, None)
    assert doctest.DocTestRunner().run(example).failed == 0
