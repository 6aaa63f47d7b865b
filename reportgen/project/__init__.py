"""The input: models, units, reading, defaults and inheritance, schedules and error reports."""
