"""What all steps share. Each is a delta: none carries a copy of the trail or the clauses."""

from typing import Literal

from msgspec import Struct

Result = Literal["sat", "unsat", "unknown"]


class Step(Struct, tag_field="kind", tag=str.lower, gc=False, omit_defaults=True):
    level: int  # the decision level after the step

    @property
    def kind(self) -> str:
        return str(self.__struct_config__.tag)


class Sat(Step):
    pass


class Unsat(Step):
    pass
