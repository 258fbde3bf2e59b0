import pytest

from tests.store.projects import rich_vehicles
from zuglauf.common.errors import ZuglaufError
from zuglauf.store.catalogue_file import read_catalogue, save_catalogue
from zuglauf.store.shipped import shipped_vehicles


@pytest.mark.parametrize("vehicles", [rich_vehicles, shipped_vehicles, tuple])
def test_a_catalogue_opens_as_it_was_saved_in_a_folder_made_for_it(vehicles, tmp_path):
    path = tmp_path / "new" / "user" / "catalogue.sqlite"
    save_catalogue(vehicles(), path)
    assert read_catalogue(path) == vehicles()


def test_two_vehicles_with_one_id_leave_the_old_catalogue(tmp_path):
    save_catalogue(rich_vehicles(), tmp_path / "c")
    with pytest.raises(ZuglaufError, match="could not be written"):
        save_catalogue(rich_vehicles() * 2, tmp_path / "c")
    assert read_catalogue(tmp_path / "c") == rich_vehicles()


def test_a_user_folder_that_cannot_be_made(tmp_path):
    (tmp_path / "user").write_text("a file is in the way")
    with pytest.raises(ZuglaufError, match="could not be written"):
        save_catalogue(rich_vehicles(), tmp_path / "user" / "c")
