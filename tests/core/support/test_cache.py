from zuglauf.core.support.cache import Cache


def test_it_forgets_what_was_used_longest_ago():
    cache, computed = Cache(2), []
    for key in "abacab":
        assert cache.get(key, lambda key=key: computed.append(key) or key) == key
    assert (computed, len(cache)) == (list("abcb"), 2)
