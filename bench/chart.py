"""Draws speed ratios as an SVG bar chart."""
import math

COLOURS = ("#0b6aa2", "#e08a1e")
LEFT, PLOT, TOP, BAR, GAP = 110, 520, 46, 12, 9


def bar_chart(ratios: dict[str, dict[str, float]], series: tuple[str, str]) -> str:
    most = math.ceil(max(row[name] for row in ratios.values() for name in series))
    scale, bottom = PLOT / most, TOP + len(ratios) * (len(series) * BAR + GAP)
    parts = ['<rect width="100%" height="100%" fill="#fff"/>',
             f'<text x="{LEFT}" y="16" font-weight="bold">Times faster than the fastest peer, whole process</text>']
    for i, name in enumerate(series):
        parts.append(f'<rect x="{LEFT + 130 * i}" y="25" width="10" height="10" fill="{COLOURS[i]}"/>'
                     f'<text x="{LEFT + 130 * i + 14}" y="34">--device {name}</text>')
    for row, (workload, values) in enumerate(ratios.items()):
        y = TOP + row * (len(series) * BAR + GAP)
        parts.append(f'<text x="{LEFT - 8}" y="{y + BAR + 4}" text-anchor="end">{workload}</text>')
        for i, name in enumerate(series):
            width = values[name] * scale
            parts.append(f'<rect x="{LEFT}" y="{y + i * BAR}" width="{width:.0f}" height="{BAR - 1}" fill="{COLOURS[i]}"/>'
                         f'<text x="{LEFT + width + 4:.0f}" y="{y + i * BAR + 10}" font-size="10">{values[name]:.1f}</text>')
    parts.append(f'<path d="M{LEFT + scale:.0f} {TOP - 4}V{bottom}" stroke="#222" stroke-dasharray="3"/>'
                 f'<text x="{LEFT + scale:.0f}" y="{bottom + 13}" text-anchor="middle">the peer</text>')
    return (f'<svg xmlns="http://www.w3.org/2000/svg" width="{LEFT + PLOT + 40}" height="{bottom + 22}" '
            'font-family="sans-serif" font-size="12">\n' + "\n".join(parts) + "\n</svg>\n")
