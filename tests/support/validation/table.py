"""One comparison, and a table of them."""

import textwrap
from dataclasses import dataclass


@dataclass(frozen=True)
class Row:
    """The tolerance is a `share` of the reference, or an `amount`. With neither, there is none."""

    name: str
    reference: float
    computed: float
    decimals: int
    share: float | None = None
    amount: float | None = None

    @property
    def agrees(self):
        allowed = self.share * abs(self.reference) if self.share else self.amount
        return allowed is None or abs(self.computed - self.reference) <= allowed

    def cells(self):
        gap = self.computed - self.reference
        if self.amount:
            difference, allowed = f"{gap:z.{self.decimals}f}", f"{self.amount:g}"
        else:
            difference = f"{gap / abs(self.reference):z.2%}"
            allowed = f"{100 * self.share:g}%" if self.share else "none"
        values = (f"{value:z.{self.decimals}f}" for value in (self.reference, self.computed))
        numbers = (cell.replace("-", "−") for cell in (*values, difference))
        return self.name, *numbers, allowed if self.agrees else f"**outside {allowed}**"


@dataclass(frozen=True)
class Topic:
    title: str
    text: str
    rows: list[Row]
    reference: str = "Published"

    def markdown(self):
        header = ("Quantity", self.reference, "Computed", "Difference", "Tolerance")
        lines = [header, ("---", *["--:"] * 4), *(row.cells() for row in self.rows)]
        table = "".join(f"| {' | '.join(cells)} |\n" for cells in lines)
        text = textwrap.fill(" ".join(self.text.split()), 100, break_on_hyphens=False)
        return f"## {self.title}\n\n{text}\n\n{table}"
