"""Pillow: new images, their pixels, and the basics of ImageDraw."""
