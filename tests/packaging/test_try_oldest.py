import re


def test_every_dependency_has_a_lower_bound_to_be_pinned_to(script):
    pins = script("try_oldest").oldest()
    assert len(pins) > 10
    assert all(re.fullmatch(r"[\w-]+==[\d.]+", pin) for pin in pins)
