"""Warnings of the usual slips in an encoding. Each text is legal, but probably not what was meant."""

from collections import defaultdict
from collections.abc import Iterator

from ...basics.wording import listing
from .loops import Loops
from .variables import Use, Variables, as_written

JUST_OUTSIDE = 2


def slips(loops: Loops, variables: Variables, constants: dict[str, object]) -> Iterator[tuple[int, str]]:
    """Each with its place in the text. `constants` has what `let` defines."""
    for each in loops.ranges:
        if each.is_reached and not each.has_passed:
            why = "no value meets the condition" if each.conditions else "its range is empty"
            yield each.node.at, f"{listing(each.names)} takes no value, since {why}."
    for name, node in loops.unused:
        yield node.at, f"the index {name} is never used, so the same is said for each of its values."
    indices = {name for each in loops.ranges for name in each.names}
    families = defaultdict(list)
    for use in (use for use in variables.uses if use.seen):
        families[use.node.text].append(use)
        for part in use.node.parts:
            is_unbound = part.text not in constants and not any(
                part.text in each.names for each in use.ranges
            )
            is_alone = len(part.text) == 1 and part.text in "ijklmn" and use.ranges
            if part.kind == "name" and is_unbound and (part.text in indices or is_alone):
                yield part.at, f"nothing binds {part.text} here, so it is a symbol and no index."
    for stem, uses in families.items():
        arities = {len(next(iter(use.seen))): use for use in reversed(uses)}
        if len(arities) > 1:
            counts = listing(list(map(str, sorted(arities))))
            yield max(use.node.at for use in arities.values()), f"{stem} is used with {counts} indices."
        elif all(len(use.node.parts) in arities for use in uses):
            for position in range(min(arities)):
                yield from _just_outside(uses, position, constants)


def _just_outside(uses: list[Use], position: int, constants: dict[str, object]) -> Iterator[tuple[int, str]]:
    """As x[n+1] in "for i in 1..n: x[i] -> x[i+1]". With 1..n-1, x[n] is as meant."""
    computed = [use for use in uses if use.node.parts[position].kind in ("sum", "product")]
    plain = [use for use in uses if use.node.parts[position].kind not in ("sum", "product")]
    inside = {each[position] for use in plain for each in use.seen}
    numbers = [each for each in inside if isinstance(each, int)]
    if not computed or not numbers:
        return
    low, high = min(numbers), max(numbers)
    spans = [each for each in constants.values() if isinstance(each, range) and low in each and high in each]
    is_set_elsewhere = any(
        use.ranges and use.statement not in {each.statement for each in computed} for use in plain
    )
    if not (is_set_elsewhere or high in constants.values() or spans):
        return
    for use in computed:
        for indices in use.seen:
            value = indices[position]
            is_near = isinstance(value, int) and 0 < max(low - value, value - high) <= JUST_OUTSIDE
            is_declared = (value in constants.values() and high not in constants.values()) or any(
                value in each for each in spans
            )
            if is_near and not is_declared:
                variable = as_written(use.node.text, indices)
                yield (
                    use.node.at,
                    f"{variable} lies just outside its family, where that index is in {low}..{high}.",
                )
                return
