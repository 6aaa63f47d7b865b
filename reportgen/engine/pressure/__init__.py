"""Lateral pressure: one file a method, and the diagram that they all produce."""
