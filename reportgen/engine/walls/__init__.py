"""Wall types: each makes a shape, and a shape makes weights."""
