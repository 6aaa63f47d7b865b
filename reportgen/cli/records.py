"""`diff`, `verify` and `sign`, as they appear in a terminal."""

import json
import sys
from pathlib import Path

import typer

from reportgen.cli import terminal
from reportgen.cli.building import cores
from reportgen.errors import InputError, Problem
from reportgen.record.changes import compare, lines_of
from reportgen.record.snapshot import snapshot_of
from reportgen.record.verifying import verify
from reportgen.report.workshop import Workshop

MOST_LINES = 40
UNSIGNED = """\
This package is not signed. Matching hashes show that it has not been damaged or edited by accident.
They cannot prove who made it, or when: someone who alters it on purpose can alter the hashes too.
Only a signature shows that it is the package that was issued."""
SIGNED = """\
An intact signature shows that the package is unchanged since the certificate's holder signed it.
reportgen does not judge who that is: compare the certificate's hash with one that the signer gave you.
The time is from the signer's own clock."""


def print_diff(old: Path, new: Path, as_json: bool) -> int:
    changes = compare(snapshot_of(old), snapshot_of(new))
    if as_json:
        terminal.out(json.dumps(changes.to_dict(), allow_nan=False))
        return terminal.FAILED if changes.any else terminal.WELL
    for path, side in ((old, changes.old), (new, changes.new)):
        terminal.out(
            f"{path}: revision {side['revision'] or 'none'}, inputs {side['fingerprint']}, {side['units']} units"
        )
    for title, ids in (("Added", changes.added), ("Removed", changes.removed)):
        if ids:
            terminal.out(f"\n{title}: {', '.join(ids)}")
    for case in changes.changed:
        terminal.out()
        rows = [[what, before, after, "flipped" * flipped] for what, before, after, flipped in lines_of(changes, case)]
        terminal.table(
            [f"Case {case.id}", "Before", "After", ""], [[" ".join(cell.split())[:80] for cell in row] for row in rows]
        )
    terminal.out(f"\nCases unchanged: {len(changes.unchanged)}." if changes.any else "\nNo case differs.")
    return terminal.FAILED if changes.any else terminal.WELL


def print_verification(package: Path, rebuild: bool) -> int:
    findings = verify(package, Workshop(cores()) if rebuild else None)
    manifest = findings.record.manifest
    built_by = f"reportgen {manifest.versions.get('reportgen')}"
    terminal.out(
        f"{package}: revision {manifest.revision or 'none'}, inputs {manifest.fingerprint}, built by {built_by}\n"
    )
    for title, faults, well in (
        ("Files", findings.files, f"all {len(manifest.files)} match their hashes"),
        ("Sheets", findings.sheets, f"all {len(manifest.sheets)} are as they were built"),
        ("Results", findings.results, "today's engine gives the same"),
    ):
        terminal.out(f"{title:<11}{'DIFFER' if faults else well}")
        for fault in faults[:MOST_LINES] + [f"... and {len(faults) - MOST_LINES:,} more"] * (len(faults) > MOST_LINES):
            terminal.out(f"{'':<11}{fault}")
    if findings.rebuild:
        terminal.out(f"{'Rebuild':<11}{'; '.join([findings.rebuild, *findings.rebuilt])}")
    for signature in findings.signatures:
        terminal.out(
            f"{'Signature':<11}{', '.join(filter(None, (signature.signer, signature.time)))}: {signature.remark}"
        )
        if signature.certificate:
            terminal.out(f"{'':<11}certificate SHA-256 {signature.certificate}")
    terminal.out(f"\n{SIGNED if findings.signatures else UNSIGNED}")
    return terminal.WELL if findings.is_sound else terminal.FAILED


def passphrase_for(certificate: Path, variable: str) -> str:
    if not sys.stdin or not sys.stdin.isatty():
        raise InputError([Problem(f"there is no terminal to ask for its passphrase; set {variable}", str(certificate))])
    return str(
        typer.prompt(f"Passphrase of {certificate.name}", hide_input=True, default="", show_default=False, err=True)
    )
