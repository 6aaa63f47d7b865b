"""The line with the numbers in: how many digits its operands need, and the same line as Python."""

from reportgen.worksheet.expression import FUNCTIONS, OPERATORS, PI, Call, Expr, Operation, Symbol
from reportgen.worksheet.numbers import printed, read, trimmed

PRECEDENCE = {"+": 1, "-": 1, "*": 2, "/": 2, "**": 3}


def operand(leaf: Expr, extra: int) -> str:
    return printed(leaf.value, leaf.given, extra) if isinstance(leaf, Symbol) else trimmed(leaf.value, 6 + extra)


def _on_a_calculator(expr: Expr, extra: int) -> float:
    if isinstance(expr, Operation):
        return OPERATORS[expr.sign](_on_a_calculator(expr.left, extra), _on_a_calculator(expr.right, extra))
    if isinstance(expr, Call):
        return FUNCTIONS[expr.function](*(_on_a_calculator(argument, extra) for argument in expr.arguments))
    return expr.value if expr is PI else read(operand(expr, extra))


def extra_digits(expr: Expr, result: str) -> int:
    """The fewest extra decimals with which the printed operands give the printed result."""
    slack = max(abs(read(result)) * 0.001, 10.0 ** -len(result.partition(".")[2]) if read(result) else 1e-4)
    for extra in range(12):
        try:
            if abs(_on_a_calculator(expr, extra) - read(result)) <= slack:
                return extra
        except (ArithmeticError, ValueError):
            continue  # rounding took an operand out of a function's range
    return 12


def needs_brackets(child: Expr, parent: Operation, on_right: bool) -> bool:
    if isinstance(child, Call):
        return child.function == "-" and (on_right or parent.sign == "**")
    if not isinstance(child, Operation):
        return False
    inner, outer = PRECEDENCE[child.sign], PRECEDENCE[parent.sign]
    return inner < outer or (inner == outer and (parent.sign == "**" or (on_right and parent.sign in "-/")))


def as_python(expr: Expr, extra: int) -> str:
    if isinstance(expr, Operation):
        left, right = (
            f"({as_python(side, extra)})" if needs_brackets(side, expr, on_right) else as_python(side, extra)
            for side, on_right in ((expr.left, False), (expr.right, True))
        )
        return f"{left} {expr.sign} {right}"
    if isinstance(expr, Call):
        return f"{expr.function}({', '.join(as_python(argument, extra) for argument in expr.arguments)})"
    if expr is PI:
        return "pi"
    text = operand(expr, extra).replace(",", "")
    return f"(-{text[1:]})" if text.startswith("−") else text
