import json

from zuglauf.store.shipped import example_names


def test_the_shipped_examples_are_what_the_script_writes(script, root, tmp_path, monkeypatch):
    """Apart from the vehicles: as in any project, those are copies of the catalogue's."""
    builder = script("build_examples")
    monkeypatch.setattr(builder, "ROOT", tmp_path)
    (tmp_path / "resources/examples").mkdir(parents=True)
    assert sorted(builder.EXAMPLES) == sorted(example_names())
    for name, make in builder.EXAMPLES.items():
        builder.write_example(name, make())
        made, shipped = (
            json.loads((top / f"resources/examples/{name}.json").read_bytes())
            | {"locomotives": None, "wagons": None}
            for top in (tmp_path, root)
        )
        assert made == shipped
