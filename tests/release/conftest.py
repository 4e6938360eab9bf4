import pytest

from tests.release.checkout import RELEASE, has_release, unpack
from tests.support import require


@pytest.fixture(scope="session")
def release(tmp_path_factory):
    """A folder with the release's source."""
    require(has_release(), f"the git history lacks the release, {RELEASE}")
    return unpack(tmp_path_factory.mktemp("release"))
