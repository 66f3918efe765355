"""The two regimes of production and their partial factors (3.8, 3.9, 8.1)."""

from precast.calc.text import Choice, label


class Regime(Choice):
    FACTORY = "factory", label("Factory-made")
    SITE = "site", label("Site-precast")

    @property
    def gamma_c(self) -> float:
        return 1.3 if self is Regime.FACTORY else 1.4

    @property
    def gamma_s(self) -> float:
        return 1.10 if self is Regime.FACTORY else 1.15
