"""The engineering. It reads no files and draws nothing."""
