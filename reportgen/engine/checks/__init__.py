"""Sliding, overturning, bearing, settlement, global stability and concrete."""
