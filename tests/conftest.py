import os
import tempfile

from hypothesis import HealthCheck, settings

# Seeded and quick: the same examples on every run, and no clock in any test.
settings.register_profile(
    "seeded", derandomize=True, max_examples=40, deadline=None, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")

_cache = tempfile.TemporaryDirectory(prefix="reportgen-tests-")
os.environ["REPORTGEN_CACHE"] = _cache.name
