"""The design codes for reinforced concrete. Another edition is a module here that defines `Rules`, and a `Code`."""

from importlib import import_module

from precast.calc.text import Choice, label
from precast.codes.editions.edition import Ageing, Edition, Truss
from precast.codes.editions.profile import Profile, Reinforced
from precast.codes.nbr6118.actions import Situation
from precast.codes.nbr6118.concrete import Aggregate

__all__ = ["Ageing", "Code", "Edition", "Profile", "Reinforced", "Truss"]


class Code(Choice):
    NBR6118_2003 = "nbr6118-2003", "NBR 6118:2003"
    NBR6118_2014 = "nbr6118-2014", "NBR 6118:2014"
    EN1992_FR = "en1992-fr", label("NF EN 1992-1-1:2005 (French annex)")

    def rules(
        self,
        fck: float,
        fyk: float = 500,
        aggregate: Aggregate = Aggregate.GRANITE,
        situation: Situation = Situation.NORMAL,
    ) -> Edition:
        """The code's rules for these materials, or `OutOfRange` if it does not cover them."""
        edition: type[Edition] = import_module(f"{__name__}.{self.replace('-', '_')}").Rules
        return edition(self, fck, fyk, aggregate, situation)
