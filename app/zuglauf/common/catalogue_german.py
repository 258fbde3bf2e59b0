"""The German for the names and sources in the shipped catalogue.

It is not among the translations, as German names are found in any language, and without Qt.
"""

_FITTED = (
    "Effort, mass and wagon resistance are fitted to the load table in the Merkbuch für die"
    " Fahrzeuge der preußisch-hessischen Staatseisenbahnverwaltung (1915, reprinted 1919), "
    "so the mass is a result of the fit and not a weighing. The top speed is the table's "
    "highest. Estimates: adhesive mass, axle load, length, braking, coal and water, and the"
    " effort below the table's lowest speed."
)
_FITTED_IN_GERMAN = (
    "Zugkraft, Masse und Wagenwiderstand sind an die Leistungstafel im Merkbuch für die "
    "Fahrzeuge der preußisch-hessischen Staatseisenbahnverwaltung (1915, Nachdruck 1919) "
    "angepasst; die Masse ist also ein Ergebnis der Anpassung und nicht gewogen. Die "
    "Höchstgeschwindigkeit ist die höchste der Tafel. Geschätzt: Reibungsmasse, Achslast, "
    "Länge, Bremsung, Kohle und Wasser sowie die Zugkraft unterhalb der kleinsten "
    "Geschwindigkeit der Tafel."
)

GERMAN = {
    "Prussian G 8.1 (no preheater)": "Preußische G 8.1 (ohne Vorwärmer)",
    "Kaschau-Oderberg 4-8-0": "Kaschau-Oderberger 2'D",
    "Metre-gauge tank engine": "Meterspur-Tenderlok",
    "750 mm tank engine": "750-mm-Tenderlok",
    "Prussian S 6": "Preußische S 6",
    "Prussian S 7": "Preußische S 7",
    "Prussian S 9": "Preußische S 9",
    "Prussian S 10": "Preußische S 10",
    "Prussian S 10.1": "Preußische S 10.1",
    "Prussian S 10.2": "Preußische S 10.2",
    "Prussian P 4.2": "Preußische P 4.2",
    "Prussian P 6": "Preußische P 6",
    "Prussian P 7": "Preußische P 7",
    "Prussian P 8": "Preußische P 8",
    "Prussian G 8": "Preußische G 8",
    "Prussian G 8.1": "Preußische G 8.1",
    "Prussian G 10": "Preußische G 10",
    "Prussian G 12": "Preußische G 12",
    "Prussian T 10": "Preußische T 10",
    "Prussian T 12": "Preußische T 12",
    "Prussian T 14": "Preußische T 14",
    "Prussian T 16": "Preußische T 16",
    "Prussian T 18": "Preußische T 18",
    "Generic diesel": "Muster-Diesellok",
    "Generic electric": "Muster-Ellok",
    "Generic diesel multiple unit": "Muster-Dieseltriebzug",
    "Generic electric multiple unit": "Muster-Elektrotriebzug",
    "Bogie coach": "Drehgestell-Personenwagen",
    "Six-wheel coach": "Dreiachsiger Personenwagen",
    "Open wagon, braked": "Offener Wagen, gebremst",
    "Open wagon, unbraked": "Offener Wagen, ungebremst",
    "Covered van, braked": "Gedeckter Wagen, gebremst",
    "Modern coach": "Moderner Reisezugwagen",
    "Modern bogie wagon": "Moderner Drehgestell-Güterwagen",
    "Metre-gauge coach": "Meterspur-Personenwagen",
    "Metre-gauge wagon": "Meterspur-Güterwagen",
    "750 mm coach": "750-mm-Personenwagen",
    (
        "Dimensions, masses, top speed and boiler figures are those of the worked example in "
        "“Schlepplasten von Dampflokomotiven”. Estimates: length, braking, rotating masses and "
        "water."
    ): (
        "Abmessungen, Massen, Höchstgeschwindigkeit und Kesselwerte sind die des "
        "Rechenbeispiels in „Schlepplasten von Dampflokomotiven“. Geschätzt: Länge, Bremsung, "
        "umlaufende Massen und Wasser."
    ),
    (
        "Dimensions, masses and length from a 1919 report after “Die Lokomotive”, December "
        "1918, p. 201. Estimates: firing rate, coal and mean pressure (those of the G 8.1), top"
        " speed (the range of its speedometer), braking, rotating masses and water."
    ): (
        "Abmessungen, Massen und Länge aus einem Bericht von 1919 nach „Die Lokomotive“, "
        "Dezember 1918, S. 201. Geschätzt: Rostanstrengung, Kohle und mittlerer Druck (die der "
        "G 8.1), Höchstgeschwindigkeit (der Messbereich ihres Geschwindigkeitsmessers), "
        "Bremsung, umlaufende Massen und Wasser."
    ),
    ("Generic, not a real class: every figure is an estimate."): (
        "Ein Muster, keine wirkliche Baureihe: Alle Werte sind geschätzt."
    ),
    _FITTED: _FITTED_IN_GERMAN,
    f"{_FITTED} With preheater.": f"{_FITTED_IN_GERMAN} Mit Vorwärmer.",
}
