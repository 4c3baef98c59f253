"""From bytes to text."""

import codecs
import re

from pumpbench.reading.meanings import familiarity
from pumpbench.records.findings import Refusal, flag

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CODE_PAGES = ("cp1252", "cp1251", "cp1250", "cp1254", "gb18030")
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x19\x1c-\x1f]")
LINE_END = re.compile(r"\r\r\n|\r\n|\r|\n")


def detect_encoding(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    data = data.rstrip(b"\0")  # a logger that loses power leaves these
    even, odd = data[:2000:2].count(0), data[1:2000:2].count(0)
    if max(even, odd) > len(data[:2000]) / 6:
        return "utf-16-be" if even > odd else "utf-16-le"
    text = codecs.getincrementaldecoder("utf-8")("replace").decode(data)
    damaged = text.count("\ufffd")
    if not damaged or len(re.findall(r"[^\x00-\x7f\ufffd]", text)) > 2 * damaged:
        return "utf-8"
    return _code_page(b"\n".join([line for line in data.splitlines() if not line.isascii()][:200]))


def _code_page(data: bytes) -> str:
    """A bench file has too little text for statistics, so known words and units decide first."""
    scores = {}
    for encoding in _CODE_PAGES:
        text = data.decode(encoding, errors="replace")
        # A Chinese letter takes two bytes, and stands for as much as two of the others.
        weight = 2 if encoding == "gb18030" else 1
        scores[encoding] = weight * familiarity(text) - 3 * text.count("\ufffd")
    best = [encoding for encoding in _CODE_PAGES if scores[encoding] == max(scores.values())]
    western = not re.search(rb"[\xa1-\xfe]{3}", data)  # accents seldom come three in a row
    others = [encoding for encoding in best if encoding in ("cp1251", "gb18030")]
    if len(best) == 1 or not others or (western and "cp1252" in best):
        return best[0]
    from charset_normalizer import from_bytes

    match = from_bytes(data, cp_isolation=others).best()
    return match.encoding if match else others[0]


def decode(data: bytes, source: str, encoding: str | None = None) -> tuple[str, str]:
    """The text, and the encoding that it was read in."""
    encoding = encoding or detect_encoding(data)
    try:
        text = data.decode(encoding, errors="replace").lstrip("\ufeff").rstrip("\x00\x1a")
    except (LookupError, UnicodeError):
        raise Refusal(flag("encoding", source, name=encoding)) from None
    if len(_CONTROL.findall(text[:4000])) > len(text[:4000]) / 50:
        raise Refusal(flag("not-text", source))
    return text, encoding
