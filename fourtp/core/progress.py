"""How a long job says where it is."""

from collections.abc import Callable

# Called with the name of a stage, and the fraction of it that is done.
Progress = Callable[[str, float], None]


def silent(stage: str, fraction: float) -> None:
    """For a job that nobody watches."""
