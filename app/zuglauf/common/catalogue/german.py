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
_TTOBENCH = (
    "Mass, rotating masses, top speed, power, starting effort, resistance, electric brake "
    "and efficiencies are from the TTOBench library (Kouzoupis and others)."
)
_TTOBENCH_IN_GERMAN = (
    "Masse, Massenfaktor, Höchstgeschwindigkeit, Leistung, Anfahrzugkraft, Widerstand, "
    "elektrische Bremse und Wirkungsgrade stammen aus der Sammlung TTOBench (Kouzoupis und "
    "andere)."
)
_SUMO = (
    "Mass, rotating masses, length, top speed, braking and effort are from the Rail model "
    "of the simulator SUMO, which names no source. The resistance is fitted to its table."
)
_SUMO_IN_GERMAN = (
    "Masse, Massenfaktor, Länge, Höchstgeschwindigkeit, Verzögerung und Zugkraft stammen "
    "aus dem Rail-Modell des Simulators SUMO, das keine Quelle nennt. Der Widerstand ist an"
    " dessen Tafel angepasst."
)
_RAILTOOLKIT = (
    "Masses, length and top speed are from railtoolkit's rolling-stock-data (CC BY 4.0). "
    "Resistance and rotating masses are its textbook estimates for the type."
)
_RAILTOOLKIT_IN_GERMAN = (
    "Massen, Länge und Höchstgeschwindigkeit stammen aus rolling-stock-data von railtoolkit"
    " (CC BY 4.0). Widerstand und Massenfaktor sind dort nach Lehrbüchern für die Bauart "
    "geschätzt."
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
    "Generic regional electric unit": "Muster-Regionaltriebzug, elektrisch",
    "Generic regional diesel unit": "Muster-Regionaltriebzug, Diesel",
    "Generic battery unit": "Muster-Akkutriebzug",
    "Generic hydrogen unit": "Muster-Wasserstofftriebzug",
    "Generic bi-mode unit": "Muster-Zweikrafttriebzug",
    "Generic tram": "Muster-Straßenbahn",
    "Generic heavy-haul diesel": "Muster-Schwerlastdiesellok",
    "Bombardier Traxx P160": "Bombardier Traxx P160 (Ellok)",
    "DB V 90": "DB-Baureihe V 90",
    "Stadler FLIRT (TPF)": "Stadler FLIRT der TPF",
    "Stadler KISS (SBB)": "Stadler KISS der SBB",
    "NS VIRM, six cars": "NS VIRM, sechsteilig",
    "Beijing metro train": "Pekinger U-Bahn-Zug",
    "DB class 425": "DB-Baureihe 425",
    "ICE 3": "ICE 3 der DB",
    "DB class 628": "DB-Baureihe 628",
    "Siemens Desiro Classic": "Siemens Desiro Classic (Baureihe 642)",
    "Double-deck coach DBpza": "Doppelstockwagen DBpza",
    "Container wagon Sggrs 80": "Containertragwagen Sggrs 80",
    "Heavy-haul wagon": "Schwerlastwagen",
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
    (
        f"{_TTOBENCH} So are the seats and the limits on acceleration and braking. "
        "Estimates: length, driven axles, adhesive mass, motors and the everyday braking "
        "rate."
    ): (
        f"{_TTOBENCH_IN_GERMAN} Ebenso die Sitzplätze und die Grenzen für Beschleunigung und"
        " Verzögerung. Geschätzt: Länge, Treibachsen, Reibungsmasse, Motoren und die "
        "betriebliche Verzögerung."
    ),
    (
        f"{_TTOBENCH} It brakes at the limit given there. Estimates: length, driven axles, "
        "adhesive mass and motors."
    ): (
        f"{_TTOBENCH_IN_GERMAN} Die Verzögerung ist der dort genannte Grenzwert. Geschätzt: "
        "Länge, Treibachsen, Reibungsmasse und Motoren."
    ),
    (f"{_TTOBENCH} Estimates: length, driven axles, adhesive mass, motors and braking."): (
        f"{_TTOBENCH_IN_GERMAN} Geschätzt: Länge, Treibachsen, Reibungsmasse, Motoren und "
        "Verzögerung."
    ),
    (f"{_SUMO} Estimates: driven axles, adhesive mass, motors and electric brake."): (
        f"{_SUMO_IN_GERMAN} Geschätzt: Treibachsen, Reibungsmasse, Motoren und elektrische Bremse."
    ),
    (f"{_SUMO} Estimates: driven axles and adhesive mass."): (
        f"{_SUMO_IN_GERMAN} Geschätzt: Treibachsen und Reibungsmasse."
    ),
    (
        f"{_RAILTOOLKIT} Power and starting effort follow its curve. Further estimates: "
        "driven axles, motors, braking, electric brake and usual wagons."
    ): (
        f"{_RAILTOOLKIT_IN_GERMAN} Leistung und Anfahrzugkraft folgen der dortigen Kurve. "
        "Außerdem geschätzt: Treibachsen, Motoren, Verzögerung, elektrische Bremse und "
        "übliche Wagen."
    ),
    (
        f"{_RAILTOOLKIT} The effort is its curve, in fewer points. Further estimates: driven"
        " axles, braking and usual wagons."
    ): (
        f"{_RAILTOOLKIT_IN_GERMAN} Die Zugkraft ist die dortige Kurve, mit weniger Punkten. "
        "Außerdem geschätzt: Treibachsen, Verzögerung und übliche Wagen."
    ),
    (
        f"{_RAILTOOLKIT} The adhesive mass is an estimate by the axles. Braking and effort "
        "are as given there, the curve in fewer points."
    ): (
        f"{_RAILTOOLKIT_IN_GERMAN} Die Reibungsmasse ist nach der Achszahl geschätzt. "
        "Verzögerung und Zugkraft sind die dortigen, die Kurve mit weniger Punkten."
    ),
    (f"{_RAILTOOLKIT} The number of axles is an estimate."): (
        f"{_RAILTOOLKIT_IN_GERMAN} Die Achszahl ist geschätzt."
    ),
}
