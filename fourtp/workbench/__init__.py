"""A local page over one folder. It edits the folder's files, runs the commands on them, and shows their results."""

# The lines with which a command that the workbench started tells it how far it is.
STAGE = "stage: "
READY = "ready to write"
