"""Do the tests notice a fault in the code that makes an uncertainty or a verdict? It needs Linux or macOS.

    python benchmarks/mutation.py trace                 note which tests reach which lines, and how long each takes
    python benchmarks/mutation.py run [PART...]         try every mutant, and list those that survive
    python benchmarks/mutation.py run --again           try the survivors again, after tests were added and traced

A mutant changes one operator, number or call. The messages and conditions of refusals and warnings are left alone.
mutmut skips decorated functions, such as every property, and cosmic-ray starts a new process for each mutant. This
forks one that has collected the tests, swaps the function's code, and runs the quickest tests that reach its line.
"""

import argparse
import ast
import copy
import gc
import importlib
import json
import os
import random
import signal
import sys
import time
import traceback
import types
from pathlib import Path

ROOT = Path(__file__).parent.parent
WORK = ROOT / "build" / "mutation"
PARTS = {
    "analyser": "analyser: between calibrate change correct displayed offsets specification; network: limits",
    "uncertainty": "uncertainty: along array bend budget composed condense create draws montecarlo parts pointwise "
    "relations rounding scopes special ufuncs variance",
    "vna": "vna: assembly draws error_model measurement stated",
    "raw": "vna/calibration: coefficients definitions error_boxes noise solve thru_sign verification",
    "standards": "standards: leads; haddad: draws standard; network: draws",
    "field": "haddad/field: discretisation; haddad/comparison: verdict; haddad: three_port",
    "airline": "airline: conductors length transmission trl",
    "material": "material: lengths scatter strays unstated",
    "fitting": "haddad/fitting: discrepancy family guard misfit posterior propagated scatter; vna: effects shapes",
}
BROKEN = 3  # the exit status where this script failed, which kills no mutant
TOLERANCE = 1e-6  # a smaller number only guards against rounding, and twice as much would serve too
OPERATORS = {ast.Add: ast.Sub, ast.Sub: ast.Add, ast.Mult: ast.Div, ast.Div: ast.Mult, ast.Pow: ast.Mult}
COMPARISONS = {ast.Lt: ast.GtE, ast.LtE: ast.Gt, ast.Gt: ast.LtE, ast.GtE: ast.Lt, ast.Eq: ast.NotEq, ast.NotEq: ast.Eq}
OPPOSITES = [
    ("max", "min"),
    ("maximum", "minimum"),
    ("fmax", "fmin"),
    ("real", "imag"),
    ("any", "all"),
    ("sum", "mean"),
]
SWAPS = dict(OPPOSITES) | {second: first for first, second in OPPOSITES}
DROPPED = ("abs", "sqrt", "conj")


def files_of(parts):
    groups = [group.split(": ") for part in parts for group in PARTS[part].split("; ")]
    return [f"fourtp/{folder}/{name}.py" for folder, names in groups for name in names.split()]


def name_of(node):
    return getattr(node, "attr", getattr(node, "id", ""))


def only_speaks(node):
    """Whether a statement does no more than refuse, warn or describe."""
    if isinstance(node, ast.If):
        return not node.orelse and only_speaks(node.body[-1])
    if isinstance(node, ast.FunctionDef):
        return node.name in ("__repr__", "__str__") or any(word in node.name for word in ("warn", "check", "words"))
    is_call = isinstance(node, ast.Expr) and isinstance(node.value, ast.Call)
    return isinstance(node, ast.Raise | ast.Assert | ast.JoinedStr) or (
        is_call and name_of(node.value.func) in ("warn", "progress")
    )


def variants_of(node):
    """What may stand in place of an expression."""
    changed = copy.copy(node)
    if isinstance(node, ast.BinOp | ast.AugAssign) and type(node.op) in OPERATORS:
        changed.op = OPERATORS[type(node.op)]()
        yield changed
        if isinstance(node, ast.BinOp) and isinstance(node.op, ast.Add):  # a term is forgotten
            yield node.left
    elif isinstance(node, ast.Compare) and type(node.ops[0]) in COMPARISONS:
        changed.ops = [COMPARISONS[type(node.ops[0])](), *node.ops[1:]]
        yield changed
    elif isinstance(node, ast.BoolOp):
        changed.op = ast.Or() if isinstance(node.op, ast.And) else ast.And()
        yield changed
    elif isinstance(node, ast.UnaryOp) and isinstance(node.op, ast.Not | ast.USub | ast.Invert):
        yield node.operand
    elif (
        isinstance(node, ast.Constant)
        and type(node.value) in (int, float, complex)
        and not 0 < abs(node.value) <= TOLERANCE
    ):
        yield ast.Constant(node.value + 1 if type(node.value) is int or not node.value else 2 * node.value)
    elif isinstance(node, ast.Attribute) and node.attr in SWAPS and isinstance(node.ctx, ast.Load):
        changed.attr = SWAPS[node.attr]
        yield changed
    elif isinstance(node, ast.Call) and name_of(node.func) in DROPPED and len(node.args) == 1:
        yield node.args[0]


def places(node, path=()):
    """Each node below this one that computes something, with the way to it."""
    for field, value in ast.iter_fields(node):
        if field in ("args", "returns", "annotation", "decorator_list") and not isinstance(node, ast.Call):
            continue
        for index, child in enumerate(value) if isinstance(value, list) else [(None, value)]:
            if isinstance(child, ast.AST) and not only_speaks(child):
                yield child, (*path, (field, index))
                yield from places(child, (*path, (field, index)))


def mutants_of(file):
    """Of the functions and methods. Each has a name that outlasts edits elsewhere in the file."""
    tree = ast.parse((ROOT / file).read_text(encoding="utf-8"))
    functions = [each for top in tree.body for each in (top.body if isinstance(top, ast.ClassDef) else [top])]
    seen = {}
    for function in functions:
        for node, path in (
            places(function) if isinstance(function, ast.FunctionDef) and not only_speaks(function) else ()
        ):
            for variant in variants_of(node):
                name = f"{file} {function.name}: {ast.unparse(node)[:70]}  ->  {ast.unparse(variant)[:70]}"
                seen[name] = seen.get(name, 0) + 1
                yield {
                    "name": f"{name} #{seen[name]}",
                    "file": file,
                    "line": node.lineno,
                    "tree": tree,
                    "function": function,
                    "path": path,
                    "variant": variant,
                }


def apply(mutant):
    """Only ever in a forked process."""
    parent = function = mutant["function"]
    *way, (field, index) = mutant["path"]
    for name, place in way:
        parent = getattr(parent, name) if place is None else getattr(parent, name)[place]
    if index is None:
        setattr(parent, field, mutant["variant"])
    else:
        getattr(parent, field)[index] = mutant["variant"]
    module = importlib.import_module(mutant["file"].removesuffix(".py").replace("/", "."))
    first = min(each.lineno for each in [function, *function.decorator_list])
    codes = codes_in(compile(ast.fix_missing_locations(mutant["tree"]), module.__file__, "exec"))
    (new,) = [code for code in codes if (code.co_name, code.co_firstlineno) == (function.name, first)]
    # Closures that were made on import keep their own code, so they get the new one too.
    changed = {(code.co_qualname, code.co_firstlineno): code for code in codes_in(new)}
    for live in gc.get_referrers(vars(module)):
        if isinstance(live, types.FunctionType):
            code = changed.get((live.__code__.co_qualname, live.__code__.co_firstlineno))
            if code and code.co_freevars == live.__code__.co_freevars:
                live.__code__ = code


def codes_in(code):
    codes = [code]
    for each in codes:
        codes += [constant for constant in each.co_consts if isinstance(constant, types.CodeType)]
    return codes


class Tracer:
    """Adds to what is known, so that new tests can be traced alone."""

    def __init__(self):
        import coverage

        self.seconds = {}
        self.coverage = coverage.Coverage(None, include=[str(ROOT / file) for file in files_of(PARTS)])

    def pytest_runtestloop(self):
        self.coverage.start()

    def pytest_runtest_logstart(self, nodeid):
        self.coverage.switch_context(nodeid)

    def pytest_runtest_logreport(self, report):
        self.seconds[report.nodeid] = self.seconds.get(report.nodeid, 0) + (report.duration if report.passed else 1e6)

    def pytest_sessionfinish(self):
        self.coverage.stop()
        data = self.coverage.get_data()
        lines = {file: data.contexts_by_lineno(str(ROOT / file)) for file in files_of(PARTS)}
        (WORK / f"trace-{time.time_ns()}.json").write_text(json.dumps({"seconds": self.seconds, "lines": lines}))


class Runner:
    def __init__(self, options):
        self.options, self.seconds, self.tests_at = options, {}, {}
        for trace in (json.loads(path.read_text()) for path in sorted(WORK.glob("trace-*.json"))):
            self.seconds |= trace["seconds"]
            for file, lines in trace["lines"].items():
                for line, tests in lines.items():
                    self.tests_at.setdefault((file, int(line)), set()).update(tests)

    def chosen(self, mutant, items):
        """The tests of the mutant's own package first, then the quickest of each other file in turn."""
        lines = range(mutant["line"], mutant["function"].lineno, -1)
        tests = next((self.tests_at[key] for line in lines if (key := (mutant["file"], line)) in self.tests_at), ())
        ranks, counts = {}, {}
        for test in sorted(set(tests) & items.keys(), key=self.seconds.get):
            family = test.partition("[")[0]
            counts[family] = counts.get(family, 0) + 1
            near = mutant["file"].split("/")[1] in test.partition("::")[0]
            ranks[test] = (self.seconds[test] + 0.02) * counts[family] * (1 if near else 5)
        return [items[test] for test in sorted(ranks, key=ranks.get) if self.seconds[test] < 1e6]

    def start(self, mutant, items, is_control=False):
        pid = os.fork()
        if pid:
            return pid
        signal.setitimer(signal.ITIMER_PROF, 60)  # an endless loop is noticed too
        status = BROKEN
        try:
            if not is_control:
                apply(mutant)
            failure = self.first_failure(mutant, items)
            if failure and is_control:
                print(failure, file=sys.stderr)
            status = int(failure is not None)
        except Exception:
            traceback.print_exc()
        finally:
            os._exit(status)

    def first_failure(self, mutant, items):
        os.dup2(os.open(os.devnull, os.O_WRONLY), 1)
        for item in self.chosen(mutant, items):
            item.ihook.pytest_runtest_protocol(item=item, nextitem=None)
            if item.session.testsfailed:
                return item.nodeid
            if time.process_time() > self.options.patience:
                break
        return None

    def pytest_runtestloop(self, session):
        for library in (
            "scipy.special",
            "scipy.sparse",
            "scipy.interpolate",
            "scipy.linalg",
            "lmfit",
            "skrf",
            "jinja2",
        ):
            importlib.import_module(library)
        items, record = {item.nodeid: item for item in session.items}, WORK / "survives.json"
        survives = json.loads(record.read_text()) if record.exists() else {}
        parts = {part: [each for file in files_of([part]) for each in mutants_of(file)] for part in self.options.parts}
        if self.options.sample:
            parts = {
                part: random.Random(0).sample(each, min(self.options.sample, len(each))) for part, each in parts.items()
            }
        waiting = [
            each for own in parts.values() for each in own if not self.options.again or survives.get(each["name"], True)
        ]
        for part, own in parts.items():
            if os.waitpid(self.start(own[len(own) // 2], items, is_control=True), 0)[1]:
                sys.exit(f"the tests of {part} fail without a mutant, so they would seem to kill every one")
        running = {}
        while waiting or running:
            while waiting and len(running) < self.options.jobs:
                mutant = waiting.pop(0)
                running[self.start(mutant, items)] = mutant
            pid, status = os.wait()
            if os.waitstatus_to_exitcode(status) == BROKEN:
                sys.exit(f"this script failed at {running[pid]['name']}")
            survives[running.pop(pid)["name"]] = status == 0
            record.write_text(json.dumps(survives, indent=0))
        for part, own in parts.items():
            alive = [each for each in own if survives[each["name"]]]
            print(*(f"  line {each['line']}, {each['name']}" for each in alive), sep="\n")
            print(f"{part}: {len(own) - len(alive)} of {len(own)} killed ({1 - len(alive) / len(own):.1%})")
        return True


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("step", choices=["trace", "run"])
    parser.add_argument("parts", nargs="*", help=f"for run, some of {', '.join(PARTS)}; for trace, paths of tests")
    parser.add_argument("--again", action="store_true", help="skip the mutants that were killed before")
    parser.add_argument("--sample", type=int, help="try only so many of each part, drawn with a fixed seed")
    parser.add_argument("--patience", type=float, default=8, help="the seconds of tests that a survivor has passed")
    parser.add_argument("--jobs", type=int, default=os.cpu_count(), help="how many mutants to try at a time")
    options = parser.parse_args()
    os.environ |= {"OMP_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1"}
    os.chdir(ROOT)
    WORK.mkdir(parents=True, exist_ok=True)
    import pytest

    if options.step == "trace":
        sys.exit(pytest.main(options.parts, [Tracer()]))
    options.parts = options.parts or list(PARTS)
    sys.exit(pytest.main(["--capture=no", "--tb=line", "-p", "no:cacheprovider"], [Runner(options)]))
