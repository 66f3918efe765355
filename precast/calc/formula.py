"""Prints a rule's own source as a formula, in markup that both HTML and a reportlab Paragraph accept."""

import ast
import inspect
import textwrap
from collections.abc import Callable, Mapping
from functools import cache
from html import escape

from precast.calc.text import Text, Voice
from precast.calc.units import ONE, Quantity

GREEK = {
    "alpha": "α", "beta": "β", "gamma": "γ", "delta": "δ", "epsilon": "ε", "zeta": "ζ", "eta": "η", "theta": "θ",
    "kappa": "κ", "lambda": "λ", "mu": "μ", "nu": "ν", "xi": "ξ", "pi": "π", "rho": "ρ", "sigma": "σ", "tau": "τ",
    "phi": "φ", "varphi": "ϕ", "chi": "χ", "psi": "ψ", "omega": "ω", "Delta": "Δ", "Sigma": "Σ", "infinity": "∞",
}  # fmt: skip
# Parts of symbols that are English words, and not the standards' own letters.
WORDS = {str(word): word for word in (
    Text("beam##symbol"), Text("bed##symbol"), Text("bend##symbol"), Text("camber##symbol"),
    Text("chart##symbol"), Text("edge##symbol"), Text("freezing##symbol"), Text("head##symbol"),
    Text("hours##symbol"), Text("large##symbol"), Text("main##symbol"), Text("offset##symbol"),
    Text("open##symbol"), Text("peak##symbol"), Text("pivot##symbol"), Text("prestressed##symbol"),
    Text("rainwater##symbol"), Text("rated##symbol"), Text("share##symbol"), Text("skin##symbol"),
    Text("small##symbol"), Text("span##symbol"), Text("sweep##symbol"), Text("tie##symbol"),
    Text("top##symbol"),
)}  # fmt: skip
FUNCTIONS = {name: name for name in ("min", "max", "sin", "cos", "tan", "atan", "exp")} | {"sqrt": "√", "log": "ln"}
SUM, PRODUCT, POWER, ATOM = range(4)
OPERATORS = {ast.Add: ("+", SUM), ast.Sub: ("−", SUM), ast.Mult: ("·", PRODUCT), ast.Div: ("/", PRODUCT)}


def symbol(name: str, voice: Voice) -> str:
    """`f_ctk_inf` is f with the subscript "ctk,inf"; `Delta_sigma_p` is Δσ with the subscript "p"."""
    head, *subscripts = (
        GREEK.get(word) or escape(voice.show(WORDS.get(word, word))) for word in name.rstrip("_").split("_")
    )
    if head in ("Δ", "Σ") and subscripts:
        head += subscripts.pop(0)
    return f"{head}<sub>{','.join(subscripts)}</sub>" if subscripts else head


@cache
def returned_expression(function: Callable[..., float]) -> ast.expr:
    """Our own source, read and never executed."""
    tree = ast.parse(textwrap.dedent(inspect.getsource(function)))
    returns = [node.value for node in ast.walk(tree) if isinstance(node, ast.Return) and node.value]
    if len(returns) != 1:
        raise TypeError(f"{function.__name__} must be guards and then one return")
    return returns[0]


def spell(function: Callable[..., float], voice: Voice, values: Mapping[str, Quantity] | None = None) -> str:
    """The function's formula in symbols or, given `values`, with those put in."""
    return _Speller(function, voice, values).spell(returned_expression(function))


class _Speller:
    def __init__(self, function: Callable[..., float], voice: Voice, values: Mapping[str, Quantity] | None) -> None:
        self.function = function
        self.parameters = inspect.signature(function).parameters
        self.voice = voice
        self.values = values

    def spell(self, node: ast.expr, at_least: int = SUM) -> str:
        markup, binding = self._term(node)
        return markup if binding >= at_least else f"({markup})"

    def _term(self, node: ast.expr) -> tuple[str, int]:
        match node:
            case ast.Constant(value=int() | float() as number):
                return self.voice.number(number, digits=7), ATOM
            case ast.Name(id=name) | ast.Attribute(attr=name):
                return self._name(name)
            case ast.UnaryOp(op=ast.USub()):
                return f"−{self.spell(node.operand, PRODUCT)}", SUM
            case ast.BinOp(base, ast.Pow(), exponent) | ast.Call(ast.Name("pow"), [base, exponent]):
                return f"{self.spell(base, ATOM)}<sup>{self.spell(exponent).replace(' / ', '/')}</sup>", POWER
            case ast.BinOp(op=operator) if type(operator) in OPERATORS:
                sign, binding = OPERATORS[type(operator)]
                right = binding + isinstance(operator, ast.Sub | ast.Div)
                return f"{self.spell(node.left, binding)} {sign} {self.spell(node.right, right)}", binding
            case ast.Call(func=ast.Name(id="float"), args=[only]):
                return self._term(only)
            case ast.Call(func=ast.Name(id="abs"), args=[only]):
                return f"|{self.spell(only)}|", ATOM
            case ast.Call(func=ast.Name(id=name) | ast.Attribute(attr=name)) if name in FUNCTIONS:
                return f"{FUNCTIONS[name]}({'; '.join(map(self.spell, node.args))})", ATOM
        raise TypeError(f"{self.function.__name__} cannot be printed: {ast.unparse(node)}")

    def _name(self, name: str) -> tuple[str, int]:
        if name == "pi":
            return "π", ATOM
        if name not in self.parameters:
            constant = self.function.__globals__.get(name)
            if not isinstance(constant, int | float):
                raise TypeError(f"{self.function.__name__} cannot be printed: {name} is no parameter or constant")
            return self.voice.number(constant, digits=7), ATOM
        if self.values is None:
            return symbol(name, self.voice), ATOM
        given = self.values[name]
        if given.value < 0:
            return f"({self.voice.show(given)})", ATOM
        return self.voice.show(given), ATOM if given.unit is ONE else POWER
