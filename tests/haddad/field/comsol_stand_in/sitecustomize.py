"""Python runs this at its start when the folder is on PYTHONPATH, which is how the stand-in reaches the child."""

import sys

if sys.orig_argv[-1].endswith("comsol_child.py"):
    import stand_in

    stand_in.install()
