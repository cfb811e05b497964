"""The layers: one public class per file, on the shared parts in `_*.py`."""
