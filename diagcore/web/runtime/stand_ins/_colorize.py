"""Tracebacks without colour."""


class _Plain(str):
    def __getattr__(self, _name: str) -> "_Plain":
        return self


def can_colorize(**_settings: object) -> bool:
    return False


def get_theme(**_settings: object) -> _Plain:
    return _Plain()
