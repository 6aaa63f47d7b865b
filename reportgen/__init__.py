"""Retaining-wall calculation packages. These names are the whole public API; the submodules are not part of it."""

import os
import warnings
from collections.abc import Iterable
from pathlib import Path

from reportgen.engine import project as _engine
from reportgen.engine.results import Results
from reportgen.errors import InputError, OutputError, ReportgenError
from reportgen.project.reading import read_file as _read_file
from reportgen.project.resolved import Project
from reportgen.version import __version__

__all__ = ["InputError", "OutputError", "ReportgenError", "__version__", "build", "calculate", "load"]

_Path = str | os.PathLike[str]


def load(path: _Path) -> Project:
    """Read a project file. Raises InputError, whose `problems` hold everything that is wrong with it."""
    return _read_file(Path(path), _engine.refusal_of)


def calculate(project: Project | _Path) -> Results:
    """The results, whose attributes are the keys of `check --json`. Raises InputError for a case that is refused."""
    return _engine.calculate(project if isinstance(project, Project) else load(project))


def build(
    project: Project | _Path,
    output: _Path | None = None,
    *,
    cases: Iterable[str] = (),
    templates: _Path | None = None,
    previous: _Path | None = None,
    jobs: int = 1,
    cache: bool = True,
) -> Path:
    """Write the package, by default beside the project file, and give its path.

    A wall that fails is no error: the package says so, and `calculate` tells. Raises InputError or OutputError.
    """
    from reportgen.record.building import Build  # only a build pays for the libraries that draw
    from reportgen.record.recipe import recipe_for
    from reportgen.report.cache import Cache, default_folder
    from reportgen.report.workshop import Workshop

    loaded = project if isinstance(project, Project) else load(project)
    source = loaded.path or Path(loaded.name)
    folders = (Path(each) if each else None for each in (templates, previous))
    job = Build(loaded, recipe_for(loaded.path, (cases,) if isinstance(cases, str) else tuple(cases), *folders))
    for warning in job.warnings:
        warnings.warn(warning, stacklevel=2)
    workshop = Workshop(max(jobs, 1), Cache(default_folder()) if cache else None)
    return job.write(workshop, Path(output) if output else source.with_suffix(".pdf"))[0][0]
