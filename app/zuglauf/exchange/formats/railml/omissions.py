"""What a railML 2 file says and Zuglauf does not read, gathered into warnings."""

import re

from zuglauf.common.i18n import mark, tr
from zuglauf.exchange.syntax.markup import Tag
from zuglauf.exchange.syntax.notes import Loss, some_of
from zuglauf.model.line import Line

OWN = "{urn:zuglauf:railml:1}"  # the namespace of our own attributes
LEFT_OUT = mark("These were left out, and may bear on speeds, gradients, stops or times: {names}.")
_MISSING = mark("These refer to something that is not in the file: {names}.")

_ANYWHERE = (
    "id code name description lang remarks pos absPos absPosOffset dir"
    " additionalName geoCoord designator states"
)
# For an element, the attributes and children that are read or that bear on no figure. Any other is
# named. An element with no entry of its own is not looked into.
_ACCOUNTED_FOR = {
    "railml": "version schemaLocation noNamespaceSchemaLocation metadata infrastructure timetable"
    " rollingstock interlocking infrastructureVisualizations",
    "infrastructure": "version base schemaLocation timetableRef rollingstockRef infraAttrGroups"
    " tracks trackGroups operationControlPoints controllers speedProfiles routes",
    "track": "type mainDir trackDescr trackTopology trackElements ocsElements infraAttrGroupRefs"
    " infraAttrGroupRef",
    "states": "state",
    "state": "",
    "trackTopology": "trackBegin trackEnd mileageChanges connections crossSections borders",
    "mileageChanges": "mileageChange",
    "mileageChange": "absPosIn absPosInOffset absDir type",
    "connections": "switch crossing connection",
    "trackElements": "speedChanges gradientChanges radiusChanges tunnels bridges levelCrossings"
    " ownerChanges operationModeChanges trainProtectionChanges electrificationChanges"
    " powerTransmissionChanges axleWeightChanges gaugeChanges clearanceGaugeChanges"
    " geoMappings platformEdges serviceSections trackConditions",
    "trackConditions": "",
    "speedChanges": "speedChange",
    "speedChange": "vMax profileRef trainCategory etcsTrainCategory trainRelation mandatoryStop"
    " signalised",
    "speed": "vMax profileRef trainCategory etcsTrainCategory",
    "gradientChanges": "gradientChange",
    "gradientChange": "slope",
    "radiusChanges": "radiusChange",
    "radiusChange": "radius superelevation",
    "tunnels": "tunnel",
    "tunnel": "length kind",
    "ocsElements": "signals trainDetectionElements balises trainProtectionElements stopPosts"
    " derailers trainRadioChanges locks",
    "timetable": "version base schemaLocation infrastructureRef rollingstockRef timetablePeriods"
    " operatingPeriods categories annotations announcements trainParts trains trainGroups"
    " rosterings",
    "trainParts": "trainPart",
    "trainPart": "line trainLine trainNumber additionalTrainNumber processStatus debitcode operator"
    " timetablePeriodRef categoryRef cancellation formationTT operatingPeriodRef ocpsTT"
    " organizationalUnitBinding annotationRef announcementRef",
    "formationTT": "orientationReversed equipmentUsage passengerUsage reservationInfo",
    "operatingPeriodRef": "ref",
    "ocpsTT": "ocpTT",
    "ocpTT": "sequence ocpRef ocpType trackRef trackInfo trainReverse alignment times connections"
    " statistics sectionTT stopDescription originalTrackInfo",
    "times": "scope arrival arrivalDay departure departureDay",
    "sectionTT": "section lineRef trackInfo trackRef distance",
    "stopDescription": "commercial stopOnRequest onOff purpose guaranteedPass"
    " operationalStopOrdered stopTimes stopActivities platformEdgeRef serviceSectionRef"
    " stopPostRef trackInfo annotationRef announcementRef",
    "stopTimes": "minimalTime",
    "trains": "train",
    "train": "type trainNumber additionalTrainNumber scope processStatus cancellation"
    " trainPartSequence tafTapTsiTrainID",
    "trainPartSequence": "sequence pathStatus categoryRef cancellation trainPartRef equipmentUsage"
    " topologyReference",
    "operatingPeriods": "operatingPeriod",
    "operatingPeriod": "timetablePeriodRef startDate endDate bitMask dayOffset operatingDay"
    " specialService",
    "operatingDay": "operatingCode startDate endDate operatingDayDeviance",
}
_KNOWN = {name: {*words.split(), *_ANYWHERE.split()} for name, words in _ACCOUNTED_FOR.items()}
_SAYS_NOTHING = re.compile(r"[+-]?[0.]*|false|operational|P[0.YMDTHS]+")

Place = tuple[float, ...]  # a position on the line, or the two ends of a stretch


class Losses:
    """Gathers what a file loses in reading.

    Each sentence becomes one warning, which lists all that it applies to.
    """

    def __init__(self) -> None:
        self._named: dict[str, dict[str | Place, None]] = {}

    def add(self, sentence: str, what: str | Place) -> None:
        self._named.setdefault(sentence, {})[what] = None

    def missing(self, tag: Tag, key: str) -> None:
        self.add(_MISSING, f'<{tag.name} {key}="{tag.get(key)[:40]}">')

    def left_out(self, tag: Tag, key: str) -> None:
        self.add(LEFT_OUT, f'<{tag.name} {key}="{tag.get(key)[:40]}">')

    def look_through(self, tag: Tag, *, deep: bool = True) -> None:
        """Names whatever in it is not accounted for."""
        if (known := _KNOWN.get(tag.name)) is None:
            return
        for key, value in tag.element.attrib.items():
            name = key.rpartition("}")[2]
            if (
                name not in known
                and not key.startswith(OWN)
                and not _SAYS_NOTHING.fullmatch(value.strip())
            ):
                self.add(LEFT_OUT, f"<{tag.name} {name[:40]}>")
        for child in tag.find("*"):
            if child.name in known:
                if deep or child.name == "states":
                    self.look_through(child)
            elif child.element.attrib or child.first("*") or (child.element.text or "").strip():
                self.add(LEFT_OUT, f"<{child.name[:40]}>")

    def notes(self, line: Line | None) -> list[str]:
        def label(what: str | Place) -> str:
            if isinstance(what, str):
                return what
            return " – ".join(map(line.place if line else str, what))

        return [
            Loss(tr(sentence, names=some_of(map(label, named))))
            for sentence, named in self._named.items()
        ]
