import sys

import pytest

from zuglauf.common.system_libraries import missing_packages


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux is checked")
def test_the_packages_of_libraries_that_do_not_load_are_named():
    assert missing_packages([("libm.so.6", "libc6"), ("libabsent.so.0", "absent")]) == ["absent"]
