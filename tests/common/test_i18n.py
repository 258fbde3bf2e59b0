from concurrent.futures import ThreadPoolExecutor

from zuglauf.common.i18n import tr, translating


def test_users_text_is_neither_translated_nor_read_as_a_field():
    with translating(lambda text: text.replace("Train", "Zug")):
        assert tr("Train {name}", name="Train {0}") == "Zug Train {0}"


def test_another_language_holds_for_one_thread_and_for_a_while():
    with translating(str.upper), ThreadPoolExecutor(1) as other:
        assert (tr("no such text"), other.submit(tr, "no such text").result()) == (
            "NO SUCH TEXT",
            "no such text",
        )
    assert tr("no such text") == "no such text"
