"""The words of the workflow. They cost nothing to import, so the command line's help can list them."""

from precast.calc.text import Choice, label


class Role(Choice):
    ADMIN = "admin", label("Administrator")
    ENGINEER = "engineer", label("Engineer")
    INSPECTOR = "inspector", label("Inspector")
    PLANNER = "planner", label("Planner")
    SITE = "site", label("Site team")
    AUDITOR = "auditor", label("Auditor")


class State(Choice):
    DESIGNED = "designed", label("Designed")
    RELEASED = "released", label("Released")
    CAST = "cast", label("Cast##state")
    DEMOULDED = "demoulded", label("Demoulded")
    STORED = "stored", label("Stored")
    SHIPPED = "shipped", label("Shipped")
    RECEIVED = "received", label("Received")
    ERECTED = "erected", label("Erected")
    ACCEPTED = "accepted", label("Accepted")
    SCRAPPED = "scrapped", label("Scrapped")
    WITHDRAWN = "withdrawn", label("Withdrawn")


ENDED = (State.SCRAPPED, State.WITHDRAWN)
JOURNEY = tuple(state for state in State if state not in ENDED)
UNCAST = (State.DESIGNED, State.RELEASED)
MADE = tuple(state for state in JOURNEY if state not in UNCAST)
UNFINISHED = tuple(state for state in JOURNEY if state is not State.ACCEPTED)
STANDING = (State.ERECTED, State.ACCEPTED)


class Action(Choice):
    CAST = "cast", label("Cast##action")
    DEMOULD = "demould", label("Demould")
    STORE = "store", label("Store")
    SHIP = "ship", label("Ship")
    RECEIVE = "receive", label("Receive")
    ERECT = "erect", label("Erect")
    ACCEPT = "accept", label("Accept")

    @property
    def before(self) -> State:
        return JOURNEY[list(Action).index(self) + 1]

    @property
    def after(self) -> State:
        return JOURNEY[list(Action).index(self) + 2]


NEXT_ACTION = {action.before: action for action in Action}


class Stage(Choice):
    REINFORCEMENT = "reinforcement", label("Reinforcement")
    MOULD = "mould", label("Mould")
    CONCRETING = "concreting", label("Concreting")
    STORAGE = "storage", label("Storage")
    TRANSPORT = "transport", label("Transport")
    ERECTION = "erection", label("Erection")


class Purpose(Choice):
    RELEASE = "release", label("Release##strength test")
    DESIGN = "design", label("Design age")


class Decision(Choice):
    USE = "use", label("Use as is")
    REPAIR = "repair", label("Repair and reinspect")
    SCRAP = "scrap", label("Scrap and recast")


class Cause(Choice):
    DIMENSION = "dimension", label("Size out of tolerance")
    POSITION = "position", label("Position out of tolerance")
    STRENGTH = "strength", label("Concrete strength")
    REINFORCEMENT = "reinforcement", label("Reinforcement")
    MOULD = "mould", label("Mould")
    CURING = "curing", label("Curing")
    HONEYCOMBING = "honeycombing", label("Honeycombing")
    CRACK = "crack", label("Crack")
    FINISH = "finish", label("Finish")
    DAMAGE = "damage", label("Damage")
    MATERIAL = "material", label("Material")
    DESIGN_CHANGE = "design_change", label("Design change")
    OTHER = "other", label("Other")


class Question(Choice):
    """What an auditor asks of the record."""

    CONCESSIONS = "concessions", label("Concessions")
    ELSEWHERE = "elsewhere", label("Verified elsewhere")
    SIGNATURES = "signatures", label("Who signed what")
    OUT_OF_ORDER = "out_of_order", label("Dates out of order")
    LATE = "late", label("Recorded late")
    CORRECTIONS = "corrections", label("Corrections")
    TAKEN_OVER = "taken_over", label("Taken over")
    EVENTS = "events", label("Every entry")
