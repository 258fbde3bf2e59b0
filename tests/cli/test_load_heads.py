from zuglauf.cli.main import main


def test_the_heads_of_loads_keep_the_decimals_of_the_speeds(capsys):
    assert main(["loads", "--loco", "Prussian P 8", "--speeds", "22; 22.25; 22.5"]) == 0
    assert "22 km/h 22.25 km/h 22.5 km/h" in " ".join(capsys.readouterr().out.split())
