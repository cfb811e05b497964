"""Repairing a plot, by the promises in `docs/checking.md`. No rule is named here.

`trial` is the entry point. It asks `plan` for steps, makes their changes on a copy,
measures that, and drops the steps that meet `objections`, a guard's among them.
`advice` words the outcome, for the checks and the repairs alike, `block` writes what it
adds as code, and `summary` prints both.
"""
