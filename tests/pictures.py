"""Small SVG pictures for the manual. There is no background, and the colours suit light and dark pages."""

import numpy as np

INK, CURVE, COMB, POINT, PATH = "#767f8b", "#2f7de1", "#d9822b", "#e0436b", "#1f9d6b"


class Picture:
    """Shows a box of the plane, with y upward. Sizes of strokes, dots and text are in pixels."""

    def __init__(self, low, high, width):
        self.low, self.high, self.scale = low, high, width / (high[0] - low[0])
        self.shift, self.elements = np.zeros(2), []

    def pixels(self, points):
        offsets = (np.reshape(points, (-1, 2)) + self.shift - [self.low[0], self.high[1]]) * [1, -1]
        return [f"{x:.1f} {y:.1f}" for x, y in offsets * self.scale]

    def stroke(self, path, colour, width, fill="none"):
        self.elements.append(f'<path d="{path}" stroke="{colour}" stroke-width="{width}" fill="{fill}"/>')

    def curves(self, splines, colour=CURVE, width=2, fill="none"):
        def path(beziers):
            return f"M{self.pixels(beziers[0, 0])[0]}C{' '.join(self.pixels(beziers[:, 1:]))}"

        self.stroke("".join(path(spline.beziers()) for spline in splines), colour, width, fill)

    def polyline(self, points, colour=INK, width=1):
        self.stroke(f"M{' '.join(self.pixels(points))}", colour, width)

    def dots(self, points, colour=POINT, size=6):
        self.stroke("".join(f"M{pixel}h0.1" for pixel in self.pixels(points)), colour, size)

    def comb(self, spline, length_a_curvature):
        roots, t = spline.divide(260)
        x, y = spline(t, 1).T
        tips = roots + np.c_[y, -x] * (length_a_curvature * spline.curvature(t) / np.hypot(x, y))[:, None]
        teeth = zip(self.pixels(roots), self.pixels(tips), strict=True)
        self.stroke("".join(f"M{root} {tip}" for root, tip in teeth), COMB, 0.4)
        self.polyline(tips, COMB, 0.9)

    def label(self, place, text, colour=INK):
        x, y = self.pixels(place)[0].split()
        self.elements.append(f'<text x="{x}" y="{y}" fill="{colour}">{text}</text>')

    def svg(self):
        width, height = np.subtract(self.high, self.low) * self.scale
        opening = (
            f'<svg xmlns="http://www.w3.org/2000/svg" width="{width:.0f}" height="{height:.0f}" '
            f'viewBox="0 0 {width:.0f} {height:.0f}" stroke-linecap="round" stroke-linejoin="round" '
            'font-family="sans-serif" font-size="14" text-anchor="middle">'
        )
        return "\n".join([opening, *self.elements, "</svg>\n"])
