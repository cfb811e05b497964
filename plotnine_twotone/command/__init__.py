"""The command `plotnine-twotone check`.

`main` reads the `arguments`, finds the `files`, and starts `runner` for each in a
process of its own. That runs a script or a `notebook`, while a `watcher` checks each
figure that it saves or shows. The `results` come back through a file, to be printed and
put on a `web_page`.
"""
