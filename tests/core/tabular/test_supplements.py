import pytest

from tests.cli.calling import answer


def worksheet(folder, blocks):
    """Of a heavy train over 12 km, which takes kilometres to recover from a short limit."""
    rows = {12 * nth / blocks: f"Post {nth},block post,," for nth in range(1, blocks)}
    rows |= {0: "A,station,80,0", 4.2: ",,30,", 4.4: ",,80,", 12: "B,station,,"}
    lines = (f"{km},{row}\n" for km, row in sorted(rows.items()))
    (path := folder / "line.csv").write_text(
        "km,station,kind,speed_kmh,gradient_permille\n" + "".join(lines)
    )
    return answer("worksheet", path, "--loco", "Prussian P 8", "--load", "450", "--stops", "ends")


@pytest.mark.parametrize("blocks", [6, 24])
def test_block_posts_do_not_add_to_the_supplement_for_a_limit(tmp_path, blocks):
    few, many = worksheet(tmp_path, 1), worksheet(tmp_path, blocks)
    for key in ("scheduled_min", "shortest_min"):
        assert many[key] == pytest.approx(few[key], abs=0.101)
