import atexit
import os
import shutil
import tempfile

# Never the developer's own data.
os.environ["ACTCALC_DATA_DIR"] = tempfile.mkdtemp(prefix="actcalc-tests-")
atexit.register(shutil.rmtree, os.environ["ACTCALC_DATA_DIR"], ignore_errors=True)

from actcalc.settings import *  # noqa: E402, F403
from actcalc.settings import STORAGES  # noqa: E402

STORAGES["staticfiles"] = {"BACKEND": "django.contrib.staticfiles.storage.StaticFilesStorage"}
RATE_LIMITS = False
PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
