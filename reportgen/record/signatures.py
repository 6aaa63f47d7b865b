"""Reading a package's digital signatures. Whether a signer is to be trusted is for the reader to say."""

import io
import logging
from typing import Any, NamedTuple

NO_PYHANKO = 'needs pyHanko: install reportgen with its extra, as in pip install ".[sign]"'


class Signature(NamedTuple):
    signer: str
    time: str
    certificate: str  # its SHA-256, to compare with one that the signer gave you
    is_sound: bool
    remark: str


def signatures_in(data: bytes) -> list[Signature]:
    try:
        from pyhanko.pdf_utils.reader import PdfFileReader
    except ImportError:
        return [Signature("unknown", "", "", False, f"not checked: that {NO_PYHANKO}")]
    for name in ("pyhanko", "pyhanko_certvalidator"):
        logging.getLogger(name).setLevel(logging.CRITICAL)  # they log a traceback for every certificate not trusted
    try:
        found = [
            _checked(signature)
            for signature in PdfFileReader(io.BytesIO(data), strict=False).embedded_regular_signatures
        ]
    except Exception:  # a damaged signature fails anywhere in the PDF, ASN.1 or cryptography libraries
        found = []
    return found or [
        Signature("unknown", "", "", False, "BROKEN: the file was signed, and the signature cannot be read")
    ]


def _checked(signature: Any) -> Signature:
    from pyhanko.sign.diff_analysis import ModificationLevel
    from pyhanko.sign.validation import validate_pdf_signature
    from pyhanko_certvalidator import ValidationContext

    certificate = signature.signer_cert
    status = validate_pdf_signature(signature, ValidationContext(trust_roots=[], allow_fetching=False))
    remark, is_sound = "intact", False
    if not (status.intact and status.valid):
        remark = "BROKEN: what was signed has been changed"
    elif status.modification_level is None or status.modification_level > ModificationLevel.FORM_FILLING:
        remark = "BROKEN: the package was changed after this signature, by more than another signature"
    else:
        is_sound = True
    signer = certificate.subject.native.get("common_name") or certificate.subject.human_friendly
    time = status.signer_reported_dt.isoformat(timespec="seconds") if status.signer_reported_dt else "no time given"
    return Signature(str(signer), time, certificate.sha256.hex(), is_sound, remark)
