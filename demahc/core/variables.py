"""Variables: the public name, symbol, unit and valid range of each quantity or choice."""

from collections.abc import Mapping
from dataclasses import KW_ONLY, dataclass, field, replace
from functools import cache, cached_property
from typing import Any, ClassVar

from demahc.core.language import LANGUAGES, _, current, translate
from demahc.core.ranges import ANY, Range
from demahc.core.units import Kind, Unit, kind_of, us_unit

SYSTEMS = ("si", "us")


@dataclass(frozen=True, eq=False)
class Variable:
    is_table: ClassVar[bool] = False
    """True for the kinds in `demahc.core.rows`."""

    name: str
    symbol: str
    """All after the first underscore is a subscript: "τ_a". A choice needs none."""
    label: str
    unit: str = ""
    """The SI sheet unit, which also fixes the kind of quantity."""
    _: KW_ONLY
    valid: Range = ANY
    """What a user may type. A computed value is held to a range by a rule or a check."""
    default: float | str | None = None
    us: str | None = None
    """The US sheet unit, where the usual partner of `unit` does not suit."""
    hint: str = ""
    """Help in choosing a value."""
    choices: tuple[str, ...] = ()
    designations: bool = False
    """The choices are catalogue names, the same in every language."""
    aliases: Mapping[str, str] = field(default_factory=dict)
    """Other things that people type, each with the choice that it means. They are accepted but never shown."""
    descriptions: Mapping[str, str] = field(default_factory=dict)
    """What to show beside a choice once it is made."""
    per_member: bool = False
    """A pattern for `Member.of`."""
    member: "Member | None" = None
    generic: "Variable | None" = None
    """The pattern that this member's variable was made from."""

    @cached_property
    def kind(self) -> Kind:
        return kind_of(self.unit)

    @cached_property
    def sheet_units(self) -> dict[str, Unit]:
        """The sheet unit in each system."""
        return {"si": self.kind.unit(self.unit), "us": self.kind.unit(self.us or us_unit(self.unit))}

    @cached_property
    def typed(self) -> "Variable":
        """What the user typed for a step that may be overridden, as against the value that the step ends with."""
        return replace(self, name=f"typed_{self.name}", default=None, generic=self)

    @property
    def is_typed(self) -> bool:
        return self.generic is not None and self.name == f"typed_{self.generic.name}"

    @property
    def title(self) -> str:
        """The label in the current language."""
        return titled(self.label, self.member)

    @property
    def context(self) -> str:
        """The gettext context of its choices, which the members share."""
        return self.generic.context if self.generic else self.name

    def show(self, choice: str, language: str | None = None) -> str:
        """A choice as a user of that language reads it."""
        return choice if self.designations else translate(choice, language or current(), self.context)

    def spellings(self) -> list[tuple[str, str]]:
        """Each text that stands for a choice, with that choice. Of two that read alike, the later counts."""
        shown = [(self.show(one, language), one) for language in reversed(LANGUAGES) for one in self.choices]
        return [*self.aliases.items(), *shown]

    def __repr__(self) -> str:
        return f"Variable({self.name!r})"


@dataclass(frozen=True)
class Member:
    """One of several parts that share formulas, such as the pinion of a gear pair. Sheets show them side by side."""

    name: str
    subscript: str
    label: str
    pattern: str = "{member}_{name}"

    def rename(self, name: str) -> str:
        return self.pattern.format(member=self.name, name=name)

    def of(self, alias: Any) -> Variable:
        """This member's own copy of a variable that was declared `per_member`."""
        return _member_copy(self, variable_of(alias))


@cache
def _member_copy(member: Member, generic: Variable) -> Variable:
    if generic.is_typed and generic.generic:
        return member.of(generic.generic).typed
    joint = "" if "_" in generic.symbol else "_"
    symbol = generic.symbol and generic.symbol + joint + member.subscript
    name = member.rename(generic.name)
    return replace(generic, name=name, symbol=symbol, per_member=False, member=member, generic=generic)


def titled(label: str, member: Member | None) -> str:
    """A translated label, with the member that it belongs to."""
    return f"{_(label)} ({_(member.label).lower()})" if member else _(label)


def variable_of(alias: Any) -> Variable:
    """The variable in `Annotated[Expr, Variable(...)]`; a variable itself is returned as it is."""
    found = alias if isinstance(alias, Variable) else getattr(alias, "__metadata__", [None])[-1]
    if not isinstance(found, Variable):
        raise TypeError(f"{alias!r} is not Annotated[Expr, Variable(...)]")
    return found
