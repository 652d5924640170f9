"""What a case's chart shows for a solved design."""

from demahc.core.chart_points import points_of


def drawn(result, label):
    """The points of the series with this label, as x + iy in coherent SI."""
    (series,) = (one for chart in result.case.charts for one in chart.series if one.label == label)
    return [complex(*point) for point in points_of(series, result)]


def circled(result, label):
    """The center of a series that is a closed circle."""
    points = drawn(result, label)[1:]
    return sum(points) / len(points)
