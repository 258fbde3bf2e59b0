from tests.ui.networks import busy_fork, showing


def test_a_junction_shows_its_other_lines_and_their_trains(start):
    user = start(busy_fork())
    panel = user.show(user.window.diagram)

    def stubs():
        sides = panel.board.stubs.items()
        return {(place, s.text, s.ahead, s.down_px > 0) for place, own in sides for s in own}

    main = user.line.name
    assert stubs() == {(1, "Branch, to Q", True, True)}
    user.enter(panel.clock, "13:00")
    ((place, _), rows), *others = panel.moment.on_track.items()
    assert (place, others) == (1, [])
    assert [user.document.result.traffic.train_ids[row] for row in rows] == ["5"]
    showing(user, "corridor")
    user.until(lambda: stubs() == {(1, f"{main}, to Z", True, False)})
