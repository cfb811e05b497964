"""The layers: one public class per file. What they share is in `parts`."""
