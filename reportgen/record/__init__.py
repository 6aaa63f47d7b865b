"""A package as a design record: what it carries, and how it is built, verified, extracted, compared and signed."""
