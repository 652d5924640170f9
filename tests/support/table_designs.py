"""The tables of a design: converting, changing and spoiling them. Rows are dicts, and grids nested lists."""

from copy import deepcopy

from demahc.core.rows import Axis, Grid, Rows


def each_cell(variable, value, change):
    """`value`, a table or not, with `change(variable, cell)` for each cell that is filled."""
    if value is None or isinstance(variable, Axis):
        return value
    if isinstance(variable, Rows):
        columns = variable.column_by_name
        return [{name: each_cell(columns[name].variable, cell, change) for name, cell in row.items()} for row in value]
    return [each_cell(variable, one, change) for one in value] if isinstance(value, list) else change(variable, value)


def changed_table(table, value, chance, share, move):
    """A table with some cells moved, and perhaps a row dropped, repeated or left empty."""
    value = each_cell(table, value, lambda one, cell: move(one, cell) if chance.random() < share / 2 else cell)
    if isinstance(table, Rows) and chance.random() < share:
        row = value.pop(chance.randrange(len(value)))
        added = chance.choice([[], [row], [row, {}], [row, each_cell(table, [row], move)[0]]])
        for one in added[: max(1, table.shown - len(value))]:
            value.insert(chance.randint(0, len(value)), one)
    return value


def spoiled_tables(table, good, bad_values):
    """Yield (table, row): `good` with one cell spoiled by `bad_values(variable, cell)`, or emptied if it is needed.

    `row` is the number of the row that the message must name, or None for a grid.
    """
    if isinstance(table, Rows):
        good = good or [{}]
        for name, item in table.column_by_name.items():
            half_filled = item.required and set(good[-1]) - {name}
            for bad in [*bad_values(item.variable, good[-1].get(name)), *([None] if half_filled else [])]:
                yield [*good[:-1], {}, good[-1] | {name: bad}], len(good) + 1
    elif isinstance(table, Grid) and good:
        at = -1 if table.skip_diagonal else 0
        for bad in [*bad_values(table, None), *([None] if table.gap is None else [])]:
            line = spoiled = deepcopy(good)
            for _axis in table.axes[1:]:
                line = line[0]
            line[at] = bad
            yield spoiled, None


def fits_sheet(case, design):
    """Whether a new sheet has rows enough for a design's tables."""

    def fits(axes, value):
        return not (axes and value) or (len(value) <= axes[0].shown and all(fits(axes[1:], one) for one in value))

    tables = [item.variable for item in case.table_inputs.values()]
    return all(fits(one.axes if isinstance(one, Grid) else [one], design.get(one.name)) for one in tables)
