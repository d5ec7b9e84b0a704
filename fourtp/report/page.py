"""A view as one HTML file that needs nothing else."""

import base64
from typing import Any

from fourtp.core import __version__, printable
from fourtp.report.plots import render
from fourtp.report.view import Figure, View


def as_html(view: View) -> str:
    return fill("report.html", view=view, tables=view.tables(), figures=view.figures())


def fill(template: str, **context: Any) -> str:
    from jinja2 import Environment, PackageLoader, StrictUndefined

    environment = Environment(
        loader=PackageLoader("fourtp.report"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        finalize=lambda value: printable(value) if type(value) is str else value,
    )
    return environment.get_template(template).render(version=__version__, image=_image, zip=zip, **context) + "\n"


def _image(figure: Figure) -> str:
    return "data:image/svg+xml;base64," + base64.b64encode(render(figure, "svg")).decode()
