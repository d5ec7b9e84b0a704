"""The frame that all certificates share, and its HTML and PDF forms."""
