<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
<context>
    <name>Zuglauf</name>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>&amp;Line</source>
        <translation>&amp;Strecke</translation>
    </message>
    <message>
        <source>&amp;Route</source>
        <translation>T&amp;rasse</translation>
    </message>
    <message>
        <source>&amp;Sheets</source>
        <translation>B&amp;lätter</translation>
    </message>
    <message>
        <source>&amp;Trains</source>
        <translation>&amp;Züge</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>(dashed: on its way back)</source>
        <translation>(gestrichelt: Rückfahrt)</translation>
    </message>
    <message>
        <source>(dotted: with the stock that it probably takes)</source>
        <translation>(gepunktet: mit den vermutlich übernommenen Fahrzeugen)</translation>
    </message>
    <message>
        <source>(figure): proposed, and not yet a link.</source>
        <translation>(Zahl): vorgeschlagen, noch kein fester Übergang.</translation>
    </message>
    <message>
        <source>(its points)</source>
        <translation>(Weichen)</translation>
    </message>
    <message>
        <source>(mixed)</source>
        <translation>(verschieden)</translation>
    </message>
    <message>
        <source>(number): not booked; a free track that it may use</source>
        <translation>(Nummer): nicht festgelegt; ein freies Gleis, das er benutzen darf</translation>
    </message>
    <message>
        <source>(slot load − load)/(slot load + locomotive)</source>
        <translation>(Grenzlast − Last)/(Grenzlast + Lokomotive)</translation>
    </message>
    <message>
        <source>+ An operating stop, which is not published.</source>
        <translation>+ Ein Betriebshalt, der nicht veröffentlicht wird.</translation>
    </message>
    <message>
        <source>+1 = on the day after the train arrives, +2 = two days after, and so on</source>
        <translation>+1 = am Tag nach der Ankunft, +2 = zwei Tage danach usw.</translation>
    </message>
    <message>
        <source>+1 = on the day after the train sets out, +2 = two days after, and so on</source>
        <translation>+1 = am Tag nach der Abfahrt vom Anfangsbahnhof, +2 = zwei Tage danach usw.</translation>
    </message>
    <message>
        <source>--from and --to need a map: OpenStreetMap, GeoJSON, KML or GPX.</source>
        <translation>--from und --to brauchen eine Karte: OpenStreetMap, GeoJSON, KML oder GPX.</translation>
    </message>
    <message>
        <source>--in-time goes with the dynamic method.</source>
        <translation>--in-time gilt nur für die fahrdynamische Berechnung.</translation>
    </message>
    <message>
        <source>--load goes with --loco; a --train file has its own wagons.</source>
        <translation>--load gehört zu --loco; eine Datei für --train hat eigene Wagen.</translation>
    </message>
    <message>
        <source>--loco needs --load, which is 0 for a light engine.</source>
        <translation>--loco braucht --load; für eine Lokleerfahrt ist das 0.</translation>
    </message>
    <message>
        <source>--train-name chooses another.</source>
        <translation>--train-name wählt einen anderen.</translation>
    </message>
    <message>
        <source>--train-name goes with --train.</source>
        <translation>--train-name gehört zu --train.</translation>
    </message>
    <message>
        <source>00:00 was taken as midnight, though FPLedit takes it as no time: {names}.</source>
        <translation>00:00 wurde als Mitternacht gelesen, obwohl es in FPLedit als fehlende Zeit gilt: {names}.</translation>
    </message>
    <message>
        <source>&lt;{root}&gt; is none of LandXML, railML, FPLedit and GPX.</source>
        <translation>&lt;{root}&gt; ist weder LandXML noch railML, FPLedit oder GPX.</translation>
    </message>
    <message>
        <source>A GTFS feed holds the whole timetable, and not one line.</source>
        <translation>Ein GTFS-Feed enthält den ganzen Fahrplan, nicht eine einzelne Strecke.</translation>
    </message>
    <message>
        <source>A GTFS feed needs the latitude and longitude of every stop. Enter them for: {names}.</source>
        <translation>Ein GTFS-Feed braucht die geografische Breite und Länge jedes Halts. Geben Sie sie ein für: {names}.</translation>
    </message>
    <message>
        <source>A battery carries its charge from one train to the next that its unit forms, and otherwise begins full. It has its stated capacity: age and cold are not allowed for.</source>
        <translation>Ein Akku nimmt seinen Ladestand in den nächsten Zug des Umlaufs mit und beginnt sonst voll. Er hat die angegebene Kapazität; Alterung und Kälte sind nicht berücksichtigt.</translation>
    </message>
    <message>
        <source>A battery takes current only from wire and chargers that are drawn, never from assumed wire.</source>
        <translation>Ein Akku wird nur an eingezeichnetem Fahrdraht und eingezeichneten Ladestationen geladen, nie an angenommenem Fahrdraht.</translation>
    </message>
    <message>
        <source>A battery vehicle needs the capacity of its battery.</source>
        <translation>Ein Akkufahrzeug braucht die Kapazität seines Akkus.</translation>
    </message>
    <message>
        <source>A booked time that is too short by no more than this is only a warning.</source>
        <translation>Eine Fahrzeit, die um höchstens so viel zu kurz ist, gibt nur eine Warnung.</translation>
    </message>
    <message>
        <source>A brake percentage</source>
        <translation>Die Zahl der Bremshundertstel</translation>
    </message>
    <message>
        <source>A buffer is how late a train can be before it holds up the next.</source>
        <translation>Die Pufferzeit gibt an, wie spät ein Zug sein darf, ohne den nächsten aufzuhalten.</translation>
    </message>
    <message>
        <source>A buffer is the least time between two trains&apos; blocking times on a block, single track, points, or a station track that both must take. Below 0 they are in conflict. Where a train has a choice of tracks, a station may fill up sooner.</source>
        <translation>Die Pufferzeit ist der kleinste Abstand zwischen den Sperrzeiten zweier Züge in einem Blockabschnitt, auf eingleisiger Strecke, auf Weichen oder auf einem Bahnhofsgleis, das beide nehmen müssen. Unter 0 besteht ein Konflikt. Wo ein Zug die Wahl zwischen Gleisen hat, kann ein Bahnhof schon früher voll sein.</translation>
    </message>
    <message>
        <source>A call has no more than two times.</source>
        <translation>Ein Halt hat höchstens zwei Zeiten.</translation>
    </message>
    <message>
        <source>A cell&apos;s size</source>
        <translation>Die Rasterweite</translation>
    </message>
    <message>
        <source>A change of load was dropped, or moved to the next stop: {trains}.</source>
        <translation>Eine Änderung der Last entfällt oder wurde zum nächsten Halt verlegt: {trains}.</translation>
    </message>
    <message>
        <source>A click or Space adds or takes out a date. A drag makes a period. Filled: runs. Underlined: added. Struck out: taken out. Corner: public holiday.</source>
        <translation>Klick oder Leertaste nimmt einen Tag hinzu oder heraus. Ziehen ergibt einen Zeitraum. Gefüllt: verkehrt. Unterstrichen: hinzugenommen. Durchgestrichen: herausgenommen. Ecke: Feiertag.</translation>
    </message>
    <message>
        <source>A colour is written like #2563b0.</source>
        <translation>Eine Farbe schreibt man wie #2563b0.</translation>
    </message>
    <message>
        <source>A connection is held for up to {minutes} min, even if that is not enough.</source>
        <translation>Ein Anschluss wird bis zu {minutes} min abgewartet, auch wenn das nicht reicht.</translation>
    </message>
    <message>
        <source>A coordinate</source>
        <translation>Eine Koordinate</translation>
    </message>
    <message>
        <source>A corridor has no rules of its own. Each line&apos;s hold on its part.</source>
        <translation>Ein Korridor hat keine eigenen Regeln. Die jeder Strecke gelten auf ihrem Abschnitt.</translation>
    </message>
    <message>
        <source>A corridor only shows its lines. Change this on the line itself.</source>
        <translation>Ein Korridor zeigt seine Strecken nur. Ändern Sie dies auf der Strecke selbst.</translation>
    </message>
    <message>
        <source>A corridor only shows its lines. Choose one of them to change that.</source>
        <translation>Ein Korridor zeigt nur seine Strecken. Wählen Sie eine davon, um das zu ändern.</translation>
    </message>
    <message>
        <source>A day</source>
        <translation>Ein Tag</translation>
    </message>
    <message>
        <source>A delay</source>
        <translation>Eine Verspätung</translation>
    </message>
    <message>
        <source>A distance</source>
        <translation>Eine Entfernung</translation>
    </message>
    <message>
        <source>A dwell</source>
        <translation>Ein Aufenthalt</translation>
    </message>
    <message>
        <source>A fall</source>
        <translation>Ein Gefälle</translation>
    </message>
    <message>
        <source>A fixed minute is past the hour. The other figures are least times.</source>
        <translation>Eine feste Minute zählt ab der vollen Stunde. Die anderen Angaben sind Mindestzeiten.</translation>
    </message>
    <message>
        <source>A full line is a link, and a dashed one is proposed.</source>
        <translation>Eine volle Linie ist ein Übergang, eine gestrichelte ein Vorschlag.</translation>
    </message>
    <message>
        <source>A further margin goes by the distance run.</source>
        <translation>Ein weiterer Regelzuschlag richtet sich nach dem Weg.</translation>
    </message>
    <message>
        <source>A goods train may have only about {load} at this speed.</source>
        <translation>Ein Güterzug darf bei dieser Geschwindigkeit nur etwa {load} haben.</translation>
    </message>
    <message>
        <source>A gradient</source>
        <translation>Eine Neigung</translation>
    </message>
    <message>
        <source>A gradient and a speed are needed.</source>
        <translation>Nötig sind eine Neigung und eine Geschwindigkeit.</translation>
    </message>
    <message>
        <source>A gradient of {value} is steeper than the limit of {limit}.</source>
        <translation>Eine Neigung von {value} ist steiler als die Grenze von {limit}.</translation>
    </message>
    <message>
        <source>A gradient of {value} ‰ is steeper than the limit of {limit:.0f} ‰.</source>
        <translation>Eine Neigung von {value} ‰ ist steiler als die Grenze von {limit:.0f} ‰.</translation>
    </message>
    <message>
        <source>A gradient point must lie beyond the one before it.</source>
        <translation>Ein Neigungswechsel muss hinter dem vorigen liegen.</translation>
    </message>
    <message>
        <source>A gradient point needs a height or a gradient.</source>
        <translation>Ein Neigungswechsel braucht eine Höhe oder eine Neigung.</translation>
    </message>
    <message>
        <source>A gradient, tunnel or bridge allows no loop at: {stations}.</source>
        <translation>Neigung, Tunnel oder Brücke erlauben kein Ausweichgleis in: {stations}.</translation>
    </message>
    <message>
        <source>A grey command does not apply to what is selected.</source>
        <translation>Ein grauer Befehl passt nicht zur Auswahl.</translation>
    </message>
    <message>
        <source>A ground line belongs to one line. Choose that, not a corridor.</source>
        <translation>Eine Geländelinie gehört zu einer Strecke. Wählen Sie diese, keinen Korridor.</translation>
    </message>
    <message>
        <source>A ground line of {count} points, for “{name}”.</source>
        <translation>Eine Geländelinie aus {count} Punkten, für „{name}“.</translation>
    </message>
    <message>
        <source>A ground point must lie beyond the one before it.</source>
        <translation>Ein Geländepunkt muss hinter dem vorigen liegen.</translation>
    </message>
    <message>
        <source>A halt or block post has no tracks to chart.</source>
        <translation>Einen Gleisbelegungsplan gibt es nur für Bahnhöfe.</translation>
    </message>
    <message>
        <source>A halt or block post has no tracks. Change its kind first.</source>
        <translation>Ein Haltepunkt oder eine Blockstelle hat keine Gleise. Ändern Sie zuerst die Art.</translation>
    </message>
    <message>
        <source>A height</source>
        <translation>Eine Höhe</translation>
    </message>
    <message>
        <source>A height or a gradient is needed here.</source>
        <translation>Hier ist eine Höhe oder eine Neigung nötig.</translation>
    </message>
    <message>
        <source>A junction joins two lines or more, and each only once.</source>
        <translation>Ein Knoten verbindet mindestens zwei Strecken, und jede nur einmal.</translation>
    </message>
    <message>
        <source>A junction names a station that is not on its line.</source>
        <translation>Ein Knoten nennt eine Station, die nicht an seiner Strecke liegt.</translation>
    </message>
    <message>
        <source>A kink is too sharp to be rounded off.</source>
        <translation>Ein Knick ist zu scharf, um ihn auszurunden.</translation>
    </message>
    <message>
        <source>A late arrival delays the same vehicle&apos;s next train only where the two trains are linked.</source>
        <translation>Eine verspätete Ankunft verspätet den nächsten Zug desselben Fahrzeugs nur, wo beide Züge verknüpft sind.</translation>
    </message>
    <message>
        <source>A late train makes up what time it can, by running faster and stopping more briefly.</source>
        <translation>Ein verspäteter Zug holt auf, so viel er kann: Er fährt schneller und hält kürzer.</translation>
    </message>
    <message>
        <source>A late train runs in its shortest time, and stops and turns round for the least time. None is ever early. Blocking times move with their train, and keep their booked margins.</source>
        <translation>Ein verspäteter Zug fährt mit kürzester Fahrzeit und hält und wendet in der Mindestzeit. Keiner fährt vor Plan. Sperrzeiten verschieben sich mit ihrem Zug und behalten ihre planmäßigen Vor- und Nachlaufzeiten.</translation>
    </message>
    <message>
        <source>A length cannot be negative.</source>
        <translation>Eine Länge kann nicht negativ sein.</translation>
    </message>
    <message>
        <source>A line needs at least two gradient points.</source>
        <translation>Eine Strecke braucht mindestens zwei Neigungswechsel.</translation>
    </message>
    <message>
        <source>A line needs at least two stations.</source>
        <translation>Eine Strecke braucht mindestens zwei Stationen.</translation>
    </message>
    <message>
        <source>A line needs rows for two different places at least.</source>
        <translation>Eine Strecke braucht Zeilen für mindestens zwei verschiedene Orte.</translation>
    </message>
    <message>
        <source>A list may have at most 100 values.</source>
        <translation>Eine Liste darf höchstens 100 Werte haben.</translation>
    </message>
    <message>
        <source>A list was expected here.</source>
        <translation>Hier wurde eine Liste erwartet.</translation>
    </message>
    <message>
        <source>A load table needs loads at two speeds or more.</source>
        <translation>Eine Belastungstafel braucht Lasten für mindestens zwei Geschwindigkeiten.</translation>
    </message>
    <message>
        <source>A load that is typed here takes the place of the lists of wagons.</source>
        <translation>Eine hier eingegebene Last tritt an die Stelle der Wagenlisten.</translation>
    </message>
    <message>
        <source>A local grid cannot be joined to one that has a system.</source>
        <translation>Ein örtliches System lässt sich nicht mit einem verbinden, das einen Ortsbezug hat.</translation>
    </message>
    <message>
        <source>A longer block section is worked in parts.</source>
        <translation>Ein längerer Blockabschnitt wird in Teilen gerechnet.</translation>
    </message>
    <message>
        <source>A mask of dates has only the digits 0 and 1.</source>
        <translation>Eine Tagesmaske besteht nur aus den Ziffern 0 und 1.</translation>
    </message>
    <message>
        <source>A mask of dates with no first date was left out: {names}.</source>
        <translation>Eine Tagesmaske ohne Anfangsdatum wurde ausgelassen: {names}.</translation>
    </message>
    <message>
        <source>A model that had to be resampled has smaller cells here, but no more detail.</source>
        <translation>Ein Modell, das umgerechnet werden musste, hat hier kleinere Zellen, aber nicht mehr Einzelheiten.</translation>
    </message>
    <message>
        <source>A name cannot be empty.</source>
        <translation>Ein Name darf nicht leer sein.</translation>
    </message>
    <message>
        <source>A name is one line of at most {count} characters.</source>
        <translation>Ein Name ist eine Zeile von höchstens {count} Zeichen.</translation>
    </message>
    <message>
        <source>A note is one line of at most {count} characters.</source>
        <translation>Eine Anmerkung ist eine Zeile von höchstens {count} Zeichen.</translation>
    </message>
    <message>
        <source>A path needs at least two sections.</source>
        <translation>Ein Fahrweg braucht mindestens zwei Abschnitte.</translation>
    </message>
    <message>
        <source>A pilot or banker must work between two different stations.</source>
        <translation>Eine Vorspann- oder Schiebelok muss zwischen zwei verschiedenen Stationen fahren.</translation>
    </message>
    <message>
        <source>A pilot or banker was dropped, or works between other stations: {trains}.</source>
        <translation>Eine Vorspann- oder Schiebelok entfällt oder fährt zwischen anderen Stationen: {trains}.</translation>
    </message>
    <message>
        <source>A pilot or banker whose stations {line} lacks was dropped: {names}.</source>
        <translation>Eine Vorspann- oder Schiebelok, deren Stationen {line} nicht hat, entfällt: {names}.</translation>
    </message>
    <message>
        <source>A pilot or banker&apos;s station is not on the line.</source>
        <translation>Eine Station einer Vorspann- oder Schiebelok liegt nicht an der Strecke.</translation>
    </message>
    <message>
        <source>A place to pass through</source>
        <translation>Ein zu durchfahrender Ort</translation>
    </message>
    <message>
        <source>A point needs a position, a label, and front, middle or rear.</source>
        <translation>Ein Punkt braucht eine Position, einen Namen und front, middle oder rear.</translation>
    </message>
    <message>
        <source>A position</source>
        <translation>Eine Position</translation>
    </message>
    <message>
        <source>A price</source>
        <translation>Ein Preis</translation>
    </message>
    <message>
        <source>A project has one operator, so these were left out: {names}.</source>
        <translation>Ein Projekt hat nur einen Betreiber, daher wurden diese ausgelassen: {names}.</translation>
    </message>
    <message>
        <source>A project needs at least one line and one train category.</source>
        <translation>Ein Projekt braucht mindestens eine Strecke und eine Zuggattung.</translation>
    </message>
    <message>
        <source>A radius</source>
        <translation>Ein Radius</translation>
    </message>
    <message>
        <source>A radius cannot be zero.</source>
        <translation>Ein Radius darf nicht null sein.</translation>
    </message>
    <message>
        <source>A radius of {radius} is less than the smallest allowed, {least}.</source>
        <translation>Ein Radius von {radius} unterschreitet den kleinsten zulässigen von {least}.</translation>
    </message>
    <message>
        <source>A radius of {radius} is too small for the curve formula {factor:g}/(R − {offset:g}), which needs more than {least}.</source>
        <translation>Ein Radius von {radius} ist zu klein für die Bogenformel {factor:g}/(R − {offset:g}), die mehr als {least} verlangt.</translation>
    </message>
    <message>
        <source>A railML file holds the whole network. Leave out --line and --what.</source>
        <translation>Eine railML-Datei enthält das ganze Netz. Lassen Sie --line und --what weg.</translation>
    </message>
    <message>
        <source>A recorded run is a GPX track or a table.</source>
        <translation>Eine Messfahrt ist ein GPX-Track oder eine Tabelle.</translation>
    </message>
    <message>
        <source>A remark needs from 1 to {count} characters.</source>
        <translation>Eine Bemerkung braucht 1 bis {count} Zeichen.</translation>
    </message>
    <message>
        <source>A resistance</source>
        <translation>Ein Widerstand</translation>
    </message>
    <message>
        <source>A resistance in forces is that of one vehicle, not of any load.</source>
        <translation>Ein Widerstand in Kräften gilt für ein Fahrzeug, nicht für eine beliebige Last.</translation>
    </message>
    <message>
        <source>A resistance is needed at two speeds or more.</source>
        <translation>Der Widerstand wird bei mindestens zwei Geschwindigkeiten gebraucht.</translation>
    </message>
    <message>
        <source>A route can be led through at most {count} places.</source>
        <translation>Eine Trasse kann durch höchstens {count} Orte geführt werden.</translation>
    </message>
    <message>
        <source>A route needs at least two points.</source>
        <translation>Eine Trasse braucht mindestens zwei Punkte.</translation>
    </message>
    <message>
        <source>A row cannot both rise and fall.</source>
        <translation>Eine Zeile kann nicht zugleich steigen und fallen.</translation>
    </message>
    <message>
        <source>A second track is not priced: double track is costed as single.</source>
        <translation>Ein zweites Gleis ist nicht bepreist: Zweigleisige Abschnitte sind wie eingleisige gerechnet.</translation>
    </message>
    <message>
        <source>A side slope</source>
        <translation>Eine Böschungsneigung</translation>
    </message>
    <message>
        <source>A single value was expected here.</source>
        <translation>Hier wurde ein einzelner Wert erwartet.</translation>
    </message>
    <message>
        <source>A speed</source>
        <translation>Eine Geschwindigkeit</translation>
    </message>
    <message>
        <source>A speed and an effort are needed.</source>
        <translation>Nötig sind eine Geschwindigkeit und eine Zugkraft.</translation>
    </message>
    <message>
        <source>A speed for both directions was taken to hold from its place on in the order of the stations. FPLedit prints it at the same place for return trains: check their limits.</source>
        <translation>Eine Geschwindigkeit für beide Richtungen gilt hier ab ihrer Stelle in der Reihenfolge der Stationen. FPLedit druckt sie für Gegenzüge an derselben Stelle: Prüfen Sie deren Beschränkungen.</translation>
    </message>
    <message>
        <source>A speed holds from its row on; a lower one is white on black. A higher one may be taken up once the whole train has passed that place. The gradient is the steepest over {length} up to the next row.</source>
        <translation>Eine Geschwindigkeit gilt von ihrer Zeile an; eine niedrigere steht weiß auf schwarz. Eine höhere darf erst gefahren werden, wenn der ganze Zug die Stelle passiert hat. Die Neigung ist die stärkste auf {length} bis zur nächsten Zeile.</translation>
    </message>
    <message>
        <source>A speed limit</source>
        <translation>Eine zulässige Geschwindigkeit</translation>
    </message>
    <message>
        <source>A spreadsheet may have made this figure of 1:{run}.</source>
        <translation>Vielleicht hat eine Tabellenkalkulation diese Zahl aus 1:{run} gemacht.</translation>
    </message>
    <message>
        <source>A station counts the trains that stop or start there. Late trains make up time on the way, so its figure may be lower than that of the trains at their destinations.</source>
        <translation>Für eine Station zählen die Züge, die dort halten oder beginnen. Verspätete Züge holen unterwegs auf; ihr Wert kann daher unter dem der Züge am Ziel liegen.</translation>
    </message>
    <message>
        <source>A stretch must end after it begins.</source>
        <translation>Das Ende eines Abschnitts muss hinter seinem Anfang liegen.</translation>
    </message>
    <message>
        <source>A strip lasts from setting the train&apos;s route until its release. {sign} marks a conflict, or a track that does not suit the train.</source>
        <translation>Ein Balken reicht vom Einstellen der Fahrstraße bis zu ihrer Auflösung. {sign} bezeichnet einen Konflikt oder ein ungeeignetes Gleis.</translation>
    </message>
    <message>
        <source>A supplement</source>
        <translation>Ein Zeitzuschlag</translation>
    </message>
    <message>
        <source>A table of effort needs the train&apos;s mass too, in a column “mass_t”.</source>
        <translation>Eine Zugkrafttabelle braucht auch die Masse des Zuges, in einer Spalte „mass_t“.</translation>
    </message>
    <message>
        <source>A terrain needs at least 2 × 2 heights.</source>
        <translation>Ein Geländemodell braucht mindestens 2 × 2 Höhen.</translation>
    </message>
    <message>
        <source>A text has at most {count} characters.</source>
        <translation>Ein Text hat höchstens {count} Zeichen.</translation>
    </message>
    <message>
        <source>A third point straightens a skewed scan. Press Enter to finish.</source>
        <translation>Ein dritter Punkt richtet einen schiefen Scan gerade. Beenden Sie mit der Eingabetaste.</translation>
    </message>
    <message>
        <source>A time</source>
        <translation>Eine Zeit</translation>
    </message>
    <message>
        <source>A time earlier than the one before it was taken as the next day&apos;s: {names}.</source>
        <translation>Eine Zeit, die vor der vorigen liegt, wurde dem nächsten Tag zugerechnet: {names}.</translation>
    </message>
    <message>
        <source>A time that is up to {seconds} s too short is only a warning.</source>
        <translation>Eine um bis zu {seconds} s zu kurze Zeit gilt nur als Warnung.</translation>
    </message>
    <message>
        <source>A time zone is written like Europe/Berlin.</source>
        <translation>Eine Zeitzone schreibt man wie Europe/Berlin.</translation>
    </message>
    <message>
        <source>A timetable that is proved to add the least journey time.</source>
        <translation>Ein Fahrplan mit nachweislich geringster Reisezeitverlängerung.</translation>
    </message>
    <message>
        <source>A timetable that is proved to need the fewest units.</source>
        <translation>Ein Fahrplan mit nachweislich den wenigsten Einheiten.</translation>
    </message>
    <message>
        <source>A track in brackets is not booked; it is the first that is free.</source>
        <translation>Ein Gleis in Klammern ist nicht festgelegt; es ist das erste freie.</translation>
    </message>
    <message>
        <source>A track needs at least two stops, the first at position 0.</source>
        <translation>Eine Strecke braucht mindestens zwei Halte, den ersten bei Position 0.</translation>
    </message>
    <message>
        <source>A track&apos;s length</source>
        <translation>Die Länge eines Gleises</translation>
    </message>
    <message>
        <source>A train calls at two stations or more, and at each only once.</source>
        <translation>Ein Zug berührt mindestens zwei Stationen, und jede nur einmal.</translation>
    </message>
    <message>
        <source>A train cannot end where it begins.</source>
        <translation>Ein Zug kann nicht dort enden, wo er beginnt.</translation>
    </message>
    <message>
        <source>A train has no arrival where it begins, and no departure where it ends.</source>
        <translation>Ein Zug hat keine Ankunft, wo er beginnt, und keine Abfahrt, wo er endet.</translation>
    </message>
    <message>
        <source>A train holds a section from {before} before it reaches the distant signal, which stands {distance} ahead, until {after} after its tail has left.</source>
        <translation>Ein Zug sperrt einen Abschnitt ab {before} vor dem Erreichen des Vorsignals, das {distance} davor steht, bis {after} nach dem Räumen.</translation>
    </message>
    <message>
        <source>A train keeps what its first row says here.</source>
        <translation>Hier gilt für einen Zug die Angabe seiner ersten Zeile.</translation>
    </message>
    <message>
        <source>A train must run on at least one day.</source>
        <translation>Ein Zug muss an mindestens einem Tag verkehren.</translation>
    </message>
    <message>
        <source>A train must stop to have an arrival or to change its load.</source>
        <translation>Ein Zug muss halten, um eine Ankunft zu haben oder seine Last zu ändern.</translation>
    </message>
    <message>
        <source>A train needs one pinned time for the others to follow from.</source>
        <translation>Ein Zug braucht eine feste Zeit, aus der die übrigen folgen.</translation>
    </message>
    <message>
        <source>A train needs two calls or more, in rows that follow each other.</source>
        <translation>Ein Zug braucht mindestens zwei Stationen, in aufeinanderfolgenden Zeilen.</translation>
    </message>
    <message>
        <source>A train refers to something that is not in the project.</source>
        <translation>Ein Zug verweist auf etwas, das nicht im Projekt ist.</translation>
    </message>
    <message>
        <source>A train stops where it begins and where it ends.</source>
        <translation>Ein Zug hält, wo er beginnt und wo er endet.</translation>
    </message>
    <message>
        <source>A train that another forms starts late by its own delay, or its stock&apos;s if more.</source>
        <translation>Ein Zug, der aus einem anderen gebildet wird, fährt mit seiner eigenen Verspätung ab oder, wenn sie größer ist, mit der seiner Fahrzeuge.</translation>
    </message>
    <message>
        <source>A train that is held where it was to pass loses the time to stop and start, but no more than its wait again. In a station it is taken to stand clear of the line.</source>
        <translation>Ein Zug, der statt einer Durchfahrt warten muss, verliert die Zeit zum Bremsen und Anfahren, höchstens aber noch einmal seine Wartezeit. Im Bahnhof gilt die Strecke hinter ihm als geräumt.</translation>
    </message>
    <message>
        <source>A train that is not driven economically is costed on its shortest run.</source>
        <translation>Für einen Zug, der nicht energiesparend fährt, gilt der Verbrauch seiner kürzesten Fahrt.</translation>
    </message>
    <message>
        <source>A train that passes has no arrival or departure here.</source>
        <translation>Ein durchfahrender Zug hat hier keine Ankunft oder Abfahrt.</translation>
    </message>
    <message>
        <source>A train that passes has only one time.</source>
        <translation>Ein durchfahrender Zug hat nur eine Zeit.</translation>
    </message>
    <message>
        <source>A train&apos;s first pinned time lies between 00:00 and 23:59.</source>
        <translation>Die erste feste Zeit eines Zuges liegt zwischen 00:00 und 23:59.</translation>
    </message>
    <message>
        <source>A transition</source>
        <translation>Ein Übergangsbogen</translation>
    </message>
    <message>
        <source>A trip needs a time at its first and its last stop.</source>
        <translation>Eine Fahrt braucht am ersten und am letzten Halt eine Zeit.</translation>
    </message>
    <message>
        <source>A turnround with no next train was left out.</source>
        <translation>Eine Wendezeit ohne Folgezug wurde ausgelassen.</translation>
    </message>
    <message>
        <source>A variant is not joined to other lines: through trains begin and end on it, and it has no conflicts with trains that only cross at a junction.</source>
        <translation>Eine Variante ist mit keiner anderen Strecke verbunden: Durchgehende Züge beginnen und enden auf ihr, und sie hat keine Konflikte mit Zügen, die nur in einem Knoten kreuzen.</translation>
    </message>
    <message>
        <source>A vertical radius of {radius} is less than the smallest allowed, {least}.</source>
        <translation>Ein Ausrundungsradius von {radius} unterschreitet den kleinsten zulässigen, {least}.</translation>
    </message>
    <message>
        <source>A web address is written like https://example.org.</source>
        <translation>Eine Webadresse schreibt man wie https://example.org.</translation>
    </message>
    <message>
        <source>A week</source>
        <translation>Eine Woche</translation>
    </message>
    <message>
        <source>A worksheet needs a train with a locomotive.</source>
        <translation>Ein Rechenblatt braucht einen Zug mit Lokomotive.</translation>
    </message>
    <message>
        <source>About Zuglauf</source>
        <translation>Über Zuglauf</translation>
    </message>
    <message>
        <source>Accept problem</source>
        <translation>Problem akzeptieren</translation>
    </message>
    <message>
        <source>Accepted</source>
        <translation>Akzeptiert</translation>
    </message>
    <message>
        <source>Accepted: {problem}</source>
        <translation>Akzeptiert: {problem}</translation>
    </message>
    <message>
        <source>Accept…</source>
        <translation>Akzeptieren…</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>Add a connection</source>
        <translation>Anschluss hinzufügen</translation>
    </message>
    <message>
        <source>Add a fixed minute</source>
        <translation>Feste Minute hinzufügen</translation>
    </message>
    <message>
        <source>Add a pilot or banker</source>
        <translation>Vorspann- oder Schiebelok hinzufügen</translation>
    </message>
    <message>
        <source>Add a turnround</source>
        <translation>Wende hinzufügen</translation>
    </message>
    <message>
        <source>Add as variants</source>
        <translation>Als Varianten übernehmen</translation>
    </message>
    <message>
        <source>Add category</source>
        <translation>Zuggattung hinzufügen</translation>
    </message>
    <message>
        <source>Add gradient point</source>
        <translation>Neigungswechsel hinzufügen</translation>
    </message>
    <message>
        <source>Add here</source>
        <translation>Hier hinzufügen</translation>
    </message>
    <message>
        <source>Add map image</source>
        <translation>Kartenbild hinzufügen</translation>
    </message>
    <message>
        <source>Add map image…</source>
        <translation>Kartenbild hinzufügen…</translation>
    </message>
    <message>
        <source>Add return working</source>
        <translation>Rückleistung hinzufügen</translation>
    </message>
    <message>
        <source>Add station</source>
        <translation>Station hinzufügen</translation>
    </message>
    <message>
        <source>Add stops</source>
        <translation>Halte hinzufügen</translation>
    </message>
    <message>
        <source>Add terrain</source>
        <translation>Geländemodell hinzufügen</translation>
    </message>
    <message>
        <source>Add terrain…</source>
        <translation>Geländemodell hinzufügen…</translation>
    </message>
    <message>
        <source>Add the selected trains</source>
        <translation>Ausgewählte Züge hinzufügen</translation>
    </message>
    <message>
        <source>Add to this project</source>
        <translation>In dieses Projekt aufnehmen</translation>
    </message>
    <message>
        <source>Add train</source>
        <translation>Zug hinzufügen</translation>
    </message>
    <message>
        <source>Add wagons</source>
        <translation>Wagen beistellen</translation>
    </message>
    <message>
        <source>Add waymark</source>
        <translation>Wegmarke hinzufügen</translation>
    </message>
    <message>
        <source>Add: {what}</source>
        <translation>Hinzufügen: {what}</translation>
    </message>
    <message>
        <source>Added journey time, of all trains together: {time} min.</source>
        <translation>Reisezeitverlängerung aller Züge zusammen: {time} min.</translation>
    </message>
    <message>
        <source>Added to its running time from the station before.</source>
        <translation>Kommt zu seiner Fahrzeit ab der vorigen Station hinzu.</translation>
    </message>
    <message>
        <source>Added to the shortest running time.</source>
        <translation>Wird der kürzesten Fahrzeit zugeschlagen.</translation>
    </message>
    <message>
        <source>Adds a train like {train} on the free slot that arrives earliest.</source>
        <translation>Legt einen Zug wie {train} auf der freien Fahrplantrasse mit der frühesten Ankunft ein.</translation>
    </message>
    <message>
        <source>Adds as many trains like {train} as can leave in this time.</source>
        <translation>Legt so viele Züge wie {train} ein, wie in dieser Zeit abfahren können.</translation>
    </message>
    <message>
        <source>Adhesion</source>
        <translation>Haftwert</translation>
    </message>
    <message>
        <source>Adhesion limit</source>
        <translation>Reibungsgrenze</translation>
    </message>
    <message>
        <source>Adhesive mass</source>
        <translation>Reibungsmasse</translation>
    </message>
    <message>
        <source>Agency</source>
        <translation>Unternehmen</translation>
    </message>
    <message>
        <source>Agency, for GTFS</source>
        <translation>Verkehrsunternehmen, für GTFS</translation>
    </message>
    <message>
        <source>Ahead</source>
        <translation>Abgehend</translation>
    </message>
    <message>
        <source>Aim</source>
        <translation>Ziel</translation>
    </message>
    <message>
        <source>Aim, buffer, time limit</source>
        <translation>Ziel, Pufferzeit, Rechenzeit</translation>
    </message>
    <message>
        <source>Air factor</source>
        <translation>Tunnelfaktor</translation>
    </message>
    <message>
        <source>Alignment</source>
        <translation>Achse</translation>
    </message>
    <message>
        <source>All categories</source>
        <translation>Alle Gattungen</translation>
    </message>
    <message>
        <source>All days</source>
        <translation>Alle Tage</translation>
    </message>
    <message>
        <source>All days are alike, and one was run.</source>
        <translation>Alle Tage sind gleich; gerechnet ist einer davon.</translation>
    </message>
    <message>
        <source>All diagrams together use: {figures}.</source>
        <translation>Alle Umläufe zusammen verbrauchen: {figures}.</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Alle Dateien</translation>
    </message>
    <message>
        <source>All heights are 0, so the file may have none.</source>
        <translation>Alle Höhen sind 0; die Datei enthält womöglich keine.</translation>
    </message>
    <message>
        <source>All its sheets are hidden. Show the one that is to be read.</source>
        <translation>Alle Blätter sind ausgeblendet. Blenden Sie das Blatt ein, das gelesen werden soll.</translation>
    </message>
    <message>
        <source>All lines of the network</source>
        <translation>Alle Strecken des Netzes</translation>
    </message>
    <message>
        <source>All loads are for {wagons}.</source>
        <translation>Alle Lasten gelten für {wagons}.</translation>
    </message>
    <message>
        <source>All locomotives</source>
        <translation>Alle Lokomotiven</translation>
    </message>
    <message>
        <source>All of them</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>All other trains</source>
        <translation>Alle anderen Züge</translation>
    </message>
    <message>
        <source>All recorded legs</source>
        <translation>Alle erfassten Abschnitte</translation>
    </message>
    <message>
        <source>All sheets</source>
        <translation>Alle Blätter</translation>
    </message>
    <message>
        <source>All stations</source>
        <translation>Alle Stationen</translation>
    </message>
    <message>
        <source>All that have a conflict</source>
        <translation>Alle mit einem Konflikt</translation>
    </message>
    <message>
        <source>All that lies in this stretch goes with it. The rest closes up.</source>
        <translation>Alles in diesem Stück entfällt mit ihm. Der Rest rückt nach.</translation>
    </message>
    <message>
        <source>All tracks</source>
        <translation>Alle Gleise</translation>
    </message>
    <message>
        <source>All trains</source>
        <translation>Alle Züge</translation>
    </message>
    <message>
        <source>Allow.</source>
        <translation>Zuschlag</translation>
    </message>
    <message>
        <source>Allowance</source>
        <translation>Zuschlag</translation>
    </message>
    <message>
        <source>Allowances</source>
        <translation>Zuschläge</translation>
    </message>
    <message>
        <source>Allowances of the line</source>
        <translation>Zuschläge der Strecke</translation>
    </message>
    <message>
        <source>Along {length} the hillside is too steep for the side slopes. Walls are assumed there, and are not priced.</source>
        <translation>Auf {length} ist der Hang zu steil für die Böschungen. Dort sind Stützmauern angenommen, ohne Kosten.</translation>
    </message>
    <message>
        <source>Also formed by</source>
        <translation>Außerdem aus</translation>
    </message>
    <message>
        <source>Also forms</source>
        <translation>Außerdem auf</translation>
    </message>
    <message>
        <source>Also on</source>
        <translation>Auch am</translation>
    </message>
    <message>
        <source>Alternative runs of a train became trains of their own: {names}.</source>
        <translation>Abweichende Läufe eines Zuges wurden zu eigenen Zügen: {names}.</translation>
    </message>
    <message>
        <source>An SRTM tile is placed by its name, which is like N46E009.hgt.</source>
        <translation>Die Lage einer SRTM-Kachel folgt aus ihrem Namen, etwa N46E009.hgt.</translation>
    </message>
    <message>
        <source>An allowance</source>
        <translation>Ein Zuschlag</translation>
    </message>
    <message>
        <source>An allowance names a station that the train does not come to.</source>
        <translation>Ein Zuschlag nennt eine Station, die der Zug nicht berührt.</translation>
    </message>
    <message>
        <source>An earlier column already gives this.</source>
        <translation>Diese Angabe steht schon in einer früheren Spalte.</translation>
    </message>
    <message>
        <source>An earlier row of this train gives another value.</source>
        <translation>Eine frühere Zeile dieses Zuges nennt einen anderen Wert.</translation>
    </message>
    <message>
        <source>An earlier row of this train says something else here.</source>
        <translation>Eine frühere Zeile dieses Zuges sagt hier etwas anderes.</translation>
    </message>
    <message>
        <source>An efficiency</source>
        <translation>Ein Wirkungsgrad</translation>
    </message>
    <message>
        <source>An efficiency of {share} from supply to rim is assumed for {vehicles}.</source>
        <translation>Für {vehicles} ist ein Wirkungsgrad von {share} vom Stromnetz bis zum Rad angenommen.</translation>
    </message>
    <message>
        <source>An efficiency of {share} from tank to rim is assumed for {vehicles}.</source>
        <translation>Für {vehicles} ist ein Wirkungsgrad von {share} vom Tank bis zum Rad angenommen.</translation>
    </message>
    <message>
        <source>An effort</source>
        <translation>Eine Zugkraft</translation>
    </message>
    <message>
        <source>An effort curve needs between 2 and 2000 points.</source>
        <translation>Eine Zugkraftkurve braucht 2 bis 2000 Punkte.</translation>
    </message>
    <message>
        <source>An interval in brackets holds for most trains, but not for all.</source>
        <translation>Ein Takt in Klammern gilt für die meisten Züge, aber nicht für alle.</translation>
    </message>
    <message>
        <source>And forms</source>
        <translation>Und auf</translation>
    </message>
    <message>
        <source>And its return</source>
        <translation>Mit Gegenrichtung</translation>
    </message>
    <message>
        <source>And {count} more.</source>
        <translation>Dazu {count} weitere.</translation>
    </message>
    <message>
        <source>Another shift or scale fits its stops better.</source>
        <translation>Ein anderer Beginn oder Wegfaktor passt besser zu den Halten.</translation>
    </message>
    <message>
        <source>Another station is called “{name}” too.</source>
        <translation>Eine andere Station heißt ebenfalls „{name}“.</translation>
    </message>
    <message>
        <source>Another station stands at the same place.</source>
        <translation>An derselben Stelle liegt schon eine andere Station.</translation>
    </message>
    <message>
        <source>Any track</source>
        <translation>Beliebig</translation>
    </message>
    <message>
        <source>Applies to</source>
        <translation>Gilt für</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Übernehmen</translation>
    </message>
    <message>
        <source>Arrival</source>
        <translation>Ankunft</translation>
    </message>
    <message>
        <source>Arrives as before.</source>
        <translation>Kommt an wie bisher.</translation>
    </message>
    <message>
        <source>Arrives late, min</source>
        <translation>Verspätung an, min</translation>
    </message>
    <message>
        <source>Arrives {minutes} min earlier.</source>
        <translation>Kommt {minutes} min früher an.</translation>
    </message>
    <message>
        <source>Arrives {minutes} min later.</source>
        <translation>Kommt {minutes} min später an.</translation>
    </message>
    <message>
        <source>As a line with its curves…</source>
        <translation>Als Strecke mit ihren Bögen…</translation>
    </message>
    <message>
        <source>As driven</source>
        <translation>Wie gefahren</translation>
    </message>
    <message>
        <source>As in FPLedit, 00:00 was taken as no time: {names}.</source>
        <translation>00:00 wurde wie in FPLedit als fehlende Zeit gelesen: {names}.</translation>
    </message>
    <message>
        <source>As in the catalogue</source>
        <translation>Wie im Katalog</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>Wie das System</translation>
    </message>
    <message>
        <source>Ask me next time</source>
        <translation>Nächstes Mal fragen</translation>
    </message>
    <message>
        <source>Assign {what}</source>
        <translation>{what} zuweisen</translation>
    </message>
    <message>
        <source>Assumptions</source>
        <translation>Annahmen</translation>
    </message>
    <message>
        <source>At</source>
        <translation>Bei</translation>
    </message>
    <message>
        <source>At a station</source>
        <translation>An einer Station</translation>
    </message>
    <message>
        <source>At least one line must lead to a track.</source>
        <translation>Mindestens eine Strecke muss zu einem Gleis führen.</translation>
    </message>
    <message>
        <source>At the rim, from its battery or its diesel.</source>
        <translation>Am Rad, aus dem Akku oder vom Dieselmotor.</translation>
    </message>
    <message>
        <source>At worst, min</source>
        <translation>Höchstens, min</translation>
    </message>
    <message>
        <source>Author</source>
        <translation>Bearbeiter</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>Auxiliaries</source>
        <translation>Hilfsbetriebe</translation>
    </message>
    <message>
        <source>Auxiliaries are counted in turnrounds of up to 3 h. In longer ones they are taken to be off.</source>
        <translation>Hilfsbetriebe zählen in Wenden bis 3 h. In längeren gelten sie als abgeschaltet.</translation>
    </message>
    <message>
        <source>Away from the routes, only a height every {length} is kept. Add the terrain&apos;s files again for the rest.</source>
        <translation>Abseits der Trassen ist nur alle {length} eine Höhe gespeichert. Fügen Sie für den Rest die Dateien des Geländemodells erneut hinzu.</translation>
    </message>
    <message>
        <source>Axle load</source>
        <translation>Achslast</translation>
    </message>
    <message>
        <source>Axle load from the rail (Diehl)</source>
        <translation>Achslast nach Oberbau (Diehl)</translation>
    </message>
    <message>
        <source>Axles</source>
        <translation>Achsen</translation>
    </message>
    <message>
        <source>Axles in 100 to be braked</source>
        <translation>Von 100 Wagenachsen zu bremsen</translation>
    </message>
    <message>
        <source>B = rate · grate</source>
        <translation>B = b · Rost</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Ankommend</translation>
    </message>
    <message>
        <source>Balance cuttings and embankments</source>
        <translation>Einschnitte und Dämme ausgleichen</translation>
    </message>
    <message>
        <source>Ballast modulus</source>
        <translation>Bettungsziffer</translation>
    </message>
    <message>
        <source>Bane NOR, least vertical radius</source>
        <translation>Bane NOR, kleinste Ausrundung</translation>
    </message>
    <message>
        <source>Bane NOR, usual vertical radius</source>
        <translation>Bane NOR, übliche Ausrundung</translation>
    </message>
    <message>
        <source>Banker</source>
        <translation>Schiebelok</translation>
    </message>
    <message>
        <source>Barbier, bogie coaches</source>
        <translation>Barbier, Drehgestellwagen</translation>
    </message>
    <message>
        <source>Barbier, locomotive</source>
        <translation>Barbier, Lokomotive</translation>
    </message>
    <message>
        <source>Base speed</source>
        <translation>Grundgeschw.</translation>
    </message>
    <message>
        <source>Base speeds</source>
        <translation>Grundgeschwindigkeiten</translation>
    </message>
    <message>
        <source>Batteries</source>
        <translation>Akkus</translation>
    </message>
    <message>
        <source>Battery</source>
        <translation>Akku</translation>
    </message>
    <message>
        <source>Battery capacity</source>
        <translation>Akkukapazität</translation>
    </message>
    <message>
        <source>Battery reserve</source>
        <translation>Akkureserve</translation>
    </message>
    <message>
        <source>Begins at</source>
        <translation>Beginnt um</translation>
    </message>
    <message>
        <source>Begins beyond the origin</source>
        <translation>Beginn hinter dem Startbahnhof</translation>
    </message>
    <message>
        <source>Below the least of {least}: {count} of {total}.</source>
        <translation>Unter der Mindestpufferzeit von {least}: {count} von {total}.</translation>
    </message>
    <message>
        <source>Beyond the printed ratios, effort falls with this power of the speed.</source>
        <translation>Jenseits der gedruckten Verhältniszahlen fällt die Zugkraft mit dieser Potenz der Geschwindigkeit.</translation>
    </message>
    <message>
        <source>Beyond {station} the line is now {line}.</source>
        <translation>Hinter {station} heißt die Strecke jetzt {line}.</translation>
    </message>
    <message>
        <source>Bi-mode</source>
        <translation>Zweikraft</translation>
    </message>
    <message>
        <source>Block post</source>
        <translation>Blockstelle</translation>
    </message>
    <message>
        <source>Block posts</source>
        <translation>Blockstellen</translation>
    </message>
    <message>
        <source>Block posts placed: {count}.</source>
        <translation>Blockstellen gesetzt: {count}.</translation>
    </message>
    <message>
        <source>Block section</source>
        <translation>Blockabschnitt</translation>
    </message>
    <message>
        <source>Blocking times</source>
        <translation>Sperrzeiten</translation>
    </message>
    <message>
        <source>Blocks would be shorter than {length}.</source>
        <translation>Die Blockabschnitte wären kürzer als {length}.</translation>
    </message>
    <message>
        <source>Boiler pressure</source>
        <translation>Kesseldruck</translation>
    </message>
    <message>
        <source>Bold: at the adhesion limit. Italic: estimated effort.</source>
        <translation>Fett: an der Reibungsgrenze. Kursiv: Zugkraft geschätzt.</translation>
    </message>
    <message>
        <source>Book track</source>
        <translation>Gleis festlegen</translation>
    </message>
    <message>
        <source>Book {train} on track {track}</source>
        <translation>{train} auf Gleis {track} legen</translation>
    </message>
    <message>
        <source>Book {train} on track {track} at {station}</source>
        <translation>{train} in {station} auf Gleis {track} legen</translation>
    </message>
    <message>
        <source>Booked</source>
        <translation>Planmäßig</translation>
    </message>
    <message>
        <source>Booked dwell</source>
        <translation>Aufenthalt (Plan)</translation>
    </message>
    <message>
        <source>Booked on this track.</source>
        <translation>Auf dieses Gleis festgelegt.</translation>
    </message>
    <message>
        <source>Booked times</source>
        <translation>Fahrzeiten</translation>
    </message>
    <message>
        <source>Both directions</source>
        <translation>Beide Richtungen</translation>
    </message>
    <message>
        <source>Bottleneck {section}</source>
        <translation>Engpass {section}</translation>
    </message>
    <message>
        <source>Brake by percentage</source>
        <translation>Nach Bremshundertsteln</translation>
    </message>
    <message>
        <source>Brake percentage</source>
        <translation>Bremshundertstel</translation>
    </message>
    <message>
        <source>Brake section</source>
        <translation>Bremsabschnitt</translation>
    </message>
    <message>
        <source>Brake section, outward</source>
        <translation>Bremsabschnitt, Hinfahrt</translation>
    </message>
    <message>
        <source>Brake section, return</source>
        <translation>Bremsabschnitt, Rückfahrt</translation>
    </message>
    <message>
        <source>Brake table</source>
        <translation>Bremstafel</translation>
    </message>
    <message>
        <source>Brakes</source>
        <translation>Bremsen</translation>
    </message>
    <message>
        <source>Brakes allow</source>
        <translation>Bremsen erlauben</translation>
    </message>
    <message>
        <source>Brakes count axles on {axles}, and weight on {weight}.</source>
        <translation>Die Bremshundertstel gelten auf {axles} für die Achsen, auf {weight} für das Gewicht.</translation>
    </message>
    <message>
        <source>Brakes on {line}</source>
        <translation>Bremsen: {line}</translation>
    </message>
    <message>
        <source>Braking</source>
        <translation>Verzögerung</translation>
    </message>
    <message>
        <source>Branch line</source>
        <translation>Nebenbahn</translation>
    </message>
    <message>
        <source>Breaks in the recording were bridged straight: {count}. The longest are at km {places}.</source>
        <translation>Unterbrechungen der Aufzeichnung wurden geradlinig überbrückt: {count}. Die längsten liegen bei km {places}.</translation>
    </message>
    <message>
        <source>Bridge</source>
        <translation>Brücke</translation>
    </message>
    <message>
        <source>Bridge from</source>
        <translation>Brücke ab</translation>
    </message>
    <message>
        <source>Bridges</source>
        <translation>Brücken</translation>
    </message>
    <message>
        <source>Bring back into line</source>
        <translation>Wieder an den Takt angleichen</translation>
    </message>
    <message>
        <source>Buffer</source>
        <translation>Pufferzeit</translation>
    </message>
    <message>
        <source>Buffer after</source>
        <translation>Puffer danach</translation>
    </message>
    <message>
        <source>Buffer before</source>
        <translation>Puffer davor</translation>
    </message>
    <message>
        <source>Buffer times</source>
        <translation>Pufferzeiten</translation>
    </message>
    <message>
        <source>Buffer: {buffer}</source>
        <translation>Pufferzeit: {buffer}</translation>
    </message>
    <message>
        <source>Building {names} anew is estimated at {cost}.</source>
        <translation>Ein Neubau von {names} wird auf {cost} geschätzt.</translation>
    </message>
    <message>
        <source>Busiest day</source>
        <translation>Stärkster Tag</translation>
    </message>
    <message>
        <source>Busiest section</source>
        <translation>Höchstbelasteter Abschnitt</translation>
    </message>
    <message>
        <source>By gauge</source>
        <translation>Nach Spurweite</translation>
    </message>
    <message>
        <source>By its chainage it runs in the other direction. Choose a train that does, or head the column “distance” if it counts the distance run.</source>
        <translation>Nach der Kilometrierung führt die Fahrt in die Gegenrichtung. Wählen Sie einen Zug dieser Richtung, oder nennen Sie die Spalte „Weg“, wenn sie den gefahrenen Weg zählt.</translation>
    </message>
    <message>
        <source>By its coordinates it comes to none of this train&apos;s stations.</source>
        <translation>Nach den Koordinaten berührt die Fahrt keine Station dieses Zuges.</translation>
    </message>
    <message>
        <source>By its coordinates it runs in the other direction. Choose a train that does.</source>
        <translation>Nach den Koordinaten führt die Fahrt in die Gegenrichtung. Wählen Sie einen Zug dieser Richtung.</translation>
    </message>
    <message>
        <source>By station</source>
        <translation>Nach Stationen</translation>
    </message>
    <message>
        <source>By time</source>
        <translation>Nach Zeit</translation>
    </message>
    <message>
        <source>Calculating…</source>
        <translation>Wird berechnet…</translation>
    </message>
    <message>
        <source>Calculation section</source>
        <translation>Rechnungsabschnitt</translation>
    </message>
    <message>
        <source>Calculation sections</source>
        <translation>Rechnungsabschnitte</translation>
    </message>
    <message>
        <source>Calendar</source>
        <translation>Kalender</translation>
    </message>
    <message>
        <source>Calendars</source>
        <translation>Kalender</translation>
    </message>
    <message>
        <source>Calendars…</source>
        <translation>Kalender…</translation>
    </message>
    <message>
        <source>Calibrate the scan</source>
        <translation>Scan einpassen</translation>
    </message>
    <message>
        <source>Call here</source>
        <translation>Hier halten</translation>
    </message>
    <message>
        <source>Calls at places that are not on the line were left out: {names}.</source>
        <translation>Orte, die nicht an der Strecke liegen, wurden ausgelassen: {names}.</translation>
    </message>
    <message>
        <source>Calls at stations that are no longer on their way were dropped: {trains}.</source>
        <translation>Halte an Stationen, die nicht mehr am Laufweg liegen, sind entfallen: {trains}.</translation>
    </message>
    <message>
        <source>Calls that follow each other at one station became one: {names}.</source>
        <translation>Aufeinanderfolgende Halte an derselben Station wurden zu einem: {names}.</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Cancelled. Change an entry to try again.</source>
        <translation>Abgebrochen. Ändern Sie eine Eingabe, um es erneut zu versuchen.</translation>
    </message>
    <message>
        <source>Cant</source>
        <translation>Überhöhung</translation>
    </message>
    <message>
        <source>Cant and its design speeds were left out.</source>
        <translation>Überhöhungen und ihre Entwurfsgeschwindigkeiten wurden ausgelassen.</translation>
    </message>
    <message>
        <source>Cant deficiency</source>
        <translation>Fehlbetrag</translation>
    </message>
    <message>
        <source>Cant formula</source>
        <translation>Nach Überhöhung</translation>
    </message>
    <message>
        <source>Capacity and buffer times</source>
        <translation>Kapazität und Pufferzeiten</translation>
    </message>
    <message>
        <source>Capacity used</source>
        <translation>Belegung</translation>
    </message>
    <message>
        <source>Capacity used in the peak hour</source>
        <translation>Belegung in der Spitzenstunde</translation>
    </message>
    <message>
        <source>Capacity used is the time that the trains would take if they followed one another as closely as the signals allow, in the same order. At 100 % nothing is left to absorb a delay. Each section is taken on its busiest day, and double track in its busier direction.</source>
        <translation>Die Belegung ist die Zeit, die die Züge bräuchten, wenn sie einander in gleicher Reihenfolge so dicht folgten, wie die Signale erlauben. Bei 100 % bleibt nichts, um Verspätungen abzubauen. Für jeden Abschnitt gilt sein stärkster Tag, bei zwei Gleisen die stärkere Richtung.</translation>
    </message>
    <message>
        <source>Capacity used there</source>
        <translation>Belegung dort</translation>
    </message>
    <message>
        <source>Category</source>
        <translation>Zuggattung</translation>
    </message>
    <message>
        <source>Category: {name}</source>
        <translation>Gattung: {name}</translation>
    </message>
    <message>
        <source>Cause</source>
        <translation>Ursache</translation>
    </message>
    <message>
        <source>Cell size</source>
        <translation>Rasterweite</translation>
    </message>
    <message>
        <source>Cells</source>
        <translation>Zellen</translation>
    </message>
    <message>
        <source>Chainage</source>
        <translation>Lage</translation>
    </message>
    <message>
        <source>Chainage and variants</source>
        <translation>Kilometrierung und Varianten</translation>
    </message>
    <message>
        <source>Chainage at start</source>
        <translation>Anfangskilometer</translation>
    </message>
    <message>
        <source>Chainage descends</source>
        <translation>Fallende Kilometrierung</translation>
    </message>
    <message>
        <source>Chains</source>
        <translation>Chains</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Änderung</translation>
    </message>
    <message>
        <source>Change block limit</source>
        <translation>Zulässige Geschwindigkeit ändern</translation>
    </message>
    <message>
        <source>Change calendars</source>
        <translation>Kalender ändern</translation>
    </message>
    <message>
        <source>Change category</source>
        <translation>Zuggattung ändern</translation>
    </message>
    <message>
        <source>Change connection</source>
        <translation>Anschluss ändern</translation>
    </message>
    <message>
        <source>Change gradient</source>
        <translation>Neigung ändern</translation>
    </message>
    <message>
        <source>Change intersection point</source>
        <translation>Tangentenschnittpunkt ändern</translation>
    </message>
    <message>
        <source>Change junction</source>
        <translation>Knoten ändern</translation>
    </message>
    <message>
        <source>Change line</source>
        <translation>Strecke ändern</translation>
    </message>
    <message>
        <source>Change prices</source>
        <translation>Preise ändern</translation>
    </message>
    <message>
        <source>Change project</source>
        <translation>Projekt ändern</translation>
    </message>
    <message>
        <source>Change radius</source>
        <translation>Radius ändern</translation>
    </message>
    <message>
        <source>Change remark…</source>
        <translation>Bemerkung ändern…</translation>
    </message>
    <message>
        <source>Change service</source>
        <translation>Takt ändern</translation>
    </message>
    <message>
        <source>Change sheet settings</source>
        <translation>Blatteinstellungen ändern</translation>
    </message>
    <message>
        <source>Change station</source>
        <translation>Station ändern</translation>
    </message>
    <message>
        <source>Change stops</source>
        <translation>Halte ändern</translation>
    </message>
    <message>
        <source>Change supplement</source>
        <translation>Zeitzuschlag ändern</translation>
    </message>
    <message>
        <source>Change the assumed delays</source>
        <translation>Angenommene Verspätungen ändern</translation>
    </message>
    <message>
        <source>Change the planner&apos;s wishes</source>
        <translation>Planungswünsche ändern</translation>
    </message>
    <message>
        <source>Change the roster&apos;s rules</source>
        <translation>Regeln des Umlaufplans ändern</translation>
    </message>
    <message>
        <source>Change timetable</source>
        <translation>Fahrplan ändern</translation>
    </message>
    <message>
        <source>Change train</source>
        <translation>Zug ändern</translation>
    </message>
    <message>
        <source>Change vertical curve</source>
        <translation>Ausrundung ändern</translation>
    </message>
    <message>
        <source>Change waymark</source>
        <translation>Wegmarke ändern</translation>
    </message>
    <message>
        <source>Change: {what}</source>
        <translation>Ändern: {what}</translation>
    </message>
    <message>
        <source>Changed alone, and now unlike their service: {trains}.</source>
        <translation>Einzeln geändert und nun vom Takt abweichend: {trains}.</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>Änderungen</translation>
    </message>
    <message>
        <source>Changes the service that train {train} is of.</source>
        <translation>Ändert den Takt, zu dem Zug {train} gehört.</translation>
    </message>
    <message>
        <source>Charge at end</source>
        <translation>Ladestand am Ende</translation>
    </message>
    <message>
        <source>Charge at start</source>
        <translation>Ladestand am Anfang</translation>
    </message>
    <message>
        <source>Charge at {station} with {power}</source>
        <translation>In {station} mit {power} laden</translation>
    </message>
    <message>
        <source>Charge, and reserve</source>
        <translation>Ladestand und Reserve</translation>
    </message>
    <message>
        <source>Charger</source>
        <translation>Ladestation</translation>
    </message>
    <message>
        <source>Charging at rest</source>
        <translation>Laden im Stand</translation>
    </message>
    <message>
        <source>Charging efficiency</source>
        <translation>Wirkungsgrad beim Laden</translation>
    </message>
    <message>
        <source>Charging power</source>
        <translation>Ladeleistung</translation>
    </message>
    <message>
        <source>Chief cause</source>
        <translation>Hauptursache</translation>
    </message>
    <message>
        <source>Choose Draw route, and click from point to point.</source>
        <translation>Wählen Sie „Trasse zeichnen“ und klicken Sie Punkt für Punkt.</translation>
    </message>
    <message>
        <source>Choose files…</source>
        <translation>Dateien wählen…</translation>
    </message>
    <message>
        <source>Choose the stations at its two ends.</source>
        <translation>Wählen Sie die Stationen an beiden Enden.</translation>
    </message>
    <message>
        <source>Choose two different stations.</source>
        <translation>Wählen Sie zwei verschiedene Stationen.</translation>
    </message>
    <message>
        <source>Choose variants</source>
        <translation>Varianten wählen</translation>
    </message>
    <message>
        <source>Clark, whole train</source>
        <translation>Clark, ganzer Zug</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>Bahnart</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Aufheben</translation>
    </message>
    <message>
        <source>Clear the delay</source>
        <translation>Verspätung aufheben</translation>
    </message>
    <message>
        <source>Clear the filter</source>
        <translation>Filter aufheben</translation>
    </message>
    <message>
        <source>Clear the selected conflicts together, or all of them</source>
        <translation>Die ausgewählten Konflikte gemeinsam lösen, oder alle</translation>
    </message>
    <message>
        <source>Click a point of the scan whose chainage and height you know. Two are needed.</source>
        <translation>Klicken Sie auf einen Punkt des Scans, dessen Kilometer und Höhe Sie kennen. Zwei sind nötig.</translation>
    </message>
    <message>
        <source>Click a problem to see its place.</source>
        <translation>Klicken Sie auf ein Problem, um seinen Ort zu sehen.</translation>
    </message>
    <message>
        <source>Click a station, and another with Shift.</source>
        <translation>Eine Station anklicken, eine zweite mit Umschalt.</translation>
    </message>
    <message>
        <source>Click along the ground, point after point; Enter finishes.</source>
        <translation>Klicken Sie Punkt für Punkt das Gelände entlang; die Eingabetaste beendet.</translation>
    </message>
    <message>
        <source>Click from point to point; Enter finishes. Begin at an end of the line to lead it on.</source>
        <translation>Punkt für Punkt klicken; die Eingabetaste beendet. An einem Streckenende beginnen, um sie weiterzuführen.</translation>
    </message>
    <message>
        <source>Click in the direction of its end.</source>
        <translation>Klicken Sie in die Richtung ihres Endes.</translation>
    </message>
    <message>
        <source>Click it in the plan.</source>
        <translation>Im Lageplan anklicken.</translation>
    </message>
    <message>
        <source>Click point after point; Enter finishes. Or type a place, length, gradient or height (1m 25ch L, 800m 1:80, h312) and Enter. Alt: no snapping.</source>
        <translation>Punkt für Punkt klicken; die Eingabetaste beendet. Oder Ort, Länge, Neigung oder Höhe tippen (km 1,2, 800m 1:80, h312) und Eingabetaste. Alt: ohne Einrasten.</translation>
    </message>
    <message>
        <source>Click to add a gradient point, and drag it into place.</source>
        <translation>Klicken Sie für einen neuen Neigungswechsel, und ziehen Sie ihn an seinen Platz.</translation>
    </message>
    <message>
        <source>Click to add a station, then type its name.</source>
        <translation>Klicken Sie für eine neue Station, und geben Sie ihren Namen ein.</translation>
    </message>
    <message>
        <source>Click two stations on the map, or choose them by name.</source>
        <translation>Klicken Sie auf zwei Stationen in der Karte, oder wählen Sie sie nach dem Namen.</translation>
    </message>
    <message>
        <source>Click where the line begins.</source>
        <translation>Klicken Sie auf den Anfang der Strecke.</translation>
    </message>
    <message>
        <source>Click where the route begins.</source>
        <translation>Klicken Sie auf den Anfang der Trasse.</translation>
    </message>
    <message>
        <source>Click where the route ends.</source>
        <translation>Klicken Sie auf das Ende der Trasse.</translation>
    </message>
    <message>
        <source>Click, or drag a circle, where proposed routes must keep out.</source>
        <translation>Klicken oder einen Kreis ziehen, den vorgeschlagene Trassen meiden müssen.</translation>
    </message>
    <message>
        <source>Click, or drag a circle, where proposed routes must pass.</source>
        <translation>Klicken oder einen Kreis ziehen, durch den vorgeschlagene Trassen führen müssen.</translation>
    </message>
    <message>
        <source>Client</source>
        <translation>Auftraggeber</translation>
    </message>
    <message>
        <source>Clipboard</source>
        <translation>Zwischenablage</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Closure or temporary limit</source>
        <translation>Sperrung oder Langsamfahrstelle</translation>
    </message>
    <message>
        <source>Closure or temporary limit…</source>
        <translation>Sperrung oder Langsamfahrstelle…</translation>
    </message>
    <message>
        <source>Closures and temporary limits</source>
        <translation>Sperrungen und Langsamfahrstellen</translation>
    </message>
    <message>
        <source>Coaches and wagons</source>
        <translation>Personen- und Güterwagen</translation>
    </message>
    <message>
        <source>Coal</source>
        <translation>Kohle</translation>
    </message>
    <message>
        <source>Coal β</source>
        <translation>Kohle β</translation>
    </message>
    <message>
        <source>Coal, water</source>
        <translation>Kohle, Wasser</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>Farbe</translation>
    </message>
    <message>
        <source>Column {column}</source>
        <translation>Spalte {column}</translation>
    </message>
    <message>
        <source>Column {column} names no unit; {unit} was taken.</source>
        <translation>Spalte {column} nennt keine Einheit; {unit} wurde angenommen.</translation>
    </message>
    <message>
        <source>Column {column} was left out.</source>
        <translation>Spalte {column} wurde ausgelassen.</translation>
    </message>
    <message>
        <source>Column {column} was read as a gradient: a minus falls, and no sign rises.</source>
        <translation>Spalte {column} wurde als Neigung gelesen: mit Minus fallend, ohne Vorzeichen steigend.</translation>
    </message>
    <message>
        <source>Column {column} was read as chainage. If it holds lengths, head it “Length”.</source>
        <translation>Spalte {column} wurde als Kilometrierung gelesen. Falls sie Längen enthält, überschreiben Sie sie mit „Länge“.</translation>
    </message>
    <message>
        <source>Column {column} was read as decimal miles. If 1.40 means 1 mile 40 chains, head it “m.ch”.</source>
        <translation>Spalte {column} wurde als dezimale Meilen gelesen. Falls 1.40 für 1 Meile 40 Chains steht, überschreiben Sie sie mit „m.ch“.</translation>
    </message>
    <message>
        <source>Column {column} was read as falling throughout. If it rises, head it “Gradient”.</source>
        <translation>Spalte {column} wurde durchweg als Gefälle gelesen. Steigt die Strecke, überschreiben Sie sie mit „Neigung“.</translation>
    </message>
    <message>
        <source>Column {column} was read as heights.</source>
        <translation>Spalte {column} wurde als Höhen gelesen.</translation>
    </message>
    <message>
        <source>Column {column} was read as miles and chains, so 1.40 is 1 mile 40 chains. If that is wrong, put [mi] or [km] in its head.</source>
        <translation>Spalte {column} wurde als Meilen und Chains gelesen; 1.40 ist also 1 Meile 40 Chains. Falls das nicht stimmt, schreiben Sie [mi] oder [km] in ihren Kopf.</translation>
    </message>
    <message>
        <source>Column {column} was read as the distance from the row before, and each gradient as beginning in its row.</source>
        <translation>Spalte {column} wurde als Entfernung von der vorigen Zeile gelesen; jede Neigung beginnt in ihrer Zeile.</translation>
    </message>
    <message>
        <source>Column {column} was read as the distance from the row before, and each gradient as ending in its row.</source>
        <translation>Spalte {column} wurde als Entfernung von der vorigen Zeile gelesen; jede Neigung endet in ihrer Zeile.</translation>
    </message>
    <message>
        <source>Column {column} was read as the length of each gradient. If it holds places, head it “Chainage”.</source>
        <translation>Spalte {column} wurde als Länge jeder Neigung gelesen. Falls sie Orte angibt, überschreiben Sie sie mit „Kilometrierung“.</translation>
    </message>
    <message>
        <source>Comes from</source>
        <translation>Kommt von</translation>
    </message>
    <message>
        <source>Comes off train {train} of the day before, which reaches {station} at {time}.</source>
        <translation>Kommt von Zug {train} des Vortags, der {station} um {time} erreicht.</translation>
    </message>
    <message>
        <source>Command</source>
        <translation>Befehl</translation>
    </message>
    <message>
        <source>Compare with</source>
        <translation>Vergleichen mit</translation>
    </message>
    <message>
        <source>Comparison</source>
        <translation>Vergleich</translation>
    </message>
    <message>
        <source>Computed top</source>
        <translation>Berechnete Höchstgeschw.</translation>
    </message>
    <message>
        <source>Conclusions</source>
        <translation>Schlussfolgerungen</translation>
    </message>
    <message>
        <source>Conditions</source>
        <translation>Bedingungen</translation>
    </message>
    <message>
        <source>Conditions: {conditions}.</source>
        <translation>Bedingungen: {conditions}.</translation>
    </message>
    <message>
        <source>Conflicts</source>
        <translation>Konflikte</translation>
    </message>
    <message>
        <source>Conflicts cannot be accepted while there are too many to list them all.</source>
        <translation>Konflikte lassen sich nicht akzeptieren, solange es zu viele sind, um alle aufzulisten.</translation>
    </message>
    <message>
        <source>Conflicts cleared: {conflicts}. Trains changed: {trains}, by {minutes} min in all.</source>
        <translation>Gelöste Konflikte: {conflicts}. Geänderte Züge: {trains}, um insgesamt {minutes} min.</translation>
    </message>
    <message>
        <source>Connections dropped, as the trains no longer meet: {trains}.</source>
        <translation>Anschlüsse entfallen, da sich die Züge nicht mehr treffen: {trains}.</translation>
    </message>
    <message>
        <source>Connections here</source>
        <translation>Anschlüsse hier</translation>
    </message>
    <message>
        <source>Connections other than a change to a train of the file at one station were left out: {names}.</source>
        <translation>Anschlüsse, die kein Umsteigen in einen Zug der Datei an derselben Station sind, wurden ausgelassen: {names}.</translation>
    </message>
    <message>
        <source>Connections that are not between public stops were left out: {names}.</source>
        <translation>Anschlüsse, die nicht zwischen öffentlichen Halten bestehen, wurden ausgelassen: {names}.</translation>
    </message>
    <message>
        <source>Connections to trains that do not leave from there were left out: {names}.</source>
        <translation>Anschlüsse an Züge, die dort nicht abfahren, wurden ausgelassen: {names}.</translation>
    </message>
    <message>
        <source>Connects with</source>
        <translation>Anschluss an</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Inhalt</translation>
    </message>
    <message>
        <source>Continuous</source>
        <translation>Durchgehend</translation>
    </message>
    <message>
        <source>Contours {step}</source>
        <translation>Höhenlinien {step}</translation>
    </message>
    <message>
        <source>Coordinate system</source>
        <translation>Koordinatensystem</translation>
    </message>
    <message>
        <source>Coordinate system: {name}; the arrow points to grid north.</source>
        <translation>Koordinatensystem: {name}; der Pfeil zeigt nach Gitternord.</translation>
    </message>
    <message>
        <source>Coordinates cannot be converted from “{a}” to “{b}”.</source>
        <translation>Koordinaten lassen sich nicht von „{a}“ in „{b}“ umrechnen.</translation>
    </message>
    <message>
        <source>Copied {span}, with all that is on it.</source>
        <translation>{span} mit allem darauf kopiert.</translation>
    </message>
    <message>
        <source>Copies this stretch with all that is on it, to paste into any line.</source>
        <translation>Kopiert diesen Abschnitt mit allem darauf, zum Einfügen in eine beliebige Strecke.</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Kopieren</translation>
    </message>
    <message>
        <source>Copy a length</source>
        <translation>Streckenstück kopieren</translation>
    </message>
    <message>
        <source>Copy a length…</source>
        <translation>Streckenstück kopieren…</translation>
    </message>
    <message>
        <source>Copy as a variant</source>
        <translation>Als Variante kopieren</translation>
    </message>
    <message>
        <source>Copy its table and import from the clipboard, or save the table as XLSX or CSV.</source>
        <translation>Kopieren Sie die Tabelle und importieren Sie aus der Zwischenablage, oder speichern Sie sie als XLSX oder CSV.</translation>
    </message>
    <message>
        <source>Copy log</source>
        <translation>Protokoll kopieren</translation>
    </message>
    <message>
        <source>Copy this length</source>
        <translation>Dieses Streckenstück kopieren</translation>
    </message>
    <message>
        <source>Copy to my catalogue</source>
        <translation>In meinen Katalog kopieren</translation>
    </message>
    <message>
        <source>Copy to my catalogue to edit</source>
        <translation>In meinen Katalog kopieren</translation>
    </message>
    <message>
        <source>Copy trains</source>
        <translation>Züge kopieren</translation>
    </message>
    <message>
        <source>Copy whole table</source>
        <translation>Ganze Tabelle kopieren</translation>
    </message>
    <message>
        <source>Corridor</source>
        <translation>Korridor</translation>
    </message>
    <message>
        <source>Corridor: {name}</source>
        <translation>Korridor: {name}</translation>
    </message>
    <message>
        <source>Corridors that were shortened or deleted: {names}.</source>
        <translation>Gekürzte oder gelöschte Korridore: {names}.</translation>
    </message>
    <message>
        <source>Corridors whose lines are missing or not joined were left out: {names}.</source>
        <translation>Korridore, deren Strecken fehlen oder nicht verbunden sind, wurden ausgelassen: {names}.</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Kosten</translation>
    </message>
    <message>
        <source>Cost {cost}</source>
        <translation>Kosten {cost}</translation>
    </message>
    <message>
        <source>Cost {cost}, at guessed prices</source>
        <translation>Kosten {cost}, zu geschätzten Preisen</translation>
    </message>
    <message>
        <source>Cost, at guessed prices</source>
        <translation>Kosten, zu geschätzten Preisen</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Anzahl</translation>
    </message>
    <message>
        <source>Count only the trains on {line}</source>
        <translation>Nur die Züge auf {line} zählen</translation>
    </message>
    <message>
        <source>Country</source>
        <translation>Staat</translation>
    </message>
    <message>
        <source>Coupled axles</source>
        <translation>Kuppelachsen</translation>
    </message>
    <message>
        <source>Coupled parts differ in their calls, and only one was taken: {names}.</source>
        <translation>Gekuppelte Zugteile haben verschiedene Halte oder Zeiten; nur einer wurde genommen: {names}.</translation>
    </message>
    <message>
        <source>Coupler limit</source>
        <translation>Zughakenkraft</translation>
    </message>
    <message>
        <source>Crosses train</source>
        <translation>Kreuzung mit Zug</translation>
    </message>
    <message>
        <source>Ctrl+Enter brings the keyboard here.</source>
        <translation>Strg+Eingabe holt die Tastatur hierher.</translation>
    </message>
    <message>
        <source>Currency</source>
        <translation>Währung</translation>
    </message>
    <message>
        <source>Curve</source>
        <translation>Bogen</translation>
    </message>
    <message>
        <source>Curve formula</source>
        <translation>Bogenformel</translation>
    </message>
    <message>
        <source>Curve resistance comes on top of these gradients.</source>
        <translation>Der Bogenwiderstand kommt zu diesen Neigungen hinzu.</translation>
    </message>
    <message>
        <source>Curves</source>
        <translation>Bögen</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>Ausschneiden</translation>
    </message>
    <message>
        <source>Cut it out of this line</source>
        <translation>Aus dieser Strecke ausschneiden</translation>
    </message>
    <message>
        <source>Cut out the region that you need, or its railways.</source>
        <translation>Schneiden Sie das benötigte Gebiet oder seine Bahnen aus.</translation>
    </message>
    <message>
        <source>Cut out {span}</source>
        <translation>{span} ausschneiden</translation>
    </message>
    <message>
        <source>Cut this length</source>
        <translation>Dieses Streckenstück ausschneiden</translation>
    </message>
    <message>
        <source>Cut trains</source>
        <translation>Züge ausschneiden</translation>
    </message>
    <message>
        <source>Cut where their way is gone: {trains}.</source>
        <translation>Geteilt oder gekürzt, wo ihr Laufweg fehlt: {trains}.</translation>
    </message>
    <message>
        <source>Cutting slope 1:</source>
        <translation>Einschnitt 1:</translation>
    </message>
    <message>
        <source>Cutting {volume}</source>
        <translation>Einschnitt {volume}</translation>
    </message>
    <message>
        <source>Cuttings</source>
        <translation>Einschnitte</translation>
    </message>
    <message>
        <source>Cuttings {cut}, embankments {fill}.</source>
        <translation>Einschnitte {cut}, Dämme {fill}.</translation>
    </message>
    <message>
        <source>Cylinders</source>
        <translation>Zylinder</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Dunkel</translation>
    </message>
    <message>
        <source>Dashed: as run. A diamond: a wait.</source>
        <translation>Gestrichelt: Ist. Raute: Warten.</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Datum</translation>
    </message>
    <message>
        <source>Dates of the year</source>
        <translation>Tage des Jahres</translation>
    </message>
    <message>
        <source>Datum {height}</source>
        <translation>Bezugshöhe {height}</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>Tag</translation>
    </message>
    <message>
        <source>Days</source>
        <translation>Verkehrstage</translation>
    </message>
    <message>
        <source>Days and hours</source>
        <translation>Tage und Zeiten</translation>
    </message>
    <message>
        <source>Days are seven digits, 0 or 1, from Monday on.</source>
        <translation>Verkehrstage sind sieben Ziffern, 0 oder 1, von Montag an.</translation>
    </message>
    <message>
        <source>Days in {year}: {count}.</source>
        <translation>Verkehrstage {year}: {count}.</translation>
    </message>
    <message>
        <source>Days in {year}: {count}. In all: {total}.</source>
        <translation>Verkehrstage {year}: {count}. Insgesamt: {total}.</translation>
    </message>
    <message>
        <source>Days run: {days}, with seed {seed}. Trains start late at random, exponentially and independently. Nothing else goes wrong on the way.</source>
        <translation>Gerechnete Tage: {days}, mit Startwert {seed}. Die Züge fahren zufällig verspätet ab, exponentialverteilt und unabhängig voneinander. Unterwegs gibt es keine weitere Störung.</translation>
    </message>
    <message>
        <source>Days to run</source>
        <translation>Anzahl der Tage</translation>
    </message>
    <message>
        <source>Defined by</source>
        <translation>Bestimmt durch</translation>
    </message>
    <message>
        <source>Deflection</source>
        <translation>Ablenkwinkel</translation>
    </message>
    <message>
        <source>Delay by one limit</source>
        <translation>Zul. Zeitverlust</translation>
    </message>
    <message>
        <source>Delays</source>
        <translation>Verspätungen</translation>
    </message>
    <message>
        <source>Delays along the line</source>
        <translation>Verspätungen entlang der Strecke</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Delete corridor</source>
        <translation>Korridor löschen</translation>
    </message>
    <message>
        <source>Delete line</source>
        <translation>Strecke löschen</translation>
    </message>
    <message>
        <source>Delete link</source>
        <translation>Übergang löschen</translation>
    </message>
    <message>
        <source>Delete rows</source>
        <translation>Zeilen löschen</translation>
    </message>
    <message>
        <source>Delete train</source>
        <translation>Zug löschen</translation>
    </message>
    <message>
        <source>Deleted, because nothing is left of their way: {trains}.</source>
        <translation>Gelöscht, weil von ihrem Laufweg nichts bleibt: {trains}.</translation>
    </message>
    <message>
        <source>Departure</source>
        <translation>Abfahrt</translation>
    </message>
    <message>
        <source>Design rules</source>
        <translation>Trassierungsregeln</translation>
    </message>
    <message>
        <source>Destination</source>
        <translation>Nach Bahnhof</translation>
    </message>
    <message>
        <source>Diagram {number}</source>
        <translation>Umlauf {number}</translation>
    </message>
    <message>
        <source>Diameter d</source>
        <translation>Durchmesser d</translation>
    </message>
    <message>
        <source>Did you mean: {names}?</source>
        <translation>Meinten Sie: {names}?</translation>
    </message>
    <message>
        <source>Diesel</source>
        <translation>Diesel</translation>
    </message>
    <message>
        <source>Diesel fuel</source>
        <translation>Dieselkraftstoff</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Unterschied</translation>
    </message>
    <message>
        <source>Differences by leg</source>
        <translation>Abweichungen je Halteabschnitt</translation>
    </message>
    <message>
        <source>Dimensions</source>
        <translation>Abmessungen</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>Richtung</translation>
    </message>
    <message>
        <source>Discard the changes to the calendars?</source>
        <translation>Die Änderungen an den Kalendern verwerfen?</translation>
    </message>
    <message>
        <source>Dissolve service</source>
        <translation>Takt auflösen</translation>
    </message>
    <message>
        <source>Distance</source>
        <translation>Entfernung</translation>
    </message>
    <message>
        <source>Distance run</source>
        <translation>Laufleistung</translation>
    </message>
    <message>
        <source>Distant signal</source>
        <translation>Vorsignalabstand</translation>
    </message>
    <message>
        <source>Divides each section between two signals into equal blocks. Trains keep their times.</source>
        <translation>Teilt jeden Abschnitt zwischen zwei Signalen in gleiche Blockabschnitte. Die Züge behalten ihre Zeiten.</translation>
    </message>
    <message>
        <source>Double</source>
        <translation>2. Gleis</translation>
    </message>
    <message>
        <source>Double track</source>
        <translation>Zweites Gleis</translation>
    </message>
    <message>
        <source>Double track or more station tracks would not change that.</source>
        <translation>Ein zweites Streckengleis oder mehr Bahnhofsgleise würden daran nichts ändern.</translation>
    </message>
    <message>
        <source>Drag a square to move a point, the dot in its curve for the radius, or a plus for a new point. The wheel zooms.</source>
        <translation>Ein Quadrat ziehen verschiebt den Punkt, der Kreis in seinem Bogen ändert den Radius, ein Plus fügt einen Punkt ein. Das Mausrad zoomt.</translation>
    </message>
    <message>
        <source>Drag a station to move it, or drop it on one of another line to join them. The wheel zooms.</source>
        <translation>Ziehen verschiebt eine Station; auf der einer anderen Strecke abgelegt, wird sie mit ihr verbunden. Das Mausrad zoomt.</translation>
    </message>
    <message>
        <source>Drag a train to a track to book it, or up here to release it.</source>
        <translation>Ziehen Sie einen Zug auf ein Gleis, um es festzulegen, oder hierher, um es freizugeben.</translation>
    </message>
    <message>
        <source>Drag a train to another row to link it there, or down here to unlink it.</source>
        <translation>Ziehen Sie einen Zug in eine andere Zeile, oder hierher, um ihn zu lösen.</translation>
    </message>
    <message>
        <source>Drag a train, or one of the selected train&apos;s times. The wheel zooms in time; with Ctrl, along the line.</source>
        <translation>Ziehen Sie einen Zug oder eine Zeit des ausgewählten Zuges. Das Mausrad zoomt die Zeit, mit Strg die Strecke.</translation>
    </message>
    <message>
        <source>Drag along the line to draw a curve, then type its radius.</source>
        <translation>Ziehen Sie einen Bogen entlang der Strecke, und geben Sie seinen Radius ein.</translation>
    </message>
    <message>
        <source>Drag along the line to draw a speed limit, then type its speed.</source>
        <translation>Ziehen Sie eine Beschränkung entlang der Strecke, und geben Sie ihre Geschwindigkeit ein.</translation>
    </message>
    <message>
        <source>Drag along the line to draw a stretch.</source>
        <translation>Ziehen Sie entlang der Strecke, um einen Abschnitt zu zeichnen.</translation>
    </message>
    <message>
        <source>Drag points, gradients and stations. Double-click to add a point or type a value. Drag in a band to draw a stretch.</source>
        <translation>Punkte, Neigungen und Stationen ziehen. Doppelklick: neuer Punkt oder Wert. Ziehen in einem Band: neuer Abschnitt.</translation>
    </message>
    <message>
        <source>Drag to the train that this one forms. Shift couples or divides.</source>
        <translation>Zu dem Zug ziehen, auf den dieser übergeht. Mit Umschalt wird vereinigt oder geflügelt.</translation>
    </message>
    <message>
        <source>Draw branch</source>
        <translation>Zweigstrecke zeichnen</translation>
    </message>
    <message>
        <source>Draw branch from station</source>
        <translation>Zweigstrecke ab Station zeichnen</translation>
    </message>
    <message>
        <source>Draw ground line</source>
        <translation>Geländelinie zeichnen</translation>
    </message>
    <message>
        <source>Draw or import a ground line to estimate it.</source>
        <translation>Zeichnen oder importieren Sie eine Geländelinie, um sie zu schätzen.</translation>
    </message>
    <message>
        <source>Draw profile</source>
        <translation>Längenschnitt zeichnen</translation>
    </message>
    <message>
        <source>Draw route</source>
        <translation>Trasse zeichnen</translation>
    </message>
    <message>
        <source>Drive and energy</source>
        <translation>Antrieb und Energie</translation>
    </message>
    <message>
        <source>Dropped</source>
        <translation>Entfallen</translation>
    </message>
    <message>
        <source>Dropped from their service, to restore in Properties: {trains}.</source>
        <translation>Im Takt entfallen, in den Eigenschaften wiederherzustellen: {trains}.</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>Duplizieren</translation>
    </message>
    <message>
        <source>Duplicate train</source>
        <translation>Zug duplizieren</translation>
    </message>
    <message>
        <source>Dwell</source>
        <translation>Aufenthalt</translation>
    </message>
    <message>
        <source>Dwell and track</source>
        <translation>Aufenthalt und Gleis</translation>
    </message>
    <message>
        <source>Dynamic run</source>
        <translation>Fahrdynamik</translation>
    </message>
    <message>
        <source>E {east}  N {north}</source>
        <translation>O {east}  N {north}</translation>
    </message>
    <message>
        <source>EBO, branch line</source>
        <translation>EBO, Nebenbahn</translation>
    </message>
    <message>
        <source>EBO, main line</source>
        <translation>EBO, Hauptbahn</translation>
    </message>
    <message>
        <source>Each changed line gets a variant. The timetable needs them all.</source>
        <translation>Jede geänderte Strecke erhält eine Variante. Der Fahrplan braucht sie alle.</translation>
    </message>
    <message>
        <source>Each day, a share of the trains start late at random. The same seed gives the same days. The presets are assumptions: enter your line&apos;s own records if you have them.</source>
        <translation>An jedem Tag beginnt ein Teil der Züge zufällig verspätet. Derselbe Startwert ergibt dieselben Tage. Die Vorgaben sind Annahmen: Tragen Sie die Werte Ihrer Strecke ein, wenn Sie welche haben.</translation>
    </message>
    <message>
        <source>Each jump in the chainage must lie beyond the one before it.</source>
        <translation>Jeder Kilometersprung muss hinter dem vorigen liegen.</translation>
    </message>
    <message>
        <source>Each point of a recorded run needs a time and a distance.</source>
        <translation>Jeder Punkt einer Messfahrt braucht eine Zeit und einen Weg.</translation>
    </message>
    <message>
        <source>Each row is a unit, and each box a train. Open boxes are empty runs.</source>
        <translation>Jede Zeile ist eine Einheit, jeder Balken ein Zug. Offene Balken sind Leerfahrten.</translation>
    </message>
    <message>
        <source>Each station was given two tracks, and each halt one.</source>
        <translation>Jeder Bahnhof hat zwei Gleise erhalten, jeder Haltepunkt eines.</translation>
    </message>
    <message>
        <source>Each train is counted from its departure to its arrival, and not between two runs.</source>
        <translation>Jeder Zug zählt von der Abfahrt bis zur Ankunft, nicht zwischen zwei Fahrten.</translation>
    </message>
    <message>
        <source>Each train would have to gain {minutes} min.</source>
        <translation>Jeder Zug müsste {minutes} min gewinnen.</translation>
    </message>
    <message>
        <source>Earthwork</source>
        <translation>Erdarbeiten</translation>
    </message>
    <message>
        <source>East {east}, north {north}</source>
        <translation>Ost {east}, Nord {north}</translation>
    </message>
    <message>
        <source>Easting</source>
        <translation>Ostwert</translation>
    </message>
    <message>
        <source>Economical driving</source>
        <translation>Energiesparende Fahrweise</translation>
    </message>
    <message>
        <source>Edit route</source>
        <translation>Trasse ändern</translation>
    </message>
    <message>
        <source>Edit the report</source>
        <translation>Bericht bearbeiten</translation>
    </message>
    <message>
        <source>Edited alone.</source>
        <translation>Einzeln bearbeitet.</translation>
    </message>
    <message>
        <source>Edited with its service: {count} trains.</source>
        <translation>Mit dem Takt bearbeitet: {count} Züge.</translation>
    </message>
    <message>
        <source>Efficiency</source>
        <translation>Wirkungsgrad</translation>
    </message>
    <message>
        <source>Efficiency in braking</source>
        <translation>Wirkungsgrad beim Bremsen</translation>
    </message>
    <message>
        <source>Efficiency on fuel</source>
        <translation>Wirkungsgrad mit Kraftstoff</translation>
    </message>
    <message>
        <source>Effort</source>
        <translation>Zugkraft</translation>
    </message>
    <message>
        <source>Effort and resistance</source>
        <translation>Zugkraft und Widerstand</translation>
    </message>
    <message>
        <source>Effort and wagon resistance are fitted to a load table; below its lowest speed the effort is an estimate.</source>
        <translation>Zugkraft und Wagenwiderstand sind an eine Belastungstafel angepasst; unter deren kleinster Geschwindigkeit ist die Zugkraft geschätzt.</translation>
    </message>
    <message>
        <source>Effort curve</source>
        <translation>Zugkraftkurve</translation>
    </message>
    <message>
        <source>Electric</source>
        <translation>Elektrisch</translation>
    </message>
    <message>
        <source>Electric brake</source>
        <translation>Elektrische Bremse</translation>
    </message>
    <message>
        <source>Electric brake, force</source>
        <translation>E-Bremse, Kraft</translation>
    </message>
    <message>
        <source>Electric brake, power</source>
        <translation>E-Bremse, Leistung</translation>
    </message>
    <message>
        <source>Electrified</source>
        <translation>Elektrifiziert</translation>
    </message>
    <message>
        <source>Electrify the whole line</source>
        <translation>Ganze Strecke elektrifizieren</translation>
    </message>
    <message>
        <source>Elevation models</source>
        <translation>Höhenmodelle</translation>
    </message>
    <message>
        <source>Embankment slope 1:</source>
        <translation>Damm 1:</translation>
    </message>
    <message>
        <source>Embankment {volume}</source>
        <translation>Damm {volume}</translation>
    </message>
    <message>
        <source>Embankments</source>
        <translation>Dämme</translation>
    </message>
    <message>
        <source>Empty mass</source>
        <translation>Eigenmasse</translation>
    </message>
    <message>
        <source>Empty run</source>
        <translation>Leerfahrt</translation>
    </message>
    <message>
        <source>Empty run: it carries no passengers.</source>
        <translation>Leerfahrt: ohne Reisende.</translation>
    </message>
    <message>
        <source>Empty runs</source>
        <translation>Leerfahrten</translation>
    </message>
    <message>
        <source>Empty runs and lesser services not listed: {count}.</source>
        <translation>Nicht aufgeführte Leerfahrten und sonstige Züge: {count}.</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>Kodierung</translation>
    </message>
    <message>
        <source>End</source>
        <translation>Ende</translation>
    </message>
    <message>
        <source>End early at</source>
        <translation>Schon enden in</translation>
    </message>
    <message>
        <source>End {number}</source>
        <translation>Ende {number}</translation>
    </message>
    <message>
        <source>Ends at</source>
        <translation>Endet um</translation>
    </message>
    <message>
        <source>Energy</source>
        <translation>Energie</translation>
    </message>
    <message>
        <source>Energy against journey time</source>
        <translation>Energie über der Reisezeit</translation>
    </message>
    <message>
        <source>Energy and fuel rest on assumptions: point at a figure to read them.</source>
        <translation>Energie und Kraftstoff beruhen auf Annahmen: Zeigen Sie auf einen Wert, um sie zu lesen.</translation>
    </message>
    <message>
        <source>Energy at the rim</source>
        <translation>Arbeit am Rad</translation>
    </message>
    <message>
        <source>Energy from the supply</source>
        <translation>Energiebezug</translation>
    </message>
    <message>
        <source>Energy of each line&apos;s own trains in a day</source>
        <translation>Energie der eigenen Züge jeder Strecke an einem Tag</translation>
    </message>
    <message>
        <source>Energy recovered</source>
        <translation>Rückspeisung</translation>
    </message>
    <message>
        <source>Engineering work</source>
        <translation>Bauarbeiten</translation>
    </message>
    <message>
        <source>Enter chooses, Escape closes.</source>
        <translation>Die Eingabetaste wählt, Esc schließt.</translation>
    </message>
    <message>
        <source>Enter your own under Line tables.</source>
        <translation>Eine eigene geben Sie unter „Streckendaten“ ein.</translation>
    </message>
    <message>
        <source>Entered only</source>
        <translation>Nur eingegebene</translation>
    </message>
    <message>
        <source>Equal times of arrival and departure were taken as a pass: {names}.</source>
        <translation>Gleiche Ankunfts- und Abfahrtszeiten wurden als Durchfahrt gelesen: {names}.</translation>
    </message>
    <message>
        <source>Erfurt, whole train</source>
        <translation>Erfurt, ganzer Zug</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>Errors, which must be mended</source>
        <translation>Fehler, die zu beheben sind</translation>
    </message>
    <message>
        <source>Evaporation</source>
        <translation>Verdampfung</translation>
    </message>
    <message>
        <source>Even from full, the battery falls below its reserve: {lack} short. Dwells, and charging in them, are not counted.</source>
        <translation>Selbst voll geladen fällt der Akku unter seine Reserve: Es fehlen {lack}. Halte und das Laden dabei sind nicht gerechnet.</translation>
    </message>
    <message>
        <source>Every</source>
        <translation>Taktzeit</translation>
    </message>
    <message>
        <source>Every planned train has a buffer of at least {seconds} s to the others.</source>
        <translation>Jeder geplante Zug hat mindestens {seconds} s Pufferzeit zu den anderen.</translation>
    </message>
    <message>
        <source>Every train gets this time, or a share of it if it runs over only a part.</source>
        <translation>Jeder Zug erhält diese Zeit, oder einen Anteil, wenn er nur einen Teil befährt.</translation>
    </message>
    <message>
        <source>Every {interval} min. Edited with its service: {count} trains.</source>
        <translation>Alle {interval} min. Mit dem Takt bearbeitet: {count} Züge.</translation>
    </message>
    <message>
        <source>Exaggeration</source>
        <translation>Überhöhung der Darstellung</translation>
    </message>
    <message>
        <source>Exaggeration of heights (Ctrl + wheel)</source>
        <translation>Überhöhung der Darstellung (Strg + Mausrad)</translation>
    </message>
    <message>
        <source>Examples</source>
        <translation>Beispiele</translation>
    </message>
    <message>
        <source>Exponent above 1.2 V′</source>
        <translation>Exp. ab 1,2 V′</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportieren</translation>
    </message>
    <message>
        <source>Export GTFS feed</source>
        <translation>GTFS-Feed exportieren</translation>
    </message>
    <message>
        <source>Export GTFS feed…</source>
        <translation>GTFS-Feed exportieren…</translation>
    </message>
    <message>
        <source>Export line</source>
        <translation>Strecke exportieren</translation>
    </message>
    <message>
        <source>Export line…</source>
        <translation>Strecke exportieren…</translation>
    </message>
    <message>
        <source>Export network</source>
        <translation>Netz exportieren</translation>
    </message>
    <message>
        <source>Export network…</source>
        <translation>Netz exportieren…</translation>
    </message>
    <message>
        <source>Export plan</source>
        <translation>Lageplan exportieren</translation>
    </message>
    <message>
        <source>Export plan…</source>
        <translation>Lageplan exportieren…</translation>
    </message>
    <message>
        <source>Export railML</source>
        <translation>railML exportieren</translation>
    </message>
    <message>
        <source>Export railML…</source>
        <translation>railML exportieren…</translation>
    </message>
    <message>
        <source>Export table</source>
        <translation>Tabelle exportieren</translation>
    </message>
    <message>
        <source>Export the alignment as LandXML, or its gradients as a table.</source>
        <translation>Exportieren Sie die Achse als LandXML oder ihre Neigungen als Tabelle.</translation>
    </message>
    <message>
        <source>Export the railway as GeoJSON or KML.</source>
        <translation>Exportieren Sie die Bahn als GeoJSON oder KML.</translation>
    </message>
    <message>
        <source>Export timetable</source>
        <translation>Fahrplan exportieren</translation>
    </message>
    <message>
        <source>Export timetable…</source>
        <translation>Fahrplan exportieren…</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportieren…</translation>
    </message>
    <message>
        <source>Express</source>
        <translation>Schnellzug</translation>
    </message>
    <message>
        <source>Extent</source>
        <translation>Ausdehnung</translation>
    </message>
    <message>
        <source>Fall</source>
        <translation>Gefälle</translation>
    </message>
    <message>
        <source>Feet</source>
        <translation>Fuß</translation>
    </message>
    <message>
        <source>Fewer will not do.</source>
        <translation>Weniger genügen nicht.</translation>
    </message>
    <message>
        <source>Fewest units</source>
        <translation>Wenigste Einheiten</translation>
    </message>
    <message>
        <source>Fill a window</source>
        <translation>Zeitfenster füllen</translation>
    </message>
    <message>
        <source>Fill a window…</source>
        <translation>Zeitfenster füllen…</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filter</translation>
    </message>
    <message>
        <source>Filter trains</source>
        <translation>Züge filtern</translation>
    </message>
    <message>
        <source>Find a slot</source>
        <translation>Fahrplantrasse suchen</translation>
    </message>
    <message>
        <source>Find a slot…</source>
        <translation>Fahrplantrasse suchen…</translation>
    </message>
    <message>
        <source>Find a timetable</source>
        <translation>Fahrplan suchen</translation>
    </message>
    <message>
        <source>Find a train, a station or a command</source>
        <translation>Zug, Station oder Befehl suchen</translation>
    </message>
    <message>
        <source>Find on this page</source>
        <translation>Auf dieser Seite suchen</translation>
    </message>
    <message>
        <source>Finding the way…</source>
        <translation>Weg wird gesucht…</translation>
    </message>
    <message>
        <source>Find…</source>
        <translation>Suchen…</translation>
    </message>
    <message>
        <source>Finer figures</source>
        <translation>Feinere Werte</translation>
    </message>
    <message>
        <source>Firing rate</source>
        <translation>Rostbelastung b</translation>
    </message>
    <message>
        <source>First and last departure</source>
        <translation>Erste und letzte Abfahrt</translation>
    </message>
    <message>
        <source>First date</source>
        <translation>Erster Tag</translation>
    </message>
    <message>
        <source>First number</source>
        <translation>Erste Nummer</translation>
    </message>
    <message>
        <source>First train</source>
        <translation>Erster Zug</translation>
    </message>
    <message>
        <source>Fit the locomotive&apos;s mass too</source>
        <translation>Auch die Masse der Lokomotive anpassen</translation>
    </message>
    <message>
        <source>Fit to a load table</source>
        <translation>An Belastungstafel anpassen</translation>
    </message>
    <message>
        <source>Fit to a load table…</source>
        <translation>An Belastungstafel anpassen…</translation>
    </message>
    <message>
        <source>Fit to ground</source>
        <translation>Ans Gelände anpassen</translation>
    </message>
    <message>
        <source>Fit to ground proposes one where the ground is further from the rail than this.</source>
        <translation>Wird beim Anpassen ans Gelände vorgeschlagen, wo das Gelände weiter von der Schiene entfernt ist.</translation>
    </message>
    <message>
        <source>Fit to ground…</source>
        <translation>Ans Gelände anpassen…</translation>
    </message>
    <message>
        <source>Fit to the stops</source>
        <translation>An die Halte anpassen</translation>
    </message>
    <message>
        <source>Fitting…</source>
        <translation>Wird angepasst…</translation>
    </message>
    <message>
        <source>Fix height</source>
        <translation>Höhe festlegen</translation>
    </message>
    <message>
        <source>Fixed minutes, connections, turnrounds</source>
        <translation>Feste Minuten, Anschlüsse, Wenden</translation>
    </message>
    <message>
        <source>Fixed when fitting to ground</source>
        <translation>Zwangspunkt beim Anpassen</translation>
    </message>
    <message>
        <source>Flying junction</source>
        <translation>Höhenfrei</translation>
    </message>
    <message>
        <source>Followed by</source>
        <translation>Folgezug</translation>
    </message>
    <message>
        <source>For the driver</source>
        <translation>Für den Lokführer</translation>
    </message>
    <message>
        <source>For the shortest run, without dwell.</source>
        <translation>Für die kürzeste Fahrt, ohne Aufenthalte.</translation>
    </message>
    <message>
        <source>For the whole length, also in tunnels and on bridges.</source>
        <translation>Für die ganze Länge, auch in Tunneln und auf Brücken.</translation>
    </message>
    <message>
        <source>For track</source>
        <translation>Für Gleis</translation>
    </message>
    <message>
        <source>For want of another, the way leads over a tramway or the like, or over a line that is not in use, at {places}.</source>
        <translation>Mangels eines anderen führt der Weg über eine Straßenbahn oder Ähnliches oder über eine Strecke außer Betrieb, bei {places}.</translation>
    </message>
    <message>
        <source>For {client}</source>
        <translation>Für {client}</translation>
    </message>
    <message>
        <source>For {wagons}.</source>
        <translation>Für {wagons}.</translation>
    </message>
    <message>
        <source>Forces, A + Bv + Cv²</source>
        <translation>Kräfte, A + Bv + Cv²</translation>
    </message>
    <message>
        <source>Forget the single dates</source>
        <translation>Einzelne Tage zurücksetzen</translation>
    </message>
    <message>
        <source>Form I</source>
        <translation>Vordruck I</translation>
    </message>
    <message>
        <source>Form II</source>
        <translation>Vordruck II</translation>
    </message>
    <message>
        <source>Form III, continuous brake</source>
        <translation>Vordruck III, durchgehende Bremse</translation>
    </message>
    <message>
        <source>Form IV, hand brakes</source>
        <translation>Vordruck IV, Handbremsen</translation>
    </message>
    <message>
        <source>Formation width</source>
        <translation>Planumsbreite</translation>
    </message>
    <message>
        <source>Formed by</source>
        <translation>Kommt aus</translation>
    </message>
    <message>
        <source>Forms</source>
        <translation>Geht über auf</translation>
    </message>
    <message>
        <source>Fr</source>
        <translation>Fr</translation>
    </message>
    <message>
        <source>Frank and Strahl, goods wagons</source>
        <translation>Frank und Strahl, Güterwagen</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>From a file…</source>
        <translation>Aus einer Datei…</translation>
    </message>
    <message>
        <source>From the brake table.</source>
        <translation>Nach der Bremstafel.</translation>
    </message>
    <message>
        <source>From the rim back to the wire or the battery.</source>
        <translation>Vom Rad zurück zum Fahrdraht oder Akku.</translation>
    </message>
    <message>
        <source>From the tank to the rim.</source>
        <translation>Vom Tank bis zum Rad.</translation>
    </message>
    <message>
        <source>From the wire or the battery to the rim.</source>
        <translation>Vom Fahrdraht oder Akku bis zum Rad.</translation>
    </message>
    <message>
        <source>From – to</source>
        <translation>Von – nach</translation>
    </message>
    <message>
        <source>Frontal area</source>
        <translation>Stirnfläche</translation>
    </message>
    <message>
        <source>Further notes: {count}.</source>
        <translation>Weitere Hinweise: {count}.</translation>
    </message>
    <message>
        <source>Further such remarks in this column: {count}.</source>
        <translation>Weitere solche Bemerkungen in dieser Spalte: {count}.</translation>
    </message>
    <message>
        <source>Further warnings: {count}.</source>
        <translation>Weitere Warnungen: {count}.</translation>
    </message>
    <message>
        <source>GTFS has no heights, speed limits or vehicles. The lines are level, and the trains keep the feed&apos;s times unchecked until they are given a locomotive.</source>
        <translation>GTFS kennt keine Höhen, zulässigen Geschwindigkeiten und Fahrzeuge. Die Strecken sind waagerecht, und die Züge behalten die Zeiten des Feeds ungeprüft, bis sie eine Lokomotive erhalten.</translation>
    </message>
    <message>
        <source>GTFS has no tracks or signals. Track is double where opposing trains meet between stations, and single elsewhere. Stations have as many tracks as their trains need. A block section runs from station to station, with no time for signals.</source>
        <translation>GTFS kennt keine Gleise und Signale. Die Strecke ist zweigleisig, wo sich Gegenzüge zwischen Bahnhöfen begegnen, sonst eingleisig. Bahnhöfe haben so viele Gleise, wie ihre Züge brauchen. Ein Blockabschnitt reicht von Bahnhof zu Bahnhof, ohne Zeiten für Signale.</translation>
    </message>
    <message>
        <source>Gain {minutes} min on {section}, by raising its limits to {speed}.</source>
        <translation>Auf {section} {minutes} min gewinnen, durch Anheben der Geschwindigkeit auf {speed}.</translation>
    </message>
    <message>
        <source>Gaps in the map&apos;s track were bridged at {places}.</source>
        <translation>Lücken im Gleis der Karte wurden überbrückt bei {places}.</translation>
    </message>
    <message>
        <source>Gaps in the recording were bridged: {count}. The longest lasts {time} min.</source>
        <translation>Lücken der Aufzeichnung wurden überbrückt: {count}. Die längste dauert {time} min.</translation>
    </message>
    <message>
        <source>Gaps in “{name}” were bridged straight: {count}, with {length} m in all.</source>
        <translation>Lücken in „{name}“ wurden geradlinig überbrückt: {count}, zusammen {length} m.</translation>
    </message>
    <message>
        <source>Gaps of over 500 m were bridged straight: {count}. The longest are at km {places}.</source>
        <translation>Lücken über 500 m wurden geradlinig überbrückt: {count}. Die längsten liegen bei km {places}.</translation>
    </message>
    <message>
        <source>Gather into services</source>
        <translation>Zu Takten zusammenfassen</translation>
    </message>
    <message>
        <source>Gauge</source>
        <translation>Spurweite</translation>
    </message>
    <message>
        <source>Geibel&apos;s tables</source>
        <translation>Geibels Tafeln</translation>
    </message>
    <message>
        <source>GeoJSON holds axis, heights, stations, tunnels, bridges and limits. Radii, ground, wires and the line&apos;s rules were left out.</source>
        <translation>GeoJSON enthält Achse, Höhen, Stationen, Tunnel, Brücken und Geschwindigkeiten. Radien, Gelände, Fahrdraht und die Regeln der Strecke wurden ausgelassen.</translation>
    </message>
    <message>
        <source>GeoJSON needs latitudes and longitudes, but {names} has no plan in a known coordinate system, and no stations with coordinates. LandXML and DXF need neither.</source>
        <translation>GeoJSON braucht Breiten- und Längengrade, aber {names} hat weder einen Lageplan in einem bekannten Koordinatensystem noch Stationen mit Koordinaten. LandXML und DXF brauchen beides nicht.</translation>
    </message>
    <message>
        <source>Ghost</source>
        <translation>Vergleichslinie</translation>
    </message>
    <message>
        <source>Give a latitude and longitude, or choose from: {names}.</source>
        <translation>Geben Sie Breite und Länge an, oder wählen Sie aus: {names}.</translation>
    </message>
    <message>
        <source>Give a place as latitude and longitude.</source>
        <translation>Geben Sie einen Ort mit Breite und Länge an.</translation>
    </message>
    <message>
        <source>Give either --late, or --runs and --seed.</source>
        <translation>Geben Sie entweder --late an oder --runs und --seed.</translation>
    </message>
    <message>
        <source>Give either --line or --between.</source>
        <translation>Geben Sie entweder --line oder --between an.</translation>
    </message>
    <message>
        <source>Give either a spacing or a number of posts.</source>
        <translation>Geben Sie entweder einen Abstand oder eine Zahl von Blockstellen an.</translation>
    </message>
    <message>
        <source>Give the steepest gradient.</source>
        <translation>Geben Sie die größte Neigung an.</translation>
    </message>
    <message>
        <source>Give to the selected train</source>
        <translation>Dem ausgewählten Zug zuweisen</translation>
    </message>
    <message>
        <source>Go on in the same direction, or press Enter to finish.</source>
        <translation>Zeichnen Sie in derselben Richtung weiter, oder beenden Sie mit der Eingabetaste.</translation>
    </message>
    <message>
        <source>Go on to</source>
        <translation>Weiter nach</translation>
    </message>
    <message>
        <source>Go to {line}</source>
        <translation>Zu {line}</translation>
    </message>
    <message>
        <source>Goes to</source>
        <translation>Fährt nach</translation>
    </message>
    <message>
        <source>Goods</source>
        <translation>Güterzug</translation>
    </message>
    <message>
        <source>Goods (an estimate)</source>
        <translation>Güterverkehr (geschätzt)</translation>
    </message>
    <message>
        <source>Goods trains</source>
        <translation>Güterzüge</translation>
    </message>
    <message>
        <source>Goods trains and empty runs were left out: {names}.</source>
        <translation>Güterzüge und Leerfahrten wurden ausgelassen: {names}.</translation>
    </message>
    <message>
        <source>Grade line</source>
        <translation>Nulllinie</translation>
    </message>
    <message>
        <source>Gradient</source>
        <translation>Neigung</translation>
    </message>
    <message>
        <source>Gradient after</source>
        <translation>Neigung danach</translation>
    </message>
    <message>
        <source>Gradient before</source>
        <translation>Neigung davor</translation>
    </message>
    <message>
        <source>Gradient chart</source>
        <translation>Neigungsband</translation>
    </message>
    <message>
        <source>Gradient for braking</source>
        <translation>Bremsneigung</translation>
    </message>
    <message>
        <source>Gradient point</source>
        <translation>Neigungswechsel</translation>
    </message>
    <message>
        <source>Gradient points</source>
        <translation>Neigungswechsel</translation>
    </message>
    <message>
        <source>Gradients</source>
        <translation>Neigungen</translation>
    </message>
    <message>
        <source>Gradients or radii differ by direction, and those for “up” were taken: {names}.</source>
        <translation>Neigungen oder Radien sind je Richtung verschieden; genommen wurden die für „up“: {names}.</translation>
    </message>
    <message>
        <source>Grate area</source>
        <translation>Rostfläche</translation>
    </message>
    <message>
        <source>Ground</source>
        <translation>Gelände</translation>
    </message>
    <message>
        <source>Ground line</source>
        <translation>Geländelinie</translation>
    </message>
    <message>
        <source>Ground lines and scans were left out.</source>
        <translation>Geländelinien und Scans wurden ausgelassen.</translation>
    </message>
    <message>
        <source>Ground points that the chainage jumps over were left out: {count}.</source>
        <translation>Geländepunkte in Kilometersprüngen wurden ausgelassen: {count}.</translation>
    </message>
    <message>
        <source>Ground {gradient}</source>
        <translation>Gelände {gradient}</translation>
    </message>
    <message>
        <source>Ground {height}</source>
        <translation>Gelände {height}</translation>
    </message>
    <message>
        <source>Halt</source>
        <translation>Haltepunkt</translation>
    </message>
    <message>
        <source>Halts</source>
        <translation>Haltepunkte</translation>
    </message>
    <message>
        <source>Hand</source>
        <translation>Richtung</translation>
    </message>
    <message>
        <source>Hand all back to the rules</source>
        <translation>Alles wieder nach den Regeln</translation>
    </message>
    <message>
        <source>Hand back to the rules</source>
        <translation>Wieder nach den Regeln</translation>
    </message>
    <message>
        <source>Hand-braked (form IV)</source>
        <translation>Handgebremst (Vordruck IV)</translation>
    </message>
    <message>
        <source>Has a platform</source>
        <translation>Hat einen Bahnsteig</translation>
    </message>
    <message>
        <source>Head 0 … tail 1</source>
        <translation>Spitze 0 … Schluss 1</translation>
    </message>
    <message>
        <source>Heads in row</source>
        <translation>Kopfzeile</translation>
    </message>
    <message>
        <source>Heating, cooling and the like, drawn all the time.</source>
        <translation>Heizung, Kühlung und Ähnliches, ständig bezogen.</translation>
    </message>
    <message>
        <source>Heaviest load</source>
        <translation>Größte Last</translation>
    </message>
    <message>
        <source>Heaviest loads are for {wagons}.</source>
        <translation>Die größten Lasten gelten für {wagons}.</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Höhe</translation>
    </message>
    <message>
        <source>Height gained</source>
        <translation>Höhengewinn</translation>
    </message>
    <message>
        <source>Heights</source>
        <translation>Höhen</translation>
    </message>
    <message>
        <source>Heights and gradients disagree; the gradients were used.</source>
        <translation>Höhen und Neigungen widersprechen sich; verwendet wurden die Neigungen.</translation>
    </message>
    <message>
        <source>Heights and gradients disagree; the heights were used.</source>
        <translation>Höhen und Neigungen widersprechen sich; verwendet wurden die Höhen.</translation>
    </message>
    <message>
        <source>Hidden columns of “{name}” were read too: {places}.</source>
        <translation>Ausgeblendete Spalten von „{name}“ wurden mitgelesen: {places}.</translation>
    </message>
    <message>
        <source>Hidden rows of “{name}” were read too: {places}.</source>
        <translation>Ausgeblendete Zeilen von „{name}“ wurden mitgelesen: {places}.</translation>
    </message>
    <message>
        <source>Hide all panels</source>
        <translation>Alle Leisten ausblenden</translation>
    </message>
    <message>
        <source>Highest acceleration</source>
        <translation>Größte Beschleunigung</translation>
    </message>
    <message>
        <source>Highest braking rate</source>
        <translation>Größte Verzögerung</translation>
    </message>
    <message>
        <source>Hold {train} at {station} for {minutes} min</source>
        <translation>{train} in {station} {minutes} min warten lassen</translation>
    </message>
    <message>
        <source>Holds wherever no limit is set.</source>
        <translation>Gilt, wo keine Beschränkung eingetragen ist.</translation>
    </message>
    <message>
        <source>Hours are from departure to arrival.</source>
        <translation>Die Stunden zählen von der Abfahrt bis zur Ankunft.</translation>
    </message>
    <message>
        <source>How much a block section&apos;s proposed limit may delay a fast train.</source>
        <translation>Wie viel Zeit ein schneller Zug durch die vorgeschlagene Höchstgeschwindigkeit eines Blockabschnitts verlieren darf.</translation>
    </message>
    <message>
        <source>How much of the payload of its locomotive or unit is aboard.</source>
        <translation>Wie viel von der Zuladung seiner Lokomotive oder seines Triebwagens an Bord ist.</translation>
    </message>
    <message>
        <source>Hydrogen</source>
        <translation>Wasserstoff</translation>
    </message>
    <message>
        <source>IP {number}</source>
        <translation>TS {number}</translation>
    </message>
    <message>
        <source>If economical</source>
        <translation>Wenn sparsam</translation>
    </message>
    <message>
        <source>If it is a project, open it by itself. Otherwise export its table as CSV.</source>
        <translation>Ist es ein Projekt, öffnen Sie es für sich. Sonst exportieren Sie die Tabelle als CSV.</translation>
    </message>
    <message>
        <source>Images</source>
        <translation>Bilder</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importieren</translation>
    </message>
    <message>
        <source>Import from the clipboard…</source>
        <translation>Aus der Zwischenablage importieren…</translation>
    </message>
    <message>
        <source>Import the whole feed, as one ZIP archive.</source>
        <translation>Importieren Sie den ganzen Feed als ein ZIP-Archiv.</translation>
    </message>
    <message>
        <source>Import {name}</source>
        <translation>{name} importieren</translation>
    </message>
    <message>
        <source>Imported from a TTOBench file. All of its mass is taken to be adhesive.</source>
        <translation>Aus einer TTOBench-Datei importiert. Die ganze Masse gilt als Reibungsmasse.</translation>
    </message>
    <message>
        <source>Imported from a railtoolkit file, loaded to its load limit.</source>
        <translation>Aus einer railtoolkit-Datei importiert, bis zur Lastgrenze beladen.</translation>
    </message>
    <message>
        <source>Imported from a table. All of its mass is taken to be adhesive.</source>
        <translation>Aus einer Tabelle importiert. Die ganze Masse gilt als Reibungsmasse.</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>Importieren…</translation>
    </message>
    <message>
        <source>In a day the trains use {amounts}.</source>
        <translation>An einem Tag verbrauchen die Züge {amounts}.</translation>
    </message>
    <message>
        <source>In a network, “km” gives each route and its figure, as in 0:1.5.</source>
        <translation>In einem Netz nennt „km“ jede Strecke und ihren Wert, etwa 0:1.5.</translation>
    </message>
    <message>
        <source>In all</source>
        <translation>Insgesamt</translation>
    </message>
    <message>
        <source>In all: {figures}</source>
        <translation>Zusammen: {figures}</translation>
    </message>
    <message>
        <source>In brackets: more than a goods train&apos;s axle limit.</source>
        <translation>In Klammern: über der Achsgrenze der Güterzüge.</translation>
    </message>
    <message>
        <source>In brief</source>
        <translation>Das Wichtigste in Kürze</translation>
    </message>
    <message>
        <source>In degrees, or in degrees and minutes. A pair, as in 52.52, 13.405, fills both.</source>
        <translation>In Grad oder in Grad und Minuten. Ein Paar wie 52,52; 13,405 füllt beide Felder.</translation>
    </message>
    <message>
        <source>In place of its set rate: {percentage}.</source>
        <translation>Statt der festen Verzögerung: {percentage}.</translation>
    </message>
    <message>
        <source>In stations</source>
        <translation>In Stationen</translation>
    </message>
    <message>
        <source>In steps of</source>
        <translation>In Schritten von</translation>
    </message>
    <message>
        <source>In the way of {own}, and not free to move: {trains}.</source>
        <translation>Für {own} im Weg und nicht freigegeben: {trains}.</translation>
    </message>
    <message>
        <source>In the window you can trace a profile over a PNG or JPEG scan.</source>
        <translation>Im Fenster können Sie einen Längenschnitt über einem PNG- oder JPEG-Scan nachzeichnen.</translation>
    </message>
    <message>
        <source>In this project</source>
        <translation>In diesem Projekt</translation>
    </message>
    <message>
        <source>In working order, with its tender.</source>
        <translation>Dienstbereit, mit Tender.</translation>
    </message>
    <message>
        <source>In “{name}” it lies at {place}.</source>
        <translation>In „{name}“ liegt die Datei bei {place}.</translation>
    </message>
    <message>
        <source>In “{text}” the figure contradicts the word.</source>
        <translation>In „{text}“ widerspricht die Zahl dem Wort.</translation>
    </message>
    <message>
        <source>In “{text}” the weekday is wrong: {date}.</source>
        <translation>In „{text}“ stimmt der Wochentag nicht: {date}.</translation>
    </message>
    <message>
        <source>Incomplete points were left out: {count}.</source>
        <translation>Unvollständige Punkte wurden ausgelassen: {count}.</translation>
    </message>
    <message>
        <source>Insert a length</source>
        <translation>Streckenstück einfügen</translation>
    </message>
    <message>
        <source>Insert a length…</source>
        <translation>Streckenstück einfügen…</translation>
    </message>
    <message>
        <source>Insert intersection point</source>
        <translation>Tangentenschnittpunkt einfügen</translation>
    </message>
    <message>
        <source>Intersection point {number}</source>
        <translation>Tangentenschnittpunkt {number}</translation>
    </message>
    <message>
        <source>Interval</source>
        <translation>Taktzeit</translation>
    </message>
    <message>
        <source>Introduction</source>
        <translation>Einleitung</translation>
    </message>
    <message>
        <source>It brakes at {rate}, which is what its brakes give at top speed.</source>
        <translation>Der Zug bremst mit {rate}; so viel leisten seine Bremsen bei Höchstgeschwindigkeit.</translation>
    </message>
    <message>
        <source>It came from a line with another line speed. This line&apos;s holds.</source>
        <translation>Es stammt von einer Strecke mit anderer Streckengeschwindigkeit. Es gilt die dieser Strecke.</translation>
    </message>
    <message>
        <source>It cannot be read: {cause}.</source>
        <translation>Die Datei ist nicht lesbar: {cause}.</translation>
    </message>
    <message>
        <source>It cannot be shunted, as there are no sidings.</source>
        <translation>Ohne Abstellgleise lassen sie sich nicht umsetzen.</translation>
    </message>
    <message>
        <source>It comes from {end}, and joins this line at {station}.</source>
        <translation>Er kommt von {end} und geht in {station} auf diese Strecke über.</translation>
    </message>
    <message>
        <source>It comes from {end}, and reverses at {station}.</source>
        <translation>Er kommt von {end} und macht in {station} Kopf.</translation>
    </message>
    <message>
        <source>It defines XML entities, which Zuglauf does not expand.</source>
        <translation>Die Datei definiert XML-Entitäten, die Zuglauf nicht auflöst.</translation>
    </message>
    <message>
        <source>It did not get the terrain&apos;s ground.</source>
        <translation>Sie hat keine Geländelinie aus dem Geländemodell erhalten.</translation>
    </message>
    <message>
        <source>It differs from its service, and is edited alone.</source>
        <translation>Er weicht von seinem Takt ab und wird einzeln bearbeitet.</translation>
    </message>
    <message>
        <source>It does not say where it lies, and has no world file (.tfw, .pgw, .jgw) beside it.</source>
        <translation>Sie gibt ihre Lage nicht an, und neben ihr liegt keine World-Datei (.tfw, .pgw, .jgw).</translation>
    </message>
    <message>
        <source>It gives two heights for the point {east} {north}.</source>
        <translation>Sie nennt zwei Höhen für den Punkt {east} {north}.</translation>
    </message>
    <message>
        <source>It has more than {count} columns.</source>
        <translation>Es sind mehr als {count} Spalten.</translation>
    </message>
    <message>
        <source>It has more than {count} entries.</source>
        <translation>Die Datei hat mehr als {count} Einträge.</translation>
    </message>
    <message>
        <source>It has more than {count} rows.</source>
        <translation>Die Tabelle hat mehr als {count} Zeilen.</translation>
    </message>
    <message>
        <source>It has more values than there are columns. A value with a comma needs quotes.</source>
        <translation>Sie hat mehr Werte, als es Spalten gibt. Ein Wert mit Komma braucht Anführungszeichen.</translation>
    </message>
    <message>
        <source>It has no ground line, so the ground runs straight across it.</source>
        <translation>Es hat keine Geländelinie; das Gelände läuft dort geradlinig durch.</translation>
    </message>
    <message>
        <source>It has no two points with a distance, a speed or a position.</source>
        <translation>Es gibt keine zwei Punkte mit Weg, Geschwindigkeit oder Position.</translation>
    </message>
    <message>
        <source>It has no two points with different times.</source>
        <translation>Es gibt keine zwei Punkte mit verschiedenen Zeiten.</translation>
    </message>
    <message>
        <source>It has no “paths” or “vehicles” (railtoolkit), and no “stops” or “mass” (TTOBench).</source>
        <translation>Sie hat weder „paths“ oder „vehicles“ (railtoolkit) noch „stops“ oder „mass“ (TTOBench).</translation>
    </message>
    <message>
        <source>It has times but no distances. Import it together with a line that has its stations: {names}.</source>
        <translation>Die Datei enthält Zeiten, aber keine Entfernungen. Importieren Sie sie zusammen mit einer Strecke, die ihre Stationen hat: {names}.</translation>
    </message>
    <message>
        <source>It has {count} million cells, and {most} million (15,000 × 15,000) are the most. Take a smaller part, or larger cells.</source>
        <translation>Sie hat {count} Millionen Zellen; {most} Millionen (15 000 × 15 000) sind das Höchstmaß. Nehmen Sie einen kleineren Ausschnitt oder größere Zellen.</translation>
    </message>
    <message>
        <source>It holds</source>
        <translation>Inhalt</translation>
    </message>
    <message>
        <source>It holds its track so long before or after its run.</source>
        <translation>So lange belegt er sein Gleis vor oder nach der Fahrt.</translation>
    </message>
    <message>
        <source>It holds no heights.</source>
        <translation>Sie enthält keine Höhen.</translation>
    </message>
    <message>
        <source>It holds no line, so the project has a blank one.</source>
        <translation>Die Datei enthält keine Strecke; das Projekt hat daher eine leere.</translation>
    </message>
    <message>
        <source>It holds no railway track.</source>
        <translation>Die Datei enthält kein Gleis.</translation>
    </message>
    <message>
        <source>It holds no train.</source>
        <translation>Sie enthält keinen Zug.</translation>
    </message>
    <message>
        <source>It holds nothing new.</source>
        <translation>Die Datei enthält nichts Neues.</translation>
    </message>
    <message>
        <source>It holds only whole numbers up to 255. Is it a shaded picture, not heights?</source>
        <translation>Sie enthält nur ganze Zahlen bis 255. Ist sie eine Schummerung statt Höhen?</translation>
    </message>
    <message>
        <source>It holds several feeds. Pack each by itself: {names}.</source>
        <translation>Die Datei enthält mehrere Feeds. Packen Sie jeden einzeln: {names}.</translation>
    </message>
    <message>
        <source>It is a halt, without signals or loop</source>
        <translation>Es ist ein Haltepunkt, ohne Signale und Ausweichgleis</translation>
    </message>
    <message>
        <source>It is a picture, and holds no heights. In the window, add it as a map image.</source>
        <translation>Sie ist ein Bild und enthält keine Höhen. Fügen Sie sie im Fenster als Kartenbild hinzu.</translation>
    </message>
    <message>
        <source>It is longer than {count} characters.</source>
        <translation>Der Text ist länger als {count} Zeichen.</translation>
    </message>
    <message>
        <source>It is nested more than {count} levels deep.</source>
        <translation>Der Inhalt ist mehr als {count} Ebenen tief verschachtelt.</translation>
    </message>
    <message>
        <source>It is none of GeoTIFF, ASCII grid, SRTM and XYZ (east, north, height).</source>
        <translation>Sie ist weder GeoTIFF noch ASCII-Grid, SRTM oder XYZ (Ost, Nord, Höhe).</translation>
    </message>
    <message>
        <source>It is none of GeoTIFF, PNG and JPEG.</source>
        <translation>Sie ist weder GeoTIFF noch PNG noch JPEG.</translation>
    </message>
    <message>
        <source>It is not a project, and was not overwritten.</source>
        <translation>Die Datei ist kein Projekt und wurde nicht überschrieben.</translation>
    </message>
    <message>
        <source>It is not proved that the line would not do as it is.</source>
        <translation>Dass die Strecke unverändert nicht genügt, ist nicht bewiesen.</translation>
    </message>
    <message>
        <source>It is not valid {encoding}: {cause}.</source>
        <translation>Die Datei ist kein gültiges {encoding}: {cause}.</translation>
    </message>
    <message>
        <source>It is only the ground, so the line runs straight from one end to the other.</source>
        <translation>Die Datei enthält nur das Gelände; die Strecke läuft daher gerade von einem Ende zum anderen.</translation>
    </message>
    <message>
        <source>It is proved that no changes of up to {minutes} min will do.</source>
        <translation>Es ist bewiesen, dass keine Änderungen bis zu {minutes} min genügen.</translation>
    </message>
    <message>
        <source>It is proved that no smaller changes will do.</source>
        <translation>Es ist bewiesen, dass keine kleineren Änderungen genügen.</translation>
    </message>
    <message>
        <source>It is taken to begin full, as no link brings it a battery.</source>
        <translation>Er gilt zu Beginn als voll, da kein Übergang einen Akku mitbringt.</translation>
    </message>
    <message>
        <source>It is the least that was found to work, and not proved the least.</source>
        <translation>Das ist der kleinste gefundene Ausbau, der genügt; als kleinster bewiesen ist er nicht.</translation>
    </message>
    <message>
        <source>It leaves this line at {station}, and goes on to {end}.</source>
        <translation>Er verlässt diese Strecke in {station} und fährt weiter nach {end}.</translation>
    </message>
    <message>
        <source>It lies too far away to be brought into “{name}”.</source>
        <translation>Sie liegt zu weit entfernt, um in „{name}“ umgerechnet zu werden.</translation>
    </message>
    <message>
        <source>It lies too far from the rest of the project, or is too wide, for one flat map.</source>
        <translation>Sie liegt für eine ebene Karte zu weit vom übrigen Projekt entfernt oder ist zu ausgedehnt.</translation>
    </message>
    <message>
        <source>It must be one of: {choices}.</source>
        <translation>Zulässig sind: {choices}.</translation>
    </message>
    <message>
        <source>It must hold in one direction at least.</source>
        <translation>Wählen Sie mindestens eine Richtung.</translation>
    </message>
    <message>
        <source>It must lie between the first station and the last.</source>
        <translation>Der Ort muss zwischen der ersten und der letzten Station liegen.</translation>
    </message>
    <message>
        <source>It must lie within {most}° of zero.</source>
        <translation>Der Betrag darf höchstens {most}° sein.</translation>
    </message>
    <message>
        <source>It reverses at {station}, and goes on to {end}.</source>
        <translation>Er macht in {station} Kopf und fährt weiter nach {end}.</translation>
    </message>
    <message>
        <source>It reverses at {station}, and so has to stop.</source>
        <translation>Er macht in {station} Kopf und muss deshalb halten.</translation>
    </message>
    <message>
        <source>It reverses at {station}.</source>
        <translation>Er macht in {station} Kopf.</translation>
    </message>
    <message>
        <source>It reverses here.</source>
        <translation>Er macht hier Kopf.</translation>
    </message>
    <message>
        <source>It stops at {station} on request.</source>
        <translation>Er hält in {station} nur bei Bedarf.</translation>
    </message>
    <message>
        <source>It stops for at least {time} min.</source>
        <translation>Der Zug hält mindestens {time} min.</translation>
    </message>
    <message>
        <source>It stops here to reverse.</source>
        <translation>Er hält hier zum Kopfmachen.</translation>
    </message>
    <message>
        <source>It was copied in another version of Zuglauf.</source>
        <translation>Es wurde in einer anderen Version von Zuglauf kopiert.</translation>
    </message>
    <message>
        <source>It was placed by its chainage.</source>
        <translation>Die Fahrt wurde nach ihrer Kilometrierung eingepasst.</translation>
    </message>
    <message>
        <source>It was placed by its stops.</source>
        <translation>Die Fahrt wurde nach ihren Halten eingepasst.</translation>
    </message>
    <message>
        <source>It was placed by the stations&apos; coordinates.</source>
        <translation>Die Fahrt wurde nach den Koordinaten der Stationen eingepasst.</translation>
    </message>
    <message>
        <source>It was saved by a newer Zuglauf (format {revision}). Please update.</source>
        <translation>Die Datei stammt von einem neueren Zuglauf (Format {revision}). Bitte aktualisieren Sie das Programm.</translation>
    </message>
    <message>
        <source>It would begin and end at the same station.</source>
        <translation>Er würde an derselben Station beginnen und enden.</translation>
    </message>
    <message>
        <source>Its battery is too full to take {energy} of what is recovered, so it needs that much more from the supply than is shown.</source>
        <translation>Der Akku ist zu voll, um {energy} der zurückgewonnenen Energie aufzunehmen; so viel mehr als angegeben wird aus dem Stromnetz gebraucht.</translation>
    </message>
    <message>
        <source>Its cells have no size or no place.</source>
        <translation>Ihre Zellen haben keine Größe oder keine Lage.</translation>
    </message>
    <message>
        <source>Its coordinates are not a longitude and a latitude.</source>
        <translation>Die Koordinaten sind keine geografische Länge und Breite.</translation>
    </message>
    <message>
        <source>Its coordinates do not suit the system “{name}”.</source>
        <translation>Ihre Koordinaten passen nicht zum System „{name}“.</translation>
    </message>
    <message>
        <source>Its coordinates name no system, and do not lie within the terrain.</source>
        <translation>Ihre Koordinaten nennen kein System und liegen nicht innerhalb des Geländemodells.</translation>
    </message>
    <message>
        <source>Its coordinates would suit: {names}.</source>
        <translation>Ihre Koordinaten würden passen zu: {names}.</translation>
    </message>
    <message>
        <source>Its days differ, and this is the worst.</source>
        <translation>Seine Tage unterscheiden sich; dies ist der ungünstigste.</translation>
    </message>
    <message>
        <source>Its distances are in steps too coarse to show stops. Add a column of speeds.</source>
        <translation>Die Wege sind zu grob gestuft, um Halte zu zeigen. Ergänzen Sie eine Spalte mit Geschwindigkeiten.</translation>
    </message>
    <message>
        <source>Its first pinned time.</source>
        <translation>Seine erste feste Zeit.</translation>
    </message>
    <message>
        <source>Its head gives “{name}” twice.</source>
        <translation>Ihr Kopf nennt „{name}“ zweimal.</translation>
    </message>
    <message>
        <source>Its head lacks “{name}”.</source>
        <translation>In ihrem Kopf fehlt „{name}“.</translation>
    </message>
    <message>
        <source>Its head promises {columns} × {rows} heights, but there are {count}.</source>
        <translation>Ihr Kopf kündigt {columns} × {rows} Höhen an, es sind aber {count}.</translation>
    </message>
    <message>
        <source>Its last date lies before its first.</source>
        <translation>Das Enddatum liegt vor dem Anfangsdatum.</translation>
    </message>
    <message>
        <source>Its lines</source>
        <translation>Seine Strecken</translation>
    </message>
    <message>
        <source>Its lines book their times by the dynamic run.</source>
        <translation>Die Fahrzeiten seiner Strecken werden fahrdynamisch berechnet.</translation>
    </message>
    <message>
        <source>Its lines will have no latitude and longitude.</source>
        <translation>Seine Strecken werden keine geografische Breite und Länge haben.</translation>
    </message>
    <message>
        <source>Its links to other files were not followed.</source>
        <translation>Verweise auf andere Dateien wurden nicht verfolgt.</translation>
    </message>
    <message>
        <source>Its own</source>
        <translation>Lokomotive</translation>
    </message>
    <message>
        <source>Its own allowances</source>
        <translation>Eigene Zuschläge</translation>
    </message>
    <message>
        <source>Its own locomotive</source>
        <translation>Die eigene Lok</translation>
    </message>
    <message>
        <source>Its places are in feet, but it names no unit of height. Which is it?</source>
        <translation>Die Lage ist in Fuß angegeben, eine Einheit der Höhen fehlt. Welche ist es?</translation>
    </message>
    <message>
        <source>Its points are about {time} s apart, so stops may be missed or roughly timed.</source>
        <translation>Die Punkte liegen etwa {time} s auseinander; Halte können fehlen oder ungenau sein.</translation>
    </message>
    <message>
        <source>Its points do not lie on a regular grid. Make a raster of them in a GIS first.</source>
        <translation>Ihre Punkte liegen nicht auf einem regelmäßigen Raster. Erzeugen Sie daraus zuerst in einem GIS ein Raster.</translation>
    </message>
    <message>
        <source>Its power for each battery train that stands here.</source>
        <translation>Ihre Leistung für jeden Akkuzug, der hier steht.</translation>
    </message>
    <message>
        <source>Its ring of trains loses {energy} a day; this is the first round that falls short.</source>
        <translation>Sein geschlossener Umlauf verliert täglich {energy}; dies ist die erste Runde, in der es nicht reicht.</translation>
    </message>
    <message>
        <source>Its running times and dwells do not fit those minutes.</source>
        <translation>Seine Fahrzeiten und Aufenthalte passen nicht zu diesen Minuten.</translation>
    </message>
    <message>
        <source>Its stop at {station} is an operating stop.</source>
        <translation>Sein Halt in {station} ist ein Betriebshalt.</translation>
    </message>
    <message>
        <source>Its stops alone do not prove its place and direction. Check the speed curve.</source>
        <translation>Die Halte allein belegen Lage und Richtung nicht. Prüfen Sie die Geschwindigkeitskurve.</translation>
    </message>
    <message>
        <source>Its stops are those of the other direction. Choose a train that runs that way.</source>
        <translation>Die Halte sind die der Gegenrichtung. Wählen Sie einen Zug dieser Richtung.</translation>
    </message>
    <message>
        <source>Its tracks are too many or too long: more than {count} points. Cut out the region that you need.</source>
        <translation>Die Gleise sind zu viele oder zu lang: mehr als {count} Punkte. Schneiden Sie das benötigte Gebiet aus.</translation>
    </message>
    <message>
        <source>Its unit must be one of: {units}.</source>
        <translation>Als Einheit sind zulässig: {units}.</translation>
    </message>
    <message>
        <source>Its usual load</source>
        <translation>Wagenzug</translation>
    </message>
    <message>
        <source>Its way is changed in Properties.</source>
        <translation>Sein Laufweg wird unter Eigenschaften geändert.</translation>
    </message>
    <message>
        <source>Its world file does not hold six numbers.</source>
        <translation>Ihre World-Datei enthält nicht sechs Zahlen.</translation>
    </message>
    <message>
        <source>Join lines</source>
        <translation>Strecken verbinden</translation>
    </message>
    <message>
        <source>Join lines at stations of the same name</source>
        <translation>Strecken an gleichnamigen Stationen verbinden</translation>
    </message>
    <message>
        <source>Join lines…</source>
        <translation>Strecken verbinden…</translation>
    </message>
    <message>
        <source>Join with {station}</source>
        <translation>Mit {station} verbinden</translation>
    </message>
    <message>
        <source>Joins at</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>Join…</source>
        <translation>Verbinden…</translation>
    </message>
    <message>
        <source>Journey time</source>
        <translation>Reisezeit</translation>
    </message>
    <message>
        <source>Journey times and mean speeds include the stops on the way.</source>
        <translation>Reisezeit und Reisegeschwindigkeit schließen die Zwischenhalte ein.</translation>
    </message>
    <message>
        <source>Jumps in the chainage</source>
        <translation>Kilometersprünge</translation>
    </message>
    <message>
        <source>Jumps in the distances were bridged: {count}.</source>
        <translation>Sprünge im Weg wurden überbrückt: {count}.</translation>
    </message>
    <message>
        <source>Junction</source>
        <translation>Knoten</translation>
    </message>
    <message>
        <source>Junction for {lines}</source>
        <translation>Knoten mit {lines}</translation>
    </message>
    <message>
        <source>Junctions: {names}.</source>
        <translation>Knoten: {names}.</translation>
    </message>
    <message>
        <source>Keep as links</source>
        <translation>Als Übergänge übernehmen</translation>
    </message>
    <message>
        <source>Keep out</source>
        <translation>Meiden</translation>
    </message>
    <message>
        <source>Keep stations near the ground</source>
        <translation>Bahnhöfe nahe am Gelände halten</translation>
    </message>
    <message>
        <source>Keep the heights of both ends</source>
        <translation>Höhen beider Enden beibehalten</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>Kind of station</source>
        <translation>Art der Station</translation>
    </message>
    <message>
        <source>Kind of stop</source>
        <translation>Haltart</translation>
    </message>
    <message>
        <source>Known and accepted: {count}.</source>
        <translation>Bekannt und akzeptiert: {count}.</translation>
    </message>
    <message>
        <source>LandXML holds plan, profile, ground, chainage and stations. Speeds, tunnels, bridges, wires and the line&apos;s rules were left out.</source>
        <translation>LandXML enthält Lageplan, Gradiente, Gelände, Kilometrierung und Stationen. Geschwindigkeiten, Tunnel, Brücken, Fahrdraht und die Regeln der Strecke wurden ausgelassen.</translation>
    </message>
    <message>
        <source>Landscape</source>
        <translation>Querformat</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Sprache</translation>
    </message>
    <message>
        <source>Largest move</source>
        <translation>Größte Verschiebung</translation>
    </message>
    <message>
        <source>Last date</source>
        <translation>Letzter Tag</translation>
    </message>
    <message>
        <source>Late from</source>
        <translation>Verspätet ab</translation>
    </message>
    <message>
        <source>Late trains</source>
        <translation>Verspätete Züge</translation>
    </message>
    <message>
        <source>Late trains: {count}. Lost by waiting for others: {lost} min. All is punctual again at {time}, after {minutes} min.</source>
        <translation>Verspätete Züge: {count}. Folgeverspätung: {lost} min. Um {time} ist alles wieder pünktlich, nach {minutes} min.</translation>
    </message>
    <message>
        <source>Later by</source>
        <translation>Später um</translation>
    </message>
    <message>
        <source>Latitude</source>
        <translation>Breitengrad</translation>
    </message>
    <message>
        <source>Lay a recorded run over</source>
        <translation>Messfahrt darüberlegen</translation>
    </message>
    <message>
        <source>Lay a recorded run over…</source>
        <translation>Messfahrt darüberlegen…</translation>
    </message>
    <message>
        <source>Laying the line…</source>
        <translation>Strecke wird angelegt…</translation>
    </message>
    <message>
        <source>Layout</source>
        <translation>Muster</translation>
    </message>
    <message>
        <source>Lays the profile on the ground at little cost, by the project&apos;s unit prices. Points marked as fixed stay. The line&apos;s design rules give the gradient in stations and the vertical radius.</source>
        <translation>Legt die Gradiente mit geringen Kosten nach den Einheitspreisen des Projekts ins Gelände. Feste Punkte bleiben. Die Trassierungsregeln der Strecke geben die Neigung in Bahnhöfen und den Ausrundungsradius vor.</translation>
    </message>
    <message>
        <source>Least added journey time</source>
        <translation>Geringste Reisezeitverlängerung</translation>
    </message>
    <message>
        <source>Least buffer</source>
        <translation>Mindestpufferzeit</translation>
    </message>
    <message>
        <source>Least turnround</source>
        <translation>Mindestwendezeit</translation>
    </message>
    <message>
        <source>Least turnround, min</source>
        <translation>Mindestwendezeit, min</translation>
    </message>
    <message>
        <source>Leave out</source>
        <translation>Auslassen</translation>
    </message>
    <message>
        <source>Leaves at</source>
        <translation>Bis</translation>
    </message>
    <message>
        <source>Leaves by</source>
        <translation>Ausfahrt über</translation>
    </message>
    <message>
        <source>Leaves for {station} by</source>
        <translation>Nach {station} über</translation>
    </message>
    <message>
        <source>Leaves late, min</source>
        <translation>Verspätung ab, min</translation>
    </message>
    <message>
        <source>Leaving after</source>
        <translation>Früheste Abfahrt</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>Links</translation>
    </message>
    <message>
        <source>Left out or assumed</source>
        <translation>Ausgelassen oder angenommen</translation>
    </message>
    <message>
        <source>Left out where they have no times: {trains}.</source>
        <translation>Ausgelassen, wo sie keine Zeiten haben: {trains}.</translation>
    </message>
    <message>
        <source>Left out, because their times are not known: {trains}.</source>
        <translation>Ausgelassen, weil ihre Zeiten nicht bekannt sind: {trains}.</translation>
    </message>
    <message>
        <source>Leg</source>
        <translation>Halteabschnitt</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Länge</translation>
    </message>
    <message>
        <source>Length times the largest unit time, that of the {cause}.</source>
        <translation>Länge mal größte Einheitfahrzeit (f {cause}).</translation>
    </message>
    <message>
        <source>Length {length}</source>
        <translation>Länge {length}</translation>
    </message>
    <message>
        <source>Length, axles</source>
        <translation>Länge, Achsen</translation>
    </message>
    <message>
        <source>Lengths</source>
        <translation>Längen</translation>
    </message>
    <message>
        <source>Lengths 1:{lengths}, heights 1:{heights}.</source>
        <translation>Längen 1:{lengths}, Höhen 1:{heights}.</translation>
    </message>
    <message>
        <source>Lengths on this map are up to {share} off.</source>
        <translation>Längen auf dieser Karte weichen um bis zu {share} ab.</translation>
    </message>
    <message>
        <source>Lengths with the direction “down” were laid from pos towards the track&apos;s end: {names}.</source>
        <translation>Längen mit der Richtung „down“ wurden von pos aus zum Gleisende hin abgetragen: {names}.</translation>
    </message>
    <message>
        <source>Let those move too</source>
        <translation>Auch diese freigeben</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Hell</translation>
    </message>
    <message>
        <source>Lighter train</source>
        <translation>Leichter Zug</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>V zul.</translation>
    </message>
    <message>
        <source>Limits</source>
        <translation>V zul.</translation>
    </message>
    <message>
        <source>Limits and payload</source>
        <translation>Grenzwerte und Zuladung</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Strecke</translation>
    </message>
    <message>
        <source>Line settings</source>
        <translation>Streckeneinstellungen</translation>
    </message>
    <message>
        <source>Line speed</source>
        <translation>Streckengeschw.</translation>
    </message>
    <message>
        <source>Line tables</source>
        <translation>Streckendaten</translation>
    </message>
    <message>
        <source>Line tracks</source>
        <translation>Streckengleise</translation>
    </message>
    <message>
        <source>Line “{name}”: {length}; gradients: {gradients}; stations: {stations}; curves: {curves}.</source>
        <translation>Strecke „{name}“: {length}; Neigungen: {gradients}; Stationen: {stations}; Bögen: {curves}.</translation>
    </message>
    <message>
        <source>Line › Copy as a variant adds a column.</source>
        <translation>„Strecke › Als Variante kopieren“ ergänzt eine Spalte.</translation>
    </message>
    <message>
        <source>Lines part at {station}, so it needs signals and cannot be a halt.</source>
        <translation>In {station} verzweigen sich Strecken; das braucht Signale und geht nicht an einem Haltepunkt.</translation>
    </message>
    <message>
        <source>Lines through points were taken as straight: {names}.</source>
        <translation>Polygonzüge wurden als Geraden gelesen: {names}.</translation>
    </message>
    <message>
        <source>Lines without coordinates are left out.</source>
        <translation>Strecken ohne Koordinaten sind ausgelassen.</translation>
    </message>
    <message>
        <source>Lines without heights were lifted to meet the others: {names}.</source>
        <translation>Strecken ohne Höhen wurden auf die Höhe der anderen gebracht: {names}.</translation>
    </message>
    <message>
        <source>Lines, trains and vehicles</source>
        <translation>Strecken, Züge und Fahrzeuge</translation>
    </message>
    <message>
        <source>Link trains</source>
        <translation>Züge verknüpfen</translation>
    </message>
    <message>
        <source>Links dropped, as the trains no longer meet: {trains}.</source>
        <translation>Übergänge entfallen, da sich die Züge nicht mehr treffen: {trains}.</translation>
    </message>
    <message>
        <source>Links left out because they do not suit another day: {count}.</source>
        <translation>Übergänge, die nicht zu einem anderen Tag passen und daher entfallen: {count}.</translation>
    </message>
    <message>
        <source>Links or connections of these trains lead to none that the file has there, and were left out: {names}.</source>
        <translation>Übergänge oder Anschlüsse dieser Züge führen zu keinem Zug, den die Datei dort hat, und wurden ausgelassen: {names}.</translation>
    </message>
    <message>
        <source>Links that do not join two public trains at a stop were left out: {names}.</source>
        <translation>Übergänge, die nicht zwei öffentliche Züge an einem Halt verbinden, wurden ausgelassen: {names}.</translation>
    </message>
    <message>
        <source>Links that do not lead from one train&apos;s end to the next were left out: {names}.</source>
        <translation>Übergänge, die nicht vom Ende eines Zuges zum nächsten führen, wurden ausgelassen: {names}.</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>Last</translation>
    </message>
    <message>
        <source>Load table</source>
        <translation>Belastungstafel</translation>
    </message>
    <message>
        <source>Loaded</source>
        <translation>Beladen</translation>
    </message>
    <message>
        <source>Loads and brakes</source>
        <translation>Lasten und Bremsen</translation>
    </message>
    <message>
        <source>Loads on {line}</source>
        <translation>Lasten: {line}</translation>
    </message>
    <message>
        <source>Local grid</source>
        <translation>Örtliches System</translation>
    </message>
    <message>
        <source>Local grid in metres, tied to no place</source>
        <translation>Örtliches System in Metern, ohne Ortsbezug</translation>
    </message>
    <message>
        <source>Local limits</source>
        <translation>Örtliche Beschränkungen</translation>
    </message>
    <message>
        <source>Local projection</source>
        <translation>Örtliche Projektion</translation>
    </message>
    <message>
        <source>Lock</source>
        <translation>Festhalten</translation>
    </message>
    <message>
        <source>Locomotive</source>
        <translation>Lokomotive</translation>
    </message>
    <message>
        <source>Locomotive from an effort curve</source>
        <translation>Lokomotive aus einer Zugkraftkurve</translation>
    </message>
    <message>
        <source>Locomotive from its power</source>
        <translation>Lokomotive aus ihrer Leistung</translation>
    </message>
    <message>
        <source>Locomotives</source>
        <translation>Lokomotiven</translation>
    </message>
    <message>
        <source>Locomotives and load each need a brake percentage for this.</source>
        <translation>Dafür brauchen Lokomotiven und Last jeweils Bremshundertstel.</translation>
    </message>
    <message>
        <source>Locomotives and loads were left out, so the trains have only their times.</source>
        <translation>Lokomotiven und Lasten wurden ausgelassen, die Züge haben daher nur ihre Zeiten.</translation>
    </message>
    <message>
        <source>Locomotives on this slot</source>
        <translation>Lokomotiven auf dieser Fahrplantrasse</translation>
    </message>
    <message>
        <source>Long-distance</source>
        <translation>Fernverkehr</translation>
    </message>
    <message>
        <source>Longest block</source>
        <translation>Längster Block</translation>
    </message>
    <message>
        <source>Longitude</source>
        <translation>Längengrad</translation>
    </message>
    <message>
        <source>Longitudinal section</source>
        <translation>Längenschnitt</translation>
    </message>
    <message>
        <source>Looking out of it, the line to {right} lies to the right of that to {left}.</source>
        <translation>Vom Knoten aus gesehen liegt die Strecke nach {right} rechts von der nach {left}.</translation>
    </message>
    <message>
        <source>Loop {place}</source>
        <translation>Ausweiche {place}</translation>
    </message>
    <message>
        <source>Loops cannot mend {line}: the places where one is allowed, clear of tunnels, bridges and steep gradients, lie too far apart.</source>
        <translation>Ausweichgleise helfen auf {line} nicht: Die Stellen, an denen eines erlaubt ist, abseits von Tunneln, Brücken und starken Neigungen, liegen zu weit auseinander.</translation>
    </message>
    <message>
        <source>Lost a day</source>
        <translation>Verlust je Tag</translation>
    </message>
    <message>
        <source>Lost a day, min</source>
        <translation>Verlust je Tag, min</translation>
    </message>
    <message>
        <source>Lost between cylinders and rim.</source>
        <translation>Verlust zwischen Zylindern und Radumfang.</translation>
    </message>
    <message>
        <source>Lost to full batteries, at most</source>
        <translation>Verlust bei vollem Akku, höchstens</translation>
    </message>
    <message>
        <source>Lowest charge</source>
        <translation>Tiefster Ladestand</translation>
    </message>
    <message>
        <source>Main line</source>
        <translation>Hauptbahn</translation>
    </message>
    <message>
        <source>Make a variant</source>
        <translation>Als Variante</translation>
    </message>
    <message>
        <source>Make links and empty runs of all that is proposed</source>
        <translation>Alle Vorschläge zu Übergängen und Leerfahrten machen</translation>
    </message>
    <message>
        <source>Make this train late…</source>
        <translation>Diesen Zug verspäten…</translation>
    </message>
    <message>
        <source>Makes a service of each selected train, whose trains are edited as one.</source>
        <translation>Macht aus jedem ausgewählten Zug einen Takt, dessen Züge gemeinsam bearbeitet werden.</translation>
    </message>
    <message>
        <source>Makes an operating stop of {minutes} min at {station}.</source>
        <translation>Erhält in {station} einen Betriebshalt von {minutes} min.</translation>
    </message>
    <message>
        <source>Mandatory stops were left out, so trains run through them: {names}.</source>
        <translation>Vorgeschriebene Halte wurden ausgelassen; die Züge fahren dort durch: {names}.</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>Handbuch</translation>
    </message>
    <message>
        <source>Many days</source>
        <translation>Viele Tage</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>Karte</translation>
    </message>
    <message>
        <source>Map data © OpenStreetMap contributors, under the Open Database License (ODbL). Keep this credit with whatever you publish of the line.</source>
        <translation>Kartendaten © OpenStreetMap-Mitwirkende, unter der Open Database License (ODbL). Nennen Sie diese Quelle bei allem, was Sie von der Strecke veröffentlichen.</translation>
    </message>
    <message>
        <source>Map images</source>
        <translation>Kartenbilder</translation>
    </message>
    <message>
        <source>Map: {names}.</source>
        <translation>Karte: {names}.</translation>
    </message>
    <message>
        <source>Map: {name}</source>
        <translation>Karte: {name}</translation>
    </message>
    <message>
        <source>Maps were left out.</source>
        <translation>Karten wurden ausgelassen.</translation>
    </message>
    <message>
        <source>Margin</source>
        <translation>Regelzuschlag</translation>
    </message>
    <message>
        <source>Margin by distance</source>
        <translation>Regelzuschlag nach Weg</translation>
    </message>
    <message>
        <source>Marked places</source>
        <translation>Markierte Orte</translation>
    </message>
    <message>
        <source>Mass</source>
        <translation>Masse</translation>
    </message>
    <message>
        <source>Mass haul</source>
        <translation>Massenlinie</translation>
    </message>
    <message>
        <source>Mass haul, {unit}</source>
        <translation>Massenlinie, {unit}</translation>
    </message>
    <message>
        <source>Match line, sheet {number}</source>
        <translation>Anschluss Blatt {number}</translation>
    </message>
    <message>
        <source>Mean delay</source>
        <translation>Mittlere Verspätung</translation>
    </message>
    <message>
        <source>Mean delay, min</source>
        <translation>Mittlere Verspätung, min</translation>
    </message>
    <message>
        <source>Mean pressure</source>
        <translation>Mittlerer Druck</translation>
    </message>
    <message>
        <source>Mean pressure and coal rate are as under Finer figures. Changing boiler pressure or superheat puts our estimate in their place.</source>
        <translation>Mittlerer Druck und Kohlenverbrauch stehen unter „Feinere Werte“. Wer Kesseldruck oder Dampfart ändert, ersetzt sie durch unsere Schätzung.</translation>
    </message>
    <message>
        <source>Mean pressure and coal rate are our estimates from boiler pressure and superheat. Better ones go under Finer figures.</source>
        <translation>Mittlerer Druck und Kohlenverbrauch sind unsere Schätzung aus Kesseldruck und Dampfart. Bessere Angaben gehören unter „Feinere Werte“.</translation>
    </message>
    <message>
        <source>Mean speed</source>
        <translation>Mittlere Geschw.</translation>
    </message>
    <message>
        <source>Mean times of each line&apos;s own trains</source>
        <translation>Mittlere Zeiten der eigenen Züge</translation>
    </message>
    <message>
        <source>Merge with the one on the left</source>
        <translation>Mit dem linken vereinigen</translation>
    </message>
    <message>
        <source>Merge with the one on the right</source>
        <translation>Mit dem rechten vereinigen</translation>
    </message>
    <message>
        <source>Metres</source>
        <translation>Meter</translation>
    </message>
    <message>
        <source>Metric</source>
        <translation>Metrisch</translation>
    </message>
    <message>
        <source>Miles, feet, mph</source>
        <translation>Meilen, Fuß, mph</translation>
    </message>
    <message>
        <source>Minutes late</source>
        <translation>Verspätung in Minuten</translation>
    </message>
    <message>
        <source>Mixed goods wagons</source>
        <translation>Güterwagen, gem.</translation>
    </message>
    <message>
        <source>Mo</source>
        <translation>Mo</translation>
    </message>
    <message>
        <source>Modern, not checked</source>
        <translation>Modern, nicht geprüft</translation>
    </message>
    <message>
        <source>More problems than these have been accepted.</source>
        <translation>Weitere Probleme wurden akzeptiert.</translation>
    </message>
    <message>
        <source>More than 5 % apart.</source>
        <translation>Mehr als 5 % Unterschied.</translation>
    </message>
    <message>
        <source>More than two tracks were taken as double track, from: {names}.</source>
        <translation>Mehr als zwei Streckengleise wurden als zweigleisig gelesen, ab: {names}.</translation>
    </message>
    <message>
        <source>Most axles</source>
        <translation>Größte Achsenzahl</translation>
    </message>
    <message>
        <source>Most of these trains leave every {interval}.</source>
        <translation>Die meisten dieser Züge fahren alle {interval}.</translation>
    </message>
    <message>
        <source>Mostly level</source>
        <translation>Meist waagerecht</translation>
    </message>
    <message>
        <source>Motors</source>
        <translation>Motoren</translation>
    </message>
    <message>
        <source>Motors out</source>
        <translation>Motoren ausgefallen</translation>
    </message>
    <message>
        <source>Movable trains keep their running times and dwells, and start up to {minutes} min earlier or later.</source>
        <translation>Verschiebbare Züge behalten ihre Fahrzeiten und Aufenthalte und fahren bis zu {minutes} min früher oder später ab.</translation>
    </message>
    <message>
        <source>Move a recorded run</source>
        <translation>Messfahrt verschieben</translation>
    </message>
    <message>
        <source>Move along by</source>
        <translation>Verschieben um</translation>
    </message>
    <message>
        <source>Move and turn the whole line, with two clicks.</source>
        <translation>Die ganze Strecke mit zwei Klicks verschieben und drehen.</translation>
    </message>
    <message>
        <source>Move gradient</source>
        <translation>Neigung verschieben</translation>
    </message>
    <message>
        <source>Move gradient point</source>
        <translation>Neigungswechsel verschieben</translation>
    </message>
    <message>
        <source>Move intersection point</source>
        <translation>Tangentenschnittpunkt verschieben</translation>
    </message>
    <message>
        <source>Move on the schematic</source>
        <translation>Im Netzschema verschieben</translation>
    </message>
    <message>
        <source>Move only these trains</source>
        <translation>Nur diese Züge verschieben</translation>
    </message>
    <message>
        <source>Move section border</source>
        <translation>Abschnittsgrenze verschieben</translation>
    </message>
    <message>
        <source>Move station</source>
        <translation>Station verschieben</translation>
    </message>
    <message>
        <source>Move the whole service</source>
        <translation>Den ganzen Takt verschieben</translation>
    </message>
    <message>
        <source>Move them to {distance}</source>
        <translation>Auf {distance} setzen</translation>
    </message>
    <message>
        <source>Move this train there instead</source>
        <translation>Stattdessen diesen Zug dorthin legen</translation>
    </message>
    <message>
        <source>Move train to another diagram</source>
        <translation>Zug in anderen Umlauf verschieben</translation>
    </message>
    <message>
        <source>Moves all times of the selected trains. A negative figure makes them earlier.</source>
        <translation>Verschiebt alle Zeiten der ausgewählten Züge. Ein negativer Wert legt sie früher.</translation>
    </message>
    <message>
        <source>Moves the whole train.</source>
        <translation>Verschiebt den ganzen Zug.</translation>
    </message>
    <message>
        <source>Multiple unit</source>
        <translation>Triebwagen</translation>
    </message>
    <message>
        <source>Multiple units</source>
        <translation>Triebwagen</translation>
    </message>
    <message>
        <source>My catalogue</source>
        <translation>Mein Katalog</translation>
    </message>
    <message>
        <source>N</source>
        <translation>N</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Name one day, such as Mo.</source>
        <translation>Nennen Sie einen einzelnen Tag, etwa Mo.</translation>
    </message>
    <message>
        <source>Name two stations or more, with commas between them.</source>
        <translation>Nennen Sie mindestens zwei Stationen, durch Kommas getrennt.</translation>
    </message>
    <message>
        <source>Named entries were expected here.</source>
        <translation>Hier wurden benannte Einträge erwartet.</translation>
    </message>
    <message>
        <source>Names left out for lack of room: {count}.</source>
        <translation>Aus Platzmangel ausgelassene Namen: {count}.</translation>
    </message>
    <message>
        <source>Needed</source>
        <translation>Nötig</translation>
    </message>
    <message>
        <source>Needed: {units} ({days}).</source>
        <translation>Bedarf: {units} ({days}).</translation>
    </message>
    <message>
        <source>Neither one stretch of wire nor one charger mends it.</source>
        <translation>Weder ein einzelner Fahrdrahtabschnitt noch eine einzelne Ladestation genügt.</translation>
    </message>
    <message>
        <source>Network</source>
        <translation>Netz</translation>
    </message>
    <message>
        <source>Network schematic</source>
        <translation>Netzschema</translation>
    </message>
    <message>
        <source>Neutral section</source>
        <translation>Schutzstrecke</translation>
    </message>
    <message>
        <source>Neutral sections</source>
        <translation>Schutzstrecken</translation>
    </message>
    <message>
        <source>Neutral sections have no length in the file, and were left out: {names}.</source>
        <translation>Schutzstrecken haben in der Datei keine Länge und wurden ausgelassen: {names}.</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Neu</translation>
    </message>
    <message>
        <source>New branch</source>
        <translation>Neue Zweigstrecke</translation>
    </message>
    <message>
        <source>New categories got the margin and dwell of a goods train: {names}.</source>
        <translation>Neue Zuggattungen erhielten Regelzuschlag und Aufenthalt eines Güterzugs: {names}.</translation>
    </message>
    <message>
        <source>New categories got the margin and dwell of a passenger train: {names}.</source>
        <translation>Neue Zuggattungen erhielten Regelzuschlag und Aufenthalt eines Personenzugs: {names}.</translation>
    </message>
    <message>
        <source>New category</source>
        <translation>Neue Zuggattung</translation>
    </message>
    <message>
        <source>New corridor</source>
        <translation>Neuer Korridor</translation>
    </message>
    <message>
        <source>New corridor…</source>
        <translation>Neuer Korridor…</translation>
    </message>
    <message>
        <source>New halt</source>
        <translation>Neuer Haltepunkt</translation>
    </message>
    <message>
        <source>New line</source>
        <translation>Neue Strecke</translation>
    </message>
    <message>
        <source>New links: {links}. New empty runs: {trains}.</source>
        <translation>Neue Übergänge: {links}. Neue Leerfahrten: {trains}.</translation>
    </message>
    <message>
        <source>New locomotive</source>
        <translation>Neue Lokomotive</translation>
    </message>
    <message>
        <source>New multiple unit</source>
        <translation>Neuer Triebwagen</translation>
    </message>
    <message>
        <source>New problem: {problem}</source>
        <translation>Neues Problem: {problem}</translation>
    </message>
    <message>
        <source>New station</source>
        <translation>Neue Station</translation>
    </message>
    <message>
        <source>New train</source>
        <translation>Neuer Zug</translation>
    </message>
    <message>
        <source>New train, return direction</source>
        <translation>Neuer Zug der Gegenrichtung</translation>
    </message>
    <message>
        <source>New trains: {count}.</source>
        <translation>Neue Züge: {count}.</translation>
    </message>
    <message>
        <source>New vehicle</source>
        <translation>Neues Fahrzeug</translation>
    </message>
    <message>
        <source>New wagon</source>
        <translation>Neuer Wagen</translation>
    </message>
    <message>
        <source>Next day</source>
        <translation>Nächster Tag</translation>
    </message>
    <message>
        <source>Next train</source>
        <translation>Folgezug</translation>
    </message>
    <message>
        <source>Next view</source>
        <translation>Nächste Ansicht</translation>
    </message>
    <message>
        <source>Next year</source>
        <translation>Nächstes Jahr</translation>
    </message>
    <message>
        <source>No auxiliaries are stated for {vehicles}, so none are counted.</source>
        <translation>Für {vehicles} sind keine Hilfsbetriebe angegeben; es sind daher keine gerechnet.</translation>
    </message>
    <message>
        <source>No block section here is long enough to be divided.</source>
        <translation>Kein Blockabschnitt ist hier lang genug, um geteilt zu werden.</translation>
    </message>
    <message>
        <source>No coal is counted for lighting up, standing or heating.</source>
        <translation>Für Anheizen, Stillstand und Heizung ist keine Kohle gerechnet.</translation>
    </message>
    <message>
        <source>No coordinate system: where this plan lies is not known.</source>
        <translation>Kein Koordinatensystem: Wo dieser Lageplan liegt, ist unbekannt.</translation>
    </message>
    <message>
        <source>No coordinates: this plan is set out from the line&apos;s curves.</source>
        <translation>Keine Koordinaten: Dieser Lageplan ist aus den Bögen der Strecke entwickelt.</translation>
    </message>
    <message>
        <source>No cost is given, as the height of the ground is not known.</source>
        <translation>Kosten fehlen, weil die Geländehöhe nicht bekannt ist.</translation>
    </message>
    <message>
        <source>No currency is stated.</source>
        <translation>Eine Währung ist nicht angegeben.</translation>
    </message>
    <message>
        <source>No curve is sharper than {radius}: by the line&apos;s curve formula, its resistance would use up the ruling gradient.</source>
        <translation>Kein Bogen ist enger als {radius}: Nach der Bogenformel der Strecke würde sein Widerstand die maßgebende Neigung aufbrauchen.</translation>
    </message>
    <message>
        <source>No electric brake is stated for {vehicles}, so nothing is recovered.</source>
        <translation>Für {vehicles} ist keine elektrische Bremse angegeben; es wird daher nichts zurückgespeist.</translation>
    </message>
    <message>
        <source>No energy is given, as no train has a vehicle that completes its run.</source>
        <translation>Der Energiebedarf fehlt, weil kein Zug ein Fahrzeug hat, das seine Fahrt vollendet.</translation>
    </message>
    <message>
        <source>No file covers {share} of the terrain&apos;s rectangle.</source>
        <translation>{share} vom Rechteck des Geländemodells deckt keine Datei ab.</translation>
    </message>
    <message>
        <source>No joined lines lead from {a} to {b}.</source>
        <translation>Von {a} nach {b} führen keine verbundenen Strecken.</translation>
    </message>
    <message>
        <source>No joined lines lead that way.</source>
        <translation>Auf diesem Weg sind die Strecken nicht verbunden.</translation>
    </message>
    <message>
        <source>No joined lines lead train {train} that way.</source>
        <translation>Auf diesem Weg von Zug {train} sind die Strecken nicht verbunden.</translation>
    </message>
    <message>
        <source>No line has a station “{name}”.</source>
        <translation>Keine Strecke hat eine Station „{name}“.</translation>
    </message>
    <message>
        <source>No link was made where the next trip begins at another station: {names}.</source>
        <translation>Wo die nächste Fahrt an einer anderen Station beginnt, wurde kein Übergang angelegt: {names}.</translation>
    </message>
    <message>
        <source>No link was made where the next trip leaves too early or too late: {names}.</source>
        <translation>Wo die nächste Fahrt zu früh oder zu spät abfährt, wurde kein Übergang angelegt: {names}.</translation>
    </message>
    <message>
        <source>No locomotive</source>
        <translation>Ohne Lokomotive</translation>
    </message>
    <message>
        <source>No longer in the service, and deleted: {trains}.</source>
        <translation>Nicht mehr im Takt und gelöscht: {trains}.</translation>
    </message>
    <message>
        <source>No longer in the service, but kept because they differ: {trains}.</source>
        <translation>Nicht mehr im Takt, aber behalten, weil sie abweichen: {trains}.</translation>
    </message>
    <message>
        <source>No loop lies in a tunnel or on a bridge. Its points set no speed limit.</source>
        <translation>Kein Ausweichgleis liegt in einem Tunnel oder auf einer Brücke. Seine Weichen begrenzen die Geschwindigkeit nicht.</translation>
    </message>
    <message>
        <source>No move reverses there.</source>
        <translation>Keine Fahrt macht dort Kopf.</translation>
    </message>
    <message>
        <source>No one track is free for it on all its days.</source>
        <translation>Kein Gleis ist an allen seinen Verkehrstagen frei.</translation>
    </message>
    <message>
        <source>No other day needs more.</source>
        <translation>Kein anderer Tag braucht mehr.</translation>
    </message>
    <message>
        <source>No other week needs more.</source>
        <translation>Keine andere Woche braucht mehr.</translation>
    </message>
    <message>
        <source>No plan is shown, as the line has neither coordinates nor curves.</source>
        <translation>Ein Lageplan fehlt, weil die Strecke weder Koordinaten noch Bögen hat.</translation>
    </message>
    <message>
        <source>No problem is open.</source>
        <translation>Kein Problem ist offen.</translation>
    </message>
    <message>
        <source>No problems on {date}.</source>
        <translation>Keine Probleme am {date}.</translation>
    </message>
    <message>
        <source>No problems.</source>
        <translation>Keine Probleme.</translation>
    </message>
    <message>
        <source>No profile was found within the rules that balances them.</source>
        <translation>Innerhalb der Regeln wurde keine Gradiente mit Massenausgleich gefunden.</translation>
    </message>
    <message>
        <source>No remedy was found in the time.</source>
        <translation>In der Rechenzeit wurde keine Abhilfe gefunden.</translation>
    </message>
    <message>
        <source>No route was found that keeps the rules and stays on the terrain. Allow a steeper gradient or a smaller radius, mark fewer places, or add more terrain.</source>
        <translation>Es wurde keine Trasse gefunden, die die Regeln einhält und auf dem Geländemodell bleibt. Erlauben Sie eine stärkere Neigung oder einen kleineren Radius, markieren Sie weniger Orte oder erweitern Sie das Geländemodell.</translation>
    </message>
    <message>
        <source>No row of heads was found. A line needs heads such as “km” and “gradient_permille”; trains need “train”, “station” and “departure”.</source>
        <translation>Es wurde keine Kopfzeile gefunden. Eine Strecke braucht Spalten wie „km“ und „Neigung“, Züge brauchen „Zug“, „Station“ und „Abfahrt“.</translation>
    </message>
    <message>
        <source>No run was found that takes longer than {time}.</source>
        <translation>Es wurde keine Fahrt gefunden, die länger als {time} dauert.</translation>
    </message>
    <message>
        <source>No sheet is chosen for the book.</source>
        <translation>Für das Fahrplanbuch ist kein Blatt gewählt.</translation>
    </message>
    <message>
        <source>No single charger mends it.</source>
        <translation>Keine einzelne Ladestation genügt.</translation>
    </message>
    <message>
        <source>No single stretch of wire mends it.</source>
        <translation>Kein einzelner Fahrdrahtabschnitt genügt.</translation>
    </message>
    <message>
        <source>No slot is free in this window.</source>
        <translation>In diesem Zeitfenster ist keine Fahrplantrasse frei.</translation>
    </message>
    <message>
        <source>No slot is free on all of its dates, for a closure or a temporary limit: {names}.</source>
        <translation>Wegen einer Sperrung oder Langsamfahrstelle ist keine Fahrplantrasse an allen seinen Verkehrstagen frei: {names}.</translation>
    </message>
    <message>
        <source>No slot is free that keeps the least buffer of {least}.</source>
        <translation>Keine Fahrplantrasse ist frei, die die Mindestpufferzeit von {least} einhält.</translation>
    </message>
    <message>
        <source>No slot is free within a day.</source>
        <translation>Binnen eines Tages ist keine Fahrplantrasse frei.</translation>
    </message>
    <message>
        <source>No slot would pass the check. {cause}</source>
        <translation>Keine Fahrplantrasse bestünde die Prüfung. {cause}</translation>
    </message>
    <message>
        <source>No source is given for its figures.</source>
        <translation>Für seine Daten ist keine Quelle angegeben.</translation>
    </message>
    <message>
        <source>No station of a route has the fpl-id “{key}”.</source>
        <translation>Keine Station einer Strecke hat die fpl-id „{key}“.</translation>
    </message>
    <message>
        <source>No sum is taken longer than the scheduled one.</source>
        <translation>Keine Summe wird länger angesetzt als die planmäßige.</translation>
    </message>
    <message>
        <source>No three single trains are alike at a constant interval.</source>
        <translation>Keine drei einzelnen Züge verkehren gleich und in festem Abstand.</translation>
    </message>
    <message>
        <source>No timetable exists for these wishes.</source>
        <translation>Für diese Wünsche gibt es keinen Fahrplan.</translation>
    </message>
    <message>
        <source>No timetable has all of these together: {conditions}.</source>
        <translation>Kein Fahrplan verträgt all dies zugleich: {conditions}.</translation>
    </message>
    <message>
        <source>No timetable was found. A matrix has train numbers along one edge, stations along the other, and times between them.</source>
        <translation>Es wurde kein Fahrplan gefunden. Eine Fahrplantabelle hat Zugnummern am einen Rand, Stationen am anderen und dazwischen Zeiten.</translation>
    </message>
    <message>
        <source>No track</source>
        <translation>Kein Gleis</translation>
    </message>
    <message>
        <source>No track leads from {a} to {b}. The map has a gap of over {gap} between them, or they lie on separate railways.</source>
        <translation>Von {a} nach {b} führt kein Gleis. Die Karte hat dazwischen eine Lücke von mehr als {gap}, oder sie liegen an getrennten Bahnen.</translation>
    </message>
    <message>
        <source>No track lies within {distance} of {place}. The latitude comes first.</source>
        <translation>Im Umkreis von {distance} um {place} liegt kein Gleis. Die geografische Breite steht zuerst.</translation>
    </message>
    <message>
        <source>No train calls at two stations of the line. The file has: {names}.</source>
        <translation>Kein Zug berührt zwei Stationen der Strecke. Die Datei nennt: {names}.</translation>
    </message>
    <message>
        <source>No train calls at two stations of this track; the timetable was left out.</source>
        <translation>Kein Zug berührt zwei Stationen dieses Gleises; der Fahrplan wurde ausgelassen.</translation>
    </message>
    <message>
        <source>No train fits the filter.</source>
        <translation>Kein Zug passt zum Filter.</translation>
    </message>
    <message>
        <source>No train follows another.</source>
        <translation>Kein Zug folgt einem anderen.</translation>
    </message>
    <message>
        <source>No train in view starts at {station}.</source>
        <translation>Kein sichtbarer Zug beginnt in {station}.</translation>
    </message>
    <message>
        <source>No train is chosen.</source>
        <translation>Es ist kein Zug gewählt.</translation>
    </message>
    <message>
        <source>No train is late.</source>
        <translation>Kein Zug ist verspätet.</translation>
    </message>
    <message>
        <source>No train passes here without a stop.</source>
        <translation>Hier fährt kein Zug ohne Halt durch.</translation>
    </message>
    <message>
        <source>No train runs by it yet. Choose it under Calendar in a train&apos;s properties.</source>
        <translation>Noch verkehrt kein Zug danach. Wählen Sie ihn unter Kalender in den Eigenschaften eines Zuges.</translation>
    </message>
    <message>
        <source>No train starts on {date}.</source>
        <translation>Am {date} beginnt kein Zug.</translation>
    </message>
    <message>
        <source>No train to roster ({days}).</source>
        <translation>Kein Zug für einen Umlaufplan ({days}).</translation>
    </message>
    <message>
        <source>No train with times sets out on that day.</source>
        <translation>An diesem Tag fährt kein Zug mit Zeiten ab.</translation>
    </message>
    <message>
        <source>No trains here. Choose Trains › New train, or drop a locomotive here.</source>
        <translation>Noch keine Züge. Wählen Sie Züge › Neuer Zug, oder ziehen Sie eine Lokomotive hierher.</translation>
    </message>
    <message>
        <source>No trip by rail, metro or tram runs between two stations on any day.</source>
        <translation>Keine Fahrt mit Eisenbahn, U-Bahn oder Straßenbahn verkehrt an irgendeinem Tag zwischen zwei Stationen.</translation>
    </message>
    <message>
        <source>No two gradients meet at {place}.</source>
        <translation>Bei {place} liegt kein Neigungswechsel.</translation>
    </message>
    <message>
        <source>No two lines have a station of one name, so none were joined.</source>
        <translation>Keine zwei Strecken haben eine gleichnamige Station; es wurde nichts verbunden.</translation>
    </message>
    <message>
        <source>No value may be more than 1000.</source>
        <translation>Kein Wert darf größer als 1000 sein.</translation>
    </message>
    <message>
        <source>No way leads through {stations}.</source>
        <translation>Kein Laufweg führt über {stations}.</translation>
    </message>
    <message>
        <source>No wire is drawn, so one is assumed all the way.</source>
        <translation>Es ist kein Fahrdraht eingetragen; er wird daher überall angenommen.</translation>
    </message>
    <message>
        <source>No wire where none is drawn</source>
        <translation>Fahrdraht nur, wo gezeichnet</translation>
    </message>
    <message>
        <source>None of its routes is rail, metro or tram: {names}.</source>
        <translation>Keine der Linien ist Eisenbahn, U-Bahn oder Straßenbahn: {names}.</translation>
    </message>
    <message>
        <source>None of the chosen trains comes to this station.</source>
        <translation>Keiner der gewählten Züge berührt diese Station.</translation>
    </message>
    <message>
        <source>None of the chosen trains stops on this line.</source>
        <translation>Keiner der gewählten Züge hält an dieser Strecke.</translation>
    </message>
    <message>
        <source>None of these trains runs on {date}.</source>
        <translation>Keiner dieser Züge verkehrt am {date}.</translation>
    </message>
    <message>
        <source>Nor is there a way for: {trains}.</source>
        <translation>Auch keine Fahrplantrasse gibt es für: {trains}.</translation>
    </message>
    <message>
        <source>Northing</source>
        <translation>Nordwert</translation>
    </message>
    <message>
        <source>Not all diagrams are shown.</source>
        <translation>Nicht alle Umläufe sind dargestellt.</translation>
    </message>
    <message>
        <source>Not all heights would fit at 1:{scale}.</source>
        <translation>Bei 1:{scale} fänden nicht alle Höhen Platz.</translation>
    </message>
    <message>
        <source>Not all trains are shown.</source>
        <translation>Nicht alle Züge sind dargestellt.</translation>
    </message>
    <message>
        <source>Not booked on a track.</source>
        <translation>Kein Gleis festgelegt.</translation>
    </message>
    <message>
        <source>Not counted, for want of a run: {trains}.</source>
        <translation>Mangels Fahrtrechnung nicht gezählt: {trains}.</translation>
    </message>
    <message>
        <source>Not counted: {length} without ground</source>
        <translation>Nicht erfasst: {length} ohne Gelände</translation>
    </message>
    <message>
        <source>Not decided: within the time limit no timetable was found, and none was ruled out.</source>
        <translation>Nicht entschieden: In der Rechenzeit wurde ein Fahrplan weder gefunden noch ausgeschlossen.</translation>
    </message>
    <message>
        <source>Not entered, because the form has changed meanwhile.</source>
        <translation>Nicht übernommen, weil sich das Formular inzwischen geändert hat.</translation>
    </message>
    <message>
        <source>Not every timetable could be tried, so nothing is proved.</source>
        <translation>Nicht jeder Fahrplan konnte versucht werden, daher ist nichts bewiesen.</translation>
    </message>
    <message>
        <source>Not fit for use: this timetable has errors</source>
        <translation>Nicht verwendbar: Dieser Fahrplan enthält Fehler</translation>
    </message>
    <message>
        <source>Not for runs up to</source>
        <translation>Nicht für Läufe bis</translation>
    </message>
    <message>
        <source>Not in the table, and so guessed: {guesses}.</source>
        <translation>Nicht in der Tabelle und daher geschätzt: {guesses}.</translation>
    </message>
    <message>
        <source>Not now</source>
        <translation>Jetzt nicht</translation>
    </message>
    <message>
        <source>Not on</source>
        <translation>Nicht am</translation>
    </message>
    <message>
        <source>Not pasted, as {line} does not have two of their stations, or has them in another order: {names}.</source>
        <translation>Nicht eingefügt, da {line} keine zwei ihrer Stationen hat oder sie in anderer Reihenfolge hat: {names}.</translation>
    </message>
    <message>
        <source>Not priced: walls along {length}</source>
        <translation>Nicht in den Kosten: Mauern auf {length}</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Anmerkung</translation>
    </message>
    <message>
        <source>Note here</source>
        <translation>Anmerkung hier</translation>
    </message>
    <message>
        <source>Note of the call</source>
        <translation>Anmerkung zum Halt</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Hinweise</translation>
    </message>
    <message>
        <source>Nothing can be pasted here.</source>
        <translation>Hier lässt sich nichts einfügen.</translation>
    </message>
    <message>
        <source>Nothing has this name.</source>
        <translation>Nichts heißt so.</translation>
    </message>
    <message>
        <source>Nothing is left of the old run, so the times start anew: {trains}.</source>
        <translation>Vom alten Laufweg bleibt nichts, daher beginnen die Zeiten neu: {trains}.</translation>
    </message>
    <message>
        <source>Nothing is left out.</source>
        <translation>Nichts wird ausgelassen.</translation>
    </message>
    <message>
        <source>Nothing was found that passes the check. There may yet be a way.</source>
        <translation>Es wurde nichts gefunden, was die Prüfung besteht. Es kann dennoch eine Lösung geben.</translation>
    </message>
    <message>
        <source>Nothing was found within the time limit. There may yet be a way.</source>
        <translation>In der Rechenzeit wurde nichts gefunden. Es kann dennoch eine Lösung geben.</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>Nummer</translation>
    </message>
    <message>
        <source>Number of units</source>
        <translation>Zahl der Einheiten</translation>
    </message>
    <message>
        <source>Number step</source>
        <translation>Nummernschritt</translation>
    </message>
    <message>
        <source>Number, category, locomotive, origin or destination</source>
        <translation>Nummer, Zuggattung, Lokomotive, Ausgangs- oder Zielbahnhof</translation>
    </message>
    <message>
        <source>Numbered anew: {trains}.</source>
        <translation>Neu nummeriert: {trains}.</translation>
    </message>
    <message>
        <source>Numbers left out for lack of room: {count}</source>
        <translation>Aus Platzmangel ausgelassene Zugnummern: {count}</translation>
    </message>
    <message>
        <source>Numbers that other trains have were passed over: {trains}.</source>
        <translation>Nummern, die andere Züge haben, wurden übersprungen: {trains}.</translation>
    </message>
    <message>
        <source>Of all its units together.</source>
        <translation>Von allen seinen Einheiten zusammen.</translation>
    </message>
    <message>
        <source>Of it empty</source>
        <translation>Davon leer</translation>
    </message>
    <message>
        <source>Of its emptiest unit. The reserve is {share}.</source>
        <translation>Der leersten Einheit. Die Reserve beträgt {share}.</translation>
    </message>
    <message>
        <source>Of several points in one second, the first was taken.</source>
        <translation>Von mehreren Punkten in einer Sekunde wurde der erste genommen.</translation>
    </message>
    <message>
        <source>Of several speed profiles, the lowest limit was taken everywhere: {names}.</source>
        <translation>Von mehreren Geschwindigkeitsprofilen wurde überall der kleinste Wert genommen: {names}.</translation>
    </message>
    <message>
        <source>Of the terrain, only the part around the route was read.</source>
        <translation>Vom Geländemodell wurde nur der Teil um die Trasse gelesen.</translation>
    </message>
    <message>
        <source>Of {count} alignments the longest was taken, “{name}”.</source>
        <translation>Von {count} Achsen wurde die längste genommen, „{name}“.</translation>
    </message>
    <message>
        <source>Of {count} bands, the first was taken as heights.</source>
        <translation>Von {count} Kanälen wurde der erste als Höhen genommen.</translation>
    </message>
    <message>
        <source>Of {count} lines the first was taken, “{name}”.</source>
        <translation>Von {count} Strecken wurde die erste genommen, „{name}“.</translation>
    </message>
    <message>
        <source>Of {count} trains the first was taken, “{name}”.</source>
        <translation>Von {count} Zügen wurde der erste genommen, „{name}“.</translation>
    </message>
    <message>
        <source>Of {count} variants, “{name}” is the cheapest to build: {cost}, against {more} for “{other}”.</source>
        <translation>Von {count} Varianten ist „{name}“ im Bau am günstigsten: {cost} gegenüber {more} für „{other}“.</translation>
    </message>
    <message>
        <source>Off the wire</source>
        <translation>Ohne Fahrdraht</translation>
    </message>
    <message>
        <source>Off the wire, the supply is counted as if there were one for {vehicles}.</source>
        <translation>Wo der Fahrdraht fehlt, ist der Bezug für {vehicles} gerechnet, als gäbe es ihn.</translation>
    </message>
    <message>
        <source>Old rules for modern trains too</source>
        <translation>Alte Regeln auch für moderne Züge</translation>
    </message>
    <message>
        <source>Old trains that the services replace: {trains}.</source>
        <translation>Bisherige Züge, die der Takt ersetzt: {trains}.</translation>
    </message>
    <message>
        <source>On a date…</source>
        <translation>Am Datum…</translation>
    </message>
    <message>
        <source>On the left</source>
        <translation>Links</translation>
    </message>
    <message>
        <source>On the right</source>
        <translation>Rechts</translation>
    </message>
    <message>
        <source>On {line}</source>
        <translation>Auf {line}</translation>
    </message>
    <message>
        <source>On {line} a loop is {length} long, at least {spare} more than the longest train.</source>
        <translation>Auf {line} ist ein Ausweichgleis {length} lang, mindestens {spare} länger als der längste Zug.</translation>
    </message>
    <message>
        <source>On {line} from {station}: {before} = {after}</source>
        <translation>Ab {station} auf {line}: {before} = {after}</translation>
    </message>
    <message>
        <source>On {line} it is {share} %.</source>
        <translation>Auf {line} sind es {share} %.</translation>
    </message>
    <message>
        <source>One calendar cannot hold these dates: {dates}.</source>
        <translation>Diese Tage passen nicht in einen Kalender: {dates}.</translation>
    </message>
    <message>
        <source>One direction has only restrictions, and got the other&apos;s line speed: {names}.</source>
        <translation>Eine Richtung hat nur Langsamfahrstellen und erhielt die Streckengeschwindigkeit der anderen: {names}.</translation>
    </message>
    <message>
        <source>One late train</source>
        <translation>Ein verspäteter Zug</translation>
    </message>
    <message>
        <source>One new block post: {places}.</source>
        <translation>Eine neue Blockstelle: {places}.</translation>
    </message>
    <message>
        <source>One new loop: {places}.</source>
        <translation>Ein neues Ausweichgleis: {places}.</translation>
    </message>
    <message>
        <source>One train is tried on every line, at full power and without its time at stations. The other times are those of each line&apos;s own timetable.</source>
        <translation>Ein Zug wird auf jeder Strecke gerechnet, mit voller Leistung und ohne Aufenthalte. Die übrigen Zeiten stammen aus dem eigenen Fahrplan jeder Strecke.</translation>
    </message>
    <message>
        <source>One train runs in a day.</source>
        <translation>Am Tag fährt ein Zug.</translation>
    </message>
    <message>
        <source>Only junctions and the ends of lines are shown.</source>
        <translation>Gezeigt sind nur Knoten und Streckenenden.</translation>
    </message>
    <message>
        <source>Only proposed routes heed it.</source>
        <translation>Nur vorgeschlagene Trassen beachten sie.</translation>
    </message>
    <message>
        <source>Only the entered limits are raised. Whether the track and the signals allow that speed is for you to judge.</source>
        <translation>Nur die eingegebenen Geschwindigkeiten werden angehoben. Ob Gleis und Signale das zulassen, müssen Sie beurteilen.</translation>
    </message>
    <message>
        <source>Only the first are listed. Type more of the name.</source>
        <translation>Nur die ersten Treffer stehen hier. Geben Sie mehr vom Namen ein.</translation>
    </message>
    <message>
        <source>Only the sheet “{name}” was read.</source>
        <translation>Nur das Blatt „{name}“ wurde gelesen.</translation>
    </message>
    <message>
        <source>Only the trains on {line} count.</source>
        <translation>Nur die Züge auf {line} zählen.</translation>
    </message>
    <message>
        <source>Only the {count} busiest lines are shown.</source>
        <translation>Nur die {count} am stärksten befahrenen Strecken sind gezeigt.</translation>
    </message>
    <message>
        <source>Only the {count} longest lines are shown in section.</source>
        <translation>Nur die {count} längsten Strecken sind im Längenschnitt gezeigt.</translation>
    </message>
    <message>
        <source>Only these stretches are booked by the tables: {stretches}. The others are booked by the dynamic run.</source>
        <translation>Nur diese Abschnitte erhalten ihre Fahrzeiten aus den Tafeln: {stretches}. Die übrigen erhalten sie aus der Fahrdynamik.</translation>
    </message>
    <message>
        <source>Only these trains are edited.</source>
        <translation>Nur diese Züge werden bearbeitet.</translation>
    </message>
    <message>
        <source>Only this date is shown. Empty it to see all dates.</source>
        <translation>Nur dieser Tag wird gezeigt. Leeren Sie das Feld, um alle Tage zu sehen.</translation>
    </message>
    <message>
        <source>Only trains that are hauled have a slot load.</source>
        <translation>Nur bespannte Züge haben eine Grenzlast.</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>Open and accepted problems</source>
        <translation>Offene und akzeptierte Probleme</translation>
    </message>
    <message>
        <source>OpenStreetMap data</source>
        <translation>eine OpenStreetMap-Datei</translation>
    </message>
    <message>
        <source>Opening…</source>
        <translation>Wird geöffnet…</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>Öffnen…</translation>
    </message>
    <message>
        <source>Operating periods that state no days were taken as daily: {names}.</source>
        <translation>Verkehrszeiträume ohne Angabe von Tagen wurden als täglich gelesen: {names}.</translation>
    </message>
    <message>
        <source>Operating stop</source>
        <translation>Betriebshalt</translation>
    </message>
    <message>
        <source>Operating stops were left out: {names}.</source>
        <translation>Betriebshalte wurden ausgelassen: {names}.</translation>
    </message>
    <message>
        <source>Or posts in each section</source>
        <translation>Oder Blockstellen je Abschnitt</translation>
    </message>
    <message>
        <source>Orientation</source>
        <translation>Ausrichtung</translation>
    </message>
    <message>
        <source>Origin</source>
        <translation>Von Bahnhof</translation>
    </message>
    <message>
        <source>Other line</source>
        <translation>Andere Strecke</translation>
    </message>
    <message>
        <source>Other links stay.</source>
        <translation>Andere Übergänge bleiben.</translation>
    </message>
    <message>
        <source>Other programs will see each line as a single track. The tracks of stations, double track, the layout of junctions, heights, closures and the lines&apos; rules are in attributes that only Zuglauf reads.</source>
        <translation>Andere Programme sehen jede Strecke als ein einziges Gleis. Bahnhofsgleise, Zweigleisigkeit, die Lage der Abzweige, Höhen, Sperrungen und die Regeln der Strecken stehen in Attributen, die nur Zuglauf liest.</translation>
    </message>
    <message>
        <source>Other trains of the service that followed: {count}.</source>
        <translation>Weitere Züge des Takts, die gefolgt sind: {count}.</translation>
    </message>
    <message>
        <source>Other trains that may move</source>
        <translation>Andere Züge, die verschoben werden dürfen</translation>
    </message>
    <message>
        <source>Out of date: the project or the day has changed. Run the days again.</source>
        <translation>Veraltet: Das Projekt oder der Tag hat sich geändert. Simulieren Sie die Tage erneut.</translation>
    </message>
    <message>
        <source>Outliers, more than 5 % and 10 t off: {outliers} of {count}. Locomotive {mass}, wagons {formula}. In brackets is what the curve gives more than the table.</source>
        <translation>Ausreißer, mehr als 5 % und 10 t daneben: {outliers} von {count}. Lokomotive {mass}, Wagen {formula}. In Klammern steht, was die Kurve mehr ergibt als die Tafel.</translation>
    </message>
    <message>
        <source>Outside tunnels and bridges. At most {depth} on the centre line.</source>
        <translation>Außerhalb von Tunneln und Brücken. Höchstens {depth} in der Achse.</translation>
    </message>
    <message>
        <source>Outward</source>
        <translation>Hinfahrt</translation>
    </message>
    <message>
        <source>Outward only</source>
        <translation>Nur Hinfahrt</translation>
    </message>
    <message>
        <source>Outward ›</source>
        <translation>Hin ›</translation>
    </message>
    <message>
        <source>Over booked</source>
        <translation>Über Plan</translation>
    </message>
    <message>
        <source>Over driven</source>
        <translation>Über gefahrener</translation>
    </message>
    <message>
        <source>Over shortest</source>
        <translation>Über kürzester</translation>
    </message>
    <message>
        <source>Overtaking</source>
        <translation>Überholung</translation>
    </message>
    <message>
        <source>Overwrite</source>
        <translation>Überschreiben</translation>
    </message>
    <message>
        <source>Own coefficients</source>
        <translation>Eigene Beiwerte</translation>
    </message>
    <message>
        <source>Own figures</source>
        <translation>Eigene Werte</translation>
    </message>
    <message>
        <source>Pack the feed as a plain ZIP archive, without a password.</source>
        <translation>Packen Sie den Feed als einfaches ZIP-Archiv ohne Passwort.</translation>
    </message>
    <message>
        <source>Page</source>
        <translation>Seite</translation>
    </message>
    <message>
        <source>Page width</source>
        <translation>Seitenbreite</translation>
    </message>
    <message>
        <source>Page {number} of {count}</source>
        <translation>Seite {number} von {count}</translation>
    </message>
    <message>
        <source>Pages across</source>
        <translation>Seiten quer</translation>
    </message>
    <message>
        <source>Pairs of coordinates were expected here.</source>
        <translation>Hier wurden Koordinatenpaare erwartet.</translation>
    </message>
    <message>
        <source>Pairs of station and height were expected here.</source>
        <translation>Hier wurden Paare aus Stationierung und Höhe erwartet.</translation>
    </message>
    <message>
        <source>Pairs of trains</source>
        <translation>Zugpaare</translation>
    </message>
    <message>
        <source>Panels</source>
        <translation>Leisten</translation>
    </message>
    <message>
        <source>Paper</source>
        <translation>Papier</translation>
    </message>
    <message>
        <source>Part at junction</source>
        <translation>Am Knoten trennen</translation>
    </message>
    <message>
        <source>Part it from the junction</source>
        <translation>Vom Knoten trennen</translation>
    </message>
    <message>
        <source>Part of the wanted time, but not of the shortest. Pinned times may leave less.</source>
        <translation>Teil der planmäßigen Fahrzeit, nicht der kürzesten. Feste Zeiten können weniger übrig lassen.</translation>
    </message>
    <message>
        <source>Parts of a profile were joined that do not meet end to end: {names}.</source>
        <translation>Teile eines Längenschnitts, die nicht aneinander anschließen, wurden verbunden: {names}.</translation>
    </message>
    <message>
        <source>Parts of the report</source>
        <translation>Teile des Berichts</translation>
    </message>
    <message>
        <source>Pass through</source>
        <translation>Durchfahren</translation>
    </message>
    <message>
        <source>Passenger</source>
        <translation>Personenzug</translation>
    </message>
    <message>
        <source>Passenger coach</source>
        <translation>Personenwagen</translation>
    </message>
    <message>
        <source>Passing times were worked out anew: {trains}.</source>
        <translation>Durchfahrtszeiten wurden neu berechnet: {trains}.</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Einfügen</translation>
    </message>
    <message>
        <source>Paste here</source>
        <translation>Hier einfügen</translation>
    </message>
    <message>
        <source>Paste into the last row to add rows, or select all and paste to replace them.</source>
        <translation>Zum Anhängen in die letzte Zeile einfügen; zum Ersetzen alles markieren und einfügen.</translation>
    </message>
    <message>
        <source>Paste only the times</source>
        <translation>Nur die Zeiten einfügen</translation>
    </message>
    <message>
        <source>Paste the table: speeds in km/h across, gradients down, loads in t. Three columns of gradient, speed and load will do as well.</source>
        <translation>Fügen Sie die Tafel ein: Geschwindigkeiten in km/h nebeneinander, Neigungen untereinander, Lasten in t. Drei Spalten mit Neigung, Geschwindigkeit und Last gehen auch.</translation>
    </message>
    <message>
        <source>Paste trains</source>
        <translation>Züge einfügen</translation>
    </message>
    <message>
        <source>Pasted as {span}.</source>
        <translation>Eingefügt als {span}.</translation>
    </message>
    <message>
        <source>Payload</source>
        <translation>Zuladung</translation>
    </message>
    <message>
        <source>Peak hour</source>
        <translation>Spitzenstunde</translation>
    </message>
    <message>
        <source>Pen</source>
        <translation>Stift</translation>
    </message>
    <message>
        <source>Per 100 {unit}</source>
        <translation>Je 100 {unit}</translation>
    </message>
    <message>
        <source>Percentage to be braked</source>
        <translation>Von 100 zu bremsen</translation>
    </message>
    <message>
        <source>Percentage to be braked at {unit}</source>
        <translation>Mindestbremshundertstel bei {unit}</translation>
    </message>
    <message>
        <source>Periods</source>
        <translation>Zeiträume</translation>
    </message>
    <message>
        <source>Pick the ends</source>
        <translation>Enden wählen</translation>
    </message>
    <message>
        <source>Pilot</source>
        <translation>Vorspann</translation>
    </message>
    <message>
        <source>Pilot needed from {first} to {last}.</source>
        <translation>Vorspann von {first} bis {last} nötig.</translation>
    </message>
    <message>
        <source>Pilots and bankers</source>
        <translation>Vorspann- und Schiebeloks</translation>
    </message>
    <message>
        <source>Pilots and bankers are left out, but what they use is counted with the train: {trains}.</source>
        <translation>Vorspann- und Schiebelokomotiven sind ausgelassen, ihr Verbrauch zählt aber zum Zug: {trains}.</translation>
    </message>
    <message>
        <source>Pin all times</source>
        <translation>Alle Zeiten festlegen</translation>
    </message>
    <message>
        <source>Pinned</source>
        <translation>Feste Zeit</translation>
    </message>
    <message>
        <source>Pinned. Delete releases it.</source>
        <translation>Feste Zeit. Entf gibt sie frei.</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Ort</translation>
    </message>
    <message>
        <source>Place a scan</source>
        <translation>Scan hinterlegen</translation>
    </message>
    <message>
        <source>Place a scan…</source>
        <translation>Scan hinterlegen…</translation>
    </message>
    <message>
        <source>Place block posts</source>
        <translation>Blockstellen setzen</translation>
    </message>
    <message>
        <source>Place block posts…</source>
        <translation>Blockstellen setzen…</translation>
    </message>
    <message>
        <source>Place line</source>
        <translation>Strecke platzieren</translation>
    </message>
    <message>
        <source>Places of these kinds were taken as stations: {names}.</source>
        <translation>Stationen dieser Arten wurden als Bahnhöfe gelesen: {names}.</translation>
    </message>
    <message>
        <source>Places that breed delay</source>
        <translation>Orte mit Folgeverspätungen</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>Lageplan</translation>
    </message>
    <message>
        <source>Plan a service</source>
        <translation>Takt planen</translation>
    </message>
    <message>
        <source>Plan a service…</source>
        <translation>Takt planen…</translation>
    </message>
    <message>
        <source>Plan and section</source>
        <translation>Lageplan und Längenschnitt</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Abspielen</translation>
    </message>
    <message>
        <source>Points out of order were left out: {count}.</source>
        <translation>Punkte in falscher Reihenfolge wurden ausgelassen: {count}.</translation>
    </message>
    <message>
        <source>Points where the train cannot have been were left out: {count}.</source>
        <translation>Punkte, an denen der Zug nicht gewesen sein kann, wurden ausgelassen: {count}.</translation>
    </message>
    <message>
        <source>Points without a height or a position were left out: {count}.</source>
        <translation>Punkte ohne Höhe oder Lage wurden ausgelassen: {count}.</translation>
    </message>
    <message>
        <source>Points {a} and {b} lie at one place.</source>
        <translation>Die Punkte {a} und {b} liegen an derselben Stelle.</translation>
    </message>
    <message>
        <source>Portrait</source>
        <translation>Hochformat</translation>
    </message>
    <message>
        <source>Post {place}</source>
        <translation>Bk {place}</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>Leistung</translation>
    </message>
    <message>
        <source>Power at the rim</source>
        <translation>Leistung am Rad</translation>
    </message>
    <message>
        <source>Power off the wire</source>
        <translation>Leistung ohne Fahrdraht</translation>
    </message>
    <message>
        <source>Preheater</source>
        <translation>Vorwärmer</translation>
    </message>
    <message>
        <source>Prepared by {author}</source>
        <translation>Aufgestellt von {author}</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>Vorgabe</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vorschau</translation>
    </message>
    <message>
        <source>Previous day</source>
        <translation>Voriger Tag</translation>
    </message>
    <message>
        <source>Previous year</source>
        <translation>Voriges Jahr</translation>
    </message>
    <message>
        <source>Printing…</source>
        <translation>Wird gedruckt…</translation>
    </message>
    <message>
        <source>Print…</source>
        <translation>Drucken…</translation>
    </message>
    <message>
        <source>Problem</source>
        <translation>Problem</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Probleme</translation>
    </message>
    <message>
        <source>Problems remain open. Errors: {errors}; warnings: {warnings}.</source>
        <translation>Es sind Probleme offen. Fehler: {errors}; Warnungen: {warnings}.</translation>
    </message>
    <message>
        <source>Profile</source>
        <translation>Längenschnitt</translation>
    </message>
    <message>
        <source>Project</source>
        <translation>Projekt</translation>
    </message>
    <message>
        <source>Project settings</source>
        <translation>Projekteinstellungen</translation>
    </message>
    <message>
        <source>Projects and lines</source>
        <translation>Projekte und Strecken</translation>
    </message>
    <message>
        <source>Properties</source>
        <translation>Eigenschaften</translation>
    </message>
    <message>
        <source>Propose</source>
        <translation>Vorschlagen</translation>
    </message>
    <message>
        <source>Propose a route</source>
        <translation>Trasse vorschlagen</translation>
    </message>
    <message>
        <source>Propose a route…</source>
        <translation>Trasse vorschlagen…</translation>
    </message>
    <message>
        <source>Propose tunnels from {depth} deep, bridges from {height} high</source>
        <translation>Tunnel ab {depth} Tiefe, Brücken ab {height} Höhe vorschlagen</translation>
    </message>
    <message>
        <source>Proposed routes</source>
        <translation>Vorgeschlagene Trassen</translation>
    </message>
    <message>
        <source>Public holidays</source>
        <translation>Feiertage</translation>
    </message>
    <message>
        <source>Public holidays need periods with a first and a last date. Drag over the year.</source>
        <translation>Feiertage brauchen Zeiträume mit erstem und letztem Tag. Ziehen Sie über das Jahr.</translation>
    </message>
    <message>
        <source>Public stop</source>
        <translation>Verkehrshalt</translation>
    </message>
    <message>
        <source>Public timetable</source>
        <translation>Kursbuchtabelle</translation>
    </message>
    <message>
        <source>Punctual</source>
        <translation>Pünktlich</translation>
    </message>
    <message>
        <source>Punctual up to</source>
        <translation>Pünktlich bis</translation>
    </message>
    <message>
        <source>Punctual, %</source>
        <translation>Pünktlich, %</translation>
    </message>
    <message>
        <source>Punctuality</source>
        <translation>Pünktlichkeit</translation>
    </message>
    <message>
        <source>Push-pull train</source>
        <translation>Wendezug</translation>
    </message>
    <message>
        <source>Put away in the sidings</source>
        <translation>Wird abgestellt</translation>
    </message>
    <message>
        <source>Put up {length} of wire: {places}</source>
        <translation>{length} Fahrdraht bauen: {places}</translation>
    </message>
    <message>
        <source>Qt needs system libraries that are not installed. All commands but print work without them: see “zuglauf --help”. To install them on Debian or Ubuntu run: sudo apt-get install {packages}</source>
        <translation>Qt braucht Systembibliotheken, die nicht installiert sind. Alle Befehle außer print kommen ohne sie aus: siehe „zuglauf --help“. Unter Debian oder Ubuntu installieren Sie sie mit: sudo apt-get install {packages}</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>Beenden</translation>
    </message>
    <message>
        <source>R = A + BV + CV², for the whole vehicle</source>
        <translation>R = A + BV + CV², für das ganze Fahrzeug</translation>
    </message>
    <message>
        <source>R {radius}</source>
        <translation>R {radius}</translation>
    </message>
    <message>
        <source>Radius</source>
        <translation>Radius</translation>
    </message>
    <message>
        <source>Rail</source>
        <translation>Schiene</translation>
    </message>
    <message>
        <source>Rail level</source>
        <translation>Schienenhöhe</translation>
    </message>
    <message>
        <source>Rail {height}</source>
        <translation>Schiene {height}</translation>
    </message>
    <message>
        <source>Railway</source>
        <translation>Bahn</translation>
    </message>
    <message>
        <source>Raise by</source>
        <translation>Heben um</translation>
    </message>
    <message>
        <source>Reached by {line}</source>
        <translation>Erreichbar von {line}</translation>
    </message>
    <message>
        <source>Reading the map…</source>
        <translation>Karte wird gelesen…</translation>
    </message>
    <message>
        <source>Reading the terrain…</source>
        <translation>Geländemodell wird gelesen…</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Wird gelesen…</translation>
    </message>
    <message>
        <source>Recent files</source>
        <translation>Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>Reckoned by</source>
        <translation>Gerechnet nach</translation>
    </message>
    <message>
        <source>Recorded</source>
        <translation>Gemessen</translation>
    </message>
    <message>
        <source>Recorded length</source>
        <translation>Gemessene Länge</translation>
    </message>
    <message>
        <source>Recorded run</source>
        <translation>Messfahrt</translation>
    </message>
    <message>
        <source>Recorded runs</source>
        <translation>Messfahrten</translation>
    </message>
    <message>
        <source>Recorded runs…</source>
        <translation>Messfahrten…</translation>
    </message>
    <message>
        <source>Recorded times include stops on the way: {legs}.</source>
        <translation>Gemessene Zeiten enthalten Halte unterwegs: {legs}.</translation>
    </message>
    <message>
        <source>Recorded: {name}</source>
        <translation>Gemessen: {name}</translation>
    </message>
    <message>
        <source>Recover</source>
        <translation>Wiederherstellen</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Wiederholen</translation>
    </message>
    <message>
        <source>Redo: {step}</source>
        <translation>Wiederholen: {step}</translation>
    </message>
    <message>
        <source>Region</source>
        <translation>Region</translation>
    </message>
    <message>
        <source>Regional, heavily used line</source>
        <translation>Regionalverkehr, stark belastete Strecke</translation>
    </message>
    <message>
        <source>Regional, lightly used line</source>
        <translation>Regionalverkehr, schwach belastete Strecke</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>Auflösezeit</translation>
    </message>
    <message>
        <source>Release all times</source>
        <translation>Alle Zeiten freigeben</translation>
    </message>
    <message>
        <source>Release times</source>
        <translation>Zeiten freigeben</translation>
    </message>
    <message>
        <source>Release track</source>
        <translation>Gleis freigeben</translation>
    </message>
    <message>
        <source>Remark</source>
        <translation>Bemerkung</translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation>Bemerkungen</translation>
    </message>
    <message>
        <source>Remedy for the worst:</source>
        <translation>Abhilfe für das schwerste:</translation>
    </message>
    <message>
        <source>Remedy:</source>
        <translation>Abhilfe:</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Remove a length</source>
        <translation>Streckenstück entfernen</translation>
    </message>
    <message>
        <source>Remove a length…</source>
        <translation>Streckenstück entfernen…</translation>
    </message>
    <message>
        <source>Remove a recorded run</source>
        <translation>Messfahrt entfernen</translation>
    </message>
    <message>
        <source>Remove category</source>
        <translation>Zuggattung entfernen</translation>
    </message>
    <message>
        <source>Remove locomotive</source>
        <translation>Lokomotive entfernen</translation>
    </message>
    <message>
        <source>Remove map image</source>
        <translation>Kartenbild entfernen</translation>
    </message>
    <message>
        <source>Remove map images</source>
        <translation>Kartenbilder entfernen</translation>
    </message>
    <message>
        <source>Remove terrain</source>
        <translation>Geländemodell entfernen</translation>
    </message>
    <message>
        <source>Remove the scan</source>
        <translation>Scan entfernen</translation>
    </message>
    <message>
        <source>Remove them all</source>
        <translation>Alle entfernen</translation>
    </message>
    <message>
        <source>Removed with this length, and so are all calls there: {names}.</source>
        <translation>Mit diesem Streckenstück entfernt, samt allen Halten dort: {names}.</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Umbenennen</translation>
    </message>
    <message>
        <source>Rename corridor</source>
        <translation>Korridor umbenennen</translation>
    </message>
    <message>
        <source>Repeat at an interval</source>
        <translation>Im Takt wiederholen</translation>
    </message>
    <message>
        <source>Repeat at an interval…</source>
        <translation>Im Takt wiederholen…</translation>
    </message>
    <message>
        <source>Repeats of these trains are not written out in the file, and are missing: {names}.</source>
        <translation>Wiederholungen dieser Züge sind in der Datei nicht ausgeschrieben und fehlen: {names}.</translation>
    </message>
    <message>
        <source>Replace the old trains of these kinds in these hours</source>
        <translation>Bisherige Züge dieser Art in dieser Zeit ersetzen</translation>
    </message>
    <message>
        <source>Replace the tunnels and bridges that are there</source>
        <translation>Vorhandene Tunnel und Brücken ersetzen</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>Bericht</translation>
    </message>
    <message>
        <source>Request stop</source>
        <translation>Bedarfshalt</translation>
    </message>
    <message>
        <source>Reserve</source>
        <translation>Reserve</translation>
    </message>
    <message>
        <source>Reset the layout</source>
        <translation>Anordnung zurücksetzen</translation>
    </message>
    <message>
        <source>Residuals</source>
        <translation>Abweichungen</translation>
    </message>
    <message>
        <source>Resistance</source>
        <translation>Widerstand</translation>
    </message>
    <message>
        <source>Resistance and loads</source>
        <translation>Widerstand und Lasten</translation>
    </message>
    <message>
        <source>Resolve</source>
        <translation>Lösen</translation>
    </message>
    <message>
        <source>Resolve conflicts</source>
        <translation>Konflikte lösen</translation>
    </message>
    <message>
        <source>Resolve conflicts…</source>
        <translation>Konflikte lösen…</translation>
    </message>
    <message>
        <source>Resolve these conflicts…</source>
        <translation>Diese Konflikte lösen…</translation>
    </message>
    <message>
        <source>Resolve…</source>
        <translation>Lösen…</translation>
    </message>
    <message>
        <source>Restore train</source>
        <translation>Zug wiederherstellen</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Ergebnisse</translation>
    </message>
    <message>
        <source>Return</source>
        <translation>Rückfahrt</translation>
    </message>
    <message>
        <source>Return only</source>
        <translation>Nur Rückfahrt</translation>
    </message>
    <message>
        <source>Reversal {number}</source>
        <translation>Spitzkehre {number}</translation>
    </message>
    <message>
        <source>Reverse the line</source>
        <translation>Strecke umkehren</translation>
    </message>
    <message>
        <source>Reverses at {station}: {booked} min booked, {needed} min needed</source>
        <translation>Kopfmachen in {station}: {booked} min geplant, {needed} min nötig</translation>
    </message>
    <message>
        <source>Reversing time</source>
        <translation>Zeit zum Kopfmachen</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>Rechts</translation>
    </message>
    <message>
        <source>Rise</source>
        <translation>Anstieg</translation>
    </message>
    <message>
        <source>Rise or fall</source>
        <translation>Steigung oder Gefälle</translation>
    </message>
    <message>
        <source>Roster</source>
        <translation>Umlaufplan</translation>
    </message>
    <message>
        <source>Roster: {days}</source>
        <translation>Umlaufplan: {days}</translation>
    </message>
    <message>
        <source>Rosters</source>
        <translation>Umlaufpläne</translation>
    </message>
    <message>
        <source>Rotating masses</source>
        <translation>Massenfaktor</translation>
    </message>
    <message>
        <source>Round all corners with {radius}</source>
        <translation>Alle Knicke mit {radius} ausrunden</translation>
    </message>
    <message>
        <source>Round times to</source>
        <translation>Runden auf</translation>
    </message>
    <message>
        <source>Route</source>
        <translation>Trasse</translation>
    </message>
    <message>
        <source>Route setting</source>
        <translation>Fahrstraße bilden</translation>
    </message>
    <message>
        <source>Route {number}</source>
        <translation>Trasse {number}</translation>
    </message>
    <message>
        <source>Routes go</source>
        <translation>Trassen führen</translation>
    </message>
    <message>
        <source>Routes that are not rail, metro or tram were left out: {names}.</source>
        <translation>Linien, die weder Eisenbahn noch U-Bahn oder Straßenbahn sind, wurden ausgelassen: {names}.</translation>
    </message>
    <message>
        <source>Row {row} has more than {count} columns.</source>
        <translation>Zeile {row} hat mehr als {count} Spalten.</translation>
    </message>
    <message>
        <source>Row {row} holds totals and was skipped.</source>
        <translation>Zeile {row} enthält Summen und wurde übersprungen.</translation>
    </message>
    <message>
        <source>Row {row} is longer than {count} characters.</source>
        <translation>Zeile {row} ist länger als {count} Zeichen.</translation>
    </message>
    <message>
        <source>Row {row} is too long for a workbook. Export it as CSV.</source>
        <translation>Zeile {row} ist für eine Arbeitsmappe zu lang. Exportieren Sie als CSV.</translation>
    </message>
    <message>
        <source>Row {row} numbers the columns and was skipped.</source>
        <translation>Zeile {row} nummeriert die Spalten und wurde übersprungen.</translation>
    </message>
    <message>
        <source>Row {row} was read as data. Delete it if it numbers the columns.</source>
        <translation>Zeile {row} wurde als Daten gelesen. Löschen Sie sie, falls sie die Spalten nummeriert.</translation>
    </message>
    <message>
        <source>Rows that name no station have no use for this; it was left out.</source>
        <translation>In Zeilen ohne Station hat diese Angabe keine Bedeutung; sie wurde ausgelassen.</translation>
    </message>
    <message>
        <source>Rule</source>
        <translation>Regel</translation>
    </message>
    <message>
        <source>Rules of 1904</source>
        <translation>BO von 1904</translation>
    </message>
    <message>
        <source>Ruling (rise)</source>
        <translation>Maßg. (Steigung)</translation>
    </message>
    <message>
        <source>Ruling gradient</source>
        <translation>Maßg. Neigung</translation>
    </message>
    <message>
        <source>Ruling rise</source>
        <translation>Maßg. Steigung</translation>
    </message>
    <message>
        <source>Run many days</source>
        <translation>Viele Tage simulieren</translation>
    </message>
    <message>
        <source>Run many days with random delays, to see how punctual the timetable is.</source>
        <translation>Simulieren Sie viele Tage mit zufälligen Verspätungen, um zu sehen, wie pünktlich der Fahrplan ist.</translation>
    </message>
    <message>
        <source>Run many days…</source>
        <translation>Viele Tage simulieren…</translation>
    </message>
    <message>
        <source>Run the days</source>
        <translation>Simulieren</translation>
    </message>
    <message>
        <source>Run through</source>
        <translation>Durchfahren</translation>
    </message>
    <message>
        <source>Running the days…</source>
        <translation>Die Tage werden simuliert…</translation>
    </message>
    <message>
        <source>Running time</source>
        <translation>Fahrzeit</translation>
    </message>
    <message>
        <source>Running times are calculated from each train&apos;s power, weight and brakes, and from the gradients, curves and speed limits. They have not been measured.</source>
        <translation>Die Fahrzeiten sind aus Leistung, Masse und Bremsen jedes Zuges sowie aus Neigungen, Bögen und zulässigen Geschwindigkeiten berechnet. Sie sind nicht gemessen.</translation>
    </message>
    <message>
        <source>Running-time worksheet</source>
        <translation>Fahrzeit-Rechenblatt</translation>
    </message>
    <message>
        <source>Runs by</source>
        <translation>Laufweg</translation>
    </message>
    <message>
        <source>Sa</source>
        <translation>Sa</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Save as</source>
        <translation>Speichern unter</translation>
    </message>
    <message>
        <source>Save as…</source>
        <translation>Speichern unter…</translation>
    </message>
    <message>
        <source>Save it as XLSX, ODS or CSV.</source>
        <translation>Speichern Sie die Datei als XLSX, ODS oder CSV.</translation>
    </message>
    <message>
        <source>Save it without the password.</source>
        <translation>Speichern Sie die Datei ohne Passwort.</translation>
    </message>
    <message>
        <source>Save project as…</source>
        <translation>Projekt speichern unter…</translation>
    </message>
    <message>
        <source>Save the changes to “{name}”?</source>
        <translation>Änderungen an „{name}“ speichern?</translation>
    </message>
    <message>
        <source>Save the times as a table with the heads “train”, “station” and “departure”.</source>
        <translation>Speichern Sie die Zeiten als Tabelle mit den Spalten „Zug“, „Bahnhof“ und „Abfahrt“.</translation>
    </message>
    <message>
        <source>Saved {path}.</source>
        <translation>{path} gespeichert.</translation>
    </message>
    <message>
        <source>Saving…</source>
        <translation>Wird gespeichert…</translation>
    </message>
    <message>
        <source>Say whether it rises or falls: R or F, up or down, + or -.</source>
        <translation>Geben Sie an, ob die Strecke steigt oder fällt: Steigung oder Gefälle, S oder G, + oder -.</translation>
    </message>
    <message>
        <source>Scale 1:{scale}.</source>
        <translation>Maßstab 1:{scale}.</translation>
    </message>
    <message>
        <source>Scale of distances</source>
        <translation>Wegfaktor</translation>
    </message>
    <message>
        <source>Scale of heights</source>
        <translation>Höhenmaßstab</translation>
    </message>
    <message>
        <source>Scale of lengths</source>
        <translation>Längenmaßstab</translation>
    </message>
    <message>
        <source>Scans were left out.</source>
        <translation>Scans wurden ausgelassen.</translation>
    </message>
    <message>
        <source>Scheduled effort</source>
        <translation>Planm. Zugkraft</translation>
    </message>
    <message>
        <source>Scheduled times</source>
        <translation>Planmäßige Fahrzeiten</translation>
    </message>
    <message>
        <source>Schema version {version} is unknown; it was read like 2024.07.</source>
        <translation>Die Schemaversion {version} ist unbekannt; gelesen wurde wie bei 2024.07.</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>Wird gesucht…</translation>
    </message>
    <message>
        <source>Search…</source>
        <translation>Suchen…</translation>
    </message>
    <message>
        <source>Seats</source>
        <translation>Sitzplätze</translation>
    </message>
    <message>
        <source>Second tracks and loops got the limits and gradients of the first: {names}.</source>
        <translation>Zweite Gleise und Ausweichgleise erhielten die Geschwindigkeiten und Neigungen des ersten: {names}.</translation>
    </message>
    <message>
        <source>Seconds are in smaller figures</source>
        <translation>Sekunden in kleineren Ziffern</translation>
    </message>
    <message>
        <source>Section</source>
        <translation>Abschnitt</translation>
    </message>
    <message>
        <source>Section borders and block limits at a deleted station were dropped.</source>
        <translation>Abschnittsgrenzen und zulässige Geschwindigkeiten an einer gelöschten Station entfallen.</translation>
    </message>
    <message>
        <source>Sections that begin here</source>
        <translation>Hier beginnende Abschnitte</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Startwert</translation>
    </message>
    <message>
        <source>Seeking a timetable…</source>
        <translation>Fahrplan wird gesucht…</translation>
    </message>
    <message>
        <source>Seeking routes…</source>
        <translation>Trassen werden gesucht…</translation>
    </message>
    <message>
        <source>Seeking the reasons…</source>
        <translation>Gründe werden gesucht…</translation>
    </message>
    <message>
        <source>Seeking the smallest changes…</source>
        <translation>Die kleinsten Änderungen werden gesucht…</translation>
    </message>
    <message>
        <source>Seeking what would mend it…</source>
        <translation>Abhilfe wird gesucht…</translation>
    </message>
    <message>
        <source>Seeks up to three cheap routes, at the project&apos;s unit prices and with the rules and cross section of {line}. The ruling gradient includes curve resistance.</source>
        <translation>Sucht bis zu drei günstige Trassen, zu den Einheitspreisen des Projekts und mit den Regeln und dem Querschnitt von {line}. Die maßgebende Neigung schließt den Bogenwiderstand ein.</translation>
    </message>
    <message>
        <source>Select</source>
        <translation>Auswahl</translation>
    </message>
    <message>
        <source>Select a gradient, several points or a stretch first, or use Line › Copy a length.</source>
        <translation>Wählen Sie zuerst eine Neigung, mehrere Punkte oder einen Abschnitt, oder nutzen Sie Strecke › Streckenstück kopieren.</translation>
    </message>
    <message>
        <source>Select a train and make it late, to see what follows in the train graph.</source>
        <translation>Wählen Sie einen Zug und verspäten Sie ihn, um die Folgen im Bildfahrplan zu sehen.</translation>
    </message>
    <message>
        <source>Select a train that has a recorded run.</source>
        <translation>Wählen Sie einen Zug mit einer Messfahrt.</translation>
    </message>
    <message>
        <source>Select a train that the service is to be like, and add it.</source>
        <translation>Wählen Sie einen Zug als Muster für den Takt aus und fügen Sie ihn hinzu.</translation>
    </message>
    <message>
        <source>Select a train with a locomotive to see its energy.</source>
        <translation>Wählen Sie einen Zug mit Lokomotive, um seinen Energiebedarf zu sehen.</translation>
    </message>
    <message>
        <source>Select a train with a locomotive to see its speed.</source>
        <translation>Wählen Sie einen Zug mit Lokomotive, um seine Geschwindigkeit zu sehen.</translation>
    </message>
    <message>
        <source>Select a train with a locomotive.</source>
        <translation>Wählen Sie einen Zug mit Lokomotive.</translation>
    </message>
    <message>
        <source>Select a train.</source>
        <translation>Wählen Sie einen Zug.</translation>
    </message>
    <message>
        <source>Select all trains</source>
        <translation>Alle Züge auswählen</translation>
    </message>
    <message>
        <source>Select the trains that call here</source>
        <translation>Hier haltende Züge auswählen</translation>
    </message>
    <message>
        <source>Select the whole service</source>
        <translation>Ganzen Takt auswählen</translation>
    </message>
    <message>
        <source>Selected or changed, and so shown in spite of the filter: {count}.</source>
        <translation>Ausgewählt oder geändert und daher trotz des Filters gezeigt: {count}.</translation>
    </message>
    <message>
        <source>Selected trains call here</source>
        <translation>Ausgewählte Züge halten hier</translation>
    </message>
    <message>
        <source>Selected trains pass here</source>
        <translation>Ausgewählte Züge fahren hier durch</translation>
    </message>
    <message>
        <source>Service</source>
        <translation>Takt</translation>
    </message>
    <message>
        <source>Services and journey times</source>
        <translation>Angebot und Reisezeiten</translation>
    </message>
    <message>
        <source>Services found: {services}, with {trains} trains. Gaps in them: {gaps}. Trains still on their own: {single}.</source>
        <translation>Gefundene Takte: {services}, mit {trains} Zügen. Lücken darin: {gaps}. Weiterhin einzelne Züge: {single}.</translation>
    </message>
    <message>
        <source>Set by</source>
        <translation>Maßgebend</translation>
    </message>
    <message>
        <source>Set by adhesion.</source>
        <translation>Maßgebend ist die Reibung.</translation>
    </message>
    <message>
        <source>Set by the locomotive&apos;s power.</source>
        <translation>Maßgebend ist die Leistung der Lokomotive.</translation>
    </message>
    <message>
        <source>Set by {reason}.</source>
        <translation>Maßgebend ist {reason}.</translation>
    </message>
    <message>
        <source>Several trains have the same number on the same day: {names}.</source>
        <translation>Mehrere Züge haben am selben Tag dieselbe Nummer: {names}.</translation>
    </message>
    <message>
        <source>Shaded: at the adhesion limit. Grey: estimated effort.</source>
        <translation>Hinterlegt: an der Reibungsgrenze. Grau: Zugkraft geschätzt.</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>Blatt</translation>
    </message>
    <message>
        <source>Sheet of the workbook</source>
        <translation>Blatt der Arbeitsmappe</translation>
    </message>
    <message>
        <source>Sheets</source>
        <translation>Blätter</translation>
    </message>
    <message>
        <source>Shift trains</source>
        <translation>Züge verschieben</translation>
    </message>
    <message>
        <source>Shift…</source>
        <translation>Verschieben…</translation>
    </message>
    <message>
        <source>Shortest</source>
        <translation>Kürzeste</translation>
    </message>
    <message>
        <source>Shortest gradient</source>
        <translation>Kürzeste Neigung</translation>
    </message>
    <message>
        <source>Shortest run</source>
        <translation>Kürzeste Fahrt</translation>
    </message>
    <message>
        <source>Shortest time</source>
        <translation>Kürzeste Fahrzeit</translation>
    </message>
    <message>
        <source>Shortest times</source>
        <translation>Kürzeste Fahrzeiten</translation>
    </message>
    <message>
        <source>Show corridor</source>
        <translation>Korridor zeigen</translation>
    </message>
    <message>
        <source>Show on the profile</source>
        <translation>Im Längenschnitt zeigen</translation>
    </message>
    <message>
        <source>Show terrain and maps</source>
        <translation>Geländemodell und Karten zeigen</translation>
    </message>
    <message>
        <source>Show the train&apos;s way as a corridor</source>
        <translation>Laufweg des Zuges als Korridor zeigen</translation>
    </message>
    <message>
        <source>Shown in spite of the filter: {trains}.</source>
        <translation>Trotz des Filters gezeigt: {trains}.</translation>
    </message>
    <message>
        <source>Shown is {date}; no other day needs more.</source>
        <translation>Gezeigt ist der {date}; kein anderer Tag braucht mehr.</translation>
    </message>
    <message>
        <source>Shown less the friction of the motion, which the effort at the rim has lost already.</source>
        <translation>Gezeigt ohne die Triebwerksreibung, die von der Zugkraft am Radumfang schon abgezogen ist.</translation>
    </message>
    <message>
        <source>Shunting moves were left out.</source>
        <translation>Rangierfahrten wurden ausgelassen.</translation>
    </message>
    <message>
        <source>Shutting off and holding speed as remarked uses the booked time with the least energy. It is advice for a train that is on time: the permitted speed comes first.</source>
        <translation>Wer wie vermerkt abschaltet und die Geschwindigkeit hält, nutzt die planmäßige Fahrzeit mit der geringsten Energie. Das ist eine Empfehlung für den pünktlichen Zug: Die zulässige Geschwindigkeit geht vor.</translation>
    </message>
    <message>
        <source>Side</source>
        <translation>Seite</translation>
    </message>
    <message>
        <source>Sidings</source>
        <translation>Abstellgleise</translation>
    </message>
    <message>
        <source>Sidings and coordinates</source>
        <translation>Abstellgleise und Koordinaten</translation>
    </message>
    <message>
        <source>Sighting</source>
        <translation>Sichtzeit</translation>
    </message>
    <message>
        <source>Signals and the speeds of turnouts were left out.</source>
        <translation>Signale und Weichengeschwindigkeiten wurden ausgelassen.</translation>
    </message>
    <message>
        <source>Signals, points and the other tracks were left out.</source>
        <translation>Signale, Weichen und die übrigen Gleise wurden ausgelassen.</translation>
    </message>
    <message>
        <source>Simulated with assumed delays: {result}</source>
        <translation>Simuliert mit angenommenen Verspätungen: {result}</translation>
    </message>
    <message>
        <source>Sketch</source>
        <translation>Skizze</translation>
    </message>
    <message>
        <source>Sleeper length</source>
        <translation>Schwellenlänge</translation>
    </message>
    <message>
        <source>Sleeper pitch</source>
        <translation>Schwellenabstand</translation>
    </message>
    <message>
        <source>Sleeper width</source>
        <translation>Schwellenbreite</translation>
    </message>
    <message>
        <source>Slight rise</source>
        <translation>Gegensteigung</translation>
    </message>
    <message>
        <source>Slope across the line</source>
        <translation>Querneigung des Geländes</translation>
    </message>
    <message>
        <source>Slot load</source>
        <translation>Grenzlast</translation>
    </message>
    <message>
        <source>Slot load {load} with {spare} % spare, set by {reason}.</source>
        <translation>Grenzlast {load} mit {spare} % Reserve; maßgebend ist {reason}.</translation>
    </message>
    <message>
        <source>Slot loads</source>
        <translation>Grenzlasten</translation>
    </message>
    <message>
        <source>Slot loads keep the margin</source>
        <translation>Grenzlasten wahren den Regelzuschlag</translation>
    </message>
    <message>
        <source>Slots, holds and planned services keep this time between two trains&apos; blocking times. Less is no conflict.</source>
        <translation>Fahrplantrassen, Wartezeiten und geplante Takte halten diesen Abstand zwischen den Sperrzeiten zweier Züge ein. Weniger ist kein Konflikt.</translation>
    </message>
    <message>
        <source>Smallest buffer {length}.</source>
        <translation>Kleinste Pufferzeit {length}.</translation>
    </message>
    <message>
        <source>Smallest means the fewest minutes, over all trains, by which times are moved away from the booked ones: by an earlier or later start, a longer wait in a station, or an added operating stop with the time that it loses. Another track counts as no time. Of equal answers, that is taken which adds few stops and moves few pins. No train runs faster, and all other trains stay.</source>
        <translation>Am kleinsten heißt: über alle Züge die wenigsten Minuten, um die Zeiten von den planmäßigen abrücken, durch frühere oder spätere Abfahrt, längeres Warten im Bahnhof oder einen zusätzlichen Betriebshalt samt Zeitverlust. Ein anderes Gleis zählt nicht als Zeit. Von gleich guten Lösungen gilt die mit wenigen neuen Halten und wenigen verschobenen festen Zeiten. Kein Zug fährt schneller, und alle anderen Züge bleiben.</translation>
    </message>
    <message>
        <source>Smallest radius</source>
        <translation>Kleinster Radius</translation>
    </message>
    <message>
        <source>Some cells are 0, far below all others. They were kept as heights. If they are voids, declare 0 as the file&apos;s no-data value.</source>
        <translation>Einige Zellen sind 0, weit unter allen anderen. Sie blieben Höhen. Sind es Lücken, geben Sie 0 als NoData-Wert der Datei an.</translation>
    </message>
    <message>
        <source>Some curves are too sharp for 650/(R − 55), so the line uses 650/R.</source>
        <translation>Einige Bögen sind für 650/(R − 55) zu eng; die Strecke rechnet daher mit 650/R.</translation>
    </message>
    <message>
        <source>Some or all of these are round guesses, and not prices for this project.</source>
        <translation>Einige oder alle Preise sind grob geschätzt und nicht für dieses Vorhaben ermittelt.</translation>
    </message>
    <message>
        <source>Some or all running times are worked out by Geibel&apos;s tables of 1919.</source>
        <translation>Einige oder alle Fahrzeiten sind nach Geibels Tafeln von 1919 ermittelt.</translation>
    </message>
    <message>
        <source>Some times are not known, and must be typed: {trains}.</source>
        <translation>Einige Zeiten sind unbekannt und müssen eingegeben werden: {trains}.</translation>
    </message>
    <message>
        <source>Some trains are timed under special conditions: {conditions}.</source>
        <translation>Einige Züge sind unter besonderen Bedingungen gerechnet: {conditions}.</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Quelle</translation>
    </message>
    <message>
        <source>Spare</source>
        <translation>Reserve</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Geschwindigkeit</translation>
    </message>
    <message>
        <source>Speed limit</source>
        <translation>Beschränkung</translation>
    </message>
    <message>
        <source>Speed limits</source>
        <translation>Beschränkungen</translation>
    </message>
    <message>
        <source>Speed limits, outward only</source>
        <translation>Beschränkungen, nur Hinfahrt</translation>
    </message>
    <message>
        <source>Speed limits, return only</source>
        <translation>Beschränkungen, nur Rückfahrt</translation>
    </message>
    <message>
        <source>Speed profiles for certain trains or times were applied to all: {names}.</source>
        <translation>Geschwindigkeitsprofile für bestimmte Züge oder Zeiten wurden auf alle angewandt: {names}.</translation>
    </message>
    <message>
        <source>Speeds</source>
        <translation>Geschwindigkeiten</translation>
    </message>
    <message>
        <source>Spikes in the speed were smoothed: {count}.</source>
        <translation>Ausreißer der Geschwindigkeit wurden geglättet: {count}.</translation>
    </message>
    <message>
        <source>Split at {place}</source>
        <translation>Bei {place} teilen</translation>
    </message>
    <message>
        <source>Split line</source>
        <translation>Strecke teilen</translation>
    </message>
    <message>
        <source>Split line at station</source>
        <translation>Strecke an der Station teilen</translation>
    </message>
    <message>
        <source>St&amp;udy</source>
        <translation>&amp;Untersuchung</translation>
    </message>
    <message>
        <source>Standard timings</source>
        <translation>Regelfahrpläne</translation>
    </message>
    <message>
        <source>Stands for</source>
        <translation>Standzeit</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Anfang</translation>
    </message>
    <message>
        <source>Start late</source>
        <translation>Verspätet</translation>
    </message>
    <message>
        <source>Starting at {station}</source>
        <translation>Anfahren in {station}</translation>
    </message>
    <message>
        <source>Starting effort</source>
        <translation>Anfahrzugkraft</translation>
    </message>
    <message>
        <source>Starts {minutes} min earlier.</source>
        <translation>Fährt {minutes} min früher ab.</translation>
    </message>
    <message>
        <source>Starts {minutes} min later.</source>
        <translation>Fährt {minutes} min später ab.</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>Station</translation>
    </message>
    <message>
        <source>Station properties</source>
        <translation>Eigenschaften der Station</translation>
    </message>
    <message>
        <source>Station timetable</source>
        <translation>Bahnhofsfahrordnung</translation>
    </message>
    <message>
        <source>Station track chart</source>
        <translation>Gleisbelegungsplan</translation>
    </message>
    <message>
        <source>Station tracks</source>
        <translation>Bahnhofsgleise</translation>
    </message>
    <message>
        <source>Stations</source>
        <translation>Stationen</translation>
    </message>
    <message>
        <source>Stations and block posts</source>
        <translation>Stationen und Blockstellen</translation>
    </message>
    <message>
        <source>Stations and halts</source>
        <translation>Bahnhöfe und Haltepunkte</translation>
    </message>
    <message>
        <source>Stations and heights were placed where the length of their row begins.</source>
        <translation>Stationen und Höhen wurden dorthin gelegt, wo die Länge ihrer Zeile beginnt.</translation>
    </message>
    <message>
        <source>Stations and traffic</source>
        <translation>Stationen und Verkehr</translation>
    </message>
    <message>
        <source>Stations between the ends that have more than one track.</source>
        <translation>Zwischenbahnhöfe mit mehr als einem Gleis.</translation>
    </message>
    <message>
        <source>Stations that a line has twice were not joined on that line: {names}.</source>
        <translation>Stationen, die eine Strecke zweimal hat, wurden auf dieser Strecke nicht verbunden: {names}.</translation>
    </message>
    <message>
        <source>Stations with a loop</source>
        <translation>Bahnhöfe mit Ausweichgleis</translation>
    </message>
    <message>
        <source>Stations with no place of their own on it were left out: {names}.</source>
        <translation>Stationen ohne eigenen Ort auf diesem Gleis wurden ausgelassen: {names}.</translation>
    </message>
    <message>
        <source>Stations with several places got the first: {names}.</source>
        <translation>Stationen mit mehreren Lagen erhielten die erste: {names}.</translation>
    </message>
    <message>
        <source>Steam</source>
        <translation>Dampf</translation>
    </message>
    <message>
        <source>Steam locomotive with tender</source>
        <translation>Schlepptenderlok</translation>
    </message>
    <message>
        <source>Steepest gradient</source>
        <translation>Größte Neigung</translation>
    </message>
    <message>
        <source>Still booked on a track that is gone: {trains}.</source>
        <translation>Noch auf ein Gleis festgelegt, das es nicht mehr gibt: {trains}.</translation>
    </message>
    <message>
        <source>Stock from</source>
        <translation>Aus Zug</translation>
    </message>
    <message>
        <source>Stock that waits for more than an hour is taken to be put away: {names}.</source>
        <translation>Fahrzeuge, die länger als eine Stunde warten, gelten als abgestellt: {names}.</translation>
    </message>
    <message>
        <source>Stop everywhere</source>
        <translation>Überall halten</translation>
    </message>
    <message>
        <source>Stop or pass</source>
        <translation>Halt oder Durchfahrt</translation>
    </message>
    <message>
        <source>Stop {number}</source>
        <translation>Halt {number}</translation>
    </message>
    <message>
        <source>Stopping at {station}</source>
        <translation>Halten in {station}</translation>
    </message>
    <message>
        <source>Stops</source>
        <translation>Hält</translation>
    </message>
    <message>
        <source>Stops are in bold</source>
        <translation>Halte sind fett gedruckt</translation>
    </message>
    <message>
        <source>Stops are in bold. Distances, running times, brakes and tonnes hold from the station above.</source>
        <translation>Halte sind fett gedruckt. Entfernungen, Fahrzeiten, Bremsen und Tonnen gelten ab der Station darüber.</translation>
    </message>
    <message>
        <source>Stops are in bold. The days are those on which the train is here.</source>
        <translation>Halte sind fett gedruckt. Angegeben sind die Tage, an denen der Zug hier ist.</translation>
    </message>
    <message>
        <source>Stops are in bold. The figures beside them hold from the station above.</source>
        <translation>Halte sind fett gedruckt. Die Werte daneben gelten ab der Station darüber.</translation>
    </message>
    <message>
        <source>Stops at the board before a station were left out: {names}.</source>
        <translation>Halte vor der Trapeztafel wurden ausgelassen: {names}.</translation>
    </message>
    <message>
        <source>Stops on the way</source>
        <translation>Halte unterwegs</translation>
    </message>
    <message>
        <source>Stops only to pick up or to set down became ordinary stops: {names}.</source>
        <translation>Halte nur zum Einsteigen oder nur zum Aussteigen wurden zu gewöhnlichen Halten: {names}.</translation>
    </message>
    <message>
        <source>Stops that lie close together were taken as one station: {names}.</source>
        <translation>Nah beieinander liegende Haltestellen wurden als eine Station gelesen: {names}.</translation>
    </message>
    <message>
        <source>Strahl&apos;s locomotive formulas do not apply to wagons.</source>
        <translation>Strahls Lokomotivformeln gelten nicht für Wagen.</translation>
    </message>
    <message>
        <source>Strahl, locomotive</source>
        <translation>Strahl, Lokomotive</translation>
    </message>
    <message>
        <source>Straight on</source>
        <translation>Geradeaus</translation>
    </message>
    <message>
        <source>Straights and arcs were fitted to the map&apos;s track, which lies up to {offset} from them. Their radii are no survey.</source>
        <translation>Geraden und Bögen wurden an das Gleis der Karte angepasst, das bis zu {offset} davon abweicht. Die Radien sind nicht vermessen.</translation>
    </message>
    <message>
        <source>Stroke h</source>
        <translation>Kolbenhub h</translation>
    </message>
    <message>
        <source>Study</source>
        <translation>Untersuchung</translation>
    </message>
    <message>
        <source>Su</source>
        <translation>So</translation>
    </message>
    <message>
        <source>Suburban, heavily used line</source>
        <translation>S-Bahn, stark belastete Strecke</translation>
    </message>
    <message>
        <source>Suburban, lightly used line</source>
        <translation>S-Bahn, schwach belastete Strecke</translation>
    </message>
    <message>
        <source>Sum</source>
        <translation>Zusammen</translation>
    </message>
    <message>
        <source>Sum, not booked</source>
        <translation>Zusammen, nicht im Fahrplan</translation>
    </message>
    <message>
        <source>Superheated</source>
        <translation>Heißdampf</translation>
    </message>
    <message>
        <source>Supplements at stations that are no longer served were dropped: {trains}.</source>
        <translation>Zeitzuschläge an nicht mehr bedienten Stationen entfallen: {trains}.</translation>
    </message>
    <message>
        <source>Surfaces and cross-sections were left out.</source>
        <translation>Geländemodelle und Querschnitte wurden ausgelassen.</translation>
    </message>
    <message>
        <source>System</source>
        <translation>System</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabelle</translation>
    </message>
    <message>
        <source>Table {number} of {count}</source>
        <translation>Tabelle {number} von {count}</translation>
    </message>
    <message>
        <source>Tabular method</source>
        <translation>Tafelverfahren</translation>
    </message>
    <message>
        <source>Take from</source>
        <translation>Übernehmen aus</translation>
    </message>
    <message>
        <source>Takes track {track} at {station}.</source>
        <translation>Benutzt in {station} Gleis {track}.</translation>
    </message>
    <message>
        <source>Tangent length</source>
        <translation>Tangentenlänge</translation>
    </message>
    <message>
        <source>Terrain</source>
        <translation>Geländemodell</translation>
    </message>
    <message>
        <source>Terrain: {name}, in cells of {cell}.</source>
        <translation>Geländemodell: {name}, Rasterweite {cell}.</translation>
    </message>
    <message>
        <source>Texts that are no stations of the line were left out: {names}.</source>
        <translation>Texte, die keine Stationen der Strecke sind, wurden ausgelassen: {names}.</translation>
    </message>
    <message>
        <source>Th</source>
        <translation>Do</translation>
    </message>
    <message>
        <source>That gradient was estimated from the ground. Give it, if you know it.</source>
        <translation>Diese Neigung wurde aus dem Gelände geschätzt. Geben Sie sie an, wenn Sie sie kennen.</translation>
    </message>
    <message>
        <source>That is a guess, for want of links: with the stock of {trains} it begins at {share}.</source>
        <translation>Das ist mangels Übergängen vermutet: Mit den Fahrzeugen von {trains} beginnt er bei {share}.</translation>
    </message>
    <message>
        <source>That is for {day}: what runs overnight changes the number on others of these days.</source>
        <translation>Das gilt für {day}: An anderen dieser Tage ändern Züge über Mitternacht die Zahl.</translation>
    </message>
    <message>
        <source>That is not proved the fewest; the least possible is {count}.</source>
        <translation>Dass es nicht mit weniger geht, ist nicht bewiesen; die Untergrenze ist {count}.</translation>
    </message>
    <message>
        <source>That is too steep for a railway.</source>
        <translation>Das ist für eine Eisenbahn zu steil.</translation>
    </message>
    <message>
        <source>That way is the one that is shown.</source>
        <translation>Dieser Laufweg wird schon gezeigt.</translation>
    </message>
    <message>
        <source>That would be more than {count} posts.</source>
        <translation>Das wären mehr als {count} Blockstellen.</translation>
    </message>
    <message>
        <source>The GTFS feed lacks {names}.</source>
        <translation>Im GTFS-Feed fehlt: {names}.</translation>
    </message>
    <message>
        <source>The KMZ archive is damaged, or holds no KML.</source>
        <translation>Das KMZ-Archiv ist beschädigt oder enthält kein KML.</translation>
    </message>
    <message>
        <source>The OpenStreetMap data is damaged: {cause}.</source>
        <translation>Die OpenStreetMap-Daten sind beschädigt: {cause}.</translation>
    </message>
    <message>
        <source>The XML is broken: {cause}.</source>
        <translation>Das XML ist fehlerhaft: {cause}.</translation>
    </message>
    <message>
        <source>The adhesion</source>
        <translation>Der Haftwert</translation>
    </message>
    <message>
        <source>The adhesive mass</source>
        <translation>Die Reibungsmasse</translation>
    </message>
    <message>
        <source>The adhesive mass cannot be more than the whole mass.</source>
        <translation>Die Reibungsmasse kann nicht größer sein als die Gesamtmasse.</translation>
    </message>
    <message>
        <source>The alignment has no profile “{name}”. Choose from: {names}.</source>
        <translation>Die Achse hat keine Gradiente „{name}“. Zur Wahl stehen: {names}.</translation>
    </message>
    <message>
        <source>The alignment has no profile, so the line is level.</source>
        <translation>Die Achse hat keine Gradiente; die Strecke ist daher waagerecht.</translation>
    </message>
    <message>
        <source>The alignment has no straights and curves, so the line is straight.</source>
        <translation>Die Achse hat keine Geraden und Bögen; die Strecke ist daher gerade.</translation>
    </message>
    <message>
        <source>The alignment is said to be {length} m long, but its straights and curves add up to {sum} m.</source>
        <translation>Die Achse soll {length} m lang sein, doch ihre Geraden und Bögen ergeben {sum} m.</translation>
    </message>
    <message>
        <source>The archive cannot be opened. Unpack it first.</source>
        <translation>Das Archiv lässt sich nicht öffnen. Entpacken Sie es zuerst.</translation>
    </message>
    <message>
        <source>The archive holds no elevation model.</source>
        <translation>Das Archiv enthält kein Höhenmodell.</translation>
    </message>
    <message>
        <source>The archive is damaged or cut short ({cause}).</source>
        <translation>Das Archiv ist beschädigt oder unvollständig ({cause}).</translation>
    </message>
    <message>
        <source>The auxiliaries&apos; power</source>
        <translation>Die Leistung der Hilfsbetriebe</translation>
    </message>
    <message>
        <source>The axle load</source>
        <translation>Die Achslast</translation>
    </message>
    <message>
        <source>The ballast modulus</source>
        <translation>Die Bettungsziffer</translation>
    </message>
    <message>
        <source>The base speed</source>
        <translation>Die Grundgeschwindigkeit</translation>
    </message>
    <message>
        <source>The batteries do not suffice: lowest charge {lowest}, reserve {reserve}.</source>
        <translation>Die Akkus reichen nicht: tiefster Ladestand {lowest}, Reserve {reserve}.</translation>
    </message>
    <message>
        <source>The batteries do not suffice: they run flat.</source>
        <translation>Die Akkus reichen nicht: Sie werden leer.</translation>
    </message>
    <message>
        <source>The batteries suffice: lowest charge {lowest}, reserve {reserve}.</source>
        <translation>Die Akkus reichen: tiefster Ladestand {lowest}, Reserve {reserve}.</translation>
    </message>
    <message>
        <source>The battery of {train} falls below its reserve at {place}, at {time}: {lack} short.</source>
        <translation>Der Akku von {train} fällt bei {place} um {time} unter seine Reserve: Es fehlen {lack}.</translation>
    </message>
    <message>
        <source>The battery of {train} is below its reserve as it leaves {origin} at {time}: {lack} short.</source>
        <translation>Der Akku von {train} liegt schon bei der Abfahrt in {origin} um {time} unter seiner Reserve: Es fehlen {lack}.</translation>
    </message>
    <message>
        <source>The battery or the wire is assumed to take all that is recovered.</source>
        <translation>Es wird angenommen, dass Akku oder Fahrdraht alles Zurückgespeiste aufnehmen.</translation>
    </message>
    <message>
        <source>The best figure of a row is bold. Details in which all agree are left out.</source>
        <translation>Der beste Wert einer Zeile ist fett. Einzelheiten, in denen alle übereinstimmen, sind ausgelassen.</translation>
    </message>
    <message>
        <source>The best indicated power.</source>
        <translation>Die größte indizierte Leistung.</translation>
    </message>
    <message>
        <source>The best timetable that was found. It is not proved that none is better.</source>
        <translation>Der beste gefundene Fahrplan. Dass es keinen besseren gibt, ist nicht nachgewiesen.</translation>
    </message>
    <message>
        <source>The better figure is in bold.</source>
        <translation>Der bessere Wert ist fett.</translation>
    </message>
    <message>
        <source>The block {section} takes {takes} min, and {trains} allow {allowed}.</source>
        <translation>Der Blockabschnitt {section} braucht {takes} min, und {trains} erlauben {allowed}.</translation>
    </message>
    <message>
        <source>The blocking times of {count} moves, pushed together.</source>
        <translation>Die Sperrzeiten von {count} Fahrten, zusammengeschoben.</translation>
    </message>
    <message>
        <source>The blocking times of {count} trains, pushed together.</source>
        <translation>Die Sperrzeiten von {count} Zügen, zusammengeschoben.</translation>
    </message>
    <message>
        <source>The boiler pressure</source>
        <translation>Der Kesseldruck</translation>
    </message>
    <message>
        <source>The brake rules</source>
        <translation>Die Bremsregeln</translation>
    </message>
    <message>
        <source>The brake table has no rule for a gradient of more than 40 ‰.</source>
        <translation>Die Bremstafel gilt nicht für Neigungen über 40 ‰.</translation>
    </message>
    <message>
        <source>The brake table has no rule for so steep a gradient; the figure is from its formula.</source>
        <translation>Für eine so starke Neigung gilt die Bremstafel nicht; der Wert folgt aus ihrer Formel.</translation>
    </message>
    <message>
        <source>The brake table of 1901 is not applied to a modern train.</source>
        <translation>Die Bremstafel von 1901 wird auf einen modernen Zug nicht angewandt.</translation>
    </message>
    <message>
        <source>The brake table&apos;s row for {fall} has a gap or a repeat.</source>
        <translation>In der Zeile der Bremstafel für {fall} fehlt ein Wert, oder er steht doppelt.</translation>
    </message>
    <message>
        <source>The brake table&apos;s row for {fall} must rise with speed.</source>
        <translation>Die Zeile der Bremstafel für {fall} muss mit der Geschwindigkeit steigen.</translation>
    </message>
    <message>
        <source>The braking force</source>
        <translation>Die Bremskraft</translation>
    </message>
    <message>
        <source>The braking rate</source>
        <translation>Die Bremsverzögerung</translation>
    </message>
    <message>
        <source>The branch begins at {station}. Draw it as you would any line.</source>
        <translation>Die Zweigstrecke beginnt in {station}. Zeichnen Sie sie wie jede andere Strecke.</translation>
    </message>
    <message>
        <source>The busiest section is {section}. Trains take up {share} of its day, and {peak} of its peak hour.</source>
        <translation>Am stärksten belegt ist der Abschnitt {section}: zu {share} über den Tag und zu {peak} in der Spitzenstunde.</translation>
    </message>
    <message>
        <source>The calculation ended without a result. Memory may have run out.</source>
        <translation>Die Berechnung endete ohne Ergebnis. Vielleicht reichte der Speicher nicht.</translation>
    </message>
    <message>
        <source>The calendar “{name}” has no day at all.</source>
        <translation>Der Kalender „{name}“ hat keinen einzigen Tag.</translation>
    </message>
    <message>
        <source>The cant</source>
        <translation>Die Überhöhung</translation>
    </message>
    <message>
        <source>The cant deficiency</source>
        <translation>Der Überhöhungsfehlbetrag</translation>
    </message>
    <message>
        <source>The capacity</source>
        <translation>Die Kapazität</translation>
    </message>
    <message>
        <source>The chainage is missing.</source>
        <translation>Die Kilometerangabe fehlt.</translation>
    </message>
    <message>
        <source>The chainage jumps over this figure.</source>
        <translation>Die Kilometrierung überspringt diesen Wert.</translation>
    </message>
    <message>
        <source>The chainage must rise throughout, or fall.</source>
        <translation>Die Kilometrierung muss durchgehend steigen oder fallen.</translation>
    </message>
    <message>
        <source>The charge that must be left.</source>
        <translation>Die Ladung, die übrig bleiben muss.</translation>
    </message>
    <message>
        <source>The charging power</source>
        <translation>Die Ladeleistung</translation>
    </message>
    <message>
        <source>The checks find no conflict between trains, and no other problem.</source>
        <translation>Die Prüfungen finden keinen Konflikt zwischen Zügen und kein anderes Problem.</translation>
    </message>
    <message>
        <source>The chosen trains keep the least buffer of {minutes} min.</source>
        <translation>Die gewählten Züge halten die Mindestpufferzeit von {minutes} min ein.</translation>
    </message>
    <message>
        <source>The clipboard holds no table of a line. Add heads such as km and Gradient.</source>
        <translation>Die Zwischenablage enthält keine Streckentabelle. Ergänzen Sie Spaltenköpfe wie km und Neigung.</translation>
    </message>
    <message>
        <source>The clipboard holds no text.</source>
        <translation>Die Zwischenablage enthält keinen Text.</translation>
    </message>
    <message>
        <source>The coal consumption</source>
        <translation>Der Kohlenverbrauch</translation>
    </message>
    <message>
        <source>The coal fired.</source>
        <translation>Die verfeuerte Kohle.</translation>
    </message>
    <message>
        <source>The coefficient a</source>
        <translation>Der Beiwert a</translation>
    </message>
    <message>
        <source>The coefficient b</source>
        <translation>Der Beiwert b</translation>
    </message>
    <message>
        <source>The coefficient c</source>
        <translation>Der Beiwert c</translation>
    </message>
    <message>
        <source>The connection is missed.</source>
        <translation>Der Anschluss wird nicht erreicht.</translation>
    </message>
    <message>
        <source>The coordinate system is not known.</source>
        <translation>Das Koordinatensystem ist nicht bekannt.</translation>
    </message>
    <message>
        <source>The coordinates were left out, as the table&apos;s rows or curves have been changed.</source>
        <translation>Die Koordinaten wurden ausgelassen, weil Zeilen oder Bögen der Tabelle geändert wurden.</translation>
    </message>
    <message>
        <source>The coordinates were left out. {cause}</source>
        <translation>Die Koordinaten wurden ausgelassen. {cause}</translation>
    </message>
    <message>
        <source>The corridor was written as one line, with its chainage counted on from the start. Its junctions, their turnout speeds and any reversal were left out.</source>
        <translation>Der Korridor wurde als eine Strecke geschrieben, vom Anfang an durchgehend kilometriert. Seine Knoten, deren Weichengeschwindigkeiten und jedes Kopfmachen wurden ausgelassen.</translation>
    </message>
    <message>
        <source>The corridor {name} must follow joined lines, and come to no station twice.</source>
        <translation>Der Korridor {name} muss verbundenen Strecken folgen und darf keine Station zweimal berühren.</translation>
    </message>
    <message>
        <source>The cost is that of building the line anew. Land, stations, loops, signalling, electrification and vehicles are not in it.</source>
        <translation>Die Kosten gelten für einen Neubau der Strecke. Grunderwerb, Bahnhöfe, Ausweichgleise, Signale, Elektrifizierung und Fahrzeuge sind nicht enthalten.</translation>
    </message>
    <message>
        <source>The count is the least that works all trains, with no unit in reserve or in the workshop. A unit is given at least {time} between two trains, unless a link between them says otherwise.</source>
        <translation>Gezählt ist die kleinste Zahl, die alle Züge fährt, ohne Betriebs- und Werkstattreserve. Zwischen zwei Zügen hat eine Einheit mindestens {time}, sofern ein fester Übergang nichts anderes sagt.</translation>
    </message>
    <message>
        <source>The coupler limit</source>
        <translation>Die zulässige Zughakenkraft</translation>
    </message>
    <message>
        <source>The cross-section</source>
        <translation>Der Querschnitt</translation>
    </message>
    <message>
        <source>The curve at {place} alone resists more than the ruling gradient.</source>
        <translation>Schon der Widerstand des Bogens bei {place} übersteigt die maßgebende Neigung.</translation>
    </message>
    <message>
        <source>The curve factor</source>
        <translation>Der Bogenbeiwert</translation>
    </message>
    <message>
        <source>The curve formula</source>
        <translation>Die Bogenformel</translation>
    </message>
    <message>
        <source>The curve is for economical driving with the same stops and dwells. It leaves pinned passing times out.</source>
        <translation>Die Kurve gilt für energiesparende Fahrweise mit denselben Halten und Aufenthalten. Festgelegte Durchfahrtszeiten bleiben außer Acht.</translation>
    </message>
    <message>
        <source>The curves do not fit between points {a} and {b}: they need {needed}, and there are {there}. Move the points apart, or choose a smaller radius.</source>
        <translation>Die Bögen passen nicht zwischen die Punkte {a} und {b}: Sie brauchen {needed}, vorhanden sind {there}. Rücken Sie die Punkte auseinander oder wählen Sie einen kleineren Radius.</translation>
    </message>
    <message>
        <source>The cylinder constant.</source>
        <translation>Der Zylinderkennwert.</translation>
    </message>
    <message>
        <source>The cylinder diameter</source>
        <translation>Der Zylinderdurchmesser</translation>
    </message>
    <message>
        <source>The date “{text}” does not exist. {cause}</source>
        <translation>Das Datum „{text}“ gibt es nicht. {cause}</translation>
    </message>
    <message>
        <source>The day</source>
        <translation>Der Tag</translation>
    </message>
    <message>
        <source>The day is the one on which most trains set out: {day}.</source>
        <translation>Gerechnet ist der Tag, an dem die meisten Züge abfahren: {day}.</translation>
    </message>
    <message>
        <source>The day is {day}.</source>
        <translation>Gerechnet ist der Tag {day}.</translation>
    </message>
    <message>
        <source>The days in “{text}” were not read. Give them under “Days”.</source>
        <translation>Die Verkehrstage in „{text}“ wurden nicht gelesen. Geben Sie sie unter „Verkehrstage“ an.</translation>
    </message>
    <message>
        <source>The days {days} were taken from “{text}” for these trains: {names}.</source>
        <translation>Die Verkehrstage {days} wurden für diese Züge aus „{text}“ übernommen: {names}.</translation>
    </message>
    <message>
        <source>The design rules</source>
        <translation>Die Trassierungsregeln</translation>
    </message>
    <message>
        <source>The design rules ask for at least {radius}.</source>
        <translation>Die Trassierungsregeln verlangen mindestens {radius}.</translation>
    </message>
    <message>
        <source>The distances follow the positions, without their jitter at rest.</source>
        <translation>Die Wege folgen den Positionen, ohne deren Streuung im Stand.</translation>
    </message>
    <message>
        <source>The distances were worked out from the speeds.</source>
        <translation>Die Wege wurden aus den Geschwindigkeiten berechnet.</translation>
    </message>
    <message>
        <source>The distant signal&apos;s distance</source>
        <translation>Der Vorsignalabstand</translation>
    </message>
    <message>
        <source>The distant signals are too near for the line&apos;s highest speed.</source>
        <translation>Der Vorsignalabstand ist für die höchste Geschwindigkeit der Strecke zu kurz.</translation>
    </message>
    <message>
        <source>The distant signals of “{name}” were put {distance} ahead, to suit its speed.</source>
        <translation>Der Vorsignalabstand von „{name}“ wurde passend zur Geschwindigkeit auf {distance} gesetzt.</translation>
    </message>
    <message>
        <source>The distant signals stand {distance} ahead, but a stop from {speed} takes {needed}, at an assumed {braking} on any gradient.</source>
        <translation>Der Vorsignalabstand beträgt {distance}, der Bremsweg aus {speed} aber {needed}, bei angenommenen {braking} auf jeder Neigung.</translation>
    </message>
    <message>
        <source>The effort at that power.</source>
        <translation>Die Zugkraft bei dieser Leistung.</translation>
    </message>
    <message>
        <source>The effort at this speed is an estimate.</source>
        <translation>Die Zugkraft bei dieser Geschwindigkeit ist geschätzt.</translation>
    </message>
    <message>
        <source>The effort curve is imported. Mass, length and resistance are guesses: please enter them.</source>
        <translation>Die Zugkraftkurve ist importiert. Masse, Länge und Widerstand sind geschätzt: Bitte geben Sie sie ein.</translation>
    </message>
    <message>
        <source>The electric brake&apos;s force</source>
        <translation>Die Kraft der elektrischen Bremse</translation>
    </message>
    <message>
        <source>The electric brake&apos;s power</source>
        <translation>Die Leistung der elektrischen Bremse</translation>
    </message>
    <message>
        <source>The empty mass</source>
        <translation>Die Eigenmasse</translation>
    </message>
    <message>
        <source>The ends by which lines leave these junctions follow from the trips and the map: {names}.</source>
        <translation>An welchem Ende die Strecken diese Knoten verlassen, folgt aus den Fahrten und der Karte: {names}.</translation>
    </message>
    <message>
        <source>The ends differ in height by {height}, and a route would be at least {needed} long. None is proposed beyond {most}.</source>
        <translation>Der Höhenunterschied der Enden beträgt {height}, und eine Trasse wäre mindestens {needed} lang. Über {most} wird keine vorgeschlagen.</translation>
    </message>
    <message>
        <source>The evaporation</source>
        <translation>Die Verdampfungsziffer</translation>
    </message>
    <message>
        <source>The exponent beyond the table</source>
        <translation>Der Exponent jenseits der Tafel</translation>
    </message>
    <message>
        <source>The feed gives several distances between these stations, and the usual one was taken: {names}.</source>
        <translation>Der Feed nennt zwischen diesen Stationen mehrere Entfernungen; die übliche wurde genommen: {names}.</translation>
    </message>
    <message>
        <source>The figure</source>
        <translation>Der Wert</translation>
    </message>
    <message>
        <source>The figures are simulated, not measured. Days run: {days} (seed {seed}). On each, some trains start late by chance, most of them a little and a few a lot. Nothing else goes wrong on the way.</source>
        <translation>Die Zahlen sind simuliert, nicht gemessen. Gerechnete Tage: {days} (Startwert {seed}). An jedem fahren einige Züge zufällig verspätet ab, die meisten wenig, einzelne stark. Unterwegs gibt es keine weitere Störung.</translation>
    </message>
    <message>
        <source>The figures of this report may change once they are mended.</source>
        <translation>Die Zahlen dieses Berichts können sich ändern, wenn sie behoben sind.</translation>
    </message>
    <message>
        <source>The figures were read as the gradients&apos; lengths, not as places.</source>
        <translation>Die Zahlen wurden als Längen der Neigungen gelesen, nicht als Kilometrierung.</translation>
    </message>
    <message>
        <source>The file does not say whether there is a wire here, so there is none: {names}.</source>
        <translation>Die Datei sagt nicht, ob hier ein Fahrdraht hängt; daher gibt es keinen: {names}.</translation>
    </message>
    <message>
        <source>The file gives no braking rate: {rate} was taken.</source>
        <translation>Die Datei nennt keine Verzögerung: {rate} wurden angenommen.</translation>
    </message>
    <message>
        <source>The file gives no gradient here, so the line is level: {names}.</source>
        <translation>Die Datei nennt hier keine Neigung; die Strecke ist daher waagerecht: {names}.</translation>
    </message>
    <message>
        <source>The file gives no length: {length} is a guess from the mass.</source>
        <translation>Die Datei nennt keine Länge: {length} sind nach der Masse geschätzt.</translation>
    </message>
    <message>
        <source>The file gives no rotating masses (“rho”): 6 % were added.</source>
        <translation>Die Datei nennt keine umlaufenden Massen („rho“): 6 % wurden zugeschlagen.</translation>
    </message>
    <message>
        <source>The file gives no speed limit here, in one direction or both: {names}.</source>
        <translation>Die Datei nennt hier für eine oder beide Richtungen keine zulässige Geschwindigkeit: {names}.</translation>
    </message>
    <message>
        <source>The file has no alignment.</source>
        <translation>Die Datei enthält keine Achse.</translation>
    </message>
    <message>
        <source>The file has no gradients, so the line is level.</source>
        <translation>Die Datei enthält keine Neigungen; die Strecke ist daher waagerecht.</translation>
    </message>
    <message>
        <source>The file has no point “{name}”.</source>
        <translation>Die Datei enthält keinen Punkt „{name}“.</translation>
    </message>
    <message>
        <source>The file has no track of 50 m or more with heights.</source>
        <translation>Die Datei hat keinen Track von mindestens 50 m mit Höhen.</translation>
    </message>
    <message>
        <source>The file has no track with times.</source>
        <translation>Die Datei enthält keinen Track mit Zeiten.</translation>
    </message>
    <message>
        <source>The file has no tracks and no trains.</source>
        <translation>Die Datei enthält weder Gleise noch Züge.</translation>
    </message>
    <message>
        <source>The file has no vehicle “{id}”.</source>
        <translation>Die Datei enthält kein Fahrzeug „{id}“.</translation>
    </message>
    <message>
        <source>The file holds SQL code ({name}), which Zuglauf never runs.</source>
        <translation>Die Datei enthält SQL-Code ({name}), den Zuglauf nie ausführt.</translation>
    </message>
    <message>
        <source>The file holds no project.</source>
        <translation>Die Datei enthält kein Projekt.</translation>
    </message>
    <message>
        <source>The file is damaged ({cause}).</source>
        <translation>Die Datei ist beschädigt ({cause}).</translation>
    </message>
    <message>
        <source>The file is damaged or cut short. Fetch it again.</source>
        <translation>Die Datei ist beschädigt oder unvollständig. Beschaffen Sie sie erneut.</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>Die Datei ist leer.</translation>
    </message>
    <message>
        <source>The file is larger than {size} MB.</source>
        <translation>Die Datei ist größer als {size} MB.</translation>
    </message>
    <message>
        <source>The file is not UTF-8 and was read as {encoding}.</source>
        <translation>Die Datei ist nicht in UTF-8 kodiert und wurde als {encoding} gelesen.</translation>
    </message>
    <message>
        <source>The file keeps the terrain in full only near the routes, and coarsely elsewhere. To get the rest back after opening it, add the terrain&apos;s files again.</source>
        <translation>Die Datei enthält das Geländemodell nur nahe den Trassen vollständig, sonst grob. Um nach dem Öffnen den Rest zurückzubekommen, fügen Sie seine Dateien erneut hinzu.</translation>
    </message>
    <message>
        <source>The file lists no holidays, so the rules for them were left out: {names}.</source>
        <translation>Die Datei nennt keine Feiertage, daher wurden die Regeln für sie ausgelassen: {names}.</translation>
    </message>
    <message>
        <source>The file names no coordinate system, as that of the plan is not known.</source>
        <translation>Die Datei nennt kein Koordinatensystem, weil das des Lageplans nicht bekannt ist.</translation>
    </message>
    <message>
        <source>The file names no units; metres were taken.</source>
        <translation>Die Datei nennt keine Einheiten; angenommen wurden Meter.</translation>
    </message>
    <message>
        <source>The file&apos;s absPos differs from the line&apos;s chainage, and pos was used: {names}.</source>
        <translation>Das absPos der Datei weicht von der Kilometrierung der Strecke ab; verwendet wurde pos: {names}.</translation>
    </message>
    <message>
        <source>The file&apos;s chainage both rises and falls. Distances are kept, but over {length} m the line&apos;s chainage differs from the file&apos;s.</source>
        <translation>Die Kilometrierung der Datei steigt und fällt. Die Abstände bleiben erhalten, doch auf {length} m weicht die Kilometrierung der Strecke von der Datei ab.</translation>
    </message>
    <message>
        <source>The file&apos;s chainage turns round, but the line&apos;s keeps its direction: {names}.</source>
        <translation>Die Kilometrierung der Datei kehrt um, die der Strecke behält ihre Richtung: {names}.</translation>
    </message>
    <message>
        <source>The file&apos;s {count} tracks were joined, one after the other.</source>
        <translation>Die {count} Tracks der Datei wurden aneinandergereiht.</translation>
    </message>
    <message>
        <source>The filter hides all problems.</source>
        <translation>Der Filter blendet alle Probleme aus.</translation>
    </message>
    <message>
        <source>The firing rate</source>
        <translation>Die Rostbelastung</translation>
    </message>
    <message>
        <source>The first calculation after installing takes a while.</source>
        <translation>Die erste Berechnung nach der Installation dauert etwas.</translation>
    </message>
    <message>
        <source>The first row gives no gradient, so the line begins level.</source>
        <translation>Die erste Zeile nennt keine Neigung; die Strecke beginnt daher waagerecht.</translation>
    </message>
    <message>
        <source>The first two columns were read as miles and chains.</source>
        <translation>Die ersten beiden Spalten wurden als Meilen und Chains gelesen.</translation>
    </message>
    <message>
        <source>The first {length} m have no heights; the ground line begins after them.</source>
        <translation>Die ersten {length} m haben keine Höhen; die Geländelinie beginnt danach.</translation>
    </message>
    <message>
        <source>The fitted curve gives {load}.</source>
        <translation>Die angepasste Kurve ergibt {load}.</translation>
    </message>
    <message>
        <source>The fixed heights at {first} and {last} differ by {height} ({mean} on average), but the gradients allowed between them gain only {most}.</source>
        <translation>Die Zwangspunkte bei {first} und {last} liegen {height} übereinander (im Mittel {mean}), doch die zulässigen Neigungen dazwischen überwinden nur {most}.</translation>
    </message>
    <message>
        <source>The fixed heights leave no room for the vertical curves.</source>
        <translation>Die Zwangspunkte lassen keinen Raum für die Ausrundungen.</translation>
    </message>
    <message>
        <source>The fixed places {first} and {last} are closer than the shortest gradient.</source>
        <translation>Die Zwangspunkte {first} und {last} liegen näher beieinander, als die kürzeste Neigung lang ist.</translation>
    </message>
    <message>
        <source>The form of track</source>
        <translation>Die Oberbauform</translation>
    </message>
    <message>
        <source>The formation has no traction unit.</source>
        <translation>Der Zugverband hat kein Triebfahrzeug.</translation>
    </message>
    <message>
        <source>The formation width</source>
        <translation>Die Planumsbreite</translation>
    </message>
    <message>
        <source>The frontal area</source>
        <translation>Die Stirnfläche</translation>
    </message>
    <message>
        <source>The gauge</source>
        <translation>Die Spurweite</translation>
    </message>
    <message>
        <source>The gradient does not change here.</source>
        <translation>Die Neigung wechselt hier nicht.</translation>
    </message>
    <message>
        <source>The gradient there becomes longer. All that lies beyond moves along.</source>
        <translation>Die Neigung dort wird länger. Alles dahinter rückt weiter.</translation>
    </message>
    <message>
        <source>The grate area</source>
        <translation>Die Rostfläche</translation>
    </message>
    <message>
        <source>The greatest difference in height over {length}.</source>
        <translation>Der größte Höhenunterschied auf {length}.</translation>
    </message>
    <message>
        <source>The grey lines are the resistance of the train, for {wagons}.</source>
        <translation>Die grauen Linien sind der Widerstand des Zuges, für {wagons}.</translation>
    </message>
    <message>
        <source>The ground beyond the ends of the line was left out.</source>
        <translation>Das Gelände jenseits der Streckenenden wurde ausgelassen.</translation>
    </message>
    <message>
        <source>The ground is taken as level across the line.</source>
        <translation>Das Gelände gilt quer zur Strecke als waagerecht.</translation>
    </message>
    <message>
        <source>The ground line does not lie along the line&apos;s chainage.</source>
        <translation>Die Geländelinie liegt außerhalb der Kilometrierung der Strecke.</translation>
    </message>
    <message>
        <source>The ground line does not lie along the open line.</source>
        <translation>Die Geländelinie liegt nicht an der freien Strecke.</translation>
    </message>
    <message>
        <source>The ground line of {line} was replaced by the terrain&apos;s, which differs by up to {height}.</source>
        <translation>Die Geländelinie von {line} wurde durch die des Geländemodells ersetzt, die um bis zu {height} abweicht.</translation>
    </message>
    <message>
        <source>The ground&apos;s slope across the line was left out.</source>
        <translation>Die Querneigung des Geländes wurde ausgelassen.</translation>
    </message>
    <message>
        <source>The heights of {line} are shifted by {height}, so that the lines meet.</source>
        <translation>Die Höhen von {line} sind um {height} verschoben, damit die Strecken aneinander anschließen.</translation>
    </message>
    <message>
        <source>The heights were eased to {gradient}.</source>
        <translation>Die Höhen wurden auf höchstens {gradient} ausgeglichen.</translation>
    </message>
    <message>
        <source>The heights were smoothed over 250 m.</source>
        <translation>Die Höhen wurden über 250 m geglättet.</translation>
    </message>
    <message>
        <source>The hidden sheet “{name}” was left out.</source>
        <translation>Das ausgeblendete Blatt „{name}“ wurde ausgelassen.</translation>
    </message>
    <message>
        <source>The highest acceleration</source>
        <translation>Die größte Beschleunigung</translation>
    </message>
    <message>
        <source>The highest braking rate</source>
        <translation>Die größte Verzögerung</translation>
    </message>
    <message>
        <source>The historical axle limits for goods trains (120 axles up to 45 km/h, down to 60 at 60 km/h) apply to these categories, unless the line gives its own “Most axles”: {names}.</source>
        <translation>Die historischen Achsenzahlen für Güterzüge (120 Achsen bis 45 km/h, bis hinab zu 60 bei 60 km/h) gelten für diese Zuggattungen, sofern die Strecke keine eigene „Größte Achsenzahl“ nennt: {names}.</translation>
    </message>
    <message>
        <source>The id “{id}” is used twice.</source>
        <translation>Die Kennung „{id}“ kommt zweimal vor.</translation>
    </message>
    <message>
        <source>The interval</source>
        <translation>Die Taktzeit</translation>
    </message>
    <message>
        <source>The journey from {first} to {last} takes {time} ({category}).</source>
        <translation>Die Fahrt von {first} nach {last} dauert {time} ({category}).</translation>
    </message>
    <message>
        <source>The km column runs on through the jumps in the chainage.</source>
        <translation>Die Spalte km zählt über die Kilometersprünge hinweg weiter.</translation>
    </message>
    <message>
        <source>The language changes when Zuglauf is next started.</source>
        <translation>Die Sprache wechselt beim nächsten Start von Zuglauf.</translation>
    </message>
    <message>
        <source>The largest move</source>
        <translation>Die größte Verschiebung</translation>
    </message>
    <message>
        <source>The largest move is at most {count} steps.</source>
        <translation>Die größte Verschiebung beträgt höchstens {count} Schritte.</translation>
    </message>
    <message>
        <source>The last gradient waits for the place where it ends, in the next row.</source>
        <translation>Die letzte Neigung wartet auf ihr Ende in der nächsten Zeile.</translation>
    </message>
    <message>
        <source>The last proposal was refused: {cause}</source>
        <translation>Der letzte Vorschlag wurde abgelehnt: {cause}</translation>
    </message>
    <message>
        <source>The last timetable that was tried failed the check: {problem}</source>
        <translation>Der zuletzt versuchte Fahrplan hat die Prüfung nicht bestanden: {problem}</translation>
    </message>
    <message>
        <source>The latitude</source>
        <translation>Die geografische Breite</translation>
    </message>
    <message>
        <source>The least buffer</source>
        <translation>Die Mindestpufferzeit</translation>
    </message>
    <message>
        <source>The least buffer of {least} is kept.</source>
        <translation>Die Mindestpufferzeit von {least} wird eingehalten.</translation>
    </message>
    <message>
        <source>The least buffer of {minutes} min is taken from what they allow.</source>
        <translation>Die Mindestpufferzeit von {minutes} min ist vom Erlaubten abgezogen.</translation>
    </message>
    <message>
        <source>The least punctual stations</source>
        <translation>Die unpünktlichsten Stationen</translation>
    </message>
    <message>
        <source>The least punctual trains</source>
        <translation>Die unpünktlichsten Züge</translation>
    </message>
    <message>
        <source>The length</source>
        <translation>Die Länge</translation>
    </message>
    <message>
        <source>The length is missing.</source>
        <translation>Die Länge fehlt.</translation>
    </message>
    <message>
        <source>The level share</source>
        <translation>Der Anteil der Waagerechten</translation>
    </message>
    <message>
        <source>The line does not fit this paper at these scales. Choose smaller ones.</source>
        <translation>In diesen Maßstäben passt die Strecke nicht auf das Papier. Wählen Sie kleinere.</translation>
    </message>
    <message>
        <source>The line has kept its heights. Line › Fit to ground gives it new ones.</source>
        <translation>Die Strecke hat ihre Höhen behalten. Strecke › Ans Gelände anpassen gibt ihr neue.</translation>
    </message>
    <message>
        <source>The line has no coordinates, so its curves were set out from the origin.</source>
        <translation>Die Strecke hat keine Koordinaten; ihre Bögen wurden daher vom Ursprung aus abgesteckt.</translation>
    </message>
    <message>
        <source>The line has no coordinates. Its plan is set out from its curves.</source>
        <translation>Die Strecke hat keine Koordinaten. Ihr Lageplan ist aus ihren Bögen entwickelt.</translation>
    </message>
    <message>
        <source>The line has no ground line. Draw or import one first.</source>
        <translation>Die Strecke hat keine Geländelinie. Zeichnen oder importieren Sie zuerst eine.</translation>
    </message>
    <message>
        <source>The line has no ground.</source>
        <translation>Die Strecke hat keine Geländelinie.</translation>
    </message>
    <message>
        <source>The line has no station “{name}”.</source>
        <translation>Die Strecke hat keine Station „{name}“.</translation>
    </message>
    <message>
        <source>The line has no trains to print.</source>
        <translation>Die Strecke hat keine Züge zum Drucken.</translation>
    </message>
    <message>
        <source>The line has no trains.</source>
        <translation>Auf der Strecke verkehren keine Züge.</translation>
    </message>
    <message>
        <source>The line is empty. Draw or import its profile first.</source>
        <translation>Die Strecke ist leer. Zeichnen oder importieren Sie zuerst ihren Längenschnitt.</translation>
    </message>
    <message>
        <source>The line lies too far from the rest of the project to share its coordinates.</source>
        <translation>Die Strecke liegt zu weit vom übrigen Projekt entfernt, um dessen Koordinatensystem zu teilen.</translation>
    </message>
    <message>
        <source>The line runs {length} from {first} to {last}, with {stops} stations and halts.</source>
        <translation>Die Strecke führt über {length} von {first} nach {last} und hat {stops} Bahnhöfe und Haltepunkte.</translation>
    </message>
    <message>
        <source>The line speed</source>
        <translation>Die Streckengeschwindigkeit</translation>
    </message>
    <message>
        <source>The line was taken to begin at 0. To begin elsewhere, put a row with only that chainage first.</source>
        <translation>Als Streckenanfang wurde 0 angenommen. Für einen anderen Anfang stellen Sie eine Zeile nur mit dessen Kilometer voran.</translation>
    </message>
    <message>
        <source>The lines differ in the kind or the tracks of {station}, or it needs signals as a junction. It now has the tracks {tracks}.</source>
        <translation>Die Strecken weichen in der Art oder den Gleisen von {station} voneinander ab, oder es braucht als Knoten Signale. Es hat jetzt die Gleise {tracks}.</translation>
    </message>
    <message>
        <source>The lines keep their ground.</source>
        <translation>Die Strecken behalten ihre Geländelinie.</translation>
    </message>
    <message>
        <source>The lines share no coordinate system. The plan is set out from their curves.</source>
        <translation>Die Strecken haben kein gemeinsames Koordinatensystem. Der Lageplan ist aus ihren Bögen entwickelt.</translation>
    </message>
    <message>
        <source>The lines&apos; heights at {station} differ by {step}. Trains feel only the gradients.</source>
        <translation>Die Höhen der Strecken in {station} weichen um {step} voneinander ab. Auf die Züge wirken nur die Neigungen.</translation>
    </message>
    <message>
        <source>The load</source>
        <translation>Die Last</translation>
    </message>
    <message>
        <source>The load changes here</source>
        <translation>Die Last ändert sich hier</translation>
    </message>
    <message>
        <source>The load&apos;s length</source>
        <translation>Die Länge des Wagenzugs</translation>
    </message>
    <message>
        <source>The loads are beyond its own payload.</source>
        <translation>Die Lasten gelten zusätzlich zur eigenen Zuladung.</translation>
    </message>
    <message>
        <source>The loads hold under the wire.</source>
        <translation>Die Lasten gelten unter Fahrdraht.</translation>
    </message>
    <message>
        <source>The longitude</source>
        <translation>Die geografische Länge</translation>
    </message>
    <message>
        <source>The map does not say whether there are wires at {places}. None were put there.</source>
        <translation>Die Karte sagt nicht, ob bei {places} ein Fahrdraht hängt. Dort wurde keiner eingetragen.</translation>
    </message>
    <message>
        <source>The map gives another gauge at {places}.</source>
        <translation>Die Karte nennt eine andere Spurweite bei {places}.</translation>
    </message>
    <message>
        <source>The map gives no gauge, so the standard one was taken.</source>
        <translation>Die Karte nennt keine Spurweite, daher wurde die Regelspur angenommen.</translation>
    </message>
    <message>
        <source>The map gives no speed limit at {places}.</source>
        <translation>Die Karte nennt keine zulässige Geschwindigkeit bei {places}.</translation>
    </message>
    <message>
        <source>The map gives no speed limits. Enter the line&apos;s speed.</source>
        <translation>Die Karte nennt keine zulässigen Geschwindigkeiten. Geben Sie die Streckengeschwindigkeit ein.</translation>
    </message>
    <message>
        <source>The map has few heights. The line runs straight from one to the next, and is level beyond them.</source>
        <translation>Die Karte hat nur wenige Höhen. Die Strecke verläuft gleichmäßig von einer zur nächsten und ist jenseits davon waagerecht.</translation>
    </message>
    <message>
        <source>The map has no heights, so the line is level and its running times will be wrong. Import it together with a terrain.</source>
        <translation>Die Karte hat keine Höhen, daher ist die Strecke waagerecht, und ihre Fahrzeiten werden falsch sein. Importieren Sie sie zusammen mit einem Geländemodell.</translation>
    </message>
    <message>
        <source>The map has no station “{name}”.</source>
        <translation>Die Karte hat keine Station „{name}“.</translation>
    </message>
    <message>
        <source>The map has no station “{name}”. Did you mean {names}?</source>
        <translation>Die Karte hat keine Station „{name}“. Meinten Sie {names}?</translation>
    </message>
    <message>
        <source>The map has no tunnels or bridges. These are proposals: tunnels: {tunnels}, bridges: {bridges}.</source>
        <translation>Die Karte hat keine Tunnel oder Brücken. Dies sind Vorschläge: Tunnel: {tunnels}, Brücken: {bridges}.</translation>
    </message>
    <message>
        <source>The map was reduced to {count} pixels a side.</source>
        <translation>Die Karte wurde auf {count} Pixel Seitenlänge verkleinert.</translation>
    </message>
    <message>
        <source>The map&apos;s heights cannot be joined at that gradient, and were left out.</source>
        <translation>Die Höhen der Karte lassen sich mit dieser Neigung nicht verbinden und wurden ausgelassen.</translation>
    </message>
    <message>
        <source>The margin</source>
        <translation>Der Regelzuschlag</translation>
    </message>
    <message>
        <source>The marks for steep gradients were left out: {names}.</source>
        <translation>Die Wellenlinien für starke Neigungen wurden ausgelassen: {names}.</translation>
    </message>
    <message>
        <source>The mass</source>
        <translation>Die Masse</translation>
    </message>
    <message>
        <source>The mass cannot be less than the adhesive mass of {mass}. Lower that first.</source>
        <translation>Die Masse kann nicht kleiner sein als die Reibungsmasse von {mass}. Verringern Sie zuerst diese.</translation>
    </message>
    <message>
        <source>The mass must be positive, and the load limit not negative.</source>
        <translation>Die Masse muss positiv sein, und die Lastgrenze darf nicht negativ sein.</translation>
    </message>
    <message>
        <source>The mean pressure</source>
        <translation>Der mittlere Druck</translation>
    </message>
    <message>
        <source>The measuring point</source>
        <translation>Der Messpunkt</translation>
    </message>
    <message>
        <source>The method of timing</source>
        <translation>Das Verfahren der Fahrzeitrechnung</translation>
    </message>
    <message>
        <source>The most that the pantograph passes while the train stands.</source>
        <translation>So viel überträgt der Stromabnehmer höchstens im Stand.</translation>
    </message>
    <message>
        <source>The network has {lines} lines, {length} in all, with {stops} stations and halts.</source>
        <translation>Das Netz hat {lines} Strecken von zusammen {length} mit {stops} Bahnhöfen und Haltepunkten.</translation>
    </message>
    <message>
        <source>The new row still needs a height or a gradient.</source>
        <translation>Der neuen Zeile fehlt noch eine Höhe oder eine Neigung.</translation>
    </message>
    <message>
        <source>The new row still needs: {cells}.</source>
        <translation>Der neuen Zeile fehlt noch: {cells}.</translation>
    </message>
    <message>
        <source>The next free slot does not keep the links and connections of {train}. {cause}</source>
        <translation>Die nächste freie Fahrplantrasse wahrt die Übergänge und Anschlüsse von {train} nicht. {cause}</translation>
    </message>
    <message>
        <source>The next row does not begin where this one ends.</source>
        <translation>Die nächste Zeile beginnt nicht dort, wo diese endet.</translation>
    </message>
    <message>
        <source>The note was cut short after {count} characters.</source>
        <translation>Die Anmerkung wurde nach {count} Zeichen gekürzt.</translation>
    </message>
    <message>
        <source>The number of axles</source>
        <translation>Die Achsenzahl</translation>
    </message>
    <message>
        <source>The number of axles is an estimate.</source>
        <translation>Die Achsenzahl ist geschätzt.</translation>
    </message>
    <message>
        <source>The number of coupled axles</source>
        <translation>Die Zahl der Kuppelachsen</translation>
    </message>
    <message>
        <source>The number of cylinders</source>
        <translation>Die Zylinderzahl</translation>
    </message>
    <message>
        <source>The number of days</source>
        <translation>Die Zahl der Tage</translation>
    </message>
    <message>
        <source>The number of failed motors</source>
        <translation>Die Zahl der ausgefallenen Fahrmotoren</translation>
    </message>
    <message>
        <source>The number of motors</source>
        <translation>Die Zahl der Fahrmotoren</translation>
    </message>
    <message>
        <source>The number of pages</source>
        <translation>Die Seitenzahl</translation>
    </message>
    <message>
        <source>The number of points</source>
        <translation>Die Zahl der Punkte</translation>
    </message>
    <message>
        <source>The number of posts</source>
        <translation>Die Zahl der Blockstellen</translation>
    </message>
    <message>
        <source>The number of problems has risen by {count}.</source>
        <translation>Die Zahl der Probleme ist um {count} gestiegen.</translation>
    </message>
    <message>
        <source>The number of seats</source>
        <translation>Die Zahl der Sitzplätze</translation>
    </message>
    <message>
        <source>The number of terrains</source>
        <translation>Die Zahl der Geländemodelle</translation>
    </message>
    <message>
        <source>The number of tracks</source>
        <translation>Die Zahl der Gleise</translation>
    </message>
    <message>
        <source>The number of trains</source>
        <translation>Die Zahl der Züge</translation>
    </message>
    <message>
        <source>The number of units</source>
        <translation>Die Zahl der Einheiten</translation>
    </message>
    <message>
        <source>The number of wagons</source>
        <translation>Die Wagenzahl</translation>
    </message>
    <message>
        <source>The operator&apos;s web address cannot be “{text}”.</source>
        <translation>Die Webadresse des Betreibers kann nicht „{text}“ sein.</translation>
    </message>
    <message>
        <source>The other end</source>
        <translation>Anderer Kopf</translation>
    </message>
    <message>
        <source>The output could not be written: {cause}.</source>
        <translation>Die Ausgabe konnte nicht geschrieben werden: {cause}.</translation>
    </message>
    <message>
        <source>The paper is too small for this sheet.</source>
        <translation>Das Papier ist für dieses Blatt zu klein.</translation>
    </message>
    <message>
        <source>The part on “{line}” got these rules of “{first}” for its own: {rules}.</source>
        <translation>Der Teil auf „{line}“ erhielt statt der eigenen diese Regeln von „{first}“: {rules}.</translation>
    </message>
    <message>
        <source>The path is the outward direction: curves are folded into its resistance, and stations become points of interest. Tunnels are left out.</source>
        <translation>Der Fahrweg gilt für die Hinfahrt: Bögen gehen in seinen Widerstand ein, Stationen werden zu Messpunkten. Tunnel werden ausgelassen.</translation>
    </message>
    <message>
        <source>The payload</source>
        <translation>Die Zuladung</translation>
    </message>
    <message>
        <source>The peak hour of any section.</source>
        <translation>Die höchstbelastete Stunde aller Abschnitte.</translation>
    </message>
    <message>
        <source>The period ends on {end}, before it begins on {start}.</source>
        <translation>Der Zeitraum endet am {end}, bevor er am {start} beginnt.</translation>
    </message>
    <message>
        <source>The plan lies up to {distance} m off the file&apos;s own points.</source>
        <translation>Der Lageplan weicht um bis zu {distance} m von den Punkten der Datei ab.</translation>
    </message>
    <message>
        <source>The plan&apos;s coordinates were left out. “Export plan” (--what plan) writes them.</source>
        <translation>Die Koordinaten des Lageplans wurden ausgelassen. „Lageplan exportieren“ (--what plan) schreibt sie.</translation>
    </message>
    <message>
        <source>The plan&apos;s direction was taken as counted anticlockwise from north.</source>
        <translation>Die Richtung im Lageplan wurde von Norden gegen den Uhrzeigersinn gezählt.</translation>
    </message>
    <message>
        <source>The point has no coordinates.</source>
        <translation>Der Punkt hat keine Koordinaten.</translation>
    </message>
    <message>
        <source>The points lie up to {distance} m off the straights and curves.</source>
        <translation>Die Punkte liegen bis zu {distance} m neben den Geraden und Bögen.</translation>
    </message>
    <message>
        <source>The position leaps further than a train can. Distances may be wrong.</source>
        <translation>Die Position springt weiter, als ein Zug fahren kann. Die Wege können falsch sein.</translation>
    </message>
    <message>
        <source>The positions count from the start of the line, as they must rise.</source>
        <translation>Die Positionen zählen vom Streckenanfang an, da sie aufsteigen müssen.</translation>
    </message>
    <message>
        <source>The positions must all rise, or all fall.</source>
        <translation>Die Positionen müssen alle aufsteigen oder alle absteigen.</translation>
    </message>
    <message>
        <source>The positions must rise.</source>
        <translation>Die Positionen müssen aufsteigen.</translation>
    </message>
    <message>
        <source>The power</source>
        <translation>Die Leistung</translation>
    </message>
    <message>
        <source>The power off the wire</source>
        <translation>Die Leistung ohne Fahrdraht</translation>
    </message>
    <message>
        <source>The printer did not take the page.</source>
        <translation>Der Drucker hat die Seite nicht angenommen.</translation>
    </message>
    <message>
        <source>The profile follows the file&apos;s heights, and is only as good as they.</source>
        <translation>Die Gradiente folgt den Höhen der Datei und ist nur so gut wie diese.</translation>
    </message>
    <message>
        <source>The profile is a guess: it was fitted to the ground, at no more than {gradient}. Real gradients will differ.</source>
        <translation>Die Gradiente ist geschätzt: Sie wurde dem Gelände angepasst, mit höchstens {gradient}. Die wirklichen Neigungen weichen davon ab.</translation>
    </message>
    <message>
        <source>The profile was continued by {length} m to the alignment&apos;s ends.</source>
        <translation>Die Gradiente wurde um {length} m bis zu den Enden der Achse verlängert.</translation>
    </message>
    <message>
        <source>The project does not count these categories as goods trains: {names}.</source>
        <translation>Diese Zuggattungen gelten im Projekt nicht als Güterzüge: {names}.</translation>
    </message>
    <message>
        <source>The project does not say all about its operator. Replace these before publishing: {names}.</source>
        <translation>Die Angaben zum Betreiber sind unvollständig. Ersetzen Sie vor dem Veröffentlichen: {names}.</translation>
    </message>
    <message>
        <source>The project has changed since. Find a timetable again.</source>
        <translation>Das Projekt hat sich inzwischen geändert. Suchen Sie erneut einen Fahrplan.</translation>
    </message>
    <message>
        <source>The project has kept only a coarse terrain at {places}. Add the terrain&apos;s files again.</source>
        <translation>Bei {places} enthält das Projekt nur ein grobes Geländemodell. Fügen Sie dessen Dateien erneut hinzu.</translation>
    </message>
    <message>
        <source>The project has no locomotive.</source>
        <translation>Das Projekt hat keine Lokomotive.</translation>
    </message>
    <message>
        <source>The project has no terrain. Add one first.</source>
        <translation>Das Projekt hat kein Geländemodell. Fügen Sie zuerst eines hinzu.</translation>
    </message>
    <message>
        <source>The project has no trains.</source>
        <translation>Das Projekt hat keine Züge.</translation>
    </message>
    <message>
        <source>The project&apos;s copy “{name}” differs. Update it at the top of Properties.</source>
        <translation>Die Kopie „{name}“ im Projekt weicht ab. Sie lässt sich oben in den Eigenschaften aktualisieren.</translation>
    </message>
    <message>
        <source>The project&apos;s own settings were kept for these categories: {names}.</source>
        <translation>Für diese Zuggattungen gelten weiter die Einstellungen des Projekts: {names}.</translation>
    </message>
    <message>
        <source>The project&apos;s terrain is damaged. Add its files again.</source>
        <translation>Das Geländemodell des Projekts ist beschädigt. Fügen Sie seine Dateien erneut hinzu.</translation>
    </message>
    <message>
        <source>The project&apos;s terrain is finer, and was kept where it has full detail.</source>
        <translation>Das Geländemodell des Projekts ist feiner und blieb erhalten, wo es voll aufgelöst ist.</translation>
    </message>
    <message>
        <source>The proposed empty runs are not yet checked for conflicts.</source>
        <translation>Die vorgeschlagenen Leerfahrten sind noch nicht auf Konflikte geprüft.</translation>
    </message>
    <message>
        <source>The public holidays of {place} in {year} are not known.</source>
        <translation>Die Feiertage von {place} im Jahr {year} sind nicht bekannt.</translation>
    </message>
    <message>
        <source>The radius offset</source>
        <translation>Der Abzug vom Radius</translation>
    </message>
    <message>
        <source>The rail&apos;s mass</source>
        <translation>Das Metergewicht der Schiene</translation>
    </message>
    <message>
        <source>The recorded train moves less than 100 m. Check the units.</source>
        <translation>Der aufgezeichnete Zug fährt weniger als 100 m. Prüfen Sie die Einheiten.</translation>
    </message>
    <message>
        <source>The recorded train runs at {speed} km/h. Check the units.</source>
        <translation>Der aufgezeichnete Zug fährt {speed} km/h. Prüfen Sie die Einheiten.</translation>
    </message>
    <message>
        <source>The recording covers no leg from stop to stop. Check the train and the shift.</source>
        <translation>Die Aufzeichnung erfasst keinen Abschnitt von Halt zu Halt. Prüfen Sie den Zug und den Beginn.</translation>
    </message>
    <message>
        <source>The recording has no stop at: {stations}.</source>
        <translation>Die Aufzeichnung hat keinen Halt in: {stations}.</translation>
    </message>
    <message>
        <source>The recording lasts more than a week. Check its times.</source>
        <translation>Die Aufzeichnung dauert länger als eine Woche. Prüfen Sie ihre Zeiten.</translation>
    </message>
    <message>
        <source>The recovered work does not show whether {path} was saved from elsewhere meanwhile.</source>
        <translation>Der wiederhergestellten Arbeit ist nicht zu entnehmen, ob {path} inzwischen von anderer Stelle gespeichert wurde.</translation>
    </message>
    <message>
        <source>The remark “{text}” was not read, and may change a figure.</source>
        <translation>Die Bemerkung „{text}“ wurde nicht gelesen und kann einen Wert ändern.</translation>
    </message>
    <message>
        <source>The reserve</source>
        <translation>Die Reserve</translation>
    </message>
    <message>
        <source>The return working takes its first load all the way, without a pilot or banker: {trains}.</source>
        <translation>Die Rückleistung fährt durchgehend mit der ersten Last, ohne Vorspann- oder Schiebelok: {trains}.</translation>
    </message>
    <message>
        <source>The reversing time</source>
        <translation>Die Zeit zum Kopfmachen</translation>
    </message>
    <message>
        <source>The rolling stock was left out, so the trains have no locomotives.</source>
        <translation>Die Fahrzeuge wurden ausgelassen; die Züge haben daher keine Lokomotiven.</translation>
    </message>
    <message>
        <source>The roster covers</source>
        <translation>Der Umlaufplan umfasst</translation>
    </message>
    <message>
        <source>The roster of {kind} does not close: stock is left at {left}, and is lacking at {lacking}.</source>
        <translation>Der Umlauf von {kind} schließt sich nicht: Fahrzeuge bleiben in {left} stehen und fehlen in {lacking}.</translation>
    </message>
    <message>
        <source>The rotating-mass factor</source>
        <translation>Der Massenfaktor</translation>
    </message>
    <message>
        <source>The route lies off the terrain at {places}.</source>
        <translation>Die Trasse liegt bei {places} außerhalb des Geländemodells.</translation>
    </message>
    <message>
        <source>The route lies off the terrain.</source>
        <translation>Die Trasse liegt außerhalb des Geländemodells.</translation>
    </message>
    <message>
        <source>The route turns back on itself at point {a}.</source>
        <translation>Die Trasse läuft am Punkt {a} in sich zurück.</translation>
    </message>
    <message>
        <source>The route&apos;s end</source>
        <translation>Das Ende der Trasse</translation>
    </message>
    <message>
        <source>The route&apos;s start</source>
        <translation>Der Anfang der Trasse</translation>
    </message>
    <message>
        <source>The row before gives this place another height.</source>
        <translation>Die vorige Zeile gibt diesem Ort eine andere Höhe.</translation>
    </message>
    <message>
        <source>The ruling gradient</source>
        <translation>Die maßgebende Neigung</translation>
    </message>
    <message>
        <source>The ruling gradient includes curve resistance</source>
        <translation>Die maßgebende Neigung enthält den Bogenwiderstand</translation>
    </message>
    <message>
        <source>The ruling gradient is {gradient}.</source>
        <translation>Die maßgebende Neigung beträgt {gradient}.</translation>
    </message>
    <message>
        <source>The ruling rise is the steepest over {length}, with the resistance of its curves.</source>
        <translation>Die maßgebende Steigung ist die stärkste auf {length}, samt Bogenwiderstand.</translation>
    </message>
    <message>
        <source>The running order does not tell which “{name}” this is. Write {choices}.</source>
        <translation>Aus der Fahrtreihenfolge geht nicht hervor, welches „{name}“ gemeint ist. Schreiben Sie {choices}.</translation>
    </message>
    <message>
        <source>The running time</source>
        <translation>Die Fahrzeit</translation>
    </message>
    <message>
        <source>The scale</source>
        <translation>Der Maßstab</translation>
    </message>
    <message>
        <source>The search ended before the time limit, as it had ceased to gain and a proof was out of reach. With a time limit above {seconds} s it goes on for longer.</source>
        <translation>Die Suche endete vor Ablauf der Rechenzeit, da sie nichts mehr verbesserte und ein Beweis außer Reichweite war. Mit einer Rechenzeit über {seconds} s sucht sie länger.</translation>
    </message>
    <message>
        <source>The seed</source>
        <translation>Der Startwert</translation>
    </message>
    <message>
        <source>The service&apos;s span</source>
        <translation>Die Dauer des Takts</translation>
    </message>
    <message>
        <source>The settings of the project, its categories and its sheets were left out.</source>
        <translation>Die Einstellungen des Projekts, seiner Gattungen und seiner Blätter wurden ausgelassen.</translation>
    </message>
    <message>
        <source>The settings of the sheets, and what no train uses, were left out.</source>
        <translation>Die Einstellungen der Blätter und was kein Zug verwendet, wurden ausgelassen.</translation>
    </message>
    <message>
        <source>The share of late trains</source>
        <translation>Der Anteil verspäteter Züge</translation>
    </message>
    <message>
        <source>The share of the effort</source>
        <translation>Der Anteil der Zugkraft</translation>
    </message>
    <message>
        <source>The share of the load</source>
        <translation>Der Anteil der Last</translation>
    </message>
    <message>
        <source>The share of the payload</source>
        <translation>Der Anteil der Zuladung</translation>
    </message>
    <message>
        <source>The shortest running time is {time} min, without dwell.</source>
        <translation>Die kürzeste Fahrzeit beträgt {time} min, ohne Aufenthalte.</translation>
    </message>
    <message>
        <source>The signalling</source>
        <translation>Die Signalisierung</translation>
    </message>
    <message>
        <source>The sleeper length</source>
        <translation>Die Schwellenlänge</translation>
    </message>
    <message>
        <source>The sleeper pitch</source>
        <translation>Der Schwellenabstand</translation>
    </message>
    <message>
        <source>The sleeper width</source>
        <translation>Die Schwellenbreite</translation>
    </message>
    <message>
        <source>The slope of the ground across the line is heeded.</source>
        <translation>Die Querneigung des Geländes ist berücksichtigt.</translation>
    </message>
    <message>
        <source>The smallest radius can be at most {most}.</source>
        <translation>Der kleinste Radius darf höchstens {most} betragen.</translation>
    </message>
    <message>
        <source>The speed after a restriction in several steps was guessed: {names}.</source>
        <translation>Die Geschwindigkeit nach einer gestuften Langsamfahrstelle wurde angenommen: {names}.</translation>
    </message>
    <message>
        <source>The speed at that power.</source>
        <translation>Die Geschwindigkeit bei dieser Leistung.</translation>
    </message>
    <message>
        <source>The speed into this track and out of it.</source>
        <translation>Die Geschwindigkeit bei der Einfahrt in dieses Gleis und der Ausfahrt.</translation>
    </message>
    <message>
        <source>The speed of trains that change to this line or from it.</source>
        <translation>Die Geschwindigkeit der Züge, die auf diese Strecke übergehen oder sie verlassen.</translation>
    </message>
    <message>
        <source>The speeds of an effort curve must rise, but {b} follows {a}.</source>
        <translation>Die Geschwindigkeiten einer Zugkraftkurve müssen steigen, doch {b} folgt auf {a}.</translation>
    </message>
    <message>
        <source>The speeds were left out: they are too few, or do not agree with the distances.</source>
        <translation>Die Geschwindigkeiten wurden ausgelassen: Es sind zu wenige, oder sie passen nicht zu den Wegen.</translation>
    </message>
    <message>
        <source>The starting effort</source>
        <translation>Die Anfahrzugkraft</translation>
    </message>
    <message>
        <source>The stations&apos; default tracks were left out.</source>
        <translation>Die Standardgleise der Stationen wurden ausgelassen.</translation>
    </message>
    <message>
        <source>The steepest rise over {length}, with the resistance of its curves.</source>
        <translation>Die stärkste Steigung auf {length}, samt dem Widerstand ihrer Bögen.</translation>
    </message>
    <message>
        <source>The steepest rise that a fall may take in.</source>
        <translation>Die stärkste Steigung, die in ein Gefälle einbezogen werden darf.</translation>
    </message>
    <message>
        <source>The step</source>
        <translation>Der Schritt</translation>
    </message>
    <message>
        <source>The step must be a multiple of the project&apos;s, which is {seconds} s.</source>
        <translation>Der Schritt muss ein Vielfaches des Zeitschritts im Projekt sein, also von {seconds} s.</translation>
    </message>
    <message>
        <source>The step of the numbers</source>
        <translation>Der Schritt der Zugnummern</translation>
    </message>
    <message>
        <source>The stroke</source>
        <translation>Der Kolbenhub</translation>
    </message>
    <message>
        <source>The sum of the wagons.</source>
        <translation>Die Summe der Wagen.</translation>
    </message>
    <message>
        <source>The supply includes what it takes to put the battery&apos;s charge back.</source>
        <translation>Der Bezug enthält das Wiederaufladen des Akkus.</translation>
    </message>
    <message>
        <source>The supply is assumed to take all that is recovered under a live wire.</source>
        <translation>Es wird angenommen, dass das Stromnetz alles aufnimmt, was unter spannungsführendem Fahrdraht zurückgespeist wird.</translation>
    </message>
    <message>
        <source>The table has no column {heads}.</source>
        <translation>Die Tabelle hat keine Spalte {heads}.</translation>
    </message>
    <message>
        <source>The table has no rows below its heads.</source>
        <translation>Die Tabelle hat unter der Kopfzeile keine Zeilen.</translation>
    </message>
    <message>
        <source>The tables do not show it, but in the dynamic run the train {cause}</source>
        <translation>Anders als die Tafeln ergibt die Fahrdynamik: Der Zug {cause}</translation>
    </message>
    <message>
        <source>The terrain has no height there.</source>
        <translation>Das Geländemodell hat dort keine Höhe.</translation>
    </message>
    <message>
        <source>The terrain has no heights anywhere along the route.</source>
        <translation>Das Geländemodell hat entlang der Trasse keine Höhen.</translation>
    </message>
    <message>
        <source>The terrain has no heights at {places}. The ground there is a straight guess.</source>
        <translation>Das Geländemodell hat bei {places} keine Höhen. Die Geländelinie ist dort geradlinig geschätzt.</translation>
    </message>
    <message>
        <source>The terrain was left out.</source>
        <translation>Das Geländemodell wurde ausgelassen.</translation>
    </message>
    <message>
        <source>The tightest buffers</source>
        <translation>Die knappsten Pufferzeiten</translation>
    </message>
    <message>
        <source>The time goes back by {time} min.</source>
        <translation>Die Zeit springt um {time} min zurück.</translation>
    </message>
    <message>
        <source>The time limit</source>
        <translation>Die Rechenzeit</translation>
    </message>
    <message>
        <source>The time limit was reached, so there may be smaller changes.</source>
        <translation>Die Rechenzeit ist abgelaufen; es kann kleinere Änderungen geben.</translation>
    </message>
    <message>
        <source>The time lost against running through, rounded up.</source>
        <translation>Der Zeitverlust gegenüber der Durchfahrt, aufgerundet.</translation>
    </message>
    <message>
        <source>The time ran out before a timetable was found or ruled out.</source>
        <translation>Die Zeit lief ab, bevor ein Fahrplan gefunden oder ausgeschlossen war.</translation>
    </message>
    <message>
        <source>The time ran out, so some of these may have no part in it.</source>
        <translation>Die Zeit lief ab, daher ist manches davon vielleicht unbeteiligt.</translation>
    </message>
    <message>
        <source>The time to change</source>
        <translation>Die Umsteigezeit</translation>
    </message>
    <message>
        <source>The times and distances of a recorded run must rise.</source>
        <translation>Zeiten und Wege einer Messfahrt müssen zunehmen.</translation>
    </message>
    <message>
        <source>The times of train {train} are not known.</source>
        <translation>Die Zeiten von Zug {train} sind nicht bekannt.</translation>
    </message>
    <message>
        <source>The timetable has conflicts of its own. They were left out: they make no delay, so the figures are too good.</source>
        <translation>Der Fahrplan hat selbst Konflikte. Sie bleiben außer Acht: Sie erzeugen keine Verspätung, die Zahlen sind daher zu günstig.</translation>
    </message>
    <message>
        <source>The timetable needs {units}, without spares.</source>
        <translation>Der Fahrplan braucht {units}, ohne Reserve.</translation>
    </message>
    <message>
        <source>The timetable&apos;s step</source>
        <translation>Der Rundungsschritt des Fahrplans</translation>
    </message>
    <message>
        <source>The tolerance</source>
        <translation>Die Toleranz</translation>
    </message>
    <message>
        <source>The top speed</source>
        <translation>Die Höchstgeschwindigkeit</translation>
    </message>
    <message>
        <source>The track has too few heights, so the route was taken.</source>
        <translation>Der Track hat zu wenige Höhen; daher wurde die Route genommen.</translation>
    </message>
    <message>
        <source>The tracks go on over points or turned round, but the line ends: {names}.</source>
        <translation>Die Gleise führen über eine Weiche oder in Gegenrichtung weiter, die Strecke aber endet: {names}.</translation>
    </message>
    <message>
        <source>The train comes to {station} twice, so the corridor ends at {end}.</source>
        <translation>Der Zug kommt zweimal nach {station}, daher endet der Korridor in {end}.</translation>
    </message>
    <message>
        <source>The train does not set out on that day, or has no times.</source>
        <translation>Der Zug fährt an diesem Tag nicht ab oder hat keine Zeiten.</translation>
    </message>
    <message>
        <source>The train graph does not fit this paper. Choose a larger one.</source>
        <translation>Der Bildfahrplan passt nicht auf dieses Papier. Wählen Sie ein größeres.</translation>
    </message>
    <message>
        <source>The train no longer comes to that station. Choose another.</source>
        <translation>Der Zug kommt nicht mehr zu dieser Station. Wählen Sie eine andere.</translation>
    </message>
    <message>
        <source>The train no longer runs here.</source>
        <translation>Der Zug fährt hier nicht mehr.</translation>
    </message>
    <message>
        <source>The train {cause}</source>
        <translation>Der Zug {cause}</translation>
    </message>
    <message>
        <source>The trains of a service were written one by one.</source>
        <translation>Die Züge eines Takts wurden einzeln geschrieben.</translation>
    </message>
    <message>
        <source>The trains of one sheet must run on one line.</source>
        <translation>Die Züge eines Blattes müssen auf derselben Strecke verkehren.</translation>
    </message>
    <message>
        <source>The trains of {date}</source>
        <translation>Die Züge vom {date}</translation>
    </message>
    <message>
        <source>The transitions at point {a} turn further than the route does. Shorten them, or choose a larger radius.</source>
        <translation>Die Übergangsbögen am Punkt {a} drehen weiter als die Trasse. Kürzen Sie sie oder wählen Sie einen größeren Radius.</translation>
    </message>
    <message>
        <source>The trips have more than {count} calls.</source>
        <translation>Die Fahrten haben mehr als {count} Halte.</translation>
    </message>
    <message>
        <source>The trips of services that have no day were left out: {names}.</source>
        <translation>Die Fahrten von Kalendern ohne Verkehrstag wurden ausgelassen: {names}.</translation>
    </message>
    <message>
        <source>The tunnel factor</source>
        <translation>Der Tunnelfaktor</translation>
    </message>
    <message>
        <source>The tunnels&apos; own factors on air resistance were left out.</source>
        <translation>Die eigenen Luftwiderstandsfaktoren der Tunnel wurden ausgelassen.</translation>
    </message>
    <message>
        <source>The turnout speed</source>
        <translation>Die Weichengeschwindigkeit</translation>
    </message>
    <message>
        <source>The turnround</source>
        <translation>Die Wendezeit</translation>
    </message>
    <message>
        <source>The turnround is too short before: {trains}.</source>
        <translation>Die Wendezeit ist zu kurz vor: {trains}.</translation>
    </message>
    <message>
        <source>The two ends must be at least {least} apart.</source>
        <translation>Die beiden Enden müssen mindestens {least} auseinander liegen.</translation>
    </message>
    <message>
        <source>The two stations become one, with the name of the first and the tracks of both.</source>
        <translation>Aus beiden Stationen wird eine, mit dem Namen der ersten und den Gleisen beider.</translation>
    </message>
    <message>
        <source>The unit of the heights is in doubt; “{unit}” was taken.</source>
        <translation>Die Einheit der Höhen ist unklar; „{unit}“ wurde genommen.</translation>
    </message>
    <message>
        <source>The unit prices are round guesses, good only for comparing. Enter your own.</source>
        <translation>Die Einheitspreise sind grob geschätzt und taugen nur zum Vergleich. Geben Sie eigene ein.</translation>
    </message>
    <message>
        <source>The vehicle brakes at no more than {rate}, so that is used.</source>
        <translation>Das Fahrzeug bremst mit höchstens {rate}; damit wird gerechnet.</translation>
    </message>
    <message>
        <source>The vehicle&apos;s figures</source>
        <translation>Fahrzeugdaten</translation>
    </message>
    <message>
        <source>The wait for a connection, beyond the time to change, counts as journey time.</source>
        <translation>Das Warten auf einen Anschluss über die Umsteigezeit hinaus zählt als Reisezeit.</translation>
    </message>
    <message>
        <source>The way is too short to be a line.</source>
        <translation>Der Weg ist zu kurz für eine Strecke.</translation>
    </message>
    <message>
        <source>The way leads over sidings or crossovers at {places}.</source>
        <translation>Der Weg führt über Nebengleise oder Gleisverbindungen bei {places}.</translation>
    </message>
    <message>
        <source>The wheel diameter</source>
        <translation>Der Treibraddurchmesser</translation>
    </message>
    <message>
        <source>The wheel zooms, and F11 makes room.</source>
        <translation>Das Mausrad vergrößert, und F11 schafft Platz.</translation>
    </message>
    <message>
        <source>The wire differs by direction, and that for “up” was taken: {names}.</source>
        <translation>Der Fahrdraht ist je Richtung verschieden; es gilt der für „up“: {names}.</translation>
    </message>
    <message>
        <source>The wire was taken to go on through empty cells. Write “no” where it ends.</source>
        <translation>Der Fahrdraht wurde über leere Zellen hinweg fortgesetzt. Schreiben Sie „nein“, wo er endet.</translation>
    </message>
    <message>
        <source>The workbook has a password. Save it without one.</source>
        <translation>Die Arbeitsmappe hat ein Passwort. Speichern Sie sie ohne Passwort.</translation>
    </message>
    <message>
        <source>The working</source>
        <translation>Rechengang</translation>
    </message>
    <message>
        <source>The {count} busiest of {all} sections.</source>
        <translation>Die {count} am stärksten belegten von {all} Abschnitten.</translation>
    </message>
    <message>
        <source>Their mean delay</source>
        <translation>Im Mittel um</translation>
    </message>
    <message>
        <source>Theme</source>
        <translation>Farbschema</translation>
    </message>
    <message>
        <source>There are more categories or vehicles than these.</source>
        <translation>Es gibt weitere Zuggattungen oder Fahrzeuge.</translation>
    </message>
    <message>
        <source>There are more errors than these.</source>
        <translation>Es gibt noch weitere Fehler.</translation>
    </message>
    <message>
        <source>There are more new problems than these.</source>
        <translation>Es gibt noch weitere neue Probleme.</translation>
    </message>
    <message>
        <source>There are no trains to paste.</source>
        <translation>Es gibt keine Züge zum Einfügen.</translation>
    </message>
    <message>
        <source>There are no trains to roster.</source>
        <translation>Es gibt keinen Zug für einen Umlaufplan.</translation>
    </message>
    <message>
        <source>There are no trains, so nothing is said of the timetable or its working.</source>
        <translation>Es gibt keine Züge; zu Fahrplan und Betrieb wird daher nichts gesagt.</translation>
    </message>
    <message>
        <source>There is already a train {train}.</source>
        <translation>Es gibt schon einen Zug {train}.</translation>
    </message>
    <message>
        <source>There is no alignment “{name}”. Choose from: {names}.</source>
        <translation>Es gibt keine Achse „{name}“. Zur Wahl stehen: {names}.</translation>
    </message>
    <message>
        <source>There is no calendar “{name}”. Give its dates beside it.</source>
        <translation>Es gibt keinen Kalender „{name}“. Geben Sie daneben seine Daten an.</translation>
    </message>
    <message>
        <source>There is no diagram beyond this one.</source>
        <translation>In dieser Richtung gibt es keinen weiteren Umlauf.</translation>
    </message>
    <message>
        <source>There is no display to open the window on. The commands work without one, such as run, timetable and print: see “zuglauf --help”.</source>
        <translation>Es gibt keinen Bildschirm für das Fenster. Befehle wie run, timetable und print kommen ohne ihn aus: siehe „zuglauf --help“.</translation>
    </message>
    <message>
        <source>There is no encoding “{name}”.</source>
        <translation>Es gibt keine Kodierung „{name}“.</translation>
    </message>
    <message>
        <source>There is no example “{name}”. Choose from: {names}.</source>
        <translation>Es gibt kein Beispiel „{name}“. Zur Wahl stehen: {names}.</translation>
    </message>
    <message>
        <source>There is no line “{name}”. Choose from: {names}.</source>
        <translation>Es gibt keine Strecke „{name}“. Zur Wahl stehen: {names}.</translation>
    </message>
    <message>
        <source>There is no locomotive “{name}”.</source>
        <translation>Es gibt keine Lokomotive „{name}“.</translation>
    </message>
    <message>
        <source>There is no month {month}.</source>
        <translation>Einen Monat {month} gibt es nicht.</translation>
    </message>
    <message>
        <source>There is no path.</source>
        <translation>Es gibt keinen Fahrweg.</translation>
    </message>
    <message>
        <source>There is no public train to export.</source>
        <translation>Es gibt keinen öffentlichen Zug zum Exportieren.</translation>
    </message>
    <message>
        <source>There is no time for a second train before the service ends.</source>
        <translation>Vor dem Ende des Takts bleibt keine Zeit für einen zweiten Zug.</translation>
    </message>
    <message>
        <source>There is no train {train}.</source>
        <translation>Es gibt keinen Zug {train}.</translation>
    </message>
    <message>
        <source>There is no train “{name}”. Choose from: {names}.</source>
        <translation>Es gibt keinen Zug „{name}“. Zur Wahl stehen: {names}.</translation>
    </message>
    <message>
        <source>There is no wagon “{name}”.</source>
        <translation>Es gibt keinen Wagen „{name}“.</translation>
    </message>
    <message>
        <source>There is no way without reversing. The line turns back at {places}, where every train has to stop; the run beyond the points and the time to reverse are not included. It has its curves and ground, but no coordinates.</source>
        <translation>Es gibt keinen Weg ohne Kopfmachen. Die Strecke kehrt bei {places} um, wo jeder Zug halten muss; die Fahrt über die Weiche hinaus und die Zeit zum Kopfmachen sind nicht enthalten. Sie hat ihre Bögen und ihr Gelände, aber keine Koordinaten.</translation>
    </message>
    <message>
        <source>There is no year 0.</source>
        <translation>Ein Jahr 0 gibt es nicht.</translation>
    </message>
    <message>
        <source>There is not enough memory.</source>
        <translation>Der Arbeitsspeicher reicht nicht aus.</translation>
    </message>
    <message>
        <source>There is not room for all of these together: {trains}.</source>
        <translation>Für diese zusammen ist kein Platz: {trains}.</translation>
    </message>
    <message>
        <source>There is nothing to copy here.</source>
        <translation>Hier gibt es nichts zu kopieren.</translation>
    </message>
    <message>
        <source>There is nothing to cut here.</source>
        <translation>Hier gibt es nichts auszuschneiden.</translation>
    </message>
    <message>
        <source>There is nothing to plan. Choose a train to make a service of.</source>
        <translation>Es gibt nichts zu planen. Wählen Sie einen Zug, aus dem ein Takt werden soll.</translation>
    </message>
    <message>
        <source>There is room for {distance} only.</source>
        <translation>Es ist nur Platz für {distance}.</translation>
    </message>
    <message>
        <source>There may be smaller changes. The check refused one: {cause}</source>
        <translation>Es kann kleinere Änderungen geben. Eine hat die Prüfung abgelehnt: {cause}</translation>
    </message>
    <message>
        <source>There was nothing to change.</source>
        <translation>Es gab nichts zu ändern.</translation>
    </message>
    <message>
        <source>These are blocking times, as the mean of the trains that share the section.</source>
        <translation>Das sind Sperrzeiten, gemittelt über die Züge, die sich den Abschnitt teilen.</translation>
    </message>
    <message>
        <source>These cannot be heights, and were taken as voids: {values}.</source>
        <translation>Dies können keine Höhen sein; sie wurden als Lücken genommen: {values}.</translation>
    </message>
    <message>
        <source>These categories keep this project&apos;s margin and dwell: {names}.</source>
        <translation>Diese Zuggattungen behalten Regelzuschlag und Aufenthalt dieses Projekts: {names}.</translation>
    </message>
    <message>
        <source>These columns are missing: {names}.</source>
        <translation>Diese Spalten fehlen: {names}.</translation>
    </message>
    <message>
        <source>These columns are there twice: {names}.</source>
        <translation>Diese Spalten kommen zweimal vor: {names}.</translation>
    </message>
    <message>
        <source>These dates leave no day on which the train runs.</source>
        <translation>Mit diesen Daten verkehrt der Zug an keinem Tag.</translation>
    </message>
    <message>
        <source>These hold no heights, and were left out: {names}.</source>
        <translation>Diese enthalten keine Höhen und wurden ausgelassen: {names}.</translation>
    </message>
    <message>
        <source>These links are not followed, as kind, station, time or the number of units does not fit: {links}.</source>
        <translation>Diese Übergänge bleiben unbeachtet, weil Fahrzeug, Station, Zeit oder Zahl der Einheiten nicht passt: {links}.</translation>
    </message>
    <message>
        <source>These links never hold, as their trains share no day: {names}.</source>
        <translation>Diese Übergänge gelten nie, da ihre Züge keinen gemeinsamen Tag haben: {names}.</translation>
    </message>
    <message>
        <source>These masks of dates end early, and so do their trains: {names}.</source>
        <translation>Diese Tagesmasken enden vorzeitig, und ihre Züge mit ihnen: {names}.</translation>
    </message>
    <message>
        <source>These moves reverse there: {moves}.</source>
        <translation>Diese Fahrten machen dort Kopf: {moves}.</translation>
    </message>
    <message>
        <source>These notes are only printed, and change no day or time: {names}.</source>
        <translation>Diese Anmerkungen werden nur gedruckt und ändern weder Tage noch Zeiten: {names}.</translation>
    </message>
    <message>
        <source>These numbers were taken: {names}.</source>
        <translation>Diese Nummern waren vergeben: {names}.</translation>
    </message>
    <message>
        <source>These parts of a profile were joined: {names}.</source>
        <translation>Diese Teile eines Längenschnitts wurden verbunden: {names}.</translation>
    </message>
    <message>
        <source>These parts of the file were not read: {names}.</source>
        <translation>Diese Teile der Datei wurden nicht gelesen: {names}.</translation>
    </message>
    <message>
        <source>These refer to something that is not in the file: {names}.</source>
        <translation>Dies verweist auf etwas, das nicht in der Datei steht: {names}.</translation>
    </message>
    <message>
        <source>These stay, because some of their times are unknown: {trains}.</source>
        <translation>Diese bleiben, weil manche ihrer Zeiten unbekannt sind: {trains}.</translation>
    </message>
    <message>
        <source>These tags were not understood: {tags}.</source>
        <translation>Diese Attribute wurden nicht verstanden: {tags}.</translation>
    </message>
    <message>
        <source>These times have no train number.</source>
        <translation>Zu diesen Zeiten fehlt die Zugnummer.</translation>
    </message>
    <message>
        <source>These tracks are no part of the lines, and were left out: {names}.</source>
        <translation>Diese Gleise gehören nicht zu den Strecken und wurden ausgelassen: {names}.</translation>
    </message>
    <message>
        <source>These tracks were taken as double track or as loops: {names}.</source>
        <translation>Diese Gleise wurden als zweites Streckengleis oder als Ausweichgleise gelesen: {names}.</translation>
    </message>
    <message>
        <source>These trains alone</source>
        <translation>Nur diese Züge</translation>
    </message>
    <message>
        <source>These trains have no open conflict.</source>
        <translation>Diese Züge haben keinen offenen Konflikt.</translation>
    </message>
    <message>
        <source>These trains have no vehicle, so their times are as given and are not checked: {trains}.</source>
        <translation>Diese Züge haben kein Fahrzeug; ihre Zeiten sind vorgegeben und ungeprüft: {trains}.</translation>
    </message>
    <message>
        <source>These trains have to reverse, so they stop where the file has no stop: {names}.</source>
        <translation>Diese Züge müssen Kopf machen und halten daher, wo die Datei keinen Halt hat: {names}.</translation>
    </message>
    <message>
        <source>These trains leave every {interval}.</source>
        <translation>Diese Züge fahren alle {interval}.</translation>
    </message>
    <message>
        <source>These trains lose a link or connection with a replaced train: {trains}.</source>
        <translation>Diese Züge verlieren einen Übergang oder einen Anschluss mit einem ersetzten Zug: {trains}.</translation>
    </message>
    <message>
        <source>These trains reverse here: {moves}.</source>
        <translation>Diese Züge machen hier Kopf: {moves}.</translation>
    </message>
    <message>
        <source>These trains reverse, and need their reversing time for it: {names}.</source>
        <translation>Diese Züge machen Kopf und brauchen dafür ihre Zeit zum Kopfmachen: {names}.</translation>
    </message>
    <message>
        <source>These trains set out before the file&apos;s operating day begins; their days were taken as calendar days: {names}.</source>
        <translation>Diese Züge fahren vor Beginn des Betriebstags der Datei ab; ihre Verkehrstage wurden als Kalendertage gelesen: {names}.</translation>
    </message>
    <message>
        <source>These trains went on another line, which has their stations: {names}.</source>
        <translation>Diese Züge kamen auf eine andere Strecke, die ihre Stationen hat: {names}.</translation>
    </message>
    <message>
        <source>These trains were not copied by this version of Zuglauf.</source>
        <translation>Diese Züge wurden nicht mit dieser Version von Zuglauf kopiert.</translation>
    </message>
    <message>
        <source>These trips form different trains on different dates, and became a train for each: {names}.</source>
        <translation>Diese Fahrten gehen je nach Tag auf verschiedene Züge über und wurden entsprechend in mehrere Züge geteilt: {names}.</translation>
    </message>
    <message>
        <source>These trips have only a headway, and were given exact times by it: {names}.</source>
        <translation>Diese Fahrten haben nur einen Takt und erhielten danach genaue Zeiten: {names}.</translation>
    </message>
    <message>
        <source>These trips reach a station in the minute in which they leave the one before, so a project that had no trains gets a tolerance of 1 min: {names}.</source>
        <translation>Diese Fahrten erreichen eine Station in der Minute, in der sie die vorige verlassen; ein Projekt, das keine Züge hatte, erhält daher eine Toleranz von 1 min: {names}.</translation>
    </message>
    <message>
        <source>These unit prices are still round guesses: {names}.</source>
        <translation>Diese Einheitspreise sind noch grob geschätzt: {names}.</translation>
    </message>
    <message>
        <source>These variants are compared: {names}.</source>
        <translation>Verglichen werden diese Varianten: {names}.</translation>
    </message>
    <message>
        <source>These were left out, and may bear on speeds, gradients, stops or times: {names}.</source>
        <translation>Dies wurde ausgelassen und kann Geschwindigkeiten, Neigungen, Halte oder Zeiten betreffen: {names}.</translation>
    </message>
    <message>
        <source>These were not joined in the exported project, and stay apart: {names}.</source>
        <translation>Diese waren im exportierten Projekt nicht verbunden und bleiben getrennt: {names}.</translation>
    </message>
    <message>
        <source>Enter applies, Escape declines.</source>
        <translation>Die Eingabetaste übernimmt, Esc lehnt ab.</translation>
    </message>
    <message>
        <source>Give either late_s=, or runs= and seed=.</source>
        <translation>Geben Sie entweder late_s= an oder runs= und seed=.</translation>
    </message>
    <message>
        <source>It names no coordinate system. Give one with {option}, like EPSG:25832, or “local” for metres that are tied to no place.</source>
        <translation>Sie nennt kein Koordinatensystem. Geben Sie eines mit {option} an, etwa EPSG:25832, oder „local“ für Meter ohne Ortsbezug.</translation>
    </message>
    <message>
        <source>Its tracks are kept, in case you change its kind back.</source>
        <translation>Die Gleise bleiben erhalten, bis die Station wieder ein Bahnhof ist.</translation>
    </message>
    <message>
        <source>Junctions of the exported project were not made, or not whole: {names}. Import their lines together, with “zuglauf import --join” or the box in the import dialog.</source>
        <translation>Knoten des exportierten Projekts wurden nicht oder nicht vollständig angelegt: {names}. Importieren Sie ihre Strecken zusammen, mit „zuglauf import --join“ oder dem Kästchen im Importdialog.</translation>
    </message>
    <message>
        <source>Name the two ends of the line, with “zuglauf import --from --to”.</source>
        <translation>Nennen Sie die beiden Enden der Strecke, mit „zuglauf import --from --to“.</translation>
    </message>
    <message>
        <source>Not to scale. Open squares are stations with tracks, filled ones halts.</source>
        <translation>Nicht maßstäblich. Offene Quadrate sind Bahnhöfe, gefüllte Haltepunkte.</translation>
    </message>
    <message>
        <source>Old trains of these kinds stay: {count}. {option} deletes them.</source>
        <translation>Bisherige Züge dieser Art bleiben: {count}. {option} löscht sie.</translation>
    </message>
    <message>
        <source>Preview, not yet applied</source>
        <translation>Vorschau, noch nicht übernommen</translation>
    </message>
    <message>
        <source>Several lines have train {train}. That of “{name}” was taken; {option} chooses another.</source>
        <translation>Den Zug {train} gibt es auf mehreren Strecken. Genommen wurde der von „{name}“; {option} wählt eine andere.</translation>
    </message>
    <message>
        <source>Station with tracks</source>
        <translation>Bahnhof</translation>
    </message>
    <message>
        <source>Stations with tracks</source>
        <translation>Bahnhöfe</translation>
    </message>
    <message>
        <source>Steam locomotive from its dimensions</source>
        <translation>Dampflok aus ihren Abmessungen</translation>
    </message>
    <message>
        <source>Strahl&apos;s formulas go with indicated effort, which only a steam locomotive&apos;s dimensions give.</source>
        <translation>Strahls Formeln gehören zur indizierten Zugkraft, die sich nur aus den Abmessungen einer Dampflok ergibt.</translation>
    </message>
    <message>
        <source>Strahl, branch-line tank locomotive</source>
        <translation>Strahl, Nebenbahn-Tenderlok</translation>
    </message>
    <message>
        <source>The terrain names no coordinate system. Open its file with {option}.</source>
        <translation>Das Geländemodell nennt kein Koordinatensystem. Öffnen Sie seine Datei mit {option}.</translation>
    </message>
    <message>
        <source>Their lines are not joined. Use “zuglauf import --join”, or tick the box in the import dialog, to join stations of the same name.</source>
        <translation>Ihre Strecken sind nicht verbunden. Importieren Sie mit „zuglauf import --join“ oder dem Kästchen im Importdialog, um gleichnamige Stationen zu verbinden.</translation>
    </message>
    <message>
        <source>They hold only for trains with a steam locomotive or old wagons.</source>
        <translation>Sie gelten nur für Züge mit Dampflokomotive oder alten Wagen.</translation>
    </message>
    <message>
        <source>This SQLite database was not written by Zuglauf.</source>
        <translation>Diese SQLite-Datenbank stammt nicht von Zuglauf.</translation>
    </message>
    <message>
        <source>This calculation is compiled once. Later runs are much faster.</source>
        <translation>Diese Berechnung wird einmalig kompiliert. Spätere Aufrufe sind viel schneller.</translation>
    </message>
    <message>
        <source>This call is not in running order.</source>
        <translation>Diese Station steht nicht in der Reihenfolge der Fahrt.</translation>
    </message>
    <message>
        <source>This date is both added and taken out.</source>
        <translation>Dieses Datum wird sowohl hinzugefügt als auch ausgenommen.</translation>
    </message>
    <message>
        <source>This diagram has train {train} already.</source>
        <translation>Dieser Umlauf enthält Zug {train} schon.</translation>
    </message>
    <message>
        <source>This format has no junctions, so these were left out: {names}.</source>
        <translation>Dieses Format kennt keine Knoten; ausgelassen wurden: {names}.</translation>
    </message>
    <message>
        <source>This gradient is {length} long, but the vertical curves at its ends need {needed}.</source>
        <translation>Diese Neigung ist {length} lang, doch die Ausrundungen an ihren Enden brauchen {needed}.</translation>
    </message>
    <message>
        <source>This height does not agree with the gradients.</source>
        <translation>Diese Höhe passt nicht zu den Neigungen.</translation>
    </message>
    <message>
        <source>This is not a Zuglauf file.</source>
        <translation>Dies ist keine Zuglauf-Datei.</translation>
    </message>
    <message>
        <source>This is not a readable {kind} workbook ({cause}).</source>
        <translation>Dies ist keine lesbare {kind}-Arbeitsmappe ({cause}).</translation>
    </message>
    <message>
        <source>This is not a text file.</source>
        <translation>Dies ist keine Textdatei.</translation>
    </message>
    <message>
        <source>This is not an image that can be read. Use PNG or JPEG.</source>
        <translation>Dieses Bild ist nicht lesbar. Verwenden Sie PNG oder JPEG.</translation>
    </message>
    <message>
        <source>This is railML 3. Zuglauf reads railML 2.</source>
        <translation>Dies ist railML 3. Zuglauf liest railML 2.</translation>
    </message>
    <message>
        <source>This is the sum of the lengths above it, and was not taken for a section.</source>
        <translation>Dies ist die Summe der Längen darüber und wurde nicht als Abschnitt gelesen.</translation>
    </message>
    <message>
        <source>This is {kind}, which Zuglauf does not read.</source>
        <translation>Dies ist {kind}. Solche Dateien liest Zuglauf nicht.</translation>
    </message>
    <message>
        <source>This is {kind}. It can only be imported from a file, as a line.</source>
        <translation>Dies ist {kind}. Das lässt sich nur aus einer Datei importieren, als Strecke.</translation>
    </message>
    <message>
        <source>This lies beyond the end of the line.</source>
        <translation>Dies liegt hinter dem Ende der Strecke.</translation>
    </message>
    <message>
        <source>This line books its times by the dynamic run.</source>
        <translation>Die Fahrzeiten dieser Strecke werden fahrdynamisch berechnet.</translation>
    </message>
    <message>
        <source>This line has no station with tracks.</source>
        <translation>Diese Strecke hat keinen Bahnhof mit Gleisen.</translation>
    </message>
    <message>
        <source>This load has taken the place of the lists of wagons.</source>
        <translation>Diese Last ist an die Stelle der Wagenlisten getreten.</translation>
    </message>
    <message>
        <source>This map cannot be shown: {names}.</source>
        <translation>Diese Karte lässt sich nicht darstellen: {names}.</translation>
    </message>
    <message>
        <source>This point lies off the terrain.</source>
        <translation>Dieser Punkt liegt außerhalb des Geländemodells.</translation>
    </message>
    <message>
        <source>This speed lies outside the brake table; the figure is from its formula.</source>
        <translation>Diese Geschwindigkeit liegt außerhalb der Bremstafel; der Wert folgt aus ihrer Formel.</translation>
    </message>
    <message>
        <source>This time</source>
        <translation>Diese Zeit</translation>
    </message>
    <message>
        <source>This time is earlier than the one before it.</source>
        <translation>Diese Zeit liegt vor der vorigen.</translation>
    </message>
    <message>
        <source>This total is not the sum of the lengths above it.</source>
        <translation>Diese Summe stimmt nicht mit den Längen darüber überein.</translation>
    </message>
    <message>
        <source>This train alone</source>
        <translation>Nur dieser Zug</translation>
    </message>
    <message>
        <source>Those of the trains</source>
        <translation>Die der Züge</translation>
    </message>
    <message>
        <source>Tidy up</source>
        <translation>Aufräumen</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Time limit</source>
        <translation>Rechenzeit</translation>
    </message>
    <message>
        <source>Time of day</source>
        <translation>Tageszeit</translation>
    </message>
    <message>
        <source>Time of passing</source>
        <translation>Durchfahrt</translation>
    </message>
    <message>
        <source>Time runs to the right, and the line downwards. Each stroke is a train: the steeper, the faster. On single track, strokes may cross only at a station with a loop.</source>
        <translation>Die Zeit läuft nach rechts, die Strecke nach unten. Jede Linie ist ein Zug: je steiler, desto schneller. Auf eingleisiger Strecke dürfen sich Linien nur in Bahnhöfen mit Ausweichgleis kreuzen.</translation>
    </message>
    <message>
        <source>Time to change</source>
        <translation>Umsteigezeit</translation>
    </message>
    <message>
        <source>Time zone</source>
        <translation>Zeitzone</translation>
    </message>
    <message>
        <source>Timed for</source>
        <translation>Rechenlok</translation>
    </message>
    <message>
        <source>Timed for {locomotive} at a base speed of {speed}, with {share} % of its effort.</source>
        <translation>Rechenlokomotive {locomotive}, Grundgeschwindigkeit {speed}, {share} % der Zugkraft.</translation>
    </message>
    <message>
        <source>Times are those of {train} at {station}.</source>
        <translation>Die Zeiten sind die von {train} in {station}.</translation>
    </message>
    <message>
        <source>Times in different time zones were taken as written: {names}.</source>
        <translation>Zeiten in verschiedenen Zeitzonen wurden genommen, wie sie dastehen: {names}.</translation>
    </message>
    <message>
        <source>Times that are booked too short were taken as kept: {trains}.</source>
        <translation>Zu kurz geplante Zeiten gelten als eingehalten: {trains}.</translation>
    </message>
    <message>
        <source>Times that are not scheduled ones were taken as such: {names}.</source>
        <translation>Zeiten, die keine Planzeiten sind, wurden als solche genommen: {names}.</translation>
    </message>
    <message>
        <source>Times that the train could no longer keep have moved: {trains}.</source>
        <translation>Zeiten, die der Zug nicht mehr halten konnte, haben sich verschoben: {trains}.</translation>
    </message>
    <message>
        <source>Times were pinned so that they stay: {trains}.</source>
        <translation>Zeiten wurden festgelegt, damit sie bleiben: {trains}.</translation>
    </message>
    <message>
        <source>Timetable</source>
        <translation>Fahrplan</translation>
    </message>
    <message>
        <source>Timetable book</source>
        <translation>Fahrplanbuch</translation>
    </message>
    <message>
        <source>Timetable matrix</source>
        <translation>Fahrplantabelle</translation>
    </message>
    <message>
        <source>Timing points</source>
        <translation>Fahrzeitmesspunkte</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titel</translation>
    </message>
    <message>
        <source>Title block</source>
        <translation>Schriftfeld</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Bis</translation>
    </message>
    <message>
        <source>To apply it, give the train a brake percentage, or ask for it under Project.</source>
        <translation>Um sie anzuwenden, geben Sie dem Zug Bremshundertstel, oder schalten Sie sie unter „Projekt“ ein.</translation>
    </message>
    <message>
        <source>To shunt it, let it be put away in the sidings.</source>
        <translation>Lassen Sie sie zum Umsetzen abstellen.</translation>
    </message>
    <message>
        <source>To, chains</source>
        <translation>Bis, Chains</translation>
    </message>
    <message>
        <source>Together they cover so much that the cells were made {size} wide. For full detail, use the finest files alone.</source>
        <translation>Zusammen decken sie so viel ab, dass die Rasterweite auf {size} gesetzt wurde. Verwenden Sie für die volle Auflösung nur die feinsten Dateien.</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation>Toleranz</translation>
    </message>
    <message>
        <source>Tonnes hauled at {unit}</source>
        <translation>Anhängelast in t bei {unit}</translation>
    </message>
    <message>
        <source>Tonnes in 100 to be braked</source>
        <translation>Von 100 Tonnen zu bremsen</translation>
    </message>
    <message>
        <source>Tonnes to be hauled</source>
        <translation>Tonnen hat zu befördern</translation>
    </message>
    <message>
        <source>Tonnes. In brackets: more than a goods train&apos;s axle limit.</source>
        <translation>Tonnen. In Klammern: mehr, als die Achsenzahl eines Güterzugs zulässt.</translation>
    </message>
    <message>
        <source>Tons hauled at {unit}</source>
        <translation>Anhängelast in tons bei {unit}</translation>
    </message>
    <message>
        <source>Tons in 100 to be braked</source>
        <translation>Von 100 Tons zu bremsen</translation>
    </message>
    <message>
        <source>Tons to be hauled</source>
        <translation>Tons hat zu befördern</translation>
    </message>
    <message>
        <source>Too short: it needs {time}.</source>
        <translation>Zu kurz: Nötig sind {time}.</translation>
    </message>
    <message>
        <source>Tools</source>
        <translation>Werkzeuge</translation>
    </message>
    <message>
        <source>Top speed</source>
        <translation>Höchstgeschw.</translation>
    </message>
    <message>
        <source>Total cost</source>
        <translation>Gesamtkosten</translation>
    </message>
    <message>
        <source>Towards {station}</source>
        <translation>Richtung {station}</translation>
    </message>
    <message>
        <source>Track</source>
        <translation>Gleis</translation>
    </message>
    <message>
        <source>Track at {station}</source>
        <translation>Gleis in {station}</translation>
    </message>
    <message>
        <source>Track diagram</source>
        <translation>Gleisbild</translation>
    </message>
    <message>
        <source>Track {track} has no platform.</source>
        <translation>Gleis {track} hat keinen Bahnsteig.</translation>
    </message>
    <message>
        <source>Track {track} holds {room}, and the train is {length} long.</source>
        <translation>Gleis {track} fasst {room}, und der Zug ist {length} lang.</translation>
    </message>
    <message>
        <source>Track {track} is for one direction only.</source>
        <translation>Gleis {track} ist nur für eine Fahrtrichtung.</translation>
    </message>
    <message>
        <source>Track {track} is for other lines.</source>
        <translation>Gleis {track} ist für andere Strecken.</translation>
    </message>
    <message>
        <source>Track {track} would slow it.</source>
        <translation>Über Gleis {track} müsste er langsamer fahren.</translation>
    </message>
    <message>
        <source>Track {track}: {limits}</source>
        <translation>Gleis {track}: {limits}</translation>
    </message>
    <message>
        <source>Tracks</source>
        <translation>Gleise</translation>
    </message>
    <message>
        <source>Tracks are broken off at nodes that the file lacks: {count}.</source>
        <translation>Gleise brechen an Knoten ab, die in der Datei fehlen: {count}.</translation>
    </message>
    <message>
        <source>Tracks that the stations do not have were left out: {names}.</source>
        <translation>Gleise, die es in den Stationen nicht gibt, wurden ausgelassen: {names}.</translation>
    </message>
    <message>
        <source>Tracks that {line} does not have are no longer booked: {names}.</source>
        <translation>Gleise, die {line} nicht hat, sind nicht mehr festgelegt: {names}.</translation>
    </message>
    <message>
        <source>Tracks with no gradient or radius got that of the track before: {names}.</source>
        <translation>Gleise ohne Neigung oder Radius erhielten den Wert des vorigen Gleises: {names}.</translation>
    </message>
    <message>
        <source>Traction</source>
        <translation>Zugförderung</translation>
    </message>
    <message>
        <source>Tractive effort</source>
        <translation>Zugkraft</translation>
    </message>
    <message>
        <source>Train</source>
        <translation>Zug</translation>
    </message>
    <message>
        <source>Train graph</source>
        <translation>Bildfahrplan</translation>
    </message>
    <message>
        <source>Train {number} was taken to run from {origin} to {destination}. Check its times.</source>
        <translation>Es wurde angenommen, dass Zug {number} von {origin} nach {destination} fährt. Prüfen Sie seine Zeiten.</translation>
    </message>
    <message>
        <source>Train {other} does not start at {station}.</source>
        <translation>Zug {other} beginnt nicht in {station}.</translation>
    </message>
    <message>
        <source>Train {other} leaves {there} at {time}, but the stock of {train} is not ready there until {ready}.</source>
        <translation>Zug {other} fährt in {there} um {time} ab, die Fahrzeuge von {train} stehen dort aber erst um {ready} bereit.</translation>
    </message>
    <message>
        <source>Train {other} runs on no day on which it could follow {train}.</source>
        <translation>Zug {other} verkehrt an keinem Tag, an dem er auf {train} folgen könnte.</translation>
    </message>
    <message>
        <source>Train {train}</source>
        <translation>Zug {train}</translation>
    </message>
    <message>
        <source>Train {train} cannot be linked to {other}: a link holds on all dates that both share, and for less than a day.</source>
        <translation>Zug {train} kann nicht auf {other} übergehen: Ein Übergang gilt an allen gemeinsamen Verkehrstagen und für weniger als einen Tag.</translation>
    </message>
    <message>
        <source>Train {train} cannot be put away: {station} has no sidings.</source>
        <translation>Zug {train} kann nicht abgestellt werden: {station} hat keine Abstellgleise.</translation>
    </message>
    <message>
        <source>Train {train} cannot connect with itself.</source>
        <translation>Zug {train} kann keinen Anschluss an sich selbst haben.</translation>
    </message>
    <message>
        <source>Train {train} cannot form itself.</source>
        <translation>Zug {train} kann nicht auf sich selbst übergehen.</translation>
    </message>
    <message>
        <source>Train {train} cannot form {other}: it ends at {here}, and {other} starts at {there}.</source>
        <translation>Zug {train} kann nicht auf {other} übergehen: Er endet in {here}, und {other} beginnt in {there}.</translation>
    </message>
    <message>
        <source>Train {train} cannot form {other}: they leave at the same time, and the links would lead straight back to {train}.</source>
        <translation>Zug {train} kann nicht auf {other} übergehen: Sie fahren zur selben Zeit ab, und die Übergänge würden sofort zu {train} zurückführen.</translation>
    </message>
    <message>
        <source>Train {train} does not come to that station.</source>
        <translation>Zug {train} berührt diese Station nicht.</translation>
    </message>
    <message>
        <source>Train {train} does not come to “{name}”. Choose from: {names}.</source>
        <translation>Zug {train} kommt nicht nach „{name}“. Zur Wahl stehen: {names}.</translation>
    </message>
    <message>
        <source>Train {train} does not get through, so it has no figures.</source>
        <translation>Zug {train} kommt nicht durch und hat daher keine Werte.</translation>
    </message>
    <message>
        <source>Train {train} does not run on {line}.</source>
        <translation>Zug {train} fährt nicht auf {line}.</translation>
    </message>
    <message>
        <source>Train {train} does not set out on that day, or has no times.</source>
        <translation>Zug {train} fährt an diesem Tag nicht ab oder hat keine Zeiten.</translation>
    </message>
    <message>
        <source>Train {train} has a fixed minute where it does not come.</source>
        <translation>Zug {train} hat eine feste Minute an einem Ort, den er nicht berührt.</translation>
    </message>
    <message>
        <source>Train {train} has no link to take away: its place is only proposed.</source>
        <translation>Zug {train} hat keinen Übergang, der sich lösen ließe: Sein Platz ist nur vorgeschlagen.</translation>
    </message>
    <message>
        <source>Train {train} has no time at that station.</source>
        <translation>Zug {train} hat an dieser Station keine Zeit.</translation>
    </message>
    <message>
        <source>Train {train} has no way from {a} to {b}.</source>
        <translation>Zug {train} hat keinen Weg von {a} nach {b}.</translation>
    </message>
    <message>
        <source>Train {train} has no way to {station}.</source>
        <translation>Für Zug {train} gibt es keinen Weg nach {station}.</translation>
    </message>
    <message>
        <source>Train {train} has two delays at one place.</source>
        <translation>Zug {train} hat zwei Verspätungen am selben Ort.</translation>
    </message>
    <message>
        <source>Train {train} is</source>
        <translation>Zug {train} ist</translation>
    </message>
    <message>
        <source>Train {train} is already of a service. Its figures are in Properties.</source>
        <translation>Zug {train} gehört schon zu einem Takt. Dessen Werte stehen in den Eigenschaften.</translation>
    </message>
    <message>
        <source>Train {train} is at least {short} s short between {first} and {last} under {limits}.</source>
        <translation>Zug {train} fehlen zwischen {first} und {last} wegen {limits} mindestens {short} s.</translation>
    </message>
    <message>
        <source>Train {train} is between {start} and {end} from {time}, which is closed: {name}.</source>
        <translation>Zug {train} ist ab {time} auf der gesperrten Strecke zwischen {start} und {end}: {name}.</translation>
    </message>
    <message>
        <source>Train {train} is named twice.</source>
        <translation>Zug {train} ist zweimal genannt.</translation>
    </message>
    <message>
        <source>Train {train} is of another kind: {own}, not {other}.</source>
        <translation>Zug {train} braucht ein anderes Fahrzeug: {own}, nicht {other}.</translation>
    </message>
    <message>
        <source>Train {train} leaves at {time}.</source>
        <translation>Zug {train} fährt um {time} ab.</translation>
    </message>
    <message>
        <source>Train {train} loses {lost} s between {first} and {last} under {limits}, and is {short} s short.</source>
        <translation>Zug {train} verliert zwischen {first} und {last} wegen {limits} {lost} s; ihm fehlen {short} s.</translation>
    </message>
    <message>
        <source>Train {train} loses {lost} s of its margin between {first} and {last} under {limits}.</source>
        <translation>Zug {train} verliert zwischen {first} und {last} wegen {limits} {lost} s seines Regelzuschlags.</translation>
    </message>
    <message>
        <source>Train {train} meets {limits} between {first} and {last}. Without a locomotive, what it loses is not known.</source>
        <translation>Zug {train} trifft zwischen {first} und {last} auf {limits}. Ohne Lokomotive ist sein Zeitverlust nicht bekannt.</translation>
    </message>
    <message>
        <source>Train {train} must call at stations of its lines, in running order.</source>
        <translation>Zug {train} muss Stationen seiner Strecken in Fahrtrichtung bedienen.</translation>
    </message>
    <message>
        <source>Train {train} needs a locomotive for that.</source>
        <translation>Dafür braucht Zug {train} eine Lokomotive.</translation>
    </message>
    <message>
        <source>Train {train} never arrives.</source>
        <translation>Zug {train} kommt nie an.</translation>
    </message>
    <message>
        <source>Train {train} no longer forms {other}.</source>
        <translation>Zug {train} geht nicht mehr auf {other} über.</translation>
    </message>
    <message>
        <source>Train {train} on each line</source>
        <translation>Zug {train} auf jeder Strecke</translation>
    </message>
    <message>
        <source>Train {train} runs {minutes} min</source>
        <translation>Zug {train} fährt {minutes} min</translation>
    </message>
    <message>
        <source>Train {train} sets nobody down at {station}.</source>
        <translation>Aus Zug {train} kann in {station} niemand aussteigen.</translation>
    </message>
    <message>
        <source>Train {train} stalls between {first} and {last} under {limits}.</source>
        <translation>Zug {train} bleibt zwischen {first} und {last} wegen {limits} liegen.</translation>
    </message>
    <message>
        <source>Train {train} still uses it.</source>
        <translation>Wird noch von Zug {train} verwendet.</translation>
    </message>
    <message>
        <source>Train {train} takes nobody up at {station}.</source>
        <translation>In Zug {train} kann in {station} niemand einsteigen.</translation>
    </message>
    <message>
        <source>Train {train} would never run: its calendar has none of its weekdays.</source>
        <translation>Zug {train} führe nie: Sein Kalender enthält keinen seiner Wochentage.</translation>
    </message>
    <message>
        <source>Train {train} {cause}</source>
        <translation>Zug {train} {cause}</translation>
    </message>
    <message>
        <source>Train {train}: in its booked time, economical driving takes {share} less energy at the rim than the shortest run.</source>
        <translation>Zug {train}: In seiner planmäßigen Fahrzeit braucht die energiesparende Fahrweise {share} weniger Arbeit am Rad als die kürzeste Fahrt.</translation>
    </message>
    <message>
        <source>Trains</source>
        <translation>Züge</translation>
    </message>
    <message>
        <source>Trains added: {count}.</source>
        <translation>Eingelegte Züge: {count}.</translation>
    </message>
    <message>
        <source>Trains below the reserve</source>
        <translation>Züge unter der Reserve</translation>
    </message>
    <message>
        <source>Trains counted</source>
        <translation>Gezählte Züge</translation>
    </message>
    <message>
        <source>Trains for “{name}”: {count}.</source>
        <translation>Züge für „{name}“: {count}.</translation>
    </message>
    <message>
        <source>Trains from {a} reverse to go on to {b}</source>
        <translation>Züge von {a} machen Kopf und fahren weiter nach {b}</translation>
    </message>
    <message>
        <source>Trains from {a} run through to {b}</source>
        <translation>Züge von {a} fahren durch nach {b}</translation>
    </message>
    <message>
        <source>Trains in the service: {count}.</source>
        <translation>Züge im Takt: {count}.</translation>
    </message>
    <message>
        <source>Trains keep their planned order and their tracks. No crossing is moved and no train is cancelled, so long delays spread further than a dispatcher would let them.</source>
        <translation>Die Züge behalten ihre geplante Reihenfolge und ihre Gleise. Keine Kreuzung wird verlegt und kein Zug fällt aus; große Verspätungen wirken daher weiter, als die Disposition es zuließe.</translation>
    </message>
    <message>
        <source>Trains like</source>
        <translation>Züge wie</translation>
    </message>
    <message>
        <source>Trains of a service</source>
        <translation>Züge eines Takts</translation>
    </message>
    <message>
        <source>Trains on variants are left out.</source>
        <translation>Züge auf Varianten sind ausgelassen.</translation>
    </message>
    <message>
        <source>Trains reverse at {stations}.</source>
        <translation>Züge machen Kopf in {stations}.</translation>
    </message>
    <message>
        <source>Trains run</source>
        <translation>Züge fahren</translation>
    </message>
    <message>
        <source>Trains run through without reversing.</source>
        <translation>Züge fahren durch, ohne Kopf zu machen.</translation>
    </message>
    <message>
        <source>Trains still under way from the day before run too, as do those that set out up to {hours} h after the last arrival. They do not count for punctuality.</source>
        <translation>Züge, die vom Vortag noch unterwegs sind, fahren mit, ebenso solche, die bis {hours} h nach der letzten Ankunft abfahren. Für die Pünktlichkeit zählen sie nicht.</translation>
    </message>
    <message>
        <source>Trains that also run on other lines count with their whole journey.</source>
        <translation>Züge, die auch andere Strecken befahren, zählen mit ihrem ganzen Lauf.</translation>
    </message>
    <message>
        <source>Trains that are split at a junction stop there, which leaves problems to mend.</source>
        <translation>Züge, die in einem Knoten geteilt werden, halten dort; dadurch bleiben Probleme zu beheben.</translation>
    </message>
    <message>
        <source>Trains that call here…</source>
        <translation>Hier haltende Züge…</translation>
    </message>
    <message>
        <source>Trains that couple or divide got more units: {names}.</source>
        <translation>Züge, die vereinigt oder geteilt werden, erhielten mehr Einheiten: {names}.</translation>
    </message>
    <message>
        <source>Trains that do not run through {station} were left as they are: {count}.</source>
        <translation>Züge, für die {station} nicht unterwegs liegt, bleiben unverändert: {count}.</translation>
    </message>
    <message>
        <source>Trains that may change</source>
        <translation>Züge, die sich ändern dürfen</translation>
    </message>
    <message>
        <source>Trains that now call: {count}. Their pinned times stay; Problems lists any that have become too short.</source>
        <translation>Züge, die jetzt halten: {count}. Ihre festen Zeiten bleiben; zu kurz gewordene stehen unter Probleme.</translation>
    </message>
    <message>
        <source>Trains that run only on other lines were left out: {count}.</source>
        <translation>Züge, die nur auf anderen Strecken fahren, wurden ausgelassen: {count}.</translation>
    </message>
    <message>
        <source>Trains under way at this time, such as 6:00-9:30</source>
        <translation>Züge, die zu dieser Zeit unterwegs sind, etwa 6:00-9:30</translation>
    </message>
    <message>
        <source>Trains whose links differ by day became several trains: {names}.</source>
        <translation>Züge, deren Übergänge je nach Tag verschieden sind, wurden zu mehreren Zügen: {names}.</translation>
    </message>
    <message>
        <source>Trains whose parts run on different days became several trains: {names}.</source>
        <translation>Aus Zügen, deren Zugteile an verschiedenen Tagen verkehren, wurden mehrere Züge: {names}.</translation>
    </message>
    <message>
        <source>Trains whose times are missing or run backwards were left out: {names}.</source>
        <translation>Züge, deren Zeiten fehlen oder rückwärts laufen, wurden ausgelassen: {names}.</translation>
    </message>
    <message>
        <source>Trains with fewer than two public stops were left out: {names}.</source>
        <translation>Züge mit weniger als zwei öffentlichen Halten wurden ausgelassen: {names}.</translation>
    </message>
    <message>
        <source>Trains with no first or last date were written as running from {start} to {end}.</source>
        <translation>Züge ohne ersten oder letzten Verkehrstag wurden für {start} bis {end} geschrieben.</translation>
    </message>
    <message>
        <source>Trains without a locomotive are rostered by category, and never run empty.</source>
        <translation>Züge ohne Triebfahrzeug werden nach Zuggattung eingeteilt und fahren nie leer.</translation>
    </message>
    <message>
        <source>Trains without a tick keep their times.</source>
        <translation>Züge ohne Haken behalten ihre Zeiten.</translation>
    </message>
    <message>
        <source>Trains without times at two of the line&apos;s stations were left out: {names}.</source>
        <translation>Züge ohne Zeiten an zwei Stationen der Strecke wurden ausgelassen: {names}.</translation>
    </message>
    <message>
        <source>Trains without two times or a day were left out: {names}.</source>
        <translation>Züge ohne zwei Zeiten oder ohne Verkehrstag wurden ausgelassen: {names}.</translation>
    </message>
    <message>
        <source>Trains {a} and {b} are of one service. Ask for only one of them.</source>
        <translation>Die Züge {a} und {b} gehören zu einem Takt. Wählen Sie nur einen davon.</translation>
    </message>
    <message>
        <source>Trains, for example</source>
        <translation>Züge, zum Beispiel</translation>
    </message>
    <message>
        <source>Trains: {trains}.</source>
        <translation>Züge: {trains}.</translation>
    </message>
    <message>
        <source>Transfers between trips that do not meet at one station were left out: {names}.</source>
        <translation>Umstiege zwischen Fahrten, die sich nicht an einer Station treffen, wurden ausgelassen: {names}.</translation>
    </message>
    <message>
        <source>Transfers that name no two trips were left out, in rows {names}.</source>
        <translation>Umstiege, die keine zwei Fahrten nennen, wurden ausgelassen, in den Zeilen {names}.</translation>
    </message>
    <message>
        <source>Transition after</source>
        <translation>Übergangsbogen danach</translation>
    </message>
    <message>
        <source>Transition before</source>
        <translation>Übergangsbogen davor</translation>
    </message>
    <message>
        <source>Trips of one number run on the same date, so these were renamed: {names}.</source>
        <translation>Fahrten derselben Nummer verkehren am selben Tag, daher wurden diese umbenannt: {names}.</translation>
    </message>
    <message>
        <source>Trips that do not call at two stations were left out: {names}.</source>
        <translation>Fahrten, die nicht an zwei Stationen halten, wurden ausgelassen: {names}.</translation>
    </message>
    <message>
        <source>Tu</source>
        <translation>Di</translation>
    </message>
    <message>
        <source>Tunnel</source>
        <translation>Tunnel</translation>
    </message>
    <message>
        <source>Tunnel from</source>
        <translation>Tunnel ab</translation>
    </message>
    <message>
        <source>Tunnels</source>
        <translation>Tunnel</translation>
    </message>
    <message>
        <source>Tunnels {tunnels}, bridges {bridges}. Cost {cost}.</source>
        <translation>Tunnel {tunnels}, Brücken {bridges}. Kosten {cost}.</translation>
    </message>
    <message>
        <source>Turnout</source>
        <translation>Weiche</translation>
    </message>
    <message>
        <source>Turnouts</source>
        <translation>Weichen</translation>
    </message>
    <message>
        <source>Turnround</source>
        <translation>Wende</translation>
    </message>
    <message>
        <source>Turnround before it: {wait} min, at least {least} min.</source>
        <translation>Wendezeit davor: {wait} min, mindestens {least} min.</translation>
    </message>
    <message>
        <source>Turnround before, min</source>
        <translation>Wendezeit davor, min</translation>
    </message>
    <message>
        <source>Two calendars are named “{name}”.</source>
        <translation>Zwei Kalender heißen „{name}“.</translation>
    </message>
    <message>
        <source>Two columns are set to “{name}”.</source>
        <translation>Zwei Spalten sind auf „{name}“ gestellt.</translation>
    </message>
    <message>
        <source>Two marks are needed that differ in both chainage and height.</source>
        <translation>Nötig sind zwei Marken, die sich in Kilometer und Höhe unterscheiden.</translation>
    </message>
    <message>
        <source>Two parts of the project have the same id.</source>
        <translation>Zwei Teile des Projekts haben dieselbe Kennung.</translation>
    </message>
    <message>
        <source>Two stations have the same id.</source>
        <translation>Zwei Stationen haben dieselbe Kennung.</translation>
    </message>
    <message>
        <source>Two stretches of one kind overlap.</source>
        <translation>Zwei Abschnitte derselben Art überschneiden sich.</translation>
    </message>
    <message>
        <source>Two tracks of a station cannot have the same name.</source>
        <translation>Zwei Gleise einer Station dürfen nicht denselben Namen haben.</translation>
    </message>
    <message>
        <source>Type a figure of your own; Delete hands it back.</source>
        <translation>Geben Sie einen eigenen Wert ein; Entf stellt den berechneten wieder her.</translation>
    </message>
    <message>
        <source>Type a place or a length, a gradient and a height, as in 1m 25ch 1:80 or 800m h312.</source>
        <translation>Geben Sie Ort oder Länge, Neigung und Höhe ein, etwa 1m 25ch 1:80 oder 800m h312.</translation>
    </message>
    <message>
        <source>Type a time to extend the train to here.</source>
        <translation>Geben Sie eine Zeit ein, um den Zug bis hierher zu verlängern.</translation>
    </message>
    <message>
        <source>Type a time to pin it. Space switches between stop and pass.</source>
        <translation>Geben Sie eine Zeit ein, um sie festzulegen. Die Leertaste wechselt zwischen Halt und Durchfahrt.</translation>
    </message>
    <message>
        <source>Type each place and its gradient. A height that you type lifts the whole line.</source>
        <translation>Geben Sie jeden Ort und seine Neigung ein. Eine eingegebene Höhe hebt die ganze Strecke.</translation>
    </message>
    <message>
        <source>Type its value</source>
        <translation>Wert eingeben</translation>
    </message>
    <message>
        <source>Type this point&apos;s chainage, then its height.</source>
        <translation>Geben Sie den Kilometer dieses Punktes ein, dann seine Höhe.</translation>
    </message>
    <message>
        <source>Type, paste, or drag the points in the plot.</source>
        <translation>Werte eingeben, einfügen oder die Punkte im Diagramm ziehen.</translation>
    </message>
    <message>
        <source>Unbraked</source>
        <translation>Ungebremst</translation>
    </message>
    <message>
        <source>Under way</source>
        <translation>Unterwegs</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Rückgängig</translation>
    </message>
    <message>
        <source>Undo: {step}</source>
        <translation>Rückgängig: {step}</translation>
    </message>
    <message>
        <source>Unexpected error</source>
        <translation>Unerwarteter Fehler</translation>
    </message>
    <message>
        <source>Unexpected error ({cause}).</source>
        <translation>Unerwarteter Fehler ({cause}).</translation>
    </message>
    <message>
        <source>Unexpected error ({cause}). The details are in {path}.</source>
        <translation>Unerwarteter Fehler ({cause}). Die Einzelheiten stehen in {path}.</translation>
    </message>
    <message>
        <source>Unit prices</source>
        <translation>Einheitspreise</translation>
    </message>
    <message>
        <source>Unit prices are guessed, so costs serve only for comparing.</source>
        <translation>Die Einheitspreise sind grob geschätzt; die Kosten taugen nur zum Vergleich.</translation>
    </message>
    <message>
        <source>Unit prices: {prices}.</source>
        <translation>Einheitspreise: {prices}.</translation>
    </message>
    <message>
        <source>Units</source>
        <translation>Einheiten</translation>
    </message>
    <message>
        <source>Units are counted as if the services ran all day, without empty runs. A service without a link is taken to form one of the same locomotive and interval that starts where it ends.</source>
        <translation>Die Einheiten sind gezählt, als liefen die Takte den ganzen Tag, ohne Leerfahrten. Ein Takt ohne Wende geht auf einen mit gleichem Triebfahrzeug und Abstand über, der an seinem Ziel beginnt.</translation>
    </message>
    <message>
        <source>Units coupled</source>
        <translation>Gekuppelte Einheiten</translation>
    </message>
    <message>
        <source>Units coupled in train {train}: {count}.</source>
        <translation>Gekuppelte Einheiten in Zug {train}: {count}.</translation>
    </message>
    <message>
        <source>Units needed</source>
        <translation>Benötigte Einheiten</translation>
    </message>
    <message>
        <source>Units needed: {count}.</source>
        <translation>Benötigte Einheiten: {count}.</translation>
    </message>
    <message>
        <source>Units of measure</source>
        <translation>Maßeinheiten</translation>
    </message>
    <message>
        <source>Units that also work on other lines count in full.</source>
        <translation>Einheiten, die auch auf anderen Strecken fahren, zählen voll.</translation>
    </message>
    <message>
        <source>Units, empty run and note</source>
        <translation>Einheiten, Leerfahrt und Anmerkung</translation>
    </message>
    <message>
        <source>Unlink train</source>
        <translation>Zug aus dem Umlauf lösen</translation>
    </message>
    <message>
        <source>Unpack it, and import the files in it.</source>
        <translation>Entpacken Sie es und importieren Sie die Dateien darin.</translation>
    </message>
    <message>
        <source>Unpacked, the file is larger than {size} MB.</source>
        <translation>Entpackt ist die Datei größer als {size} MB.</translation>
    </message>
    <message>
        <source>Unreadable project</source>
        <translation>Unlesbares Projekt</translation>
    </message>
    <message>
        <source>Unsaved work cannot be kept for recovery in {folder}: {cause}. Please save often.</source>
        <translation>Ungespeicherte Arbeit lässt sich nicht zur Wiederherstellung in {folder} sichern: {cause}. Bitte speichern Sie häufig.</translation>
    </message>
    <message>
        <source>Until</source>
        <translation>Bis</translation>
    </message>
    <message>
        <source>Until then, electric and bi-mode trains are taken to find a wire everywhere.</source>
        <translation>Bis dahin wird für elektrische Züge und Zweikraftzüge überall ein Fahrdraht angenommen.</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Unbenannt</translation>
    </message>
    <message>
        <source>Up to {energy} of what counts as recovered is lost if batteries set out full, and must then come from the supply as well.</source>
        <translation>Bis zu {energy} der als zurückgewonnen gezählten Energie gehen verloren, wenn Akkus voll abfahren, und müssen dann zusätzlich aus dem Stromnetz kommen.</translation>
    </message>
    <message>
        <source>Update the project&apos;s copy</source>
        <translation>Projektkopie aktualisieren</translation>
    </message>
    <message>
        <source>Update: {what}</source>
        <translation>Aktualisieren: {what}</translation>
    </message>
    <message>
        <source>Use of the tracks</source>
        <translation>Benutzung der Gleise</translation>
    </message>
    <message>
        <source>Usual are 3 to 7 % by top speed, plus 1 min per 100 km for units and 1.5 min for hauled passenger trains, on runs of over 30 km. That is from a secondary source, which cites UIC 451-1. Geibel&apos;s tables have their own margin, and take neither part.</source>
        <translation>Üblich sind 3 bis 7 % je nach Höchstgeschwindigkeit, dazu 1 min je 100 km für Triebwagen und 1,5 min für lokbespannte Reisezüge, bei Läufen über 30 km. Das stammt aus einer Sekundärquelle, die UIC 451-1 anführt. Geibels Tafeln haben ihren eigenen Regelzuschlag und nehmen keinen der beiden Teile.</translation>
    </message>
    <message>
        <source>Valid from</source>
        <translation>Gültig ab</translation>
    </message>
    <message>
        <source>Valid from {date}</source>
        <translation>Gültig ab {date}</translation>
    </message>
    <message>
        <source>Valid to</source>
        <translation>Gültig bis</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>Variant of</source>
        <translation>Variante von</translation>
    </message>
    <message>
        <source>Variants</source>
        <translation>Varianten</translation>
    </message>
    <message>
        <source>Variants and cost</source>
        <translation>Varianten und Kosten</translation>
    </message>
    <message>
        <source>Variants and their trains were left out: {names}.</source>
        <translation>Varianten und ihre Züge wurden ausgelassen: {names}.</translation>
    </message>
    <message>
        <source>Variants are left out: {names}. --line chooses one.</source>
        <translation>Varianten sind ausgelassen: {names}. Mit --line wählen Sie eine.</translation>
    </message>
    <message>
        <source>Varied were each service&apos;s start, its waits in stations, and operating stops in stations that it passes, alike for all its trains and on the timetable&apos;s step. No train runs slower, or loses more than {minutes} min or its own journey time, if that is longer. “Best” and “none” hold within this.</source>
        <translation>Variiert wurden je Takt die Abfahrt, die Wartezeiten in Bahnhöfen und Betriebshalte in durchfahrenen Bahnhöfen, für alle seine Züge gleich und im Zeitschritt des Fahrplans. Kein Zug fährt langsamer oder verliert mehr als {minutes} min oder seine eigene Reisezeit, wenn diese länger ist. „Bester“ und „keiner“ gelten in diesem Rahmen.</translation>
    </message>
    <message>
        <source>Vehicle</source>
        <translation>Fahrzeug</translation>
    </message>
    <message>
        <source>Vehicles: {names}.</source>
        <translation>Fahrzeuge: {names}.</translation>
    </message>
    <message>
        <source>Vertical curves</source>
        <translation>Ausrundungen</translation>
    </message>
    <message>
        <source>Vertical curves are drawn. Trains run on the gradients between their points.</source>
        <translation>Ausrundungen werden gezeichnet. Die Züge fahren auf den Neigungen zwischen den Neigungswechseln.</translation>
    </message>
    <message>
        <source>Vertical curves that have no room were written shorter, at {places}.</source>
        <translation>Ausrundungen, denen der Platz fehlt, wurden kürzer geschrieben, bei {places}.</translation>
    </message>
    <message>
        <source>Vertical curves were left out; the gradients meet at their intersections.</source>
        <translation>Ausrundungen wurden ausgelassen; die Neigungen treffen sich in ihren Schnittpunkten.</translation>
    </message>
    <message>
        <source>Vertical curves with unequal tangents were taken as even, at the same length.</source>
        <translation>Ausrundungen mit ungleichen Tangenten wurden bei gleicher Länge als symmetrisch angenommen.</translation>
    </message>
    <message>
        <source>Vertical radius</source>
        <translation>Ausrundungsradius</translation>
    </message>
    <message>
        <source>Via</source>
        <translation>Über</translation>
    </message>
    <message>
        <source>Via, from {station}</source>
        <translation>Über, ab {station}</translation>
    </message>
    <message>
        <source>Wagon</source>
        <translation>Wagen</translation>
    </message>
    <message>
        <source>Wagons</source>
        <translation>Wagen</translation>
    </message>
    <message>
        <source>Wagons, speed and brakes</source>
        <translation>Wagen, Tempo und Bremsen</translation>
    </message>
    <message>
        <source>Wait</source>
        <translation>Wartezeit</translation>
    </message>
    <message>
        <source>Waiting for connections, beyond the time to change: {time} min.</source>
        <translation>Warten auf Anschlüsse, über die Umsteigezeit hinaus: {time} min.</translation>
    </message>
    <message>
        <source>Waits a day</source>
        <translation>Wartefälle je Tag</translation>
    </message>
    <message>
        <source>Waits {minutes} min less at {station}.</source>
        <translation>Wartet in {station} {minutes} min kürzer.</translation>
    </message>
    <message>
        <source>Waits {minutes} min longer at {station}.</source>
        <translation>Wartet in {station} {minutes} min länger.</translation>
    </message>
    <message>
        <source>Walls assumed</source>
        <translation>Angenommene Stützmauern</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>Warnung</translation>
    </message>
    <message>
        <source>Warning: {note}</source>
        <translation>Warnung: {note}</translation>
    </message>
    <message>
        <source>Warnings</source>
        <translation>Warnungen</translation>
    </message>
    <message>
        <source>Warnings: {count}. What was left out or guessed may change figures.</source>
        <translation>Warnungen: {count}. Ausgelassenes oder Geschätztes kann Werte verändern.</translation>
    </message>
    <message>
        <source>Waymark</source>
        <translation>Wegmarke</translation>
    </message>
    <message>
        <source>Waypoints and routes beside the track were left out.</source>
        <translation>Wegpunkte und Routen neben dem Track wurden ausgelassen.</translation>
    </message>
    <message>
        <source>We</source>
        <translation>Mi</translation>
    </message>
    <message>
        <source>Web address</source>
        <translation>Webadresse</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Gewicht</translation>
    </message>
    <message>
        <source>Weight section</source>
        <translation>Gewichtsabschnitt</translation>
    </message>
    <message>
        <source>Weight section, outward</source>
        <translation>Gewichtsabschnitt, Hinfahrt</translation>
    </message>
    <message>
        <source>Weight section, return</source>
        <translation>Gewichtsabschnitt, Rückfahrt</translation>
    </message>
    <message>
        <source>What a wet or slippery rail gives, such as 0.12. It limits effort and braking.</source>
        <translation>Was eine nasse oder schlüpfrige Schiene hergibt, etwa 0,12. Er begrenzt Zugkraft und Verzögerung.</translation>
    </message>
    <message>
        <source>What each unit does</source>
        <translation>Einsatz der Einheiten</translation>
    </message>
    <message>
        <source>What is cancelled or runs on no day was left out: {names}.</source>
        <translation>Was ausfällt oder an keinem Tag verkehrt, wurde ausgelassen: {names}.</translation>
    </message>
    <message>
        <source>What it carries itself, beyond its mass.</source>
        <translation>Was das Fahrzeug über seine Masse hinaus selbst trägt.</translation>
    </message>
    <message>
        <source>What it keeps at this speed on the level, and still takes up the steepest row.</source>
        <translation>Was die Lok in der Waagerechten mit dieser Geschwindigkeit und noch über den steilsten Abschnitt befördert.</translation>
    </message>
    <message>
        <source>What it takes up the ruling gradient at {speed}.</source>
        <translation>Was die Lokomotive mit {speed} über die maßgebende Neigung bringt.</translation>
    </message>
    <message>
        <source>What lies beyond the end of its track was moved to that end: {names}.</source>
        <translation>Was jenseits des Endes seines Gleises liegt, wurde an dieses Ende gelegt: {names}.</translation>
    </message>
    <message>
        <source>What was pasted does not fit into the grid from here.</source>
        <translation>Das Eingefügte passt von hier aus nicht in die Tabelle.</translation>
    </message>
    <message>
        <source>What was pasted has more columns than the table.</source>
        <translation>Das Eingefügte hat mehr Spalten als die Tabelle.</translation>
    </message>
    <message>
        <source>What would mend it:</source>
        <translation>Abhilfe schafft:</translation>
    </message>
    <message>
        <source>Wheels D</source>
        <translation>Treibräder D</translation>
    </message>
    <message>
        <source>Where a stop has no time, it follows from those before and after: {names}.</source>
        <translation>Wo ein Halt keine Zeit hat, folgt sie aus denen davor und danach: {names}.</translation>
    </message>
    <message>
        <source>Where a train begins, ends or passes, a second time was left out: {names}.</source>
        <translation>Wo ein Zug beginnt, endet oder durchfährt, wurde eine zweite Zeit ausgelassen: {names}.</translation>
    </message>
    <message>
        <source>Where it ends on the open line, a new block post guards the points.</source>
        <translation>Wo er auf freier Strecke endet, deckt eine neue Blockstelle die Weiche.</translation>
    </message>
    <message>
        <source>Where the figures come from</source>
        <translation>Herkunft der Werte</translation>
    </message>
    <message>
        <source>Where the load is not that of the wagons, these were left out: {names}.</source>
        <translation>Wo die Last nicht zu den Wagen passt, wurden diese ausgelassen: {names}.</translation>
    </message>
    <message>
        <source>Where there is no limit, {speed} km/h is written.</source>
        <translation>Wo keine Beschränkung gilt, wird {speed} km/h geschrieben.</translation>
    </message>
    <message>
        <source>Where trains are not linked, which forms which is a guess.</source>
        <translation>Wo Züge nicht verknüpft sind, sind die Übergänge vermutet.</translation>
    </message>
    <message>
        <source>Where “{name}” has two heights at one place, the first was taken.</source>
        <translation>Wo „{name}“ zwei Höhen an einer Stelle hat, wurde die erste genommen.</translation>
    </message>
    <message>
        <source>Which problems are accepted was left out.</source>
        <translation>Welche Probleme akzeptiert sind, wurde ausgelassen.</translation>
    </message>
    <message>
        <source>Which trains call at {stations}?</source>
        <translation>Welche Züge halten in {stations}?</translation>
    </message>
    <message>
        <source>While all the services run, {running} units would do. With the first and last trains of the day, their roster needs {count}.</source>
        <translation>Solange alle Takte fahren, genügten {running} Einheiten. Mit den ersten und letzten Zügen des Tages braucht ihr Umlauf {count}.</translation>
    </message>
    <message>
        <source>While you draw, a line shows where the ground has this gradient.</source>
        <translation>Beim Zeichnen zeigt eine Linie, wo das Gelände diese Neigung hat.</translation>
    </message>
    <message>
        <source>Whole day</source>
        <translation>Ganzer Tag</translation>
    </message>
    <message>
        <source>Whole numbers among the times were read as full hours.</source>
        <translation>Ganze Zahlen unter den Zeiten wurden als volle Stunden gelesen.</translation>
    </message>
    <message>
        <source>Whole numbers among the times were read as minutes.</source>
        <translation>Ganze Zahlen unter den Zeiten wurden als Minuten gelesen.</translation>
    </message>
    <message>
        <source>Whole run</source>
        <translation>Ganze Fahrt</translation>
    </message>
    <message>
        <source>Why may it stay? The sheets print your remark.</source>
        <translation>Warum darf es bleiben? Ihre Bemerkung wird auf den Blättern gedruckt.</translation>
    </message>
    <message>
        <source>Wire</source>
        <translation>Fahrdraht</translation>
    </message>
    <message>
        <source>Wires</source>
        <translation>Fahrdraht</translation>
    </message>
    <message>
        <source>Wires, chargers and allowances were left out.</source>
        <translation>Fahrdraht, Ladestationen und Zuschläge wurden ausgelassen.</translation>
    </message>
    <message>
        <source>With 0, each train keeps the number that it has.</source>
        <translation>Bei 0 behält jeder Zug seine Nummer.</translation>
    </message>
    <message>
        <source>With Shift, the trains after it go too.</source>
        <translation>Mit der Umschalttaste gehen die folgenden Züge mit.</translation>
    </message>
    <message>
        <source>With a brake</source>
        <translation>Gebremst</translation>
    </message>
    <message>
        <source>With neither rise nor fall the gradient stays as it was. Write 0 for level.</source>
        <translation>Ohne Steigung und Gefälle bleibt die Neigung, wie sie war. Schreiben Sie 0 für waagerecht.</translation>
    </message>
    <message>
        <source>With no platform here, passenger trains may stop on any track.</source>
        <translation>Da es hier keinen Bahnsteig gibt, dürfen Reisezüge auf jedem Gleis halten.</translation>
    </message>
    <message>
        <source>With no shape to follow, these distances are straight lines, and so too short: {names}.</source>
        <translation>Ohne Linienverlauf sind diese Entfernungen Luftlinien und daher zu kurz: {names}.</translation>
    </message>
    <message>
        <source>With no shape to measure it by, the unit of shape_dist_traveled was taken to be {names}.</source>
        <translation>Ohne Linienverlauf zum Nachmessen wurde als Einheit von shape_dist_traveled {names} angenommen.</translation>
    </message>
    <message>
        <source>With no shortest time known, no run is made up: {trains}.</source>
        <translation>Ohne bekannte kürzeste Fahrzeit wird auf der Fahrt nichts aufgeholt: {trains}.</translation>
    </message>
    <message>
        <source>With no stock to go by, the file&apos;s stand is the reversing time of: {names}.</source>
        <translation>Da die Fahrzeuge nicht bekannt sind, gilt der Aufenthalt aus der Datei als Zeit zum Kopfmachen von: {names}.</translation>
    </message>
    <message>
        <source>With the stock of {trains} it begins at {share}.</source>
        <translation>Mit den Fahrzeugen von {trains} beginnt er bei {share}.</translation>
    </message>
    <message>
        <source>With the stock of {trains} it would fall to {share}. Link the trains to say so.</source>
        <translation>Mit den Fahrzeugen von {trains} fiele er auf {share}. Legen Sie dafür einen Übergang an.</translation>
    </message>
    <message>
        <source>Withdraw</source>
        <translation>Zurücknehmen</translation>
    </message>
    <message>
        <source>Withdraw acceptance</source>
        <translation>Akzeptieren zurücknehmen</translation>
    </message>
    <message>
        <source>Without a break from the first date to the last</source>
        <translation>Durchgehend vom ersten bis zum letzten Tag</translation>
    </message>
    <message>
        <source>Without a locomotive, what a stop costs is not known, so these get no added stop, not even in a new loop: {trains}. With one, more may be possible.</source>
        <translation>Ohne Lokomotive ist nicht bekannt, was ein Halt kostet. Diese Züge erhalten daher keinen zusätzlichen Halt, auch nicht in einem neuen Ausweichgleis: {trains}. Mit Lokomotive ist vielleicht mehr möglich.</translation>
    </message>
    <message>
        <source>Without a period it holds in every year.</source>
        <translation>Ohne Zeitraum gilt er in jedem Jahr.</translation>
    </message>
    <message>
        <source>Without a speed the stretch is closed. A date that is left empty sets no bound.</source>
        <translation>Ohne Geschwindigkeit ist der Abschnitt gesperrt. Ein leeres Datum setzt keine Grenze.</translation>
    </message>
    <message>
        <source>Without ground line</source>
        <translation>Ohne Geländelinie</translation>
    </message>
    <message>
        <source>Worked out for</source>
        <translation>Gerechnet für</translation>
    </message>
    <message>
        <source>Working timetable</source>
        <translation>Buchfahrplan</translation>
    </message>
    <message>
        <source>Working timetable in columns</source>
        <translation>Buchfahrplan in Spalten</translation>
    </message>
    <message>
        <source>Works</source>
        <translation>Baustellen</translation>
    </message>
    <message>
        <source>Works as</source>
        <translation>Fährt als</translation>
    </message>
    <message>
        <source>Worksheet</source>
        <translation>Rechenblatt</translation>
    </message>
    <message>
        <source>Workspaces</source>
        <translation>Arbeitsbereiche</translation>
    </message>
    <message>
        <source>Worst train</source>
        <translation>Ungünstigster Zug</translation>
    </message>
    <message>
        <source>Write 12.5, 1:80 or 1.25%. The line beyond rises or sinks with it.</source>
        <translation>Schreiben Sie 12,5 oder 1:80 oder 1,25%. Die Strecke dahinter hebt oder senkt sich mit.</translation>
    </message>
    <message>
        <source>Write a delay like 101=5, or at a station like 101@Au=5.</source>
        <translation>Eine Verspätung wird wie 101=5 geschrieben, an einer Station wie 101@Au=5.</translation>
    </message>
    <message>
        <source>Write daily, Mo-Fr or Sa, Su.</source>
        <translation>Schreiben Sie täglich, Mo-Fr oder Sa, So.</translation>
    </message>
    <message>
        <source>Write it like 6:00-9:30.</source>
        <translation>Schreiben Sie es wie 6:00-9:30.</translation>
    </message>
    <message>
        <source>Write three digits of metres, as in 12+045, or put [ft] in the head.</source>
        <translation>Schreiben Sie die Meter dreistellig, wie in 12+045, oder setzen Sie [ft] in den Spaltenkopf.</translation>
    </message>
    <message>
        <source>Write whole miles, and fewer than 80 chains.</source>
        <translation>Schreiben Sie ganze Meilen und weniger als 80 Chains.</translation>
    </message>
    <message>
        <source>You are now editing the copy. The original is its ghost.</source>
        <translation>Sie bearbeiten jetzt die Kopie. Das Original ist ihre Vergleichslinie.</translation>
    </message>
    <message>
        <source>You can edit meanwhile.</source>
        <translation>Sie können inzwischen weiterarbeiten.</translation>
    </message>
    <message>
        <source>Your catalogue could not be saved. {cause}</source>
        <translation>Ihr Katalog ließ sich nicht speichern. {cause}</translation>
    </message>
    <message>
        <source>Your own figure.</source>
        <translation>Ihr eigener Wert.</translation>
    </message>
    <message>
        <source>Your own words. An empty line parts two paragraphs.</source>
        <translation>Ihr eigener Text. Eine Leerzeile trennt zwei Absätze.</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>Vergrößern</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>Verkleinern</translation>
    </message>
    <message>
        <source>Zoom to fit</source>
        <translation>Alles zeigen</translation>
    </message>
    <message>
        <source>Zoom to selection</source>
        <translation>Auswahl zeigen</translation>
    </message>
    <message>
        <source>Zuglauf ended on {time} with unsaved changes to “{name}”. Recover them?</source>
        <translation>Zuglauf wurde am {time} mit ungespeicherten Änderungen an „{name}“ beendet. Sollen sie wiederhergestellt werden?</translation>
    </message>
    <message>
        <source>Zuglauf met an error of its own. Your project is as it was after your last edit, and you can save it. Please pass this log on when you report the error.</source>
        <translation>In Zuglauf ist ein Programmfehler aufgetreten. Ihr Projekt ist auf dem Stand Ihrer letzten Änderung, und Sie können es speichern. Bitte legen Sie dieses Protokoll bei, wenn Sie den Fehler melden.</translation>
    </message>
    <message>
        <source>Zuglauf project</source>
        <translation>Zuglauf-Projekt</translation>
    </message>
    <message>
        <source>Zuglauf {version}
Railway profiles, running times, loads and timetables.

Free software under the MIT licence. It uses Qt through PySide6 (LGPL) and the typeface Noto Sans (OFL).</source>
        <translation>Zuglauf {version}
Längenschnitte, Fahrzeiten, Lasten und Fahrpläne für Eisenbahnen.

Freie Software unter der MIT-Lizenz. Sie verwendet Qt über PySide6 (LGPL) und die Schrift Noto Sans (OFL).</translation>
    </message>
    <message>
        <source>Zuglauf&apos;s details</source>
        <translation>Zuglauf-Angaben</translation>
    </message>
    <message>
        <source>[ ] = minutes allowed to all trains, ( ) = to this train, since the station before; they are in the times, as far as pinned times leave room</source>
        <translation>[ ] = Minuten Zuschlag für alle Züge, ( ) = für diesen Zug, seit der vorigen Station; in den Zeiten enthalten, soweit feste Zeiten es zulassen</translation>
    </message>
    <message>
        <source>a DGN drawing</source>
        <translation>eine DGN-Zeichnung</translation>
    </message>
    <message>
        <source>a DWG drawing</source>
        <translation>eine DWG-Zeichnung</translation>
    </message>
    <message>
        <source>a DXF drawing</source>
        <translation>eine DXF-Zeichnung</translation>
    </message>
    <message>
        <source>a GeoJSON map</source>
        <translation>eine GeoJSON-Karte</translation>
    </message>
    <message>
        <source>a GeoPackage</source>
        <translation>ein GeoPackage</translation>
    </message>
    <message>
        <source>a KML or KMZ map</source>
        <translation>eine KML- oder KMZ-Karte</translation>
    </message>
    <message>
        <source>a NeTEx timetable</source>
        <translation>ein NeTEx-Fahrplan</translation>
    </message>
    <message>
        <source>a Numbers or Pages document</source>
        <translation>ein Numbers- oder Pages-Dokument</translation>
    </message>
    <message>
        <source>a PDF document</source>
        <translation>ein PDF-Dokument</translation>
    </message>
    <message>
        <source>a STEP model</source>
        <translation>ein STEP-Modell</translation>
    </message>
    <message>
        <source>a TransXChange timetable</source>
        <translation>ein TransXChange-Fahrplan</translation>
    </message>
    <message>
        <source>a ZIP archive</source>
        <translation>ein ZIP-Archiv</translation>
    </message>
    <message>
        <source>a binary Excel workbook (XLSB)</source>
        <translation>eine binäre Excel-Arbeitsmappe (XLSB)</translation>
    </message>
    <message>
        <source>a least buffer of {minutes} min</source>
        <translation>eine Mindestpufferzeit von {minutes} min</translation>
    </message>
    <message>
        <source>a packed archive</source>
        <translation>ein gepacktes Archiv</translation>
    </message>
    <message>
        <source>a part of a GTFS feed</source>
        <translation>ein Teil eines GTFS-Feeds</translation>
    </message>
    <message>
        <source>a picture</source>
        <translation>ein Bild</translation>
    </message>
    <message>
        <source>a presentation</source>
        <translation>eine Präsentation</translation>
    </message>
    <message>
        <source>a quotation mark is never closed</source>
        <translation>ein Anführungszeichen wird nicht geschlossen</translation>
    </message>
    <message>
        <source>a second track at {station}</source>
        <translation>ein zweites Gleis in {station}</translation>
    </message>
    <message>
        <source>a shapefile</source>
        <translation>ein Shapefile</translation>
    </message>
    <message>
        <source>a station, or latitude and longitude</source>
        <translation>eine Station, oder Breite und Länge</translation>
    </message>
    <message>
        <source>a text document (Word or the like)</source>
        <translation>ein Textdokument (Word oder ähnlich)</translation>
    </message>
    <message>
        <source>a train of {length}, beyond which no load is sought</source>
        <translation>die Zuglänge von {length}, bis zu der gerechnet wird</translation>
    </message>
    <message>
        <source>a web page (HTML)</source>
        <translation>eine Webseite (HTML)</translation>
    </message>
    <message>
        <source>adhesion {adhesion}</source>
        <translation>Haftwert {adhesion}</translation>
    </message>
    <message>
        <source>after {time} min</source>
        <translation>nach {time} min</translation>
    </message>
    <message>
        <source>all dates</source>
        <translation>alle Tage</translation>
    </message>
    <message>
        <source>all {count} trains (Shift: alone)</source>
        <translation>alle {count} Züge (Umschalt: einzeln)</translation>
    </message>
    <message>
        <source>alone</source>
        <translation>einzeln</translation>
    </message>
    <message>
        <source>also {dates}</source>
        <translation>auch {dates}</translation>
    </message>
    <message>
        <source>an Access database</source>
        <translation>eine Access-Datenbank</translation>
    </message>
    <message>
        <source>an IFC model</source>
        <translation>ein IFC-Modell</translation>
    </message>
    <message>
        <source>an Office file with a password</source>
        <translation>eine Office-Datei mit Passwort</translation>
    </message>
    <message>
        <source>an OuDia timetable</source>
        <translation>ein OuDia-Fahrplan</translation>
    </message>
    <message>
        <source>an SQLite database</source>
        <translation>eine SQLite-Datenbank</translation>
    </message>
    <message>
        <source>an XML office file</source>
        <translation>eine Office-Datei in XML</translation>
    </message>
    <message>
        <source>an estimate</source>
        <translation>geschätzt</translation>
    </message>
    <message>
        <source>any</source>
        <translation>beliebig</translation>
    </message>
    <message>
        <source>around</source>
        <translation>außen herum</translation>
    </message>
    <message>
        <source>arr</source>
        <translation>an</translation>
    </message>
    <message>
        <source>as built</source>
        <translation>wie gebaut</translation>
    </message>
    <message>
        <source>as category</source>
        <translation>wie Zuggattung</translation>
    </message>
    <message>
        <source>as category (no)</source>
        <translation>wie Zuggattung (nein)</translation>
    </message>
    <message>
        <source>as category (yes)</source>
        <translation>wie Zuggattung (ja)</translation>
    </message>
    <message>
        <source>as set in the project</source>
        <translation>wie im Projekt eingestellt</translation>
    </message>
    <message>
        <source>as typed</source>
        <translation>wie eingegeben</translation>
    </message>
    <message>
        <source>as usual</source>
        <translation>wie üblich</translation>
    </message>
    <message>
        <source>as usual for units</source>
        <translation>wie bei Triebwagen</translation>
    </message>
    <message>
        <source>as usual if hauled</source>
        <translation>wie bei Lokzügen</translation>
    </message>
    <message>
        <source>assumed: usual for regional trains on a lightly used line</source>
        <translation>angenommen: üblich im Regionalverkehr auf schwach belasteter Strecke</translation>
    </message>
    <message>
        <source>at most {limit} late, simulated</source>
        <translation>höchstens {limit} verspätet, simuliert</translation>
    </message>
    <message>
        <source>at the adhesion limit</source>
        <translation>an der Reibungsgrenze</translation>
    </message>
    <message>
        <source>at {count} places</source>
        <translation>an {count} Stellen</translation>
    </message>
    <message>
        <source>at {place}</source>
        <translation>bei {place}</translation>
    </message>
    <message>
        <source>averaged</source>
        <translation>vermittelt</translation>
    </message>
    <message>
        <source>axle limit of goods trains</source>
        <translation>Achsgrenze der Güterzüge</translation>
    </message>
    <message>
        <source>begins here</source>
        <translation>beginnt hier</translation>
    </message>
    <message>
        <source>behind a crest</source>
        <translation>hinter einem Rücken</translation>
    </message>
    <message>
        <source>between {first} and {last}</source>
        <translation>zwischen {first} und {last}</translation>
    </message>
    <message>
        <source>block {first} – {last}</source>
        <translation>Blockabschnitt {first} – {last}</translation>
    </message>
    <message>
        <source>booked</source>
        <translation>planmäßig</translation>
    </message>
    <message>
        <source>booked on this track</source>
        <translation>auf dieses Gleis festgelegt</translation>
    </message>
    <message>
        <source>both</source>
        <translation>beide</translation>
    </message>
    <message>
        <source>both directions</source>
        <translation>beide Richtungen</translation>
    </message>
    <message>
        <source>bottleneck</source>
        <translation>Engpass</translation>
    </message>
    <message>
        <source>brakes</source>
        <translation>Bremsen</translation>
    </message>
    <message>
        <source>brakes at {percentage}</source>
        <translation>{percentage}</translation>
    </message>
    <message>
        <source>braking</source>
        <translation>bremst</translation>
    </message>
    <message>
        <source>by category</source>
        <translation>nach Gattung</translation>
    </message>
    <message>
        <source>by locomotive</source>
        <translation>nach Lokomotive</translation>
    </message>
    <message>
        <source>by speed</source>
        <translation>nach Geschw.</translation>
    </message>
    <message>
        <source>by train</source>
        <translation>durch Zug</translation>
    </message>
    <message>
        <source>by {line}</source>
        <translation>über {line}</translation>
    </message>
    <message>
        <source>cannot be held</source>
        <translation>nicht zu halten</translation>
    </message>
    <message>
        <source>cannot be held on {steepness} near {place}: at {speed}, {needs} % must be braked, and a train that gives no brake percentage is taken to have at most {most} %.</source>
        <translation>ist auf {steepness} bei {place} nicht zu halten: Für {speed} sind {needs} Bremshundertstel nötig, und ohne Angabe werden höchstens {most} angenommen.</translation>
    </message>
    <message>
        <source>cannot be held on {steepness} near {place}: {has} % is braked, but {needs} % must be.</source>
        <translation>ist auf {steepness} bei {place} nicht zu halten: Er hat {has} Bremshundertstel, nötig sind {needs}.</translation>
    </message>
    <message>
        <source>cannot be stopped by service braking on {gradient} at {place}. Its times assume {rate}.</source>
        <translation>ist auf {gradient} bei {place} mit einer Betriebsbremsung nicht anzuhalten. Seine Zeiten setzen {rate} voraus.</translation>
    </message>
    <message>
        <source>cannot be timed with motors out, as {name} does not state its number of motors.</source>
        <translation>lässt sich nicht mit ausgefallenen Motoren rechnen, da für {name} die Zahl der Motoren fehlt.</translation>
    </message>
    <message>
        <source>cannot have {out} motors out, as it has only {motors}.</source>
        <translation>kann nicht {out} ausgefallene Motoren haben, da er nur {motors} hat.</translation>
    </message>
    <message>
        <source>cannot start at {place}: on {rise} its {effort} are {missing} too little.</source>
        <translation>kann bei {place} nicht anfahren: Auf {rise} sind seine {effort} um {missing} zu wenig.</translation>
    </message>
    <message>
        <source>change at {station}</source>
        <translation>umsteigen in {station}</translation>
    </message>
    <message>
        <source>charger {power}</source>
        <translation>Ladestation {power}</translation>
    </message>
    <message>
        <source>choose…</source>
        <translation>wählen…</translation>
    </message>
    <message>
        <source>closed</source>
        <translation>gesperrt</translation>
    </message>
    <message>
        <source>coasting</source>
        <translation>Auslauf</translation>
    </message>
    <message>
        <source>comes to a stand in the neutral section at {place}, and cannot go on.</source>
        <translation>kommt in der Schutzstrecke bei {place} zum Stehen und kann nicht weiterfahren.</translation>
    </message>
    <message>
        <source>connection held</source>
        <translation>Anschluss abgewartet</translation>
    </message>
    <message>
        <source>connects from {trains}</source>
        <translation>Anschluss von {trains}</translation>
    </message>
    <message>
        <source>contours every {step}</source>
        <translation>Höhenlinien alle {step}</translation>
    </message>
    <message>
        <source>cost</source>
        <translation>Kosten</translation>
    </message>
    <message>
        <source>crest</source>
        <translation>Rücken</translation>
    </message>
    <message>
        <source>crosses</source>
        <translation>kreuzt</translation>
    </message>
    <message>
        <source>crosses {trains}</source>
        <translation>kreuzt mit {trains}</translation>
    </message>
    <message>
        <source>crossing on single track</source>
        <translation>Kreuzung auf eingleisiger Strecke</translation>
    </message>
    <message>
        <source>curve</source>
        <translation>Bogen</translation>
    </message>
    <message>
        <source>cutting</source>
        <translation>Einschnitt</translation>
    </message>
    <message>
        <source>daily</source>
        <translation>täglich</translation>
    </message>
    <message>
        <source>day</source>
        <translation>Tag</translation>
    </message>
    <message>
        <source>day after {calendar}</source>
        <translation>Tag nach {calendar}</translation>
    </message>
    <message>
        <source>day before {calendar}</source>
        <translation>Tag vor {calendar}</translation>
    </message>
    <message>
        <source>dep</source>
        <translation>ab</translation>
    </message>
    <message>
        <source>does not run</source>
        <translation>verkehrt nicht</translation>
    </message>
    <message>
        <source>does not stop</source>
        <translation>hält nicht</translation>
    </message>
    <message>
        <source>double track</source>
        <translation>zweigleisig</translation>
    </message>
    <message>
        <source>dwell</source>
        <translation>Aufenthalt</translation>
    </message>
    <message>
        <source>each locomotive&apos;s usual wagons</source>
        <translation>die üblichen Wagen der jeweiligen Lokomotive</translation>
    </message>
    <message>
        <source>east {east}, north {north}, height {height}</source>
        <translation>Ost {east}, Nord {north}, Höhe {height}</translation>
    </message>
    <message>
        <source>electric traction</source>
        <translation>elektrischer Antrieb</translation>
    </message>
    <message>
        <source>embankment</source>
        <translation>Damm</translation>
    </message>
    <message>
        <source>empty</source>
        <translation>leer</translation>
    </message>
    <message>
        <source>empty run</source>
        <translation>Leerfahrt</translation>
    </message>
    <message>
        <source>ends here</source>
        <translation>endet hier</translation>
    </message>
    <message>
        <source>enough</source>
        <translation>ausreichend</translation>
    </message>
    <message>
        <source>entered</source>
        <translation>eingegeben</translation>
    </message>
    <message>
        <source>estimated</source>
        <translation>geschätzt</translation>
    </message>
    <message>
        <source>every week</source>
        <translation>jede Woche</translation>
    </message>
    <message>
        <source>extended to the block post</source>
        <translation>bis zur Blockstelle verlängert</translation>
    </message>
    <message>
        <source>extended to the summit</source>
        <translation>bis zum Scheitel verlängert</translation>
    </message>
    <message>
        <source>f is the unit time 60/V in min/{unit}; the largest, shaded, governs. • lies behind a crest; (–) is falling.</source>
        <translation>f ist die Einheitfahrzeit 60/V in min/{unit}; die größte, hinterlegt, ist maßgebend. • liegt hinter einem Rücken; (–) ist Gefälle.</translation>
    </message>
    <message>
        <source>fall</source>
        <translation>Gefälle</translation>
    </message>
    <message>
        <source>fall under 1 ‰ taken as level</source>
        <translation>Gefälle unter 1 ‰ als Waagerechte gerechnet</translation>
    </message>
    <message>
        <source>falls merged</source>
        <translation>Gefälle zusammengezogen</translation>
    </message>
    <message>
        <source>finds no track at {station} for its direction and line.</source>
        <translation>findet in {station} kein Gleis für seine Fahrtrichtung und Strecke.</translation>
    </message>
    <message>
        <source>first on {date}</source>
        <translation>erstmals am {date}</translation>
    </message>
    <message>
        <source>first train</source>
        <translation>erster Zug</translation>
    </message>
    <message>
        <source>forms {trains}</source>
        <translation>weiter als {trains}</translation>
    </message>
    <message>
        <source>from last station</source>
        <translation>ab letzter Station</translation>
    </message>
    <message>
        <source>from last stop</source>
        <translation>ab letztem Halt</translation>
    </message>
    <message>
        <source>from {date}</source>
        <translation>ab {date}</translation>
    </message>
    <message>
        <source>from {station}</source>
        <translation>von {station}</translation>
    </message>
    <message>
        <source>from {station} only</source>
        <translation>nur aus Richtung {station}</translation>
    </message>
    <message>
        <source>full effort</source>
        <translation>volle Zugkraft</translation>
    </message>
    <message>
        <source>gives no brake percentage, but needs {needs} % for {speed} on {steepness} near {place}, which only modern brakes reach.</source>
        <translation>nennt keine Bremshundertstel, braucht aber {needs} für {speed} auf {steepness} bei {place}, was nur moderne Bremsen erreichen.</translation>
    </message>
    <message>
        <source>ground</source>
        <translation>Gelände</translation>
    </message>
    <message>
        <source>ground {depth} above</source>
        <translation>Gelände {depth} höher</translation>
    </message>
    <message>
        <source>ground {depth} below</source>
        <translation>Gelände {depth} tiefer</translation>
    </message>
    <message>
        <source>half-hourly trains</source>
        <translation>Züge im Halbstundentakt</translation>
    </message>
    <message>
        <source>has a gap</source>
        <translation>mit Lücke</translation>
    </message>
    <message>
        <source>has no locomotive and no times from {first} to {last}, so conflicts there are not found.</source>
        <translation>hat keine Lokomotive und keine Zeiten von {first} bis {last}; Konflikte werden dort nicht erkannt.</translation>
    </message>
    <message>
        <source>has no wire for {length} from {place}, and {name} needs one.</source>
        <translation>hat ab {place} auf {length} keinen Fahrdraht, den {name} aber braucht.</translation>
    </message>
    <message>
        <source>has {given} min from {first} to {last}, but needs {needed} min by the dynamic run.</source>
        <translation>hat {given} min von {first} bis {last}, braucht aber nach der Fahrdynamik {needed} min.</translation>
    </message>
    <message>
        <source>has {given} min from {first} to {last}, but needs {needed} min.</source>
        <translation>hat von {first} bis {last} {given} min Fahrzeit, braucht aber {needed} min.</translation>
    </message>
    <message>
        <source>has {given} min from {first} to {last}, but the line&apos;s speed limits alone need {needed} min.</source>
        <translation>hat {given} min von {first} bis {last}, aber schon die zulässigen Geschwindigkeiten verlangen {needed} min.</translation>
    </message>
    <message>
        <source>has {given} min to reverse at {station}, but needs {needed} min.</source>
        <translation>hat in {station} {given} min zum Kopfmachen, braucht aber {needed} min.</translation>
    </message>
    <message>
        <source>has {name} with {load} an axle, where the line bears {permitted}.</source>
        <translation>führt {name} mit {load} Achslast, doch die Strecke trägt nur {permitted}.</translation>
    </message>
    <message>
        <source>has {name}, built for {own}, on a line of {gauge} gauge.</source>
        <translation>führt {name} für {own} Spurweite auf einer Strecke mit {gauge}.</translation>
    </message>
    <message>
        <source>hauls {load}, but its slot load is {slot}, set by {reason}.</source>
        <translation>befördert {load}, doch seine Grenzlast beträgt {slot}; maßgebend ist {reason}.</translation>
    </message>
    <message>
        <source>here again</source>
        <translation>erneut hier</translation>
    </message>
    <message>
        <source>hold {speed}</source>
        <translation>{speed} halten</translation>
    </message>
    <message>
        <source>holding its speed</source>
        <translation>Beharrungsfahrt</translation>
    </message>
    <message>
        <source>hourly trains</source>
        <translation>Züge im Stundentakt</translation>
    </message>
    <message>
        <source>in tunnel</source>
        <translation>im Tunnel</translation>
    </message>
    <message>
        <source>is booked on a track at {station} that it may not use. {reason}</source>
        <translation>ist in {station} auf ein Gleis gelegt, das er nicht benutzen darf. {reason}</translation>
    </message>
    <message>
        <source>is booked on track {track}, which {station} does not have.</source>
        <translation>ist für Gleis {track} eingeplant, das es in {station} nicht gibt.</translation>
    </message>
    <message>
        <source>is due at {last} before it has left {first}.</source>
        <translation>soll in {last} sein, bevor er in {first} abgefahren ist.</translation>
    </message>
    <message>
        <source>is overtaken by</source>
        <translation>wird überholt von</translation>
    </message>
    <message>
        <source>is timed by the tables as if it had a live wire all the way. From {station} it has less effort than that.</source>
        <translation>ist nach den Tafeln gerechnet, als hätte er überall Fahrdraht unter Spannung. Ab {station} hat er weniger Zugkraft.</translation>
    </message>
    <message>
        <source>is to brake by its brake percentage, but none is given for its load. It is timed at its set braking rate.</source>
        <translation>soll nach Bremshundertsteln bremsen, doch für seine Last fehlen sie. Er ist mit seiner festen Verzögerung gerechnet.</translation>
    </message>
    <message>
        <source>is to brake by its brake percentage, but {name} states none. It is timed at its set braking rate.</source>
        <translation>soll nach Bremshundertsteln bremsen, doch für {name} fehlen sie. Er ist mit seiner festen Verzögerung gerechnet.</translation>
    </message>
    <message>
        <source>is to leave {station} before it arrives.</source>
        <translation>soll in {station} abfahren, bevor er ankommt.</translation>
    </message>
    <message>
        <source>is {length} long, but its track at {station} holds only {room}.</source>
        <translation>ist {length} lang, doch sein Gleis in {station} fasst nur {room}.</translation>
    </message>
    <message>
        <source>it ends too soon</source>
        <translation>sie endet zu früh</translation>
    </message>
    <message>
        <source>it is read-only or not a plain file</source>
        <translation>sie ist schreibgeschützt oder keine gewöhnliche Datei</translation>
    </message>
    <message>
        <source>it would be larger than {size} MB</source>
        <translation>sie würde größer als {size} MB</translation>
    </message>
    <message>
        <source>its top speed, too low for the time from {first} to {last}</source>
        <translation>die Höchstgeschwindigkeit, zu niedrig für die Fahrzeit von {first} bis {last}</translation>
    </message>
    <message>
        <source>junctions: {count}</source>
        <translation>Knoten: {count}</translation>
    </message>
    <message>
        <source>last train</source>
        <translation>letzter Zug</translation>
    </message>
    <message>
        <source>late stock</source>
        <translation>verspätete Wende</translation>
    </message>
    <message>
        <source>left</source>
        <translation>links</translation>
    </message>
    <message>
        <source>length of line</source>
        <translation>Streckenlänge</translation>
    </message>
    <message>
        <source>level</source>
        <translation>eben</translation>
    </message>
    <message>
        <source>like other days</source>
        <translation>wie andere Tage</translation>
    </message>
    <message>
        <source>limit</source>
        <translation>zulässig</translation>
    </message>
    <message>
        <source>limit {speed} ({cause})</source>
        <translation>zulässig {speed} ({cause})</translation>
    </message>
    <message>
        <source>line speed</source>
        <translation>Streckengeschwindigkeit</translation>
    </message>
    <message>
        <source>line {line}</source>
        <translation>Zeile {line}</translation>
    </message>
    <message>
        <source>line {line}, column {column}: {cause}.</source>
        <translation>Zeile {line}, Spalte {column}: {cause}.</translation>
    </message>
    <message>
        <source>line {line}: It should have {count} values.</source>
        <translation>Zeile {line}: Sie sollte {count} Werte haben.</translation>
    </message>
    <message>
        <source>line {line}: The file is UTF-8, but a character here is not. Retype it.</source>
        <translation>Zeile {line}: Die Datei ist in UTF-8 kodiert, ein Zeichen hier aber nicht. Geben Sie es neu ein.</translation>
    </message>
    <message>
        <source>line {line}: “{text}” is not a number.</source>
        <translation>Zeile {line}: „{text}“ ist keine Zahl.</translation>
    </message>
    <message>
        <source>lines: {lines}, stations: {stations}, trains: {trains}</source>
        <translation>Strecken: {lines}, Stationen: {stations}, Züge: {trains}</translation>
    </message>
    <message>
        <source>linked</source>
        <translation>fester Übergang</translation>
    </message>
    <message>
        <source>load</source>
        <translation>Gewicht</translation>
    </message>
    <message>
        <source>load on a gradient</source>
        <translation>Last in einer Steigung</translation>
    </message>
    <message>
        <source>load {load}</source>
        <translation>Last {load}</translation>
    </message>
    <message>
        <source>lowest charge of a battery</source>
        <translation>tiefster Ladestand eines Akkus</translation>
    </message>
    <message>
        <source>made late</source>
        <translation>Urverspätung</translation>
    </message>
    <message>
        <source>meets {steepness} near {place}, for which the brake table has no rule.</source>
        <translation>trifft bei {place} auf {steepness}, wofür die Bremstafel nicht gilt.</translation>
    </message>
    <message>
        <source>min late from</source>
        <translation>min verspätet ab</translation>
    </message>
    <message>
        <source>nationwide only</source>
        <translation>nur landesweite</translation>
    </message>
    <message>
        <source>never</source>
        <translation>nie</translation>
    </message>
    <message>
        <source>no</source>
        <translation>nein</translation>
    </message>
    <message>
        <source>no coordinate system</source>
        <translation>kein Koordinatensystem</translation>
    </message>
    <message>
        <source>no limit</source>
        <translation>frei</translation>
    </message>
    <message>
        <source>no locomotive</source>
        <translation>ohne Lok</translation>
    </message>
    <message>
        <source>no platform</source>
        <translation>kein Bahnsteig</translation>
    </message>
    <message>
        <source>none</source>
        <translation>keine</translation>
    </message>
    <message>
        <source>none; the times are as given</source>
        <translation>keine; Zeiten wie vorgegeben</translation>
    </message>
    <message>
        <source>not checked</source>
        <translation>nicht geprüft</translation>
    </message>
    <message>
        <source>not covered</source>
        <translation>nicht erfasst</translation>
    </message>
    <message>
        <source>not given</source>
        <translation>nicht angegeben</translation>
    </message>
    <message>
        <source>not {dates}</source>
        <translation>nicht {dates}</translation>
    </message>
    <message>
        <source>of 1901</source>
        <translation>von 1901</translation>
    </message>
    <message>
        <source>of coal a day</source>
        <translation>Kohle am Tag</translation>
    </message>
    <message>
        <source>of diesel a day</source>
        <translation>Diesel am Tag</translation>
    </message>
    <message>
        <source>of electricity a day</source>
        <translation>Strom am Tag</translation>
    </message>
    <message>
        <source>of hydrogen a day</source>
        <translation>Wasserstoff am Tag</translation>
    </message>
    <message>
        <source>of the day used on the busiest section</source>
        <translation>Tagesbelegung im stärksten Abschnitt</translation>
    </message>
    <message>
        <source>of train</source>
        <translation>des Zuges</translation>
    </message>
    <message>
        <source>on a bridge</source>
        <translation>auf einer Brücke</translation>
    </message>
    <message>
        <source>on request</source>
        <translation>Bedarfshalt</translation>
    </message>
    <message>
        <source>one more track at {station}</source>
        <translation>ein weiteres Gleis in {station}</translation>
    </message>
    <message>
        <source>only one track at {station}</source>
        <translation>nur ein Gleis in {station}</translation>
    </message>
    <message>
        <source>only {count} tracks at {station}</source>
        <translation>nur {count} Gleise in {station}</translation>
    </message>
    <message>
        <source>only {dates}</source>
        <translation>nur {dates}</translation>
    </message>
    <message>
        <source>open errors</source>
        <translation>offene Fehler</translation>
    </message>
    <message>
        <source>operating stop</source>
        <translation>Betriebshalt</translation>
    </message>
    <message>
        <source>outward</source>
        <translation>Hinfahrt</translation>
    </message>
    <message>
        <source>overtaken by {trains}</source>
        <translation>überholt durch {trains}</translation>
    </message>
    <message>
        <source>overtakes</source>
        <translation>überholt</translation>
    </message>
    <message>
        <source>overtakes {trains}</source>
        <translation>überholt {trains}</translation>
    </message>
    <message>
        <source>own</source>
        <translation>eigene</translation>
    </message>
    <message>
        <source>pass</source>
        <translation>Durchfahrt</translation>
    </message>
    <message>
        <source>passes</source>
        <translation>fährt durch</translation>
    </message>
    <message>
        <source>permitted speed</source>
        <translation>zulässige Geschwindigkeit</translation>
    </message>
    <message>
        <source>points at {station}</source>
        <translation>Weichen in {station}</translation>
    </message>
    <message>
        <source>points of the junction</source>
        <translation>Weichen des Knotens</translation>
    </message>
    <message>
        <source>profile</source>
        <translation>Längenschnitt</translation>
    </message>
    <message>
        <source>profile, heights shifted to meet</source>
        <translation>Längenschnitt, Höhen angeglichen</translation>
    </message>
    <message>
        <source>proposed</source>
        <translation>vorgeschlagen</translation>
    </message>
    <message>
        <source>public holidays</source>
        <translation>an Feiertagen</translation>
    </message>
    <message>
        <source>quarter-hourly trains</source>
        <translation>Züge im Viertelstundentakt</translation>
    </message>
    <message>
        <source>rail</source>
        <translation>Gradiente</translation>
    </message>
    <message>
        <source>resistance by gauge</source>
        <translation>Widerstand nach Spurweite</translation>
    </message>
    <message>
        <source>restarting at {station}</source>
        <translation>das Anfahren in {station}</translation>
    </message>
    <message>
        <source>return</source>
        <translation>Rückfahrt</translation>
    </message>
    <message>
        <source>reverses</source>
        <translation>macht Kopf</translation>
    </message>
    <message>
        <source>reverses on the open line at {station}. The line beyond the points, which it needs for that, is not checked.</source>
        <translation>macht auf freier Strecke bei {station} Kopf. Das Gleis hinter der Weiche, das er dafür braucht, wird nicht geprüft.</translation>
    </message>
    <message>
        <source>reversing time</source>
        <translation>übliche</translation>
    </message>
    <message>
        <source>right</source>
        <translation>rechts</translation>
    </message>
    <message>
        <source>room for {length}</source>
        <translation>Platz für {length}</translation>
    </message>
    <message>
        <source>route</source>
        <translation>Trasse</translation>
    </message>
    <message>
        <source>row {row}</source>
        <translation>Zeile {row}</translation>
    </message>
    <message>
        <source>row {row} has more cells than there are heads. Is a decimal comma being taken for a separator?</source>
        <translation>Zeile {row} hat mehr Zellen als die Kopfzeile. Wird ein Dezimalkomma als Trennzeichen gelesen?</translation>
    </message>
    <message>
        <source>row {row}, column {column}</source>
        <translation>Zeile {row}, Spalte {column}</translation>
    </message>
    <message>
        <source>row {row}: {cause}.</source>
        <translation>Zeile {row}: {cause}.</translation>
    </message>
    <message>
        <source>run flat</source>
        <translation>leer</translation>
    </message>
    <message>
        <source>runs</source>
        <translation>verkehrt</translation>
    </message>
    <message>
        <source>runs also</source>
        <translation>verkehrt auch</translation>
    </message>
    <message>
        <source>second track</source>
        <translation>zweites Gleis</translation>
    </message>
    <message>
        <source>see the worksheet</source>
        <translation>siehe Rechenblatt</translation>
    </message>
    <message>
        <source>set by hand</source>
        <translation>von Hand festgesetzt</translation>
    </message>
    <message>
        <source>short fall in level track taken as level</source>
        <translation>kurzes Gefälle zwischen Waagerechten als Waagerechte gerechnet</translation>
    </message>
    <message>
        <source>short flatter piece attached</source>
        <translation>kurzer flacherer Abschnitt angegliedert</translation>
    </message>
    <message>
        <source>short level piece taken into the fall</source>
        <translation>kurze Waagerechte ins Gefälle einbezogen</translation>
    </message>
    <message>
        <source>shortest</source>
        <translation>kürzeste</translation>
    </message>
    <message>
        <source>shortest run</source>
        <translation>kürzeste Fahrt</translation>
    </message>
    <message>
        <source>shut off at {speed}</source>
        <translation>abschalten bei {speed}</translation>
    </message>
    <message>
        <source>single track {first} – {last}</source>
        <translation>eingleisiger Abschnitt {first} – {last}</translation>
    </message>
    <message>
        <source>slim strip: passes</source>
        <translation>schmaler Balken: Durchfahrt</translation>
    </message>
    <message>
        <source>speed</source>
        <translation>gewählt</translation>
    </message>
    <message>
        <source>speed as driven</source>
        <translation>gefahrene Geschwindigkeit</translation>
    </message>
    <message>
        <source>speed at the shortest running time</source>
        <translation>Geschwindigkeit bei kürzester Fahrzeit</translation>
    </message>
    <message>
        <source>stalls</source>
        <translation>liegt fest</translation>
    </message>
    <message>
        <source>stalls at {place}: on {rise} its {effort} are {missing} too little.</source>
        <translation>bleibt bei {place} liegen: Auf {rise} sind seine {effort} um {missing} zu wenig.</translation>
    </message>
    <message>
        <source>station track taken</source>
        <translation>Bahnhofsgleis besetzt</translation>
    </message>
    <message>
        <source>stock from {trains}</source>
        <translation>aus {trains}</translation>
    </message>
    <message>
        <source>stood {time} on the way</source>
        <translation>stand unterwegs {time}</translation>
    </message>
    <message>
        <source>stop</source>
        <translation>Halt</translation>
    </message>
    <message>
        <source>stops at {station}, but can reach no track with a platform.</source>
        <translation>hält in {station}, erreicht aber kein Gleis mit Bahnsteig.</translation>
    </message>
    <message>
        <source>stops in a neutral section at {station}, where it has no supply.</source>
        <translation>hält in {station} in einer Schutzstrecke und hat dort keine Stromversorgung.</translation>
    </message>
    <message>
        <source>stops on request</source>
        <translation>hält nur bei Bedarf</translation>
    </message>
    <message>
        <source>stops, at a time that is not known</source>
        <translation>hält, Zeit unbekannt</translation>
    </message>
    <message>
        <source>such as {example}</source>
        <translation>z. B. {example}</translation>
    </message>
    <message>
        <source>tail is clear: this speed holds at once</source>
        <translation>Zugschluss ist frei: diese Geschwindigkeit gilt sofort</translation>
    </message>
    <message>
        <source>tail is still within this limit</source>
        <translation>Zugschluss steht noch in dieser Beschränkung</translation>
    </message>
    <message>
        <source>tangents, intersection point (IP)</source>
        <translation>Tangenten, Tangentenschnittpunkt (TS)</translation>
    </message>
    <message>
        <source>the 1904 limit of {axles} axles for goods trains at up to {speed}, from {first} to {last}</source>
        <translation>die Grenze von 1904 ({axles} Achsen für Güterzüge bis {speed}) von {first} bis {last}</translation>
    </message>
    <message>
        <source>the connection from {a} to {b} at {station}</source>
        <translation>der Anschluss von {a} an {b} in {station}</translation>
    </message>
    <message>
        <source>the couplers from {first} to {last}</source>
        <translation>die Zughakenkraft von {first} bis {last}</translation>
    </message>
    <message>
        <source>the length of the track at {station}</source>
        <translation>die Gleislänge in {station}</translation>
    </message>
    <message>
        <source>the locomotive&apos;s usual wagons ({formula})</source>
        <translation>die üblichen Wagen der Lokomotive ({formula})</translation>
    </message>
    <message>
        <source>the margin is {margin} %</source>
        <translation>der Regelzuschlag beträgt {margin} %</translation>
    </message>
    <message>
        <source>the number of axles from {first} to {last}</source>
        <translation>die Achsenzahl von {first} bis {last}</translation>
    </message>
    <message>
        <source>the same</source>
        <translation>ebenso</translation>
    </message>
    <message>
        <source>the service of train {train}, which must not move</source>
        <translation>der Takt von Zug {train}, der nicht verschoben werden darf</translation>
    </message>
    <message>
        <source>the services {trains} (every {interval} min)</source>
        <translation>die Takte {trains} (alle {interval} min)</translation>
    </message>
    <message>
        <source>the single track {section}</source>
        <translation>der eingleisige Abschnitt {section}</translation>
    </message>
    <message>
        <source>the time from {first} to {last}</source>
        <translation>die Fahrzeit von {first} bis {last}</translation>
    </message>
    <message>
        <source>the time from {first} to {last}, too short even for the locomotive alone</source>
        <translation>die Fahrzeit von {first} bis {last}, zu kurz selbst für die Lok allein</translation>
    </message>
    <message>
        <source>the train&apos;s own wagons ({formula})</source>
        <translation>die Wagen des Zuges ({formula})</translation>
    </message>
    <message>
        <source>the turnround from {a} to {b} at {station}</source>
        <translation>die Wende von {a} auf {b} in {station}</translation>
    </message>
    <message>
        <source>the week from {date}</source>
        <translation>Woche ab {date}</translation>
    </message>
    <message>
        <source>then {gradient}</source>
        <translation>dann {gradient}</translation>
    </message>
    <message>
        <source>through</source>
        <translation>hindurch</translation>
    </message>
    <message>
        <source>to build, estimated</source>
        <translation>Baukosten, geschätzt</translation>
    </message>
    <message>
        <source>to {station}</source>
        <translation>nach {station}</translation>
    </message>
    <message>
        <source>top speed</source>
        <translation>Höchstgeschw.</translation>
    </message>
    <message>
        <source>towards {station} only</source>
        <translation>nur in Richtung {station}</translation>
    </message>
    <message>
        <source>track</source>
        <translation>Gleis</translation>
    </message>
    <message>
        <source>track at {station}</source>
        <translation>Gleis in {station}</translation>
    </message>
    <message>
        <source>track {track}</source>
        <translation>Gleis {track}</translation>
    </message>
    <message>
        <source>train</source>
        <translation>Zug</translation>
    </message>
    <message>
        <source>train ahead</source>
        <translation>vorausfahrender Zug</translation>
    </message>
    <message>
        <source>train {train}</source>
        <translation>Zug {train}</translation>
    </message>
    <message>
        <source>train {train}, which must not move</source>
        <translation>Zug {train}, der nicht verschoben werden darf</translation>
    </message>
    <message>
        <source>trains a day</source>
        <translation>Züge am Tag</translation>
    </message>
    <message>
        <source>trains every {interval} min</source>
        <translation>Züge alle {interval} min</translation>
    </message>
    <message>
        <source>trains like {train} every {interval} min</source>
        <translation>Züge wie {train} alle {interval} min</translation>
    </message>
    <message>
        <source>transverse Mercator on WGS 84, from latitude {latitude}° and longitude {longitude}°</source>
        <translation>transversale Mercatorprojektion auf WGS 84, Ursprung bei Breite {latitude}° und Länge {longitude}°</translation>
    </message>
    <message>
        <source>two-hourly trains</source>
        <translation>Züge im Zweistundentakt</translation>
    </message>
    <message>
        <source>units in service, no spares</source>
        <translation>Einheiten im Einsatz, ohne Reserve</translation>
    </message>
    <message>
        <source>until {date}</source>
        <translation>bis {date}</translation>
    </message>
    <message>
        <source>up to {figure}</source>
        <translation>bis zu {figure}</translation>
    </message>
    <message>
        <source>usual</source>
        <translation>üblich</translation>
    </message>
    <message>
        <source>v. Borries, bogie coaches</source>
        <translation>v. Borries, Drehgestellwagen</translation>
    </message>
    <message>
        <source>v. Gruenewaldt, 750 mm</source>
        <translation>v. Gruenewaldt, 750 mm</translation>
    </message>
    <message>
        <source>v. Gruenewaldt, metre gauge</source>
        <translation>v. Gruenewaldt, Meterspur</translation>
    </message>
    <message>
        <source>v. Gruenewaldt, standard gauge</source>
        <translation>v. Gruenewaldt, Regelspur</translation>
    </message>
    <message>
        <source>vertical curve: radius R, tangent T</source>
        <translation>Ausrundung: Radius R, Tangente T</translation>
    </message>
    <message>
        <source>wagons like the train&apos;s own ({wagons})</source>
        <translation>Wagen wie die des Zuges ({wagons})</translation>
    </message>
    <message>
        <source>wire begins</source>
        <translation>Fahrdraht beginnt</translation>
    </message>
    <message>
        <source>wire ends</source>
        <translation>Fahrdraht endet</translation>
    </message>
    <message>
        <source>with reversing</source>
        <translation>mit Kopfmachen</translation>
    </message>
    <message>
        <source>x was taken as east, and y as north.</source>
        <translation>x wurde als Ost und y als Nord genommen.</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>ja</translation>
    </message>
    <message>
        <source>{amount} coal</source>
        <translation>{amount} Kohle</translation>
    </message>
    <message>
        <source>{amount} diesel</source>
        <translation>{amount} Diesel</translation>
    </message>
    <message>
        <source>{amount} hydrogen</source>
        <translation>{amount} Wasserstoff</translation>
    </message>
    <message>
        <source>{amount} of coal</source>
        <translation>{amount} Kohle</translation>
    </message>
    <message>
        <source>{amount} of diesel</source>
        <translation>{amount} Diesel</translation>
    </message>
    <message>
        <source>{amount} of electricity</source>
        <translation>{amount} Strom</translation>
    </message>
    <message>
        <source>{amount} of hydrogen</source>
        <translation>{amount} Wasserstoff</translation>
    </message>
    <message>
        <source>{amount} recovered</source>
        <translation>{amount} zurückgespeist</translation>
    </message>
    <message>
        <source>{amount} supply</source>
        <translation>{amount} Bezug</translation>
    </message>
    <message>
        <source>{angle}° E</source>
        <translation>{angle}° O</translation>
    </message>
    <message>
        <source>{angle}° N</source>
        <translation>{angle}° N</translation>
    </message>
    <message>
        <source>{angle}° S</source>
        <translation>{angle}° S</translation>
    </message>
    <message>
        <source>{angle}° W</source>
        <translation>{angle}° W</translation>
    </message>
    <message>
        <source>{answer}, by its tracks</source>
        <translation>{answer}, nach Gleiszahl</translation>
    </message>
    <message>
        <source>{a} and {b} are both part of the network, so neither can be a variant.</source>
        <translation>{a} und {b} gehören beide zum Netz; keine von beiden kann eine Variante sein.</translation>
    </message>
    <message>
        <source>{a} and {b} are on one line, which cannot meet itself.</source>
        <translation>{a} und {b} liegen an derselben Strecke, die nicht mit sich selbst verbunden werden kann.</translation>
    </message>
    <message>
        <source>{a} and {b} both need the points at {first} at {time}: {b} is {minutes} min too soon.</source>
        <translation>{a} und {b} brauchen um {time} dieselben Weichen in {first}: {b} kommt {minutes} min zu früh.</translation>
    </message>
    <message>
        <source>{a} and {b} both need the single track between {first} and {last} from {time}.</source>
        <translation>{a} und {b} brauchen ab {time} beide die eingleisige Strecke zwischen {first} und {last}.</translation>
    </message>
    <message>
        <source>{a} and {b} both need track {track} at {first} at {time}.</source>
        <translation>{a} und {b} brauchen um {time} beide Gleis {track} in {first}.</translation>
    </message>
    <message>
        <source>{a} and {b} have the same stock at {station}, and no track that both may use.</source>
        <translation>{a} und {b} haben in {station} dieselben Fahrzeuge, aber kein Gleis, das beide benutzen dürfen.</translation>
    </message>
    <message>
        <source>{a} and {b} lack the least buffer.</source>
        <translation>Zwischen {a} und {b} fehlt die Mindestpufferzeit.</translation>
    </message>
    <message>
        <source>{a} and {b} lie at one place.</source>
        <translation>{a} und {b} liegen an derselben Stelle.</translation>
    </message>
    <message>
        <source>{a} and {b} meet at {first} at {time}, and no track for its direction is free for {train}.</source>
        <translation>{a} und {b} treffen sich um {time} in {first}, und für {train} ist kein Gleis seiner Fahrtrichtung frei.</translation>
    </message>
    <message>
        <source>{a} and {b} meet at {first} at {time}, and no track for its line is free for {train}.</source>
        <translation>{a} und {b} treffen sich um {time} in {first}, und für {train} ist kein Gleis seiner Strecke frei.</translation>
    </message>
    <message>
        <source>{a} and {b} meet at {first} at {time}, and no track is free that {train} can pass at speed. Book it on a slower one, or let it stop.</source>
        <translation>{a} und {b} treffen sich um {time} in {first}, und kein Gleis ist frei, das {train} ungebremst durchfahren kann. Legen Sie ein langsameres fest oder lassen Sie ihn halten.</translation>
    </message>
    <message>
        <source>{a} and {b} meet at {first} at {time}, and no track is free that {train} may use.</source>
        <translation>{a} und {b} treffen sich um {time} in {first}, und kein Gleis ist frei, das {train} benutzen darf.</translation>
    </message>
    <message>
        <source>{a} and {b} meet at {first} at {time}, and no track that holds {length} stays free.</source>
        <translation>{a} und {b} treffen sich um {time} in {first}, und kein Gleis für {length} bleibt frei.</translation>
    </message>
    <message>
        <source>{a} and {b} meet at {first} at {time}, and no track with a platform is free for {train}.</source>
        <translation>{a} und {b} treffen sich um {time} in {first}, und für {train} ist kein Gleis mit Bahnsteig frei.</translation>
    </message>
    <message>
        <source>{a} and {b} share a track at {station}, and are {length} long: too long for it.</source>
        <translation>{a} und {b} teilen sich in {station} ein Gleis und sind mit {length} zu lang dafür.</translation>
    </message>
    <message>
        <source>{a} brings {fewer} of the {more} units with which {b} leave {station}.</source>
        <translation>{a} bringt {fewer} der {more} Einheiten, mit denen {b} in {station} abfahren.</translation>
    </message>
    <message>
        <source>{a} cannot be put away at {station}, which has no sidings. It stands there until {b} leaves.</source>
        <translation>{a} kann in {station} nicht abgestellt werden, da Abstellgleise fehlen. Er steht dort, bis {b} abfährt.</translation>
    </message>
    <message>
        <source>{a} cannot connect with {b} at {station}: the one must stop, and the other go on.</source>
        <translation>{a} kann in {station} keinen Anschluss an {b} haben: Der eine muss dort halten, der andere dort abfahren.</translation>
    </message>
    <message>
        <source>{a} connects with {b} at {station} on no date: they never run on the same day.</source>
        <translation>{a} hat in {station} an keinem Tag Anschluss an {b}: Sie verkehren nie am selben Tag.</translation>
    </message>
    <message>
        <source>{a} connects with {b} at {station} with {minutes} min too little to change.</source>
        <translation>{a} hat in {station} Anschluss an {b}, aber {minutes} min zu wenig zum Umsteigen.</translation>
    </message>
    <message>
        <source>{a} couple at {station} with {more} units, but {b} goes on with {fewer}.</source>
        <translation>{a} werden in {station} mit {more} Einheiten vereinigt, aber {b} fährt mit {fewer} weiter.</translation>
    </message>
    <message>
        <source>{a} ends at {station}, but forms {b}, which starts at {origin}.</source>
        <translation>{a} endet in {station}, geht aber auf {b} über, der in {origin} beginnt.</translation>
    </message>
    <message>
        <source>{a} forms {b} at {station} on no date: {b} never runs when {a} has come.</source>
        <translation>{a} geht in {station} an keinem Tag auf {b} über: {b} verkehrt nie, wenn {a} gekommen ist.</translation>
    </message>
    <message>
        <source>{a} forms {b} at {station} with {minutes} min too little to turn round.</source>
        <translation>{a} geht in {station} auf {b} über und hat {minutes} min zu wenig zum Wenden.</translation>
    </message>
    <message>
        <source>{a} forms {b} at {station}, but arrives at {arrives}, after {b} has left.</source>
        <translation>{a} geht in {station} auf {b} über, kommt aber um {arrives} an, nachdem {b} abgefahren ist.</translation>
    </message>
    <message>
        <source>{a} forms {b} at {station}, but has a different locomotive: {one}, and {other}.</source>
        <translation>{a} geht in {station} auf {b} über, hat aber ein anderes Triebfahrzeug: {one} und {other}.</translation>
    </message>
    <message>
        <source>{a} is booked on track {one} at {station} and {b} on {other}, with the same stock.</source>
        <translation>Für {a} ist in {station} Gleis {one} festgelegt und für {b} Gleis {other}, bei denselben Fahrzeugen.</translation>
    </message>
    <message>
        <source>{a} misses its connection with {b} at {station}, which has left by {arrives}.</source>
        <translation>{a} verpasst in {station} den Anschluss an {b}, der um {arrives} schon abgefahren ist.</translation>
    </message>
    <message>
        <source>{a} stands on the open line at {halt}, in the way of {b}, at {time}.</source>
        <translation>{a} steht um {time} in {halt} auf der freien Strecke und ist {b} im Weg.</translation>
    </message>
    <message>
        <source>{a} would form {b} only on the next day.</source>
        <translation>{a} ginge erst am nächsten Tag auf {b} über.</translation>
    </message>
    <message>
        <source>{b} follows {a} too closely from {first} to {last} at {time}, by {minutes} min.</source>
        <translation>{b} folgt {a} um {time} zwischen {first} und {last} zu dicht; es fehlen {minutes} min.</translation>
    </message>
    <message>
        <source>{b} must lie beyond {a}.</source>
        <translation>{b} muss hinter {a} liegen.</translation>
    </message>
    <message>
        <source>{b} overtakes {a} on the open line between {first} and {last}, after {time}.</source>
        <translation>{b} überholt {a} nach {time} auf freier Strecke zwischen {first} und {last}.</translation>
    </message>
    <message>
        <source>{calendar} {count} days</source>
        <translation>{calendar} {count} Tage</translation>
    </message>
    <message>
        <source>{category}: {margin} is added to the shortest running time, and a stop lasts {dwell}, unless the timetable fixes other times.</source>
        <translation>{category}: Zur kürzesten Fahrzeit kommen {margin} hinzu, und ein Halt dauert {dwell}, sofern der Fahrplan keine anderen Zeiten festlegt.</translation>
    </message>
    <message>
        <source>{category}: {percent} % start late, by {minutes} min on average ({source}).</source>
        <translation>{category}: {percent} % fahren verspätet ab, im Mittel um {minutes} min ({source}).</translation>
    </message>
    <message>
        <source>{cause}. See “{command} --help”.</source>
        <translation>{cause}. Siehe „{command} --help“.</translation>
    </message>
    <message>
        <source>{column} cannot be “{text}”.</source>
        <translation>{column} kann nicht „{text}“ sein.</translation>
    </message>
    <message>
        <source>{column} is empty.</source>
        <translation>{column} ist leer.</translation>
    </message>
    <message>
        <source>{column} “{key}” is not in {file}.</source>
        <translation>{column} „{key}“ steht nicht in {file}.</translation>
    </message>
    <message>
        <source>{column} “{key}” is there twice.</source>
        <translation>{column} „{key}“ kommt zweimal vor.</translation>
    </message>
    <message>
        <source>{count} alike. The worst: {problem}</source>
        <translation>{count} gleichartige. Das schwerste: {problem}</translation>
    </message>
    <message>
        <source>{count} gradient points</source>
        <translation>{count} Neigungswechsel</translation>
    </message>
    <message>
        <source>{count} in all.</source>
        <translation>Zusammen {count}.</translation>
    </message>
    <message>
        <source>{count} new block posts: {places}.</source>
        <translation>{count} neue Blockstellen: {places}.</translation>
    </message>
    <message>
        <source>{count} new loops: {places}.</source>
        <translation>{count} neue Ausweichgleise: {places}.</translation>
    </message>
    <message>
        <source>{count} times, a train finds no track free {where}.</source>
        <translation>{count}-mal findet ein Zug {where} kein freies Gleis.</translation>
    </message>
    <message>
        <source>{count} times, a train follows {minutes} min too closely {where}.</source>
        <translation>{count}-mal folgt ein Zug {where} um {minutes} min zu dicht.</translation>
    </message>
    <message>
        <source>{count} times, a train overtakes on the open line {where}.</source>
        <translation>{count}-mal überholt ein Zug auf freier Strecke {where}.</translation>
    </message>
    <message>
        <source>{count} times, opposing trains need the same single track {where}.</source>
        <translation>{count}-mal brauchen Gegenzüge denselben eingleisigen Abschnitt {where}.</translation>
    </message>
    <message>
        <source>{count} times, trains meet with no track long enough {where}.</source>
        <translation>{count}-mal treffen sich Züge {where} ohne ausreichend langes Gleis.</translation>
    </message>
    <message>
        <source>{count} times, two trains need the same points {where}.</source>
        <translation>{count}-mal brauchen zwei Züge dieselben Weichen {where}.</translation>
    </message>
    <message>
        <source>{count} trains</source>
        <translation>{count} Züge</translation>
    </message>
    <message>
        <source>{count} trains run in a day.</source>
        <translation>Am Tag fahren {count} Züge.</translation>
    </message>
    <message>
        <source>{count} units</source>
        <translation>{count} Einheiten</translation>
    </message>
    <message>
        <source>{count} values were expected here.</source>
        <translation>Hier wurden {count} Werte erwartet.</translation>
    </message>
    <message>
        <source>{count} × {wagon}, empty</source>
        <translation>{count} × {wagon}, leer</translation>
    </message>
    <message>
        <source>{count} × {wagon}, loaded</source>
        <translation>{count} × {wagon}, beladen</translation>
    </message>
    <message>
        <source>{count}: restore…</source>
        <translation>{count}: wiederherstellen…</translation>
    </message>
    <message>
        <source>{dates} and {count} more</source>
        <translation>{dates} und {count} weitere</translation>
    </message>
    <message>
        <source>{date} does not lie in the years {first} to {last}.</source>
        <translation>{date} liegt nicht in den Jahren {first} bis {last}.</translation>
    </message>
    <message>
        <source>{days} and public holidays</source>
        <translation>{days} und an Feiertagen</translation>
    </message>
    <message>
        <source>{days} except public holidays</source>
        <translation>{days} außer an Feiertagen</translation>
    </message>
    <message>
        <source>{days}; not on “{calendar}” ({dates})</source>
        <translation>{days}; nicht an „{calendar}“ ({dates})</translation>
    </message>
    <message>
        <source>{distance} empty</source>
        <translation>{distance} leer</translation>
    </message>
    <message>
        <source>{energy} a unit</source>
        <translation>{energy} je Einheit</translation>
    </message>
    <message>
        <source>{file}, row {row}</source>
        <translation>{file}, Zeile {row}</translation>
    </message>
    <message>
        <source>{first} has no track free for {b} at {time}, until {a} has left.</source>
        <translation>In {first} ist um {time} kein Gleis für {b} frei, bis {a} ausgefahren ist.</translation>
    </message>
    <message>
        <source>{first} to {last}: ruling gradient {rise} near {place}, heaviest load {load} at {speed}.</source>
        <translation>{first} bis {last}: maßgebende Neigung {rise} bei {place}, größte Last {load} bei {speed}.</translation>
    </message>
    <message>
        <source>{first}–{last}, {count} trains</source>
        <translation>{first}–{last}, {count} Züge</translation>
    </message>
    <message>
        <source>{lack} short</source>
        <translation>es fehlen {lack}</translation>
    </message>
    <message>
        <source>{length} between {a} and {b}, {place}, at {time}</source>
        <translation>{length} zwischen {a} und {b}, {place}, um {time}</translation>
    </message>
    <message>
        <source>{length} m of the profile lie beyond the alignment and were left out.</source>
        <translation>{length} m der Gradiente liegen außerhalb der Achse und wurden ausgelassen.</translation>
    </message>
    <message>
        <source>{length} of double track: {places}.</source>
        <translation>{length} zweigleisiger Ausbau: {places}.</translation>
    </message>
    <message>
        <source>{length} of open line has no ground line, and counts no earthwork.</source>
        <translation>{length} freie Strecke haben keine Geländelinie und zählen bei den Erdarbeiten nicht.</translation>
    </message>
    <message>
        <source>{lines} only</source>
        <translation>nur {lines}</translation>
    </message>
    <message>
        <source>{line} ends at {station}, and cannot be split there.</source>
        <translation>{line} endet in {station} und lässt sich dort nicht teilen.</translation>
    </message>
    <message>
        <source>{line} has left the junction at {station}.</source>
        <translation>{line} ist vom Knoten {station} getrennt.</translation>
    </message>
    <message>
        <source>{line} has lost its coordinates, as its curves no longer follow them. To keep them, undo this and change the route in the plan.</source>
        <translation>{line} hat die Koordinaten verloren, weil die Bögen ihnen nicht mehr folgen. Um sie zu behalten, machen Sie dies rückgängig und ändern Sie die Trasse im Lageplan.</translation>
    </message>
    <message>
        <source>{line} has no place on the terrain yet, and is shown in the inset.</source>
        <translation>{line} hat noch keine Lage auf dem Geländemodell und steht in der Nebenkarte.</translation>
    </message>
    <message>
        <source>{line} has no rule for the gradient in stations, so any was allowed.</source>
        <translation>{line} hat keine Regel für die Neigung in Bahnhöfen, daher war jede erlaubt.</translation>
    </message>
    <message>
        <source>{line} has no station of these names, so the calls there were left out: {names}.</source>
        <translation>{line} hat keine Stationen dieser Namen, daher entfallen die Halte dort: {names}.</translation>
    </message>
    <message>
        <source>{line} has no station of these names: {names}.</source>
        <translation>{line} hat keine Stationen dieser Namen: {names}.</translation>
    </message>
    <message>
        <source>{line} has no such station.</source>
        <translation>{line} hat keine solche Station.</translation>
    </message>
    <message>
        <source>{line} has no terrain under it, so it has kept the ground line of its old route. Its earthwork and cost do not hold for the new one.</source>
        <translation>Unter {line} liegt kein Geländemodell, daher bleibt die Geländelinie der alten Trasse. Erdarbeiten und Kosten gelten nicht für die neue.</translation>
    </message>
    <message>
        <source>{line} has too many conflicts to list them all. Each train that has any is named.</source>
        <translation>{line} hat zu viele Konflikte, um alle aufzuführen. Jeder betroffene Zug wird genannt.</translation>
    </message>
    <message>
        <source>{line} is a variant: a rival of its line, which cannot be part of the network.</source>
        <translation>{line} ist eine Variante: eine Alternative zu ihrer Strecke, die nicht zum Netz gehören kann.</translation>
    </message>
    <message>
        <source>{line} is part of the network and a variant is not, so the variant has only what of each train runs on that line. Apply the proposal to the line itself to keep the whole runs.</source>
        <translation>{line} gehört zum Netz, eine Variante nicht. Die Variante hat daher von jedem Zug nur den Teil auf dieser Strecke. Übernehmen Sie den Vorschlag in die Strecke selbst, um die ganzen Zugläufe zu behalten.</translation>
    </message>
    <message>
        <source>{line} lies on the terrain, so its curves and their places come from its intersection points. Change them in the plan.</source>
        <translation>{line} liegt auf dem Geländemodell; die Bögen und ihre Lage folgen daher aus den Tangentenschnittpunkten. Ändern Sie sie im Lageplan.</translation>
    </message>
    <message>
        <source>{line} lies outside its coordinate system.</source>
        <translation>{line} liegt außerhalb des eigenen Koordinatensystems.</translation>
    </message>
    <message>
        <source>{line} names no coordinate system. It lies within the terrain, so it was taken to be in “{name}”.</source>
        <translation>{line} nennt kein Koordinatensystem. Sie liegt innerhalb des Geländemodells, daher wurde „{name}“ angenommen.</translation>
    </message>
    <message>
        <source>{line} now reaches {length} beyond its plan, and goes straight on there.</source>
        <translation>{line} reicht jetzt {length} über den Lageplan hinaus und läuft dort geradeaus weiter.</translation>
    </message>
    <message>
        <source>{line} was brought into the project&apos;s system, “{name}”. Its length changed by {length}.</source>
        <translation>{line} wurde in das System des Projekts, „{name}“, umgerechnet. Die Länge änderte sich um {length}.</translation>
    </message>
    <message>
        <source>{line} with block posts</source>
        <translation>{line} mit Blockstellen</translation>
    </message>
    <message>
        <source>{line} with double track</source>
        <translation>{line} mit zweitem Gleis</translation>
    </message>
    <message>
        <source>{line} with loops</source>
        <translation>{line} mit Ausweichgleisen</translation>
    </message>
    <message>
        <source>{line}, faster</source>
        <translation>{line}, schneller</translation>
    </message>
    <message>
        <source>{minutes} min at {station} for {other}: {cause}</source>
        <translation>{minutes} min in {station} wegen {other}: {cause}</translation>
    </message>
    <message>
        <source>{month} has {count} days.</source>
        <translation>Der {month} hat {count} Tage.</translation>
    </message>
    <message>
        <source>{names} has no plan in a known coordinate system. Only its stations that have coordinates were written, and straight lines between them.</source>
        <translation>{names} hat keinen Lageplan in einem bekannten Koordinatensystem. Geschrieben wurden nur die Stationen mit Koordinaten und gerade Linien dazwischen.</translation>
    </message>
    <message>
        <source>{names}: Its places are in feet, but it names no unit of height. Metres were taken. If they are feet, give a system that says so, like EPSG:2263+6360, with {option}.</source>
        <translation>{names}: Die Lage ist in Fuß angegeben, eine Einheit der Höhen fehlt. Es wurden Meter angenommen. Sind es Fuß, geben Sie mit {option} ein System an, das dies sagt, etwa EPSG:2263+6360.</translation>
    </message>
    <message>
        <source>{name} has no effort curve: 0.2 of its driven weight is used.</source>
        <translation>{name} hat keine Zugkraftkurve: Angesetzt wird das 0,2-Fache des Reibungsgewichts.</translation>
    </message>
    <message>
        <source>{name} names no coordinate system. Choose one, or type its EPSG code. The data&apos;s supplier states it.</source>
        <translation>{name} nennt kein Koordinatensystem. Wählen Sie eines oder tippen Sie seinen EPSG-Code. Der Anbieter der Daten gibt es an.</translation>
    </message>
    <message>
        <source>{name}, heights × {factor}</source>
        <translation>{name}, Höhen × {factor}</translation>
    </message>
    <message>
        <source>{name}: A + Bv + Cv² was fitted to the resistance. It is at most {miss} off, at {speed}.</source>
        <translation>{name}: A + Bv + Cv² wurde an den Widerstand angepasst. Die größte Abweichung ist {miss}, bei {speed}.</translation>
    </message>
    <message>
        <source>{name}: {limit} from {first} to {last} of {line}, {start} to {end}. It concerns this train: {dates}.</source>
        <translation>{name}: {limit} von {first} bis {last} der Strecke {line}, {start} bis {end}. Betrifft diesen Zug: {dates}.</translation>
    </message>
    <message>
        <source>{out} of {motors} motors out</source>
        <translation>{out} von {motors} Motoren ausgefallen</translation>
    </message>
    <message>
        <source>{own} must keep a link or a connection with: {trains}.</source>
        <translation>{own} muss einen Übergang oder Anschluss halten mit: {trains}.</translation>
    </message>
    <message>
        <source>{own} would meet a closure or a temporary limit: {names}.</source>
        <translation>{own} träfe auf eine Sperrung oder Langsamfahrstelle: {names}.</translation>
    </message>
    <message>
        <source>{passed} to pass through, {avoided} to avoid</source>
        <translation>{passed} zu durchfahren, {avoided} zu meiden</translation>
    </message>
    <message>
        <source>{path} could not be written: {cause}. Nothing on disk was changed.</source>
        <translation>Die Datei {path} ließ sich nicht schreiben: {cause}. Auf dem Datenträger wurde nichts geändert.</translation>
    </message>
    <message>
        <source>{path} is open in another window too. You will be asked before changes that were saved there are overwritten.</source>
        <translation>{path} ist auch in einem anderen Fenster geöffnet. Sie werden gefragt, bevor dort gespeicherte Änderungen überschrieben werden.</translation>
    </message>
    <message>
        <source>{path} was changed by another window or program since it was opened here.</source>
        <translation>{path} wurde seit dem Öffnen von einem anderen Fenster oder Programm geändert.</translation>
    </message>
    <message>
        <source>{path}: The name must end in {endings}.</source>
        <translation>{path}: Der Name muss auf {endings} enden.</translation>
    </message>
    <message>
        <source>{path}: The output would overwrite its source.</source>
        <translation>{path}: Die Ausgabe würde ihre Quelle überschreiben.</translation>
    </message>
    <message>
        <source>{path}: Two projects cannot be merged.</source>
        <translation>{path}: Zwei Projekte lassen sich nicht zusammenführen.</translation>
    </message>
    <message>
        <source>{percent} % of trains reach their destination at most {limit} min late. The mean delay there is {minutes} min.</source>
        <translation>{percent} % der Züge erreichen ihr Ziel mit höchstens {limit} min Verspätung. Die mittlere Verspätung dort beträgt {minutes} min.</translation>
    </message>
    <message>
        <source>{percent} %, for an estimated {rate} on the level</source>
        <translation>{percent} Bremshundertstel, geschätzt {rate} in der Waagerechten</translation>
    </message>
    <message>
        <source>{place} lies in a place to avoid.</source>
        <translation>{place} liegt in einem zu meidenden Ort.</translation>
    </message>
    <message>
        <source>{place} lies off the terrain.</source>
        <translation>{place} liegt außerhalb des Geländemodells.</translation>
    </message>
    <message>
        <source>{place} lies where the terrain has no heights.</source>
        <translation>{place} liegt dort, wo das Geländemodell keine Höhen hat.</translation>
    </message>
    <message>
        <source>{place} of {line}</source>
        <translation>{place} der Strecke {line}</translation>
    </message>
    <message>
        <source>{place}: Dwells like “{text}” were read as minutes and seconds: {seconds} s.</source>
        <translation>{place}: Aufenthalte wie „{text}“ wurden als Minuten und Sekunden gelesen: {seconds} s.</translation>
    </message>
    <message>
        <source>{place}: Train {number} was taken to begin anew here, not to have run back.</source>
        <translation>{place}: Es wurde angenommen, dass Zug {number} hier neu beginnt und nicht zurückgefahren ist.</translation>
    </message>
    <message>
        <source>{problem} No choice of times puts that right.</source>
        <translation>{problem} Keine Wahl der Zeiten behebt das.</translation>
    </message>
    <message>
        <source>{problem} Remark: {remark}</source>
        <translation>{problem} Bemerkung: {remark}</translation>
    </message>
    <message>
        <source>{problem} This is a guess: {station} has no sidings, so a train that ends there is taken to stand until the next one starts. Link the trains, or give it sidings.</source>
        <translation>{problem} Das ist eine Annahme: {station} hat keine Abstellgleise, daher gilt ein dort endender Zug als stehend, bis der nächste beginnt. Verknüpfen Sie die Züge, oder geben Sie Abstellgleise an.</translation>
    </message>
    <message>
        <source>{remedy}, but then: {problem}</source>
        <translation>{remedy}, aber dann: {problem}</translation>
    </message>
    <message>
        <source>{role}: {engine} from {first} to {last}</source>
        <translation>{role}: {engine} von {first} bis {last}</translation>
    </message>
    <message>
        <source>{run}; trains: {count}</source>
        <translation>{run}; Züge: {count}</translation>
    </message>
    <message>
        <source>{section} takes {takes} min, and {trains} allow {allowed}.</source>
        <translation>{section} braucht {takes} min, und {trains} erlauben {allowed}.</translation>
    </message>
    <message>
        <source>{section}: {day} % of the day, {peak} % from {hour}:00</source>
        <translation>{section}: {day} % des Tages, {peak} % ab {hour}:00</translation>
    </message>
    <message>
        <source>{share} % of its payload</source>
        <translation>{share} % der Zuladung</translation>
    </message>
    <message>
        <source>{share} of the terrain is void, most of all near {places}. A ground line crosses a void straight.</source>
        <translation>{share} des Geländemodells sind Lücken, vor allem bei {places}. Eine Geländelinie läuft geradlinig durch eine Lücke.</translation>
    </message>
    <message>
        <source>{shown} of {count} trains</source>
        <translation>{shown} von {count} Zügen</translation>
    </message>
    <message>
        <source>{station} (2nd time)</source>
        <translation>{station} (2. Mal)</translation>
    </message>
    <message>
        <source>{station} (3rd time)</source>
        <translation>{station} (3. Mal)</translation>
    </message>
    <message>
        <source>{station} (reverses)</source>
        <translation>{station} (macht Kopf)</translation>
    </message>
    <message>
        <source>{station} (visit {count})</source>
        <translation>{station} ({count}. Mal)</translation>
    </message>
    <message>
        <source>{station} becomes a station</source>
        <translation>{station} wird Bahnhof</translation>
    </message>
    <message>
        <source>{station} cannot be moved there or deleted in a corridor. Choose its line, {line}.</source>
        <translation>{station} lässt sich in einem Korridor nicht dorthin verschieben oder löschen. Wählen Sie die Strecke {line}.</translation>
    </message>
    <message>
        <source>{station} end</source>
        <translation>Kopf {station}</translation>
    </message>
    <message>
        <source>{station} has no track “{track}”. Choose another.</source>
        <translation>{station} hat kein Gleis „{track}“. Wählen Sie ein anderes.</translation>
    </message>
    <message>
        <source>{station} is a junction of {lines}.</source>
        <translation>{station} ist ein Knoten von {lines}.</translation>
    </message>
    <message>
        <source>{station} is a junction with:</source>
        <translation>In {station} zweigt ab:</translation>
    </message>
    <message>
        <source>{station} is a junction, and must have the same name and tracks on all its lines.</source>
        <translation>{station} ist ein Knoten und muss auf allen Strecken denselben Namen und dieselben Gleise haben.</translation>
    </message>
    <message>
        <source>{station} is not a junction.</source>
        <translation>{station} ist kein Knoten.</translation>
    </message>
    <message>
        <source>{station} lies on {steepness}, where stations may have {allowed}.</source>
        <translation>{station} liegt in {steepness}; in Stationen sind {allowed} zulässig.</translation>
    </message>
    <message>
        <source>{station} now lies {length} apart on the lines that meet there.</source>
        <translation>{station} liegt auf den Strecken, die sich dort treffen, jetzt {length} auseinander.</translation>
    </message>
    <message>
        <source>{station} was taken as a flat junction with right-hand running.</source>
        <translation>{station} wurde als höhengleicher Knoten mit Rechtsverkehr angenommen.</translation>
    </message>
    <message>
        <source>{station} would lie beyond the end of the line.</source>
        <translation>{station} läge hinter dem Ende der Strecke.</translation>
    </message>
    <message>
        <source>{steepness}, curve resistance included, is steeper than the ruling {ruling}.</source>
        <translation>{steepness} samt Bogenwiderstand ist steiler als die maßgebende Neigung von {ruling}.</translation>
    </message>
    <message>
        <source>{time} min from {station}. The shortest time is {least} min; {basis}.</source>
        <translation>{time} min ab {station}. Die kürzeste Fahrzeit ist {least} min; {basis}.</translation>
    </message>
    <message>
        <source>{time} min more are allowed.</source>
        <translation>Dazu kommen {time} min Zuschlag.</translation>
    </message>
    <message>
        <source>{time} s is too short: the shortest running time is {shortest} s.</source>
        <translation>{time} s sind zu kurz: Die kürzeste Fahrzeit beträgt {shortest} s.</translation>
    </message>
    <message>
        <source>{trains} electric trains have no supply {where}.</source>
        <translation>{trains} elektrische Züge haben {where} keine Stromversorgung.</translation>
    </message>
    <message>
        <source>{trains} trains are booked on a track that is missing {where}.</source>
        <translation>{trains} Züge sind auf einem Gleis eingeplant, das {where} fehlt.</translation>
    </message>
    <message>
        <source>{trains} trains are too long for their track {where}.</source>
        <translation>{trains} Züge sind {where} zu lang für ihr Gleis.</translation>
    </message>
    <message>
        <source>{trains} trains are {minutes} min short of time to reverse {where}.</source>
        <translation>{trains} Zügen fehlen {minutes} min zum Kopfmachen {where}.</translation>
    </message>
    <message>
        <source>{trains} trains are {minutes} min short {where}.</source>
        <translation>{trains} Zügen fehlen {where} {minutes} min.</translation>
    </message>
    <message>
        <source>{trains} trains do not meet the brake rules {where}.</source>
        <translation>{trains} Züge erfüllen {where} die Bremsvorschriften nicht.</translation>
    </message>
    <message>
        <source>{trains} trains haul more than their slot load {where}.</source>
        <translation>{trains} Züge überschreiten {where} ihre Grenzlast.</translation>
    </message>
    <message>
        <source>{trains} trains have axles too heavy for the line {where}.</source>
        <translation>{trains} Züge haben {where} zu hohe Achslasten für die Strecke.</translation>
    </message>
    <message>
        <source>{trains} trains have no times {where}, so conflicts are not found.</source>
        <translation>{trains} Züge haben {where} keine Zeiten, daher werden Konflikte nicht gefunden.</translation>
    </message>
    <message>
        <source>{trains} trains have no track that they may use {where}.</source>
        <translation>{trains} Züge haben {where} kein Gleis, das sie benutzen dürfen.</translation>
    </message>
    <message>
        <source>{trains} trains have vehicles of another gauge {where}.</source>
        <translation>{trains} Züge haben {where} Fahrzeuge einer anderen Spurweite.</translation>
    </message>
    <message>
        <source>{trains} trains stall {where}.</source>
        <translation>{trains} Züge bleiben {where} liegen.</translation>
    </message>
    <message>
        <source>{trains}: booked</source>
        <translation>{trains}: planmäßig</translation>
    </message>
    <message>
        <source>{trains}: shortest, without dwells</source>
        <translation>{trains}: kürzeste, ohne Aufenthalte</translation>
    </message>
    <message>
        <source>{train} (day before)</source>
        <translation>{train} (Vortag)</translation>
    </message>
    <message>
        <source>{train} (next day)</source>
        <translation>{train} (Folgetag)</translation>
    </message>
    <message>
        <source>{train} every {interval} min from {start} until {end}</source>
        <translation>{train} alle {interval} min von {start} bis {end}</translation>
    </message>
    <message>
        <source>{train} forms {other} after {time}</source>
        <translation>{train} geht nach {time} auf {other} über</translation>
    </message>
    <message>
        <source>{train} forms {other} at {station}</source>
        <translation>{train} wendet auf {other} in {station}</translation>
    </message>
    <message>
        <source>{train} is made {minutes} min late from {station}.</source>
        <translation>{train} wird ab {station} um {minutes} min verspätet.</translation>
    </message>
    <message>
        <source>{train} is {minutes} min late.</source>
        <translation>{train} ist {minutes} min verspätet.</translation>
    </message>
    <message>
        <source>{train} leaves {station}</source>
        <translation>{train} ab {station}</translation>
    </message>
    <message>
        <source>{train} leaving {station} at {time}</source>
        <translation>{train} ab {station} um {time}</translation>
    </message>
    <message>
        <source>{train} loses {minutes} min at {station} because of {other}: {cause}.</source>
        <translation>{train} verliert in {station} {minutes} min wegen {other}: {cause}.</translation>
    </message>
    <message>
        <source>{train} loses {minutes} min outside {station} because of {other}: {cause}.</source>
        <translation>{train} verliert vor {station} {minutes} min wegen {other}: {cause}.</translation>
    </message>
    <message>
        <source>{train} reaches {station}</source>
        <translation>{train} an {station}</translation>
    </message>
    <message>
        <source>{train} reaching {station} at {time}</source>
        <translation>{train} an {station} um {time}</translation>
    </message>
    <message>
        <source>{train} to {other} at {station}</source>
        <translation>{train} auf {other} in {station}</translation>
    </message>
    <message>
        <source>{value} is too large to be meant.</source>
        <translation>{value} ist zu groß, um gemeint zu sein.</translation>
    </message>
    <message>
        <source>{via}, {length}, reverses</source>
        <translation>{via}, {length}, macht Kopf</translation>
    </message>
    <message>
        <source>{what} from {station}. Drag it to another station.</source>
        <translation>{what} ab {station}. Ziehen Sie die Grenze zu einer anderen Station.</translation>
    </message>
    <message>
        <source>{what} is not on the line, and was left out.</source>
        <translation>{what} liegt nicht auf der Strecke und wurde ausgelassen.</translation>
    </message>
    <message>
        <source>{what} must be between {low} and {high}, not {value}.</source>
        <translation>{what} muss zwischen {low} und {high} liegen, ist aber {value}.</translation>
    </message>
    <message>
        <source>{what} was left out.</source>
        <translation>{what} wurde ausgelassen.</translation>
    </message>
    <message>
        <source>{what}: its chainage occurs twice; the first place was taken.</source>
        <translation>{what}: Der Kilometer kommt zweimal vor; die erste Stelle wurde genommen.</translation>
    </message>
    <message>
        <source>{what}: its “staBack” does not agree with the chainage up to there.</source>
        <translation>{what}: „staBack“ passt nicht zur Kilometrierung bis dorthin.</translation>
    </message>
    <message>
        <source>··· adhesion limit</source>
        <translation>··· Reibungsgrenze</translation>
    </message>
    <message>
        <source>× It stops on request.</source>
        <translation>× Er hält bei Bedarf.</translation>
    </message>
    <message>
        <source>×: the turnround is too short.</source>
        <translation>×: Die Wendezeit ist zu kurz.</translation>
    </message>
    <message>
        <source>– – axle limit</source>
        <translation>– – Achsgrenze</translation>
    </message>
    <message>
        <source>“fpl-dir” must be “ti”, “ta” or empty.</source>
        <translation>„fpl-dir“ muss „ti“, „ta“ oder leer sein.</translation>
    </message>
    <message>
        <source>“{figure} %” was taken to mean {share}.</source>
        <translation>„{figure} %“ wurde als {share} verstanden.</translation>
    </message>
    <message>
        <source>“{key}” is given twice.</source>
        <translation>„{key}“ ist zweimal angegeben.</translation>
    </message>
    <message>
        <source>“{key}” is missing.</source>
        <translation>„{key}“ fehlt.</translation>
    </message>
    <message>
        <source>“{line}” was turned at {station}, as trains pass between it and another line there with no stop to reverse in.</source>
        <translation>„{line}“ wurde in {station} gedreht, da Züge dort ohne einen Halt zum Kopfmachen zwischen ihr und einer anderen Strecke übergehen.</translation>
    </message>
    <message>
        <source>“{name}” cannot be deleted while trains run by it: {trains}.</source>
        <translation>„{name}“ lässt sich nicht löschen, solange Züge danach verkehren: {trains}.</translation>
    </message>
    <message>
        <source>“{name}” ends before it begins.</source>
        <translation>„{name}“ endet vor dem Beginn.</translation>
    </message>
    <message>
        <source>“{name}” holds on no day at all.</source>
        <translation>„{name}“ gilt an keinem einzigen Tag.</translation>
    </message>
    <message>
        <source>“{name}” is neither a command nor a file</source>
        <translation>„{name}“ ist weder ein Befehl noch eine Datei</translation>
    </message>
    <message>
        <source>“{name}” is no geometry of GeoJSON.</source>
        <translation>„{name}“ ist keine Geometrie von GeoJSON.</translation>
    </message>
    <message>
        <source>“{name}” is no known map projection, so the plan has no coordinate system.</source>
        <translation>„{name}“ ist keine bekannte Kartenprojektion; der Lageplan hat daher kein Koordinatensystem.</translation>
    </message>
    <message>
        <source>“{name}” is not a known coordinate system.</source>
        <translation>„{name}“ ist kein bekanntes Koordinatensystem.</translation>
    </message>
    <message>
        <source>“{name}” lies beyond the line and was left out.</source>
        <translation>„{name}“ liegt außerhalb der Strecke und wurde ausgelassen.</translation>
    </message>
    <message>
        <source>“{name}” may be any of: {names}.</source>
        <translation>„{name}“ ist mehrdeutig: {names}.</translation>
    </message>
    <message>
        <source>“{name}” was taken, and these profiles were left out: {names}.</source>
        <translation>„{name}“ wurde genommen; diese Längenschnitte wurden ausgelassen: {names}.</translation>
    </message>
    <message>
        <source>“{text}” cannot be converted to {unit}.</source>
        <translation>„{text}“ lässt sich nicht in {unit} umrechnen.</translation>
    </message>
    <message>
        <source>“{text}” is no time zone. One is written like Europe/Berlin.</source>
        <translation>„{text}“ ist keine Zeitzone. Man schreibt sie wie Europe/Berlin.</translation>
    </message>
    <message>
        <source>“{text}” is not a chainage. Write 12.345 or 12+345.</source>
        <translation>„{text}“ ist keine Kilometerangabe. Schreiben Sie 12,345 oder 12+345.</translation>
    </message>
    <message>
        <source>“{text}” is not a coordinate. Write {decimal} or {minutes}, or a pair: 52.52, 13.405.</source>
        <translation>„{text}“ ist keine Koordinate. Schreiben Sie {decimal} oder {minutes}, oder ein Paar: 52,52; 13,405.</translation>
    </message>
    <message>
        <source>“{text}” is not a date.</source>
        <translation>„{text}“ ist kein Datum.</translation>
    </message>
    <message>
        <source>“{text}” is not a date. Write 2031-12-24, 24.12.2031 or 24 Dec 2031.</source>
        <translation>„{text}“ ist kein Datum. Schreiben Sie 24.12.2031, 2031-12-24 oder 24. Dez. 2031.</translation>
    </message>
    <message>
        <source>“{text}” is not a duration such as PT1M30S.</source>
        <translation>„{text}“ ist keine Dauer wie PT1M30S.</translation>
    </message>
    <message>
        <source>“{text}” is not a gradient. Write 12.5, 1:80 or 1.25%.</source>
        <translation>„{text}“ ist keine Neigung. Schreiben Sie 12,5 oder 1:80 oder 1,25%.</translation>
    </message>
    <message>
        <source>“{text}” is not a latitude and a longitude, like 46.63,9.75.</source>
        <translation>„{text}“ ist keine Breite mit Länge, wie 46.63,9.75.</translation>
    </message>
    <message>
        <source>“{text}” is not a length. Write 800 m, 1.2 km or 1m 25ch.</source>
        <translation>„{text}“ ist keine Länge. Schreiben Sie 800 m, 1,2 km oder 1m 25ch.</translation>
    </message>
    <message>
        <source>“{text}” is not a mileage. Write 7m 54ch or 7.675.</source>
        <translation>„{text}“ ist keine Meilenangabe. Schreiben Sie 7m 54ch oder 7,675.</translation>
    </message>
    <message>
        <source>“{text}” is not a number.</source>
        <translation>„{text}“ ist keine Zahl.</translation>
    </message>
    <message>
        <source>“{text}” is not a time. Write 08:05:30 or 2031-12-24T08:05:30.</source>
        <translation>„{text}“ ist keine Uhrzeit. Schreiben Sie 08:05:30 oder 2031-12-24T08:05:30.</translation>
    </message>
    <message>
        <source>“{text}” is not a time. Write 8:05, 0805 or 08:05:30.</source>
        <translation>„{text}“ ist keine Uhrzeit. Schreiben Sie 8:05, 0805 oder 08:05:30.</translation>
    </message>
    <message>
        <source>“{text}” is not a whole number.</source>
        <translation>„{text}“ ist keine ganze Zahl.</translation>
    </message>
    <message>
        <source>“{text}” is there twice.</source>
        <translation>„{text}“ kommt zweimal vor.</translation>
    </message>
    <message>
        <source>“{text}” may be a decimal or a thousand. Write {decimal} or {whole}.</source>
        <translation>„{text}“ kann ein Dezimalbruch oder eine Tausenderzahl sein. Schreiben Sie {decimal} oder {whole}.</translation>
    </message>
    <message>
        <source>“{text}” may be a time or a part of a day. Write it like 0:30.</source>
        <translation>„{text}“ kann eine Zeit oder ein Bruchteil eines Tages sein. Schreiben Sie etwa 0:30.</translation>
    </message>
    <message>
        <source>“{text}” may be an hour or minutes. Write it like 6:15.</source>
        <translation>„{text}“ kann eine Stunde oder Minuten bedeuten. Schreiben Sie es wie 6:15.</translation>
    </message>
    <message>
        <source>“{text}” may be miles or metres. Write {figure} mi or {figure} metres.</source>
        <translation>„{text}“ kann Meilen oder Meter bedeuten. Schreiben Sie {figure} mi oder {figure} Meter.</translation>
    </message>
    <message>
        <source>“{text}” may be on the twelve-hour clock. Times count from 0 to 24: write 13:20 for the afternoon, and 1:20 am for the night.</source>
        <translation>„{text}“ kann eine Zeit der Zwölf-Stunden-Zählung sein. Zeiten zählen von 0 bis 24: Schreiben Sie 13:20 für den Nachmittag und 1:20 am für die Nacht.</translation>
    </message>
    <message>
        <source>“{text}” may mean Saturdays only or Sunday. Write Sa or Su.</source>
        <translation>„{text}“ kann „Saturdays only“ oder Sonntag bedeuten. Schreiben Sie Sa oder Sonntag.</translation>
    </message>
    <message>
        <source>“{text}” may mean {one} or {other}. Write one of these.</source>
        <translation>„{text}“ kann {one} oder {other} bedeuten. Schreiben Sie eines von beiden.</translation>
    </message>
    <message>
        <source>“{text}” names no days. Write daily, Mo-Fr or Sa, Su.</source>
        <translation>„{text}“ nennt keine Verkehrstage. Schreiben Sie täglich, Mo-Fr oder Sa, So.</translation>
    </message>
    <message>
        <source>“{text}” was taken for an empty cell.</source>
        <translation>„{text}“ wurde als leere Zelle gelesen.</translation>
    </message>
    <message>
        <source>‹ Return</source>
        <translation>‹ Zurück</translation>
    </message>
</context>
</TS>
