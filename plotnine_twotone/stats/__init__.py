"""The stats behind `geom_function_dual` and `geom_lm_dual`."""
