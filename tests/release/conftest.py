import pytest

from tests.release.checkout import RELEASE, RELEASES, has_release, unpack
from tests.support import require


def _checked_out(commit, folders):
    require(has_release(commit), f"the git history lacks the release {commit}")
    return unpack(folders.mktemp(commit), commit)


@pytest.fixture(scope="session")
def release(tmp_path_factory):
    """A folder with the last release's source."""
    return _checked_out(RELEASE, tmp_path_factory)


@pytest.fixture(scope="session", params=RELEASES)
def each_release(request, tmp_path_factory):
    """A folder with the source of each release in turn."""
    return _checked_out(request.param, tmp_path_factory)
