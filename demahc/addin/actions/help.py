"""Help: opens the active sheet's case, or the index, in the browser."""

import platformdirs

from demahc.addin.actions import host
from demahc.addin.actions.design_sheets import case_of
from demahc.addin.actions.help_pages import INDEX, case_page, common_pages
from demahc.addin.actions.host import Action
from demahc.core.files import write_whole
from demahc.core.language import current


def show_help() -> Action[None]:
    context = yield from host.context()
    case = (yield from case_of(context.sheet)) if context.book else None
    pages, first = dict(common_pages(current())), INDEX
    if case:
        first = f"{case.id}.html"
        pages[first] = case_page(case)
    folder = platformdirs.user_cache_path("demahc", appauthor=False) / "help" / current()
    for name, text in pages.items():
        path, data = folder / name, text.encode()
        if not path.is_file() or path.read_bytes() != data:
            write_whole(path, data, force=True)
    yield from host.open_target(folder / first)
