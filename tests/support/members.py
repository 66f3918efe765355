"""Reading a designed member, or a calculation."""


def ailing(design):
    return {check.id for check in design.checks if check.status != "pass"}


def check_of(design, name, where=""):
    return next(check for check in design.checks if check.id == name and where in str(check.where))


def values_of(design):
    return {value.key: value.to_json() for value in design.values}
