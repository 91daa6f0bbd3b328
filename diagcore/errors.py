"""The one exception that diagcore raises on purpose."""


class InputError(ValueError):
    """An input that cannot be used: `field` names it and the message gives the cause.

    >>> error = InputError("tp", "A count cannot be negative.")
    >>> error.field, str(error)
    ('tp', 'A count cannot be negative.')
    """

    def __init__(self, field: str, message: str) -> None:
        super().__init__(field, message)
        self.field = field
        self.message = message

    def __str__(self) -> str:
        return self.message
