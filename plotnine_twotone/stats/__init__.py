"""The stats behind two layers.

`stat_function_dual` evaluates a function through `_sampling`, and `stat_lm_dual`
reads its formula with `_formulas`, steadies it with `_designs` and fits `_models`.
"""
