"""`make fuzz`: Schemathesis against the site's own API, on loopback."""

import subprocess
import sys
import tempfile
from pathlib import Path

from tests.site import Site

with tempfile.TemporaryDirectory() as folder:
    site = Site(Path(folder), ACTCALC_RATE_LIMITS="off")
    with site.serving():
        site.python("from emissions.places import storage; storage.wait()")
        checks = "not_a_server_error,status_code_conformance,response_schema_conformance"
        command = [
            Path(sys.executable).with_name("schemathesis"),
            "run",
            f"{site.url}/api/v1/openapi.json",
        ]
        options = [
            "--checks",
            checks,
            "--max-examples",
            "200",
            "--seed",
            "1",
            "--phases",
            "examples,coverage,fuzzing",
        ]
        sys.exit(subprocess.run([*command, *options], cwd=folder).returncode)
