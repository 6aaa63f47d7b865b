"""Layers, water, effective stress and the ground line."""
