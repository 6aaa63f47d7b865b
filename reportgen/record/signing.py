"""A PAdES signature, shown in the cover's seal box, and added so that earlier signatures stay valid."""

import datetime
import io
import tempfile
from pathlib import Path
from typing import Any

from reportgen.errors import InputError, OutputError, Problem
from reportgen.files import read_limited, write_whole
from reportgen.record.building import refuse_if_signed, require_pdf_name
from reportgen.record.signatures import NO_PYHANKO
from reportgen.record.verifying import verify
from reportgen.report.pdf import render
from reportgen.report.templating import Look

SLOTS = 5  # signatures that the seal box has room for, from its foot up
INSET = 2.0  # points


def sign(package: Path, certificate: Path, passphrase: str, output: Path, reason: str | None = None) -> str:
    """Gives the signer's name."""
    try:
        from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
        from pyhanko.pdf_utils.layout import AxisAlignment, SimpleBoxLayoutRule
        from pyhanko.sign import fields, signers
        from pyhanko.stamp import StaticStampStyle
    except ImportError:
        raise OutputError(f"Signing {NO_PYHANKO}") from None
    require_pdf_name(output)
    findings = verify(package)
    record, earlier = findings.record, len(findings.signatures)
    if not findings.is_sound:
        raise record.refusal("this package does not verify, so it is not signed; `reportgen verify` says why")
    if record.manifest.seal_box is None or earlier >= SLOTS:
        raise record.refusal(
            "the seal box is full" if earlier else 'its cover has no seal box: cover.html needs href="box:seal"'
        )
    if not (output.exists() and output.samefile(package)):
        refuse_if_signed(output)
    signer, now = _signer(certificate, passphrase), datetime.datetime.now(datetime.UTC)
    name = str(signer.signing_cert.subject.native.get("common_name") or signer.signing_cert.subject.human_friendly)

    page, left, bottom, right, top = record.manifest.seal_box
    wide, high = int(right - left - 2 * INSET), int((top - bottom - 2 * INSET) / SLOTS)
    x, y = round(left + INSET), round(bottom + INSET) + earlier * high
    field = f"Signature{earlier + 1}"
    with tempfile.TemporaryDirectory() as folder:
        # pyHanko's own stamp has an unembedded font, which PDF/A forbids.
        look, stamp = Look(f"{wide}pt {high}pt"), Path(folder, "stamp.pdf")
        stamp.write_bytes(
            render(look.html("signature.html", name=name, date=f"{now:%Y-%m-%d %H:%M} UTC"), look, {}).pdf
        )
        filling = SimpleBoxLayoutRule(AxisAlignment.ALIGN_MID, AxisAlignment.ALIGN_MID)  # with no margins
        style = StaticStampStyle.from_pdf_file(
            str(stamp), border_width=0, background_opacity=1, background_layout=filling
        )
        about = signers.PdfSignatureMetadata(
            field, md_algorithm="sha256", reason=reason, subfilter=fields.SigSeedSubFilter.PADES
        )
        place = fields.SigFieldSpec(field, on_page=page, box=(x, y, x + wide, y + high))
        signed = signers.PdfSigner(about, signer, stamp_style=style, new_field_spec=place).sign_pdf(
            IncrementalPdfFileWriter(io.BytesIO(record.data))
        )
    write_whole(output, signed.getvalue())
    return name


def _signer(path: Path, passphrase: str) -> Any:
    from pyhanko.sign.signers import SimpleSigner

    data = read_limited(path, 1)
    try:
        signer = SimpleSigner.load_pkcs12_data(data, other_certs=[], passphrase=passphrase.encode() or None)
    except (ValueError, TypeError, AttributeError, OSError):
        signer = None
    if signer is None:
        raise InputError(
            [
                Problem(
                    "the passphrase is wrong, or this is not a PKCS#12 file with a key and its certificate", str(path)
                )
            ]
        )
    certificate = signer.signing_cert
    if not certificate.not_valid_before <= datetime.datetime.now(datetime.UTC) <= certificate.not_valid_after:
        span = f"{certificate.not_valid_before:%Y-%m-%d} to {certificate.not_valid_after:%Y-%m-%d}"
        raise InputError([Problem(f"the certificate is valid only from {span}; get a current one", str(path))])
    return signer
