"""What `check --propose` adds to a battery's problem."""

from collections.abc import Iterator

from zuglauf.common.units import KM, KW
from zuglauf.core.planning.charging.proposals import Proposal, Proposals


def proposal_lines(proposals: Proposals) -> Iterator[str]:
    yield from (f"  remedy: {each.label}\n" for each in proposals.found)
    if proposals.lack:
        yield f"  {proposals.lack}\n"


def proposals_json(proposals: Proposals | None) -> dict[str, object] | None:
    if proposals is None:
        return None
    wire, charger = proposals
    return {"wire": wire and _wire_json(wire), "charger": charger and _charger_json(charger)}


def _wire_json(proposal: Proposal) -> dict[str, object]:
    stretches = []
    for line_id, *ends_m in proposal.works.wires:
        line = proposal.project.line(line_id)
        start, end = (round(line.chainage.at(each) / KM, 3) for each in ends_m)
        stretches.append({"line": line.name, "from_km": start, "to_km": end})
    length_km = round(proposal.length_m / KM, 3)
    return {"length_km": length_km, "stretches": stretches, "but": proposal.breaks}


def _charger_json(proposal: Proposal) -> dict[str, object]:
    power_kw = round(proposal.works.charger_w / KW)
    return {"station": proposal.station, "power_kw": power_kw, "but": proposal.breaks}
