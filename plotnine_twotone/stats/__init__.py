"""The stats behind two layers.

`stat_function_dual` evaluates a function through `_sampling`, and `stat_lm_dual`
fits a formula through `_models`.
"""
