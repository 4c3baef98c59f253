"""The one description of a report, from which both the page and the PDF are set.

Every string is plain text. In findings and paragraphs, backticks set what they hold as code.
A block that `has_formulas` holds no user's text, and there `p_d` and `H^0.75` are set as they mean.
"""

from collections.abc import Collection
from dataclasses import dataclass, field
from datetime import datetime
from typing import TYPE_CHECKING, Literal, get_args

from pumpbench.records.exhibits import ExhibitName
from pumpbench.wording.sentences import Wording

if TYPE_CHECKING:
    from pumpbench.display import Display

Tone = Literal["good", "caution", "bad", "plain"]
TONES: dict[str, Tone] = {
    **dict.fromkeys(("ok", "holds", "accepted"), "good"),
    **dict.fromkeys(
        ("warning", "warnings", "undecided", "not_evaluable", "unsettled-accepted"), "caution"
    ),
    **dict.fromkeys(("error", "refused", "deviates", "rejected", "unsettled-rejected"), "bad"),
    **dict.fromkeys(("note", "not_tested"), "plain"),
}
FigureName = Literal[
    "speeds", "family", "universal", "affinity", "system", "static-head", "acceptance",
    "cavitation", ExhibitName,
]  # fmt: skip
# All that a report's folder may hold, and those of them that the bench page offers.
DOWNLOADS = ("report.html", "report.pdf", "certificate.pdf", "results.xlsx")
REPORT_FILES = (
    *DOWNLOADS,
    "curves.inp",
    "suter.csv",
    *(f"{name}.svg" for name in get_args(FigureName)),
)


@dataclass(frozen=True)
class Paragraph:
    text: str
    kind: str = "paragraph"


@dataclass(frozen=True)
class Listing:
    """Lines to be copied as they stand."""

    text: str
    kind: str = "listing"


@dataclass(frozen=True)
class Pairs:
    rows: list[tuple[str, str]]
    has_formulas: bool = False
    kind: str = "pairs"


@dataclass(frozen=True)
class Table:
    header: list[str]  # a unit goes on a second line
    rows: list[list[str]]
    text_columns: list[int] = field(default_factory=list)  # the others are numbers
    marked_rows: list[int] = field(default_factory=list)
    caption: str = ""
    has_formulas: bool = False
    kind: str = "table"


@dataclass(frozen=True)
class Figure:
    name: FigureName
    svg: str
    caption: str
    kind: str = "figure"


@dataclass(frozen=True)
class Remark:
    tone: Tone
    place: str
    text: str


@dataclass(frozen=True)
class Remarks:
    remarks: list[Remark]
    kind: str = "remarks"


Block = Paragraph | Listing | Pairs | Table | Figure | Remarks


@dataclass(frozen=True)
class Section:
    title: str
    blocks: list[Block]


@dataclass(frozen=True)
class Tile:
    label: str
    value: str
    detail: str
    tone: Tone


@dataclass(frozen=True)
class Document:
    kind: str  # what sort of paper it is
    title: str
    lab: str
    logo: bytes | None
    identity: list[tuple[str, str]]
    tiles: list[Tile]
    sections: list[Section]
    signatures: list[str]
    footer: str
    wording: Wording  # for the words that the templates add

    @property
    def figures(self) -> list[Figure]:
        blocks = [block for section in self.sections for block in section.blocks]
        return [block for block in blocks if isinstance(block, Figure)]


@dataclass(frozen=True)
class Certificate(Document):
    """Its `sections` are the first page. Until it is issued, it is always set on two."""

    overleaf: list[Section]
    draft: str  # why it is one, if it is
    standing: str  # beside its kind: its number, or that it has none
    notices: list[Remark] = field(default_factory=list)
    archive: "Archive | None" = None


@dataclass(frozen=True)
class Archive:
    """What makes an issued certificate a PDF/A-3."""

    made: datetime
    attachments: dict[str, bytes]


def columns_of(records: Collection[object], display: "Display", names: str) -> dict[str, list[str]]:
    """These fields of the records, under their symbols and units."""
    columns: dict[str, list[str]] = {}
    for name in names.split():
        columns |= display.of(name).column(getattr(record, name) for record in records)
    return columns


def table_of(columns: dict[str, list[str]], text: tuple[str, ...] = (), caption: str = "") -> Table:
    """A table by its columns, of which those with nothing in them are left out."""
    filled = {header: cells for header, cells in columns.items() if any(cells)}
    return Table(
        header=list(filled),
        rows=[list(row) for row in zip(*filled.values(), strict=True)],
        text_columns=[position for position, header in enumerate(filled) if header in text],
        caption=caption,
    )
