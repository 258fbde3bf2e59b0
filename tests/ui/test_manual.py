import re

from PySide6.QtCore import QUrl

from zuglauf.store.shipped import manual_folder


def test_help_opens_the_manual_and_follows_only_its_own_links(user):
    user.keys("F1")
    manual = user.window.manual
    assert manual.page.source().fileName() == "tutorial.md"
    manual.page.anchorClicked.emit(QUrl("formats.md"))
    assert "LandXML" in manual.page.toPlainText()
    manual.page.anchorClicked.emit(QUrl("https://example.invalid/methods.md"))
    assert manual.page.source().fileName() == "formats.md"
    manual.close()


def test_every_link_in_the_manual_leads_somewhere():
    pages = list(manual_folder().glob("*.md"))
    links = [
        (p, link) for p in pages for link in re.findall(r"\]\(([^)#:]+)[)#]", p.read_text("utf-8"))
    ]
    assert links
    assert [(page.name, link) for page, link in links if not (page.parent / link).exists()] == []
