"""A hash of all that each sheet shows, the same however the file has been compressed or its objects numbered.

This is part of the record's format: a change here would make every stored package look altered.
"""

import hashlib
import zlib
from decimal import Decimal
from typing import Any

from pikepdf import Array, Dictionary, Name, Pdf, Stream

from reportgen.files import MEGABYTE
from reportgen.record.streams import TooLarge, unpacked

SHOWN = ("/MediaBox", "/CropBox", "/Rotate", "/UserUnit", "/Group", "/Resources", "/Contents")
UNSEEN = ("/Length", "/Filter", "/Parent", "/P", "/Dest")
LARGEST_STREAM, DEEPEST = 120 * MEGABYTE, 30

SealBox = tuple[int, float, float, float, float]


class _Hasher:
    def __init__(self) -> None:
        self.known: dict[tuple[int, int], bytes] = {}

    def of(self, item: Any, depth: int = 0) -> bytes:
        if isinstance(item, int | float | Decimal):
            return b"%.4f" % float(item)
        if not isinstance(item, Dictionary | Array | Stream):
            return b"null" if item is None else bytes(item.unparse(resolved=True))
        if depth > DEEPEST:
            return b"too deep"
        if not item.is_indirect:
            return self._container(item, depth)
        if item.objgen not in self.known:
            self.known[item.objgen] = b"itself"  # a figure's resources name the figure
            self.known[item.objgen] = self._container(item, depth)
        return self.known[item.objgen]

    def _container(self, item: Any, depth: int) -> bytes:
        if isinstance(item, Array):
            return hashlib.sha256(b"[" + b" ".join(self.of(each, depth + 1) for each in item.as_list())).digest()
        digest = hashlib.sha256(b"<<")
        for key, value in sorted(item.items(), key=lambda pair: pair[0]):
            if key not in UNSEEN:
                digest.update(key.encode(errors="replace") + b" " + self.of(value, depth + 1) + b" ")
        if isinstance(item, Stream):
            try:
                data, filters = unpacked(item, LARGEST_STREAM)
            except (zlib.error, TooLarge):
                return b"unreadable"
            digest.update(b"".join(map(self.of, filters)) + b"stream" + data)
        return digest.digest()


def _is_signature_in(annotation: Any, number: int, box: SealBox | None) -> bool:
    """Signing may add to the seal box, and nowhere else."""
    if not isinstance(annotation, Dictionary) or annotation.get("/FT") != Name.Sig or "/V" not in annotation:
        return False
    left, bottom, right, top = (float(edge) for edge in annotation.get("/Rect", Array([0, 0, 0, 0])).as_list())
    if left == right or bottom == top:
        return True  # it shows nothing
    if box is None or box[0] != number:
        return False
    return all(box[1] - 1 <= x <= box[3] + 1 for x in (left, right)) and all(
        box[2] - 1 <= y <= box[4] + 1 for y in (bottom, top)
    )


def sheet_hashes(pdf: Pdf, seal_box: SealBox | None) -> list[str]:
    hasher, hashes = _Hasher(), []
    for number, page in enumerate(pdf.pages):
        annotations = page.obj.get("/Annots", Array()).as_list()
        shown = [page.obj.get(key) for key in SHOWN] + [
            a for a in annotations if not _is_signature_in(a, number, seal_box)
        ]
        hashes.append(hashlib.sha256(b" ".join(map(hasher.of, shown))).hexdigest())
    return hashes
