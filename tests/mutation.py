"""Proves the tests of `precast/codes`: changes one figure or comparison at a time, and lists what no test notices.

    python -m tests.mutation [PATH…] [--tests FOLDER]…

It uses one core and writes no file. The tests run once, to learn which lines each reaches. Each mutant then lives in a
forked child, which runs only those tests, fastest first, until one fails.
"""

import argparse
import ast
import gc
import os
import pkgutil
import signal
import sys
import time
from collections import defaultdict, namedtuple
from contextlib import contextmanager
from importlib import import_module
from inspect import unwrap
from itertools import islice
from pathlib import Path
from types import CodeType

import pytest
from _pytest.runner import runtestprotocol

ROOT = Path(__file__).resolve().parent.parent
CODES = ROOT / "precast" / "codes"
PURE = "precast.codes", "precast.mechanics", "precast.design"
SECONDS_OF_TESTS, SECONDS_UNTIL_HUNG = 1, 20

EDGES = {ast.Lt: ast.LtE, ast.LtE: ast.Lt, ast.Gt: ast.GtE, ast.GtE: ast.Gt}
OPPOSITES = {ast.Lt: ast.GtE, ast.LtE: ast.Gt, ast.Eq: ast.NotEq, ast.Is: ast.IsNot, ast.In: ast.NotIn}
OPPOSITES |= {after: before for before, after in OPPOSITES.items()}

Mutant = namedtuple("Mutant", "statement node field value")
Trial = namedtuple("Trial", "seconds item lines names")


def changes_of(node):
    """Each field of a node that may be changed, with its new value."""
    match node:
        case ast.Constant(value=bool()):
            return
        case ast.Constant(value=int(whole)):
            yield "value", whole + max(whole // 20, 1)
        case ast.Constant(value=float(figure)) if not 0 < figure <= 1e-9:
            yield "value", float(f"{figure * 1.05 or 0.1:.6g}")
        case ast.Name(id="min" | "max"):
            yield "id", "max" if node.id == "min" else "min"
        case ast.Compare():
            # An allowance for rounding already decides what happens on the limit.
            is_sharp = "ROUNDING" not in (written := ast.unparse(node)) and "1e-09" not in written
            for index, operator in enumerate(map(type, node.ops)):
                for table in (OPPOSITES, EDGES) if is_sharp else (OPPOSITES,):
                    if operator in table:
                        yield "ops", [*node.ops[:index], table[operator](), *node.ops[index + 1 :]]


class Source:
    """One module, as it was imported."""

    def __init__(self, path):
        self.path, self.tree = path, ast.parse(path.read_text("utf-8"))
        self.module = import_module(".".join(path.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__"))
        self.statements = list(self._statements(self.tree.body, self.module))

    def _statements(self, body, owner):
        for node in body:
            if isinstance(node, ast.ClassDef):
                yield from self._statements(node.body, getattr(owner, node.name))
            elif isinstance(node, ast.FunctionDef | ast.Assign | ast.AnnAssign):
                yield owner, node

    def mutants(self):
        for _, statement in self.statements:
            if "abstractmethod" not in names_in(statement, ast.Load):
                yield from (Mutant(statement, node, *to) for node in ast.walk(statement) for to in changes_of(node))

    def affected_by(self, mutant):
        """The assignment that holds it, and those that are worked out from that one."""
        found, names = [], set()
        for owner, node in self.statements:
            if not isinstance(node, ast.FunctionDef) and (node is mutant.statement or names & names_in(node, ast.Load)):
                found.append((owner, node))
                names |= names_in(node, ast.Store)
        return found, names

    def reaches(self, mutant):
        """Tells whether a trial can notice it."""
        statement, file, (_, names) = mutant.statement, str(self.path), self.affected_by(mutant)
        if isinstance(statement, ast.FunctionDef):
            is_default = mutant.node.lineno < statement.body[0].lineno
            lines = range(statement.lineno, statement.end_lineno + 1) if is_default else [mutant.node.lineno]
            return lambda trial: not trial.lines[file].isdisjoint(lines)
        # A constant may also reach a test as a default, or as a field of a named tuple.
        return lambda trial: bool(trial.lines[file] or names & trial.names)

    def bring_to_life(self, mutant):
        """In the objects that the tests already hold. There is no way back, so only a child does it."""
        setattr(mutant.node, mutant.field, mutant.value)
        for owner, assignment in self.affected_by(mutant)[0]:
            self._assign(owner, assignment)
        codes = {(code.co_qualname, code.co_firstlineno): code for code in codes_in(self._compiled(self.tree, "exec"))}
        for owner, node in self.statements:
            if isinstance(node, ast.FunctionDef):
                held = vars(owner)[node.name]
                function = unwrap(getattr(held, "fget", held))
                function.__code__ = codes[function.__code__.co_qualname, function.__code__.co_firstlineno]
                defaults = (
                    eval(self._compiled(ast.Expression(each)), vars(self.module)) for each in node.args.defaults
                )
                function.__defaults__ = tuple(defaults)

    def _assign(self, owner, assignment):
        assigned = {}
        exec(self._compiled(ast.Module([assignment], []), "exec"), vars(self.module), assigned)
        for name in names_in(assignment, ast.Store) & assigned.keys():
            if name in getattr(owner, "_field_defaults", ()):
                owner.__new__.__defaults__ = tuple((owner._field_defaults | {name: assigned[name]}).values())
            elif name in getattr(owner, "__dataclass_fields__", ()) and name in owner.__match_args__:
                given = dict(zip(owner.__match_args__[::-1], owner.__init__.__defaults__[::-1], strict=False))
                owner.__init__.__defaults__ = tuple((given | {name: assigned[name]}).values())[::-1]
            else:
                for holder in self._holders(name) if owner is self.module else [owner]:
                    setattr(holder, name, assigned[name])

    def _holders(self, name):
        ours = (module for key, module in sys.modules.items() if key.startswith(("precast.", "tests.")))
        return [module for module in ours if vars(module).get(name, self) is vars(self.module)[name]]

    def _compiled(self, tree, mode="eval"):
        return compile(tree, str(self.path), mode)

    def describe(self, mutant):
        before, line, column = ast.unparse(mutant.node), mutant.node.lineno, mutant.node.col_offset
        with changed(mutant):
            return f"{self.path.relative_to(ROOT)}:{line}:{column + 1}: {before}  →  {ast.unparse(mutant.node)}"


def names_in(node, context):
    return {each.id for each in ast.walk(node) if isinstance(each, ast.Name) and isinstance(each.ctx, context)}


def codes_in(code):
    yield code
    for constant in code.co_consts:
        if isinstance(constant, CodeType):
            yield from codes_in(constant)


@contextmanager
def changed(mutant):
    before = getattr(mutant.node, mutant.field)
    setattr(mutant.node, mutant.field, mutant.value)
    yield
    setattr(mutant.node, mutant.field, before)


def passes(item):
    return not any(report.failed for report in runtestprotocol(item, log=False))


def traced(item):
    """Nothing for a test that fails as it is."""
    lines, called, root, codes = defaultdict(set), set(), str(ROOT), str(CODES)

    def on_line(frame, *_):
        lines[frame.f_code.co_filename].add(frame.f_lineno)
        return on_line

    def on_call(frame, *_):
        called.add(frame.f_code)
        return on_line if frame.f_code.co_filename.startswith(codes) else None

    start = time.process_time()
    sys.settrace(on_call)
    is_sound = passes(item)
    sys.settrace(None)
    ours = (code for code in called if code.co_filename.startswith((f"{root}/precast", f"{root}/tests")))
    names = {name for code in ours for name in code.co_names}
    return Trial(time.process_time() - start, item, lines, names) if is_sound else None


def survives(source, mutant, trials):
    if (child := os.fork()) == 0:
        status = 2
        try:
            signal.setitimer(signal.ITIMER_PROF, SECONDS_UNTIL_HUNG)
            source.bring_to_life(mutant)
            status = int(not all(passes(trial.item) for trial in within_time(trials)))
        finally:
            os._exit(status)
    status = os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])
    if status == 2:
        raise RuntimeError(f"Could not make the mutant {source.describe(mutant)}")
    return status == 0


def within_time(trials):
    spent = 0
    for trial in trials:
        yield trial
        if (spent := spent + trial.seconds) > SECONDS_OF_TESTS:
            return


class Mutation:
    """A pytest plugin that takes the place of its loop."""

    def __init__(self, paths):
        self.sources = [Source(path) for path in paths]
        self.count, self.survivors = 0, 0
        for package in map(import_module, PURE):
            for module in pkgutil.walk_packages(package.__path__, f"{package.__name__}."):
                import_module(module.name)
        held = (each for key, module in sys.modules.items() if key.startswith(PURE) for each in vars(module).values())
        self.caches = {each for each in list(held) if hasattr(each, "cache_clear")}

    def forget(self):
        for cache in self.caches:
            cache.cache_clear()

    def pytest_runtestloop(self, session):
        if session.testsfailed:
            raise session.Interrupted("The tests could not be collected")
        trials = []
        for item in (item for item in session.items if "database" not in item.fixturenames):
            trials.append(traced(item) or print(f"Left out, since it fails as it is: {item.nodeid}"))
            self.forget()
        trials = sorted(filter(None, trials), key=lambda trial: trial.seconds)
        gc.freeze()
        for source in self.sources:
            for first in islice(source.mutants(), 1):
                unchanged = first._replace(value=getattr(first.node, first.field))
                assert survives(source, unchanged, filter(source.reaches(first), trials)), "Unchanged code was killed"
            for mutant in source.mutants():
                self.count += 1
                if survives(source, mutant, filter(source.reaches(mutant), trials)):
                    self.survivors += 1
                    print(source.describe(mutant), flush=True)
        print(f"{self.count} mutants: {self.count - self.survivors} killed, {self.survivors} survived")
        return True


def main():
    parser = argparse.ArgumentParser(description=__doc__.partition("\n")[0])
    parser.add_argument("paths", nargs="*", type=Path, default=[CODES], help="files or folders of precast/codes")
    parser.add_argument("--tests", action="append", help="the tests to prove; tests/codes unless given")
    given = parser.parse_args()
    paths = [file.resolve() for path in given.paths for file in (sorted(path.rglob("*.py")) or [path])]
    options = "-qs", "--tb=no", "--no-summary", "-p", "no:cacheprovider", "-p", "no:xdist"
    return pytest.main([*options, *(given.tests or [str(ROOT / "tests" / "codes")])], [Mutation(paths)])


if __name__ == "__main__":
    os.environ["OPENBLAS_NUM_THREADS"] = "1"
    sys.exit(main())
