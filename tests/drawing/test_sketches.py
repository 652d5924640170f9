"""The pictures, and every family's sketches."""

import io
import os
import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

import matplotlib
import numpy as np
import pytest
from PIL import Image

import demahc
from demahc.core.catalogues import catalogue
from demahc.core.language import LANGUAGES, speaking
from demahc.core.sketch import Canvas, Words
from demahc.drawing import preview
from demahc.drawing.lettering import lettering
from demahc.drawing.sketches import layout, png, svg
from demahc.elements.bolt.sketches import fatigue

FAMILIES = sorted(file.parent.name for file in Path(demahc.__file__).parent.glob("elements/*/sketches.py"))
SKETCHES = {
    f"{family}.{name}": sketch
    for family in FAMILIES
    for name, sketch in preview.sketches_in(f"demahc.elements.{family}.sketches").items()
}


def pixels(picture):
    return np.asarray(Image.open(io.BytesIO(picture)).convert("RGB")).astype(int)


def test_png_is_a_small_palette_picture_at_twice_the_size():
    image = Image.open(io.BytesIO(png(fatigue)))
    assert (image.format, image.mode, image.size) == ("PNG", "P", (1040, 460))
    assert len(png(fatigue)) < 40_000
    assert Image.open(io.BytesIO(png(fatigue, width=401, height=333))).size == (802, 666)


def test_a_part_is_tinted_and_its_hole_and_the_background_are_white():
    picture = pixels(png(lambda canvas: canvas.circle((0, 0), 2, bore=1)))
    assert picture[0, 0].tolist() == picture[230, 520].tolist() == [255, 255, 255]
    red, green, blue = picture[230, 520 + 160]
    assert 200 < red < green < blue


def test_loads_are_red_and_dimensions_blue():
    def strongest(sketch, channel):
        picture = pixels(png(sketch))
        return (picture[..., channel] - picture[..., 2 - channel]).max()

    assert strongest(lambda canvas: canvas.force((0, 0), (1, 0), "P"), channel=0) > 120
    assert strongest(lambda canvas: canvas.dimension((0, 0), (1, 0), "L"), channel=2) > 120


def test_svg_has_its_size_in_pixels_and_needs_no_font():
    root = ElementTree.fromstring(svg(fatigue))
    assert (root.get("width"), root.get("height"), root.get("viewBox")) == ("520", "230", "0 0 520 230")
    tags = {element.tag.rpartition("}")[2] for element in root.iter()}
    assert "path" in tags
    assert not tags & {"text", "image"}


def test_another_process_gives_the_same_bytes():
    code = (
        "import sys; from demahc.drawing.sketches import png, svg; from demahc.elements.bolt.sketches import fatigue;"
        "sys.stdout.buffer.write(png(fatigue) + svg(fatigue).encode()); assert 'matplotlib.pyplot' not in sys.modules"
    )
    environment = os.environ | {"DEMAHC_LANG": "en", "PYTHONHASHSEED": "7"}
    other = subprocess.run([sys.executable, "-c", code], capture_output=True, check=True, env=environment).stdout
    with speaking("en"):
        assert other == png(fatigue) + svg(fatigue).encode()


def test_the_users_matplotlib_settings_change_nothing_and_are_kept():
    expected = png(fatigue), svg(fatigue)
    with matplotlib.rc_context({"hatch.linewidth": 5, "savefig.bbox": "tight", "path.sketch": (5, 50, 2)}):
        uncached = lambda canvas: fatigue(canvas)  # noqa: E731
        assert (png(uncached), svg(uncached)) == expected
        assert matplotlib.rcParams["hatch.linewidth"] == 5


@pytest.mark.parametrize("render", [png, svg])
def test_words_are_drawn_in_the_current_language(render):
    def saying(word):
        return lambda canvas: canvas.arrow((0, 0), (1, 0), Words(word))

    sketch = saying("Time")
    with speaking("en"):
        english, expected = render(sketch), render(saying("Tiempo"))
    with speaking("es"):
        assert render(sketch) == expected != english


def test_a_subscript_is_smaller_and_lower_and_a_prime_stands_over_it():
    plain, subscripted, in_line, primed = (lettering(label, "en") for label in ("S", "S_e", "Se", "S_e'"))
    assert 12 <= plain.height <= 14
    assert plain.width < subscripted.width < in_line.width
    assert subscripted.height > in_line.height + 2
    assert primed.width == pytest.approx(subscripted.width, abs=1.5)


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize("name", SKETCHES)
def test_no_labels_overlap(name, language):
    with speaking(language):
        assert layout(SKETCHES[name]).overlaps() == []


@pytest.mark.parametrize("name", SKETCHES)
def test_every_sketch_shows_symbols_and_has_its_words_in_spanish(name):
    canvas = Canvas()
    SKETCHES[name](canvas)
    assert canvas.symbols
    assert [word for word in canvas.words if word not in catalogue("es")] == []


def test_preview_draws_a_module_and_reports_overlaps(tmp_path, monkeypatch, capsys):
    (tmp_path / "crowded.py").write_text(
        "def plate(canvas):\n    canvas.dot((0, 0), 'a')\n    canvas.dot((0, 0), 'b')\n"
    )
    monkeypatch.syspath_prepend(tmp_path)
    preview.main(["crowded", str(tmp_path / "sheet.png")])
    assert capsys.readouterr().out == "crowded.plate: a overlaps b\n"
    assert np.asarray(Image.open(tmp_path / "sheet.png"))[20:470, :1040].min() < 80
